import { checkFinite, checkMaturity, checkPositive, must, refuseIf } from "../checks";
import { Refusal, show } from "../refusal";

interface Terms {
  readonly strike: number;
  readonly maturity: number;
}

export interface American extends Terms {
  readonly product: "american";
  readonly type: "put" | "call";
}

export interface Bermudan extends Terms {
  readonly product: "bermudan";
  readonly type: "put" | "call";
  /** Years from today, in any order. Those that have passed are dropped, and T is added. */
  readonly dates: readonly number[];
}

export interface Barrier extends Terms {
  readonly product: "barrier";
  /** A touch pays 1 and has no strike: `in` is a one-touch, and `out` a no-touch. */
  readonly type: "put" | "call" | "touch";
  readonly knock: "out" | "in";
  /** As a Bermudan's. */
  readonly dates: readonly number[];
  readonly lower?: number;
  readonly upper?: number;
  /** A knock-out's is paid on the date of the hit, and a knock-in's at T if there was none. */
  readonly rebate?: number;
}

/** Plain data. */
export type PathContract = American | Bermudan | Barrier;

export const MAX_DATES = 2600;
/** Dates this close, in years, are one: twelve steps of 1M need not round to 1Y. */
export const INSTANT = 1e-12;

export function tooManyDates(count: number): Refusal {
  return new Refusal(
    `dates gives ${show(count)} dates, but the limit is 2,600. Use fewer, such as a longer step. Continuous monitoring is not offered, and daily is 252 a year.`,
  );
}

/** `count` equal steps, ending at the maturity. */
export function equalDates(count: number, maturity: number): number[] {
  refuseIf(must(Number.isInteger(count) && count > 0, "dates", count, "a whole number above 0"));
  if (count > MAX_DATES) throw tooManyDates(count);
  return Array.from({ length: count }, (_, index) => maturity * ((index + 1) / count));
}

/** A date every `step` years from today, and the maturity. */
export function steppedDates(step: number, maturity: number): number[] {
  refuseIf(must(step > 0, "dates", step, "above 0"));
  const count = Math.max(Math.ceil((maturity - INSTANT) / step), 1);
  if (count > MAX_DATES) throw tooManyDates(count);
  return Array.from({ length: count }, (_, index) =>
    index + 1 < count ? (index + 1) * step : maturity,
  );
}

/** The dates to come, in order and once each, the last being the maturity. */
export function scheduleOf(dates: readonly number[], maturity: number): number[] {
  const schedule: number[] = [];
  for (const date of Float64Array.from(dates).sort()) {
    checkFinite("A date", date);
    if (date > maturity + INSTANT) {
      throw new Refusal(
        `dates has ${show(date, 6)} years, which is after T, ${show(maturity, 6)}. Leave it out, or check T.`,
      );
    }
    const previous = schedule.length > 0 ? schedule[schedule.length - 1] : 0;
    if (date > previous + INSTANT && date < maturity - INSTANT) schedule.push(date);
  }
  schedule.push(maturity);
  if (schedule.length > MAX_DATES) throw tooManyDates(schedule.length);
  return schedule;
}

function checkLevels({ lower, upper, rebate = 0 }: Barrier): void {
  if (lower === undefined && upper === undefined) {
    throw new Refusal("lower and upper are both empty, but a barrier needs one level or two.");
  }
  if (lower !== undefined) checkPositive("lower", lower);
  if (upper !== undefined) checkPositive("upper", upper);
  if (lower !== undefined && upper !== undefined) {
    refuseIf(must(lower < upper, "lower", lower, `below upper, ${show(upper)}`));
  }
  refuseIf(must(rebate >= 0 && rebate < Infinity, "rebate", rebate, "a finite amount, 0 or more"));
}

/** Checks all but the strike, which may differ from point to point. */
export function checkContract(contract: PathContract): void {
  checkMaturity(contract.maturity);
  if (contract.product === "barrier") checkLevels(contract);
}

/** What the default eps is a fraction of. */
export function notionalOf({ type }: PathContract, strike: number): number {
  return type === "touch" ? 1 : strike;
}
