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
): number {
  const bound = (s: number): number => {
    const value = objective(law.realExponent(side * s), s);
    return Number.isFinite(value) ? value : Infinity;
  };
  // A quarter of the best s for a normal law: heavier tails want less.
  return roughMinimum(bound, Math.sqrt(logOdds / (8 * law.spread)), SECTIONS).least;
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
  const lower = -bestBound(law, -1, logOdds, edge);
  const far = bestBound(law, 1, logOdds, edge);
  return { lower, upper: (far + Math.min(Math.max(logStrike, lower), far)) / 2, tailBound };
}

/** A bound on the probability that Y is outside any given range. */
export function massOutside(law: Moments, { lower, upper }: Range): number {
  const below = bestBound(law, -1, 1, (exponent, s) => exponent + s * lower);
  const above = bestBound(law, 1, 1, (exponent, s) => exponent - s * upper);
  return Math.min(1, Math.exp(below) + Math.exp(above));
}
