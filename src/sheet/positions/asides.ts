// Why a column that is no part of a position may be passed over, or why it may not.

import type { Underlying } from "../../core/models/underlying";
import { LabelRefusal, labelRefusal } from "../layout/labels/advice";
import { IGNORE } from "../layout/labels/meaning";
import { quote } from "../text/cell";
import { numberIn } from "../text/number";
import { type BlotterColumn, isBlank, isIndex, isNumeric, mostly } from "./columns";
import { asideNamed, isDoubtful, isFreeText, isMeasure, isNotional } from "./headings";

const MARKET_VALUE = /^(marketvalue|mktval(ue)?|mv|marktwert|kurswert)$/;

/** Prices and profits are not whole, and vary; a multiplier, a sign or a level is round. */
function looksLikeAmounts(cells: readonly unknown[]): boolean {
  const numbers = new Set(cells.filter((cell) => !isBlank(cell)).map(numberIn));
  return numbers.size > 1 && [...numbers].some((number) => !Number.isInteger(4 * number));
}

/** Whether there are `fewest` numbers or more, all the same but for a stock's 1. */
function isCommon(numbers: readonly number[], fewest: number): boolean {
  const others = numbers.filter((number) => number !== 1);
  return others.length >= fewest && new Set(others).size === 1;
}

/** Excel's serial number of a day from 2010 to 2063, and no round amount. */
const isSerial = (number: number): boolean =>
  number > 40_000 && number < 60_000 && number !== 50_000;

/** A rate or a vol for each position would be taken to override params, which it does not. */
function contradicts({ role, cells }: BlotterColumn, underlying: Underlying): boolean {
  const own = { r: underlying.rate, q: underlying.dividendYield, vol: underlying.values[0] };
  if (role !== "r" && role !== "q" && (role !== "vol" || underlying.model.name !== "BS"))
    return false;
  const differs = (value: number): boolean =>
    [value, value / 100].every((each) => Math.abs(each - own[role]) > 1e-9);
  return cells.some((cell) => !isBlank(cell) && differs(numberIn(cell)));
}

/** What is known of the blotter around a column. */
export interface Surroundings {
  readonly underlying?: Underlying;
  /** Whether anything says which positions are sold. */
  readonly isSigned: boolean;
}

function doubt(
  { meaning, position }: BlotterColumn,
  reason: string,
  choices: string,
): LabelRefusal {
  const { label } = meaning;
  if (label.text === "") {
    return new LabelRefusal(
      `positions has cells with no heading at place ${position + 1}, ${reason}. Head them, or leave them out.`,
    );
  }
  return labelRefusal(
    `positions has ${quote(label.text)}, ${reason}.`,
    "To say what it is",
    label,
    choices,
  );
}

/** Words or flags of one or two kinds may be sides or styles in a tongue that is not known. */
function fateOfText(column: BlotterColumn, { isSigned }: Surroundings): string | LabelRefusal {
  const { role, meaning, cells, position } = column;
  const kinds = new Set(
    cells.filter((cell) => !isBlank(cell)).map((cell) => String(cell).toLowerCase()),
  );
  if (kinds.size === 0) return "It is empty.";
  if (role !== undefined || asideNamed(meaning.label) || isFreeText(meaning.label))
    return "It is text.";
  if (isDoubtful(meaning.label) || (kinds.size === 2 && kinds.has("a") && kinds.has("e"))) {
    return doubt(
      column,
      "which may change what is held. Put that in type, side or exercise",
      `<type, side, exercise or ${IGNORE}>`,
    );
  }
  const isMarginal = meaning.label.text === "" && (position === 0 || cells.some(isBlank));
  if (isSigned || kinds.size !== 2 || isMarginal) return "It is text.";
  return doubt(
    column,
    "which may tell purchases from sales. If so, write buy and sell",
    `<side or ${IGNORE}>`,
  );
}

/** The reason to pass over a column with no role, or with one of the market's. Its cells are the positions'. */
export function fateOfOther(column: BlotterColumn, around: Surroundings): string | LabelRefusal {
  const { role, meaning, cells } = column;
  const { label } = meaning;
  if (role === IGNORE) return "The options say to ignore it.";
  if (!mostly(cells, isNumeric)) return fateOfText(column, around);
  const reason = asideNamed(label);
  if (role !== undefined) {
    if (
      reason ||
      meaning.isFallback ||
      !around.underlying ||
      !contradicts(column, around.underlying)
    ) {
      return "The market is that of params.";
    }
    const problem = `${quote(label.text)} differs from params, which price every position.`;
    return labelRefusal(problem, "To use params", label, IGNORE);
  }
  const numbers = cells.map(numberIn).filter((number) => number);
  if (!around.isSigned && MARKET_VALUE.test(label.key) && numbers.some((number) => number < 0)) {
    return labelRefusal(
      `${quote(label.text)} is below 0, but no position is sold. Sign the quantities.`,
      "If all are bought",
      label,
      IGNORE,
    );
  }
  // A value or an amount that is the same for all the options is one contract's.
  const isPerContract =
    isMeasure(label) &&
    !MARKET_VALUE.test(label.key) &&
    isCommon(numbers, label.words.includes("contract") ? 1 : 2);
  if (!isDoubtful(label) && !isPerContract) {
    if (reason) return `${reason}.`;
    if (isNotional(label)) return "The worth of the quantity.";
    if (cells.length > 1 && isIndex(cells) && column.position === 0) return "It numbers the rows.";
    if (cells.every((cell) => cell === 1)) return "It is 1 throughout.";
    if (numbers.every(isSerial)) return "Its numbers are dates.";
    if (looksLikeAmounts(cells))
      return "Its numbers vary as amounts do, and a multiplier does not.";
  }
  return doubt(column, "which may change the total", `<multiplier, side, quantity or ${IGNORE}>`);
}
