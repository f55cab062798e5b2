import { hasLevel, type Markets } from "../../../core/calibration/markets";
import type { Quote } from "../../../core/calibration/quote";
import type { Expiry } from "../../../core/market/expiry";
import { Refusal, show } from "../../../core/refusal";
import { UNNAMED } from "../structure/contents";
import type { Table } from "../structure/table";
import { groups, median, sorted } from "./numbers";
import { priceDoubt, priceOf } from "./types";

/** The quotes that can serve as evidence, with their market where there is one. */
interface Witness {
  readonly quote: Quote;
  readonly expiry: Expiry;
}

/** No market's vol is below this. */
const LEAST_VOLATILITY = 0.004;

/** Each expiry's priced quote nearest the money. */
function nearestTheMoney(witnesses: readonly Witness[]): Witness[] {
  const priced = witnesses.filter(({ quote }) => priceOf(quote) > 0);
  const distance = ({ quote, expiry }: Witness): number =>
    Math.abs(Math.log(quote.strike / expiry.forward));
  return [...groups(priced.map(({ quote }) => quote.maturity)).values()]
    .map((indices) =>
      indices
        .map((index) => priced[index])
        .reduce((best, each) => (distance(each) < distance(best) ? each : best)),
    )
    .filter((witness) => distance(witness) < 0.1 * Math.sqrt(witness.quote.maturity) + 0.01);
}

/** Brenner and Subrahmanyam's vol of an option at the money. */
function roughVolatility({ quote, expiry }: Witness): number {
  return priceOf(quote) / (0.4 * expiry.forward * expiry.discount * Math.sqrt(quote.maturity));
}

/**
 * Whether prices are in units of the underlying, as those of options on coin are: in currency they
 * would be far below their intrinsic values, or have next to no vol.
 */
function areInCoin(witnesses: readonly Witness[]): boolean {
  const priced = witnesses.filter(({ quote }) => priceOf(quote) > 0);
  const isShare = ({ quote, expiry }: Witness): boolean =>
    priceOf(quote) <= Math.max(1, quote.strike / expiry.forward);
  if (priced.length === 0 || priced[0].expiry.forward < 5 || !priced.every(isShare)) return false;
  // Vols are fractions too, but do not span a range as prices do.
  const prices = sorted(priced.map(({ quote }) => priceOf(quote)));
  if (prices[prices.length - 1] < 5 * prices[0]) return false;
  const covers = priced.flatMap(({ quote, expiry }) => {
    const intrinsic = quote.type ? expiry.lowerBound(quote.type, quote.strike) : 0;
    return intrinsic > 0.03 * expiry.forward ? priceOf(quote) / intrinsic : [];
  });
  const { forward } = priced[0].expiry;
  if (covers.length > 0) return median(covers) < 0.5 && median(covers) * forward > 0.9;
  const volatility = median(nearestTheMoney(witnesses).map(roughVolatility));
  return volatility < LEAST_VOLATILITY && volatility * forward > 10 * LEAST_VOLATILITY;
}

/** Whether the prices beside vols of a few units show those to be percentages. */
function areSmallPercentages(witnesses: readonly Witness[]): boolean {
  const ratios = nearestTheMoney(witnesses).map(
    (witness) => Number(witness.quote.volatility) / roughVolatility(witness) || undefined,
  );
  return (
    median(ratios) > 25 &&
    median(ratios) < 400 &&
    median(witnesses.map(({ quote }) => quote.volatility || undefined)) > 1
  );
}

