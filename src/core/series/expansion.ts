import { activeKernel } from "../kernel/kernel";
import { type Method, RULES } from "../method";
import type { Law } from "../models/law";
import { MODELS } from "../models/registry";
import type { Underlying } from "../models/underlying";
import { Cache } from "./cache";
import { type Plan, planSeries, type Requirement } from "./plan";
import { Series } from "./series";

const CACHE_BYTES = 32_000_000;
/** An entry's key, plan, law and bookkeeping, rounded up. */
const ENTRY_BYTES = 4096;
const BYTES_PER_TERM = 16;
const CHEAP_TERMS = 512;

export interface Expansion {
  readonly plan: Plan;
  readonly series: Series;
}

export const expansionCache = new Cache<Expansion | undefined>(
  CACHE_BYTES,
  (expansion) => ENTRY_BYTES + BYTES_PER_TERM * (expansion?.plan.terms ?? 0),
  (expansion) => expansion !== undefined && expansion.plan.terms <= CHEAP_TERMS,
);

/** A law that is built only if no expansion of it is cached. */
export interface LawSource {
  readonly underlying: Underlying;
  readonly maturity: number;
  readonly law: Law;
}

/** The expansion that meets a requirement, or undefined if its series would be too long. */
export function expansionFor(
  source: LawSource,
  method: Method,
  requirement: Requirement,
): Expansion | undefined {
  const { model, values } = source.underlying;
  const key = [
    requirement.tolerance,
    requirement.logStrike,
    requirement.payoff === "put" ? 0 : 1,
    activeKernel() ? 0 : 1,
    RULES.indexOf(method.rule),
    method.order,
    method.terms ?? -1,
    MODELS.indexOf(model),
    source.maturity,
  ];
  for (let index = 0; index < values.length; index++) key.push(values[index]);
  return expansionCache.remember(key, () => {
    const plan = planSeries(source.law, method, requirement);
    return plan && { plan, series: new Series(source.law, plan.payoff, plan.range, plan.terms) };
  });
}
