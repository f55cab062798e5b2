import type { Range } from "../ranges/range";

/** A value and its first two derivatives in x. */
export type Jet = [value: number, slope: number, curvature: number];

/** A filter is exp(-FADING (j / N)^order). Derivatives magnify ripple, and take the gentler one. */
const FADING = 16;
const VALUE_ORDER = 12;
const DERIVATIVE_ORDER = 6;

/** Filters for more terms are not kept. */
const MOST_TERMS_KEPT = 2 ** 12;
const filters = new Map<number, Float64Array>();

/** Each term's two weights. */
function filterOf(terms: number): Float64Array {
  let filter = filters.get(terms);
  filter ??= new Float64Array(2 * terms).map((_, at) =>
    Math.exp(-FADING * ((at >> 1) / terms) ** (at % 2 === 0 ? VALUE_ORDER : DERIVATIVE_ORDER)),
  );
  if (terms <= MOST_TERMS_KEPT) filters.set(terms, filter);
  return filter;
}

/** Today's value of holding a claim, Re sum A_j exp(i u_j (x - a)). */
export class Series {
  readonly terms: number;

  /** `coefficients` are the A_j, as pairs. */
  constructor(
    readonly range: Range,
    readonly coefficients: Float64Array,
    private readonly filter?: Float64Array,
  ) {
    this.terms = coefficients.length / 2;
  }

  at(x: number): Jet {
    const { coefficients, filter, range, terms } = this;
    const frequency = Math.PI / (range.upper - range.lower);
    const turnCos = Math.cos(frequency * (x - range.lower));
    const turnSin = Math.sin(frequency * (x - range.lower));
    let cos = 1;
    let sin = 0;
    let value = 0;
    let slope = 0;
    let curvature = 0;
    for (let index = 0; index < terms; index++) {
      const re = coefficients[2 * index] * cos - coefficients[2 * index + 1] * sin;
      const im = coefficients[2 * index] * sin + coefficients[2 * index + 1] * cos;
      const gain = filter ? index * filter[2 * index + 1] : index;
      value += filter ? re * filter[2 * index] : re;
      slope -= gain * im;
      curvature -= gain * index * re;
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
    return new Series(this.range, this.coefficients, filterOf(this.terms));
  }
}
