import { activeKernel } from "../kernel/kernel";
import type { Law } from "../models/law";
import { Complex } from "../numerics/complex";
import { Scratch } from "../numerics/scratch";

/** The kernel sums this many harmonics at a time. */
const GROUP = 16;

const transforms = new Scratch();

/**
 * The length of an array for the sum over j >= 1 of c_j cos(jt) + s_j sin(jt). c_j is at index
 * j - 1, s_j half the length further on, and the rest is 0.
 */
export function harmonicsLength(terms: number): number {
  return 2 * GROUP * Math.ceil(terms / GROUP);
}

/** The sum at t = angle, from -pi to pi: the real part of one Horner pass in exp(-it). */
export function sumHarmonics(coefficients: ArrayLike<number>, angle: number): number {
  const kernel = activeKernel();
  if (kernel) return kernel.sumHarmonics(coefficients, angle);
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  const half = coefficients.length / 2;
  let re = 0;
  let im = 0;
  for (let index = half - 1; index >= 0; index--) {
    const next = re * cos + im * sin + coefficients[index];
    im = im * cos - re * sin + coefficients[half + index];
    re = next;
  }
  return re * cos + im * sin;
}

/** Re k(iu) at u = j step, at index j - 1, and Im k half the length further on. Soon reused. */
export function exponents(law: Law, step: number, terms: number): Float64Array {
  const kernel = activeKernel();
  if (kernel && law.parts) return kernel.exponents(law.parts, step, terms);
  const values = transforms.take(2 * terms);
  for (let j = 1; j <= terms; j++) {
    const { re, im } = law.exponent(new Complex(0, j * step));
    values[j - 1] = re;
    values[terms + j - 1] = im;
  }
  return values;
}

/** exp of an even number of complex values, with the real parts first. Soon reused. */
export function exponentials(values: Float64Array): Float64Array {
  const kernel = activeKernel();
  if (kernel) return kernel.exponentials(values);
  const results = transforms.take(values.length);
  for (let at = 0, count = values.length / 2; at < count; at++) {
    const { re, im } = new Complex(values[at], values[count + at]).exp();
    results[at] = re;
    results[count + at] = im;
  }
  return results;
}

/** Re(phi(u) exp(-iu lower)), the cosine transform of the density from `lower`. */
export function cosineTransformAt(law: Law, lower: number, frequency: number): number {
  const exponent = law.exponent(new Complex(0, frequency));
  return Math.exp(exponent.re) * Math.cos(exponent.im - frequency * lower);
}

/** The transform at u = j step, at index j - 1. The array may be longer, and is soon reused. */
export function cosineTransform(
  law: Law,
  lower: number,
  step: number,
  terms: number,
): Float64Array {
  const kernel = activeKernel();
  if (kernel && law.parts) return kernel.cosineTransform(law.parts, lower, step, terms);
  const transform = transforms.take(terms);
  for (let j = 1; j <= terms; j++) transform[j - 1] = cosineTransformAt(law, lower, j * step);
  return transform;
}

/**
 * The transform's first-order change from `law` to each of `nudged`: it gains the factor dk. Each
 * takes an equal part of the array, which is soon reused.
 */
export function transformChanges(
  law: Law,
  nudged: readonly Law[],
  lower: number,
  step: number,
  terms: number,
): Float64Array {
  const kernel = activeKernel();
  const parts = [law, ...nudged].map((each) => each.parts);
  if (kernel && parts.every((each) => each !== undefined)) {
    return kernel.transformChanges(parts, lower, step, terms);
  }
  const changes = transforms.take(terms * nudged.length);
  for (let j = 1; j <= terms; j++) {
    const z = new Complex(0, j * step);
    const k = law.exponent(z);
    const phi = k.minus(z.scale(lower)).exp();
    nudged.forEach(
      (each, at) => (changes[at * terms + j - 1] = phi.times(each.exponent(z).minus(k)).re),
    );
  }
  return changes;
}
