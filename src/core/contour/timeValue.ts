import type { LogStrike } from "../market/expiry";
import type { Law } from "../models/law";
import type { Estimate } from "../numerics/estimate";
import { roughMinimum } from "../numerics/minimize";
import { PAYOFF_WEIGHTS, rationalPart } from "../series/weight";
import { integrate, NODE_BUDGET } from "./integral";
import type { Crossing } from "./path";
import { contourPrice } from "./price";
import { type Budget, quadratures } from "./quadrature";

/** The out-of-the-money option, undiscounted and per unit of its strike. */
export interface TimeValue {
  readonly logValue: number;
  readonly relativeError: number;
}

const SADDLE_SECTIONS = 16;
/** In units of the integrand's peak times its width. Under rare jumps the integral is far less. */
const WING_TARGETS = [1e-11, 1e-17];
const WING_LIMIT = 1e-7;
/** Where the saddle's integral is this good, the one between the poles is not tried. */
const GOOD_ENOUGH = 1e-8;
const CENTRAL_TOLERANCE = 1e-13;
/** So small that only rounding limits that integral. */
const CENTRAL_SHARE = 1e-4;
/** A Jacobian needs only a few digits. */
const CHANGE_TARGET = 1e-9;
const CHANGE_ACCURACY = 1e-4;

/** From the put per unit of its strike. Its relative error is infinite if it may be nothing. */
export function timeValueOf(put: Estimate, logStrike: number): TimeValue {
  return positive(put.value + Math.min(0, Math.expm1(-logStrike)), put.error, 0);
}

function positive(value: number, error: number, logUnit: number): TimeValue {
  return {
    logValue: Math.log(value) + logUnit,
    relativeError: value > error ? error / (value - error) : Infinity,
  };
}

/**
 * With the path moved past a pole the integral is the out-of-the-money option itself, and near
 * the saddle point nothing cancels, so it keeps its relative precision however small it is
 * (Lord and Kahl 2007).
 */
function saddleOf(law: Law, logStrike: number): Crossing | undefined {
  const beyondPole = (gap: number): number => (logStrike > 0 ? 1 + gap : -gap);
  const logPeak = (gap: number): number => {
    const z = beyondPole(gap);
    const value = law.realExponent(z) - z * logStrike - Math.log(gap * (gap + 1));
    return Number.isFinite(value) ? value : Infinity;
  };
  const { at, least } = roughMinimum(logPeak, 1 / Math.sqrt(law.spread), SADDLE_SECTIONS);
  if (least === Infinity) return undefined;
  // The minimum may be at the strip's end, so step back from it as far as costs little.
  let radius = at / 2;
  while (logPeak(at - radius) > least + 1) radius /= 2;
  return { centre: beyondPole(at - radius), radius, logUnit: least + Math.log(radius) };
}

/**
 * The time value to the best relative precision that a contour integral gives.
 *
 * @param budget limits the work, and says afterwards what it was
 */
export function timeValueByContour(
  law: Law,
  locus: LogStrike,
  budget?: Budget,
): TimeValue | undefined {
  const { logStrike, logStrikeError } = locus;
  const crossing = saddleOf(law, logStrike);
  const integrand = { law, logStrike, logStrikeError, weight: PAYOFF_WEIGHTS.put, crossing };
  let wing: TimeValue | undefined;
  for (const target of crossing ? WING_TARGETS : []) {
    const integral = integrate(integrand, { target, limit: WING_LIMIT, budget });
    if (!crossing || !integral) break;
    wing = positive(integral.value, integral.error, crossing.logUnit);
    // Near its upper bound, it is the distance from that bound that pins a volatility down.
    const shortfall = -Math.expm1(wing.logValue + Math.max(logStrike, 0));
    if (wing.relativeError <= GOOD_ENOUGH * shortfall) return wing;
  }
  const put = contourPrice(law, "put", locus, CENTRAL_TOLERANCE, budget, CENTRAL_SHARE);
  const central = put && timeValueOf(put, logStrike);
  return !wing || (central && central.relativeError < wing.relativeError) ? central : wing;
}

/**
 * The first-order change in the time value's logarithm from `law` to each of `nudged`, all from
 * one path through the saddle. Nothing is bounded.
 */
export function timeValueChanges(
  law: Law,
  nudged: readonly Law[],
  { logStrike, logStrikeError }: LogStrike,
  budget: Budget = { nodes: NODE_BUDGET },
): number[] | undefined {
  const crossing = saddleOf(law, logStrike);
  if (!crossing) return undefined;
  const weight = PAYOFF_WEIGHTS.put;
  const integrand = { law, logStrike, logStrikeError, weight, crossing };
  for (const { path, step, count } of quadratures(integrand, CHANGE_TARGET, budget)) {
    if (!(count * (1 + nudged.length) <= budget.nodes)) continue;
    budget.nodes -= count * (1 + nudged.length);
    const changes = nudged.map(() => 0);
    let value = 0;
    let size = 0;
    for (let index = 0; index <= count; index++) {
      const growth = Math.exp(index * step);
      const z = path.point(growth);
      const k = law.exponent(z);
      const scaled = rationalPart(weight, z)
        .times(path.velocity(growth))
        .scale(index ? 1 : 0.5);
      const term = k.plus(z.scale(-logStrike, -crossing.logUnit)).exp().times(scaled);
      value += term.im;
      size += term.abs();
      nudged.forEach((each, at) => (changes[at] += term.times(each.exponent(z).minus(k)).im));
    }
    const doubt = (Math.PI * CHANGE_TARGET) / step + Number.EPSILON * size;
    if (doubt < CHANGE_ACCURACY * value) return changes.map((change) => change / value);
  }
  return undefined;
}
