import type { Job } from "../../core/job";
import { Refusal } from "../../core/refusal";
import { SETS, tooMany } from "../cells/limits";
import { PauseTimer } from "../cells/pauseTimer";
import { NO_LABEL } from "../text/label";
import { Neighbours } from "../text/neighbours";
import { isOneOf } from "../text/phrases";
import { GREEK_WORDS } from "./labels/asideWords";
import type { Islands } from "./parts/islands";
import type { OtherTable } from "./parts/otherTables";
import type { Caption } from "./sections/captions";
import {
  type Field,
  fieldsOf,
  pairsAlong,
  type Place,
  remarkLines,
  sharedField,
} from "./sections/fields";
import { Ledger } from "./sections/ledger";
import { isMargin, leftoversOf, marginOf } from "./sections/leftovers";
import {
  refuseLabelsAmongValues,
  refuseReportWithoutValues,
  refuseSplitSet,
  refuseValuesBeforeLabels,
} from "./sections/misfits";
import { outline } from "./sections/outline";
import type { Section } from "./sections/section";
import { type Skipped, skippedLines } from "./sets/summaries";
import { indices, type View } from "./view";

/** One parameter set: its labels, and the line of its values. */
export interface Entry {
  readonly fields: readonly Field[];
  readonly line: number;
}

/**
 * Where a range's labels and values are. What they mean is decided later, model by model. Every
 * number is the value of a field, on a skipped line, or a stray.
 */
export interface Layout {
  /** The argument's name, for messages. */
  readonly argument: string;
  readonly view: View;
  readonly neighbours: Neighbours;
  /** One for each line after the header, so that results line up; undefined for an empty line. */
  readonly entries: readonly (Entry | undefined)[];
  /** How many lines hold values. One makes a block, more a table. */
  readonly count: number;
  readonly skipped: readonly Skipped[];
  readonly strays: readonly Place[];
  /** Titles, footnotes and headers above the labels. */
  readonly captions: readonly Caption[];
  /** What was taken out of the view as being about something else. Their lines are rows. */
  readonly otherTables?: readonly OtherTable[];
  /** Where each row came from, if the view is of a block that was made from text or bare numbers. */
  readonly origin?: readonly { row: number; column: number }[];
}

/** Values that all sets share are read once for each, so their number is bounded. */
const MAX_SHARED_FIELDS = 200;

function knownKeys(view: View, { labels, known }: Section): string[] {
  const keys = known.map((position) => {
    const { text, key, pillar } = labels.get(position) ?? NO_LABEL;
    const { quantity } = view.vocabulary.lexiconOf(undefined).meaningOf(text);
    return (quantity ?? key) + (pillar ?? "");
  });
  return [...new Set(keys)];
}

/** Whether single rows stand each under a copy of one header, as a script appends them. */
function repeatsHeader(view: View, valued: readonly Section[]): boolean {
  const headers = valued.map(({ labels }) => [...labels.values()].map(({ key }) => key).join());
  const areSingle = valued.every((section) => section.valued.length === 1);
  if (view.byColumn || valued.length < 2 || !areSingle || new Set(headers).size > 1) return false;
  return !knownKeys(view, valued[0]).includes("model");
}

const isGreek = isOneOf(GREEK_WORDS);

/** Whether a section's only known labels are Greeks, as where a call's and a put's stand side by side. */
function holdsGreeks({ labels, known }: Section): boolean {
  const keys = [...labels.values()].map(({ key }) => key);
  return keys.includes("vega") && known.every((at) => isGreek(labels.get(at)?.key ?? ""));
}

