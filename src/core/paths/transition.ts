import type { Job } from "../job";
import type { Law } from "../models/law";
import { Complex } from "../numerics/complex";
import type { Basis } from "./basis";

/** How values on one date become the values of holding on, a step earlier. */
export interface Transition {
  /** The weight of each state of the variance today. A Levy process has the one state. */
  readonly today: Float64Array;
  /** Does the long work for these steps, before `back` takes any of them. */
  prepare?(basis: Basis, steps: readonly number[]): Job<void>;
  /** `values` has N coefficients for each state in turn, and `held` gets N pairs for each. */
  back(step: number, values: Float64Array, held: Float64Array): void;
}

/** Steps that differ by the rounding of their dates share their work. */
export function isSameStep(first: number, second: number): boolean {
  return Math.abs(first - second) <= 4e-12 * first;
}

export interface LevyStep {
  readonly length: number;
  /** phi(u_j) as pairs. */
  readonly factors: Float64Array;
}

/** A calendar has a few lengths of step. */
const STEPS_KEPT = 8;

/** Multiplies each term by phi(u) = exp(step k(iu)). */
export class LevyTransition implements Transition {
  readonly today = Float64Array.of(1);
  /** k(i u_j) over a year, as pairs. */
  readonly exponents: Float64Array;
  private steps: LevyStep[] = [];

  constructor(law: Law, { terms, frequency }: Basis) {
    this.exponents = new Float64Array(2 * terms);
    for (let index = 1; index < terms; index++) {
      const exponent = law.exponent(new Complex(0, index * frequency));
      this.exponents[2 * index] = exponent.re;
      this.exponents[2 * index + 1] = exponent.im;
    }
  }

  stepOf(length: number): LevyStep {
    const known = this.steps.find((step) => isSameStep(step.length, length));
    if (known) return known;
    const { exponents } = this;
    const factors = new Float64Array(exponents.length);
    for (let at = 0; at < factors.length; at += 2) {
      const size = Math.exp(length * exponents[at]);
      // Subnormal numbers would slow every later sum.
      if (size < 1e-100) continue;
      factors[at] = size * Math.cos(length * exponents[at + 1]);
      factors[at + 1] = size * Math.sin(length * exponents[at + 1]);
    }
    this.steps = [{ length, factors }, ...this.steps.slice(0, STEPS_KEPT - 1)];
    return this.steps[0];
  }

  back(step: number, values: Float64Array, held: Float64Array): void {
    const { factors } = this.stepOf(step);
    for (let index = 0; index < values.length; index++) {
      held[2 * index] = factors[2 * index] * values[index];
      held[2 * index + 1] = factors[2 * index + 1] * values[index];
    }
  }
}
