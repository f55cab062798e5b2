// Small blocks that empty rows or columns set apart, and that need not face as the rest of the range does.

import type { Grid } from "../../cells/cells";
import { labelOf } from "../../text/label";
import { namesUnit } from "../../text/qualifiers";
import { asideOf } from "../labels/asides";
import type { Caption } from "../sections/captions";
import type { Field, Place } from "../sections/fields";
import { indices, type Span, type View } from "../view";
import { type Box, erased, type PlacedText, textsIn, turned } from "./parts";

/** A box in which each number has a label of its own before it, along the lines of `view`. */
interface Island extends Box {
  readonly view: View;
  readonly fields: Field[];
  readonly captions: Caption[];
}

/** A larger part is a table. */
const MOST_CELLS = 300;

/** Any letter but r and q may be the name of a set. */
export const mayNameSet = (text: string): boolean => /^[A-Za-ps-z]$/.test(text);
const sizeOf = ({ start, end }: Span): number => end - start;

/** Adds the labels and numbers along a line to an island. False if a number has no label. */
function readLine({ view, positions, fields, captions }: Island, line: number): boolean {
  const isLabel = (position: number): boolean => view.kindAt(line, position) === "label";
  const textAt = (position: number): string => view.textAt(line, position) ?? "";
  const add = (from: number, position: number, remarks: string[]): string[] => {
    const [label, labelAt] = [labelOf(textAt(from)), { line, position: from }];
    fields.push({ label, labelAt, line, position, remarks });
    return remarks;
  };
  let [texts, remarks]: [number[], string[]?] = [[]];
  for (const position of indices(positions)) {
    const isZero =
      view.at(line, position) === 0 && isLabel(position - 1) && !namesUnit(textAt(position - 1));
    if (textAt(position)) texts.push(position);
    else if (isZero || view.kindAt(line, position) === "value") {
      const names = texts.filter((each) => !namesUnit(textAt(each)));
      const label = names.filter(isLabel).at(-1) ?? names.at(-1) ?? texts.filter(isLabel).at(-1);
      if (label === undefined) return false;
      // Words before a label are the unit of the number before them, if there is one.
      const [before, after] = [
        texts.filter((each) => each < label),
        texts.filter((each) => each > label),
      ];
      const own = after.map(textAt);
      (remarks ?? own).push(...before.map(textAt));
      [texts, remarks] = [[], add(label, position, own)];
    }
  }
  remarks?.push(...texts.map(textAt));
  if (remarks !== undefined) return true;
  // "Model, Heston" is a field, and "Input, Value (%)" speaks of the numbers under it.
  if (texts.length === 2) add(texts[0], texts[1], []);
  captions.push(...texts.map((position) => ({ line, position, text: textAt(position) })));
  return !texts.slice(1).some(isLabel);
}

function quantitiesOf({ view, fields }: Island): string[] {
  return fields.flatMap(({ label }) => view.vocabulary.quantityOf(label.text) ?? []);
}

function holdsInputs(island: Island): boolean {
  const [first, second] = quantitiesOf(island);
  return !!first && (!!second || !island.fields.some(({ label }) => mayNameSet(label.text)));
}

/** The box as an island, if it reads as one in just one direction. */
function islandOf(view: View, box: Box): Island | undefined {
  if (sizeOf(box.lines) * sizeOf(box.positions) > MOST_CELLS) return undefined;
  const readings = [
    { ...box, view, fields: [], captions: [] },
    { ...turned(box), view: view.transposed(), fields: [], captions: [] },
  ].filter(
    (island) =>
      indices(island.lines).every((line) => readLine(island, line)) && holdsInputs(island),
  );
  return readings.length === 1 ? readings[0] : undefined;
}

/** A place of one view in another. */
function placeIn(to: View, from: View, { line, position }: Place): Place {
  return to.byColumn === from.byColumn ? { line, position } : { line: position, position: line };
}

const boxOf = (island: Island): Box => (island.view.byColumn ? turned(island) : island);

/** Whether an island is the header and first set of a table that goes on after an empty line. */
function heads({ view, fields, positions }: Island, part: Box): boolean {
  const { start } = (view.byColumn ? turned(part) : part).positions;
  const known = fields.filter(({ label }) => view.vocabulary.quantityOf(label.text));
  return (
    start > positions.end &&
    known.some(({ line = 0 }) => view.kindAt(line, start) === "value") &&
    known.every(({ line = 0 }) => view.kindAt(line, start) !== "label")
  );
}