/** Refuses a grid that no caption describes if its numbers grow with time as no vol does. */
export function refuseUnlikeVols(table: Table, quotes: readonly Quote[]): void {
  for (const { cells } of table
    .of("vol")
    .filter(({ headings }) => headings[0].note.startsWith(UNNAMED))) {
    const own = quotes.filter(
      (quote, index) => cells[index] && quote.maturity > 0 && Number(quote.volatility) > 0,
    );
    const ends = (key: "strike" | "maturity", other: "strike" | "maturity"): Quote[][] =>
      [...groups(own.map((quote) => quote[key])).values()]
        .map((indices) => indices.map((index) => own[index]).sort((a, b) => a[other] - b[other]))
        .filter(({ length }) => length > 1)
        .map((run) => [run[0], run[run.length - 1]]);
    const growth = ([first, last]: Quote[]): number =>
      Math.log(Number(last.volatility) / Number(first.volatility));
    // A price grows as the root of T, or faster out of the money, and a total variance as T.
    const powers = ends("strike", "maturity").flatMap((pair) => {
      const time = Math.log(pair[1].maturity / pair[0].maturity);
      return time > 0.5 ? growth(pair) / time : [];
    });
    const skews = ends("maturity", "strike").map((pair) => Math.abs(growth(pair)));
    if (median(powers) > 0.4 || median(skews) > Math.log(10)) {
      throw new Refusal(
        `${table.sheet.argument} is a grid whose numbers, such as ${show(Number(cells.find(Boolean)) || 0)}, vary more as prices or variances do than vols. ` +
          'Write "vol", "total variance", "call price" or "put price" in its corner.',
      );
    }
  }
}

/** The share of neighbouring strikes whose calls rise, or whose puts fall. */
function wrongWayShare(quotes: readonly Quote[]): number {
  const steps = [
    ...groups(quotes.map(({ maturity, type }) => `${maturity} ${type}`)).values(),
  ].flatMap((indices) => {
    const run = indices.map((index) => quotes[index]).sort((a, b) => a.strike - b.strike);
    return run
      .slice(1)
      .map((quote, at) => (priceOf(quote) - priceOf(run[at])) * (quote.type === "call" ? 1 : -1));
  });
  return steps.length < 4 ? 0 : steps.filter((step) => step > 0).length / steps.length;
}

/** Refuses prices of which too many are impossible for a few stale ones to explain. */
export function refuseUnlikePrices(table: Table, quotes: readonly Quote[], markets: Markets): void {
  const typed = witnessesOf(quotes, markets).filter(({ quote }) => quote.type);
  const bounds = typed.map(({ quote, expiry }) => {
    const [lower, upper] = [
      expiry.lowerBound(quote.type ?? "call", quote.strike),
      expiry.upperBound(quote.type ?? "call", quote.strike),
    ];
    return { price: priceOf(quote), lower, upper, isDeep: lower > 0.05 * expiry.forward };
  });
  const deep = bounds.filter(({ isDeep }) => isDeep);
  const isTooLow =
    deep.length > 2 &&
    2 * deep.filter(({ price, lower }) => price < lower / 2).length > deep.length;
  const isTooHigh =
    bounds.length > 3 &&
    4 * bounds.filter(({ price, upper }) => price > upper).length > bounds.length;
  const priced = quotes.filter((quote) => quote.type && !quote.rejected && priceOf(quote) > 0);
  if (!isTooLow && !isTooHigh && wrongWayShare(priced) < 0.45) return;
  const fault = isTooHigh
    ? "above what an option can be worth"
    : isTooLow
      ? "far below their intrinsic values"
      : "out of order by strike";
  throw priceDoubt(
    table,
    priced,
    `has many prices ${fault}.`,
    "Check their units, their types and the spot.",
  );
}

function isLive(quote: Quote, markets: Markets): boolean {
  return !quote.rejected && quote.maturity > 0 && hasLevel(quote.own, markets.stated);
}

function witnessesOf(quotes: readonly Quote[], markets: Markets): Witness[] {
  return quotes
    .filter((quote) => priceOf(quote) > 0 && isLive(quote, markets))
    .map((quote) => ({ quote, expiry: markets.at(quote.own, quote.maturity).expiry }));
}

const times = (value: number | undefined, factor: number): number | undefined =>
  value && value * factor;

/** Puts prices in coin into currency, and vols that only their prices show to be in percent. */
export function rescaled(table: Table, quotes: Quote[], markets: Markets): Quote[] {
  const witnesses = witnessesOf(quotes, markets);
  if (areInCoin(witnesses)) {
    table.notes.push(
      "The prices were read as fractions of the underlying, as premiums in coin are",
    );
    return quotes.map((quote) => {
      if (!isLive(quote, markets)) return quote;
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
