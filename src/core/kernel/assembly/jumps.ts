// The jump exponents at z = iu. Each follows the TypeScript of its model.

import {
  accumulate,
  expm1InPlace,
  K_IM,
  K_RE,
  log1pInPlace,
  setPolynomial,
  U,
  X_IM,
  X_RE,
} from "./block";
import { get, increase, PAIR } from "./column";
import { add, all, div, mul, norm, productIm, productRe, sub } from "./vector";

export function addNormalJumps(bytes: i32, count: f64, mean: f64, deviation: f64): void {
  setPolynomial(bytes, mean, (deviation * deviation) / 2);
  expm1InPlace(bytes);
  accumulate(bytes, count);
}

export function addExponentialJumps(bytes: i32, count: f64, rate: f64): void {
  for (let at = 0; at < bytes; at += PAIR) {
    const u = get(U, at);
    const factor = div(mul(all(count), u), norm(all(rate), u));
    increase(K_RE, at, f64x2.neg(mul(factor, u)));
    increase(K_IM, at, mul(factor, all(rate)));
  }
}

/** scale z (z + 2 beta) / (root + origin). The radicand's real part is positive on this axis. */
export function addInverseGaussian(bytes: i32, scale: f64, alpha: f64, beta: f64): void {
  const product = (alpha + beta) * (alpha - beta);
  const origin = all(sqrt(product));
  for (let at = 0; at < bytes; at += PAIR) {
    const u = get(U, at);
    const re = add(all(product), mul(u, u));
    const im = mul(all(-2 * beta), u);
    const rootRe = f64x2.sqrt(mul(add(f64x2.sqrt(norm(re, im)), re), all(0.5)));
    const sumRe = add(rootRe, origin);
    const sumIm = div(im, add(rootRe, rootRe));
    const factor = div(mul(all(-scale), u), norm(sumRe, sumIm));
    increase(K_RE, at, mul(factor, productRe(u, all(-2 * beta), sumRe, f64x2.neg(sumIm))));
    increase(K_IM, at, mul(factor, productIm(u, all(-2 * beta), sumRe, f64x2.neg(sumIm))));
  }
}

export function addGammaDifference(bytes: i32, shape: f64, linear: f64, quadratic: f64): void {
  setPolynomial(bytes, -linear, -quadratic);
  log1pInPlace(bytes, 1);
  accumulate(bytes, -shape);
}

export function addTemperedPower(bytes: i32, weight: f64, scale: f64, index: f64): void {
  // X / divisor becomes ((1 + x)^power - 1) / power, or its limit, at x = scale z.
  const power = index < 0.5 ? index : index - 1;
  const atLimit = abs(power) < 1e-100;
  const divisor = atLimit ? 1 : power;
  setPolynomial(bytes, scale, 0);
  log1pInPlace(bytes, divisor);
  if (!atLimit) expm1InPlace(bytes);
  if (index < 0.5) {
    accumulate(bytes, weight / (divisor * (index - 1)));
    return;
  }
  for (let at = 0; at < bytes; at += PAIR) {
    const x = mul(get(U, at), all(scale));
    const re = mul(get(X_RE, at), all(1 / divisor));
    const im = mul(get(X_IM, at), all(1 / divisor));
    increase(K_RE, at, mul(all(weight / index), sub(re, mul(x, im))));
    increase(K_IM, at, mul(all(weight / index), sub(add(im, mul(x, re)), x)));
  }
}
