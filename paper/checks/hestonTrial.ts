import { ReferencePut } from "../../src/core/audit/referencePut";
import { Pricer } from "../../src/core/european/pricer";
import { centralMoment } from "../../src/core/models/moments";
import { markovHalfWidth } from "../../src/core/ranges/markov";
import { markov } from "../cases";
import { Convergence } from "../convergence";
import { claim, explainedBy, type Finding } from "../finding";
import type { HestonSet } from "./hestonSample";

export const STRIKES = [75, 100, 125];
export const TOLERANCE = 1e-4;
export const TERMS = 2000;
export const ORDER = 8;

/** A set with its exact moments, and its puts by the contour integral. */
export interface SolvedSet extends HestonSet {
  readonly variance: number;
  /** mu_8 */
  readonly moment: number;
  readonly puts: readonly number[];
}

export function exactMoment({ underlying, maturity }: HestonSet): number {
  return centralMoment(underlying, maturity, ORDER);
}

export function solve(set: HestonSet): SolvedSet {
  const { underlying, maturity } = set;
  const puts = STRIKES.map(
    (strike) => new ReferencePut(underlying, strike, maturity, TOLERANCE).reference,
  );
  return {
    ...set,
    variance: centralMoment(underlying, maturity, 2),
    moment: exactMoment(set),
    puts,
  };
}

/** One option, priced from N terms on the Markov range of a moment that may be an estimate. */
export interface Attempt {
  readonly set: SolvedSet;
  readonly strike: number;
  readonly put: number;
  readonly moment: number;
  readonly halfWidth: number;
  readonly error: number;
}

function seriesOf({ set, strike, put, halfWidth }: Omit<Attempt, "error">): Convergence {
  return new Convergence({ ...set, strike, put }, halfWidth);
}

export function attempt(set: SolvedSet, moment: number, terms = TERMS): Attempt[] {
  return STRIKES.map((strike, index) => {
    const halfWidth = markovHalfWidth(moment, ORDER, set.variance, TOLERANCE / strike);
    const setting = { set, strike, put: set.puts[index], moment, halfWidth };
    return { ...setting, error: Math.abs(seriesOf(setting).put(terms) - setting.put) };
  });
}

export function isMiss({ error }: Attempt): boolean {
  return !(error < TOLERANCE);
}

/** The error when the core chooses the range and N, as it does in a cell. */
export function ownError({ underlying, maturity }: HestonSet, strike: number, put: number): number {
  const pricer = new Pricer(underlying, maturity, markov(ORDER));
  return Math.abs(pricer.price("put", strike, TOLERANCE) - put);
}

/** A miss is excused by too few terms on a sound range, or by a moment estimated too low. */
export function diagnose(miss: Attempt): Finding {
  const finding = claim(miss.error.toExponential(1), "under 1e-4", !isMiss(miss));
  const series = seriesOf(miss);
  if (Math.abs(series.limitError()) <= TOLERANCE / 2) {
    return explainedBy(
      finding,
      `Too few terms: the range's own error is under eps / 2, and ${100 * TERMS} terms on it meet eps.`,
      Math.abs(series.put(100 * TERMS) - miss.put) < TOLERANCE,
    );
  }
  const { set, strike } = miss;
  const halfWidth = markovHalfWidth(set.moment, ORDER, set.variance, TOLERANCE / strike);
  return explainedBy(
    finding,
    "Too short a range: the moment was estimated too low, and the exact one's range is sound.",
    miss.moment < set.moment &&
      Math.abs(seriesOf({ ...miss, halfWidth }).limitError()) <= TOLERANCE / 2,
  );
}
