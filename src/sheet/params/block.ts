import type { Market } from "../../core/market/market";
import type { Model } from "../../core/models/model";
import type { Underlying } from "../../core/models/underlying";
import { pillarRows } from "./pillars";

export type BlockRow = [label: string, value: number, description: string];

function flatRows({ spot, rate, dividendYield, spotIsForward }: Market): BlockRow[] {
  const rateRow: BlockRow = ["r", rate, "Interest rate, continuously compounded"];
  if (spotIsForward) return [["F", spot, "Forward price of the underlying"], rateRow];
  return [
    ["S0", spot, "Price of the underlying today"],
    rateRow,
    ["q", dividendYield, "Dividend yield, continuously compounded"],
  ];
}

/** Rows that read back as the same underlying: the market, the parameters, then any pillars. */
export function parameterBlock(underlying: Underlying): BlockRow[] {
  const rows = underlying.model.parameters.map(({ name, description }, index): BlockRow => [
    name,
    underlying.values[index],
    description,
  ]);
  return [...flatRows(underlying), ...rows, ...pillarRows(underlying)];
}

/** The block without its descriptions. */
export function parameterPairs(underlying: Underlying): [label: string, value: number][] {
  return parameterBlock(underlying).map(([label, value]) => [label, value]);
}

export function exampleUnderlying(model: Model): Underlying {
  const values = model.parameters.map(({ example }) => example);
  return { model, values, spot: 100, rate: 0.03, dividendYield: 0, spotIsForward: false };
}
