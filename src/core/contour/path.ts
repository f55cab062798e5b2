import type { Law } from "../models/law";
import { Complex } from "../numerics/complex";

/** g(z) in the integral of exp(k(z) - zd) g(z) dz / (2 pi i). It is real on the real axis. */
export type Weight = (z: Complex) => Complex;

export interface Integrand {
  readonly law: Law;
  /** d = log(K / F) */
  readonly logStrike: number;
  /** A bound on the rounding error in d. */
  readonly logStrikeError: number;
  readonly weight: Weight;
  /** By default the path crosses between the poles at 0 and 1. */
  readonly crossing?: Crossing;
}

/** Where a path meets the real axis. */
export interface Crossing {
  readonly centre: number;
  /** No singularity is nearer to the centre than this. */
  readonly radius: number;
  /** The integral is given in units of exp(logUnit), which may be too small for a double. */
  readonly logUnit: number;
}

/** The integrand at one point of a path. */
export interface Node {
  /** Its part of the integral per unit of t, with that of its mirror image at -t. */
  readonly value: number;
  /** A bound on abs(value) that does not oscillate. */
  readonly ceiling: number;
  /** What rounding can add to `value`. */
  readonly noise: number;
  readonly phase: number;
  /** How fast normal jumps can raise a peak of abs(phi) here, per unit of t. */
  readonly ripple: number;
}

/** cosh t is 10^26 here, far beyond any scale that doubles resolve. */
const FARTHEST = 60;
export const COARSE_STEP = 0.5;

/**
 * The hyperbola z(t) = centre + radius (sin(lean) (cosh t - 1) + i cos(lean) sinh t). Every
 * singularity of k lies on the real axis, so all leans give one integral.
 */
export class Path {
  private readonly centre: number;
  private readonly logUnit: number;
  private readonly sin: number;
  private readonly cos: number;

  constructor(
    private readonly integrand: Integrand,
    lean: number,
  ) {
    // At a low strike exp(-zd) would be large at z = 1/2, and its digits would have to cancel.
    const between = 1 / Math.max(2, -integrand.logStrike);
    const { centre = between, radius = between, logUnit = 0 } = integrand.crossing ?? {};
    this.centre = centre;
    this.logUnit = logUnit;
    this.sin = radius * Math.sin(lean);
    this.cos = radius * Math.cos(lean);
  }

  /** `lift` stretches the point away from the real axis. */
  node(t: number, lift = 1): Node {
    const { law, logStrike, logStrikeError, weight } = this.integrand;
    const growth = Math.exp(t);
    const cosh = (growth + 1 / growth) / 2;
    const sinh = (growth - 1 / growth) / 2;
    const z = new Complex(this.centre + this.sin * (cosh - 1), lift * this.cos * sinh);
    const velocity = new Complex(this.sin * sinh, lift * this.cos * cosh);
    const k = law.exponent(z);
    const height = k.re - z.re * logStrike - this.logUnit;
    const phase = k.im - z.im * logStrike;
    const factor = weight(z).times(velocity);
    const size = Math.exp(height) / Math.PI;

    // The jumps' term count exp(q) can turn to add its whole modulus to the real part.
    let dip = 0;
    let ripple = 0;
    if (law.normalJumps) {
      const { count, mean, deviation } = law.normalJumps;
      const q = z.times(z.scale((deviation * deviation) / 2, mean));
      const modulus = count * Math.exp(q.re);
      dip = modulus * (1 - Math.cos(q.im));
      if (dip > 1) {
        ripple = Math.sqrt(modulus) * z.scale(deviation * deviation, mean).abs() * velocity.abs();
      }
    }

    const radius = z.abs();
    const cancelled = k.abs() + radius * Math.abs(logStrike) + law.cancellation(radius);
    // z is rounded, which matters in proportion to how near it is to a pole.
    const nearness = radius / Math.max(this.cos, z.im);
    const relativeNoise = Number.EPSILON * (6 + nearness + 2 * cancelled) + radius * logStrikeError;
    const modulus = factor.abs();
    return {
      value: size * (factor.re * Math.sin(phase) + factor.im * Math.cos(phase)),
      ceiling: dip > 0 ? (Math.exp(height + dip) / Math.PI) * modulus : size * modulus,
      noise: size * modulus * relativeNoise,
      phase,
      ripple,
    };
  }

  /**
   * Coarse nodes from t = 0 until the integrand is negligible, and stays so straight up from there,
   * where the path could go on. Undefined if it never is, or if rounding exceeds `maxNoise` first.
   */
  survey(negligible: number, maxNoise: number): Node[] | undefined {
    const nodes: Node[] = [];
    let noise = 0;
    let quiet = 0;
    for (let t = 0; t <= FARTHEST; t += COARSE_STEP) {
      const node = this.node(t);
      nodes.push(node);
      noise += node.noise * COARSE_STEP;
      if (!(noise <= maxNoise && node.ceiling < Infinity)) return undefined;
      const falling = t > 1 && node.ceiling <= nodes[nodes.length - 2].ceiling;
      quiet = falling && node.ceiling <= negligible ? quiet + 1 : 0;
      const ends =
        (quiet > 1 || (quiet === 1 && node.ceiling < 1e-6 * negligible)) &&
        [3, 30].every((lift) => this.node(t, lift).ceiling <= negligible);
      if (ends) return nodes;
    }
    return undefined;
  }
}
