import { Scratch } from "../numerics/scratch";
import type { Law } from "./law";
import type { Model } from "./model";

/** How a law depends on one number p: a parameter, or T. */
export interface Dependence {
  /** The law at p + by, or undefined outside the domain. */
  shifted(by: number): Law | undefined;
  /** About the size of p. Steps are shares of it. */
  readonly scale: number;
}

export function onParameter(
  model: Model,
  values: readonly number[],
  maturity: number,
  index: number,
): Dependence {
  const least = Math.abs(model.parameters[index].example) / 10 || 0.01;
  return {
    shifted(by) {
      const moved = values.slice();
      moved[index] += by;
      return model.violation(moved, maturity) ? undefined : model.law(moved, maturity);
    },
    scale: Math.max(Math.abs(values[index]), least),
  };
}

export function onMaturity(model: Model, values: readonly number[], maturity: number): Dependence {
  return {
    shifted(by) {
      const time = maturity + by;
      return time < 0 || model.violation(values, time) ? undefined : model.law(values, time);
    },
    scale: maturity || 1e-3,
  };
}

/** A power of two near this share of p, so that the shifted values are evenly spaced. */
export function stepOf({ scale }: Dependence, share: number): number {
  return 2 ** Math.round(Math.log2(share * scale));
}

/** The first two derivatives at 0 of Lagrange's polynomials, as weights of f(offset) - f(0). */
function lagrange(offsets: readonly number[]): { slope: number[]; curvature: number[] } {
  const others = offsets.map((own) => offsets.filter((other) => other !== own));
  const slope = offsets.map((own, at) =>
    others[at].reduce((product, other) => (product * other) / (other - own), 1 / own),
  );
  const curvature = slope.map(
    (weight, at) => -2 * weight * others[at].reduce((sum, other) => sum + 1 / other, 0),
  );
  return { slope, curvature };
}

/** Sixth-order weights, and by how much those of the first four offsets alone differ from them. */
function stencil(
  offsets: number[],
): Record<"offsets" | "slope" | "curvature" | "slopeCheck" | "curvatureCheck", number[]> {
  const fine = lagrange(offsets);
  const rough = lagrange(offsets.slice(0, 4));
  return {
    offsets,
    ...fine,
    slopeCheck: fine.slope.map((weight, at) => weight - (rough.slope[at] ?? 0)),
    curvatureCheck: fine.curvature.map((weight, at) => weight - (rough.curvature[at] ?? 0)),
  };
}

/** Central, then one-sided for the edges of a domain. */
const STENCILS = [
  [-1, 1, -2, 2, -3, 3],
  [1, 2, 3, 4, 5, 6],
  [-1, -2, -3, -4, -5, -6],
].map(stencil);

function totalSize(weights: readonly number[]): number {
  return weights.reduce((sum, weight) => sum + Math.abs(weight), 0);
}

/** A complex number at each of many points, and its error. */
export type Factors = Record<"re" | "im" | "error", Float64Array>;

const columns = new Scratch();

/** Adds weight (shifted - own) to `sum`, and check (shifted - own) to `checkSum`. */
function accumulate(
  sum: Float64Array,
  checkSum: Float64Array,
  weight: number,
  check: number,
  shifted: Float64Array,
  own: Float64Array,
): void {
  for (let at = 0; at < own.length; at++) {
    const change = shifted[at] - own[at];
    sum[at] += weight * change;
    checkSum[at] += check * change;
  }
}

/**
 * The factor that exp(k) gains when it is differentiated in p: dk/dp, or at the second order
 * (dk/dp)^2 + d2k/dp2. k is analytic in p even where the price is barely smooth, so differences of
 * k converge fast.
 */
export class ParameterFactor {
  /** Bounds on the two derivatives, per unit of a bound on abs(k). */
  private readonly slopeGain: number;
  private readonly curvatureGain: number;

  private constructor(
    /** The shifted laws. */
    readonly laws: readonly Law[],
    readonly order: 1 | 2,
    private readonly weights: (typeof STENCILS)[number],
    private readonly step: number,
  ) {
    this.slopeGain = (2 * totalSize(weights.slope)) / step;
    this.curvatureGain = (2 * totalSize(weights.curvature)) / step / step;
  }

  /** By the first stencil that stays inside the domain with a step of this share of p. */
  static of(dependence: Dependence, order: 1 | 2, share: number): ParameterFactor | undefined {
    const step = stepOf(dependence, share);
    for (const weights of STENCILS) {
      const laws = weights.offsets.flatMap((offset) => dependence.shifted(offset * step) ?? []);
      if (laws.length === weights.offsets.length) {
        return new ParameterFactor(laws, order, weights, step);
      }
    }
    return undefined;
  }

  /**
   * The factor at many points, valid until the next call. Its error is its distance from the
   * fourth-order difference, plus rounding.
   *
   * @param own Re k at each point, and then Im k
   * @param cancelled the size of what is added up to give k there
   * @param write does as `own` for another law
   */
  over(
    own: Float64Array,
    cancelled: Float64Array,
    write: (law: Law, into: Float64Array) => void,
  ): Factors {
    const { weights, step, order } = this;
    const count = cancelled.length;
    const all = columns.take(10 * count).fill(0);
    const [shifted, slope, slopeCheck, curvature, curvatureCheck] = [0, 1, 2, 3, 4].map((column) =>
      all.subarray(2 * count * column, 2 * count * (column + 1)),
    );
    this.laws.forEach((law, at) => {
      write(law, shifted);
      accumulate(
        slope,
        slopeCheck,
        weights.slope[at] / step,
        weights.slopeCheck[at] / step,
        shifted,
        own,
      );
      if (order === 1) return;
      const square = step * step;
      accumulate(
        curvature,
        curvatureCheck,
        weights.curvature[at] / square,
        weights.curvatureCheck[at] / square,
        shifted,
        own,
      );
    });

    const factors = { re: slope.subarray(0, count), im: slope.subarray(count), error: shifted };
    const size = (column: Float64Array, at: number): number =>
      Math.abs(column[at]) + Math.abs(column[count + at]);
    for (let at = 0; at < count; at++) {
      const noise = (Number.EPSILON * cancelled[at]) / 2;
      const error = size(slopeCheck, at) + noise * this.slopeGain;
      factors.error[at] = error;
      if (order === 1) continue;
      const re = factors.re[at];
      const im = factors.im[at];
      factors.error[at] =
        (2 * size(slope, at) + error) * error +
        size(curvatureCheck, at) +
        noise * this.curvatureGain;
      factors.re[at] = re * re - im * im + curvature[at];
      factors.im[at] = 2 * re * im + curvature[count + at];
    }
    return factors;
  }

  /** A bound on the factor, from one on abs(k) for the law and for each of `laws`. */
  bound(size: number): number {
    const slope = this.slopeGain * size;
    return this.order === 1 ? slope : slope * slope + this.curvatureGain * size;
  }
}
