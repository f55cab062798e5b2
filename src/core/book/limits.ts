import type { Underlying } from "../models/underlying";
import { pathWork } from "../paths/cost";
import { Refusal } from "../refusal";
import { type Groups, pointsOf, toleranceOf } from "./groups";
import type { Accuracy } from "./position";

export const MAX_POSITIONS = 10_000;
/** Positions times scenarios. */
const MAX_PRICES = 5_000_000;
/** European maturities times the scenarios that differ in more than the spot. */
const MAX_SERIES = 100_000;
/** Of backward inductions, as `pathWork` reckons them from their sizes. */
const MAX_INDUCTION_SECONDS = 120;

const count = (number: number): string => Math.ceil(number).toLocaleString("en-US");

export function checkPositionCount(positions: number): void {
  if (positions <= MAX_POSITIONS) return;
  throw new Refusal(
    `The book has ${count(positions)} positions, but the limit is ${count(MAX_POSITIONS)}. Net or split it.`,
  );
}

export function checkPriceCount(positions: number, scenarios: number): void {
  if (positions * scenarios <= MAX_PRICES) return;
  throw new Refusal(
    `${count(positions)} positions in ${count(scenarios)} scenarios are ${count(positions * scenarios)} prices, but the limit is ${count(MAX_PRICES)}. Use fewer shifts, or split the book.`,
  );
}

export function checkSeriesCount(maturities: number, markets: number): void {
  if (maturities * markets <= MAX_SERIES) return;
  throw new Refusal(
    `${count(maturities)} maturities under ${count(markets)} shifts besides the spot's need ${count(maturities * markets)} series, but the limit is ${count(MAX_SERIES)}. Use fewer shifts, or split the book.`,
  );
}

/** So many spots of a long ladder tell as well as all of them which ones share an induction. */
const SAMPLED_SPOTS = 25;

export interface Inductions {
  readonly spots: readonly number[];
  /** How many times each group of positions is priced at those spots. */
  readonly repeats: number;
  readonly accuracy: Accuracy;
}

/** Refuses American, Bermudan and barrier positions that would take too long. */
export function checkInductions(
  underlying: Underlying,
  { paths }: Groups,
  { spots, repeats, accuracy }: Inductions,
): void {
  const stride = Math.ceil(spots.length / SAMPLED_SPOTS);
  const sample = spots.filter((_, index) => index % stride === 0);
  let milliseconds = 0;
  for (const group of paths) {
    milliseconds +=
      repeats *
      pathWork(underlying, group.contract, pointsOf(group, sample), toleranceOf(group, accuracy));
    if (milliseconds <= 1000 * MAX_INDUCTION_SECONDS) continue;
    throw new Refusal(
      `The American, Bermudan and barrier positions would take over ${MAX_INDUCTION_SECONDS} seconds, which is the limit. Split the book, give a larger eps, or use fewer shifts of anything but the spot.`,
    );
  }
}
