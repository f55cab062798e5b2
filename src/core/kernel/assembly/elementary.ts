// Elementary functions of a column. Each is a Taylor series after an argument reduction, and is
// accurate to a few units in the last place.

import { BLOCK_BYTES, get, PAIR, set } from "./column";
import { add, all, div, mul, norm, sub } from "./vector";

/** A reduced argument, the variable of its series, and the exponent that the reduction took out. */
const REDUCED = memory.data(BLOCK_BYTES, 16);
const VARIABLE = memory.data(BLOCK_BYTES, 16);
const EXPONENT = memory.data(BLOCK_BYTES, 16);

/** Every series starts with 1, and these tables hold its next twelve coefficients. */
const TABLE_SIZE = 12;
/** expm1(x) / x in x; sin(x) / x, cos(x) and atanh(x) / x in x^2. */
const EXP_TABLE = memory.data(8 * TABLE_SIZE, 16);
const SIN_TABLE = memory.data(8 * TABLE_SIZE, 16);
const COS_TABLE = memory.data(8 * TABLE_SIZE, 16);
const ATANH_TABLE = memory.data(8 * TABLE_SIZE, 16);

function factorial(order: i32): f64 {
  let product: f64 = 1;
  for (let factor = 2; factor <= order; factor++) product *= factor;
  return product;
}

for (let n = 0; n < TABLE_SIZE; n++) {
  const sign: f64 = n % 2 === 0 ? -1 : 1;
  store<f64>(EXP_TABLE + 8 * n, 1 / factorial(n + 2));
  store<f64>(SIN_TABLE + 8 * n, sign / factorial(2 * n + 3));
  store<f64>(COS_TABLE + 8 * n, sign / factorial(2 * n + 2));
  store<f64>(ATANH_TABLE + 8 * n, 1 / f64(2 * n + 3));
}

// Each constant is a head with trailing zero bits, whose small multiples are exact, plus a tail.
const LN2_HEAD: f64 = 0.6931471803691238;
const LN2_TAIL: f64 = 1.9082149292705877e-10;
const PI_HEAD: f64 = 3.1415926534682512;
const PI_TAIL: f64 = 1.2154201013012384e-10;
const TWO_TO_52: f64 = 4503599627370496;
/** Adding this to a small integer n leaves the exponent bits of 2^n at the low end. */
const EXPONENT_SHIFT: f64 = TWO_TO_52 + 1023;
/** The series of atan is accurate up to here. */
const SMALL_TANGENT: f64 = 0.25;

/** a + b x, for the two coefficients at `table`. */
function line(table: usize, x: v128): v128 {
  return add(v128.load64_splat(table), mul(v128.load64_splat(table, 8), x));
}

/** A series less its first term, by Estrin's scheme, whose parts do not wait on each other. */
function series(table: usize, x: v128): v128 {
  const square = mul(x, x);
  const fourth = mul(square, square);
  const low = add(line(table, x), mul(line(table + 16, x), square));
  const middle = add(line(table + 32, x), mul(line(table + 48, x), square));
  const high = add(line(table + 64, x), mul(line(table + 80, x), square));
  return mul(x, add(low, mul(add(middle, mul(high, fourth)), fourth)));
}

/** For abs(x) <= pi / 2. */
export function sineNearZero(x: v128): v128 {
  return add(x, mul(x, series(SIN_TABLE, mul(x, x))));
}

export function cosineNearZero(x: v128): v128 {
  return add(all(1), series(COS_TABLE, mul(x, x)));
}

/** Writes REDUCED times the series in `variable`. */
function reducedTimesSeries(bytes: i32, table: usize, variable: usize, output: usize): void {
  for (let at = 0; at < bytes; at += PAIR) {
    const reduced = get(REDUCED, at);
    set(output, at, add(reduced, mul(reduced, series(table, get(variable, at)))));
  }
}

