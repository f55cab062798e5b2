import type { Law } from "../models/law";
import { Complex } from "../numerics/complex";
import { type Budget, type Estimate, integrate } from "./integral";
import type { Integrand, Weight } from "./path";

/** A derivative is given once its error is below this share of it, plus `ABSOLUTE` of its unit. */
const RELATIVE = 2e-7;
const ABSOLUTE = 2e-9;
/** The first step, as a share of the parameter's scale. Each later one is a quarter of the last. */
const FIRST_STEP = 4e-3;
const STEPS = 14;
/** For one derivative, which keeps the worst case to about a tenth of a second. */
const NODE_BUDGET = 60_000;

/** Fourth-order differences as offsets and weights of k(p + offset h) - k(p), over 12 h. */
const STENCILS = [
  { offsets: [-2, -1, 1, 2], weights: [1, -8, 8, -1] },
  { offsets: [1, 2, 3, 4], weights: [48, -36, 16, -3] },
  { offsets: [-1, -2, -3, -4], weights: [-48, 36, -16, 3] },
];

export function isAccurate({ value, error }: Estimate, unit: number): boolean {
  return error <= RELATIVE * Math.abs(value) + ABSOLUTE * unit;
}

/** The integral with a further factor. A large one is allowed a proportionate error. */
export function integralWith(
  base: Integrand,
  factor: Weight,
  unit: number,
  budget: Budget = { nodes: NODE_BUDGET },
): Estimate | undefined {
  const integrand = { ...base, weight: (z: Complex) => base.weight(z).times(factor(z)) };
  for (const scale of [unit, 1e3 * unit, 1e6 * unit, 1e9 * unit]) {
    const estimate = integrate(integrand, { target: 1e-10 * scale, limit: 1e-9 * scale, budget });
    if (estimate) return estimate;
  }
  return undefined;
}

/** The law at a shifted parameter, or undefined outside the domain. */
export type Shift = (by: number) => Law | undefined;

/** dk/dp by the first stencil that stays inside the domain. */
function slopeOfExponent(law: Law, shift: Shift, step: number): Weight | undefined {
  for (const { offsets, weights } of STENCILS) {
    const laws = offsets.flatMap((offset) => shift(offset * step) ?? []);
    if (laws.length < offsets.length) continue;
    return (z) => {
      const centre = law.exponent(z);
      let sum = new Complex(0, 0);
      for (let index = 0; index < laws.length; index++) {
        sum = sum.plus(laws[index].exponent(z).minus(centre).scale(weights[index]));
      }
      return sum.scale(1 / (12 * step));
    };
  }
  return undefined;
}

/**
 * The integral's derivative in a parameter p: the same integral with the factor dk/dp. k is
 * analytic in p even where the price is barely smooth, so differences of k converge fast. The
 * step shrinks until two results agree.
 */
export function derivativeOfIntegral(
  base: Integrand,
  shift: Shift,
  scale: number,
  unit: number,
): Estimate | undefined {
  let previous: Estimate | undefined;
  const budget = { nodes: NODE_BUDGET };
  // A power of two, so that the shifted parameters are evenly spaced.
  let step = 2 ** Math.round(Math.log2(FIRST_STEP * scale));
  for (let level = 0; level < STEPS && budget.nodes > 0; level++, step /= 4) {
    const slope = slopeOfExponent(base.law, shift, step);
    const estimate = slope && integralWith(base, slope, unit, budget);
    if (estimate && previous) {
      const error = estimate.error + Math.abs(estimate.value - previous.value);
      if (isAccurate({ value: estimate.value, error }, unit)) return { ...estimate, error };
    }
    previous = estimate;
  }
  return undefined;
}
