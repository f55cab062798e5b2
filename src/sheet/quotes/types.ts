import type { Quote } from "../../core/calibration/quotes";
import { forwardPrice } from "../../core/market/market";
import { Refusal } from "../../core/refusal";

type Type = "put" | "call";

const READINGS: Record<string, (quote: Quote) => Type> = {
  calls: () => "call",
  puts: () => "put",
  "out-of-the-money options": ({ strike, market, maturity }) =>
    strike < forwardPrice(market, maturity) ? "put" : "call",
};

/** The share of quotes that may contradict a reading, since some are stale. */
const STRAY_SHARE = 0.1;
const ROUNDING = 1e-9;

function priceOf({ price, bid, ask }: Quote): number {
  return price ?? (bid && ask ? (bid + ask) / 2 : NaN);
}

/** How many quotes, turned into a call and a put by parity, are negative or out of order. */
function contradictions(sorted: readonly Quote[], typeOf: (quote: Quote) => Type): number {
  const options = sorted.map((quote) => {
    const { market, maturity, strike } = quote;
    const parity = (forwardPrice(market, maturity) - strike) * Math.exp(-market.rate * maturity);
    const call = priceOf(quote) + (typeOf(quote) === "call" ? 0 : parity);
    return { maturity, call, put: call - parity, slack: ROUNDING * strike };
  });
  return options.filter(({ maturity, call, put, slack }, index) => {
    const lower = options[index - 1];
    if (Math.min(call, put) < -slack) return true;
    return lower?.maturity === maturity && (call > lower.call + slack || put < lower.put - slack);
  }).length;
}

/**
 * Types for prices that have none, where no-arbitrage leaves one reading: calls fall with the
 * strike, puts rise, and neither is below its intrinsic value. Returns the reading's name too.
 */
export function inferTypes(quotes: readonly Quote[]): { quotes: Quote[]; reading: string } {
  const sorted = quotes
    .filter((quote) => quote.maturity > 0 && priceOf(quote) > 0)
    .sort((a, b) => a.maturity - b.maturity || a.strike - b.strike);
  const [best, ...others] = Object.entries(READINGS)
    .map(([reading, typeOf]) => ({ reading, typeOf, count: contradictions(sorted, typeOf) }))
    .sort((a, b) => a.count - b.count);
  const isRival = ({ typeOf, count }: typeof best): boolean =>
    count <= 2 * best.count && sorted.some((quote) => typeOf(quote) !== best.typeOf(quote));
  if (best.count > STRAY_SHARE * sorted.length || others.some(isRival)) {
    throw new Refusal(
      "quotes has prices but no type, and they do not show whether they are puts or calls. " +
        'Add a column "type" with put or call.',
    );
  }
  return {
    reading: best.reading,
    quotes: quotes.map((quote) => ({ ...quote, type: best.typeOf(quote) })),
  };
}
