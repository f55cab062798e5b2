// The sum over j >= 1 of c_j cos(jt) + s_j sin(jt), in groups of 16 terms. Within a group the terms
// j = J + m and J - m share cos(mt) and sin(mt), which halves the work of Horner's rule:
//
//     P = sum of (c+ + c-) cos(mt) + (s+ - s-) sin(mt),   m = 1/2, 3/2, ..., 15/2
//     Q = sum of (s+ + s-) cos(mt) + (c- - c+) sin(mt)
//
// and the group adds P cos(Jt) + Q sin(Jt), with J = 17/2, 49/2, ...

import { cosineNearZero, sineNearZero } from "./elementary";
import { add, all, mul, productIm, productRe, sub } from "./vector";

/** The four sums and differences for two values of m, and for all eight. */
const QUARTER_BYTES = 64;
const GROUP_BYTES = 256;

function swapped(pair: v128): v128 {
  return v128.shuffle<f64>(pair, pair, 1, 0);
}

/** Writes the sums and differences. `cosines` holds all c_j and then all s_j, a multiple of 16. */
export function foldHarmonics(output: usize, cosines: usize, count: i32): void {
  const sines = usize(8 * count);
  for (let middle = cosines + 64; middle < cosines + sines; middle += 128) {
    for (let offset: usize = 0; offset < 64; offset += 16) {
      const cosAbove = v128.load(middle + offset);
      const sinAbove = v128.load(middle + offset + sines);
      const cosBelow = swapped(v128.load(middle - offset - 16));
      const sinBelow = swapped(v128.load(middle - offset - 16 + sines));
      v128.store(output, add(cosAbove, cosBelow));
      v128.store(output, sub(sinAbove, sinBelow), 16);
      v128.store(output, add(sinAbove, sinBelow), 32);
      v128.store(output, sub(cosBelow, cosAbove), 48);
      output += QUARTER_BYTES;
    }
  }
}

function dot(first: v128, second: v128, cos: v128, sin: v128): v128 {
  return add(mul(first, cos), mul(second, sin));
}

/** The sum of folded harmonics at t = angle, from -pi to pi. */
export function sumHarmonics(folded: usize, count: i32, angle: f64): f64 {
  // exp(it / 2), and its powers 2, 4, 8, 16 and 32.
  const cos1 = cosineNearZero(all(angle / 2));
  const sin1 = sineNearZero(all(angle / 2));
  const cos2 = productRe(cos1, sin1, cos1, sin1);
  const sin2 = mul(add(cos1, cos1), sin1);
  const cos4 = productRe(cos2, sin2, cos2, sin2);
  const sin4 = mul(add(cos2, cos2), sin2);
  const cos8 = productRe(cos4, sin4, cos4, sin4);
  const sin8 = mul(add(cos4, cos4), sin4);
  const cos16 = productRe(cos8, sin8, cos8, sin8);
  const sin16 = mul(add(cos8, cos8), sin8);
  const cos32 = productRe(cos16, sin16, cos16, sin16);
  const sin32 = mul(add(cos16, cos16), sin16);
  // Its odd powers, two to a vector.
  const cosA = v128.shuffle<f64>(cos1, productRe(cos1, sin1, cos2, sin2), 0, 2);
  const sinA = v128.shuffle<f64>(sin1, productIm(cos1, sin1, cos2, sin2), 0, 2);
  const cosB = productRe(cosA, sinA, cos4, sin4);
  const sinB = productIm(cosA, sinA, cos4, sin4);
  const cosC = productRe(cosA, sinA, cos8, sin8);
  const sinC = productIm(cosA, sinA, cos8, sin8);
  const cosD = productRe(cosB, sinB, cos8, sin8);
  const sinD = productIm(cosB, sinB, cos8, sin8);

  // Horner's rule on P + iQ, in exp(-16it).
  let re = all(0);
  let im = all(0);
  for (let at = folded + usize(16 * count); at > folded;) {
    at -= GROUP_BYTES;
    const p = add(
      add(
        dot(v128.load(at, 0), v128.load(at, 16), cosA, sinA),
        dot(v128.load(at, 64), v128.load(at, 80), cosB, sinB),
      ),
      add(
        dot(v128.load(at, 128), v128.load(at, 144), cosC, sinC),
        dot(v128.load(at, 192), v128.load(at, 208), cosD, sinD),
      ),
    );
    const q = add(
      add(
        dot(v128.load(at, 32), v128.load(at, 48), cosA, sinA),
        dot(v128.load(at, 96), v128.load(at, 112), cosB, sinB),
      ),
      add(
        dot(v128.load(at, 160), v128.load(at, 176), cosC, sinC),
        dot(v128.load(at, 224), v128.load(at, 240), cosD, sinD),
      ),
    );
    const next = add(add(mul(re, cos32), mul(im, sin32)), p);
    im = add(sub(mul(im, cos32), mul(re, sin32)), q);
    re = next;
  }
  const lanes = add(
    mul(re, productRe(cos16, sin16, cos1, sin1)),
    mul(im, productIm(cos16, sin16, cos1, sin1)),
  );
  return f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1);
}
