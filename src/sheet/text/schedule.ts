import {
  equalDates,
  INSTANT,
  MAX_DATES,
  scheduleOf,
  steppedDates,
  tooManyDates,
} from "../../core/paths/contract";
import { attempt, Refusal, show } from "../../core/refusal";
import { gridOf, isEmptyOrZero } from "../cells/cells";
import { describe, isFailure, plain, tidy } from "./cell";
import { dateInNumber, isDateText } from "./date";
import { byKey, keyOf } from "./label";
import { isTenor, readYears, type ValuationDate } from "./maturity";
import { Neighbours } from "./neighbours";
import { isNumberText, readNumber } from "./number";

/** The dates up to a maturity, in years: in order, after today, and ending with the maturity. */
export type Schedule = (maturity: number) => number[];

/** Steps in years. */
const STEPS = byKey<number>([
  [
    1 / 252,
    [
      "daily",
      "täglich",
      "quotidien",
      "quotidienne",
      "diario",
      "diaria",
      "day",
      "every day",
      "daily close",
      "business daily",
      "business days",
    ],
  ],
  [7 / 365, ["weekly", "wöchentlich", "hebdomadaire", "semanal", "week", "every week"]],
  [14 / 365, ["fortnightly"]],
  [1 / 12, ["monthly", "monatlich", "mensuel", "mensuelle", "mensual", "month", "every month"]],
  [
    1 / 4,
    [
      "quarterly",
      "vierteljährlich",
      "trimestriel",
      "trimestrielle",
      "trimestral",
      "quarter",
      "every quarter",
    ],
  ],
  [1 / 2, ["semiannual", "semiannually", "half-yearly"]],
  [
    1,
    [
      "annual",
      "jährlich",
      "annuel",
      "annuelle",
      "anual",
      "annually",
      "yearly",
      "year",
      "every year",
    ],
  ],
]);
const CONTINUOUS = /^(cont(\b|in)|american|always|any ?time|inf|∞)/i;
const FORMS = 'a count, a step such as "1M" or "daily", or a range of years, tenors or dates';
/** Room for the most dates among empty cells. */
const MOST_CELLS = 2_000_000;

