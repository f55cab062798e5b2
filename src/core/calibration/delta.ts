import erfcx from "@stdlib/math-base-special-erfcx";
import { checkPositive } from "../checks";
import { Expiry } from "../market/expiry";
import type { Market } from "../market/market";
import { Refusal, show } from "../refusal";

// The conventions of Reiswich and Wystup, "A guide to FX options quoting conventions" (2010).
// With d = log(K / F), s = sigma sqrt(T) and w = 1 for a call or -1 for a put, the forward delta is
// w N(w (s / 2 - d / s)), or w exp(d) N(-w (s / 2 + d / s)) if premium-adjusted. A spot delta is
// exp(-qT) times that.

export interface DeltaConvention {
  readonly basis: "spot" | "forward";
  readonly premiumAdjusted: boolean;
}

/** No delta that a double can tell from 0 or 1 is further out, in standard deviations. */
const FARTHEST = 40;

function logNormal(x: number): number {
  if (x > 0) return Math.log1p(-Math.exp(logNormal(-x)));
  return Math.log(erfcx(-x / Math.SQRT2) / 2) - (x * x) / 2;
}

/** Where a condition that holds at `low` stops holding, to the last bit. */
function bisect(holds: (x: number) => boolean, low: number, high: number): number {
  for (let step = 0; step < 80; step++) {
    const middle = (low + high) / 2;
    if (holds(middle)) low = middle;
    else high = middle;
  }
  return low;
}

function deviationOf(volatility: number, maturity: number): number {
  checkPositive("A quote's vol", volatility);
  checkPositive("A quote's T", maturity);
  return volatility * Math.sqrt(maturity);
}

/** The strike whose delta this is: a call's above 0, a put's below. */
export function strikeFromDelta(
  delta: number,
  volatility: number,
  market: Market,
  maturity: number,
  { basis, premiumAdjusted }: DeltaConvention,
): number {
  const deviation = deviationOf(volatility, maturity);
  const { forward, discount, escrowedSpot } = new Expiry(market, maturity);
  const scale = basis === "spot" ? (discount * forward) / escrowedSpot : 1;
  const sign = Math.sign(delta);
  const logDelta = (logStrike: number): number =>
    premiumAdjusted
      ? logStrike + logNormal(-sign * (deviation / 2 + logStrike / deviation))
      : logNormal(sign * (deviation / 2 - logStrike / deviation));

  const reach = deviation * (FARTHEST + deviation);
  let low = -reach;
  if (premiumAdjusted && sign > 0) {
    // That delta rises and then falls with the strike. The market means the falling side.
    const isRising = (logStrike: number): boolean => {
      const x = -deviation / 2 - logStrike / deviation;
      return Math.log(deviation * Math.sqrt(2 * Math.PI)) + logNormal(x) > (-x * x) / 2;
    };
    low = bisect(isRising, low, reach);
  }
  const wanted = Math.log(Math.abs(delta) / scale);
  const highest = logDelta(sign > 0 ? low : reach);
  if (!(wanted < highest && wanted > -Infinity)) {
    throw new Refusal(
      `No strike has a delta of ${show(delta, 6)} at T = ${show(maturity, 6)} and a vol of ${show(volatility, 6)}: in this convention its size is above 0 and below ${show(scale * Math.exp(highest), 4)}. Check the option delta.`,
    );
  }
  return forward * Math.exp(bisect((at) => sign * (logDelta(at) - wanted) > 0, low, reach));
}

/** The strike at which a straddle has no delta. */
export function deltaNeutralStrike(
  volatility: number,
  market: Market,
  maturity: number,
  { premiumAdjusted }: DeltaConvention,
): number {
  const half = deviationOf(volatility, maturity) ** 2 / 2;
  return new Expiry(market, maturity).forward * Math.exp(premiumAdjusted ? -half : half);
}
