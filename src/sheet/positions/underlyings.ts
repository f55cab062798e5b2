// params describe one underlying, so a blotter of several is refused unless `only` picks one.

import { Refusal } from "../../core/refusal";
import { labelRefusal } from "../layout/labels/advice";
import { IGNORE } from "../layout/labels/meaning";
import { quote, tidy } from "../text/cell";
import { numberIn } from "../text/number";
import { type Blotter, indicesOf } from "./blotter";
import { type BlotterColumn, columnsOf, isBlank } from "./columns";
import { descriptionNamed } from "./description";
import { asideNamed } from "./headings";
import { textOf } from "./lines";
import { JARGON, SAME_UNDERLYING } from "./words";

const NO_TICKERS = new Set(JARGON.split(" "));
/** Strikes or spots this far apart, under different tickers, are of different underlyings. */
const APART = 1.25;

const MONTH = "JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC";
/** Where the terms of an option start in its symbol: at a date, a strike with its type, or a type. */
const SERIES = new RegExp(
  `[ _-]*(\\d{5}|\\d\\d? ?(${MONTH})|\\d\\d?/\\d|[\\d.]+ ?([CP]E?|CALL|PUT)$).*|[ _-]+(${MONTH}|[CP]|CALL|PUT|STOCK|SHARES)(?![A-Z]).*`,
);

/** "AAPL" of "AAPL US Equity", "AAPL250620C00200000" and "AAPL 20JUN25 200 C". */
function rootOf(cell: unknown): string {
  const text = tidy(String(cell).slice(0, 100))
    .toUpperCase()
    .replace(/^[.^$+-]|^O:/, "");
  const root = (text.replace(SERIES, "") || text)
    .replace(/( [A-Z]{2})?( EQUITY| INDEX| CURNCY)?$/, "")
    .replace(/[/. ]/g, "");
  return SAME_UNDERLYING[root] ?? root;
}

/** The capitals that open a description, or the name after "Underlying:". */
function leadingTicker(cell: unknown): string | undefined {
  if (typeof cell !== "string") return undefined;
  const [, named] = /^(?:underlying|ticker|symbol|basiswert) ?[:=]? (.+)/i.exec(cell.trim()) ?? [];
  if (named) return rootOf(named);
  const [ticker] = /^[A-Z]{2,9}(?![a-zA-Z])/.exec(cell.trim()) ?? [];
  if (!ticker || NO_TICKERS.has(ticker) || descriptionNamed(ticker)) return undefined;
  return SAME_UNDERLYING[ticker] ?? ticker;
}

/** A ticker holds for the lines after it, as a merged cell or a section's heading does. */
function filledDown(tickers: readonly (string | undefined)[]): (string | undefined)[] {
  let last: string | undefined;
  return tickers.map((ticker) => (last = ticker ?? last));
}

/** Whether the strikes under some ticker all lie well above those under another. */
function lieApart(blotter: Blotter, tickers: readonly (string | undefined)[]): boolean {
  const [strikes] = columnsOf(blotter.columns, "K");
  const spans = new Map<string, [low: number, high: number]>();
  for (const index of indicesOf(blotter, "position")) {
    const [ticker, strike] = [tickers[index], numberIn(strikes?.cells[index])];
    if (ticker === undefined || !(strike > 0)) continue;
    const [low, high] = spans.get(ticker) ?? [strike, strike];
    spans.set(ticker, [Math.min(low, strike), Math.max(high, strike)]);
  }
  const all = [...spans.values()];
  return Math.max(...all.map(([low]) => low)) > APART * Math.min(...all.map(([, high]) => high));
}

interface Tickers {
  readonly byLine: readonly (string | undefined)[];
  readonly column?: BlotterColumn;
}

