// The columns that every part of k shares, and complex functions of them.

import { BLOCK_BYTES, get, increase, PAIR, set } from "./column";
import { argument, expPlus, halfAngle, log1p } from "./elementary";
import { add, all, mul, sub } from "./vector";

/** The frequency u. */
export const U = memory.data(BLOCK_BYTES, 16);
/** k(iu), as far as it has been summed. */
export const K_RE = memory.data(BLOCK_BYTES, 16);
export const K_IM = memory.data(BLOCK_BYTES, 16);
/** The argument of a complex function, and then its result. */
export const X_RE = memory.data(BLOCK_BYTES, 16);
export const X_IM = memory.data(BLOCK_BYTES, 16);
const SPARE = memory.data(BLOCK_BYTES, 16);

/** Below this, exp(x) is lost in the rounding of 1. */
export const VANISHING: f64 = -37.5;

/** X becomes exp(X) - 1. */
export function expm1InPlace(bytes: i32): void {
  // High frequencies come last, and often need no work.
  while (bytes > 0 && i64x2.all_true(f64x2.lt(get(X_RE, bytes - PAIR), all(VANISHING)))) {
    bytes -= PAIR;
    set(X_RE, bytes, all(-1));
    set(X_IM, bytes, all(0));
  }
  expPlus(bytes, X_RE, -1);
  halfAngle(bytes, X_IM, SPARE);
  for (let at = 0; at < bytes; at += PAIR) {
    const growth = get(X_RE, at);
    const sine = get(X_IM, at);
    const chord = mul(add(add(growth, growth), all(2)), sine);
    set(X_RE, at, sub(growth, mul(chord, sine)));
    set(X_IM, at, mul(chord, get(SPARE, at)));
  }
}

/** X becomes factor log(1 + X). */
export function log1pInPlace(bytes: i32, factor: f64): void {
  for (let at = 0; at < bytes; at += PAIR) {
    const re = get(X_RE, at);
    const im = get(X_IM, at);
    set(SPARE, at, add(re, all(1)));
    set(X_RE, at, add(mul(re, add(re, all(2))), mul(im, im)));
  }
  argument(bytes, SPARE, X_IM, factor);
  log1p(bytes, X_RE, factor / 2);
}

/** Adds factor X to K. */
export function accumulate(bytes: i32, factor: f64): void {
  for (let at = 0; at < bytes; at += PAIR) {
    increase(K_RE, at, mul(all(factor), get(X_RE, at)));
    increase(K_IM, at, mul(all(factor), get(X_IM, at)));
  }
}

/** X becomes linear z + quadratic z^2 at z = iu. */
export function setPolynomial(bytes: i32, linear: f64, quadratic: f64): void {
  for (let at = 0; at < bytes; at += PAIR) {
    const u = get(U, at);
    set(X_RE, at, mul(mul(u, u), all(-quadratic)));
    set(X_IM, at, mul(u, all(linear)));
  }
}
