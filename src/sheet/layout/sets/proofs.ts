// What the numbers of a line must show for it to be what its name says, and so no set.

import { isChangeOfUnit } from "../values/sizes";
import type { HeadedLine, Role } from "./headings";

/** The company that a line is in. */
export interface Table {
  /** What each of a line's numbers stands for. */
  readonly quantities: readonly (string | undefined)[];
  readonly lines: readonly HeadedLine[];
  /** The lines whose names raise no question. */
  readonly sets: readonly HeadedLine[];
  /** The first two lines that are named as bounds. */
  readonly bounds: readonly HeadedLine[];
  /** Whether the header says that each line is a set. */
  readonly isList: boolean;
  readonly listsStocks: boolean;
  /** The smallest spot of a set, or 0 where they have none. */
  readonly leastSpot: number;
  /** Whether it has one set, and its header does not speak of scenarios. */
  readonly isBlock: boolean;
}

/** Whether `line` is what its name says, beside the set `main`. */
type Proof = (line: HeadedLine, main: HeadedLine, table: Table) => boolean;

const mostly = (holds: (other: number, value: number) => boolean): Proof => {
  return ({ numbers }, main) =>
    2 * numbers.filter((other, at) => holds(other, main.numbers[at])).length > numbers.length;
};

/** A scenario leaves some values as they are, or stays near them all. Bounds lie far apart. */
const isFar = mostly((other, value) => !(other / value > 0.5 && other / value < 2));
const isSmall = mostly((other, value) => Math.abs(other) <= Math.abs(value) / 2);

const isIncomplete: Proof = ({ numbers }, main, { quantities }) =>
  quantities.some((name, at) => !numbers[at] && main.numbers[at] && name !== "r" && name !== "q");

const isNoSet: Proof = (...given) => isIncomplete(...given) || isFar(...given);

/** The error or the move of a spot is at most this share of it. Beyond, it is another stock. */
export const SMALL_MOVE = 0.05;

/** Whether a line's spot is tiny beside that of every set. Undefined where spots are not listed. */
function hasTinySpot(
  { numbers }: HeadedLine,
  { quantities, leastSpot }: Table,
): boolean | undefined {
  const spot = numbers[quantities.indexOf("S0")];
  return leastSpot > 0 ? Math.abs(spot) <= SMALL_MOVE * leastSpot : undefined;
}

export const isUnnamed = ({ role, isNamed }: HeadedLine): boolean => role === "values" || !isNamed;

const isError: Proof = (line, main, table) => {
  // In a summary with a count, a minimum and a maximum, a deviation need not be tiny.
  const isSummary = table.bounds.length > 1 && table.lines[0].role === "remark";
  if (isSummary && isSmall(line, main, table)) return true;
  const isTiny = hasTinySpot(line, table);
  if (table.listsStocks || isTiny === false) return false;
  return (isTiny === true || !table.isList) && (isUnnamed(main) || isSmall(line, main, table));
};

export function sharesNothing({ numbers }: HeadedLine, main: HeadedLine): boolean {
  return numbers.every((other, at) => !other || other !== main.numbers[at]);
}

/** Whether a line is the set before it less the first, or the reverse. */
const isDifference: Proof = ({ numbers }, main, { sets: [first = main] }) =>
  [1, -1].some((sign) =>
    numbers.every((value, at) => {
      const difference = sign * (main.numbers[at] - first.numbers[at]);
      return Math.abs(value - difference) <= 0.01 * Math.abs(difference);
    }),
  );

/** Over a year a spot may move by more than a little, but no scenario shrinks every number so. */
const isChange: Proof = (line, main, table) =>
  isDifference(line, main, table) ||
  (hasTinySpot(line, table) && !table.listsStocks && sharesNothing(line, main)) ||
  (!table.isList &&
    line.numbers.length > 1 &&
    line.numbers.every((other, at) => Math.abs(other) <= Math.abs(main.numbers[at]) / 4));

