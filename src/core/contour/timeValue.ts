import type { LogStrike } from "../market/expiry";
import type { Law } from "../models/law";
import { roughMinimum } from "../numerics/minimize";
import { type Estimate, integrate } from "./integral";
import { contourPrice, PAYOFF_WEIGHTS } from "./price";

/** The out-of-the-money option, undiscounted and per unit of its strike. */
export interface TimeValue {
  readonly logValue: number;
  readonly relativeError: number;
}

const SADDLE_SECTIONS = 16;
/** In units of the integrand's peak times its width. */
const WING_ACCURACY = { target: 1e-11, limit: 1e-7 };
/** Where the saddle's integral is this good, the one between the poles is not tried. */
const GOOD_ENOUGH = 1e-8;
const CENTRAL_TOLERANCE = 1e-13;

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
function bySaddle(law: Law, locus: LogStrike): TimeValue | undefined {
  const { logStrike } = locus;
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
  const logUnit = least + Math.log(radius);
  const crossing = { centre: beyondPole(at - radius), radius, logUnit };
  const integral = integrate(
    { law, ...locus, weight: PAYOFF_WEIGHTS.put, crossing },
    WING_ACCURACY,
  );
  return integral && positive(integral.value, integral.error, logUnit);
}

/** The time value to the best relative precision that a contour integral gives. */
export function timeValueByContour(law: Law, locus: LogStrike): TimeValue | undefined {
  const wing = bySaddle(law, locus);
  if (wing && wing.relativeError <= GOOD_ENOUGH) return wing;
  const put = contourPrice(law, "put", locus, CENTRAL_TOLERANCE);
  const central = put && timeValueOf(put, locus.logStrike);
  return !wing || (central && central.relativeError < wing.relativeError) ? central : wing;
}