/** The ticker of each line: from its own column, from headings of sections, or from descriptions. */
function tickersOf(blotter: Blotter): Tickers | undefined {
  const { columns, kinds } = blotter;
  const headed = columnsOf(columns, "underlying");
  const column = headed.find(({ meaning }) => !meaning.isFallback) ?? headed[0];
  if (column) {
    const roots = column.cells.map((cell, index) =>
      isBlank(cell) || kinds[index] === "total" ? undefined : rootOf(cell),
    );
    return { byLine: filledDown(roots), column };
  }
  const sections = kinds.map((kind, index) =>
    kind === "caption" ? leadingTicker(textOf(columns, index)) : undefined,
  );
  // The first section's heading may stand above the header.
  if (kinds[0] !== "caption" && sections.some(Boolean))
    sections[0] = leadingTicker(blotter.titles.at(-1));
  if (new Set(sections.filter(Boolean)).size > 1) return { byLine: filledDown(sections) };
  return columns
    .filter(({ role, meaning }) => (role ?? "name") === "name" && !asideNamed(meaning.label))
    .map((each) => ({ byLine: each.cells.map(leadingTicker), column: each }))
    .find((tickers) => lieApart(blotter, tickers.byLine) || areSymbols(blotter, tickers));
}

/** Whether every position's name opens with a ticker, which recurs or leads a whole symbol. */
function areSymbols(blotter: Blotter, { byLine, column }: Required<Tickers>): boolean {
  const indices = indicesOf(blotter, "position");
  const tickers = indices.map((index) => byLine[index] ?? "");
  const texts = indices.map((index) => String(column.cells[index]).trim());
  if (column.role !== "name" || tickers.some((ticker) => ticker.length < 3)) return false;
  const isSymbol = (text: string, at: number): boolean => rootOf(text) === tickers[at];
  return (
    texts.every(isSymbol) &&
    (new Set(tickers).size < tickers.length || texts.some((text) => /\d/.test(text)))
  );
}

function checkOneCurrencyAndSpot({ columns }: Blotter, indices: readonly number[]): void {
  for (const { role, meaning, cells } of columnsOf(columns, "currency", "S0")) {
    const filled = indices.map((index) => cells[index]).filter((cell) => !isBlank(cell));
    const spots = filled.map(numberIn).filter((spot) => spot > 0);
    const differs =
      role === "currency"
        ? new Set(filled.map((cell) => String(cell).trim().toUpperCase())).size > 1
        : // Rates of exchange into one currency, or spots that are far apart.
          Math.max(...spots) >
          (spots.includes(1) ? 1 : meaning.isFallback ? Infinity : APART) * Math.min(...spots);
    if (!differs) continue;
    throw labelRefusal(
      `${quote(meaning.label.text)} differs from row to row, but params describe one underlying. Split the book.`,
      "If it is one",
      meaning.label,
      IGNORE,
    );
  }
}

/** The lines that hold the one underlying's positions, or that might. */
export function linesHeld(blotter: Blotter, only: string | undefined): number[] {
  let indices = indicesOf(blotter, "position", "unsure");
  const { byLine, column } = tickersOf(blotter) ?? { byLine: [] };
  const tickers = [...new Set(indices.flatMap((index) => byLine[index] ?? []))];
  const list = tickers.slice(0, 3).map(quote).join(", ") + (tickers.length > 3 ? " and more" : "");
  if (only !== undefined && tickers.length > 0) {
    const chosen = rootOf(only);
    if (!tickers.includes(chosen))
      throw new Refusal(`The option only is ${quote(only)}, but positions has ${list}.`);
    if (tickers.length > 1 && indices.some((index) => byLine[index] === undefined)) {
      throw new Refusal(`positions has ${list}, and rows with no ticker. Give each row its own.`);
    }
    indices = indices.filter((index) => (byLine[index] ?? chosen) === chosen);
  } else if (tickers.length > 1) {
    const unless = column?.meaning.label.text ? ` If they are one, ${IGNORE} the column.` : "";
    throw new Refusal(
      `positions has the underlyings ${list}, but params describe one.${unless} Otherwise name that one, as in only=${tickers[0].slice(0, 20)}`,
    );
  }
  checkOneCurrencyAndSpot(blotter, indices);
  return indices;
}
