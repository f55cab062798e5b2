import { blackAt, type BlackPoint, invertBlack } from "../black/black";
import { checkFinite, checkPositive } from "../checks";
import type { LogStrike } from "../market/expiry";
import { Expiry } from "../market/expiry";
import { checkMarket, type Market } from "../market/market";
import { Refusal, show } from "../refusal";

/** One market quote: a volatility, a price, or a bid and an ask, whose mean is then the price. */
export interface Quote {
  readonly market: Market;
  readonly strike: number;
  readonly maturity: number;
  /** Needed with a price. */
  readonly type?: "put" | "call";
  /** Of the quote's squared error; 1 if absent. */
  readonly weight?: number;
  readonly volatility?: number;
  readonly price?: number;
  readonly bid?: number;
  readonly ask?: number;
}

export type LeftOutReason =
  "expired" | "no bid" | "crossed" | "outside arbitrage bounds" | "zero weight" | "no value";

/** A usable quote, as its out-of-the-money option. */
export interface Target extends LogStrike {
  /** Its place among the quotes. */
  readonly index: number;
  readonly maturity: number;
  readonly weight: number;
  readonly expiry: Expiry;
  /** K exp(-rT) */
  readonly unit: number;
  readonly market: BlackPoint;
}

/** A time value below this share of the price is the price's rounding. */
const ROUNDING_SHARE = 1e-12;

function quotedPrice({ price, bid, ask }: Quote): number | LeftOutReason {
  if (price !== undefined) return price;
  if (bid === undefined && ask === undefined) return "no value";
  if (bid === undefined || bid <= 0) return "no bid";
  if (ask === undefined || ask === 0) return "no value";
  return ask < bid ? "crossed" : (bid + ask) / 2;
}

function marketPoint(quote: Quote, expiry: Expiry): BlackPoint | LeftOutReason {
  const { volatility, type, strike } = quote;
  const logStrike = expiry.logStrike(strike);
  if (volatility !== undefined) {
    checkFinite("A quote's vol", volatility);
    if (volatility <= 0) return volatility === 0 ? "no value" : "outside arbitrage bounds";
    return blackAt(logStrike, volatility * Math.sqrt(quote.maturity));
  }
  const price = quotedPrice(quote);
  if (typeof price === "string") return price;
  checkFinite("A quote's price", price);
  if (type !== "put" && type !== "call") {
    throw new Refusal(
      `The quote at K = ${show(strike)} has a price, so it needs a type: put or call.`,
    );
  }
  const excess = price - expiry.lowerBound(type, strike);
  const logValue = Math.log(excess / expiry.unit("put", strike));
  const point = excess > ROUNDING_SHARE * price ? invertBlack(logStrike, logValue) : undefined;
  return point ?? "outside arbitrage bounds";
}

/** The quote as a target, or why it is left out. A malformed quote is refused. */
export function targetOf(quote: Quote, index: number): Target | LeftOutReason {
  const { market, strike, maturity, weight = 1 } = quote;
  checkFinite("A quote's T", maturity);
  if (maturity <= 0) return "expired";
  if (weight === 0) return "zero weight";
  checkMarket(market);
  checkPositive("A quote's K", strike);
  checkPositive("A quote's weight", weight);
  const expiry = new Expiry(market, maturity);
  const point = marketPoint(quote, expiry);
  if (typeof point === "string") return point;
  const unit = expiry.unit("put", strike);
  return { ...expiry.locate(strike), index, maturity, weight, expiry, unit, market: point };
}
