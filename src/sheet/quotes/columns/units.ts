import { type DatedMarket, hasLevel, type Markets } from "../../../core/calibration/markets";
import type { Quote } from "../../../core/calibration/quote";
import type { Expiry } from "../../../core/market/expiry";
import { fold } from "../../text/fold";
import { MAX_VOLATILITY } from "../../text/slips";
import type { Table } from "../structure/table";
import { IN_CENTS, PREMIUMS, UNDISCOUNTED } from "../structure/words";
import { groups, median, sorted } from "./numbers";
import { priceOf } from "./types";

/** The quotes that can serve as evidence, with their market where there is one. */
interface Witness {
  readonly quote: Quote;
  readonly expiry: Expiry;
}

/** No market's vol is below this. */
const LEAST_VOLATILITY = 0.004;
/** A put in coin is worth less than its strike over the forward. */
const LARGEST_IN_COIN = 20;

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
  if (!(median(witnesses.map(({ quote }) => quote.volatility || undefined)) > 1)) return false;
  const ratios = nearestTheMoney(witnesses).map(
    (witness) => Number(witness.quote.volatility) / roughVolatility(witness) || undefined,
  );
  return median(ratios) > 25 && median(ratios) < 400;
}

function isLive(quote: Quote, markets: Markets): boolean {
  return !quote.rejected && quote.maturity > 0 && hasLevel(quote.own, markets.stated);
}

export function witnessesOf(quotes: readonly Quote[], markets: Markets): Witness[] {
  return quotes
    .filter((quote) => priceOf(quote) > 0 && isLive(quote, markets))
    .map((quote) => ({ quote, expiry: markets.at(quote.own, quote.maturity).expiry }));
}

const times = (value: number | undefined, factor: number): number | undefined =>
  value && value * factor;

function pricesTimes(
  quotes: readonly Quote[],
  markets: Markets,
  factorOf: (dated: DatedMarket) => number,
): Quote[] {
  return quotes.map((quote) => {
    if (!isLive(quote, markets)) return quote;
    const factor = factorOf(markets.at(quote.own, quote.maturity));
    const [price, bid, ask, last] = [quote.price, quote.bid, quote.ask, quote.last].map((value) =>
      times(value, factor),
    );
    return { ...quote, price, bid, ask, last };
  });
}

/** Puts prices into today's currency, and vols that only their prices show to be in percent into fractions. */
export function rescaled(table: Table, quotes: Quote[], markets: Markets): Quote[] {
  const labels = fold(
    [...table.of(...PREMIUMS).map(({ headings }) => headings[0].text), ...table.captions].join(
      " ; ",
    ),
  );
  if (UNDISCOUNTED.test(labels)) {
    table.notes.push("The prices were discounted from expiry");
    return pricesTimes(quotes, markets, ({ expiry }) => expiry.discount);
  }
  // The strikes may be in cents too, and then the prices are no larger than usual.
  const isTooLarge = (): boolean =>
    median(nearestTheMoney(witnessesOf(quotes, markets)).map(roughVolatility)) > MAX_VOLATILITY;
  if (IN_CENTS.test(labels) && isTooLarge()) {
    table.notes.push("The prices were read as hundredths");
    return pricesTimes(quotes, markets, () => 0.01);
  }
  // Most lists are cleared by their size alone.
  const isSmall = (quote: Quote): boolean => !(priceOf(quote) > LARGEST_IN_COIN);
  if (!quotes.every(isSmall) && !(median(quotes.map((quote) => quote.volatility || undefined)) > 1))
    return quotes;
  const witnesses = witnessesOf(quotes, markets);
  if (areInCoin(witnesses)) {
    table.notes.push(
      "The prices were read as fractions of the underlying, as premiums in coin are",
    );
    return pricesTimes(quotes, markets, ({ market, expiry }) =>
      market.spotIsForward ? expiry.forward * expiry.discount : market.spot,
    );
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
