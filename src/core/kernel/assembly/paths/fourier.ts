// The loops of paths/fourier.ts, which defines them and builds their tables.

import { add, mul, sub } from "../vector";
import { conjugate, PAIR, times, turn } from "./pair";

/**
 * Stockham's FFT of `count` numbers, in radix 4. It moves them back and forth between `from` and
 * `to`, and gives the one where they end. The k-th root of unity is `rootStep` bytes after the last.
 */
function transform(from: i32, to: i32, count: i32, roots: i32, rootStep: i32): i32 {
  const quarter = (count * PAIR) >> 2;
  let stride = PAIR;
  for (; stride <= quarter; stride <<= 2, rootStep <<= 2) {
    let write = to;
    for (let read = from, root: i32 = 0; read < from + quarter; root += rootStep) {
      for (const end = read + stride; read < end; read += PAIR, write += PAIR) {
        const a = v128.load(read);
        const b = v128.load(read + quarter);
        const c = v128.load(read + 2 * quarter);
        const d = v128.load(read + 3 * quarter);
        const evenSum = add(a, c);
        const evenGap = sub(a, c);
        const oddSum = add(b, d);
        const oddGap = turn(sub(b, d));
        v128.store(write, add(evenSum, oddSum));
        v128.store(write + stride, times(sub(evenGap, oddGap), roots + root));
        v128.store(write + 2 * stride, times(sub(evenSum, oddSum), roots + 2 * root));
        v128.store(write + 3 * stride, times(add(evenGap, oddGap), roots + 3 * root));
      }
      write += 3 * stride;
    }
    const filled = to;
    to = from;
    from = filled;
  }
  // An odd power of two leaves one level of radix 2.
  for (let at = from; stride === 2 * quarter && at < from + stride; at += PAIR) {
    const a = v128.load(at);
    const b = v128.load(at + stride);
    v128.store(at, add(a, b));
    v128.store(at + stride, sub(a, b));
  }
  return from;
}

/** Samples the 2N pairs at `series`, using `spare`. Gives the one of the two that holds the samples. */
export function sampleSeries(series: i32, spare: i32, terms: i32, table: i32, roots: i32): i32 {
  const end = 2 * terms * PAIR;
  v128.store(spare, v128.load64_splat(series));
  for (let at = PAIR; at < end; at += PAIR) {
    const own = times(conjugate(v128.load(series + at)), table + 2 * at + PAIR);
    const mirrored = times(v128.load(series + end - at), table + 2 * (end - at));
    v128.store(spare + at, add(own, mirrored));
  }
  return transform(spare, series, 2 * terms, roots, PAIR);
}

/** Adds to `sum` the first N cosine coefficients of a product of samples, which it overwrites. */
export function projectProduct(
  first: i32,
  second: i32,
  spare: i32,
  sum: i32,
  terms: i32,
  table: i32,
  roots: i32,
): void {
  const end = 2 * terms * PAIR;
  for (let at: i32 = 0; at < end; at += 2 * PAIR) {
    const back = end - at - 2 * PAIR;
    const rising = v128.shuffle<f64>(
      mul(v128.load(first + at), v128.load(second + at)),
      mul(v128.load(first + at, 16), v128.load(second + at, 16)),
      0,
      2,
    );
    const falling = v128.shuffle<f64>(
      mul(v128.load(first + back), v128.load(second + back)),
      mul(v128.load(first + back, 16), v128.load(second + back, 16)),
      3,
      1,
    );
    v128.store(spare + (at >> 1), add(rising, falling));
  }
  const output = transform(spare, first, terms, roots, 2 * PAIR);
  for (let index: i32 = 0; index < terms; index++) {
    const own = mul(v128.load(output + index * PAIR), v128.load(table + 2 * index * PAIR));
    const mirror = output + ((terms - index) & (terms - 1)) * PAIR;
    const both = add(own, mul(v128.load(mirror), v128.load(table + 2 * index * PAIR, 16)));
    const at = sum + 8 * index;
    store<f64>(at, load<f64>(at) + f64x2.extract_lane(both, 0) + f64x2.extract_lane(both, 1));
  }
}
