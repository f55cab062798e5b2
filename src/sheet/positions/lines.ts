// Which lines are positions. One is passed over only where it cannot be a position.

import { isFailure } from "../text/cell";
import { fold, tokensOf } from "../text/fold";
import { labelOf } from "../text/label";
import { numberIn } from "../text/number";
import { type BlotterColumn, columnsOf, isBlank, isNumeric, SIZE_ROLES } from "./columns";
import { type Description, descriptionNamed } from "./description";
import { asideNamed } from "./headings";
import { sideNamed } from "./side";
import { TOTAL_COMPANIONS, TOTAL_WORDS } from "./words";

/** "unsure" is headed like a total, but is not one for certain. */
export type LineKind = "position" | "total" | "caption" | "unsure";

const TOTALS = new Set(TOTAL_WORDS.split(" "));
const COMPANIONS = new Set(TOTAL_COMPANIONS.split(" "));
const LONGEST_HEADING = 80;

function wordsIn(cell: unknown): string[] {
  if (typeof cell !== "string" || cell.length > LONGEST_HEADING) return [];
  return tokensOf(fold(cell)).filter((token) => /\p{L}/u.test(token));
}

const mentionsTotal = (cell: unknown): boolean => wordsIn(cell).some((word) => TOTALS.has(word));
const isOfTotals = (word: string): boolean =>
  TOTALS.has(word) || COMPANIONS.has(word) || asideNamed(labelOf(word)) !== undefined;
/** "Grand total" and "Net delta", but not "Total return swap". */
const isBareTotal = (cell: unknown): boolean =>
  mentionsTotal(cell) && wordsIn(cell).every(isOfTotals);

/** The texts of a line, as one. */
export function textOf(columns: readonly BlotterColumn[], index: number): string {
  const cells = columns.map(({ cells }) => cells[index]).filter((cell) => !isBlank(cell));
  return cells.filter((cell) => typeof cell !== "object").join(" ");
}

function typeAt(types: readonly BlotterColumn[], index: number): Description["type"] {
  return types.map(({ cells }) => descriptionNamed(cells[index])?.type).find(Boolean);
}

/** Tells whether a line's size is a sum of `fewest` or more of its neighbours', in any way that people add them. */
function sumFinder(
  columns: readonly BlotterColumn[],
  held: readonly number[],
): (index: number, fewest: number) => boolean {
  const [side] = columnsOf(columns, "side");
  const [multiplier] = columnsOf(columns, "multiplier");
  const types = columnsOf(columns, "type");
  const signAt = (index: number): number => sideNamed(side?.cells[index], true) ?? 1;
  const weights = [
    (size: number) => size,
    Math.abs,
    (size: number, index: number) => signAt(index) * Math.abs(size),
    (size: number, index: number) =>
      (side ? signAt(index) * Math.abs(size) : size) * (numberIn(multiplier?.cells[index]) || 1),
  ];
  const subsets = [
    () => true,
    (index: number) => typeAt(types, index) !== "stock",
    ...["put", "call", "stock"].map((type) => (index: number) => typeAt(types, index) === type),
  ];

  function isSum({ cells }: BlotterColumn, index: number, fewest: number): boolean {
    const target = numberIn(cells[index]);
    const runs = [held.filter((at) => at < index).reverse(), held.filter((at) => at > index)];
    return runs.some((run) =>
      subsets.some((belongs) =>
        weights.some((weight) => {
          let sum = 0;
          return run.filter(belongs).some((at, before) => {
            sum += weight(numberIn(cells[at]) || 0, at);
            return before + 1 >= fewest && Math.abs(sum - target) <= 1e-9 * Math.abs(target);
          });
        }),
      ),
    );
  }

  const sizes = columnsOf(columns, ...SIZE_ROLES);
  return (index, fewest) =>
    sizes.every((size) => isBlank(size.cells[index]) || isSum(size, index, fewest));
}

/** More lines than this in need of a sum are no totals. */
const MOST_SUMS = 200;

export function kindsOfLines(columns: readonly BlotterColumn[], count: number): LineKind[] {
  const [types, strikes, maturities] = ["type", "K", "T"].map((role) => columnsOf(columns, role));
  const sizes = columnsOf(columns, ...SIZE_ROLES);
  const indices = Array.from({ length: count }, (_, index) => index);
  const has = (among: readonly BlotterColumn[], index: number): boolean =>
    among.some(({ cells }) => !isBlank(cells[index]) && !mentionsTotal(cells[index]));
  const termsAt = (index: number): number =>
    [types, strikes, maturities].filter((among) => has(among, index)).length;
  const isStock = (index: number): boolean =>
    types.some(({ cells }) => {
      const description = descriptionNamed(cells[index]);
      return description?.type === "stock" || description?.mayBeStock;
    });
  // The ticker of an option heads no total, even if it is Total.
  const tickers = new Set(
    columnsOf(columns, "underlying").flatMap(({ cells }) =>
      cells.filter((cell, index) => isBareTotal(cell) && termsAt(index) === 3),
    ),
  );
  const cellsAt = (index: number): unknown[] =>
    columns.map(({ cells }) => cells[index]).filter((cell) => !isBlank(cell) && !tickers.has(cell));
  const held = indices.filter((index) => {
    // AutoSum adds up strikes and maturities too.
    if (!has(types, index) && cellsAt(index).some(isBareTotal)) return false;
    return termsAt(index) > 1 || (isStock(index) && !cellsAt(index).some(mentionsTotal));
  });
  const isHeld = new Set(held);
  const findSum = sumFinder(columns, held);
  let sums = 0;
  const isSum = (index: number, fewest = 1): boolean =>
    ++sums <= MOST_SUMS && findSum(index, fewest);

  /** A lone text is a heading in any column; "Calls" is one only over calls. */
  function isHeading([cell, other]: readonly unknown[], index: number): boolean {
    if (other !== undefined || isFailure(cell) || (isNumeric(cell) && !has(maturities, index)))
      return false;
    const type = typeAt(types, index);
    return type === undefined || type === typeAt(types, index + 1);
  }

  return indices.map((index) => {
    if (isHeld.has(index)) return "position";
    const cells = cellsAt(index);
    const isSized = sizes.some((size) => !isBlank(size.cells[index]));
    if (cells.some(mentionsTotal)) {
      // There is a share called Total.
      if (isStock(index) && isSized) return isSum(index) ? "unsure" : "position";
      if (termsAt(index) > 1) return isSized && isSum(index) ? "total" : "unsure";
      return !isSized || cells.some(isBareTotal) || isSum(index) ? "total" : "unsure";
    }
    if (!isSized) return termsAt(index) === 0 || isHeading(cells, index) ? "caption" : "position";
    const isUnnamed =
      termsAt(index) === 0 &&
      cells.every((cell) => isNumeric(cell) || wordsIn(cell).every((word) => COMPANIONS.has(word)));
    // One that repeats a single line may be a second trade under merged cells.
    return isUnnamed && isSum(index, 2) ? "total" : "position";
  });
}
