import type { Job } from "../../core/job";
import { Refusal } from "../../core/refusal";
import { type Capacity, tooMany } from "../cells/limits";
import { Pace } from "../cells/pace";
import { Neighbours } from "../text/neighbours";
import { type Field, fieldsOf, pairsAlong, valueLines } from "./fields";
import { type Outline, outline, type Section } from "./sections";
import { orient, type View } from "./view";
import { isKnown, roleOf } from "./vocabulary";

/** One parameter set or quote: its labels, and the line of its values. */
export interface Entry {
  readonly fields: readonly Field[];
  readonly line: number;
}

/** Where a range's labels and values are. What they mean is decided later, model by model. */
export interface Layout {
  /** The argument's name, for messages. */
  readonly argument: string;
  readonly view: View;
  readonly neighbours: Neighbours;
  /** One for each line after the header, so that results line up; undefined for an empty line. */
  readonly entries: readonly (Entry | undefined)[];
  /** How many lines hold values. One makes a block, more a table. */
  readonly count: number;
}

/** Values that all sets share are read once for each, so their number is bounded. */
const MAX_SHARED_FIELDS = 200;

function knownKeys(section: Section): string[] {
  const labels = [...section.labels.values()].filter(isKnown);
  return [...new Set(labels.map((label) => roleOf(label) ?? label.key))];
}

/** The sections that list sets. The others hold what all sets share, such as the market. */
function findTables(sections: readonly Section[]): Set<Section> {
  const valued = sections.filter((section) => section.valued.length > 0);
  if (valued.length < 2) return new Set(valued);
  const keys = valued.map(knownKeys);
  const uses = new Map<string, number>();
  for (const key of keys.flat()) uses.set(key, (uses.get(key) ?? 0) + 1);
  const areBlocks = valued.every((section) => section.valued.length === 1);
  if (areBlocks && (uses.get("model") ?? 0) < 2) return new Set([valued[0]]);
  return new Set(
    valued.filter(
      (section, index) =>
        section.valued.length > 1 || keys[index].some((key) => uses.get(key) !== 1),
    ),
  );
}

function refuseValuesBeforeLabels(view: View, { sections, loose }: Outline, name: string): void {
  const [first, last] = [sections[0], sections[sections.length - 1]];
  if (last.valued.length > 0 || first.known.length === 0) return;
  const before = loose.find(({ index }) => index === first.heading - 1);
  if (before === undefined || before.values < before.filled) return;
  // Rows numbered 1, 2, 3 are not values.
  const cells = first.known.map((position) => Number(view.at(before.index, position)));
  const counts = cells.every((cell, index) => cell < 100 && cell === cells[0] + index);
  if (counts || cells.every((cell) => !cell)) return;
  throw new Refusal(
    `${name} has values before their labels. Put each value to the right of its label, or below it.`,
  );
}

function* entriesOf(
  view: View,
  { sections, loose }: Outline,
  tables: ReadonlySet<Section>,
  isTable: boolean,
  argument: string,
): Job<Map<number, Entry>> {
  const pace = new Pace();
  const shared = loose.flatMap((line) => pairsAlong(view, line));
  const own = new Map<Section, Field[]>();
  for (const [index, section] of sections.entries()) {
    if (pace.isDue()) yield 0;
    const fields = fieldsOf(view, section, sections[index + 1]);
    const isBare = section.valued.length === 0;
    const line = isBare ? section.heading + 1 : section.valued[0];
    if (tables.has(section)) own.set(section, fields);
    else for (const field of fields) shared.push({ ...field, line, isBare });
  }
  const entries = new Map<number, Entry>();
  if (tables.size === 0) return entries.set(0, { fields: shared, line: 0 });
  if (isTable && shared.length > MAX_SHARED_FIELDS) {
    throw new Refusal(`${argument} has too many labels outside its table. Select just the table.`);
  }
  for (const [section, ownFields] of own) {
    const fields = ownFields.concat(shared);
    const { valued, wordy } = section;
    // Words around a block, or around columns of sets, are units or descriptions.
    const start = isTable && !view.byColumn ? 0 : valued[0];
    const end = view.byColumn ? valued[valued.length - 1] : Infinity;
    const failed = wordy.filter((line) => line > start && line < end);
    for (const line of [...valued, ...failed]) entries.set(line, { fields, line });
  }
  return entries;
}

/** The entries in order with their gaps: in rows, from the header to the end of the range. */
function lineUp(
  view: View,
  byLine: ReadonlyMap<number, Entry>,
  firstTable: Section | undefined,
  capacity: Capacity,
): (Entry | undefined)[] {
  const lines = [...byLine.keys()].sort((a, b) => a - b);
  let [first, last] = [lines[0], lines[lines.length - 1]];
  if (!view.byColumn && firstTable !== undefined) {
    first = firstTable.heading + 1;
    // A whole-column reference ends where its data does.
    if (view.grid.length - first <= capacity.most) last = view.grid.length - 1;
  }
  return Array.from({ length: last - first + 1 }, (_, index) => byLine.get(first + index));
}

/** Finds the labels of a range and their values. Undefined if it has no label that is known. */
export function* findLayout(
  byRows: View,
  argument: string,
  capacity: Capacity,
): Job<Layout | undefined> {
  const view = yield* orient(byRows);
  const found = yield* outline(view);
  if (found.sections.length === 0) return undefined;
  refuseValuesBeforeLabels(view, found, argument);
  for (const section of found.sections) {
    section.valued = valueLines(view, section);
  }
  const tables = findTables(found.sections);
  const count = [...tables].reduce((sum, { valued }) => sum + valued.length, 0);
  if (count > capacity.most) throw tooMany(argument, capacity);
  const byLine = yield* entriesOf(view, found, tables, count > 1, argument);
  const entries = lineUp(view, byLine, [...tables][0], capacity);
  return { argument, view, neighbours: new Neighbours(view.grid), entries, count };
}
