import type { Market } from "../../core/market/market";
import type { Model } from "../../core/models/model";
import type { Underlying } from "../../core/models/underlying";
import { Refusal, show } from "../../core/refusal";

export const MAX_VOLATILITY = 5;
export const MAX_RATE = 1;

function percentageQuestion(name: string, value: number): Refusal {
  return new Refusal(
    `${name} is ${show(value)}, which is ${show(100 * value)}%. Is it a percentage? ` +
      `Then enter ${show(value / 100)} or ${show(value)}%, or put (%) in its label.`,
  );
}

function checkVolatilitySlip(name: string, value: number): void {
  if (value > MAX_VOLATILITY) throw percentageQuestion(name, value);
}

export function checkRateSlip(name: string, value: number): void {
  if (Math.abs(value) > MAX_RATE) throw percentageQuestion(name, value);
}

export function checkRateSlips(market: Market): void {
  checkRateSlip("The rate r", market.rate);
  checkRateSlip("The dividend yield q", market.dividendYield);
}

export function checkParameterSlips(model: Model, values: readonly (number | undefined)[]): void {
  for (let index = 0; index < values.length; index++) {
    const { name, isVolatility } = model.parameters[index];
    if (isVolatility) checkVolatilitySlip(name, values[index] ?? 0);
  }
}

/** Refuses values that are valid, but far more likely to be percentages typed as numbers. */
export function checkSlips(underlying: Underlying): void {
  checkRateSlips(underlying);
  checkParameterSlips(underlying.model, underlying.values);
}
