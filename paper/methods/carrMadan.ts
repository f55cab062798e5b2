import { Expiry } from "../../src/core/market/expiry";
import { lawOf, type Underlying } from "../../src/core/models/underlying";
import { Complex } from "../../src/core/numerics/complex";

export interface Quadrature {
  /** alpha */
  readonly damping: number;
  /** An even number. */
  readonly intervals: number;
  /** Where the integral is cut off. */
  readonly highestFrequency: number;
}

export const PAPER_QUADRATURE: Quadrature = {
  damping: 0.1,
  intervals: 2 ** 17,
  highestFrequency: 1200,
};

/**
 * The call by Carr and Madan (1999), with Simpson's rule and no control of the error.
 * With z = 1 + alpha + iu and d = log(K / F):
 *
 *     call = (K exp(-rT) / pi) integral from 0 of Re(exp(k(z) - zd) / (z (z - 1))) du
 */
export function carrMadanCall(
  underlying: Underlying,
  strike: number,
  maturity: number,
  { damping, intervals, highestFrequency }: Quadrature = PAPER_QUADRATURE,
): number {
  const law = lawOf(underlying, maturity);
  if (!(damping > 0 && Number.isFinite(law.realExponent(1 + damping)))) {
    throw new RangeError(`alpha is ${damping}, but must be above 0 with E[S^(1 + alpha)] finite.`);
  }
  const expiry = new Expiry(underlying, maturity);
  const logStrike = expiry.logStrike(strike);
  const step = highestFrequency / intervals;
  let sum = 0;
  // Small terms first, for the rounding.
  for (let node = intervals; node >= 0; node--) {
    const z = new Complex(1 + damping, node * step);
    const transform = law.exponent(z).minus(z.scale(logStrike)).exp();
    const weight = node === 0 || node === intervals ? 1 : node % 2 === 1 ? 4 : 2;
    sum += weight * transform.over(z.times(new Complex(damping, z.im))).re;
  }
  return (expiry.discount * strike * step * sum) / (3 * Math.PI);
}
