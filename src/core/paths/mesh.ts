import type { Market } from "../market/market";
import { type American, scheduleOf } from "./contract";
import { exDatesTo, ratePeriodsTo, yieldsAt } from "./exercise";

/** The moments that a holder may wait for: ex-dates, and where exercise starts or stops paying. */
function eventsOf(market: Market, { type, maturity }: American): number[] {
  const ends = ratePeriodsTo(market, maturity);
  const regimes = ends.map((time) => {
    const [received, surrendered] = yieldsAt(market, type, time);
    return `${received > 0} ${received > surrendered}`;
  });
  const turns = ends.filter((_, index) => regimes[index] !== regimes[index + 1]);
  return scheduleOf([...exDatesTo(market, maturity), ...turns], maturity);
}

/**
 * The exercise dates of the Bermudan that stands for an American. Each level halves every step.
 * Steps shrink towards today as the root of the time, so that a spot next to the exercise boundary
 * errs in the step's square, and leaves the extrapolation alone.
 */
export function americanDates(market: Market, contract: American, level: number): number[] {
  const { maturity } = contract;
  const dates: number[] = [];
  const split = (from: number, to: number, depth: number): void => {
    const longest = (2 - 1e-9) * 2 ** -level * Math.sqrt(maturity * to);
    if (depth >= level - 1 && to - from < longest) {
      dates.push(to);
      return;
    }
    split(from, (from + to) / 2, depth + 1);
    split((from + to) / 2, to, depth + 1);
  };
  for (const event of eventsOf(market, contract)) split(dates.at(-1) ?? 0, event, 0);
  return dates;
}

/** The weights, coarsest level first, that cancel errors in these powers of the step (Richardson). */
export function extrapolationWeights(powers: readonly number[]): number[] {
  return powers.reduce(
    (weights, power) =>
      [0, ...weights].map((own, at) => (2 ** power * own - (weights[at] ?? 0)) / (2 ** power - 1)),
    [1],
  );
}
