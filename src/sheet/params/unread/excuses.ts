// Why a number that is not read cannot be an input.

import type { Model } from "../../../core/models/model";
import { holdsNumber, kindOf } from "../../layout/kind";
import { asideOf } from "../../layout/labels/asides";
import {
  ABOUT_STRIKES_WORDS,
  DOUBTFUL_ASIDE_WORDS,
  LEVEL_WORDS,
  PRICE_WORDS,
  STRIKE_END_WORDS,
  YIELD_SYMBOLS,
} from "../../layout/labels/asideWords";
import { IGNORE } from "../../layout/labels/meaning";
import { isUsual, LARGEST_RATE } from "../../layout/values/sizes";
import { fold } from "../../text/fold";
import { NO_LABEL } from "../../text/label";
import { isPercentText, numberIn } from "../../text/number";
import { classifier, isOneOf, mentions } from "../../text/phrases";
import { qualifiersIn } from "../../text/qualifiers";
import { type Bound, isIndirect } from "../binding";
import type { Row } from "../row";

/** What a reader must have found before it may pass over a label that it does not know. */
export interface Expected {
  readonly model: Model | undefined;
  /** False where the model's parameters are optional, as a calibration's start is. */
  readonly needsParameters: boolean;
  /** True where other models' columns are to be expected. */
  readonly isMixed: boolean;
  /** True where the set's own strike will be used, and the forward if it has none. */
  readonly needsStrike?: boolean;
  /** The quantities that come from elsewhere, as those do that WHATIF varies. */
  readonly supplied?: readonly string[];
}

