// The role of each column: by its heading, unless its cells plainly say otherwise.

import { isEmptyOrZero } from "../cells/cells";
import { numberIn } from "../layout/asides";
import { Lexicon } from "../layout/lexicon";
import type { ListColumn } from "../layout/list";
import { IGNORE } from "../layout/meaning";
import { CONTRACT_WORDS, MARKET_WORDS } from "../layout/words";
import { isVacant } from "../text/cell";
import { isNumberText } from "../text/number";
import { descriptionNamed } from "./description";
import { asideNamed, isFreeText } from "./headings";
import { hasForeignSell, sideNamed } from "./side";
import { POSITION_WORDS } from "./words";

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
function roleOfCells(
  { cells, meaning }: ListColumn,
  taken: ReadonlySet<unknown>,
): string | undefined {
  const isHeaded = meaning.quantity === "type" || meaning.quantity === "side";
  const isForeign = hasForeignSell(cells);
  const isSide = (cell: unknown): unknown => sideNamed(cell, isForeign);
  const isType = (cell: unknown): unknown => {
    const description = descriptionNamed(cell);
    const isCode = (description?.exercise ?? description?.knock) && isShorterThan(5, cell);
    return description && (isHeaded || description.type || !isCode);
  };
  const [sides, types] = [isSide, isType].map((test) =>
    mostly(cells, test) ? cells.filter(test).length : 0,
  );
  // An S is a sale or a stock.
  if (sides === types && meaning.quantity === "type") return undefined;
  const role = types > sides ? "type" : sides > 0 ? "side" : undefined;
  if (isHeaded) return role;
  // A name such as "put" or "short" only stands in for a column that is missing.
  const areLetters = mostly(cells, (cell) => isShorterThan(2, cell));
  if (isFreeText(meaning.label)) return areLetters || taken.has(role) ? undefined : role;
  return areLetters && taken.has(role) ? undefined : role;
}

/** Whether the cells number the rows: 1, 2, 3. */
function isIndex(cells: readonly unknown[]): boolean {
  const numbers = cells.filter((cell) => !isBlank(cell) && isNumeric(cell)).map(numberIn);
  return numbers.every((number, index) => number === index + 1);
}

function roleOf(column: ListColumn, taken: ReadonlySet<unknown>): string | undefined {
  const { label, quantity, isPaired, isFallback, otherwise } = column.meaning;
  const { cells } = column;
  if (isPaired || quantity === IGNORE) return quantity;
  const isText = mostly(cells, (cell) => !isNumeric(cell));
  const isSpoken = ["exercise", "dates", "status", "currency", "underlying"].includes(
    quantity ?? "",
  );
  const shown = isText && !isSpoken ? roleOfCells(column, taken) : undefined;
  if (shown) return shown;
  const isNumbers = mostly(cells, isNumeric) && !isText;
  if (quantity === "underlying" && isNumbers && !isFallback) return "S0";
  // Numbers that name positions do not repeat.
  const filled = cells.filter((cell) => !isBlank(cell));
  if (quantity === "name" && isFallback && isNumbers && new Set(filled).size < filled.length)
    return undefined;
  if (SIZE_ROLES.includes(quantity ?? "")) {
    const isBeside = isFallback && SIZE_ROLES.some((role) => taken.has(role));
    // "Amount" is money beside a quantity, and "Position value" always.
    if (asideNamed(label) && (isBeside || (isFallback && label.words.length > 1))) return undefined;
    if (isFallback && (isText || (isBeside && isIndex(cells)))) return "name";
    if (quantity === "quantity" && label.remarks.some((remark) => sideNamed(remark) === -1))
      return "sold";
  }
  const isYielding = isFallback && ["K", "T"].includes(quantity ?? "") && taken.has(quantity);
  return isYielding ? otherwise?.quantity : quantity;
}

export function withRoles(columns: readonly ListColumn[]): BlotterColumn[] {
  const firm = columns.filter(({ meaning, cells }) => !meaning.isFallback && !cells.every(isBlank));
  // "Type" may head the sides, and "Side" the calls and puts.
  const taken = new Set(
    firm.map((column) => {
      const { quantity } = column.meaning;
      return quantity === "type" || quantity === "side" ? roleOf(column, new Set()) : quantity;
    }),
  );
  return columns.map((column) => ({ ...column, role: roleOf(column, taken) }));
}

/** The filled columns of some roles. */
export function columnsOf(columns: readonly BlotterColumn[], ...roles: string[]): BlotterColumn[] {
  return columns.filter(({ role, cells }) => roles.includes(role ?? "") && !cells.every(isBlank));
}
