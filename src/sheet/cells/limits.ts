import { Refusal } from "../../core/refusal";

const MAX_RESULT_CELLS = 250_000;
/** CHECK's sets times its strikes and maturities: a few minutes of work. */
export const MAX_AUDITED_OPTIONS = 1_000_000;
const MAX_SETS = 10_000;
const MAX_QUOTES = 50_000;
/** The filled part of one range: room for the most quotes in 80 columns. */
export const MAX_TABLE_CELLS = 4_000_000;

/** A count with thousands separators. */
export function showCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function checkResultSize(rows: number, columns: number): void {
  if (rows * columns <= MAX_RESULT_CELLS) return;
  throw new Refusal(
    `The result would have ${showCount(rows)} x ${showCount(columns)} cells, but the limit is ` +
      `${showCount(MAX_RESULT_CELLS)}. Select smaller ranges, or split the formula.`,
  );
}

/** What a table lists, and how many of them are accepted. */
export interface Capacity {
  readonly noun: string;
  readonly most: number;
}

export const SETS: Capacity = { noun: "parameter sets", most: MAX_SETS };
export const QUOTES: Capacity = { noun: "quotes", most: MAX_QUOTES };

export function tooMany(argument: string, { noun, most }: Capacity): Refusal {
  const limit = showCount(most);
  return new Refusal(`${argument} has more than ${limit} ${noun}. Select at most ${limit}.`);
}
