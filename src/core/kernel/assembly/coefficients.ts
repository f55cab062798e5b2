// A payoff's harmonics from the cosine transform, with the very bits that series/series.ts gives.

import { get, PAIR, set } from "./column";
import { add, all, div, mul, sub } from "./vector";

/**
 * Turns the transform at `cosines` into `count` cosines and as many sines, which are 0 beyond
 * `terms`. Gives what multiplies exp(-x) in a put's sum.
 */
export function fillHarmonics(
  cosines: usize,
  count: i32,
  terms: i32,
  width: f64,
  isPut: bool,
): f64 {
  const sines = cosines + 8 * count;
  const step = all(Math.PI / width);
  const scale = all(2 / width);
  for (let j = terms; j < count; j++) store<f64>(cosines + 8 * j, 0);
  let index = add(f64x2(-1, 0), all(f64(count)));
  let level = all(0);
  // Small terms first, which keeps the rounding of `level` within that of the harmonics.
  for (let at = 8 * count - PAIR; at >= 0; at -= PAIR) {
    const u = mul(index, step);
    const sine = div(mul(scale, get(cosines, at)), isPut ? mul(u, add(all(1), mul(u, u))) : u);
    const cosine = isPut ? f64x2.neg(mul(u, sine)) : all(0);
    set(sines, at, sine);
    set(cosines, at, cosine);
    level = sub(level, cosine);
    index = sub(index, all(2));
  }
  return f64x2.extract_lane(level, 0) + f64x2.extract_lane(level, 1);
}
