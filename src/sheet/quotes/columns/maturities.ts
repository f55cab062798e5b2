import { attempt, Refusal } from "../../../core/refusal";
import { LabelRefusal, labelRefusal } from "../../layout/labels/advice";
import { converterOf } from "../../layout/values/convert";
import { describe } from "../../text/cell";
import { fold } from "../../text/fold";
import { isTenor, type ValuationDate } from "../../text/maturity";
import { numberIn } from "../../text/number";
import { qualifiersIn } from "../../text/qualifiers";
import { isMissing, isTimeText, kindOf } from "../structure/sheet";
import type { Column, Table } from "../structure/table";
import { datesIn, fromUnixTime, type QuoteDate } from "./dates";
import { converterFor, meaningIn, showFirst, sorted, statedTwice } from "./numbers";
import { EXPIRY_HOUR, HOURS } from "./symbols";

export interface Maturities {
  /** In years. Undefined where an entry has none, and NaN where its cell holds an error. */
  readonly years: (number | undefined)[];
  /** The date from which the result's expiry dates are to count, if it needs one. */
  readonly valuationDate: ValuationDate;
}

/** One way in which an entry gives its maturity. */
interface Reading {
  readonly years: number;
  readonly isDate: boolean;
  /** Of two that agree, the higher counts. */
  readonly exactness: number;
}

/** How far a tenor may be from its expiry date, in years: a week, or 2%. */
const SLACK = 0.02;
/** A larger number is a date. */
const LARGEST_COUNT = 10_000;
const HOURS_A_YEAR = 24 * 365;

/**
 * A date with no time means the close, so a stamp counts from as far before its day's date as it
 * is before the close. Quotes from after the close are the close's.
 */
function onClosingClock(stamp: number): number {
  const day = Math.floor(stamp);
  return stamp === day ? day : day - Math.max(0, HOURS.close / 24 - (stamp - day));
}

/** Whole numbers such as 1, 3, 6, 12 or 10, 20, 30, which are not the years that markets quote. */
function unitDoubt(table: Table, column: Column): Refusal | undefined {
  const { label, qualifiers } = meaningIn(table, column);
  const counts = sorted([...new Set(column.cells)].map((cell) => numberIn(cell) || undefined));
  const largest = counts[counts.length - 1];
  const isCount = counts.every(Number.isInteger) && largest < LARGEST_COUNT;
  if (qualifiers.period || qualifiers.basis || !isCount) return undefined;
  const hasRoundYears = counts.includes(5) || counts.includes(10);
  const areMonths =
    counts.length > 1 && !hasRoundYears && counts.some((count) => count > 3 && count % 3 === 0);
  const areDays =
    largest > 50 || counts[0] > 10 || (largest > 12 && (counts[0] >= 7 || !hasRoundYears));
  if (!areMonths && !areDays) return undefined;
  const problem = `${table.sheet.argument} has maturities up to ${largest} with no unit, which may be days, months or years.`;
  if (label.text === "")
    return new LabelRefusal(
      `${problem} Write T (days), T (months) or T (years) in the grid's corner.`,
    );
  if (largest > 60) return labelRefusal(problem, "If they are days", label, "T (days)");
  return labelRefusal(problem, "To say which", label, "T (<days, months or years>)");
}

class MaturityReader {
  readonly valuationDate: ValuationDate;
  private readonly hours: unknown[];
  /** Whether the expiries have times of day, as the stamp of the quotes does. */
  private readonly isTimed: boolean;

  constructor(
    private readonly table: Table,
    private readonly quoteDate: QuoteDate,
  ) {
    const { date, isStamp } = quoteDate;
    this.hours = table.cellsOf(EXPIRY_HOUR);
    const hasTimes = (column: Column): boolean =>
      datesIn(table, column).some((expiry) => typeof expiry === "number" && expiry % 1 !== 0);
    const isStamped = isStamp && typeof date === "number" && date % 1 !== 0;
    this.isTimed =
      isStamped && (this.hours.includes(HOURS.crypto) || table.of("T").slice(0, 2).some(hasTimes));
    this.valuationDate = isStamped && !this.isTimed ? onClosingClock(date) : date;
  }

