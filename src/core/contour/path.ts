import type { LogStrike } from "../market/expiry";
import type { Law } from "../models/law";
import { Complex } from "../numerics/complex";
import type { Weight } from "../series/weight";

/** exp(k(z) - zd) g(z) / (2 pi i), to be integrated upward. */
export interface Integrand extends LogStrike {
  readonly law: Law;
  readonly weight: Weight;
  /** By default the path crosses between the poles at 0 and 1. */
  readonly crossing?: Crossing;
}

/** Where paths meet the real axis. */
export interface Crossing {
  readonly centre: number;
  /** No singularity is nearer to the centre than this. */
  readonly radius: number;
  /** The integral is given in units of exp(logUnit), which may be too small for a double. */
  readonly logUnit: number;
}

export function crossingOf({ crossing, logStrike }: Integrand): Crossing {
  // At a low strike exp(-zd) would be large at z = 1/2, and its digits would have to cancel.
  const between = 1 / Math.max(2, -logStrike);
  return crossing ?? { centre: between, radius: between, logUnit: 0 };
}

/**
 * The hyperbola z(t) = centre + radius sin(lean + it). Every singularity of k lies on the real
 * axis, so all leans give one integral, and an imaginary shift of t only changes the lean.
 */
export class Path {
  private readonly centre: number;
  private readonly across: number;
  private readonly up: number;

  constructor({ centre, radius }: Crossing, lean: number) {
    this.centre = centre;
    this.across = radius * Math.sin(lean);
    this.up = radius * Math.cos(lean);
  }

  /** z(t), given exp(t). */
  point(growth: number): Complex {
    const shrink = 1 / growth;
    return new Complex(
      this.centre + (this.across * (growth + shrink)) / 2,
      (this.up * (growth - shrink)) / 2,
    );
  }

  /** dz / dt, given exp(t). */
  velocity(growth: number): Complex {
    const shrink = 1 / growth;
    return new Complex((this.across * (growth - shrink)) / 2, (this.up * (growth + shrink)) / 2);
  }
}