/** x becomes exp(x) + offset, which with an offset of -1 is expm1. For x < 709. */
export function expPlus(bytes: i32, x: usize, offset: f64): void {
  for (let at = 0; at < bytes; at += PAIR) {
    const bounded = f64x2.pmax(get(x, at), all(-700));
    const n = f64x2.nearest(mul(bounded, all(Math.LOG2E)));
    set(EXPONENT, at, n);
    set(REDUCED, at, sub(sub(bounded, mul(n, all(LN2_HEAD))), mul(n, all(LN2_TAIL))));
  }
  reducedTimesSeries(bytes, EXP_TABLE, REDUCED, x);
  for (let at = 0; at < bytes; at += PAIR) {
    const power = i64x2.shl(add(get(EXPONENT, at), all(EXPONENT_SHIFT)), 52);
    set(x, at, add(mul(power, get(x, at)), add(power, all(offset))));
  }
}

/**
 * x becomes sin(x / 2), and cos(x / 2) goes to `cosine` unless that is 0. Both may have the wrong
 * sign together, which changes neither sin^2 nor sin cos.
 */
export function halfAngle(bytes: i32, x: usize, cosine: usize): void {
  for (let at = 0; at < bytes; at += PAIR) {
    const half = mul(get(x, at), all(0.5));
    const n = f64x2.nearest(mul(half, all(1 / Math.PI)));
    const reduced = sub(sub(half, mul(n, all(PI_HEAD))), mul(n, all(PI_TAIL)));
    set(REDUCED, at, reduced);
    set(VARIABLE, at, mul(reduced, reduced));
  }
  reducedTimesSeries(bytes, SIN_TABLE, VARIABLE, x);
  if (cosine === 0) return;
  for (let at = 0; at < bytes; at += PAIR) {
    set(cosine, at, add(all(1), series(COS_TABLE, get(VARIABLE, at))));
  }
}

/** x becomes factor log(1 + x), from 1 + x = 2^n (1 + s) / (1 - s) and atanh(s). */
export function log1p(bytes: i32, x: usize, factor: f64): void {
  for (let at = 0; at < bytes; at += PAIR) {
    const whole = add(get(x, at), all(1));
    const bits = i64x2.shr_u(mul(whole, all(Math.SQRT2)), 52);
    const power = i64x2.shl(bits, 52);
    const s = div(add(get(x, at), sub(all(1), power)), add(whole, power));
    set(EXPONENT, at, bits);
    set(REDUCED, at, s);
    set(VARIABLE, at, mul(s, s));
  }
  reducedTimesSeries(bytes, ATANH_TABLE, VARIABLE, x);
  for (let at = 0; at < bytes; at += PAIR) {
    const n = sub(v128.or(get(EXPONENT, at), all(TWO_TO_52)), all(EXPONENT_SHIFT));
    set(x, at, add(mul(n, all(factor * Math.LN2)), mul(get(x, at), all(2 * factor))));
  }
}

/** im becomes factor times the argument of re + i im, and re is spent. */
export function argument(bytes: i32, re: usize, im: usize, factor: f64): void {
  // Adding the modulus to re halves the angle. Four halvings bring any angle within reach.
  let halvings = 0;
  for (let wide = true; wide && halvings < 4; halvings++) {
    let outside = all(0);
    for (let at = 0; at < bytes; at += PAIR) {
      const next = add(get(re, at), f64x2.sqrt(norm(get(re, at), get(im, at))));
      set(re, at, next);
      outside = v128.or(outside, f64x2.gt(f64x2.abs(get(im, at)), mul(next, all(SMALL_TANGENT))));
    }
    wide = v128.any_true(outside);
  }
  const scale = all(factor * f64(i32(1) << halvings));
  for (let at = 0; at < bytes; at += PAIR) {
    const tangent = div(get(im, at), get(re, at));
    set(REDUCED, at, mul(scale, tangent));
    set(VARIABLE, at, f64x2.neg(mul(tangent, tangent)));
  }
  reducedTimesSeries(bytes, ATANH_TABLE, VARIABLE, im);
}
