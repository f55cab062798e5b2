// Heston's k at z = iu. The formula and its symbols are those of models/hestonLaw.ts.

import {
  accumulate,
  expm1InPlace,
  K_IM,
  K_RE,
  log1pInPlace,
  U,
  VANISHING,
  X_IM,
  X_RE,
} from "./block";
import { BLOCK_BYTES, get, increase, PAIR, set } from "./column";
import { add, all, div, mul, norm, productIm, productRe, sub } from "./vector";

const G_RE = memory.data(BLOCK_BYTES, 16);
const G_IM = memory.data(BLOCK_BYTES, 16);
const P_RE = memory.data(BLOCK_BYTES, 16);
const P_IM = memory.data(BLOCK_BYTES, 16);

/** g. The real part of g^2 is never negative on this axis. */
function setRoot(bytes: i32, kappa: f64, xi: f64, rho: f64): void {
  const curvature = all(xi * xi * (1 - rho) * (1 + rho));
  const slope = all(xi * (xi - 2 * kappa * rho));
  for (let at = 0; at < bytes; at += PAIR) {
    const u = get(U, at);
    const re = add(all(kappa * kappa), mul(curvature, mul(u, u)));
    const im = mul(slope, u);
    const rootRe = f64x2.sqrt(mul(add(f64x2.sqrt(norm(re, im)), re), all(0.5)));
    set(G_RE, at, rootRe);
    set(G_IM, at, div(im, add(rootRe, rootRe)));
  }
}

/** p = w / (beta + g) with w = -u (u + i), and X = -gT. beta + g does not cancel on this axis. */
function setRatio(bytes: i32, kappa: f64, leverage: f64, maturity: f64): void {
  for (let at = 0; at < bytes; at += PAIR) {
    const u = get(U, at);
    const sumRe = add(all(kappa), get(G_RE, at));
    const sumIm = sub(get(G_IM, at), mul(all(leverage), u));
    const factor = div(f64x2.neg(u), norm(sumRe, sumIm));
    set(P_RE, at, mul(factor, add(mul(u, sumRe), sumIm)));
    set(P_IM, at, mul(factor, sub(sumRe, mul(u, sumIm))));
    set(X_RE, at, mul(get(G_RE, at), all(-maturity)));
    set(X_IM, at, mul(get(G_IM, at), all(-maturity)));
  }
}

/** From X = expm1(-gT): E / 2 replaces g, and y replaces X. */
function setMemory(bytes: i32, xi: f64): void {
  for (let at = 0; at < bytes; at += PAIR) {
    const inverse = div(all(-0.5), norm(get(G_RE, at), get(G_IM, at)));
    const inverseRe = mul(get(G_RE, at), inverse);
    const inverseIm = f64x2.neg(mul(get(G_IM, at), inverse));
    const re = productRe(get(X_RE, at), get(X_IM, at), inverseRe, inverseIm);
    const im = productIm(get(X_RE, at), get(X_IM, at), inverseRe, inverseIm);
    set(G_RE, at, re);
    set(G_IM, at, im);
    set(X_RE, at, mul(all(xi * xi), productRe(get(P_RE, at), get(P_IM, at), re, im)));
    set(X_IM, at, mul(all(xi * xi), productIm(get(P_RE, at), get(P_IM, at), re, im)));
  }
}

/** Adds v0 w E / (2 (1 + y)) + kappa theta T p to K. */
function addRationalTerms(bytes: i32, v0: f64, pull: f64): void {
  for (let at = 0; at < bytes; at += PAIR) {
    const u = get(U, at);
    const levelRe = add(get(X_RE, at), all(1));
    const levelIm = f64x2.neg(get(X_IM, at));
    const factor = div(mul(all(-v0), u), norm(levelRe, levelIm));
    const re = productRe(get(G_RE, at), get(G_IM, at), levelRe, levelIm);
    const im = productIm(get(G_RE, at), get(G_IM, at), levelRe, levelIm);
    increase(K_RE, at, add(mul(factor, sub(mul(u, re), im)), mul(all(pull), get(P_RE, at))));
    increase(K_IM, at, add(mul(factor, add(mul(u, im), re)), mul(all(pull), get(P_IM, at))));
  }
}

/** Both steps where exp(-gT) has vanished: E = 1 / g, and w E / (2 (1 + y)) = p. */
function addFarTerms(bytes: i32, xi: f64, weight: f64): void {
  for (let at = 0; at < bytes; at += PAIR) {
    const re = get(P_RE, at);
    const im = get(P_IM, at);
    const factor = div(all((xi * xi) / 2), norm(get(G_RE, at), get(G_IM, at)));
    const inverseRe = mul(get(G_RE, at), factor);
    const inverseIm = f64x2.neg(mul(get(G_IM, at), factor));
    set(X_RE, at, productRe(re, im, inverseRe, inverseIm));
    set(X_IM, at, productIm(re, im, inverseRe, inverseIm));
    increase(K_RE, at, mul(all(weight), re));
    increase(K_IM, at, mul(all(weight), im));
  }
}

export function addHeston(
  bytes: i32,
  v0: f64,
  kappa: f64,
  theta: f64,
  xi: f64,
  rho: f64,
  maturity: f64,
): void {
  setRoot(bytes, kappa, xi, rho);
  setRatio(bytes, kappa, rho * xi, maturity);
  const pull = kappa * theta * maturity;
  // Re g rises with u, so the block's first frequency speaks for all.
  if (load<f64>(X_RE) < VANISHING) addFarTerms(bytes, xi, v0 + pull);
  else {
    expm1InPlace(bytes);
    setMemory(bytes, xi);
    addRationalTerms(bytes, v0, pull);
  }
  log1pInPlace(bytes, 1);
  accumulate(bytes, (-2 * kappa * theta) / (xi * xi));
}
