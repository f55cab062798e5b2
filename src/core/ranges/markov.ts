import type { Law } from "../models/law";
import { centralMomentsOf } from "../models/moments";
import type { Truncation } from "./range";

/** Below this a moment has lost digits to underflow. */
const SMALLEST_MOMENT = 1e-290;

/**
 * The half-width L of Junike and Pankrashkin (2022), corollary "COS method, Markov range".
 *
 * @param moment mu_n, the central moment of even order n
 * @param variance mu_2, which is sigma^2 there
 * @param tolerance eps / K
 */
export function markovHalfWidth(
  moment: number,
  order: number,
  variance: number,
  tolerance: number,
): number {
  const sigma = Math.sqrt(variance);
  const M = (2 * moment) ** (1 / order) / tolerance ** (1 / order);
  const scale = -sigma / (2 * Math.SQRT2);
  const common = Math.log((Math.SQRT2 * sigma) / (72 * M)) + 2 * Math.log(tolerance);
  const shape = (sigma / M) ** 2 + (2 * Math.SQRT2 * sigma) / M + 4;
  return Math.max(
    M,
    scale * (common + Math.log(12 / (Math.PI ** 2 * shape))),
    scale * (common + Math.LN2),
  );
}

/** E[Y] +- L. Markov's inequality leaves at most mu_n / L^n <= tolerance / 2 outside it. */
export function markovRange(
  law: Pick<Law, "cumulants">,
  order: number,
  tolerance: number,
): Truncation {
  const cumulants = law.cumulants(order);
  const moment = centralMomentsOf(cumulants)[order];
  const half =
    moment > SMALLEST_MOMENT ? markovHalfWidth(moment, order, cumulants[2], tolerance) : NaN;
  return {
    lower: cumulants[1] - half,
    upper: cumulants[1] + half,
    halfWidth: half,
    tailBound: (moment ** (1 / order) / half) ** order,
  };
}
