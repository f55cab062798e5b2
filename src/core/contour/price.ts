import gammaln from "@stdlib/math-base-special-gammaln";
import type { LogStrike } from "../market/expiry";
import { brownianLaw, type Law, type NormalJumps, sumOfLaws } from "../models/law";
import type { Estimate } from "../numerics/estimate";
import type { Payoff } from "../option";
import { PAYOFF_WEIGHTS } from "../series/weight";
import { integrate, NODE_BUDGET } from "./integral";
import type { Crossing } from "./path";
import type { Budget } from "./quadrature";

/** The step and the cut get this share of a tolerance, and rounding may need the rest. */
const QUADRATURE_SHARE = 1 / 8;
/** The most that the radius of a crossing beyond the poles may be, and that trying it may cost. */
const WIDEST = 1024;
const WIDE_BUDGET = 400;
/** Enough for about 60,000 expected jumps, in about a tenth of a second. */
const MAX_JUMP_COUNTS = 4000;
const MIXTURE_BUDGET = 600_000;

/**
 * A crossing on the out-of-the-money side of the poles, if there is more room there than between
 * them. Each doubling of the radius saves a tenth of the nodes.
 */
function wideCrossing(law: Law, logStrike: number): Crossing | undefined {
  const beyondPole = (gap: number): number => (logStrike > 0 ? 1 + gap : -gap);
  for (let radius = Math.min(WIDEST, 1 / Math.sqrt(law.spread)); radius > 1; radius /= 2) {
    const far = beyondPole(2 * radius);
    if (law.realExponent(far) - far * logStrike < 3) {
      return { centre: beyondPole(radius), radius, logUnit: 0 };
    }
  }
  return undefined;
}

/** `contourPrice` by one integral. */
export function priceByIntegral(
  law: Law,
  payoff: Payoff,
  { logStrike, logStrikeError }: LogStrike,
  tolerance: number,
  budget: Budget = { nodes: NODE_BUDGET },
  share = QUADRATURE_SHARE,
): Estimate | undefined {
  const weight = PAYOFF_WEIGHTS[payoff];
  const target = share * Math.min(tolerance, 1);
  const through = (
    crossing: Crossing | undefined,
    residues: number,
    nodes: number,
  ): Estimate | undefined => {
    const ofResidues =
      Number.EPSILON + (crossing ? logStrikeError * Math.exp(-Math.abs(logStrike)) : 0);
    const part = { nodes };
    const integral = integrate(
      { law, logStrike, logStrikeError, weight, crossing },
      { target, limit: tolerance - ofResidues, budget: part },
    );
    budget.nodes -= nodes - part.nodes;
    return integral && { value: residues + integral.value, error: integral.error + ofResidues };
  };
  const wide = wideCrossing(law, logStrike);
  const inTheMoney = payoff === "put" ? -Math.expm1(-logStrike) : 1;
  return (
    (wide && through(wide, logStrike > 0 ? inTheMoney : 0, Math.min(WIDE_BUDGET, budget.nodes))) ??
    through(undefined, 1, budget.nodes)
  );
}

/**
 * The undiscounted payoff per unit of its maximum, by a method that shares only k with the series.
 * Undefined where its error bound exceeds the tolerance.
 *
 * @param budget limits the whole work, where the caller has many prices to find
 * @param share of the tolerance, for the step and the cut
 */
export function contourPrice(
  law: Law,
  payoff: Payoff,
  locus: LogStrike,
  tolerance: number,
  budget?: Budget,
  share?: number,
): Estimate | undefined {
  return (
    priceByIntegral(law, payoff, locus, tolerance, budget, share) ??
    (law.normalJumps && byJumpCount(law.normalJumps, payoff, locus, tolerance, budget))
  );
}

/** Poisson probabilities of `first`, `first` + 1, ... jumps, leaving out at most `omitted`. */
function likelyCounts(count: number, omitted: number): { first: number; weights: number[] } {
  const mode = Math.floor(count);
  const weights = [Math.exp(mode * Math.log(count) - count - gammaln(mode + 1))];
  let first = mode;
  // Beyond either end the probabilities fall faster than a geometric series with the end's ratio.
  while (first > 0 && weights.length <= MAX_JUMP_COUNTS) {
    if (weights[0] * first <= (omitted / 2) * (count - first)) break;
    weights.unshift((weights[0] * first--) / count);
  }
  for (let next = mode + 1; weights.length <= MAX_JUMP_COUNTS; next++) {
    const last = weights[weights.length - 1];
    if (last * count <= (omitted / 2) * (next - count)) break;
    weights.push((last * count) / next);
  }
  const total = weights.reduce((sum, weight) => sum + weight);
  return { first, weights: weights.map((weight) => weight / total) };
}

/**
 * Narrow jumps over a base with little variance defeat every path. Given their number they are
 * one more normal law, so the price is a Poisson mixture of easy integrals, as in Merton (1976).
 */
function byJumpCount(
  { base, count, mean, deviation }: NormalJumps,
  payoff: Payoff,
  { logStrike, logStrikeError }: LogStrike,
  tolerance: number,
  budget: Budget = { nodes: MIXTURE_BUDGET },
): Estimate | undefined {
  const omitted = QUADRATURE_SHARE * Math.min(tolerance, 1);
  const { first, weights } = likelyCounts(count, omitted);
  if (weights.length > MAX_JUMP_COUNTS) return undefined;
  const variance = deviation * deviation;
  const growth = mean + variance / 2;
  const correction = count * Math.expm1(growth);
  let value = 0;
  let error = omitted;
  for (const [index, weight] of weights.entries()) {
    const jumps = first + index;
    const shiftError = 2 * Number.EPSILON * (Math.abs(jumps * growth) + Math.abs(correction));
    const part = priceByIntegral(
      sumOfLaws(base, brownianLaw(jumps * variance)),
      payoff,
      {
        logStrike: logStrike - jumps * growth + correction,
        logStrikeError: logStrikeError + shiftError,
      },
      0.4 * tolerance * (1 + 1 / (weight * weights.length)),
      budget,
    );
    if (!part) return undefined;
    value += weight * part.value;
    error += weight * (part.error + 8 * Number.EPSILON);
  }
  return error <= tolerance ? { value, error } : undefined;
}