function namedStep(cell: unknown): number | undefined {
  return typeof cell === "string" && !/[([]/.test(cell) ? STEPS.get(keyOf(cell)) : undefined;
}

/** The items of a list in one text, such as "3M; 6M; 9M". "1Y 6M" is one tenor. */
function itemsOf(text: string): string[] {
  const whole = tidy(text.replace(/\n/g, ";"));
  if (/[;|]/.test(whole)) return whole.split(/[;|]/);
  if (isDateText(whole) || (isNumberText(whole) && !whole.includes(" "))) return [whole];
  if (whole.includes(",") && !isTenor(whole)) return whole.split(",");
  const words = whole.split(/ +/);
  const isList = words.every((word) => isTenor(word) || isNumberText(word) || isDateText(word));
  return isList && !/^\d+ ?y[a-z]* \d+ ?m[a-z]*$/i.test(whole) ? words : [whole];
}

function filledCells(argument: unknown): { cells: unknown[]; isOneCell: boolean } {
  const grid = gridOf(argument);
  const size = grid.length * (grid[0]?.length ?? 0);
  if (size > MOST_CELLS) throw new Refusal("dates is too large a range. Select just the dates.");
  const cells = grid
    .flatMap((row) => row.map(plain).filter((cell) => !isEmptyOrZero(cell)))
    .flatMap((cell): unknown[] => (typeof cell === "string" ? itemsOf(cell) : [cell]))
    .filter((cell) => !isEmptyOrZero(cell));
  const [first] = cells;
  const isWords = typeof first === "string" && !/\d/.test(first) && !isFailure(first);
  const isHeading = isWords && !isTenor(first) && !namedStep(first) && !CONTINUOUS.test(first);
  return { cells: isHeading && cells.length > 1 ? cells.slice(1) : cells, isOneCell: size === 1 };
}

/** A calendar date may have passed, but a number of years is counted from today. */
function yearsOf(cell: unknown, valuationDate: ValuationDate, neighbours: Neighbours): number {
  if (typeof cell === "number" && cell < 0) {
    throw new Refusal(`dates has ${show(cell)}, but must be ${FORMS}.`);
  }
  const years = attempt(() => readYears(cell, valuationDate, neighbours));
  if (!(years instanceof Refusal)) return years;
  throw new Refusal(
    years.message.replace(/^T is/, "dates has").replace("give T in", "give them in"),
  );
}

/** One value as a count or a step, where it can be either. */
function repeating(cell: unknown, neighbours: Neighbours): Schedule | undefined {
  if (typeof cell === "string" && CONTINUOUS.test(cell)) {
    throw new Refusal(
      `dates is ${describe(cell)}, but continuous monitoring is not offered. Use "daily", or AMERICAN for exercise at any time.`,
    );
  }
  const isStep = typeof cell === "string" && isTenor(cell);
  const step = isStep ? yearsOf(cell, undefined, neighbours) : namedStep(cell);
  if (step !== undefined) return (maturity) => steppedDates(step, maturity);
  if (typeof cell === "string" && isDateText(cell)) return undefined;
  if (typeof cell !== "number" && !(typeof cell === "string" && isNumberText(cell))) {
    throw new Refusal(`dates is ${describe(cell)}, but must be ${FORMS}.`);
  }
  const number = readNumber(cell, "dates", neighbours);
  if (!Number.isNaN(dateInNumber(number))) return undefined;
  if (number > MAX_DATES) throw tooManyDates(number);
  // A count may be the rounded product of T and dates a year.
  const count = Math.round(number);
  const isCount = count > 0 && Math.abs(number - count) < 1e-9;
  return (maturity) => (isCount ? equalDates(count, maturity) : steppedDates(number, maturity));
}

/** The `dates` argument: a count, a step, or a list of years, tenors or dates. */
export function readSchedule(
  argument: unknown,
  valuationDate: ValuationDate,
  wider?: Neighbours,
): Schedule {
  const { cells, isOneCell } = filledCells(argument);
  if (cells.length === 0) {
    throw new Refusal(
      `dates is empty or 0, but must be ${FORMS}. Continuous monitoring is not offered: use "daily".`,
    );
  }
  if (cells.length > 2 * MAX_DATES) throw tooManyDates(cells.length);
  const neighbours = new Neighbours([cells], wider);
  const listed = (): Schedule => {
    const years = cells.map((cell) => yearsOf(cell, valuationDate, neighbours));
    return (maturity) => scheduleOf(years, maturity);
  };
  const [cell] = cells;
  const isFraction = typeof cell === "number" && Math.abs(cell - Math.round(cell)) >= 1e-9;
  const repeated =
    cells.length === 1 && (isOneCell || !isFraction) ? repeating(cell, neighbours) : undefined;
  if (!repeated) return listed();
  const number = typeof cell === "string" && isNumberText(cell) ? readNumber(cell, "dates") : 0;
  if (isOneCell && !isFraction && Number.isInteger(number)) return repeated;

  // A lone 0.25, or a lone "3M" among empty cells, is a step or else the one early date.
  return (maturity) => {
    const [first, second] = [repeated, (time: number) => listed()(time)].map((reading) =>
      attempt(() => reading(maturity)),
    );
    if (first instanceof Refusal) throw first;
    if (second instanceof Refusal && Number.isInteger(cell)) return first;
    if (second instanceof Refusal && typeof cell === "string" && number === 0) return first;
    if (second instanceof Refusal) throw second;
    const isSame = first.length === second.length && Math.abs(first[0] - second[0]) <= INSTANT;
    if (isSame) return second;
    throw new Refusal(
      `dates is ${describe(cell)}, which could be one date or could repeat. To repeat, give one cell with a count or a step such as "3M". For one date, list it with T.`,
    );
  };
}
