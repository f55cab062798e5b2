import { Pricer } from "../src/core/european/pricer";
import type { Method } from "../src/core/method";
import { MODELS } from "../src/core/models/registry";
import type { Underlying } from "../src/core/models/underlying";
import prices from "../test/reference/prices.json";

/** One option, with prices from arithmetic in 57 digits that uses no COS. */
export interface Case {
  readonly underlying: Underlying;
  readonly strike: number;
  readonly maturity: number;
  readonly put: number;
  readonly call: number;
}

export function referenceCase(id: string): Case {
  const found = prices.find((entry) => entry.id === id);
  const model = MODELS.find(({ name }) => name.toLowerCase() === found?.model);
  if (!found || !model) throw new Error(`There is no reference case "${id}".`);
  const given: Partial<Record<string, number>> = found.params;
  const values = model.parameters.map(({ name, omitted }) => given[name] ?? omitted ?? NaN);
  const market = { spot: found.S0, rate: found.r, dividendYield: found.q, spotIsForward: false };
  const { K: strike, T: maturity, put, call } = found;
  return { underlying: { ...market, model, values }, strike, maturity, put, call };
}

export function markov(order: number, terms?: number): Method {
  return { rule: "markov", order, terms };
}

export function cumulants(order: number, terms?: number): Method {
  return { rule: "cumulant", order, terms };
}

export function pricerOf({ underlying, maturity }: Case, method: Method): Pricer {
  return new Pricer(underlying, maturity, method);
}

/** L: the rule's range for the centred log return is [-L, L]. */
export function halfWidthOf(option: Case, method: Method, tolerance: number): number {
  return pricerOf(option, method).range(option.strike, tolerance).upper;
}

export function callOf(option: Case, method: Method, tolerance: number): number {
  return pricerOf(option, method).price("call", option.strike, tolerance);
}
