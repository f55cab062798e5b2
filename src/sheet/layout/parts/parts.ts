// The rectangles into which empty rows and columns cut a range.

import { type Grid, isEmptyOrZero } from "../../cells/cells";
import type { Place } from "../sections/fields";
import { indices, type Span, type View } from "../view";

export interface Box {
  readonly lines: Span;
  readonly positions: Span;
}

/** With more parts a range is one table with gaps. */
const MOST_PARTS = 30;
/** Labels are looked for this far from the first cell of a box. */
const CORNER = 30;

export const turned = ({ lines, positions }: Box): Box => ({ lines: positions, positions: lines });

/** The parts that empty lines leave of a box, in either direction. `tries` counts the directions left. */
export function partsOf(view: View, { lines, positions }: Box = view, tries = 2): Box[] {
  const all = indices(positions);
  const spans: { start: number; end: number }[] = [];
  for (let line = lines.start; line < lines.end; line++) {
    if (all.every((position) => isEmptyOrZero(view.at(line, position)))) continue;
    const last = spans.at(-1);
    if (last?.end === line) last.end++;
    else if (spans.push({ start: line, end: line + 1 }) > MOST_PARTS) return [{ lines, positions }];
  }
  const left = spans.length > 1 ? 1 : tries - 1;
  const boxes = spans.map((span) => ({ lines: span, positions }));
  return left === 0
    ? boxes
    : boxes.flatMap((box) => partsOf(view.transposed(), turned(box), left).map(turned));
}

export interface PlacedText extends Place {
  readonly text: string;
}

/** The words near the first cell of a box, line by line. */
export function textsIn(view: View, { lines, positions }: Box): PlacedText[] {
  const first = ({ start, end }: Span): number[] =>
    indices({ start, end: Math.min(end, start + CORNER) });
  const texts: PlacedText[] = [];
  const across = first(positions);
  for (const line of first(lines)) {
    for (const position of across) {
      const text = view.textAt(line, position);
      if (text !== undefined) texts.push({ line, position, text });
    }
  }
  return texts;
}

/** A grid with `blank` in each cell of some boxes, whose lines are rows. */
export function erased(grid: Grid, boxes: readonly Box[], blank: 0 | null = null): Grid {
  const copy = [...grid];
  for (const { lines, positions } of boxes) {
    for (const row of indices(lines))
      copy[row] = [...copy[row]].fill(blank, positions.start, positions.end);
  }
  return copy;
}