/** Dates, counts and the numbers of notes are whole. */
const isRemark: Proof = (line, main, table) =>
  (line.numbers.every(Number.isInteger) && !main.numbers.every(Number.isInteger)) ||
  (table.isBlock && isIncomplete(line, main, table));

/** The two ends of an interval may be near the values, but have each of them in between. */
const isInterval: Proof = (_, { numbers }, { bounds, isList, isBlock }) => {
  const [lower, upper] = isBlock && !isList ? bounds : [];
  return (
    upper !== undefined &&
    numbers.every((value, at) => (lower.numbers[at] - value) * (upper.numbers[at] - value) <= 0)
  );
};

/** Beside a set with a name of its own, Min and Max are scenarios unless both are far off. */
const isBoundOf: Proof = (line, main, table) => {
  if (!table.isBlock) return false;
  if (isUnnamed(main)) return isInterval(line, main, table) || isNoSet(line, main, table);
  const { bounds } = table;
  const mayBeBounds = !table.isList && main.role !== "scenario" && bounds.length > 1;
  return mayBeBounds && bounds.every((each) => isNoSet(each, main, table));
};

const isRestated: Proof = ({ numbers }, main) => {
  const ratios = numbers.flatMap((other, at) => (other ? main.numbers[at] / other : []));
  const changed = ratios.filter((ratio) => ratio !== 1);
  return changed.length > 0 && changed.every(isChangeOfUnit);
};

/** A fit does not start from another spot. */
const isGuess: Proof = ({ numbers }, main, { quantities, isBlock, isList }) => {
  const at = quantities.indexOf("S0");
  return (
    isBlock && (isUnnamed(main) || (!isList && (!numbers[at] || numbers[at] === main.numbers[at])))
  );
};

export const BESIDE = "It heads bounds, errors or remarks beside the values.";

export const RULES: Partial<Record<Role, readonly [proof: Proof, reason: string]>> = {
  statistic: [
    (line, main, table) => !table.isList || isNoSet(line, main, table),
    "It heads statistics or remarks, not a set.",
  ],
  limit: [
    (line, main, table) =>
      (!table.isList && table.sets.length > 0 && isNoSet(line, main, table)) ||
      (main.role !== "scenario" && isInterval(line, main, table)) ||
      isBoundOf(line, main, table),
    BESIDE,
  ],
  bound: [isBoundOf, BESIDE],
  error: [isError, BESIDE],
  change: [isChange, "It heads changes, not a set."],
  guess: [isGuess, BESIDE],
  remark: [isRemark, BESIDE],
  unit: [isRestated, "It gives the values again in another unit."],
};

const sumOf = (terms: readonly number[]): number => terms.reduce((sum, term) => sum + term, 0);

/** A total lacks what the lines before it all have. Or it sums their spots, and sums or averages the rest. */
export function isTotal(
  line: HeadedLine,
  before: readonly HeadedLine[],
  { quantities }: Table,
): boolean {
  const columnAt = (at: number): number[] => before.map(({ numbers }) => numbers[at] ?? 1);
  const spotAt = quantities.indexOf("S0");
  const spots = columnAt(spotAt);
  const kinds = line.numbers.map((value, at) => {
    const column = columnAt(at);
    if (value === 0) return quantities[at] !== "q" && !column.includes(0) ? "lacking" : "empty";
    if (Math.abs(value / sumOf(column) - 1) <= 1e-3) return "sum";
    const weighted = sumOf(column.map((each, index) => each * spots[index])) / sumOf(spots);
    const means = [sumOf(column) / column.length, weighted];
    // A typed mean is rounded to its last digit.
    const rounding = 0.5 * 10 ** -Math.max(2, `${value}`.split(".")[1]?.length ?? 0);
    return means.some((mean) => Math.abs(value - mean) <= Math.max(rounding, 0.01 * Math.abs(mean)))
      ? "mean"
      : "other";
  });
  const sums = spotAt < 0 ? kinds.includes("sum") : kinds[spotAt] === "sum";
  return before.length > 1 && (kinds.includes("lacking") || (sums && !kinds.includes("other")));
}
