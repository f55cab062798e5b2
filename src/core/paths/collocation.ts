import type { Variance } from "./process";

/** The states lie at v = centre + bend sinh(s), for Chebyshev's nodes s from `from` to `to`. */
export interface VarianceSpan {
  readonly centre: number;
  readonly bend: number;
  readonly from: number;
  readonly to: number;
}

/** A variance that is all but 0 still needs a span. */
const LEAST_VARIANCE = 1e-10;
const FEW_STATES = 16;
/**
 * Far from Feller's condition the variance spikes to a hundred times its mean, and the exercise
 * boundary moves all the way up. States laid out for the mean would be too sparse there.
 */
const WIDEST_SPAN = 30;
const BISECTIONS = 40;

/** More states reach further, so that refining them also tests the top. */
export function varianceSpan(variance: Variance, maturity: number, states: number): VarianceSpan {
  const { v0, pull, kappa, xi } = variance;
  const logOdds = Math.min(1 + states / 4, 3 + states / 8);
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
  const scale = Math.max(average, top / WIDEST_SPAN, LEAST_VARIANCE);
  // A few states serve a smooth value best if they thin out as log v. More are needed only where
  // the exercise boundary passes near v0, so they crowd there.
  if (states <= FEW_STATES) {
    const centres = [-0.7, -3.5, -0.14].map((share) => share * scale);
    return spanThrough(v0, centres, scale / 1000, top, states);
  }
  const bend = 0.7 * scale * (FEW_STATES / states) ** 1.5;
  return spanThrough(
    v0,
    [0, -1, 1, -2, 2].map((by) => v0 + by * bend),
    bend,
    top,
    states,
  );
}

/** Moves the centre towards one of the others to make v0 a state, as a rough value interpolates badly. */
function spanThrough(
  v0: number,
  [centre, ...others]: number[],
  bend: number,
  top: number,
  states: number,
): VarianceSpan {
  const spanOf = (moved: number): VarianceSpan => ({
    centre: moved,
    bend,
    from: -Math.asinh(moved / bend),
    to: Math.asinh((top - moved) / bend),
  });
  const angle = Math.asin(Math.sqrt(placeIn(spanOf(centre), v0)));
  const node = nodeOf(Math.round((2 * (states - 1) * angle) / Math.PI), states);
  const isAbove = (moved: number): boolean => placeIn(spanOf(moved), v0) > node;
  const side = isAbove(centre);
  let far = others.find((other) => isAbove(other) !== side);
  let near = centre;
  for (let bisection = 0; far !== undefined && bisection < BISECTIONS; bisection++) {
    if (isAbove((near + far) / 2) === side) near = (near + far) / 2;
    else far = (near + far) / 2;
  }
  return spanOf(near);
}

const nodeOf = (index: number, states: number): number =>
  Math.sin((Math.PI * index) / (2 * (states - 1))) ** 2;

/** A variance's place in a span, from 0 to 1. */
function placeIn({ centre, bend, from, to }: VarianceSpan, v: number): number {
  return (Math.asinh((v - centre) / bend) - from) / (to - from);
}

/**
 * The equation that the transform of a value solves in the variance alone, with z = iu:
 *
 *     df/dt = xi^2 v f'' / 2 + (pull - kappa v + rho xi z v) f' + v z (z - 1) f / 2
 *
 * by Chebyshev collocation. It needs no condition at v = 0, nor Feller's.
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
    span: VarianceSpan,
    readonly states: number,
  ) {
    const last = states - 1;
    const { centre, bend, from, to } = span;
    const nodes = Array.from({ length: states }, (_, at) => nodeOf(at, states));
    const weights = nodes.map((_, at) => (at % 2 === 0 ? 1 : -1) / (at % last === 0 ? 2 : 1));
    this.variances = nodes.map(
      (node) => node && centre + bend * Math.sinh(from + (to - from) * node),
    );
    const slope = nodes.map((node, row) => {
      const stretch = (to - from) * bend * Math.cosh(from + (to - from) * node);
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
    const place = placeIn(span, v0);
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
