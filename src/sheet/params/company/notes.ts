// The texts of a range that may speak of any label: titles, footnotes, headings and conventions.

import { isEmptyOrZero } from "../../cells/cells";
import { holdsNumber } from "../../layout/kind";
import type { Lexicon } from "../../layout/labels/lexicon";
import type { Meaning } from "../../layout/labels/meaning";
import type { Layout } from "../../layout/layout";
import type { Caption } from "../../layout/sections/captions";
import type { Field } from "../../layout/sections/fields";
import { isRate } from "../../layout/values/column";
import type { View } from "../../layout/view";
import { isSentence, labelOf } from "../../text/label";
import { numberIn } from "../../text/number";
import { mentions } from "../../text/phrases";
import { namesUnit } from "../../text/qualifiers";
import { CONVENTION_WORDS } from "./dialectWords";

/** Captions that are read for their qualifiers. A range with more has another table in it. */
const MOST_CAPTIONS = 50;
/** A title may be followed by a year or a date. */
const EARLIEST_YEAR = 1900;
export const FOOTNOTE_MARK = /[*†‡]+|[([][1-9][)\]]|[¹²³⁴⁵]/;

const isConvention = mentions(CONVENTION_WORDS);

/** A field and its cells. */
export interface FieldCells {
  readonly field: Field;
  readonly cells: readonly unknown[];
}

/** A title, or a footnote less the mark by which a label refers to it. */
export interface Note {
  readonly text: string;
  readonly mark?: string;
}

export function markOf({ label }: Field): string | undefined {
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

/** A bare unit after a number is that number's, and says nothing of the others. */
function isUnit({ line, position, text }: Caption, view: View): boolean {
  const before = [view.kindAt(line - 1, position), view.kindAt(line, position - 1)];
  const left = before[view.byColumn ? 0 : 1];
  return (
    namesUnit(text) && !FOOTNOTE_MARK.test(text) && before.includes("value") && left !== "text"
  );
}

interface Labelled extends FieldCells {
  readonly meaning: Meaning;
}

/** What a field says of the whole range, if anything. */
function noteIn({ field, cells, meaning }: Labelled, at: number, all: Labelled[]): string[] {
  const [first] = cells;
  if (typeof first === "string" && headsConvention(meaning)) {
    // QuantLib says "Compounded", and under "frequency" how often.
    const often =
      /^compounded$/i.test(first) && all.find((each) => each.field.label.key === "frequency");
    const text = often ? `${first} ${often.cells[0]}` : first;
    return cells.every((cell) => cell === first) ? [conventionText(field, text)] : [];
  }
  // Beside r, "Taux (%)" with no value is a heading. Beside T, "* months" is a footnote.
  const { quantity, qualifiers, measure } = meaning;
  const isHeading =
    quantity &&
    (qualifiers.scale ?? markOf(field)) &&
    all.some((each, other) => other !== at && each.meaning.quantity === quantity);
  if (isHeading && cells.every(isEmptyOrZero)) return [field.label.text];
  // A sentence beside the spot, where no other label has one, is a note on the sheet.
  const isAlone =
    measure === "price" &&
    all.every((each, other) => other === at || !each.field.remarks.some(isSentence));
  return isAlone ? field.remarks.filter(isSentence) : [];
}

export function notesOf(
  { captions, view }: Layout,
  columns: readonly FieldCells[],
  lexicon: Lexicon,
): Note[] {
  const all = columns.map((each) => ({
    ...each,
    meaning: lexicon.meaningOf(each.field.label.text),
  }));
  const rates = all
    .filter(({ meaning, cells }) => isRate(meaning) && cells.some(holdsNumber))
    .map(({ meaning }) => meaning);
  const marks = columns.flatMap(({ field }) => markOf(field) ?? []);
  const titles = captions
    .filter((caption) => !isLabel(caption, view) && !isUnit(caption, view))
    .map(({ text }) => text);
  return [...all.flatMap(noteIn), ...titles].slice(0, MOST_CAPTIONS).map((untrimmed) => {
    const text = untrimmed.trim();
    const mark = marks.find(
      (each) => each === FOOTNOTE_MARK.exec(text)?.[0] && text.startsWith(each),
    );
    return { text: rates.reduce(withSymbol, text.slice(mark?.length)), mark };
  });
}
