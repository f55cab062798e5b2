import { Refusal } from "../../core/refusal";
import { describe, plain, quote, tidy } from "./cell";
import { FIRST, type Neighbours, NEITHER, SECOND } from "./neighbours";
import { numberInText } from "./number";

const DAY_FIRST = FIRST;
const MONTH_FIRST = SECOND;
const LONGEST_DATE = 60;
const SECONDS_A_DAY = 86_400;
/** Excel's serial numbers of 1 January 1970, 1 January 1950 and 31 December 9999. */
const UNIX_EPOCH = 25_569;
const EARLIEST_DATE = 18_264;
const LATEST_DATE = 2_958_465;

const MONTHS =
  "january february march april may june july august september october november december".split(
    " ",
  );
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
/** The zone is passed over. */
const TIME =
  /(?:t|,? (?:at |@ ?)?)(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))? ?([ap]m)? ?(?:z|[a-z]{2,4}|[+-]\d\d:?\d\d)?$/;
const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?|[a-z]+)\2(\d\d?)$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?([a-z]+)\.?,?[-/ ]?(\d{4}|\d\d)$/;
const NAME_THEN_DAY = /^([a-z]+)\.?[-/ ](\d\d?)(?:st|nd|rd|th)?(?:, ?|[-/ ])(\d{4}|\d\d)$/;

/** A text's serial number under each order of day and month. An impossible one is NaN. */
interface Readings {
  readonly dayFirst: number;
  readonly monthFirst: number;
}

function serialOf(yearText: string, monthText: string, dayText: string): number {
  const year = Number(yearText) + (yearText.length === 2 ? 2000 : 0);
  const month = /^[a-z]{3}/.test(monthText)
    ? MONTHS.findIndex((name) => name.startsWith(monthText))
    : Number(monthText) - 1;
  const date = new Date(Date.UTC(year, month, Number(dayText)));
  const exists = date.getUTCMonth() === month && date.getUTCFullYear() === year;
  return exists ? date.getTime() / (1000 * SECONDS_A_DAY) + UNIX_EPOCH : NaN;
}

function timeOfDay(time: RegExpExecArray | null): number {
  if (time === null) return 0;
  const [, hour, minute, second = 0, half] = time;
  const hours = half === undefined ? Number(hour) : (Number(hour) % 12) + (half === "pm" ? 12 : 0);
  return (3600 * hours + 60 * Number(minute) + Number(second)) / SECONDS_A_DAY;
}

function spell(text: string): Readings | undefined {
  if (text.length < 6 || text.length > LONGEST_DATE || !/\d\d/.test(text)) return undefined;
  // A name such as "Set 123" has too few numbers for any date.
  if (/^[a-z]\D*\d{1,5}$/i.test(text)) return undefined;
  const full = tidy(text).toLowerCase().replace(/^'/, "").replace(WEEKDAY, "");
  const time = TIME.exec(full);
  const date = full.slice(0, time?.index);
  let dayFirst = NaN;
  let monthFirst: number | undefined;
  let parts: RegExpExecArray | null;
  if ((parts = YEAR_FIRST.exec(date))) dayFirst = serialOf(parts[1], parts[3], parts[4]);
  else if ((parts = DAY_THEN_NAME.exec(date))) dayFirst = serialOf(parts[3], parts[2], parts[1]);
  else if ((parts = NAME_THEN_DAY.exec(date))) dayFirst = serialOf(parts[3], parts[1], parts[2]);
  else if ((parts = YEAR_LAST.exec(date))) {
    dayFirst = serialOf(parts[4], parts[3], parts[1]);
    // Dots are used only where the day comes first.
    if (parts[2] !== ".") monthFirst = serialOf(parts[4], parts[1], parts[3]);
  }
  monthFirst ??= dayFirst;
  if (Number.isNaN(dayFirst) && Number.isNaN(monthFirst)) return undefined;
  return { dayFirst: dayFirst + timeOfDay(time), monthFirst: monthFirst + timeOfDay(time) };
}

function dayOrder(text: string): number {
  const readings = spell(text);
  if (readings === undefined) return NEITHER;
  if (Number.isNaN(readings.monthFirst)) return DAY_FIRST;
  return Number.isNaN(readings.dayFirst) ? MONTH_FIRST : NEITHER;
}

export function isDateText(text: string): boolean {
  return spell(text) !== undefined;
}

/** The serial number of the date that a text spells, or NaN. Refuses an ambiguous one. */
export function dateInText(text: string, name: string, neighbours: Neighbours): number {
  const readings = spell(text);
  if (readings === undefined) return NaN;
  const { dayFirst, monthFirst } = readings;
  if (Number.isNaN(monthFirst) || dayFirst === monthFirst) return dayFirst;
  if (Number.isNaN(dayFirst)) return monthFirst;
  const order = neighbours.follow(dayOrder);
  if (order === DAY_FIRST) return dayFirst;
  if (order === MONTH_FIRST) return monthFirst;
  throw new Refusal(
    `${name} is ${quote(text)}, which could be day/month or month/day. ` +
      `Enter it as a date, or as ${showDate(dayFirst)} or ${showDate(monthFirst)}.`,
  );
}

/** The serial number of a number that is one already or spells yyyymmdd; otherwise NaN. */
export function dateInNumber(value: number): number {
  if (value >= EARLIEST_DATE && value <= LATEST_DATE) return value;
  const parts = /^([12]\d{3})(\d\d)(\d\d)$/.exec(String(value));
  return parts === null ? NaN : serialOf(parts[1], parts[2], parts[3]);
}

/** A date as Excel's serial number. */
export function readDate(cell: unknown, name: string, neighbours: Neighbours): number {
  const value = plain(cell);
  let date = typeof value === "number" ? dateInNumber(value) : NaN;
  if (typeof value === "string") {
    date = dateInText(value, name, neighbours);
    if (Number.isNaN(date)) date = dateInNumber(numberInText(value, name, neighbours));
  }
  if (!Number.isNaN(date)) return date;
  throw new Refusal(`${name} is ${describe(value)}, but must be a date such as 2025-06-20.`);
}

export function showDate(serial: number): string {
  return new Date((serial - UNIX_EPOCH) * SECONDS_A_DAY * 1000).toISOString().slice(0, 10);
}
