// What the rest of a range says of a label: its units and descriptions, and the range's notes.

import type { Lexicon } from "../../layout/labels/lexicon";
import { type Meaning, merge, qualified, sided } from "../../layout/labels/meaning";
import type { Layout } from "../../layout/layout";
import { figuresIn } from "../../layout/sections/captions";
import type { Field } from "../../layout/sections/fields";
import { isRate } from "../../layout/values/column";
import { labelOf } from "../../text/label";
import { qualifiersIn } from "../../text/qualifiers";
import { type FieldCells, FOOTNOTE_MARK, markOf, type Note, notesOf } from "./notes";

const SYMBOL = /^(\p{L}|delta)[_\d]?\w?$/u;
/** "Vol" and "rate" may be units. */
const LONGEST_UNIT = 5;
/** What follows a label in a note that describes it, as in "p is the chance of a fall". */
const DEFINITION = /^ (?:[=:]|is|ist|est|es) (\p{L}.{12,})/u;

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
  const { period } = described.qualifiers;
  const counted = period?.value === "trading days" ? { period } : {};
  const qualifiers = merge(
    meaning.measure,
    counted,
    meaning.qualifiers,
    said,
    described.qualifiers,
  );
  return sided({ ...meaning, qualifiers });
}

/** A description may give the value again with a percent sign: 0.25, "i.e. 0.25%". */
function withExample(meaning: Meaning, { field, cells: [cell] }: FieldCells): Meaning {
  const isSame = (figure: string): boolean =>
    figure.replace(",", ".").replace(" ", "") === `${cell}%`;
  const mayBe = !meaning.isPaired && (isRate(meaning) || meaning.measure === "volatility");
  if (!mayBe || cell === 0 || !field.remarks.flatMap(figuresIn).some(isSame)) return meaning;
  return { ...meaning, qualifiers: { ...meaning.qualifiers, ...qualifiersIn("%", "pair") } };
}

/** `own` is the mark of the label's footnote. A footnote may speak of another label by name. */
function withNote(meaning: Meaning, { text, mark }: Note, own: string | undefined): Meaning {
  if (mark !== undefined && mark === own) return qualified(meaning, `(${text})`, "unit");
  const name = meaning.label.text.trim();
  const clauses = text.trim().split(/[,;.] | and /);
  const at = clauses.findIndex((clause) => clause.startsWith(`${name} `));
  const noted = mark === undefined || at === 0 ? qualified(meaning, text, "caption") : meaning;
  const definition = DEFINITION.exec(clauses[at]?.slice(name.length) ?? "");
  return definition ? qualified(noted, definition[1], "unit") : noted;
}

/** Each field's meaning under its units and descriptions, and the range's titles and footnotes. */
export function meaningsInContext(
  layout: Layout,
  columns: readonly FieldCells[],
  lexicon: Lexicon,
): Meaning[] {
  const notes = notesOf(layout, columns, lexicon);
  return columns.map((column, at) => {
    const { field } = column;
    const own = notes.length === 0 ? undefined : markOf(field);
    const isMarked = own !== undefined && notes.some(({ mark }) => mark === own);
    let meaning = ownMeaning(field, isMarked, layout, lexicon);
    if (meaning.quantity === undefined) return meaning;
    // A header that is merged over v0 and theta stands above the first.
    const before = columns[at - 1]?.field;
    const isMerged =
      meaning.measure === "variance" &&
      !layout.view.byColumn &&
      field.remarks.length === 0 &&
      before &&
      lexicon.meaningOf(before.label.text).measure === "variance";
    for (const remark of (isMerged ? before : field).remarks)
      meaning = withRemark(meaning, remark, lexicon);
    meaning = withExample(meaning, column);
    for (const note of notes) meaning = withNote(meaning, note, own);
    return meaning;
  });
}