/** Whether a label can only be one that a price is made from, unlike "Theta", "Beta" or a strike. */
export function isInput({ vocabulary }: View, text: string): boolean {
  return (
    !asideOf(labelOf(text)) &&
    (vocabulary.isParameter(text) || /^(S0|r|q)$/.test(vocabulary.quantityOf(text) ?? ""))
  );
}

/** The labels near the corners of some parts, if those could be sets. */
function labelsIn(rows: View, parts: readonly Box[]): PlacedText[] {
  const labels = parts
    .flatMap((part) => textsIn(rows, part))
    .filter(({ text }) => rows.vocabulary.quantityOf(text));
  const inputs = labels.filter(({ text }) => isInput(rows, text));
  return inputs.length > 2 || inputs.some(({ text }) => !mayNameSet(text)) ? labels : [];
}

/** Whether an island's labels go on with `labels`, as after an empty row in a block. */
function continues({ view, fields, lines }: Island, rows: View, labels: readonly Place[]): boolean {
  const others = labels.map((label) => placeIn(view, rows, label));
  const isLike = ({ labelAt, position }: Field, { line, position: from }: Place): boolean =>
    from === labelAt.position &&
    indices({ start: from + 1, end: position + 1 }).find(
      (at) => view.kindAt(line, at) === "value",
    ) === position &&
    // What stands above the names of the sets belongs to none of them.
    !indices({ start: lines.end, end: line }).some((each) => view.textAt(each, position));
  const valued = fields.filter(({ line = 0, position }) => view.kindAt(line, position) === "value");
  return valued.every((field) => others.some((other) => isLike(field, other)));
}

/** The islands that the layout of the rest would not take in. */
function islandsApart(rows: View, parts: readonly Box[]): Island[] {
  const read = parts.map((part) => islandOf(rows, part));
  const tables = parts.filter((_, at) => !read[at]);
  const all = read.flatMap((island) => island ?? []);
  if (all.length === 0 || all.some((island) => tables.some((part) => heads(island, part))))
    return [];
  let labels = labelsIn(rows, tables);
  if (labels.length === 0) {
    // Blocks that all face one way are one block. Otherwise the largest leads.
    const isPlain = ({ view, fields }: Island): boolean =>
      view.byColumn === all[0].view.byColumn &&
      new Set(fields.map(({ line }) => line)).size === fields.length;
    if (all.every(isPlain)) return [];
    all.sort((first, second) => first.fields.length - second.fields.length);
    labels = labelsIn(rows, all.splice(-1).map(boxOf));
  }
  const apart = all.filter((island) => !continues(island, rows, labels));
  // The lines of one that stayed would run on through another's cells.
  const isInLine = ({ view, positions, lines }: Island, other: Island): boolean =>
    other.view.byColumn === view.byColumn &&
    other.positions.start > positions.end &&
    other.lines.start < lines.end &&
    lines.start < other.lines.end;
  const islands = all.filter((each) =>
    apart.some((other) => other === each || isInLine(each, other)),
  );
  // A block that repeats a quantity is another set, or holds results. A capital R may be a ticker.
  const own = labels.map(({ text }) => !/^[QR]$/.test(text) && rows.vocabulary.quantityOf(text));
  const repeats = (name: string, at: number, names: string[]): boolean =>
    own.includes(name) || names.indexOf(name) < at;
  return labels.length === 0 || islands.flatMap(quantitiesOf).some(repeats) ? [] : islands;
}

/** What is taken out of a range before its layout is looked for, and then shared by all its sets. */
export interface Islands {
  /** The whole range, and its view by rows with empty cells where the islands were. */
  readonly grid: Grid;
  readonly rest: View;
  fieldsIn(view: View): Field[];
  captionsIn(view: View): Caption[];
}

export function findIslands(rows: View, parts: readonly Box[]): Islands | undefined {
  const islands = parts.length < 2 ? [] : islandsApart(rows, parts);
  if (islands.length === 0) return undefined;
  return {
    grid: rows.grid,
    rest: rows.over(erased(rows.grid, islands.map(boxOf))),
    fieldsIn: (to) =>
      islands.flatMap(({ view, fields }) =>
        fields.map((field) => ({
          ...field,
          ...placeIn(to, view, field as Place),
          labelAt: placeIn(to, view, field.labelAt),
        })),
      ),
    captionsIn: (to) =>
      islands.flatMap(({ view, captions }) =>
        captions.map((caption) => ({ ...caption, ...placeIn(to, view, caption) })),
      ),
  };
}
