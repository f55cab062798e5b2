import type { Quote } from "../../../core/calibration/quote";
import type { Expiry } from "../../../core/market/expiry";
import { Refusal } from "../../../core/refusal";
import { adviceRefusal, pairText } from "../../layout/labels/advice";
import { readPlainType } from "../../text/optionType";
import type { Side } from "../structure/heading";
import { sideNamed } from "../structure/side";
import type { Table } from "../structure/table";
import { PREMIUMS } from "../structure/words";
import { sorted } from "./numbers";

type TypeOf = (quote: Quote, expiry: Expiry) => Side;

const READINGS: Record<string, TypeOf> = {
  calls: () => "call",
  puts: () => "put",
  "out-of-the-money options": ({ strike }, { forward }) => (strike < forward ? "put" : "call"),
};

/** The share of quotes that may contradict a reading, since some are stale. */
const STRAY_SHARE = 0.1;
const ROUNDING = 1e-9;

/** NaN if it has none. */
export function priceOf({ price, bid, ask, last }: Quote): number {
  return price ?? (bid && ask ? (bid + ask) / 2 : (last ?? NaN));
}

/**
 * Each entry's type, where it has one. It is null for a price that lacks one among others that do
 * not, and a column that mostly holds other words is refused.
 */
export function readTypes(
  table: Table,
  needsType: (index: number) => boolean,
): (Side | null | undefined)[] {
  // A flag that is 1 for a call is -1 for a put.
  const columns = table
    .of("type")
    .map(({ cells }) =>
      cells.includes(-1)
        ? cells.map((cell) => (cell === 1 ? "call" : cell === -1 ? "put" : cell))
        : cells,
    );
  const named = new Map<unknown, Side | undefined>();
  const sideOf = (cell: unknown): Side | undefined => {
    if (!named.has(cell)) named.set(cell, sideNamed(cell));
    return named.get(cell);
  };
  const isUsed = new Map(columns.map((cells) => [cells, cells.some(Boolean)]));
  const isRead = new Map(
    columns.map((cells) => [
      cells,
      2 * cells.filter(sideOf).length > cells.filter((cell) => cell !== undefined).length,
    ]),
  );
  return table.map((index) => {
    for (const cells of columns) if (sideOf(cells[index])) return sideOf(cells[index]);
    const typed = columns.find((cells) => cells[index] !== undefined);
    if (!typed || !isUsed.get(typed) || !needsType(index)) return undefined;
    return isRead.get(typed) ? null : readPlainType(typed[index] || null);
  });
}

/** How many quotes, turned into a call and a put by parity, are negative or out of order. */
function contradictions(
  ordered: readonly { quote: Quote; expiry: Expiry }[],
  typeOf: TypeOf,
): number {
  const options = ordered.map(({ quote, expiry }) => {
    const { maturity, strike } = quote;
    const parity = (expiry.forward - strike) * expiry.discount;
    const call = priceOf(quote) + (typeOf(quote, expiry) === "call" ? 0 : parity);
    return { maturity, call, put: call - parity, slack: ROUNDING * strike };
  });
  return options.filter(({ maturity, call, put, slack }, index) => {
    const lower = options[index - 1];
    if (Math.min(call, put) < -slack) return true;
    return lower?.maturity === maturity && (call > lower.call + slack || put < lower.put - slack);
  }).length;
}

/** A refusal of prices, which offers to take them for vols where they vary as little as vols do. */
export function priceDoubt(
  table: Table,
  quotes: readonly Quote[],
  fault: string,
  advice: string,
): Refusal {
  const problem = `${table.sheet.argument} ${fault}`;
  const headings = table.of(...PREMIUMS).map((column) => column.headings[0]);
  const prices = sorted(quotes.map(priceOf));
  const quartile = (share: number): number => prices[Math.floor(share * (prices.length - 1))];
  const areVols = prices.length > 3 && quartile(0.75) < 3 * quartile(0.25) && quartile(0.25) < 100;
  const pairs = headings.map(({ meaning: { label, quantity = "" }, side }) =>
    pairText(label, [side, /bid|ask/.test(quantity) && quantity, "vol"].filter(Boolean).join(" ")),
  );
  const isNamed = headings.every(({ text }) => text !== "" && text.length < 20);
  if (!areVols || !isNamed || new Set(pairs).size > 2) return new Refusal(`${problem} ${advice}`);
  return adviceRefusal(
    problem,
    `${advice} If they are vols, add the option ${[...new Set(pairs)].join("; ")}`,
  );
}

/**
 * Types for prices that have none, where no-arbitrage leaves one reading: calls fall with the
 * strike, puts rise, and neither is below its intrinsic value.
 */
export function inferTypes(
  table: Table,
  quotes: readonly Quote[],
  expiryOf: (quote: Quote) => Expiry,
): Quote[] {
  const isLive = (quote: Quote): boolean => !quote.type && !quote.rejected && quote.maturity > 0;
  const ordered = quotes
    .filter((quote) => isLive(quote) && priceOf(quote) > 0)
    .sort((a, b) => a.maturity - b.maturity || a.strike - b.strike)
    .map((quote) => ({ quote, expiry: expiryOf(quote) }));
  if (ordered.length === 0) return [...quotes];
  const [best, ...others] = Object.entries(READINGS)
    .map(([reading, typeOf]) => ({ reading, typeOf, count: contradictions(ordered, typeOf) }))
    .sort((a, b) => a.count - b.count);
  const isRival = ({ typeOf, count }: typeof best): boolean =>
    count <= 2 * best.count &&
    ordered.some(({ quote, expiry }) => typeOf(quote, expiry) !== best.typeOf(quote, expiry));
  if (best.count > STRAY_SHARE * ordered.length || others.some(isRival)) {
    const fault = "has prices but no type, and they do not show whether they are puts or calls.";
    throw priceDoubt(
      table,
      ordered.map(({ quote }) => quote),
      fault,
      'Add a column "type" with put or call.',
    );
  }
  table.notes.push(`The prices have no type, and can only be ${best.reading}`);
  return quotes.map((quote) =>
    isLive(quote) ? { ...quote, type: best.typeOf(quote, expiryOf(quote)) } : quote,
  );
}
