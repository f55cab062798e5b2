import type { Quote } from "../../../core/calibration/quote";
import type { Expiry } from "../../../core/market/expiry";
import { Refusal, show } from "../../../core/refusal";
import { UNNAMED } from "../structure/grid";
import type { Table } from "../structure/table";
import { groups, median } from "./numbers";
import { priceOf } from "./types";

/** The quotes that can serve as evidence, with their market where there is one. */
export interface Witness {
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
export function areInCoin(witnesses: readonly Witness[]): boolean {
  const priced = witnesses.filter(({ quote }) => priceOf(quote) > 0);
  const isShare = ({ quote, expiry }: Witness): boolean =>
    priceOf(quote) <= Math.max(1, quote.strike / expiry.forward);
  if (priced.length === 0 || priced[0].expiry.forward < 5 || !priced.every(isShare)) return false;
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
export function areSmallPercentages(witnesses: readonly Witness[]): boolean {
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

/**
 * Refuses options that are quoted twice over, where that shows a second table, or an expiry or a
 * ticker that was not read. `hasOwnMaturities` is whether each row gives its own.
 */
export function refuseRepeats(
  table: Table,
  quotes: readonly Quote[],
  hasOwnMaturities: boolean,
): void {
  const { sheet, entries } = table;
  const byDelta = table.of("delta").length > 0 ? table.cellsOf("delta") : undefined;
  const valueOf = (quote: Quote): number =>
    quote.volatility || quote.bidVolatility || priceOf(quote) || 0;
  const partOf = (index: number): string => `${entries[index].block} ${entries[index].panel}`;
  const seen = new Map<string, number>();
  const parts = new Map<string, { count: number; repeats: number[] }>();
  quotes.forEach((quote, index) => {
    if (quote.rejected || valueOf(quote) === 0) return;
    const key = `${byDelta?.[index] ?? quote.strike} ${quote.maturity} ${quote.type}`;
    const first = seen.get(key) ?? index;
    seen.set(key, first);
    const part = parts.get(partOf(index)) ?? { count: 0, repeats: [] };
    parts.set(partOf(index), part);
    part.count++;
    const isApart = partOf(first) !== partOf(index) || !hasOwnMaturities;
    if (isApart && valueOf(quotes[first]) !== valueOf(quote)) part.repeats.push(index);
  });
  for (const {
    count,
    repeats: [index, ...more],
  } of parts.values()) {
    if (index === undefined || 3 * (more.length + 1) < count) continue;
    const { line, position, panel } = entries[index];
    const noun = position === undefined ? "table" : "grid";
    const where = panel > 0 ? "beside the first" : `at ${sheet.view.nameOf(line)}`;
    throw new Refusal(
      `${sheet.argument} has a second ${noun} ${where}, with other values for the same options, such as K = ${show(quotes[index].strike)}. ` +
        `Select one ${noun}, or give each its expiry or type.`,
    );
  }
}
