import { type Assessment, assessRules, errorByTerms } from "../../core/audit/compare";
import { type Job, within } from "../../core/job";
import { CHERNOFF, MARKOV_ORDERS, type Method } from "../../core/method";
import { unpack } from "../worker/portable";
import { type Density, sampleDensity } from "./density";
import type { Put, Scenario } from "./draft";

export interface ErrorPoint {
  terms: number;
  /** The distance from the reference price. */
  error: number;
}

/** The verdict and its pictures as one value, so that they cannot describe different inputs. */
export interface Study {
  reference: number;
  /** The eps in force. */
  tolerance: number;
  cumulant: Assessment;
  markov: Assessment;
  chernoff: Assessment;
  errors: Record<"cumulant" | "markov", ErrorPoint[]>;
  density: Density;
}

const FEWEST_TERMS = 4;
const MOST_TERMS = 2 ** 20;
/** How far to follow a sum that is not known to settle. */
const UNSETTLED_TERMS = 2 ** 15;
const CURVE_POINTS = 60;

/** The density does not depend on the orders, so dragging a slider reuses it. */
let latestDensity: { key: string; density: Density } | undefined;

/** The Markov rule at every order. Order 2 can take a million terms, so no verdict waits for this. */
export function* survey({ underlying, strike, maturity, tolerance }: Put): Job<Assessment[]> {
  const methods = MARKOV_ORDERS.map((order): Method => ({ rule: "markov", order }));
  return (yield* assessRules(unpack(underlying), strike, maturity, tolerance, methods)).rows;
}

export function* study({ put, markovOrder, cumulantOrder }: Scenario): Job<Study> {
  const { strike, maturity } = put;
  const underlying = unpack(put.underlying);
  const option = [underlying, strike, maturity, put.tolerance] as const;

  const methods: Method[] = [
    { rule: "cumulant", order: cumulantOrder },
    { rule: "markov", order: markovOrder },
    CHERNOFF,
  ];
  const { reference, tolerance, rows } = yield* within(assessRules(...option, methods), 0, 0.5);
  const [cumulant, markov, chernoff] = rows;

  // Well past the point where both settle, so that a wrong limit shows as a plateau.
  const needed = Math.max(markov.terms ?? UNSETTLED_TERMS, cumulant.terms ?? 0, FEWEST_TERMS);
  const counts = geometricCounts(Math.min(4 * needed, MOST_TERMS));
  function* curve({ rule, order }: Assessment): Job<ErrorPoint[]> {
    const errors = yield* errorByTerms(...option, { rule, order }, counts);
    return counts.map((terms, index) => ({ terms, error: Math.abs(errors[index]) }));
  }
  const errors = {
    cumulant: yield* within(curve(cumulant), 0.5, 0.6),
    markov: yield* within(curve(markov), 0.6, 0.7),
  };

  const key = JSON.stringify(put);
  const density =
    latestDensity?.key === key
      ? latestDensity.density
      : yield* within(sampleDensity(underlying, maturity, tolerance / strike), 0.7, 1);
  latestDensity = { key, density };
  return { reference, tolerance, cumulant, markov, chernoff, errors, density };
}

function geometricCounts(last: number): number[] {
  const counts = Array.from({ length: CURVE_POINTS }, (_, index) =>
    Math.round(FEWEST_TERMS * (last / FEWEST_TERMS) ** (index / (CURVE_POINTS - 1))),
  );
  return [...new Set(counts)];
}
