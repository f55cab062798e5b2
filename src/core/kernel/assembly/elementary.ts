// Elementary functions of a column. Each is a polynomial after an argument reduction, and is
// accurate to a few units in the last place.

import { BLOCK_BYTES, get, increase, PAIR, set } from "./column";
import { add, all, div, mul, norm, sub } from "./vector";

/** A reduced argument, the variable of its series, and the exponent that the reduction took out. */
const REDUCED = memory.data(BLOCK_BYTES, 16);
const VARIABLE = memory.data(BLOCK_BYTES, 16);
const EXPONENT = memory.data(BLOCK_BYTES, 16);

// Every polynomial starts with 1, and these tables hold its further coefficients. They interpolate
// the function at Chebyshev points, and are within 6e-17 of it.

/** expm1(x) / x, in x up to log(2) / 2 in size. */
const EXP_TABLE = memory.data<f64>([
  0.5000000000000001, 0.16666666666666669, 0.04166666666662404, 0.008333333333330055,
  0.0013888888917258759, 0.00019841269863088255, 2.4801521225986432e-5, 2.7557268406190795e-6,
  2.7620121717381933e-7, 2.51004110820149e-8,
]);
/** sin(x) / x, in x^2 up to (pi / 2)^2. */
const SIN_TABLE = memory.data<f64>([
  -0.16666666666666666, 0.008333333333333316, -0.00019841269841254966, 2.7557319219160833e-6,
  -2.505210761669045e-8, 1.6058977292642743e-10, -7.643969663988074e-13, 2.7314368769379893e-15,
]);
/** cos(x), likewise. */
const COS_TABLE = memory.data<f64>([
  -0.5, 0.04166666666666634, -0.0013888888888860694, 2.4801587292441663e-5, -2.755731776674132e-7,
  2.08766308298722e-9, -1.1464688686901012e-11, 4.6276610380051693e-14,
]);
/** atanh(x) / x, in x^2 up to (3 - 2 sqrt(2))^2. */
const ATANH_TABLE = memory.data<f64>([
  0.3333333333333333, 0.2000000000000044, 0.14285714285400977, 0.11111111196044504,
  0.09090897800030397, 0.07693120940969297, 0.06634357396174048, 0.0654361809832981,
]);
/** atan(x) / x, in x^2 up to 1 / 16. */
const ATAN_TABLE = memory.data<f64>([
  -0.33333333333333304, 0.19999999999938586, -0.14285714265033303, 0.11111108452369065,
  -0.09090740742952762, 0.07686491336172022, -0.06554306272128751, 0.047262582468376946,
]);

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
const ATAN_OF_HALF: f64 = 0.4636476090008061;
/** tan(atan(1 / 4) + atan(1 / 2)) */
const TURNED_TANGENT: f64 = 6.0 / 7.0;

/** a + b x, for the two coefficients at `table`. */
function line(table: usize, x: v128): v128 {
  return add(v128.load64_splat(table), mul(v128.load64_splat(table, 8), x));
}

/** Four coefficients, by Estrin's scheme, whose parts do not wait on each other. */
function cubic(table: usize, x: v128, square: v128): v128 {
  return add(line(table, x), mul(line(table + 16, x), square));
}

/** A polynomial of eight coefficients, less its first term. */
function series(table: usize, x: v128): v128 {
  const square = mul(x, x);
  const high = mul(cubic(table + 32, x, square), mul(square, square));
  return mul(x, add(cubic(table, x, square), high));
}

/** For abs(x) <= pi / 2. */
export function sineNearZero(x: v128): v128 {
  return add(x, mul(x, series(SIN_TABLE, mul(x, x))));
}

export function cosineNearZero(x: v128): v128 {
  return add(all(1), series(COS_TABLE, mul(x, x)));
}

/** Writes REDUCED times the series in VARIABLE. */
function reducedTimesSeries(bytes: i32, table: usize, output: usize): void {
  for (let at = 0; at < bytes; at += PAIR) {
    const reduced = get(REDUCED, at);
    set(output, at, add(reduced, mul(reduced, series(table, get(VARIABLE, at)))));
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
  for (let at = 0; at < bytes; at += PAIR) {
    const reduced = get(REDUCED, at);
    const square = mul(reduced, reduced);
    const fourth = mul(square, square);
    const high = add(
      cubic(EXP_TABLE + 32, reduced, square),
      mul(line(EXP_TABLE + 64, reduced), fourth),
    );
    set(
      x,
      at,
      add(reduced, mul(square, add(cubic(EXP_TABLE, reduced, square), mul(high, fourth)))),
    );
  }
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
  reducedTimesSeries(bytes, SIN_TABLE, x);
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
  reducedTimesSeries(bytes, ATANH_TABLE, x);
  for (let at = 0; at < bytes; at += PAIR) {
    const n = sub(v128.or(get(EXPONENT, at), all(TWO_TO_52)), all(EXPONENT_SHIFT));
    set(x, at, add(mul(n, all(factor * Math.LN2)), mul(get(x, at), all(2 * factor))));
  }
}

/** Whether any re + i im is too far from the positive axis for one turn to bring it within reach. */
function isWide(bytes: i32, re: usize, im: usize): bool {
  let outside = all(0);
  for (let at = 0; at < bytes; at += PAIR) {
    const reach = mul(get(re, at), all(TURNED_TANGENT));
    outside = v128.or(outside, f64x2.gt(f64x2.abs(get(im, at)), reach));
  }
  return v128.any_true(outside);
}

/** im becomes factor times the argument of re + i im, and re is spent. */
export function argument(bytes: i32, re: usize, im: usize, factor: f64): void {
  // Adding the modulus to re halves the angle. Three halvings leave no angle wide.
  for (let halvings = 0; halvings < 3 && isWide(bytes, re, im); halvings++) {
    factor *= 2;
    for (let at = 0; at < bytes; at += PAIR) {
      increase(re, at, f64x2.sqrt(norm(get(re, at), get(im, at))));
    }
  }
  // Multiplying by 1 -+ i / 2 turns a point by atan(1 / 2) towards the axis.
  for (let at = 0; at < bytes; at += PAIR) {
    const x = get(re, at);
    const y = get(im, at);
    const half = v128.or(v128.and(y, all(-0.0)), all(0.5));
    const turn = v128.and(half, f64x2.gt(f64x2.abs(y), mul(x, all(SMALL_TANGENT))));
    set(REDUCED, at, div(sub(y, mul(turn, x)), add(x, mul(turn, y))));
    set(re, at, mul(turn, all(2 * ATAN_OF_HALF)));
  }
  for (let at = 0; at < bytes; at += PAIR) {
    const tangent = get(REDUCED, at);
    const angle = add(tangent, mul(tangent, series(ATAN_TABLE, mul(tangent, tangent))));
    set(im, at, mul(all(factor), add(get(re, at), angle)));
  }
}
