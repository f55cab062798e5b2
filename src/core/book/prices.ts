import { attemptJob } from "../attemptJob";
import { Pricer } from "../european/pricer";
import { type Job, within } from "../job";
import { dividendsWithin } from "../market/shifts";
import type { Underlying } from "../models/underlying";
import { type Payoff, payoffOf } from "../option";
import type { PathContract } from "../paths/contract";
import { pricePoints } from "../paths/price";
import { attempt, Refusal } from "../refusal";
import type { Expansion } from "../series/expansion";
import { type Group, type Groups, pointsOf, strikesOf, toleranceOf } from "./groups";
import { type Accuracy, aged, type European } from "./position";

/** One market at many spots, which share their series and their inductions. */
export interface Ladder {
  readonly underlying: Underlying;
  readonly spots: readonly number[];
  /** Years from today. */
  readonly passed: number;
}

/** Takes one unit's price, by the position's index and the spot's. */
export type Receiver = (position: number, rung: number, price: number | Refusal) => void;

const PRICES_A_STEP = 64;

/**
 * A series is of log(S_T / F), so that of the highest strike at the lowest spot serves all the
 * others. Where it cannot be had, each price finds its own.
 */
function seriesOfAll(
  { members }: Group<European>,
  payoff: Payoff,
  lowest: Pricer | Refusal,
  tolerance: number | undefined,
): Expansion | undefined {
  const strikes = members.map(({ contract }) =>
    payoffOf(contract.type) === payoff ? contract.strike : 0,
  );
  const highest = Math.max(...strikes);
  if (lowest instanceof Refusal || highest === 0) return undefined;
  const series = attempt(() =>
    lowest.sharedSeries(payoff, highest, lowest.tolerance(payoff, highest, tolerance)),
  );
  return series instanceof Refusal ? undefined : series;
}

function* europeanPrices(
  group: Group<European>,
  { underlying, spots, passed }: Ladder,
  { tolerance, method }: Accuracy,
  receive: Receiver,
): Job<void> {
  const { contract, members } = group;
  const { maturity } = aged(contract, passed);
  const pricerAt = (spot: number): Pricer | Refusal =>
    attempt(() => new Pricer({ ...underlying, spot }, maturity, method));
  const lowest = pricerAt(spots.reduce((least, spot) => Math.min(least, spot)));
  const series = {
    put: seriesOfAll(group, "put", lowest, tolerance),
    digital: seriesOfAll(group, "digital", lowest, tolerance),
  };
  let count = 0;
  for (const [rung, spot] of spots.entries()) {
    const pricer = pricerAt(spot);
    for (const {
      index,
      contract: { type, strike },
    } of members) {
      const price =
        pricer instanceof Refusal
          ? pricer
          : attempt(() => pricer.price(type, strike, tolerance, series[payoffOf(type)]));
      receive(index, rung, price);
      if (++count % PRICES_A_STEP === 0) yield rung / spots.length;
    }
  }
}

function* pathPrices(
  group: Group<PathContract>,
  { underlying, spots, passed }: Ladder,
  accuracy: Accuracy,
  receive: Receiver,
): Job<void> {
  const { contract, members } = group;
  const strikes = strikesOf(group);
  const points = pointsOf(group, spots);
  const prices = yield* attemptJob(
    pricePoints(underlying, aged(contract, passed), points, toleranceOf(group, accuracy)),
  );
  for (const { index, contract: option } of members) {
    const first = strikes.indexOf(option.strike) * spots.length;
    for (const rung of spots.keys()) {
      const result = prices instanceof Refusal ? prices : prices[first + rung];
      receive(index, rung, result instanceof Refusal ? result : result.price);
    }
  }
}

/** Prices every position at every spot. A share keeps the cash dividends paid since `today`. */
export function* priceLadder(
  today: Underlying,
  { stocks, europeans, paths }: Groups,
  ladder: Ladder,
  accuracy: Accuracy,
  receive: Receiver,
): Job<void> {
  const paid = dividendsWithin(today, ladder.passed);
  for (const index of stocks) {
    ladder.spots.forEach((spot, rung) => receive(index, rung, spot + paid));
  }
  const jobs = [
    ...europeans.map((group) => europeanPrices(group, ladder, accuracy, receive)),
    ...paths.map((group) => pathPrices(group, ladder, accuracy, receive)),
  ];
  for (const [index, job] of jobs.entries()) {
    yield* within(job, index / jobs.length, (index + 1) / jobs.length);
    yield (index + 1) / jobs.length;
  }
}
