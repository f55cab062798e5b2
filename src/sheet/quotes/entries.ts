import { Markets } from "../../core/calibration/markets";
import type { MarketData, Quote } from "../../core/calibration/quote";
import { Refusal } from "../../core/refusal";
import type { Surroundings } from "../layout/values/convert";
import { readExclusions, readWeights } from "./columns/flags";
import type { Kinds } from "./columns/kinds";
import { isFilled } from "./columns/numbers";
import { type Levels, readStrikes } from "./columns/strikes";
import { readTypes } from "./columns/types";
import { Values } from "./columns/values";
import type { Table } from "./structure/table";
import { PREMIUMS } from "./structure/words";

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
  const around = (index: number): Surroundings =>
    levels.any(index) === undefined
      ? {}
      : { spot: levels.spot(index), forward: levels.forward(index) };
  const [prices, bids, asks, settlements, lasts] = PREMIUMS.map((name) =>
    values.numbers(name, around),
  );
  const [exclusions, weights] = [readExclusions(table), readWeights(table)];
  const priceAt = (index: number): number | undefined =>
    prices[index] || settlements[index] || undefined;
  const prefersVols = !kinds.arePrices;
  const needsType = (index: number): boolean =>
    !prefersVols &&
    !exclusions[index] &&
    Boolean(priceAt(index) || bids[index] || asks[index] || lasts[index]);
  const types = readTypes(table, needsType);
  return table.map((index): Quote => {
    const [strike, maturity, type] = [strikes[index], years[index], types[index] ?? undefined];
    if (strike === undefined && !isByDelta)
      throw new Refusal("K is empty. Fill it in, or clear the row.");
    const variance = variances[index] ?? Number(totals[index]) / maturity;
    const volatility =
      volatilities[index] ?? (Math.sign(variance) * Math.sqrt(Math.abs(variance)) || undefined);
    const hasVolatility = Boolean(volatility || bidVolatilities[index] || askVolatilities[index]);
    const hasPrice = Boolean(priceAt(index) || (bids[index] && asks[index]) || lasts[index]);
    // A price with no type says nothing beside a vol.
    const isPriced = !(prefersVols && hasVolatility && !type);
    let rejected: string | undefined;
    if (exclusions[index]) rejected = "excluded";
    else if (Number.isNaN(maturity) || Number.isNaN(strike)) rejected = "no strike or maturity";
    else if (types[index] === null) rejected = "not a put or a call";
    else if (values.unreadable.has(index) && !hasVolatility && !hasPrice) rejected = "not a number";
    return {
      strike: strike ?? NaN,
      maturity,
      type,
      weight: weights[index],
      own: own[index],
      volatility,
      bidVolatility: bidVolatilities[index],
      askVolatility: askVolatilities[index],
      price: isPriced ? priceAt(index) : undefined,
      bid: isPriced ? bids[index] : undefined,
      ask: isPriced ? asks[index] : undefined,
      last: (isPriced && lasts[index]) || undefined,
      rejected,
    };
  });
}
