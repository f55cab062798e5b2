// The loops of paths/matrix.ts, which defines them. The size is a multiple of 4.

import { add, all, mul } from "../vector";
import { PAIR, turn } from "./pair";

/** product = first second, four columns at a time. */
export function multiplyMatrices(first: i32, second: i32, product: i32, size: i32): void {
  const stride = size * PAIR;
  for (let row: i32 = 0; row < size * stride; row += stride) {
    for (let column: i32 = 0; column < stride; column += 4 * PAIR) {
      // What the real parts of the row give, and what its imaginary parts give but for a factor i.
      let aRe = all(0);
      let aIm = all(0);
      let bRe = all(0);
      let bIm = all(0);
      let cRe = all(0);
      let cIm = all(0);
      let dRe = all(0);
      let dIm = all(0);
      let right = second + column;
      for (let left = first + row; left < first + row + stride; left += PAIR, right += stride) {
        const re = v128.load64_splat(left);
        const im = v128.load64_splat(left, 8);
        let entry = v128.load(right);
        aRe = add(aRe, mul(re, entry));
        aIm = add(aIm, mul(im, entry));
        entry = v128.load(right, 16);
        bRe = add(bRe, mul(re, entry));
        bIm = add(bIm, mul(im, entry));
        entry = v128.load(right, 32);
        cRe = add(cRe, mul(re, entry));
        cIm = add(cIm, mul(im, entry));
        entry = v128.load(right, 48);
        dRe = add(dRe, mul(re, entry));
        dIm = add(dIm, mul(im, entry));
      }
      const at = product + row + column;
      v128.store(at, add(aRe, turn(aIm)));
      v128.store(at, add(bRe, turn(bIm)), 16);
      v128.store(at, add(cRe, turn(cIm)), 32);
      v128.store(at, add(dRe, turn(dIm)), 48);
    }
  }
}

/**
 * Applies each of `count` matrices to its column of real values, four rows at a time. `values` and
 * `results` have `length` entries to a row. `column` is room for one column.
 */
export function applyMatrices(
  matrices: i32,
  count: i32,
  size: i32,
  values: i32,
  results: i32,
  length: i32,
  column: i32,
): void {
  const stride = size * PAIR;
  for (let index: i32 = 0; index < count; index++) {
    for (let row: i32 = 0; row < size; row++) {
      v128.store(column + row * PAIR, v128.load64_splat(values + 8 * (row * length + index)));
    }
    for (let row: i32 = 0; row < size; row += 4, matrices += 4 * stride) {
      let a = all(0);
      let b = all(0);
      let c = all(0);
      let d = all(0);
      for (let at: i32 = 0; at < stride; at += PAIR) {
        const value = v128.load(column + at);
        a = add(a, mul(value, v128.load(matrices + at)));
        b = add(b, mul(value, v128.load(matrices + at + stride)));
        c = add(c, mul(value, v128.load(matrices + at + 2 * stride)));
        d = add(d, mul(value, v128.load(matrices + at + 3 * stride)));
      }
      const result = results + (row * length + index) * PAIR;
      v128.store(result, a);
      v128.store(result + length * PAIR, b);
      v128.store(result + 2 * length * PAIR, c);
      v128.store(result + 3 * length * PAIR, d);
    }
  }
}
