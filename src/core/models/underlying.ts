import { checkFinite, checkMaturity, refuseIf } from "../checks";
import { checkMarket, type Market } from "../market/market";
import type { Law } from "./law";
import type { Model } from "./model";

export interface Underlying extends Market {
  readonly model: Model;
  /** In the order of the model's parameters. */
  readonly values: readonly number[];
}

/** Refuses an underlying outside its model's domain, at this maturity if one is given. */
export function checkUnderlying(underlying: Underlying, maturity?: number): void {
  const { model, values } = underlying;
  checkMarket(underlying);
  if (maturity !== undefined) checkMaturity(maturity);
  for (let index = 0; index < model.parameters.length; index++) {
    checkFinite(model.parameters[index].name, values[index]);
  }
  refuseIf(model.violation(values, maturity));
}

/** The law of a checked underlying. */
export function lawOf(underlying: Underlying, maturity: number): Law {
  checkUnderlying(underlying, maturity);
  return underlying.model.law(underlying.values, maturity);
}
