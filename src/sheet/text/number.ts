import { attempt, Refusal } from "../../core/refusal";
import { describe, plain, quote, tidy } from "./cell";
import { ALONE, BOTH, FIRST, type Neighbours, NEITHER, SECOND } from "./neighbours";

const DECIMAL_POINT = FIRST;
const DECIMAL_COMMA = SECOND;
const LONGEST_NUMBER = 80;

const SIMPLE = /^-?(0|\d+)(\.\d+)?$/;
const CURRENCY = /[$€£¥₹]|\b(?:USD|EUR|GBP|CHF|JPY)\b/;
const PER_YEAR = /(%|bps?) ?(p\.? ?a\.?|per (year|annum)|a year|\/ ?(yr|year)|par an|anual)$/i;
const PERCENT_WORD = / ?(per ?cent|pct|prozent|pour ?cent|por ciento)/i;
const NUMBER = /^([+-]?) ?([\d.,](?:[\d.,'’ ]*[\d.,])?)(?:e([+-]?\d{1,3}))? ?(%|bps?)?(-?)$/i;
/** Digits in groups of three, or in India's groups of two before the last three. */
const GROUPED = /^[1-9]\d{0,2}([.,'’ ])\d{3}(?:\1\d{3})*$|^[1-9]\d?(?:,\d\d)+,\d{3}$/;

/** The two readings of a text. One that the text rules out is NaN. */
interface Spelling {
  readonly withPoint: number;
  readonly withComma: number;
}

/** The digits as JavaScript writes them, if `mark` is their decimal mark. */
function ungroup(digits: string, mark: string): string | undefined {
  const [whole, fraction = "", extra] = digits.split(mark);
  if (extra !== undefined || !/^\d*$/.test(fraction) || whole + fraction === "") return undefined;
  if (!/^\d*$/.test(whole) && !GROUPED.test(whole)) return undefined;
  return `${whole.replace(/\D/g, "")}.${fraction}`;
}

function spell(text: string): Spelling | undefined {
  if (text.length > LONGEST_NUMBER || !/[\d０-９]/.test(text)) return undefined;
  // Only a currency puts a letter first.
  if (/^(?!USD|EUR|GBP|CHF|JPY)[A-Za-z]/.test(text)) return undefined;
  // "(1) per cent a year" is a footnote.
  if (/^\s*\([1-9]\) [a-z]+ /i.test(text)) return undefined;
  // Exports keep the apostrophe that makes a cell text; accountants bracket negative numbers.
  const bare = tidy(text.replace(CURRENCY, ""))
    .replace(/^'/, "")
    .replace(/ ?(±|\+\/-) ?[\d.].*$/, "")
    .replace(PERCENT_WORD, "%")
    .replace(PER_YEAR, "$1")
    .replace(/^\((.*)\)(%?)$/, "-$1$2");
  const match = NUMBER.exec(bare);
  if (match === null) return undefined;
  const [, sign, digits, exponent, unit, trailingSign] = match;
  if (sign !== "" && trailingSign !== "") return undefined;
  // Shifting the exponent gives "4.1%" the very bits of 0.041, which dividing would not.
  const power = Number(exponent ?? 0) - (unit === undefined ? 0 : unit === "%" ? 2 : 4);
  const read = (mark: string): number => {
    const decimal = ungroup(digits, mark);
    return decimal === undefined ? NaN : Number(`${sign}${trailingSign}${decimal}e${power}`);
  };
  const spelling = { withPoint: read("."), withComma: read(",") };
  // Nobody groups thousands in front of an exponent.
  if (exponent !== undefined && /^\d+[.,]\d+$/.test(digits)) {
    spelling[digits.includes(".") ? "withComma" : "withPoint"] = NaN;
  }
  const isNumber = Number.isFinite(spelling.withPoint) || Number.isFinite(spelling.withComma);
  return isNumber ? spelling : undefined;
}

/** Whether a text is a number with no separator but a decimal point that cannot be another. */
function isSimple(text: string): boolean {
  if (text.length > LONGEST_NUMBER || !SIMPLE.test(text)) return false;
  return text[text.length - 4] !== "." || text[0] === "0";
}

function decimalMark(text: string): number {
  if (!text.includes(".") && !text.includes(",")) return NEITHER;
  if (isSimple(text)) return DECIMAL_POINT;
  const spelling = spell(text);
  if (spelling === undefined) return NEITHER;
  if (Number.isNaN(spelling.withComma)) return DECIMAL_POINT;
  return Number.isNaN(spelling.withPoint) ? DECIMAL_COMMA : NEITHER;
}

/** Whether a text spells a number, if perhaps an ambiguous one. */
export function isNumberText(text: string): boolean {
  return isSimple(text) || spell(text) !== undefined;
}

/** Whether a number's text brings its own scale, so that a label's `(%)` must not scale it again. */
export function hasOwnScale(cell: unknown): boolean {
  return (
    typeof cell === "string" &&
    /^[^±]*?\d\)? ?([%％]|bp|p[eo]u?r ?c|pct|proz)/i.test(cell.split("+/-")[0])
  );
}

export function isPercentText(cell: unknown): boolean {
  return typeof cell === "string" && /[%％]/.test(cell);
}

export function hasCurrency(cell: unknown): boolean {
  return typeof cell === "string" && CURRENCY.test(cell);
}

/** The number that a text spells, or NaN. Refuses one that can be read in two ways. */
export function numberInText(text: string, name: string, neighbours: Neighbours): number {
  if (isSimple(text)) return Number(text);
  const spelling = spell(text);
  if (spelling === undefined) return NaN;
  const { withPoint, withComma } = spelling;
  if (Number.isNaN(withComma) || withPoint === withComma) return withPoint;
  if (Number.isNaN(withPoint)) return withComma;
  const convention = neighbours.follow(decimalMark);
  if (convention === DECIMAL_POINT) return withPoint;
  if (convention === DECIMAL_COMMA) return withComma;
  // A lone point is a decimal point, until something nearby uses decimal commas.
  const nearby = convention | (neighbours.wider?.follow(decimalMark) ?? NEITHER);
  if (text.includes(".") && nearby !== DECIMAL_COMMA && nearby !== BOTH) return withPoint;
  throw new Refusal(
    `${name} is ${quote(text)}, which could mean ${withPoint} or ${withComma}. ` +
      "Enter it as a number, or without a thousands separator.",
  );
}

/** The finite number in a cell, which may be stored as text. `name` is for the message. */
export function readNumber(cell: unknown, name: string, neighbours: Neighbours = ALONE): number {
  const value = plain(cell);
  const number = typeof value === "string" ? numberInText(value, name, neighbours) : value;
  if (typeof number === "number" && Number.isFinite(number)) return number;
  throw new Refusal(`${name} is ${describe(value)}, but must be a number such as 100, 0.2 or 20%.`);
}

/** The number in a cell, for use as evidence; NaN if there is none. */
export function numberIn(cell: unknown): number {
  const value = typeof cell === "string" ? attempt(() => numberInText(cell, "", ALONE)) : cell;
  return typeof value === "number" ? value : NaN;
}
