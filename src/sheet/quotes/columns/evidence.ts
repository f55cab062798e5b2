import type { Markets } from "../../../core/calibration/markets";
import type { Quote } from "../../../core/calibration/quote";
import { Refusal, show } from "../../../core/refusal";
import { UNNAMED } from "../structure/contents";
import { deltaPointOf } from "../structure/delta";
import type { Table } from "../structure/table";
import { STRIKES } from "../structure/words";
import { groups, median, sorted } from "./numbers";
import { priceDoubt, priceOf } from "./types";
import { witnessesOf } from "./units";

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

/** Refuses a grid whose cells are differences from the vol at the money. */
export function refuseSkews(table: Table, quotes: readonly Quote[]): void {
  if (table.entries[0].position === undefined) return;
  const edges = table.of(...STRIKES)[0]?.cells ?? [];
  const kinds = quotes.map((_, index) => deltaPointOf(edges[index])?.kind ?? "option");
  const volatilities = (kind: string): number[] =>
    sorted(quotes.map((quote, index) => (kinds[index] === kind ? quote.volatility : undefined)));
  const others = volatilities("option");
  // One negative number, however often, is a vendor's mark for none.
  const areSigned = new Set(others.filter((value) => value < 0)).size > 1;
  if (!areSigned && !(median(others.map(Math.abs)) < 0.35 * median(volatilities("atm")))) return;
  throw new Refusal(
    `${table.sheet.argument} is a grid with vols such as ${show(others[0])}, which look like differences from the vol at the money. Add that vol to them.`,
  );
}
