import { HESTON } from "../kernel/parts";
import { Complex, relativeExpm1 } from "../numerics/complex";
import { quickExpm1, quickLog1p } from "../numerics/quick";
import { rogersCeiling } from "./ceiling";
import { hestonCumulants } from "./hestonCumulants";
import { brownianLaw, type Law } from "./law";

/** Below this xi T the variance is deterministic to rounding, and xi^2 could underflow. */
const NEGLIGIBLE_VOL_OF_VOL = 1e-50;
/** This close to a moment's explosion, its digits are gone. */
const NEAR_EXPLOSION = 1e-9;
/** Above this abs(rho), abs(phi) is a much better envelope than the one that costs half as much. */
const HIGH_CORRELATION = 0.95;
/** Below this angle the trigonometric form cancels. */
const SMALL_ANGLE = 1e-2;

/** The expected variance, integrated to the maturity. */
function integratedVariance(v0: number, kappa: number, theta: number, maturity: number): number {
  const x = kappa * maturity;
  // 1 - (1 - exp(-x)) / x, the share of the time by which the variance has reverted.
  const reverted =
    x < 0.01
      ? (x / 2) * (1 - (x / 3) * (1 - (x / 4) * (1 - (x / 5) * (1 - (x / 6) * (1 - x / 7)))))
      : 1 + Math.expm1(-x) / x;
  return maturity * (v0 * (x === 0 ? 1 : -Math.expm1(-x) / x) + theta * reverted);
}

/**
 * With beta = kappa - rho xi z, w = z^2 - z, g = sqrt(beta^2 - xi^2 w), E = (1 - exp(-gT)) / g,
 * p = w / (beta + g) and y = xi^2 p E / 2:
 *
 *     k(z) = kappa theta (p T - 2 log(1 + y) / xi^2) + v0 w E / (2 (1 + y))
 *
 * This form keeps its digits as xi goes to 0, because y carries xi^2. Off the real axis 1 + y is
 * never 0 or negative, so it crosses no branch cut, and k is a Rogers function (docs/method.md).
 */
export function hestonLaw(values: readonly number[], maturity: number): Law {
  const [v0, kappa, theta, xi, rho] = values;
  const spread = integratedVariance(v0, kappa, theta, maturity);
  if (xi * maturity < NEGLIGIBLE_VOL_OF_VOL || spread === 0) return brownianLaw(spread);
  const xiSquared = xi * xi;
  const pull = kappa * theta;
  let ceiling: Law["ceiling"] | undefined;
  const uncorrelated = (1 - rho) * (1 + rho);

  // In real and imaginary parts: a Complex for each step would take three times as long.
  function exponent({ re: x, im: u }: Complex): Complex {
    const betaRe = kappa - rho * xi * x;
    const betaIm = -rho * xi * u;
    const wRe = x * (x - 1) - u * u;
    const wIm = u * (x + (x - 1));
    // g^2 is expanded, because its z^2 terms cancel as abs(rho) nears 1.
    const bend = -xiSquared * uncorrelated;
    const tilt = bend * x + xi * (xi - 2 * kappa * rho);
    const g = new Complex(kappa * kappa + x * tilt - bend * u * u, u * (tilt + bend * x)).sqrt();
    const memory = relativeExpm1(-maturity * g.re, -maturity * g.im);
    const memoryRe = maturity * memory.re;
    const memoryIm = maturity * memory.im;

    // p = (beta - g) / xi^2, unless that would cancel.
    let pRe = (betaRe - g.re) / xiSquared;
    let pIm = (betaIm - g.im) / xiSquared;
    if (betaRe * g.re + betaIm * g.im >= 0) {
      const sumRe = betaRe + g.re;
      const sumIm = betaIm + g.im;
      const norm = sumRe * sumRe + sumIm * sumIm;
      pRe = (wRe * sumRe + wIm * sumIm) / norm;
      pIm = (wIm * sumRe - wRe * sumIm) / norm;
    }
    const yRe = (xiSquared / 2) * (pRe * memoryRe - pIm * memoryIm);
    const yIm = (xiSquared / 2) * (pRe * memoryIm + pIm * memoryRe);
    const log = new Complex(yRe, yIm).log1p();

    const topRe = wRe * memoryRe - wIm * memoryIm;
    const topIm = wRe * memoryIm + wIm * memoryRe;
    const initial = v0 / (2 * ((1 + yRe) * (1 + yRe) + yIm * yIm));
    return new Complex(
      pull * (pRe * maturity - (2 / xiSquared) * log.re) +
        initial * (topRe * (1 + yRe) + topIm * yIm),
      pull * (pIm * maturity - (2 / xiSquared) * log.im) +
        initial * (topIm * (1 + yRe) - topRe * yIm),
    );
  }

  /** The same formula for real beta and w with beta^2 > xi^2 w. */
  function hyperbolic(beta: number, w: number, discriminant: number): number {
    const g = Math.sqrt(discriminant);
    const memory = -Math.expm1(-g * maturity) / g;
    const p = beta >= 0 ? w / (beta + g) : (beta - g) / xiSquared;
    const y = (xiSquared * p * memory) / 2;
    if (1 + y < NEAR_EXPLOSION) return Infinity;
    const reverting = pull * (p * maturity - (2 * Math.log1p(y)) / xiSquared);
    return reverting + (v0 * w * memory) / (2 + 2 * y);
  }

  function realExponent(s: number): number {
    const beta = kappa - rho * xi * s;
    const w = s * (s - 1);
    const discriminant = beta * beta - xiSquared * w;
    if (discriminant > 0) return hyperbolic(beta, w, discriminant);
    // g is imaginary. The moment explodes at the first zero of `level`, before the angle is pi.
    const angle = (Math.sqrt(-discriminant) * maturity) / 2;
    const sine = (maturity / 2) * (angle === 0 ? 1 : Math.sin(angle) / angle);
    const level = Math.cos(angle) + beta * sine;
    if (!(angle < Math.PI && level > NEAR_EXPLOSION)) return Infinity;
    if (angle < SMALL_ANGLE) return exponent(new Complex(s, 0)).re;
    return (pull * (beta * maturity - 2 * Math.log(level))) / xiSquared + (v0 * w * sine) / level;
  }

  return {
    exponent,
    realExponent,
    logEnvelope(frequency) {
      if (Math.abs(rho) > HIGH_CORRELATION) return exponent(new Complex(0, frequency)).re;
      // Given the variance's path, Y is normal with variance (1 - rho^2) times its integral.
      const w = -frequency * frequency * uncorrelated;
      const discriminant = kappa * kappa - xiSquared * w;
      if (!(discriminant > 0)) return 0;
      // `hyperbolic` at beta = kappa, where nothing explodes. Every series asks for it many times.
      const g = Math.sqrt(discriminant);
      const memory = -quickExpm1(-g * maturity) / g;
      const p = w / (kappa + g);
      const y = (xiSquared * p * memory) / 2;
      const reverting = pull * (p * maturity - (2 * quickLog1p(y)) / xiSquared);
      return reverting + (v0 * w * memory) / (2 + 2 * y);
    },
    ceiling: (piece) => (ceiling ??= rogersCeiling(exponent, realExponent))(piece),
    cumulants: (order) => hestonCumulants(values, maturity, order),
    spread,
    // kappa theta abs(p) T, from abs(beta + g) >= max(kappa, xi sqrt(abs(w))).
    cancellation(radius) {
      const size = radius * (radius + 1);
      return theta * maturity * Math.min(size, (kappa * Math.sqrt(size)) / xi);
    },
    parts: [[HESTON, v0, kappa, theta, xi, rho, maturity]],
  };
}
