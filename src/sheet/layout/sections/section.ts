import { fold } from "../../text/fold";
import { type Label, NO_LABEL } from "../../text/label";
import { numberIn } from "../../text/number";
import { isAllQualifiers, namesUnit } from "../../text/qualifiers";
import { isTime } from "../kind";
import type { View } from "../view";
import { type Line, nextFilled, textsAlong } from "./line";

/** A line of labels and what follows it: one block, or one table. */
export interface Section {
  /** The index of the line of labels. */
  readonly heading: number;
  /** Where its labels stand, if that is after the values. */
  readonly labelLine?: number;
  readonly labels: ReadonlyMap<number, Label>;
  /** The positions of the labels that mean something. */
  readonly known: readonly number[];
  /** The lines that have a value under a known label. */
  valued: number[];
  /** The lines that have several cells but no such value: descriptions, or a set gone wrong. */
  wordy: number[];
}

export function isValued(view: View, section: Section, line: Line): boolean {
  let values = 0;
  let texts = 0;
  for (const position of section.known) {
    const cell = view.at(line.index, position);
    const kind = view.kindAt(line.index, position);
    const { quantity, measure } = view.vocabulary.anyMeaning(
      (section.labels.get(position) ?? NO_LABEL).text,
    );
    const isMisplaced = view.byColumn && measure !== "time" && measure !== "date" && isTime(cell);
    if (kind === "model" && quantity === "model" && line.filled > 1) return true;
    if (kind === "value" && !isMisplaced) values++;
    else if (kind !== "blank") texts++;
  }
  if (!view.byColumn) return values > 0;
  // A column of remarks may hold the odd number.
  const isStray = line.filled === 1 && section.valued.length > 0 && section.known.length > 1;
  return values > 0 && values >= texts && !isStray;
}

/** Whether a line has nothing but units under the known labels. */
export function holdsOnlyUnits(view: View, { known }: Section, line: number): boolean {
  const texts = known.flatMap((position) => view.textAt(line, position) ?? []);
  return texts.some(namesUnit) && texts.every((text) => isAllQualifiers(fold(text)));
}

/** A lone text is a title or a note, unless the table has just one column. Units are no set either. */
export function isWordy(view: View, section: Section, { index, filled }: Line): boolean {
  const { labels, known } = section;
  if (filled > 1) return !holdsOnlyUnits(view, section, index);
  return !view.byColumn && labels.size === 1 && view.kindAt(index, known[0]) !== "blank";
}

/** Whether a column holds only units, between two of like numbers, as a report has for each year. */
export function holdsUnits(
  view: View,
  { known, valued }: Section,
  { index, values, labels }: Line,
): boolean {
  if (!view.byColumn || values > 0 || labels > 0 || valued.length === 0) return false;
  const texts = textsAlong(view, index);
  if (!texts.some(namesUnit) || !texts.every((text) => isAllQualifiers(fold(text)))) return false;
  const next = nextFilled(view, index)?.index ?? index;
  const ratios = known.map((at) => numberIn(view.at(next, at)) / numberIn(view.at(valued[0], at)));
  const [near, all] = [ratios.filter((ratio) => ratio > 0.5 && ratio < 2), ratios.filter(Boolean)];
  return valued.length > 1 || 2 * near.length > all.length;
}