/** A function of something, or a product: "exp(-rT)", "sigma*sqrt(T)". */
const FORMULA = /\b(exp|ln|log|sqrt) ?\(|\be ?\^|\w ?[*·] ?\w|σ ?√/i;
const FIRST_NAMES = 20;
const STATISTIC = "A statistic of the fit";

const isPrice = mentions(PRICE_WORDS);
const countsStrikes = mentions(ABOUT_STRIKES_WORDS);
const isStrikeEnd = mentions(STRIKE_END_WORDS);
const levelNamed = classifier(LEVEL_WORDS, mentions);
const namesYield = mentions(YIELD_SYMBOLS);
const inputNamed = classifier(DOUBTFUL_ASIDE_WORDS, isOneOf);
/** The codes and lengths of year that stand under "Basis" where it is a day count. */
const DAY_COUNT = /^(\d|1[0-3]|252|36[05]|\d\..*)$/;

function hasAside({ binding }: Row, kind: string, besides: Bound): boolean {
  return binding.others.some((other) => other !== besides && asideOf(other.field.label) === kind);
}

/** Whether a label that speaks of strikes gives their count or their range, and not the set's own. */
export function isAboutStrikes(row: Row, bound: Bound): boolean {
  const { text } = bound.field.label;
  return countsStrikes(text) || (isStrikeEnd(text) && hasAside(row, STATISTIC, bound));
}

/** Whether an aside's label is also a name of an absent input, and nothing else settles it. */
function isDoubtful(row: Row, bound: Bound, { needsStrike }: Expected): boolean {
  const { label } = bound.field;
  const isSpot = label.words[0] === "spot";
  const level = isSpot ? "S0" : levelNamed(label.words.join(" "));
  if (level === "K") return needsStrike === true && !row.has("K") && !isAboutStrikes(row, bound);
  // The value of 1 is a discount factor.
  if (/^pv of\b/i.test(label.text) && numberIn(row.cell(bound)) < 1) return !row.has("r");
  if (level === "S0" && (asideOf(label) === "A description" || isSpot))
    return !row.has("S0") && !row.has("F");
  // "D1 (in 2 months)" is a dividend, and not Black's d1.
  const isPaid = (): boolean =>
    row.layout.captions.some(({ text }) => /\bD\d.* dividend/.test(text));
  if (/^d\d \(.*(month|day)/i.test(label.text) || (/^D\d$/.test(label.text) && isPaid()))
    return true;
  const [input, cell] = [inputNamed(label.key), row.cell(bound)];
  if (input === undefined || row.has(input)) return false;
  if (input === "K") return needsStrike === true && !DAY_COUNT.test(`${cell}`);
  // "Cost" is the loss of a fit beside other statistics, and "rho" a Greek beside other results.
  const kind = /cost|r2/.test(label.key) ? STATISTIC : "A result";
  return numberIn(cell) > 0 && isUsual("rate", numberIn(cell)) && !hasAside(row, kind, bound);
}

/** Several words, then a year or the serial number of a date in this century. */
function isDatedTitle({ field }: Bound, cell: unknown): boolean {
  if (field.label.words.length < 3 || typeof cell !== "number" || !Number.isInteger(cell))
    return false;
  return (cell >= 2000 && cell < 2100) || (cell >= 36_526 && cell < 73_051);
}

/** Percentages among words are names, as are those with a sign and no label. */
function areNames({ field, cells }: Bound): boolean {
  if (field.label === NO_LABEL && /^[+-]/.test(`${cells.at(-1)}`)) return true;
  return [...cells.slice(0, FIRST_NAMES), cells.at(-1)].some((cell) => kindOf(cell) === "text");
}

/** Why a field that is not read cannot be an input, or undefined if it may be one. */
export function excuseFor(row: Row, bound: Bound, expected: Expected): string | undefined {
  const { field, meaning, excuse } = bound;
  const { text } = field.label;
  const cell = row.cell(bound);
  const { vocabulary } = row.layout.view;
  const target = vocabulary.pairedWith(text);
  if (target === IGNORE) return "The options say to ignore it";
  if (target === "name") return "It names the sets";
  // A second rate may be the foreign one.
  const isRestated = isIndirect(meaning) && !meaning.qualifiers.payout;
  const isRate = meaning.quantity === "r" && !field.inCaption && !isRestated && holdsNumber(cell);
  if (excuse !== undefined) return isRate ? undefined : excuse;
  if (!holdsNumber(cell)) return "It holds names or other words";
  if (isDatedTitle(bound, cell)) return "A title with a date";
  // Rows are often numbered in a first column that has no header.
  const isFirst = field === row.entry.fields[0];
  if (field.label === NO_LABEL && isFirst && Number.isInteger(Number(cell))) return "Row numbers";
  if (isFirst && isPercentText(cell) && areNames(bound)) return "It names the sets";
  const mayBeForeign = expected.isMixed || expected.model === undefined;
  if (mayBeForeign && vocabulary.isParameter(text)) return "A parameter of another model";
  if (isDoubtful(row, bound, expected)) return undefined;
  return asideOf(field.label, cell);
}

/** Whether a label beside a table of sets heads several numbers of its own, and no amounts of cash. */
function headsList({ layout: { view, count } }: Row, { field }: Bound): boolean {
  const { line, label, labelAt } = field;
  if (count < 2 || line === undefined || qualifiersIn(fold(label.text), "label").payout)
    return false;
  const [down, along] = labelAt.line === line ? [0, 1] : [1, 0];
  return [1, 2].every(
    (step) => view.kindAt(labelAt.line + step * down, labelAt.position + step * along) === "value",
  );
}

/** Whether a number that has no excuse is at least no rate or yield. */
export function isNoRate(row: Row, bound: Bound): boolean {
  const { label } = bound.field;
  const size = Math.abs(numberIn(row.cell(bound)));
  if (size > LARGEST_RATE.points || (row.has("r") && headsList(row, bound))) return true;
  if (!row.fields("r").some(({ meaning }) => !meaning.qualifiers.scale) || namesYield(label.text))
    return false;
  // Beside an r that is a fraction, q is one too.
  const isDescribed = asideOf(label) !== undefined || isPrice(label.text);
  return (
    FORMULA.test(label.text) ||
    (isDescribed && size >= LARGEST_RATE.fraction && !label.text.includes("%"))
  );
}
