// The role of each column: by its heading, unless its cells plainly say otherwise.

import { isEmptyOrZero } from "../cells/cells";
import { Lexicon } from "../layout/labels/lexicon";
import { CONTRACT_WORDS, MARKET_WORDS } from "../layout/labels/words";
import type { ListColumn } from "../layout/list";
import { isVacant } from "../text/cell";
import { numberIn } from "../text/number";
import { isNumberText } from "../text/number";
import { descriptionNamed } from "./description";
import { asideNamed, isFreeText, isMeasure } from "./headings";
import { isForeign, sideNamed } from "./side";
import { POSITION_WORDS } from "./words";

/** So many cells show what a column holds. */
const ENOUGH_CELLS = 200;
const LEVELS = ["lower", "upper", "barrier"];

export const LEXICON = new Lexicon([POSITION_WORDS, CONTRACT_WORDS, MARKET_WORDS], {
  ...Object.fromEntries(LEVELS.map((level) => [level, "strike"])),
  vol: "volatility",
});

/** What a user may say that a heading means. */
export const ROLES = Object.keys(POSITION_WORDS).filter((role) => role !== "vol");
export const SIZE_ROLES = ["quantity", "contracts", "shares", "bought", "sold"];

export interface BlotterColumn extends ListColumn {
  /** One of ROLES, a quantity of the market, IGNORE, or undefined. */
  readonly role: string | undefined;
}

/** Whether a cell shows nothing, however it arrived. */
export function isBlank(cell: unknown): boolean {
  return isEmptyOrZero(cell) || isVacant(cell);
}

export function isNumeric(cell: unknown): boolean {
  return typeof cell === "number" || (typeof cell === "string" && isNumberText(cell));
}

/** Whether at least half of the filled cells pass a test. */
export function mostly(cells: readonly unknown[], test: (cell: unknown) => unknown): boolean {
  const filled = cells.filter((cell) => !isBlank(cell));
  return filled.length > 0 && 2 * filled.filter(test).length >= filled.length;
}

const isShorterThan = (length: number, cell: unknown): boolean =>
  String(cell).trim().length < length;

/** Whether the cells are sides or types. Under another heading "B", "AM" and "In" may be anything. */
function roleOfCells(column: ListColumn, taken: ReadonlySet<unknown>): string | undefined {
  const { quantity, label } = column.meaning;
  const cells = column.cells.filter((cell) => !isBlank(cell)).slice(0, ENOUGH_CELLS);
  const isHeaded = quantity === "type" || quantity === "side";
  const admitsForeign = isForeign(column);
  const isType = (cell: unknown): unknown => {
    const description = descriptionNamed(cell);
    const isCode =
      (description?.exercise ?? description?.knock ?? description?.direction) &&
      isShorterThan(5, cell);
    return description && (isHeaded || description.type || !isCode);
  };
  const sides = cells.filter((cell) => sideNamed(cell, admitsForeign)).length;
  const types = cells.filter(isType).length;
  // An S is a sale or a stock, and a C a purchase or a call.
  const role = types === sides && isHeaded ? quantity : types > sides ? "type" : "side";
  const share = Math.max(types, sides) / cells.length;
  if (isHeaded) return share >= 0.5 ? role : quantity;
  const areLetters = mostly(cells, (cell) => isShorterThan(2, cell));
  if (share < 0.5 || (share === 0.5 && !quantity && (areLetters || role === "type")))
    return undefined;
  // Names such as "put" stand in for a column that is missing; "short" may be short-dated.
  if (isFreeText(label)) return areLetters || taken.has(role) || role === "side" ? undefined : role;
  return areLetters && taken.has(role) ? undefined : role;
}

/** Whether the cells number the rows: 1, 2, 3, or from 0. */
export function isIndex(cells: readonly unknown[]): boolean {
  const numbers = cells.filter((cell) => !isBlank(cell) && isNumeric(cell)).map(numberIn);
  return numbers.every((number, index) => number === index + 1);
}

const isSign = (cells: readonly unknown[]): boolean =>
  cells.every((cell) => isBlank(cell) || Math.abs(numberIn(cell)) === 1);

/** What a column is whose heading names a size only for want of a better one. */
function roleOfWeakSize({ meaning, cells }: ListColumn, isBeside: boolean): string | undefined {
  // "Amount" is money beside a quantity, and "Position value" always.
  if (asideNamed(meaning.label) && (isBeside || meaning.label.words.length > 1)) return undefined;
  if (!mostly(cells, isNumeric)) return "name";
  if (!isBeside) return meaning.quantity;
  if (isSign(cells) && cells.includes(-1)) return "side";
  return isIndex(cells) ? "name" : meaning.quantity;
}

function roleOf(column: ListColumn, taken: ReadonlySet<unknown>): string | undefined {
  const { label, quantity = "", isPaired, isFallback, otherwise } = column.meaning;
  const { cells } = column;
  if (isPaired) return quantity;
  const isText = mostly(cells, (cell) => !isNumeric(cell));
  const isWeakSize = isFallback && SIZE_ROLES.includes(quantity);
  const isOpen = isWeakSize || ["", "name", "type", "side"].includes(quantity);
  const shown = isText && isOpen ? roleOfCells(column, taken) : undefined;
  if (shown) return shown;
  const isBeside = SIZE_ROLES.some((role) => taken.has(role));
  const isSold = label.remarks.some(
    (remark) => /^\p{L}+$/u.test(remark) && sideNamed(remark) === -1,
  );
  if (isSold && !isText && ["quantity", "contracts"].includes(quantity)) return "sold";
  // "Quantity (contracts)" may stand beside "Quantity (shares)".
  const counted = label.remarks.map((remark) => LEXICON.meaningOf(remark).quantity);
  const unit = counted.find((each) => each === "contracts" || each === "shares");
  if (quantity === "quantity" && !isWeakSize && unit) return unit;
  if (isWeakSize) return roleOfWeakSize(column, isBeside);
  // "Long/Short" over signed numbers.
  if (quantity === "side" && !isText && !isBeside && !isSign(cells)) return "quantity";
  const numbers = isText ? [] : cells.filter((cell) => !isBlank(cell));
  if (quantity === "underlying" && !isFallback && numbers.length > 0) return "S0";
  // Numbers that name positions do not repeat, and are no "Contract value".
  const areNames = new Set(numbers).size === numbers.length && !isMeasure(label);
  if (quantity === "name" && isFallback && !areNames) return undefined;
  const isYielding = isFallback && ["K", "T"].includes(quantity) && taken.has(quantity);
  return isYielding ? otherwise?.quantity : column.meaning.quantity;
}

export function withRoles(columns: readonly ListColumn[]): BlotterColumn[] {
  const firm = columns.filter(({ meaning, cells }) => !meaning.isFallback && !cells.every(isBlank));
  // "Type" may head the sides, and "Side" the calls and puts.
  const taken = new Set(
    firm.map((column) => {
      const { quantity } = column.meaning;
      const isSwapped = quantity === "type" || quantity === "side";
      return (isSwapped && roleOfCells(column, new Set())) || quantity;
    }),
  );
  return columns.map((column) => ({ ...column, role: roleOf(column, taken) }));
}

/** The filled columns of some roles. */
export function columnsOf(columns: readonly BlotterColumn[], ...roles: string[]): BlotterColumn[] {
  return columns.filter(({ role, cells }) => roles.includes(role ?? "") && !cells.every(isBlank));
}
