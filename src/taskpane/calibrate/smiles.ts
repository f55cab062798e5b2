import { byExpiry } from "../../core/calibration/expiries";
import type { Fit } from "../../sheet/quotes/fit";
import { showDate } from "../../sheet/text/date";

/** A quote and the model, in vols. */
export interface SmilePoint {
  strike: number;
  market: number;
  model: number;
  bid?: number;
  ask?: number;
}

export interface Smile {
  maturity: number;
  /** Of the expiry, where the quotes have a valuation date. */
  date?: string;
  forward: number;
  rate: number;
  /** In vols, unweighted. */
  rmse: number;
  /** In order of strike. */
  points: SmilePoint[];
  /** Those of the quotes left out that have a vol. */
  leftOut: { strike: number; market: number }[];
}

/** The expiries that have fitted quotes, shortest first. */
export function smilesOf({ screening, calibration, valuationDate }: Fit): Smile[] {
  const models = new Map(calibration.fitted.map((each) => [each.index, each.modelVolatility]));
  const quotes = screening.quotes.flatMap((quote, index) =>
    quote.volatility === undefined
      ? []
      : { ...quote, market: quote.volatility, model: models.get(index) },
  );
  return byExpiry(quotes).flatMap((expiry): Smile[] => {
    const used = expiry.filter(({ reason }) => reason === undefined);
    if (used.length === 0) return [];
    const points = used.map(
      ({ strike, market, model = NaN, bidVolatility: bid, askVolatility: ask }) => ({
        strike,
        market,
        model,
        bid,
        ask,
      }),
    );
    const errors = points.map(({ market, model }) => model - market).filter(Number.isFinite);
    const [{ maturity, forward = NaN, rate = NaN }] = used;
    const date =
      valuationDate === undefined ? undefined : showDate(expiryDay(valuationDate, maturity));
    const rmse = Math.sqrt(
      errors.reduce((sum, error) => sum + error ** 2, 0) / Math.max(errors.length, 1),
    );
    const leftOut = expiry.flatMap(({ strike, market, reason }) =>
      reason ? { strike, market } : [],
    );
    return [{ maturity, date, forward, rate, rmse, points, leftOut }];
  });
}

/** A whole date stands for its close, so a morning expiry falls a few hours short of its own. */
function expiryDay(valuationDate: number, maturity: number): number {
  return Math.floor(valuationDate + 365 * maturity + 0.3);
}
