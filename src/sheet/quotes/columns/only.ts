import { Refusal } from "../../../core/refusal";
import { showCount } from "../../cells/limits";
import { quote } from "../../text/cell";
import { isDateText, readDate, showDate } from "../../text/date";
import { listOf } from "../../text/nearest";
import { pairLabel } from "../../text/pairs";
import type { Column, Table } from "../structure/table";
import { isDay } from "../structure/titles";
import { MORNING_ROOTS, ROOT_ALIASES } from "../structure/words";
import { groups } from "./numbers";

const ALIASES = new Map([
  ...Object.entries(ROOT_ALIASES),
  ...Object.entries(MORNING_ROOTS).flatMap(([root, others]) =>
    others.map((other) => [other, root] as const),
  ),
]);
/** What stands around an underlying's name: a vendor's marks, and a future's month. */
const DECORATION =
  /^[$^.]+|^SYN\.|\s*\(.*\)$|( [A-Z]{2})? (INDEX|EQUITY|COMDTY|CURNCY)$|-\d\d?[A-Z]{3}\d\d$/g;
const MOST_LISTED = 4;

function plainName(cell: unknown): string {
  return String(cell).trim().toUpperCase().replace(DECORATION, "");
}

/** One name for all the roots and futures of an underlying. */
function underlyingOf(cell: unknown): string {
  const name = plainName(cell).replace(/^([A-Z\d]{2,3})[FGHJKMNQUVXZ]\d\d?$/, "$1");
  return ALIASES.get(name) ?? name;
}

/** Refuses several kinds of quote in one list, and says how to choose. */
function several(table: Table, noun: string, names: readonly string[], column?: Column): Refusal {
  const shown = names.slice(0, MOST_LISTED).map((name) => name.slice(0, 20));
  const more =
    names.length > shown.length ? [`${showCount(names.length - shown.length)} more`] : [];
  const label = column && !column.isStated ? pairLabel(column.headings[0].text).slice(0, 24) : "";
  return new Refusal(
    `${table.sheet.argument} has ${showCount(names.length)} ${noun}: ${listOf([...shown, ...more], "and")}. ` +
      `${label && `If they are one, write ${label}=ignore. `}To choose, add an option such as only=${shown[0]}`,
  );
}

/** The option `only`, which may name a ticker, a date or both. */
export class Only {
  private readonly ticker: string | undefined;
  private readonly day: number | undefined;

  constructor(
    private readonly table: Table,
    text = "",
  ) {
    const isDate = (part: string): boolean =>
      isDateText(part) || /^\d{8}$/.test(part) || isDay(Number(part));
    const [, first, second] = /^(\S+?)[\s,]+(.+)$/.exec(text.trim()) ?? [];
    const parts =
      !isDate(text) && second && [first, second].some(isDate) ? [first, second] : [text];
    // A ticker may be a number, as OptionMetrics' are.
    const isTicker = (part: string): boolean =>
      !isDate(part) || table.cellsOf("ticker").some((cell) => String(cell) === part);
    const date = parts.find((part) => !isTicker(part));
    this.ticker = parts.find(isTicker)?.trim() || undefined;
    this.day =
      date === undefined
        ? undefined
        : Math.floor(readDate(date, "The option only", table.sheet.neighbours));
  }

  private keep(indices: readonly number[], name: string): void {
    const { table } = this;
    const others = table.entries.length - indices.length;
    if (others > 0) table.notes.push(`only=${name} passes over ${showCount(others)} other quotes`);
    table.keep(indices);
  }

  /** Keeps one underlying. A column that names each option is no list of underlyings. */
  chooseTicker(): void {
    const { table, ticker } = this;
    const strikes = table.cellsOf("K");
    const columns = table.of("ticker").filter((column) => {
      const names = groups(column.cells.map((cell) => cell || undefined));
      const isOneStrike = (indices: number[]): boolean =>
        indices.every((at) => strikes[at] === strikes[indices[0]]);
      const namesOptions =
        names.size > 2 && strikes.some(Boolean) && [...names.values()].every(isOneStrike);
      if (namesOptions) table.passOver(column, "It names the options.");
      return !namesOptions && column.cells.some(Boolean);
    });
    const namesIn = (
      { cells }: Column,
      nameOf: (cell: unknown) => string,
    ): Map<string, number[]> => {
      const named = new Map([...new Set(cells)].map((cell) => [cell, cell ? nameOf(cell) : ""]));
      return groups(table.entries.map((_, index) => named.get(cells[index]) ?? ""));
    };
    if (ticker !== undefined) {
      const found = [underlyingOf, plainName].flatMap((nameOf) =>
        columns.map((column) => namesIn(column, nameOf).get(plainName(ticker))),
      );
      const indices = found.find(Boolean);
      if (indices) return this.keep(indices, ticker);
      const names = columns
        .flatMap((column) => [...namesIn(column, underlyingOf).keys()])
        .filter(Boolean);
      const has =
        names.length > 0
          ? `has ${listOf([...new Set(names)].slice(0, MOST_LISTED).map(quote), "and")}`
          : "names no tickers";
      throw new Refusal(`The option only is ${quote(ticker)}, but ${table.sheet.argument} ${has}.`);
    }
    for (const column of columns) {
      const names = [...namesIn(column, underlyingOf).keys()].filter(Boolean);
      if (names.length > 1) throw several(table, "tickers", names, column);
    }
  }

  /** Keeps one of the entries' quote dates. */
  chooseDay(dates: readonly unknown[], column: Column | undefined): void {
    const { table, day } = this;
    const days = groups(dates.map((date) => (typeof date === "number" ? Math.floor(date) : NaN)));
    const named = [...days.keys()].filter(Number.isFinite).sort((a, b) => b - a);
    if (day === undefined) {
      if (named.length > 1) throw several(table, "quote dates", named.map(showDate), column);
      return;
    }
    const indices = days.get(day);
    const shown = showDate(day);
    if (indices) return this.keep(indices, shown);
    const has =
      named.length > 0
        ? `has ${listOf(named.slice(0, MOST_LISTED).map(showDate), "and")}`
        : "has no quote dates";
    throw new Refusal(`The option only is ${shown}, but ${table.sheet.argument} ${has}.`);
  }
}
