import type { Law } from "../models/law";
import { roughMinimum } from "../numerics/minimize";
import type { Range, Truncation } from "./range";

/** What of a law these bounds need. */
type Moments = Pick<Law, "realExponent" | "spread">;

/** Any s gives a valid bound. A section costs about one term, and these leave under 2% to gain. */
const SECTIONS = 6;

/** The least of `objective(k(side s), s)` that a rough search over s > 0 finds. */
function bestBound(
  law: Moments,
  side: 1 | -1,
  logOdds: number,
  objective: (exponent: number, s: number) => number,
  sections = SECTIONS,
): { at: number; least: number } {
  const bound = (s: number): number => {
    const value = objective(law.realExponent(side * s), s);
    return Number.isFinite(value) ? value : Infinity;
  };
  // A quarter of the best s for a normal law: heavier tails want less.
  return roughMinimum(bound, Math.sqrt(logOdds / (8 * law.spread)), sections);
}

/**
 * Markov's inequality applied to exp(sY): P(Y > B) <= exp(k(s) - sB), and likewise on the left,
 * with tolerance / 4 on each side. A payoff that is 0 above d stays 0, once reflected at b, up to
 * 2b - d, so b need only reach halfway from d to B.
 *
 * @param logStrike the largest d = log(K / F) that the range must serve
 */
export function chernoffRange(law: Moments, tolerance: number, logStrike: number): Truncation {
  const tailBound = Math.min(tolerance, 1) / 2;
  const logOdds = -Math.log(tailBound / 2);
  const edge = (exponent: number, s: number): number => (exponent + logOdds) / s;
  const lower = -bestBound(law, -1, logOdds, edge).least;
  const far = bestBound(law, 1, logOdds, edge).least;
  return { lower, upper: (far + Math.min(Math.max(logStrike, lower), far)) / 2, tailBound };
}

function lowerWeight(s: number): number {
  return s > 1 ? 2 / (Math.E * (s - 1)) : Infinity;
}

/**
 * The same for a put, with each tail weighted by how far the mirrored put is from the true one.
 * At x above 2b - d that is at most x <= exp(sx) / (e s), or twice this for a strike above the
 * range. At x below a it is at most 2 exp(a - d) sinh x <= 2 exp(a - d) exp(sx) / (e (s - 1)), for
 * s > 1, which is one amount of money for all strikes.
 *
 * @param tolerance per unit of the highest strike
 */
export function putChernoffRange(law: Moments, tolerance: number, logStrike: number): Truncation {
  const share = Math.min(tolerance, 1) / 4;
  const logOdds = -Math.log(share);
  const edgeAbove = (exponent: number, s: number): number =>
    (exponent + logOdds - 1 - Math.log(s)) / s;
  const edgeBelow = (exponent: number, s: number): number => {
    const plain = (exponent + logOdds) / s;
    if (s <= 1) return plain;
    return Math.min(plain, (exponent + logOdds + Math.log(lowerWeight(s)) - logStrike) / (s + 1));
  };
  // Only half of the upper end counts, so it gets a rougher search.
  const above = bestBound(law, 1, logOdds, edgeAbove, 4);
  const below = bestBound(law, -1, logOdds, edgeBelow, 5);
  const far = above.least + (logStrike > above.least ? Math.LN2 / above.at : 0);
  const lower = -below.least;
  // Where the whole time value is within the tolerance, the weighted ends can pass each other.
  if (!(lower < 0 && far > 0)) return chernoffRange(law, tolerance, logStrike);
  const upper = (far + Math.min(Math.max(logStrike, lower), far)) / 2;
  const mass = Math.exp(law.realExponent(-below.at) + below.at * lower);
  return { lower, upper, tailBound: share, lowerTail: { mass, weight: lowerWeight(below.at) } };
}

/**
 * A bound on one put's truncation error on any given range, per unit of its strike, with the tails
 * weighted as in `putChernoffRange`. Infinite where it is above `limit`.
 */
export function putTruncationBound(
  law: Moments,
  { lower, upper }: Range,
  logStrike: number,
  limit: number,
): number {
  const logOdds = -Math.log(limit);
  const left = bestBound(law, -1, logOdds, (exponent, s) => exponent + s * lower, 3);
  const weight = lowerWeight(left.at) * Math.exp(lower - logStrike);
  const below = Math.exp(left.least) * (weight < 1 ? weight : 1);
  if (!(below <= limit)) return Infinity;
  const far = Math.max(upper, 2 * upper - logStrike);
  const right = bestBound(law, 1, logOdds, (exponent, s) => exponent - s * far, 3);
  const bound = below + Math.exp(right.least);
  return bound <= limit ? bound : Infinity;
}

/** A bound on the probability that Y is outside any given range. */
export function massOutside(law: Moments, { lower, upper }: Range): number {
  const below = bestBound(law, -1, 1, (exponent, s) => exponent + s * lower).least;
  const above = bestBound(law, 1, 1, (exponent, s) => exponent - s * upper).least;
  return Math.min(1, Math.exp(below) + Math.exp(above));
}
