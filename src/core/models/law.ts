import type { KernelPart } from "../kernel/kernel";
import { POLYNOMIAL } from "../kernel/parts";
import { Complex } from "../numerics/complex";
import { add, zeros } from "../numerics/powerSeries";
import {
  type Ceiling,
  type Piece,
  polynomialCeiling,
  rogersCeiling,
  sumOfCeilings,
} from "./ceiling";

/** The distribution of Y = log(S_T / F) at one maturity. E[exp(Y)] = 1. */
export interface Law {
  /** k(z) = log E[exp(zY)], continued off the real axis. phi(u) = exp(k(iu)). */
  exponent(z: Complex): Complex;
  /** k(s) for real s, and infinity outside the strip where that moment exists. */
  realExponent(s: number): number;
  /** log env(u): env is non-increasing for u >= 0 and at least abs(phi). */
  logEnvelope(frequency: number): number;
  /** A bound on k along a piece of a path, which covers every peak of abs(phi) there. */
  ceiling(piece: Piece): Ceiling;
  /** Exact cumulants, indexed by order from 0 to `order`, which is at least 2. */
  cumulants(order: number): number[];
  /** About the variance: abs(k(iu)) <= spread u (u + 1) / 2 + cancellation(u). 0 if Y = 0. */
  readonly spread: number;
  /** The size of the terms that cancel inside k where abs(z) = radius. It scales rounding. */
  cancellation(radius: number): number;
  /** Present where the law is a Poisson mixture of simpler ones. */
  readonly normalJumps?: NormalJumps;
  /** k as a sum of terms that the SIMD kernel knows. Optional: `exponent` is the definition. */
  readonly parts?: readonly KernelPart[];
}

export interface NormalJumps {
  /** The law without the jumps. */
  readonly base: Law;
  /** lambda T */
  readonly count: number;
  readonly mean: number;
  readonly deviation: number;
}

/** Whether Y = 0 surely. A spread that merely underflowed leaves its trace in k. */
export function isCertain(law: Law): boolean {
  return law.spread === 0 && law.realExponent(0.5) === 0;
}

/** E[Y], by which the paper's centred log return X differs from Y. */
export function meanOf(law: Law): number {
  return law.cumulants(2)[1];
}

/** A normal law: k(z) = variance z (z - 1) / 2. */
export function brownianLaw(variance: number): Law {
  const half = variance / 2;
  return {
    exponent: (z) => z.times(z.scale(half, -half)),
    realExponent: (s) => half * s * (s - 1),
    logEnvelope: (frequency) => -half * frequency * frequency,
    ceiling: (piece) => polynomialCeiling(-half, half, piece),
    cumulants: (order) => [0, -half, variance, ...zeros(order - 2)],
    spread: variance,
    cancellation: () => 0,
    parts: [[POLYNOMIAL, -half, half]],
  };
}

/** The law of a sum of independent parts. */
export function sumOfLaws(first: Law, second: Law): Law {
  return {
    exponent: (z) => first.exponent(z).plus(second.exponent(z)),
    realExponent: (s) => first.realExponent(s) + second.realExponent(s),
    logEnvelope: (frequency) => first.logEnvelope(frequency) + second.logEnvelope(frequency),
    ceiling: (piece) => sumOfCeilings(first.ceiling(piece), second.ceiling(piece)),
    cumulants: (order) => add(first.cumulants(order), second.cumulants(order)),
    spread: first.spread + second.spread,
    cancellation: (radius) => first.cancellation(radius) + second.cancellation(radius),
    parts: first.parts && second.parts && [...first.parts, ...second.parts],
  };
}

/** The sum of a Levy process's jumps up to one maturity, before the martingale correction. */
export interface Jumps {
  /** J(z), its log moment generating function. */
  exponent(z: Complex): Complex;
  /** J's derivative of this order, 1 or more, at 0. */
  cumulant(order: number): number;
  /** The open interval of real s where J is finite. */
  readonly strip: readonly [number, number];
  /** Bounds for J, unless the jump sizes are a mixture of exponentials, which needs none. */
  readonly bounds?: Pick<Law, "logEnvelope" | "ceiling">;
  /** Terms of this size times abs(z) cancel inside J. */
  readonly hiddenDrift?: number;
  /** J as a sum of terms that the SIMD kernel knows. */
  readonly parts?: readonly KernelPart[];
}

const TINY_STEP = 1e-30;

/** k(z) = J(z) - z J(1). */
export function jumpLaw(jumps: Jumps): Law {
  // A step off the axis also gives J'(1), by which rounding grows when 1 is near the strip's end.
  const atOne = jumps.exponent(new Complex(1, TINY_STEP));
  const correction = atOne.re;
  const drift =
    Math.abs(correction) +
    Math.abs(atOne.im / TINY_STEP) +
    Math.abs(jumps.cumulant(1)) +
    (jumps.hiddenDrift ?? 0);
  const [lower, upper] = jumps.strip;
  const { bounds } = jumps;
  const exponent = (z: Complex): Complex => jumps.exponent(z).minus(z.scale(correction));
  const realExponent = (s: number): number =>
    s > lower && s < upper ? jumps.exponent(new Complex(s, 0)).re - s * correction : Infinity;
  return {
    exponent,
    realExponent,
    logEnvelope:
      bounds?.logEnvelope ?? ((frequency) => jumps.exponent(new Complex(0, frequency)).re),
    ceiling: bounds
      ? (piece) => sumOfCeilings(bounds.ceiling(piece), polynomialCeiling(-correction, 0, piece))
      : rogersCeiling(exponent, realExponent),
    cumulants(order) {
      const cumulants = [0, jumps.cumulant(1) - correction];
      for (let next = 2; next <= order; next++) cumulants.push(jumps.cumulant(next));
      return cumulants;
    },
    spread: jumps.cumulant(2),
    cancellation: (radius) => drift * radius,
    parts: jumps.parts && [...jumps.parts, [POLYNOMIAL, -correction, 0]],
  };
}
