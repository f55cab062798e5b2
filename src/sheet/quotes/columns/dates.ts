import { attempt } from "../../../core/refusal";
import { readDate, showDate } from "../../text/date";
import type { ValuationDate } from "../../text/maturity";
import { assign } from "../structure/heading";
import type { Column, Table } from "../structure/table";
import { BARE_DATE } from "../structure/titleText";
import { converterFor, isFilled, sorted } from "./numbers";
import type { Only } from "./only";

/** The day that the quotes' maturities count from. */
export interface QuoteDate {
  readonly date: ValuationDate;
  /** Whether it is a vendor's stamp or a plain "date", and not called a valuation date. */
  readonly isStamp: boolean;
}

const UNIX_EPOCH = 25_569;
const SECONDS_A_DAY = 86_400;
/** How far a tenor may be from its expiry date, in days. */
const SLACK = 8;

/** A count of seconds or milliseconds since 1970 as a serial number. Any other cell stays. */
export function fromUnixTime(cell: unknown): unknown {
  const count = typeof cell === "string" && /^\s*\d{10,13}\s*$/.test(cell) ? Number(cell) : cell;
  if (typeof count !== "number" || count < 1e9 || count > 1e13) return cell;
  return UNIX_EPOCH + count / (count > 1e11 ? 1000 : 1) / SECONDS_A_DAY;
}

/** A column's dates, or why each cannot be read. */
export function datesIn(table: Table, { cells }: Column): ValuationDate[] {
  const read = (cell: unknown): ValuationDate =>
    attempt(() => readDate(fromUnixTime(cell), "The valuation date", table.sheet.neighbours));
  const dates = new Map([...new Set(cells)].map((cell) => [cell, cell ? read(cell) : undefined]));
  return table.entries.map((_, index) => dates.get(cells[index]));
}

function known(dates: readonly ValuationDate[]): number[] {
  return sorted([...new Set(dates)].map((date) => (typeof date === "number" ? date : undefined)));
}

function isBare({ headings }: Column): boolean {
  return headings[0].meaning.label.text === BARE_DATE;
}

/** Whether dates are the expiries over again: the same dates, or one day plus the maturities. */
function repeatsMaturities(table: Table, column: Column): boolean {
  const dates = datesIn(table, column);
  const days = known(dates);
  const range = days[days.length - 1] - days[0];
  // On one day alone, options may as well expire on the day of their quotes.
  if (!(range > 0 || isBare(column))) return false;
  return table.of("T").some((maturities) => {
    const expiries = datesIn(table, maturities);
    const converter = converterFor(table, maturities);
    const pairs = new Map(
      dates.map((date, index) => [`${date} ${maturities.cells[index]}`, index]),
    );
    const dated = [...pairs.values()].filter((index) => typeof dates[index] === "number");
    if (dated.every((index) => Math.abs(Number(expiries[index]) - Number(dates[index])) < 1))
      return true;
    const starts = sorted(
      dated.map(
        (index) =>
          Number(dates[index]) -
          365 * Number(attempt(() => converter.read(maturities.cells[index]))),
      ),
    );
    return range > SLACK && starts[starts.length - 1] - starts[0] <= Math.max(SLACK, 0.02 * range);
  });
}

/**
 * Dates that no label explains are the expiries if nothing else is, and they follow the valuation
 * date; of several in the titles, the earliest is then the day of the quotes.
 */
function takeAsExpiries(
  table: Table,
  loose: readonly Column[],
  stated: ValuationDate,
): ValuationDate {
  const all = loose.map((column) => datesIn(table, column));
  const firstEntry = known(all.map((dates) => dates[0]));
  const day =
    typeof stated === "number" ? stated : firstEntry.length > 1 ? firstEntry[0] : undefined;
  if (day === undefined) return undefined;
  loose.forEach((column, at) => {
    const isLater = (date: ValuationDate): boolean =>
      typeof date === "number" && date >= Math.floor(day) + 1;
    if (!all[at].some(isLater)) return;
    if (column.isStated)
      column.cells = column.cells.map((cell, index) =>
        isLater(all[at][index]) ? cell : undefined,
      );
    for (const heading of column.headings)
      assign(table.sheet.lexicon, heading, "T", "These dates can only be expiries.");
  });
  return day;
}

/** Settles the valuation date, and keeps the quotes of one day. */
export function readQuoteDate(
  table: Table,
  only: Only,
  params: { readonly valuationDate: ValuationDate; readonly hasMaturity: boolean },
): QuoteDate {
  const isHint = ({ headings }: Column): boolean => headings[0].standing === "hint";
  const firm = table.of("valuation date").filter((column) => isFilled(column) && !isHint(column));
  const looseColumns = (): Column[] =>
    table
      .of("valuation date", "date")
      .filter((column) => isFilled(column) && !firm.includes(column));
  const merged = (columns: readonly Column[]): ValuationDate[] => {
    const all = columns.map((column) => datesIn(table, column));
    return table.entries.map(
      (_, index) =>
        all.find((dates) => typeof dates[index] === "number")?.[index] ?? all[0]?.[index],
    );
  };
  let earliest: ValuationDate;
  if (!table.of("T").some(isFilled) && !params.hasMaturity) {
    earliest = takeAsExpiries(
      table,
      looseColumns(),
      merged(firm).find(Boolean) ?? params.valuationDate,
    );
  }
  for (const column of looseColumns()) {
    const isOutranked = firm.length > 0 || (isBare(column) && !looseColumns().every(isBare));
    if (isOutranked) table.passOver(column, "Another label gives the valuation date.");
    else if (repeatsMaturities(table, column)) table.passOver(column, "It repeats the expiries.");
  }
  const columns = firm.length > 0 ? firm : looseColumns();
  if (table.of("T").length > 0 || params.hasMaturity) only.chooseDay(merged(columns), columns[0]);
  const dates = merged(columns);
  const latest = known(dates).at(-1) ?? dates.find(Boolean);
  if (firm.length > 0) return { date: latest, isStamp: false };
  const { valuationDate } = params;
  if (valuationDate === undefined) return { date: latest ?? earliest, isStamp: true };
  for (const column of columns) table.passOver(column, "params gives the valuation date.");
  const isOther =
    typeof latest === "number" &&
    typeof valuationDate === "number" &&
    Math.floor(latest) !== Math.floor(valuationDate);
  if (
    isOther &&
    table.of("T").some((column) => datesIn(table, column).some((date) => typeof date === "number"))
  ) {
    table.notes.push(
      `The quotes are dated ${showDate(latest)}, but params has the valuation date ${showDate(valuationDate)}, which was used`,
    );
  }
  return { date: valuationDate, isStamp: false };
}
