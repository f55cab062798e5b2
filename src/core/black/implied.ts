import { checkFinite, checkMaturity, checkPositive } from "../checks";
import type { TimeValue } from "../contour/timeValue";
import { Expiry } from "../market/expiry";
import { checkMarket, type Market } from "../market/market";
import { type OptionType, payoffOf } from "../option";
import { Refusal, show } from "../refusal";
import { invertBlack } from "./black";

/** A volatility less certain than this is withheld. */
export const PINNED_DOWN = 1e-6;

interface Volatility {
  readonly value: number;
  readonly error: number;
}

export function volatilityOf(
  { logValue, relativeError }: TimeValue,
  logStrike: number,
  maturity: number,
): Volatility | undefined {
  const point = relativeError < 0.1 ? invertBlack(logStrike, logValue) : undefined;
  const root = Math.sqrt(maturity);
  return (
    point && { value: point.deviation / root, error: (relativeError * point.sensitivity) / root }
  );
}

export function requireTimeLeft(maturity: number): void {
  if (maturity > 0) return;
  throw new Refusal("T is 0: at expiry every volatility gives the same price.", "unavailable");
}

/** The volatility at which Black's formula gives this price. */
export function impliedVolatility(
  type: OptionType,
  price: number,
  market: Market,
  strike: number,
  maturity: number,
): number {
  if (payoffOf(type) !== "put") {
    throw new Refusal(
      `type is ${type}, whose price can have two implied volatilities. Use put or call.`,
    );
  }
  checkFinite("price", price);
  checkMarket(market);
  checkPositive("K", strike);
  checkMaturity(maturity);
  const expiry = new Expiry(market, maturity);
  const unit = expiry.unit("put", strike);
  const { logStrike, logStrikeError } = expiry.locate(strike);
  // Near the money F - K would cancel, and the intrinsic value's rounding stays in the time value.
  const lower = unit * Math.max(0, Math.expm1(-logStrike) * (type === "call" ? 1 : -1));
  const upper = expiry.upperBound(type, strike);
  const ofIntrinsic = lower > 0 ? expiry.relativeError * lower + logStrikeError * upper : 0;
  const error = Number.EPSILON * Math.abs(price) + ofIntrinsic;
  if (price < Math.min(lower - error, expiry.lowerBound(type, strike))) {
    throw new Refusal(
      `price is ${show(price)}, below the ${type}'s lower bound of ${show(lower)}, its discounted intrinsic value. Use a price above that.`,
    );
  }
  if (price >= upper) {
    const bound = type === "put" ? "strike" : "forward";
    throw new Refusal(
      `price is ${show(price)}, not below the ${type}'s upper bound of ${show(upper)}, the discounted ${bound}. Use a price below that.`,
    );
  }
  requireTimeLeft(maturity);
  const excess = price - lower;
  const timeValue = {
    logValue: Math.log(excess / unit),
    relativeError: excess > 0 ? (error + Number.MIN_VALUE * (1 + unit)) / excess : Infinity,
  };
  const volatility = volatilityOf(timeValue, logStrike, maturity);
  if (volatility && volatility.error <= PINNED_DOWN) return volatility.value;
  throw new Refusal(
    `price is ${show(price)}, too near a bound (${show(lower)} to ${show(upper)}) for its digits to pin down a volatility.`,
    "unavailable",
  );
}
