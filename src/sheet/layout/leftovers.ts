// The cells that belong to no set: numbers that stray from their block, and captions.

import { labelOf } from "../text/label";
import { isNumberText } from "../text/number";
import { type Field, type Place, sharedField } from "./fields";
import { holdsNumber } from "./kind";
import type { Section } from "./sections";
import { indices, type View } from "./view";

export interface Caption extends Place {
  readonly text: string;
}

export interface Leftovers {
  /** Numbers that have a label beside them or above them, and values inside captions. */
  readonly fields: Field[];
  /** Numbers with no label. */
  readonly strays: Place[];
  readonly captions: Caption[];
}

/** The label of a stray number: its section's, if that has no value, or a text just before it. */
function labelOfStray(view: View, section: Section | undefined, place: Place): Place | undefined {
  const { line, position } = place;
  const isFree = (at: number): boolean =>
    section?.valued.every((each) => view.kindAt(each, at) === "blank") ?? true;
  if (section?.labels.has(position) && line > section.heading && isFree(position)) {
    return { line: section.heading, position };
  }
  const [along, across] = [
    { line, position: position - 1 },
    { line: line - 1, position },
  ];
  // The cell to the left is tried before the one above.
  return (view.byColumn ? [across, along] : [along, across]).find(
    (each) =>
      view.textAt(each.line, each.position) !== undefined &&
      (each.line !== section?.heading || isFree(each.position)) &&
      !section?.valued.includes(each.line),
  );
}

const ASSIGNMENT = /([^=:;,()\d]*[^=:;,()\s]?0?) *([=:]) *(-?[\d.,]*\d ?(?:%|bps?)?)/g;
const LABEL_THEN_PERCENT = /^([^=:\d]+)( )(-?[\d.,]*\d ?%)(?: ?p\.?a\.?)?$/;

/** The market values that a caption states, as in "r = 3%, q = 1%" or "Rate 3%". */
function valuesIn(view: View, { text, ...labelAt }: Caption): Field[] {
  const clauses = text.slice(0, 300).split(/;|, /);
  const matches = clauses.flatMap((clause) => [
    ...clause.matchAll(ASSIGNMENT),
    ...[LABEL_THEN_PERCENT.exec(clause.trim()) ?? []].filter((match) => match.length > 0),
  ]);
  return matches.flatMap(([, before, , value]) => {
    const words = before.trim().split(/\s+/);
    // Only a few words, such as "with" or "Assume", may lead up to the label.
    const names = words.map((_, start) => words.slice(start).join(" "));
    const name = names.find((each, start) => {
      const { quantity } = view.vocabulary.anyMeaning(each);
      const isLed =
        start === 0 ||
        each.length < 3 ||
        /^(with|and|assum\w*|at|using|mit|avec|con|-)$/i.test(words[start - 1]);
      return isLed && ["r", "q", "S0"].includes(quantity ?? "");
    });
    if (
      name === undefined ||
      !isNumberText(value) ||
      (/^[RQs]$/.test(name) && !value.includes("%"))
    )
      return [];
    const { line, position } = labelAt;
    return { label: labelOf(name), labelAt, line, position, inCaption: value, remarks: [] };
  });
}

/** More than this many are not looked at: they are another table, not notes on this one. */
const MOST_LEFTOVERS = 1_000;

/** `isTaken` says whether a cell is a label, a value or a remark already. */
export function leftoversOf(
  view: View,
  sections: readonly Section[],
  lines: readonly number[],
  isTaken: (line: number, position: number) => boolean,
): Leftovers {
  const found: Leftovers = { fields: [], strays: [], captions: [] };
  const positions = indices(view.positions);
  let [next, count] = [0, 0];
  for (const line of lines) {
    while (next < sections.length && sections[next].heading <= line) next++;
    for (const position of positions) {
      const cell = view.at(line, position);
      if (view.kindAt(line, position) === "blank" || isTaken(line, position)) continue;
      if (++count > MOST_LEFTOVERS) break;
      const text = view.textAt(line, position);
      if (text !== undefined) found.captions.push({ line, position, text });
      else if (holdsNumber(cell)) {
        const labelAt = labelOfStray(view, sections[next - 1], { line, position });
        if (
          labelAt === undefined ||
          (isTaken(labelAt.line, labelAt.position) && labelAt.line !== sections[next - 1]?.heading)
        ) {
          found.strays.push({ line, position });
        } else found.fields.push(sharedField(view, labelAt, { line, position }));
      }
    }
  }
  const isLabel = ({ line, position }: Place): boolean =>
    found.fields.some(({ labelAt }) => labelAt.line === line && labelAt.position === position);
  const captions = found.captions.filter((caption) => !isLabel(caption));
  const fields = [...found.fields, ...captions.flatMap((caption) => valuesIn(view, caption))];
  return { fields, strays: found.strays, captions };
}

/** The market in a small block beside a table, where the header has no labels. */
export function marginOf(view: View, { heading, labels, valued }: Section): Field[] {
  if (view.byColumn) return [];
  const free = indices(view.positions).filter((at) => !labels.has(at) && !labels.has(at + 1));
  return [heading, ...valued.slice(0, MOST_LEFTOVERS)].flatMap((line) =>
    free.flatMap((position) => {
      const text = view.textAt(line, position);
      const isPair = text !== undefined && view.kindAt(line, position + 1) === "value";
      if (!isPair || view.vocabulary.anyMeaning(text).quantity === undefined) return [];
      if (view.vocabulary.isParameter(text) && text.length === 1) return [];
      return sharedField(view, { line, position }, { line, position: position + 1 });
    }),
  );
}
