import { activeKernel, type KernelSeries } from "../kernel/kernel";
import type { Law } from "../models/law";
import { quickExpm1 } from "../numerics/quick";
import type { Payoff } from "../option";
import type { Range } from "../ranges/range";
import { cosineTransform, cosineTransformAt, harmonicsLength, sumHarmonics } from "./harmonics";

/**
 * The COS series of one law on one range [a, b], in a form that serves every strike.
 *
 * With W = b - a, u = j pi / W, A_j = (2 / W) Re(phi(u) exp(-iua)), x = d - a and t = ux:
 *
 *     P(Y < d) = x / W + sum of A_j sin(t) / u
 *     put / K  = (x + expm1(-x)) / W + sum of A_j (sin(t) / u - cos(t) + exp(-x)) / (1 + u^2)
 */
export class Series implements KernelSeries {
  readonly lower: number;
  readonly width: number;
  private harmonics: Float64Array | undefined;
  private isNew = true;
  /** What multiplies exp(-x) in the put's sum. */
  private level = 0;

  constructor(
    private readonly law: Law,
    readonly payoff: Payoff,
    range: Range,
    readonly terms: number,
  ) {
    this.lower = range.lower;
    this.width = range.upper - range.lower;
  }

  /**
   * Most series serve one run of strikes, so each starts in the kernel's memory. Only one that is
   * wanted again after others have taken its place there gets an array of its own.
   */
  private sum(angle: number): number {
    const kernel = activeKernel();
    if (kernel && this.isNew && this.law.parts) {
      this.level = kernel.loadSeries(this, this.law.parts, harmonicsLength(this.terms));
      this.isNew = false;
    }
    if (!this.harmonics && kernel?.select(this)) return kernel.sumSelected(angle);
    return sumHarmonics((this.harmonics ??= this.coefficients()), angle);
  }

  private coefficients(): Float64Array {
    const { terms, width } = this;
    const harmonics = new Float64Array(harmonicsLength(terms));
    const step = Math.PI / width;
    const transform = cosineTransform(this.law, this.lower, step, terms);
    if (this.payoff === "put") {
      const level = fillPut(harmonics, transform, width, terms);
      // The kernel adds in another order, and a price must not change in its last bit.
      if (this.isNew) this.level = level;
    } else {
      const sines = harmonics.length / 2;
      for (let j = 1; j <= terms; j++)
        harmonics[sines + j - 1] = ((2 / width) * transform[j - 1]) / (j * step);
    }
    this.isNew = false;
    return harmonics;
  }

  /** The undiscounted payoff per unit of its maximum, at d = log(K / F). */
  at(logStrike: number): number {
    const reach = logStrike - this.lower;
    if (reach <= 0) return 0;
    const x = Math.min(reach, this.width);
    const sum = this.sum(Math.PI * (x / this.width));
    if (this.payoff === "digital") return x / this.width + sum;
    const decay = quickExpm1(-x);
    return beyondRange((x + decay) / this.width + sum + (1 + decay) * this.level, reach - x);
  }
}

/** Sets the put's harmonics from the cosine transform, and gives what multiplies exp(-x). */
export function fillPut(
  harmonics: Float64Array,
  transform: Float64Array,
  width: number,
  terms: number,
): number {
  const step = Math.PI / width;
  const scale = 2 / width;
  const sines = harmonics.length / 2;
  let level = 0;
  // Small terms first, which keeps the rounding of `level` within that of the harmonics.
  for (let j = terms; j >= 1; j--) {
    const u = j * step;
    const sine = (scale * transform[j - 1]) / (u * (1 + u * u));
    harmonics[sines + j - 1] = sine;
    harmonics[j - 1] = -u * sine;
    level += u * sine;
  }
  return level;
}

/** A put struck `excess` above the range is the put struck at its end, plus cash. */
export function beyondRange(putAtEnd: number, excess: number): number {
  return excess > 0 ? 1 - Math.exp(-excess) * (1 - putAtEnd) : putAtEnd;
}

/** The put's partial sums at one strike, per unit of the strike. Each call adds a term. */
export function putPartialSums(law: Law, { lower, upper }: Range, logStrike: number): () => number {
  const width = upper - lower;
  const reach = logStrike - lower;
  const x = Math.min(Math.max(reach, 0), width);
  const decay = Math.exp(-x);
  let sum = (x + Math.expm1(-x)) / width;
  // Kahan's summation: a million small terms would otherwise each round the total.
  let lost = 0;
  let j = 0;
  return () => {
    if (j > 0) {
      const u = (j * Math.PI) / width;
      const payoff = (Math.sin(u * x) / u - Math.cos(u * x) + decay) / (1 + u * u);
      const term = (2 / width) * cosineTransformAt(law, lower, u) * payoff - lost;
      const next = sum + term;
      lost = next - sum - term;
      sum = next;
    }
    j++;
    return beyondRange(sum, reach - x);
  };
}
