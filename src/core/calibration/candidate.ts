import { checkFinite, checkPositive } from "../checks";
import { Refusal, show } from "../refusal";
import type { LeftOutReason, MarketData, Quote } from "./quote";

/** A quote's value of one kind, a price or a vol. */
export interface Mid {
  readonly value: number;
  /** Half the spread, where there is a bid and an ask. */
  readonly halfSpread?: number;
}

/** A well-formed quote that has not expired. */
export interface Candidate {
  /** Its place among the quotes. */
  readonly index: number;
  readonly quote: Quote;
  readonly strike: number;
  readonly maturity: number;
  readonly type: "put" | "call" | undefined;
  readonly own: MarketData | undefined;
  readonly price: Mid | LeftOutReason;
  readonly volatility: Mid | LeftOutReason;
}

/** Vendors write a vol this small where they have none. */
const PLACEHOLDER = 1e-4;

function midOf(name: string, mid?: number, bid?: number, ask?: number): Mid | LeftOutReason {
  for (const value of [mid, bid, ask]) if (value !== undefined) checkFinite(name, value);
  if (bid === undefined ? ask : bid <= 0) return "no bid";
  if (!bid || !ask) return mid === undefined ? "no value" : { value: mid };
  if (ask < bid) return "crossed";
  return { value: mid || (bid + ask) / 2, halfSpread: (ask - bid) / 2 };
}

function volatilityOf({ volatility, bidVolatility, askVolatility }: Quote): Mid | LeftOutReason {
  const mid = midOf("A quote's vol", volatility, bidVolatility, askVolatility);
  if (typeof mid === "string" || mid.value > PLACEHOLDER) return mid;
  if (mid.value < 0) return "outside arbitrage bounds";
  return mid.value === 0 ? "no value" : "placeholder vol";
}

/** Each quote as a candidate, or why it is left out at sight. A malformed quote is refused. */
export function candidatesOf(quotes: readonly Quote[]): (Candidate | string)[] {
  const hasPrices = quotes.some(({ price, bid, ask }) => price || (bid && ask));
  return quotes.map((quote, index) => {
    const { strike, maturity, type, own, weight = 1, rejected } = quote;
    if (rejected !== undefined) return rejected;
    checkFinite("A quote's T", maturity);
    if (maturity <= 0) return "expired";
    if (weight === 0 && !(strike > 0)) return "zero weight";
    checkPositive("A quote's K", strike);
    if (weight !== 0) checkPositive("A quote's weight", weight);
    const mid = hasPrices ? quote.price : quote.last || quote.price;
    const price = midOf("A quote's price", mid, quote.bid, quote.ask);
    return { index, quote, strike, maturity, type, own, price, volatility: volatilityOf(quote) };
  });
}

export function requireType({ type, strike }: Candidate): "put" | "call" {
  if (type === "put" || type === "call") return type;
  throw new Refusal(
    `The quote at K = ${show(strike)} has a price, so it needs a type: put or call.`,
  );
}

/** A few round prices are round by chance, so then the step is at most this share of a strike. */
const FEW_PRICES = { count: 10, share: 1e-4 };

/** The step to which the prices are rounded: a cent, or a smaller power of ten. */
export function tickOf(candidates: readonly Candidate[]): number {
  const prices: number[] = [];
  for (const { price } of candidates) if (typeof price !== "string") prices.push(price.value);
  if (prices.length === 0) return 0;
  const highest = candidates.reduce((most, { strike }) => Math.max(most, strike), 0);
  const coarsest = prices.length < FEW_PRICES.count ? FEW_PRICES.share * highest : 1;
  let tick = 0.01;
  const isMultiple = (price: number): boolean =>
    Math.abs(price / tick - Math.round(price / tick)) < 1e-4;
  while (tick > 1e-10 * highest && !(tick <= coarsest && prices.every(isMultiple))) tick /= 10;
  return tick;
}
