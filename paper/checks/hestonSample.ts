import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";
import { heston } from "../../src/core/models/heston";
import type { Underlying } from "../../src/core/models/underlying";

/** The box of section 4.4, in our order: v0, kappa, theta, xi, rho, and then T. */
const BOX = [
  [1e-3, 2],
  [1e-3, 10],
  [1e-3, 2],
  [1e-3, 2],
  [-1, 1],
  [1 / 12, 2],
] as const;

export interface HestonSet {
  readonly underlying: Underlying;
  readonly maturity: number;
  /** The parameters and T, as the forest takes them. */
  readonly point: number[];
}

export function hestonSet(point: number[]): HestonSet {
  const market = { spot: 100, rate: 0, dividendYield: 0, spotIsForward: false };
  const underlying = { ...market, model: heston, values: point.slice(0, -1) };
  return { underlying, maturity: point[point.length - 1], point };
}

/** Uniform in the box. A longer sample begins with the shorter one of the same seed. */
export function sampleHeston(count: number, seed: number): HestonSet[] {
  const generator = mersenne(seed);
  return Array.from({ length: count }, () =>
    hestonSet(BOX.map(([lower, upper]) => lower + (upper - lower) * uniformFloat64(generator))),
  );
}
