import type { Quote } from "../../../core/calibration/quote";
import { Refusal, show } from "../../../core/refusal";
import { labelRefusal } from "../../layout/labels/advice";
import { IGNORE } from "../../layout/labels/meaning";
import { describe, quote } from "../../text/cell";
import { kindOf } from "../structure/sheet";
import type { Table } from "../structure/table";
import { groups, median, sorted } from "./numbers";
import { priceOf } from "./types";

const MOST_NAMES = 20;
/** Strikes whose medians differ by more than this factor are of two underlyings. */
const APART = 1.8;

function valueOf(quote: Quote): number {
  return quote.volatility || quote.bidVolatility || priceOf(quote) || 0;
}

/** Refuses a column of words that parts the quotes as a column of tickers would. */
export function refuseUnreadTickers(table: Table, quotes: readonly Quote[]): void {
  const keyOf = (index: number): string =>
    `${quotes[index].strike} ${quotes[index].maturity} ${quotes[index].type}`;
  for (const {
    headings: [heading],
    cells,
  } of table.columns) {
    if (
      heading.meaning.quantity !== IGNORE ||
      kindOf(cells[0]) !== "text" ||
      typeof cells[0] !== "string"
    )
      continue;
    const names = [...groups(quotes.map((_, index) => cells[index]))].filter(
      ([name, indices]) => name && indices.length > 2,
    );
    if (
      names.length < 2 ||
      names.length > MOST_NAMES ||
      names.some(([name]) => /tm|money|wing|call|put/i.test(String(name)))
    )
      continue;
    const [[one, first], [other, second]] = names;
    const values = new Map(first.map((index) => [keyOf(index), valueOf(quotes[index])]));
    const repeats = second.filter(
      (index) => (values.get(keyOf(index)) ?? valueOf(quotes[index])) !== valueOf(quotes[index]),
    );
    const levels = names.map(([, indices]) => median(indices.map((index) => quotes[index].strike)));
    if (3 * repeats.length < second.length && Math.max(...levels) < APART * Math.min(...levels))
      continue;
    throw labelRefusal(
      `${table.sheet.argument} has ${describe(one)} and ${describe(other)} under ${quote(heading.text)}, so it may hold more than one underlying or expiry.`,
      "Write =ignore if not. To choose with only",
      heading.meaning.label,
      "ticker",
    );
  }
}

/** Refuses blocks whose strikes lie far apart, as those of two underlyings do. */
export function refuseDistantBlocks(table: Table, quotes: readonly Quote[]): void {
  const ranges = [...groups(table.entries.map(({ block }) => block)).values()]
    .map((indices) => ({
      first: indices[0],
      strikes: sorted(indices.map((index) => quotes[index].strike)),
    }))
    .filter(({ strikes }) => strikes.length > 2);
  const [base] = ranges;
  const other = ranges.find(({ first, strikes }) => {
    const [low, high] = [strikes, base.strikes].sort((a, b) => a[0] - b[0]);
    const isAlike = quotes[first].type === quotes[base.first].type;
    return isAlike && high[0] > 1.2 * low[low.length - 1] && median(high) > APART * median(low);
  });
  if (other === undefined) return;
  throw table.sheet.refusal(
    table.entries[other.first].line,
    `a second table or grid starts here, with strikes around ${show(median(other.strikes))} for ${show(median(base.strikes))}. Select the quotes of one underlying.`,
  );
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

  const partOf = (index: number): string => `${entries[index].block} ${entries[index].panel}`;
  if (hasOwnMaturities && entries.every(({ block, panel }) => block + panel === 0)) return;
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
