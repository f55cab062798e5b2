import { HESTON } from "../kernel/parts";
import { Complex, relativeExpm1 } from "../numerics/complex";
import { rogersCeiling } from "./ceiling";
import { hestonCumulants } from "./hestonCumulants";
import { brownianLaw, type Law } from "./law";

/** Below this xi T the variance is deterministic to rounding, and xi^2 could underflow. */
const NEGLIGIBLE_VOL_OF_VOL = 1e-50;
/** This close to a moment's explosion, its digits are gone. */
const NEAR_EXPLOSION = 1e-9;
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
  const uncorrelated = (1 - rho) * (1 + rho);

  function exponent(z: Complex): Complex {
    const beta = z.scale(-rho * xi, kappa);
    const w = z.times(z.scale(1, -1));
    // g^2 is expanded, because its z^2 terms cancel as abs(rho) nears 1.
    const g = z
      .times(z.scale(-xiSquared * uncorrelated, xi * (xi - 2 * kappa * rho)))
      .scale(1, kappa * kappa)
      .sqrt();
    const memory = relativeExpm1(g.scale(-maturity)).scale(maturity);
    const aligned = beta.dot(g) >= 0;
    const p = aligned ? w.over(beta.plus(g)) : beta.minus(g).scale(1 / xiSquared);
    const y = p.times(memory).scale(xiSquared / 2);
    const reverting = p.scale(pull * maturity).minus(y.log1p().scale((2 * pull) / xiSquared));
    const initial = w.times(memory).over(y.scale(2, 2));
    return reverting.plus(initial.scale(v0));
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
    // Given the variance's path, Y is normal with variance (1 - rho^2) times its integral.
    logEnvelope(frequency) {
      const w = -frequency * frequency * uncorrelated;
      const discriminant = kappa * kappa - xiSquared * w;
      return discriminant > 0 ? hyperbolic(kappa, w, discriminant) : 0;
    },
    ceiling: rogersCeiling(exponent, realExponent),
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
