import type { Range } from "../ranges/range";

/** A value and its first two derivatives in x. */
export type Jet = [value: number, slope: number, curvature: number];

/** The filter is exp(-FADING (j / N)^ORDER), which leaves the first half of the terms all but whole. */
const FADING = 16;
const ORDER = 12;

/** Today's value of holding a claim, Re sum A_j exp(i u_j (x - a)). */
export class Series {
  readonly terms: number;

  /** `coefficients` are the A_j, as pairs. */
  constructor(
    readonly range: Range,
    readonly coefficients: Float64Array,
  ) {
    this.terms = coefficients.length / 2;
  }

  at(x: number): Jet {
    const { coefficients, range } = this;
    const frequency = Math.PI / (range.upper - range.lower);
    const angle = frequency * (x - range.lower);
    const turnCos = Math.cos(angle);
    const turnSin = Math.sin(angle);
    let cos = 1;
    let sin = 0;
    let value = 0;
    let slope = 0;
    let curvature = 0;
    for (let index = 0; index < this.terms; index++) {
      const re = coefficients[2 * index] * cos - coefficients[2 * index + 1] * sin;
      const im = coefficients[2 * index] * sin + coefficients[2 * index + 1] * cos;
      value += re;
      slope -= index * im;
      curvature -= index * index * re;
      const next = cos * turnCos - sin * turnSin;
      sin = sin * turnCos + cos * turnSin;
      cos = next;
    }
    return [value, slope * frequency, curvature * frequency * frequency];
  }

  /**
   * The same with its last terms faded out, which keeps the ripple of a kink or a jump near it
   * (Ruijter, Versteegh and Oosterlee 2015).
   */
  filtered(): Series {
    const faded = this.coefficients.map(
      (coefficient, at) => coefficient * Math.exp(-FADING * ((at >> 1) / this.terms) ** ORDER),
    );
    return new Series(this.range, faded);
  }
}
