import { add, all, div, mul, sub } from "../vector";
import { PAIR, swap } from "./pair";

/**
 * Adds an edge's primitives to the 2N pairs of `mask` and the N numbers of `paid`, and those of the
 * range's ends in the same pass. paths/fourier.ts defines this.
 */
export function addEdge(
  mask: i32,
  paid: i32,
  terms: i32,
  frequency: f64,
  cos: f64,
  sin: f64,
  sign: f64,
  cash: f64,
  shares: f64,
  heldAtLower: f64,
  sharesAtLower: f64,
  heldAtUpper: f64,
  sharesAtUpper: f64,
): void {
  let power = f64x2(sign * cos, sign * sin);
  let parity = -1.0;
  let count = 1.0;
  for (let index = 1; index < 2 * terms; index++, count++, parity = -parity) {
    const u = count * frequency;
    const inverses = div(f64x2(1 / Math.PI, (2 * frequency) / Math.PI), f64x2(count, 1 + u * u));
    const harmonic = f64x2.extract_lane(inverses, 0);
    const change = mul(
      sub(f64x2(0, parity * heldAtUpper - heldAtLower), swap(power)),
      all(harmonic),
    );
    v128.store(mask + index * PAIR, add(v128.load(mask + index * PAIR), change));
    if (index < terms) {
      const sine = f64x2.extract_lane(power, 1);
      const stock = shares * (f64x2.extract_lane(power, 0) + u * sine);
      const damped =
        (stock + parity * sharesAtUpper - sharesAtLower) * f64x2.extract_lane(inverses, 1);
      store<f64>(
        paid + 8 * index,
        load<f64>(paid + 8 * index) + 2 * cash * sine * harmonic + damped,
      );
    }
    power = add(mul(power, all(cos)), mul(swap(power), f64x2(-sin, sin)));
  }
}
