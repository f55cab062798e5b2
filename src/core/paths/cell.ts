import { type Basis, sharesAt } from "./basis";
import type { Affine } from "./claim";

/** How many samples a cell's polynomial passes through. */
export const STENCIL = 16;
const HALF = STENCIL / 2;

/** Row p holds the coefficient of s^p in the Lagrange polynomials of the nodes 1/2, 3/2, ... */
const LAGRANGE = ((): Float64Array => {
  const table = new Float64Array(STENCIL * HALF);
  for (let column = 0; column < HALF; column++) {
    let product = [1];
    for (let node = 0.5 - HALF; node < HALF; node++) {
      const distance = column + 0.5 - node;
      if (distance === 0) continue;
      const before = product;
      product = [...before, 0].map((own, p) => ((before[p - 1] ?? 0) - node * own) / distance);
    }
    product.forEach((coefficient, power) => (table[power * HALF + column] = coefficient));
  }
  return table;
})();

/** Interpolation errs by this times the 16th derivative in s: C(16, 8) / 16^8. */
export const INTERPOLATION_FACTOR = 12870 / 16 ** 8;

const NEWTON_STEPS = 40;
const ROOT_PRECISION = 1e-13;

/**
 * The gain from exercise, payoff less held value, between the samples n - 1 and n. It is a
 * polynomial in s from -1/2 to 1/2, where x = a + (n + s) spacing.
 */
export class Cell {
  private readonly coefficients = new Float64Array(STENCIL);
  private index = 0;

  constructor(private readonly basis: Basis) {}

  fit(samples: Float64Array, payoff: Affine, index: number): this {
    const { coefficients } = this;
    const { lower, spacing } = this.basis;
    this.index = index;
    let taylor = sharesAt(payoff, lower + index * spacing);
    for (let power = 0; power < STENCIL; power++) {
      coefficients[power] = taylor;
      taylor *= spacing / (power + 1);
    }
    coefficients[0] += payoff.cash;
    for (let column = 0; column < HALF; column++) {
      const right = samples[index + column];
      const left = samples[(index - 1 - column) & (samples.length - 1)];
      for (let power = 0; power < STENCIL; power += 2) {
        coefficients[power] -= LAGRANGE[power * HALF + column] * (right + left);
        coefficients[power + 1] -= LAGRANGE[(power + 1) * HALF + column] * (right - left);
      }
    }
    return this;
  }

  private at(s: number): number {
    let sum = 0;
    for (let power = STENCIL - 1; power >= 0; power--) sum = sum * s + this.coefficients[power];
    return sum;
  }

  /** An x where the gain changes sign: Newton's method, kept within a bracket. */
  root(): number {
    let left = -0.5;
    let right = 0.5;
    let s = 0;
    const rises = this.at(left) < this.at(right);
    for (let step = 0; step < NEWTON_STEPS; step++) {
      let value = 0;
      let slope = 0;
      for (let power = STENCIL - 1; power >= 0; power--) {
        slope = slope * s + value;
        value = value * s + this.coefficients[power];
      }
      const next = s - value / slope;
      if (Math.abs(next - s) < ROOT_PRECISION) break;
      if (value > 0 === rises) right = s;
      else left = s;
      s = next > left && next < right ? next : (left + right) / 2;
    }
    return this.basis.lower + (this.index + s) * this.basis.spacing;
  }

  /** A bound on sign times the gain, over the cell's part of an interval, and `floor` or more. */
  most(sign: 1 | -1, from: number, to: number, floor: number): number {
    const { lower, spacing } = this.basis;
    let curvature = 0;
    for (let power = STENCIL - 1; power >= 2; power--) {
      curvature = curvature / 2 + power * (power - 1) * Math.abs(this.coefficients[power]);
    }
    let bound = floor;
    const search = (left: number, atLeft: number, right: number, atRight: number): void => {
      const ends = Math.max(atLeft, atRight);
      const bulge = (curvature * (right - left) ** 2) / 8;
      if (!(ends + bulge > bound && bulge > Math.max(floor, ends))) {
        bound = Math.max(bound, ends + bulge);
        return;
      }
      const middle = (left + right) / 2;
      const atMiddle = sign * this.at(middle);
      search(left, atLeft, middle, atMiddle);
      search(middle, atMiddle, right, atRight);
    };
    const left = Math.max((from - lower) / spacing - this.index, -0.5);
    const right = Math.min((to - lower) / spacing - this.index, 0.5);
    search(left, sign * this.at(left), right, sign * this.at(right));
    return bound;
  }
}
