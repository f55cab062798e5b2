import type { Measure } from "../labels/words";

export const TIMES_A_YEAR: Readonly<Record<string, number>> = {
  annual: 1,
  "semi-annual": 2,
  quarterly: 4,
  monthly: 12,
  weekly: 52,
  daily: 252,
};

/** A larger number under a label that is not known is no rate, in each way to type one. */
export const LARGEST_RATE = { fraction: 0.25, percent: 20, points: 1_000 } as const;

/** A larger count or amount is the serial number of a date. */
export const EARLIEST_SERIAL = 10_000;

/** Percent, and the days, weeks, months and quarters of a year. A vol goes by their roots. */
const FACTORS = [
  0.01,
  100,
  ...[365, 360, 252, 52, 12, 4].flatMap((times) => [times, Math.sqrt(times)]),
];

/** Whether two numbers in this ratio may be one, in two units. */
export function isChangeOfUnit(ratio: number): boolean {
  return FACTORS.some((factor) => Math.abs(ratio / factor - 1) < 0.03);
}

/** The sizes by which numbers are evidence of how they are meant. */
interface Sizes {
  /** A number between these needs no unit to explain it. */
  readonly usual: readonly [least: number, most: number];
  /** Outside these, a remark that is not understood may be a unit. */
  readonly possible: readonly [least: number, most: number];
  /**
   * Under a label in percent: up to the first a number is a fraction already, as a cell that shows
   * 20% holds 0.2; from the second it is probably a percentage, and above the third certainly.
   */
  readonly percent?: readonly [fraction: number, probable: number, certain: number];
  /** A number that would exceed this once annualised is a year's already. */
  readonly largestAnnual: number;
}

const ANY: Sizes = { usual: [0, Infinity], possible: [0, Infinity], largestAnnual: Infinity };
const RATE: Partial<Sizes> = {
  usual: [0, 0.15],
  possible: [0, 0.2],
  percent: [0, 0.2, 1],
  largestAnnual: 0.5,
};

const SIZES: Partial<Record<Measure, Partial<Sizes>>> = {
  price: { usual: [0.2, Infinity] },
  rate: RATE,
  yield: RATE,
  volatility: { usual: [0.05, 1.5], possible: [0.03, 2], percent: [0.5, 2, 3], largestAnnual: 2 },
  variance: { usual: [0, 0.065], percent: [0.25, 1, 1], largestAnnual: 4 },
  "vol of vol": { usual: [0.05, 5], percent: [2, 5, 5], largestAnnual: 20 },
  correlation: { usual: [0, 1], percent: [1, 1, 1] },
  probability: { percent: [1, 1, 1] },
  discount: { percent: [2, 2, 2] },
  jump: { percent: [0.3, 1, 1] },
  strike: { percent: [5, 5, 5] },
  frequency: { usual: [0.01, 50] },
  decay: { usual: [1, 1_000], possible: [1, Infinity] },
};

const COMPLETE = new Map(Object.entries(SIZES).map(([name, own]) => [name, { ...ANY, ...own }]));

export function sizesOf(measure: Measure): Sizes {
  return COMPLETE.get(measure) ?? ANY;
}

export function isUsual(measure: Measure, value: number): boolean {
  const [least, most] = sizesOf(measure).usual;
  return Math.abs(value) >= least && Math.abs(value) <= most;
}
