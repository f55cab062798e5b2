import { peakOf } from "../models/ceiling";
import type { ParameterFactor } from "../models/differences";
import type { Law } from "../models/law";
import { Complex } from "../numerics/complex";
import type { Payoff } from "../option";
import { HIGHEST_FREQUENCY, integralOfPower } from "./terms";

/**
 * g(z) in the integral of exp(k(z) - zd) g(z) dz / (2 pi i): `scale`, times z - zero for each zero,
 * over z - pole for each pole, times `factor`.
 */
export interface Weight {
  readonly scale: number;
  readonly zeros: readonly number[];
  readonly poles: readonly number[];
  readonly factor?: ParameterFactor;
}

/** Each payoff is 1 plus the integral with this weight (Carr and Madan 1999, Lewis 2001). */
export const PAYOFF_WEIGHTS: Record<Payoff, Weight> = {
  put: { scale: 1, zeros: [], poles: [0, 1] },
  digital: { scale: -1, zeros: [], poles: [0] },
};

/** The weight times z - root. */
export function withRoot(weight: Weight, root: number): Weight {
  return weight.poles.includes(root)
    ? { ...weight, poles: weight.poles.filter((pole) => pole !== root) }
    : { ...weight, zeros: [...weight.zeros, root] };
}

/** The weight without its `factor`. */
export function rationalPart({ scale, zeros, poles }: Weight, z: Complex): Complex {
  let re = scale;
  let im = 0;
  for (let at = 0; at < zeros.length + poles.length; at++) {
    // Dividing by z - pole is multiplying by its conjugate, over its norm.
    const isPole = at >= zeros.length;
    const across = z.re - (isPole ? poles[at - zeros.length] : zeros[at]);
    const up = isPole ? -z.im : z.im;
    const inverse = isPole ? 1 / (across * across + up * up) : 1;
    const next = (re * across - im * up) * inverse;
    im = (re * up + im * across) * inverse;
    re = next;
  }
  return new Complex(re, im);
}

/** The power of abs(z) with which `weightBound` grows. */
export function degreeOf({ zeros, poles, factor }: Weight): number {
  return zeros.length - poles.length + 2 * (factor?.order ?? 0);
}

/**
 * A bound on abs(g) in the rectangle with these opposite corners.
 *
 * @param growth that of a `Ceiling`, for the law and the laws of `factor`
 */
export function weightBound(
  weight: Weight,
  first: Complex,
  second: Complex,
  growth: number,
): number {
  const { zeros, poles, factor } = weight;
  const left = Math.min(first.re, second.re);
  const right = Math.max(first.re, second.re);
  const low = Math.min(first.im, second.im);
  const radius = Math.max(-left, right) + Math.max(first.im, second.im);
  let bound = Math.abs(weight.scale);
  for (let at = 0; at < zeros.length; at++) bound *= radius + Math.abs(zeros[at]);
  for (let at = 0; at < poles.length; at++) {
    bound /= Math.max(low, left - poles[at], poles[at] - right);
  }
  return factor ? bound * factor.bound(growth * (1 + radius) * (1 + radius)) : bound;
}

/** C such that abs(g(x + iy)) <= C (y / Im z)^degree straight above z. */
export function weightBoundAbove(weight: Weight, z: Complex, growth: number): number {
  // A rectangle that spans the poles counts only Im z as their distance.
  const across = Math.max(1, Math.abs(z.re));
  return weightBound(weight, new Complex(-across, z.im), new Complex(across, z.im), growth);
}

/** A vertical ray, and what is integrated along it. */
export interface Ray {
  readonly law: Law;
  readonly weight: Weight;
  readonly from: Complex;
  readonly origin: number;
  readonly growth: number;
  /** Subtracted from Re k. */
  readonly logUnit: number;
}

/**
 * A bound on the integral of abs(exp(k) g) up a ray, in ever longer blocks until the rest is
 * `negligible` or small beside them. Infinite as soon as it is above `limit`.
 */
export function boundAlongRay(ray: Ray, negligible: number, limit: number): number {
  const { law, weight, origin, growth, logUnit } = ray;
  const degree = degreeOf(weight);
  let sum = 0;
  for (let z = ray.from, ratio = 2; sum <= limit; ratio = Math.min(2 * ratio, 16)) {
    const piece = { from: z, to: z, origin, andAbove: true };
    const height = Math.exp(peakOf(law.ceiling(piece), piece, 0) - logUnit);
    const unit = height * weightBoundAbove(weight, z, growth) * z.im;
    const rest = unit * integralOfPower(degree, 1, Math.max(2, HIGHEST_FREQUENCY / z.im));
    if (!(rest > Math.max(negligible, sum)) || z.im > HIGHEST_FREQUENCY) return sum + rest;
    sum += unit * integralOfPower(degree, 1, ratio);
    z = new Complex(z.re, ratio * z.im);
  }
  return Infinity;
}
