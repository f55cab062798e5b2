// What the rest of a range says of a label: its units and descriptions, titles and footnotes.

import { isEmptyOrZero } from "../cells/cells";
import { type Caption, figuresIn } from "../layout/captions";
import type { Field } from "../layout/fields";
import { holdsNumber } from "../layout/kind";
import type { Lexicon } from "../layout/labels/lexicon";
import { type Meaning, merge, qualified, sided } from "../layout/labels/meaning";
import type { Layout } from "../layout/layout";
import { isRate } from "../layout/values/column";
import type { View } from "../layout/view";
import { labelOf } from "../text/label";
import { numberIn } from "../text/number";
import { mentions } from "../text/phrases";
import { qualifiersIn } from "../text/qualifiers";
import { CONVENTION_WORDS } from "./dialectWords";

/** Captions that are read for their qualifiers. A range with more has another table in it. */
const MOST_CAPTIONS = 50;
/** A title may be followed by a year or a date. */
const EARLIEST_YEAR = 1900;
const SYMBOL = /^(\p{L}|delta)[_\d]?\w?$/u;
/** "Vol" and "rate" may be units. */
const LONGEST_UNIT = 5;
const FOOTNOTE_MARK = /[*†‡]+|[([][1-9][)\]]|[¹²³⁴⁵]/;

/** What follows a label in a note that describes it, as in "p is the chance of a fall". */
const DEFINITION = /^ (?:[=:]|is|ist|est|es) (\p{L}.{12,}?)(?:[,;.] |$)/u;

const isConvention = mentions(CONVENTION_WORDS);

/** A field and its cells. */
export interface FieldCells {
  readonly field: Field;
  readonly cells: readonly unknown[];
}

/** A title, or a footnote less the mark by which a label refers to it. */
interface Note {
  readonly text: string;
  readonly mark?: string;
}

function markOf({ label }: Field): string | undefined {
  return FOOTNOTE_MARK.exec(label.text)?.[0];
}

/** A sentence with r or q in place of its label, so that "Treasury yield" speaks of r and not of yields. */
function withSymbol(text: string, { label, quantity }: Meaning): string {
  const at = label.words.length > 1 ? text.toLowerCase().indexOf(label.text.toLowerCase()) : -1;
  return at < 0 ? text : `${text.slice(0, at)}${quantity}${text.slice(at + label.text.length)}`;
}

/** Whether a label heads a convention that is stated in words, as in "Compounding, annual". */
export function headsConvention({ label, quantity }: Meaning): boolean {
  return quantity === undefined && isConvention(label.words.join(" "));
}

export const conventionText = ({ label }: Field, cell: string): string =>
  `${label.text} is in ${cell}`;

/** The brackets of "Coupon (annual)" speak of the number after it, and of no other. */
function isLabel({ line, position, text }: Caption, view: View): boolean {
  const { key, remarks } = labelOf(text);
  const after = [view.at(line + 1, position), view.byColumn ? 0 : view.at(line, position + 1)];
  const hasNumber = after.map(numberIn).some((each) => each && Math.abs(each) < EARLIEST_YEAR);
  return key !== "" && remarks.length > 0 && hasNumber;
}

function notesOf(
  { captions, view }: Layout,
  columns: readonly FieldCells[],
  lexicon: Lexicon,
): Note[] {
  // A convention that all sets share is a caption.
  const settings = columns.flatMap(({ field, cells: [first, ...rest] }) => {
    const isShared = typeof first === "string" && rest.every((cell) => cell === first);
    return isShared && headsConvention(lexicon.meaningOf(field.label.text))
      ? conventionText(field, first)
      : [];
  });
  const rates = columns
    .filter(({ cells }) => cells.some(holdsNumber))
    .map(({ field }) => lexicon.meaningOf(field.label.text))
    .filter(isRate);
  const marks = columns.flatMap(({ field }) => markOf(field) ?? []);
  const titles = captions.filter((caption) => !isLabel(caption, view));
  // "Taux (%)" with no value is a heading, if r follows it.
  const headings = columns.flatMap(({ field: { label }, cells }, at) => {
    const { quantity, qualifiers } = lexicon.meaningOf(label.text);
    const isEmpty = view.byColumn && quantity && qualifiers.scale && cells.every(isEmptyOrZero);
    const next = isEmpty && lexicon.meaningOf(columns[at + 1]?.field.label.text ?? "");
    return next && next.quantity === quantity ? label.text : [];
  });
  return [...settings, ...headings, ...titles.map(({ text }) => text.trim())]
    .slice(0, MOST_CAPTIONS)
    .map((text) => {
      const mark = marks.find(
        (each) => each === FOOTNOTE_MARK.exec(text)?.[0] && text.startsWith(each),
      );
      return { text: rates.reduce(withSymbol, text.slice(mark?.length)), mark };
    });
}