  /** Reads a column's cells, each distinct one once. */
  readerOf(column: Column): (index: number) => Reading | Refusal {
    const { table, valuationDate, hours } = this;
    const converter = converterFor(table, column);
    const doubt = unitDoubt(table, column);
    const units = column.isStated ? [] : table.cellsOf("unit");
    const { label, qualifiers } = column.headings[0].meaning;
    const read = (cell: unknown, unit: unknown, hour: unknown): Reading => {
      // Seconds since 1970 give an hour in UTC, which only a stamp on the same clock can use.
      const serial = fromUnixTime(cell);
      const value = serial !== cell && !this.isTimed ? Math.floor(Number(serial)) : serial;
      const counted =
        kindOf(unit) === "text" && !isTimeText(cell) ? this.inUnit(column, unit) : undefined;
      if (doubt && !counted && !isTimeText(cell)) throw doubt;
      const years = (counted ?? converter).read(value, { valuationDate });
      if (attempt(() => (counted ?? converter).read(value)) instanceof Refusal) {
        const isWhole = Math.abs(((years * 365 + Number(valuationDate) + 0.5) % 1) - 0.5) < 1e-6;
        const shift = this.isTimed
          ? Number(hour ?? HOURS.close)
          : hour === HOURS.open
            ? hour - HOURS.close
            : 0;
        const exactness = this.isTimed ? 2.5 : this.quoteDate.isStamp ? 1.5 : 2;
        return { years: isWhole ? years + shift / HOURS_A_YEAR : years, isDate: true, exactness };
      }
      const isNominal = typeof cell === "string" && isTenor(cell);

      const isRough = qualifiers.period?.value === "days" && (this.quoteDate.isStamp || hour);
      return {
        years,
        isDate: false,
        exactness: isNominal ? 0 : label.key === "t" ? 3 : isRough ? 1 : 2,
      };
    };
    const readings = new Map<unknown, Reading | Refusal>();
    return (index) => {
      const cell = column.cells[index];
      const key = units[index] || hours[index] ? `${cell} ${units[index]} ${hours[index]}` : cell;
      let reading = readings.get(key);
      if (reading === undefined) {
        readings.set(key, (reading = attempt(() => read(cell, units[index], hours[index]))));
        if (!(reading instanceof Refusal)) showFirst(column, index, reading.years);
      }
      return reading;
    };
  }

  /** A converter for the period that a cell of units names. A unit of something else has none. */
  private inUnit(column: Column, unit: unknown): ReturnType<typeof converterOf> | undefined {
    const { period, scale, payout } = qualifiersIn(fold(String(unit)), "unit");
    if (scale || payout) return undefined;
    if (!period) {
      throw new Refusal(`Unit is ${describe(unit)}, but must be days, weeks, months or years.`);
    }
    const meaning = { ...meaningIn(this.table, column), qualifiers: { period } };
    return converterOf({ meaning, cells: [] }, this.table.sheet.neighbours);
  }
}

/** Each entry's maturity. Lists often give it twice, as a date and as a count. */
export function readMaturities(table: Table, quoteDate: QuoteDate): Maturities {
  const reader = new MaturityReader(table, quoteDate);
  const columns = table.of("T");
  const readers = columns.map((column) => reader.readerOf(column));
  const isUsed = columns.map(() => false);
  let needsDate = false;
  const years = table.map((index) => {
    let [best, source]: [Reading | undefined, number] = [undefined, 0];
    let failure: Refusal | undefined;
    let [isZero, isError] = [false, false];
    for (let at = 0; at < columns.length; at++) {
      const column = columns[at];
      const cell = column.cells[index];
      isZero ||= cell === 0;
      if (!cell) continue;
      const [heading] = column.headings;
      // A symbol or a title is asked only where the list's own columns do not answer.
      const isLesser = column.isStated && heading.standing !== "firm";
      if (isLesser && best && !columns[source].isStated) break;
      const reading = readers[at](index);
      if (reading instanceof Refusal) {
        if (isMissing(cell)) isError = true;
        else if (!failure || reading instanceof LabelRefusal) failure = reading;
        continue;
      }
      isUsed[at] = true;
      if (best && Math.abs(reading.years - best.years) > SLACK * Math.max(1, reading.years)) {
        if (heading.standing === "hint" && columns[source].headings[0].standing !== "hint")
          continue;
        throw statedTwice(table, index, columns[source], column);
      }
      if (!best || reading.exactness > best.exactness) [best, source] = [reading, at];
    }
    if (!best && failure) throw failure;
    needsDate ||= best?.isDate === true;
    return best?.years ?? (isError ? NaN : isZero ? 0 : undefined);
  });
  columns.forEach((column, at) => {
    if (!isUsed[at] && isUsed.includes(true))
      table.passOver(column, "Another label gives the maturity.");
  });
  const isIdle = quoteDate.isStamp && !needsDate && years.some((each) => each !== undefined);
  return { years, valuationDate: isIdle ? undefined : reader.valuationDate };
}
