// The cells that belong to no set: numbers that stray from their block, and captions.

import { holdsNumber } from "../kind";
import { indices, type View } from "../view";
import { type Caption, valuesInCaption } from "./captions";
import { type Field, type Place, sharedField } from "./fields";
import type { Section } from "./section";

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
        const [section, place] = [sections[next - 1], { line, position }];
        const at = labelOfStray(view, section, place);
        const isFree = at && (at.line === section?.heading || !isTaken(at.line, at.position));
        if (isFree) found.fields.push(sharedField(view, at, place));
        else found.strays.push(place);
      }
    }
  }
  const isLabel = ({ line, position }: Place): boolean =>
    found.fields.some(({ labelAt }) => labelAt.line === line && labelAt.position === position);
  const captions = found.captions.filter((caption) => !isLabel(caption));
  const fields = [
    ...found.fields,
    ...captions.flatMap((caption) => valuesInCaption(caption, view.vocabulary)),
  ];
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

/** Whether a column with no label holds no numbers but those of the margin. */
export function isMargin(
  view: View,
  { valued }: Section,
  { position }: Field,
  margin: readonly Field[],
): boolean {
  if (!margin.some((each) => each.position === position || each.labelAt.position === position))
    return false;
  const own = new Set(margin.flatMap((each) => (each.position === position ? each.line : [])));
  return valued.every((line) => own.has(line) || view.kindAt(line, position) !== "value");
}
