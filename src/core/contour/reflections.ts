import type { Law } from "../models/law";
import type { Estimate } from "../numerics/estimate";
import { massOutside } from "../ranges/chernoff";
import type { Range } from "../ranges/range";
import type { Weight } from "../series/weight";
import { integrate } from "./integral";

/** One contour integral in a series' limit: `factor` times that of `weight` at d = `at`. */
export interface Reflection {
  readonly at: number;
  readonly weight: Weight;
  readonly factor: number;
}

const MAX_PERIODS = 40;
const NODE_BUDGET = 120_000;

/**
 * What a series on [a, b] converges to, without summing it. It sees the payoff extended evenly
 * about a and with period 2W, so its limit adds up the payoff's reflections, each a few contour
 * integrals. Periods are added until the law has no mass beyond them.
 *
 * @param reflectionsAbout the reflections that lie within W of a centre a + 2nW
 * @param mass the probability that may be left out
 */
export function sumOverReflections(
  law: Law,
  { lower, upper }: Range,
  reflectionsAbout: (centre: number) => Reflection[],
  tolerance: number,
  mass: number,
): Estimate | undefined {
  const width = upper - lower;
  const accuracy = { target: tolerance / 16, limit: tolerance, budget: { nodes: NODE_BUDGET } };
  let value = 0;
  let error = 0;
  for (let period = 0; period < MAX_PERIODS; period++) {
    for (const centre of [lower - 2 * period * width, lower + 2 * (period + 1) * width]) {
      for (const { at, weight, factor } of reflectionsAbout(centre)) {
        const logStrikeError = 2 * Number.EPSILON * Math.abs(at);
        const integral = integrate({ law, logStrike: at, logStrikeError, weight }, accuracy);
        if (!integral) return undefined;
        value += factor * integral.value;
        error += Math.abs(factor) * integral.error;
      }
    }
    const reach = (2 * period + 1) * width;
    const covered = { lower: lower - reach, upper: upper + width + reach };
    if (massOutside(law, covered) <= mass) return { value, error };
  }
  return undefined;
}
