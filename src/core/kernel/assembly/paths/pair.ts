// One complex number in a vector: its real part, and then its imaginary part.

import { add, mul } from "../vector";

export const PAIR: i32 = 16;

export function swap(z: v128): v128 {
  return v128.shuffle<f64>(z, z, 1, 0);
}

export function conjugate(z: v128): v128 {
  return v128.xor(z, f64x2(0, -0.0));
}

/** i z */
export function turn(z: v128): v128 {
  return v128.xor(swap(z), f64x2(-0.0, 0));
}

/** z times the number at an address. */
export function times(z: v128, at: i32): v128 {
  return add(mul(z, v128.load64_splat(at)), mul(turn(z), v128.load64_splat(at, 8)));
}
