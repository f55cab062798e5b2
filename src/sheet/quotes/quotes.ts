import { hasLevel, hasPillars, Markets } from "../../core/calibration/markets";
import type { MarketData, Quote, StatedMarket } from "../../core/calibration/quote";
import type { Job } from "../../core/job";
import { attempt, Refusal } from "../../core/refusal";
import { QUOTES, tooMany } from "../cells/limits";
import type { PartialSet } from "../params/partial";
import type { ValuationDate } from "../text/maturity";
import { readQuoteDate } from "./columns/dates";
import { withDeltaStrikes } from "./columns/deltas";
import {
  areInCoin,
  areSmallPercentages,
  refuseRepeats,
  refuseUnlikeVols,
} from "./columns/evidence";
import { areAmerican, readExclusions, readWeights } from "./columns/flags";
import { chooseKinds, type Kinds } from "./columns/kinds";
import { readOwnMarkets } from "./columns/market";
import { readMaturities } from "./columns/maturities";
import { isFilled } from "./columns/numbers";
import { Only } from "./columns/only";
import { type Levels, readStrikes } from "./columns/strikes";
import { expandSymbols } from "./columns/symbols";
import { inferTypes, priceOf, readTypes } from "./columns/types";
import { settleUnknowns } from "./columns/unknown";
import { Values } from "./columns/values";
import { lacking, type Source } from "./source";
import { sideNamed } from "./structure/side";
import type { Table } from "./structure/table";
import { VOLATILITIES } from "./structure/words";

export interface Quotes {
  readonly quotes: Quote[];
  /** The one that the result needs, if any. */
  readonly valuationDate: ValuationDate;
  readonly kinds: Kinds;
  /** Whether a column says so. */
  readonly areAmerican: boolean;
  readonly table: Table;
}

export function statedMarket({ values, pillars }: PartialSet): StatedMarket {
  const [spot, forward, rate, dividendYield] = ["S0", "F", "r", "q"].map((name) =>
    values.get(name),
  );
  return { spot, forward, rate, dividendYield, pillars };
}

/** A list of all an exchange's products has futures and shares among its options. */
function dropOtherProducts(table: Table): void {
  const [types, strikes] = [table.cellsOf("type"), table.cellsOf("K")];
  if (!strikes.some(Boolean) || !types.some(sideNamed)) return;
  const options = table.entries.flatMap((_, index) =>
    strikes[index] || sideNamed(types[index]) ? index : [],
  );
  const others = table.entries.length - options.length;
  if (others === 0) return;
  table.notes.push(`Passed over: ${others} with neither a strike nor a type`);
  table.keep(options);
}

/** Keeps the quotes of one ticker and one day, and reads their maturities. */
function datedEntries(
  source: Source,
  table: Table,
  params: PartialSet,
): { years: number[]; valuationDate: ValuationDate; areOwn: boolean } {
  const only = new Only(table, source.options.only);
  only.chooseTicker();
  const hasMaturity = Boolean(attempt(() => params.maturity(undefined)));
  const quoteDate = readQuoteDate(table, only, {
    valuationDate: params.valuationDate,
    hasMaturity,
  });
  if (table.entries.length > QUOTES.most) throw tooMany(table.sheet.argument, QUOTES);
  const { years, valuationDate } = readMaturities(table, quoteDate);
  if (years.every((each) => each === undefined)) {
    const maturity = params.maturity(valuationDate);
    if (!maturity) throw lacking(table.sheet, "T");
    return { years: years.map(() => maturity), valuationDate, areOwn: false };
  }
  const filled = table.map((index) => {
    const maturity = years[index];
    if (maturity === undefined) throw new Refusal("T is empty. Fill it in, or clear the row.");
    return maturity;
  });
  const areOwn = table
    .of("T")
    .some(({ isStated, headings }) => !isStated || headings[0].source === "symbol");
  return { years: filled, valuationDate, areOwn };
}

function levelsOf(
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
function quotesOf(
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

const times = (value: number | undefined, factor: number): number | undefined =>
  value && value * factor;

/** Puts prices in coin into currency, and vols that only their prices show to be in percent. */
function rescaled(table: Table, quotes: Quote[], markets: Markets): Quote[] {
  const isLive = (quote: Quote): boolean =>
    !quote.rejected && quote.maturity > 0 && hasLevel(quote.own, markets.stated);
  const witnesses = quotes
    .filter((quote) => priceOf(quote) > 0 && isLive(quote))
    .map((quote) => ({ quote, expiry: markets.at(quote.own, quote.maturity).expiry }));
  if (areInCoin(witnesses)) {
    table.notes.push(
      "The prices were read as fractions of the underlying, as premiums in coin are",
    );
    return quotes.map((quote) => {
      if (!isLive(quote)) return quote;
      const { market, expiry } = markets.at(quote.own, quote.maturity);
      const coin = market.spotIsForward ? expiry.forward * expiry.discount : market.spot;
      const { price, bid, ask, last } = quote;
      return {
        ...quote,
        price: times(price, coin),
        bid: times(bid, coin),
        ask: times(ask, coin),
        last: times(last, coin),
      };
    });
  }
  if (!areSmallPercentages(witnesses)) return quotes;
  table.notes.push("The vols were read as percentages");
  return quotes.map((quote) => ({
    ...quote,
    volatility: times(quote.volatility, 0.01),
    bidVolatility: times(quote.bidVolatility, 0.01),
    askVolatility: times(quote.askVolatility, 0.01),
  }));
}

/** The quotes of a table, in whatever layout they came. */
export function* readQuotes(
  source: Source,
  table: Table,
  params: PartialSet,
  prefersPrices: boolean,
): Job<Quotes> {
  if (table.entries.length === 0) {
    throw new Refusal(`${table.sheet.argument} has a header but no numbers. Select its rows too.`);
  }
  const kinds = chooseKinds(table, prefersPrices);
  if (kinds === undefined) throw lacking(table.sheet, "vol", "vol, price, or bid and ask");
  expandSymbols(table);
  dropOtherProducts(table);
  yield 0;
  const { years, valuationDate, areOwn } = datedEntries(source, table, params);
  yield 0;
  const stated = statedMarket(params);
  const has = (name: string): boolean =>
    params.values.has(name) ||
    (name === "r"
      ? hasPillars(stated, "r", "discount")
      : name === "q" && hasPillars(stated, "q", "F", "dividend"));
  settleUnknowns(table, years, has);
  const own = readOwnMarkets(table, years, { ...stated, has });
  const markets = new Markets(stated, "european");
  yield 0;
  let quotes = quotesOf(table, years, own, levelsOf(markets, own, years), kinds);
  yield 0;
  refuseRepeats(table, quotes, areOwn);
  if (table.of("delta").some(isFilled)) {
    quotes = withDeltaStrikes(
      table,
      quotes,
      (quote) => markets.at(quote.own, quote.maturity).market,
      source.options.delta,
    );
  } else refuseUnlikeVols(table, quotes);
  quotes = inferTypes(
    table,
    rescaled(table, quotes, markets),
    (quote) => markets.at(quote.own, quote.maturity).expiry,
  );
  return { quotes, valuationDate, kinds, areAmerican: areAmerican(table), table };
}
