import { Markets } from "../../core/calibration/markets";
import type { MarketData, Quote } from "../../core/calibration/quote";
import { Refusal } from "../../core/refusal";
import { readExclusions, readWeights } from "./columns/flags";
import type { Kinds } from "./columns/kinds";
import { isFilled } from "./columns/numbers";
import { type Levels, readStrikes } from "./columns/strikes";
import { readTypes } from "./columns/types";
import { Values } from "./columns/values";
import type { Table } from "./structure/table";
import { VOLATILITIES } from "./structure/words";

export function levelsOf(
  markets: Markets,
  own: readonly (MarketData | undefined)[],
  years: readonly number[],
): Levels {
  const { stated } = markets;
  const dated = (index: number): ReturnType<Markets["at"]> =>
    markets.at(own[index], Math.max(years[index] || 0, 0));
  return {
    spot: (index) => own[index]?.spot ?? stated.spot ?? dated(index).expiry.forward,
    forward: (index) => dated(index).expiry.forward,
    any: (index) => own[index]?.forward ?? own[index]?.spot ?? stated.spot ?? stated.forward,
  };
}

/** Each entry with all the values that it has, as they stand. */
export function quotesOf(
  table: Table,
  years: readonly number[],
  own: readonly (MarketData | undefined)[],
  levels: Levels,
  kinds: Kinds,
): Quote[] {
  const values = new Values(table);
  const [volatilities, bidVolatilities, askVolatilities] = ["vol", "bid vol", "ask vol"].map(
    (name) => values.volatilities(name),
  );
  const [variances, totals] = ["variance", "total variance"].map((name) => values.numbers(name));
  const strikes = readStrikes(table, levels);
  const isByDelta = table.of("delta").some(isFilled);
  const around = (index: number): { spot?: number; forward?: number } =>
    levels.any(index) === undefined
      ? {}
      : {
          get spot() {
            return levels.spot(index);
          },
          get forward() {
            return levels.forward(index);
          },
        };
  const [prices, bids, asks, settlements, lasts] = [
    "price",
    "bid",
    "ask",
    "settlement",
    "last",
  ].map((name) => values.numbers(name, around));
  const [exclusions, weights] = [readExclusions(table), readWeights(table)];
  const isPriced = (index: number): boolean =>
    Boolean(prices[index] || bids[index] || asks[index] || settlements[index] || lasts[index]);
  const prefersVols = VOLATILITIES.includes(kinds.preferred[0]);
  const types = readTypes(table, (index) => !prefersVols && isPriced(index) && !exclusions[index]);
  return table.map((index): Quote => {
    const [strike, maturity, type] = [strikes[index], years[index], types[index]];
    if (strike === undefined && !isByDelta)
      throw new Refusal("K is empty. Fill it in, or clear the row.");
    const variance = variances[index] ?? Number(totals[index]) / maturity;
    const volatility =
      volatilities[index] ?? (Math.sign(variance) * Math.sqrt(Math.abs(variance)) || undefined);
    const quote = {
      ...{ strike: strike ?? NaN, maturity, type, weight: weights[index], own: own[index] },
      ...{
        volatility,
        bidVolatility: bidVolatilities[index],
        askVolatility: askVolatilities[index],
      },
    };
    const hasVolatility = Boolean(volatility || quote.bidVolatility || quote.askVolatility);
    const price = prices[index] || settlements[index] || undefined;
    // A price with no type says nothing beside a vol.
    const priced =
      prefersVols && hasVolatility && !type
        ? {}
        : { price, bid: bids[index], ask: asks[index], last: lasts[index] || undefined };
    const isWords =
      values.unreadable.has(index) &&
      !hasVolatility &&
      !(price || (bids[index] && asks[index]) || lasts[index]);
    const isError = Number.isNaN(maturity) || Number.isNaN(strike);
    const rejected = exclusions[index]
      ? "excluded"
      : isError
        ? "no strike or maturity"
        : isWords
          ? "not a number"
          : undefined;
    return { ...quote, ...priced, rejected };
  });
}
