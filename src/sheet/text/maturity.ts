import { Refusal, show } from "../../core/refusal";
import { describe, plain, tidy } from "./cell";
import { dateInNumber, dateInText, showDate } from "./date";
import { ALONE, type Neighbours } from "./neighbours";
import { isNumberText, numberInText } from "./number";

/** A larger number is not taken for years. */
export const MAX_YEARS = 100;
const DAYS_A_YEAR = 365;
const LONGEST_TENOR = 40;
const OVERNIGHT = /^ ?(ON|[Oo]\/[Nn]|[Oo]vernight) ?$/;

export type Period = "days" | "weeks" | "months" | "years";

const PERIODS: readonly (readonly [Period, RegExp])[] = [
  ["years", /^(y|yrs?|years?)$/],
  ["months", /^(m|mos?|mths?|months?)$/],
  ["weeks", /^(w|wks?|weeks?)$/],
  ["days", /^(d|days?)$/],
];

/** The period that a lower-case word names. */
function periodNamed(word: string): Period | undefined {
  return PERIODS.find(([, pattern]) => pattern.test(word))?.[0];
}

export function inYears(count: number, period: Period): number {
  if (period === "years") return count;
  if (period === "months") return count / 12;
  return (period === "weeks" ? 7 * count : count) / DAYS_A_YEAR;
}

/** The counts and periods of a tenor such as `3M`, `2 weeks` or `1Y6M`. */
function splitTenor(text: string): [count: string, period: Period][] | undefined {
  if (OVERNIGHT.test(text)) return [["1", "days"]];
  if (text.length > LONGEST_TENOR || !/[dwmy]/i.test(text)) return undefined;
  const tenor = tidy(text).toLowerCase();
  const terms: [string, Period][] = [];
  let end = 0;
  for (const [term, count, word] of tenor.matchAll(/([\d.,]+)[ -]?([a-z]+) ?/gy)) {
    const period = periodNamed(word);
    if (period === undefined || !isNumberText(count)) return undefined;
    terms.push([count, period]);
    end += term.length;
  }
  return end === tenor.length ? terms : undefined;
}

export function isTenor(text: string): boolean {
  return splitTenor(text) !== undefined;
}

/** Excel's serial number, or why it could not be read, which matters only if T is a date. */
export type ValuationDate = number | Refusal | undefined;

function yearsUntil(expiry: number, cell: unknown, valuationDate: ValuationDate): number {
  if (valuationDate instanceof Refusal) throw valuationDate;
  if (valuationDate === undefined) {
    throw new Refusal(
      `T is ${describe(cell)}, which looks like a date. Add a "valuation date" to the parameters, ` +
        "or give T in years or as a tenor such as 6M or 180D.",
    );
  }
  const years = (expiry - valuationDate) / DAYS_A_YEAR;
  if (years <= MAX_YEARS) return years;
  throw new Refusal(
    `T is ${describe(cell)}, over ${MAX_YEARS} years after the valuation date ` +
      `${showDate(valuationDate)}. Give an expiry date, years, or a tenor such as 6M.`,
  );
}

/** Years from a number, a tenor or an expiry date (ACT/365). Negative if the expiry has passed. */
export function readYears(
  cell: unknown,
  valuationDate: ValuationDate,
  neighbours: Neighbours,
): number {
  const value = plain(cell);
  let number = typeof value === "number" ? value : NaN;
  if (typeof value === "string") {
    const tenor = splitTenor(value);
    if (tenor !== undefined) {
      const years = tenor.map(([count, unit]) =>
        inYears(numberInText(count, "T", neighbours), unit),
      );
      return years.reduce((sum, term) => sum + term);
    }
    number = numberInText(value, "T", neighbours);
    const date = Number.isNaN(number) ? dateInText(value, "T", neighbours) : NaN;
    if (!Number.isNaN(date)) return yearsUntil(date, value, valuationDate);
  }
  if (!Number.isFinite(number)) {
    throw new Refusal(
      `T is ${describe(value)}, but must be years such as 0.5, a tenor such as 10D, 2W, 3M or 1Y, ` +
        "or an expiry date.",
    );
  }
  if (number <= MAX_YEARS) return number;
  const date = dateInNumber(number);
  if (!Number.isNaN(date)) return yearsUntil(date, value, valuationDate);
  throw new Refusal(
    `T is ${show(number)}, over ${MAX_YEARS} years. Is it days? Then write ${show(number)}D. ` +
      'An expiry date works too, with a "valuation date" among the parameters.',
  );
}

/** T in years, 0 or more. */
export function readMaturity(
  cell: unknown,
  valuationDate?: ValuationDate,
  neighbours: Neighbours = ALONE,
): number {
  const years = readYears(cell, valuationDate, neighbours);
  if (years >= 0) return years;
  throw expired(plain(cell), valuationDate);
}

export function expired(cell: unknown, valuationDate: ValuationDate): Refusal {
  const earliest =
    typeof valuationDate === "number" ? `, or a date from ${showDate(valuationDate)} on` : "";
  return new Refusal(
    `T is ${describe(cell)}, so the option has expired. Give 0 or more years${earliest}.`,
  );
}
