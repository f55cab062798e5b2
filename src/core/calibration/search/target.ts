import { blackAt, type BlackPoint } from "../../black/black";
import { Expiry, type LogStrike } from "../../market/expiry";
import type { Market } from "../../market/market";
import type { ScreenedQuote } from "../quote";

/** A quote that a model is held against, as its out-of-the-money European option. */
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

/** The quotes that are used. */
export function targetsOf(quotes: readonly ScreenedQuote[]): Target[] {
  const targets: Target[] = [];
  let latest: { market: Market; maturity: number; expiry: Expiry } | undefined;
  for (const [
    index,
    { market, strike, maturity, weight, volatility, reason },
  ] of quotes.entries()) {
    if (reason !== undefined || !market || volatility === undefined) continue;
    if (latest?.market !== market || latest.maturity !== maturity) {
      latest = { market, maturity, expiry: new Expiry(market, maturity) };
    }
    const { expiry } = latest;
    const { logStrike, logStrikeError } = expiry.locate(strike);
    const point = blackAt(logStrike, volatility * Math.sqrt(maturity));
    const unit = expiry.unit("put", strike);
    targets.push({
      logStrike,
      logStrikeError,
      index,
      maturity,
      weight,
      expiry,
      unit,
      market: point,
    });
  }
  return targets;
}
