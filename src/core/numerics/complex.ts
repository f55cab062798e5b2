/** An immutable complex number. Multivalued functions take their principal branch. */
export class Complex {
  // Declared, not defined: a field that starts as undefined would make V8 box both doubles.
  declare readonly re: number;
  declare readonly im: number;

  constructor(re: number, im: number) {
    this.re = re;
    this.im = im;
  }

  plus(other: Complex): Complex {
    return new Complex(this.re + other.re, this.im + other.im);
  }

  minus(other: Complex): Complex {
    return new Complex(this.re - other.re, this.im - other.im);
  }

  times(other: Complex): Complex {
    return new Complex(
      this.re * other.re - this.im * other.im,
      this.re * other.im + this.im * other.re,
    );
  }

  over(other: Complex): Complex {
    const norm = other.re * other.re + other.im * other.im;
    return new Complex(
      (this.re * other.re + this.im * other.im) / norm,
      (this.im * other.re - this.re * other.im) / norm,
    );
  }

  /** factor * z + shift */
  scale(factor: number, shift = 0): Complex {
    return new Complex(this.re * factor + shift, this.im * factor);
  }

  /** The scalar product of the two as vectors. */
  dot(other: Complex): number {
    return this.re * other.re + this.im * other.im;
  }

  abs(): number {
    return Math.sqrt(this.re * this.re + this.im * this.im);
  }

  sqrt(): Complex {
    const larger = Math.sqrt((this.abs() + Math.abs(this.re)) / 2);
    const smaller = larger === 0 ? 0 : this.im / (2 * larger);
    const right = this.re >= 0;
    return new Complex(
      right ? larger : Math.abs(smaller),
      right ? smaller : this.im < 0 ? -larger : larger,
    );
  }

  exp(): Complex {
    const size = Math.exp(this.re);
    return new Complex(size * Math.cos(this.im), size * Math.sin(this.im));
  }

  /** exp(z) - 1, accurate near 0 through cos y - 1 = -2 sin^2(y / 2). */
  expm1(): Complex {
    const growth = Math.expm1(this.re);
    const sine = Math.sin(this.im / 2);
    const chord = 2 * (growth + 1) * sine;
    return new Complex(growth - chord * sine, chord * Math.cos(this.im / 2));
  }

  /** log(1 + z), accurate near 0 and near -1. */
  log1p(): Complex {
    const shifted = 1 + this.re;
    const excess = this.re * (2 + this.re) + this.im * this.im;
    const logNorm =
      excess > -0.5 ? Math.log1p(excess) : Math.log(shifted * shifted + this.im * this.im);
    return new Complex(logNorm / 2, Math.atan2(this.im, shifted));
  }
}

/** Below this size expm1(x) / x is 1 to rounding, and dividing could underflow. */
const NEGLIGIBLE = 1e-18;
/** Below this, exp(x) is lost in the rounding of 1. */
const VANISHING = -37.5;

/** expm1(x) / x at x = re + i im, which is 1 at 0. */
export function relativeExpm1(re: number, im: number): Complex {
  const x = new Complex(re, im);
  if (Math.abs(re) + Math.abs(im) < NEGLIGIBLE) return new Complex(1, 0);
  return re < VANISHING ? new Complex(-1, 0).over(x) : x.expm1().over(x);
}
