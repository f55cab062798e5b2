import { hasOwnScale, numberIn } from "../../text/number";
import type { Meaning } from "../labels/meaning";

/** A label's meaning, and the cells under it. */
export interface Column {
  readonly meaning: Meaning;
  readonly cells: readonly unknown[];
}

const MOST_EVIDENCE = 2_000;

/** The numbers of a column other than 0 that bring no scale of their own, smallest in size first. */
export function numbersIn(cells: readonly unknown[]): number[] {
  const numbers: number[] = [];
  const step = Math.ceil(cells.length / MOST_EVIDENCE);
  for (let index = 0; index < cells.length; index += step) {
    const value = hasOwnScale(cells[index]) ? 0 : numberIn(cells[index]);
    if (Number.isFinite(value) && value !== 0) numbers.push(value);
  }
  return numbers.sort((first, second) => Math.abs(first) - Math.abs(second));
}

export function isRate({ measure }: Meaning): boolean {
  return measure === "rate" || measure === "yield";
}

/** The value that speaks for a column. Rates come near 0, and a list of vols has its outliers. */
export function typicalOf({ meaning, cells }: Column): number | undefined {
  const numbers = numbersIn(cells);
  return isRate(meaning) ? numbers.at(-1) : numbers[numbers.length >> 1];
}