/** The sections that list sets. The others hold what all sets share, such as the market. */
function findTables(view: View, valued: readonly Section[]): Set<Section> {
  if (valued.length < 2 || repeatsHeader(view, valued)) return new Set(valued);
  const keys = valued.map((section) => knownKeys(view, section));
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

/** The lines of a table's sets, among them those that have gone wrong and hold only words. */
function setLines(view: View, { valued, wordy }: Section, isTable: boolean): number[] {
  // Words around a block, or around columns of sets, are units or descriptions.
  const start = isTable && !view.byColumn ? 0 : valued[0];
  const end = view.byColumn ? valued[valued.length - 1] : Infinity;
  const isFailed = (line: number): boolean => line > start && line < end;
  return [...valued, ...wordy.filter(isFailed)];
}

/** The entries in order with their gaps: in rows, from the header to the end of the range. */
function lineUp(view: View, entries: Entry[], firstTable?: Section): (Entry | undefined)[] {
  const byLine = new Map(entries.map((entry) => [entry.line, entry]));
  const lines = [...byLine.keys()].sort((a, b) => a - b);
  let [start, end] = [lines[0], lines[lines.length - 1] + 1];
  if (!view.byColumn && firstTable !== undefined) {
    start = firstTable.heading + 1;
    // A whole-column reference ends where its data does.
    if (view.grid.length - start <= SETS.most) end = view.grid.length;
  }
  return indices({ start, end }).map((line) => byLine.get(line));
}

/** The market may stand above a fit's table, in the column that is later headed by a bound. */
function valuesAbove(view: View, section: Section, skipped: readonly Skipped[]): Field[] {
  if (!view.byColumn) return [];
  const { heading, known, valued } = section;
  const own = skipped.find(({ line }) => line === heading + 1);
  return known.flatMap((position) => {
    const isAbove = own && position < own.position && view.kindAt(own.line, position) === "value";
    const isAlone = valued.every((line) => view.kindAt(line, position) === "blank");
    return isAbove && isAlone
      ? sharedField(view, { line: heading, position }, { line: own.line, position })
      : [];
  });
}

/** The layout of a view, and of the `islands` that were taken out of it. */
export function* layoutOf(
  view: View,
  argument: string,
  islands?: Islands,
): Job<Layout | undefined> {
  const found = yield* outline(view);
  const { sections } = found;
  if (sections.length === 0) return undefined;
  refuseValuesBeforeLabels(view, found, argument);

  const ledger = new Ledger(view);
  const skipped = sections.flatMap((section) => skippedLines(view, section));
  for (const { line } of skipped) ledger.takeLine(line);
  for (const section of sections) {
    section.valued = section.valued.filter((line) => !ledger.hasLine(line));
    section.wordy = section.wordy.filter((line) => !ledger.hasLine(line));
  }
  const valued = sections.filter((section) => section.valued.length > 0);
  for (const section of valued) {
    refuseSplitSet(view, section, argument);
    refuseReportWithoutValues(view, section, argument);
    refuseLabelsAmongValues(view, section, argument);
  }
  const tables = findTables(
    view,
    valued.filter((each) => valued.length === 1 || !holdsGreeks(each)),
  );
  const count = [...tables].reduce((sum, table) => sum + table.valued.length, 0);
  if (count > SETS.most) throw tooMany(argument, SETS);

  const shared = found.loose.flatMap(({ index }) => pairsAlong(view, index));
  for (const field of shared) ledger.take(field, [field.labelAt.line], []);
  const own = new Map<Section, Field[]>();
  const pauseTimer = new PauseTimer();
  for (const [index, section] of sections.entries()) {
    if (pauseTimer.isDue()) yield 0;
    if (count > 1 && !view.byColumn && tables.has(section)) {
      for (const line of setLines(view, section, true)) ledger.takeLine(line);
    }
    const remarks = remarkLines(view, sections, index).filter((line) => !ledger.hasLine(line));
    const margin = marginOf(view, section);
    const above = valuesAbove(view, section, skipped);
    const fields = fieldsOf(view, section, remarks).filter(
      (each) =>
        !isMargin(view, section, each, margin) &&
        !above.some(({ position }) => position === each.position),
    );
    const isBare = section.valued.length === 0;
    const line = isBare ? section.heading + 1 : section.valued[0];
    for (const field of fields) ledger.take(field, isBare ? [line] : section.valued, remarks);
    for (const field of margin) ledger.take(field, [field.labelAt.line], []);
    shared.push(...margin, ...above);
    if (tables.has(section)) own.set(section, fields);
    else for (const field of fields) shared.push({ ...field, line, isBare });
  }
  const { fields, strays, captions } = leftoversOf(view, sections, ledger.openLines, ledger.has);
  shared.push(...fields, ...(islands?.fieldsIn(view) ?? []));
  captions.push(...(islands?.captionsIn(view) ?? []));
  if (count > 1 && shared.length > MAX_SHARED_FIELDS) {
    throw new Refusal(`${argument} has too many labels outside its table. Select just the table.`);
  }

  const sets = [...own].flatMap(([section, ownFields]) => {
    const all = ownFields.concat(shared);
    return setLines(view, section, count > 1).map((line) => ({ fields: all, line }));
  });
  const entries =
    sets.length === 0
      ? [{ fields: shared, line: 0 }]
      : repeatsHeader(view, valued)
        ? sets
        : lineUp(view, sets, [...tables][0]);
  const whole = islands ? view.over(islands.grid) : view;
  const neighbours = new Neighbours(whole.grid);
  return { argument, view: whole, neighbours, entries, count, skipped, strays, captions };
}
