import type { Variance } from "./process";

/** The variances that the states span, from 0. They are evenly dense below `bend`, and then thin out. */
export interface VarianceSpan {
  readonly top: number;
  readonly bend: number;
}

/** A variance that is all but 0 still needs a span. */
const LEAST_VARIANCE = 1e-10;
const BEND_LEEWAY = 5;

/** More states reach further, so that refining them also tests the top. */
export function varianceSpan(variance: Variance, maturity: number, states: number): VarianceSpan {
  const { v0, pull, kappa, xi } = variance;
  const logOdds = 1 + states / 4;
  let [top, average] = [LEAST_VARIANCE, 0];
  for (let eighth = 0; eighth <= 8; eighth++) {
    const time = maturity * (eighth / 8) ** 2;
    const memory = kappa === 0 ? time : -Math.expm1(-kappa * time) / kappa;
    const mean = v0 * Math.exp(-kappa * time) + pull * memory;
    // The root of the variance is nearly normal, with the variance xi^2 memory / 4.
    top = Math.max(
      top,
      1.25 * mean,
      (Math.sqrt(mean) + xi * Math.sqrt((memory * logOdds) / 2)) ** 2,
    );
    average += Math.min(mean, Math.max(v0, pull * memory)) / 9;
  }
  return { top, bend: bendThrough(v0, top, Math.max(average * 0.7, LEAST_VARIANCE), states) };
}

const nodeOf = (index: number, states: number): number =>
  Math.sin((Math.PI * index) / (2 * (states - 1))) ** 2;

/**
 * A bend near this one that makes v0 a state. Over a short step, a value next to the exercise
 * boundary is not smooth enough in v to be interpolated well.
 */
function bendThrough(v0: number, top: number, bend: number, states: number): number {
  const placeAt = (logBend: number): number =>
    Math.log1p(v0 / Math.exp(logBend)) / Math.log1p(top / Math.exp(logBend));
  const angle = Math.asin(Math.sqrt(placeAt(Math.log(bend))));
  const node = nodeOf(Math.round((2 * (states - 1) * angle) / Math.PI), states);
  let [low, high] = [Math.log(bend / BEND_LEEWAY), Math.log(bend * BEND_LEEWAY)];
  if (!(placeAt(low) > node && placeAt(high) < node)) return bend;
  while (high - low > 1e-9) {
    if (placeAt((low + high) / 2) > node) low = (low + high) / 2;
    else high = (low + high) / 2;
  }
  return Math.exp(low);
}

/**
 * The equation that the transform of a value solves in the variance alone, with z = iu:
 *
 *     df/dt = xi^2 v f'' / 2 + (pull - kappa v + rho xi z v) f' + v z (z - 1) f / 2
 *
 * by Chebyshev collocation in log(1 + v / bend). It needs no condition at v = 0, nor Feller's.
 */
export class Collocation {
  /** The weights that interpolate at v0. */
  readonly today: Float64Array;
  private readonly variances: number[];
  /** The terms without z, and the factor of z f'. */
  private readonly drift: Float64Array;
  private readonly cross: Float64Array;

  constructor(
    { v0, pull, kappa, xi, rho }: Variance,
    { top, bend }: VarianceSpan,
    readonly states: number,
  ) {
    const last = states - 1;
    const span = Math.log1p(top / bend);
    const nodes = Array.from({ length: states }, (_, at) => nodeOf(at, states));
    const weights = nodes.map((_, at) => (at % 2 === 0 ? 1 : -1) / (at % last === 0 ? 2 : 1));
    this.variances = nodes.map((node) => bend * Math.expm1(span * node));
    const slope = nodes.map((node, row) => {
      const stretch = span * (this.variances[row] + bend);
      const entries = nodes.map((other, column) =>
        column === row ? 0 : weights[column] / (weights[row] * (node - other) * stretch),
      );
      entries[row] = -entries.reduce((sum, entry) => sum + entry);
      return entries;
    });
    this.drift = new Float64Array(states * states);
    this.cross = new Float64Array(states * states);
    for (const [row, v] of this.variances.entries()) {
      // At the top the variance can only drift down.
      const diffusing = row < last ? v : 0;
      const speed = row < last ? pull - kappa * v : Math.min(pull - kappa * v, 0);
      for (let column = 0; column < states; column++) {
        let curvature = 0;
        for (let at = 0; at < states; at++) curvature += slope[row][at] * slope[at][column];
        this.drift[row * states + column] =
          (xi * xi * diffusing * curvature) / 2 + speed * slope[row][column];
        this.cross[row * states + column] = rho * xi * diffusing * slope[row][column];
      }
    }
    const place = Math.log1p(v0 / bend) / span;
    const shares = nodes.map((node, at) => weights[at] / (place - node || 1e-100));
    const total = shares.reduce((sum, share) => sum + share);
    this.today = Float64Array.from(shares, (share) => share / total);
  }

  /** The equation's matrix at a frequency, as pairs, with a Levy part's exponent on its diagonal. */
  generator(u: number, levy: { re: number; im: number }, matrix: Float64Array): void {
    const { drift, cross, states } = this;
    for (let at = 0; at < drift.length; at++) {
      matrix[2 * at] = drift[at];
      matrix[2 * at + 1] = u * cross[at];
    }
    for (const [state, v] of this.variances.entries()) {
      matrix[2 * state * (states + 1)] += levy.re - (v * u * u) / 2;
      matrix[2 * state * (states + 1) + 1] += levy.im - (v * u) / 2;
    }
  }
}