/** A symbol that is not known takes the meaning of the words beside it: "δ, Dividend yield". */
function describedMeaning({ label, remarks }: Field, lexicon: Lexicon): Meaning | undefined {
  const described = (SYMBOL.test(label.text) ? remarks : [])
    .filter((remark) => remark.length > LONGEST_UNIT)
    .map(lexicon.meaningOf)
    .find(({ quantity, isFallback, qualifiers }) => quantity && !isFallback && !qualifiers.period);
  return described && { ...described, label, isFallback: true };
}

function ownMeaning(field: Field, isMarked: boolean, { view }: Layout, lexicon: Lexicon): Meaning {
  const { label, inCaption } = field;
  const own = lexicon.meaningOf(label.text);
  if (inCaption) return { ...own, isFallback: true };
  // The ² that refers to a footnote is no square.
  if (isMarked && !own.isPaired) {
    return { ...lexicon.unpaired(labelOf(label.text.replace(FOOTNOTE_MARK, ""))), label };
  }
  return (!own.quantity && view.byColumn && describedMeaning(field, lexicon)) || own;
}

function withRemark(meaning: Meaning, remark: string, lexicon: Lexicon): Meaning {
  const described = qualified(meaning, remark, "unit");
  // A description that is a label itself, such as "Daily volatility", qualifies as a label does.
  const own = lexicon.meaningOf(remark);
  if (own.quantity === undefined || own.isPaired) return described;
  const isForeign = meaning.quantity === "r" && /foreign/i.test(remark) && own.quantity === "q";
  if (isForeign && !meaning.isPaired) return { ...described, quantity: "q", measure: "yield" };
  const placesEta = meaning.quantity === "eta" && /^(xi|theta)$/.test(own.quantity);
  if (placesEta) return { ...own, label: meaning.label };
  if (own.quantity !== meaning.quantity) return described;
  const loose = { form: undefined, unknown: undefined, noun: undefined };
  const said = { ...own.qualifiers, ...loose };
  const qualifiers = merge(meaning.measure, meaning.qualifiers, said, described.qualifiers);
  return sided({ ...meaning, qualifiers });
}

/** Whether a description gives the value itself with a percent sign: 0.25, "i.e. 0.25%". */
function repeatsAsPercentage({ remarks }: Field, [cell]: readonly unknown[]): boolean {
  const isSame = (figure: string): boolean =>
    figure.replace(",", ".").replace(" ", "") === `${cell}%`;
  return cell !== 0 && remarks.flatMap(figuresIn).some(isSame);
}

function inPercent(meaning: Meaning): Meaning {
  const qualifiers = merge(
    meaning.measure,
    meaning.isPaired ? meaning.qualifiers : {},
    qualifiersIn("%", "pair"),
    meaning.qualifiers,
  );
  return { ...meaning, qualifiers };
}

/** Each field's meaning under its units and descriptions, and the range's titles and footnotes. */
export function meaningsInContext(
  layout: Layout,
  columns: readonly FieldCells[],
  lexicon: Lexicon,
): Meaning[] {
  const notes = notesOf(layout, columns, lexicon);
  return columns.map(({ field, cells }) => {
    const own = notes.length === 0 ? undefined : markOf(field);
    const isMarked = own !== undefined && notes.some(({ mark }) => mark === own);
    let meaning = ownMeaning(field, isMarked, layout, lexicon);
    if (meaning.quantity === undefined) return meaning;
    for (const remark of field.remarks) meaning = withRemark(meaning, remark, lexicon);
    if (repeatsAsPercentage(field, cells)) meaning = inPercent(meaning);
    for (const { text, mark } of notes) {
      // A footnote may speak of a label by name, whichever has its mark.
      const isNamed = text.trim().startsWith(`${field.label.text} `);
      if (mark !== undefined && mark === own) meaning = qualified(meaning, `(${text})`, "unit");
      else if (mark === undefined || isNamed) meaning = qualified(meaning, text, "caption");
      const definition = isNamed && DEFINITION.exec(text.trim().slice(field.label.text.length));
      if (definition) meaning = qualified(meaning, definition[1], "unit");
    }
    return meaning;
  });
}
