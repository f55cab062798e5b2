import type { Scenario } from "../../core/book/scenario";
import { runTask } from "../worker/client";
import { stepsOf } from "./axes";
import type { Study } from "./study";

/** The profit at one spot, or why there is none. */
export interface Point {
  shift: number;
  profit: number | string;
}

/** A book with more kinks than this is smooth enough to the eye. */
const MOST_KINKS = 40;
/** How near a jump is drawn, as a share of the spot. */
const BESIDE = 1e-6;

/** Where the line at the first expiry bends or jumps, as shifts of the spot. */
function kinksOf({ book, axes }: Study): number[] {
  const first = book.positions.reduce(
    (least, { instrument }) =>
      instrument.product === "stock" ? least : Math.min(least, instrument.maturity || least),
    Infinity,
  );
  const levels = book.positions.flatMap(({ instrument }) => {
    if (instrument.product === "stock" || instrument.maturity > first) return [];
    const barriers = instrument.product === "barrier" ? [instrument.lower, instrument.upper] : [];
    return [instrument.strike, ...barriers].filter((level) => level !== undefined);
  });
  const shifts = [...new Set(levels)]
    .map((level) => level / book.underlying.spot - 1)
    .filter((shift) => Math.abs(shift) < axes.spot.most);
  if (shifts.length > MOST_KINKS) return [];
  return shifts.flatMap((shift) => [shift - BESIDE, shift + BESIDE]);
}

async function lineAt(
  { book }: Study,
  shifts: readonly number[],
  held: Scenario,
  signal: AbortSignal,
): Promise<Point[]> {
  const scenarios = shifts.map((spot) => ({ ...held, spot }));
  const profits = await runTask("profits", [book, scenarios], { signal });
  return shifts.map((shift, index) => ({ shift, profit: profits[index] }));
}

/** The profit at each step of the spot's slider, under the other shifts. */
export function lineOf(study: Study, held: Scenario, signal: AbortSignal): Promise<Point[]> {
  return lineAt(study, stepsOf(study.axes.spot), held, signal);
}

/** The same at the first expiry, with its corners. Empty if nothing expires. */
export async function expiryLineOf(
  study: Study,
  held: Scenario,
  signal: AbortSignal,
): Promise<Point[]> {
  const { spot, firstExpiry } = study.axes;
  if (firstExpiry === undefined) return [];
  const shifts = [...stepsOf(spot), ...kinksOf(study)].sort((first, second) => first - second);
  return lineAt(study, shifts, { ...held, days: firstExpiry }, signal);
}

export interface Heat {
  spots: number[];
  /** By the spot's shift, then by the column. */
  profits: (number | string)[][];
}

/** The heat map's rows on each side of today's spot. */
const ROWS_A_SIDE = 4;

export function heatSpots({ axes: { spot } }: Study): number[] {
  return stepsOf({ ...spot, step: spot.most / ROWS_A_SIDE }).reverse();
}

export async function heatOf(study: Study, held: Scenario, signal: AbortSignal): Promise<Heat> {
  const { name, shifts } = study.axes.across;
  const spots = heatSpots(study);
  const scenarios = spots.flatMap((spot) =>
    shifts.map((shift) => ({ ...held, spot, [name]: shift })),
  );
  const profits = await runTask("profits", [study.book, scenarios], { signal });
  return {
    spots,
    profits: spots.map((_, row) => profits.slice(row * shifts.length, (row + 1) * shifts.length)),
  };
}

/** A scenario without some of its shifts. */
export function without(scenario: Scenario, ...names: string[]): Scenario {
  return Object.fromEntries(Object.entries(scenario).filter(([name]) => !names.includes(name)));
}
