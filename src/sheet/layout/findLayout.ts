import type { Job } from "../../core/job";
import { Refusal } from "../../core/refusal";
import type { Pair } from "../text/pairs";
import { namesUnit } from "../text/qualifiers";
import { vocabularyOf } from "./labels/vocabulary";
import { type Layout, layoutOf } from "./layout";
import { orient } from "./orientation";
import { findIslands, isInput, mayNameSet } from "./parts/islands";
import { otherTablesIn } from "./parts/otherTables";
import { type Box, erased, partsOf } from "./parts/parts";
import { sendsBlanksAsZero } from "./values/blanks";
import type { View } from "./view";

const LONG_TABLE = 100;

/** For each input of the first set: where its label and its value are, whether it has several, and its unit. */
function inputsOf({ view, entries, count }: Pick<Layout, "view" | "entries" | "count">): string[] {
  const { fields = [], line: first = 0 } = entries.find(Boolean) ?? {};
  const inputs = fields.filter(({ label }) => isInput(view, label.text));
  // Sets that differ in no input were made from some other table.
  if (count > 1 && inputs.every(({ line }) => line !== undefined)) return [];
  const withUnits = fields.filter(
    ({ label, remarks }) =>
      view.vocabulary.quantityOf(label.text) === "T" && remarks.some(namesUnit),
  );
  return [...inputs.filter(({ label }) => !mayNameSet(label.text)), ...withUnits].map(
    ({ labelAt, line, position, remarks }) =>
      JSON.stringify([
        view.place(labelAt.line, labelAt.position),
        view.place(line ?? first, position),
        line === undefined && count > 1,
        remarks.find(namesUnit),
      ]),
  );
}

function hasAll(layout: Layout, inputs: readonly string[]): boolean {
  const found = inputsOf(layout);
  return inputs.every((each) => found.includes(each));
}

/** Whether `apart` finds an input that `whole` misses, or `whole` made a set of an island. */
function isBetter(apart: Layout, whole: Layout | Refusal | undefined): boolean {
  const inputs = inputsOf(apart);
  if (!whole || whole instanceof Refusal || whole.count > Math.max(1, apart.count))
    return inputs.length > 0;
  return !hasAll(whole, inputs);
}

function* unlessRefused(job: Job<Layout | undefined>): Job<Layout | Refusal | undefined> {
  try {
    return yield* job;
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** The range is read as facing one way, unless that misses an input which is found with its islands apart. */
function* bestLayout(
  byRows: View,
  parts: readonly Box[],
  argument: string,
  pairs: readonly Pair[] | undefined,
): Job<Layout | undefined> {
  const view = yield* orient(byRows, pairs);
  const islands = findIslands(byRows.readWith(view.vocabulary), parts);
  if (islands === undefined) return yield* layoutOf(view, argument);
  const whole = yield* unlessRefused(layoutOf(view, argument));
  // A long table faces the right way, and is not worth a second look unless an island was missed.
  if (whole && !(whole instanceof Refusal) && whole.count > LONG_TABLE) {
    const entries = [{ fields: islands.fieldsIn(view), line: 0 }];
    if (hasAll(whole, inputsOf({ view, entries, count: 1 }))) return whole;
  }
  const apart = yield* unlessRefused(
    layoutOf(yield* orient(islands.rest, pairs), argument, islands),
  );
  if (apart && !(apart instanceof Refusal) && isBetter(apart, whole)) return apart;
  if (whole instanceof Refusal) throw whole;
  return whole;
}

/** Finds the labels of a range and their values. Undefined if it has no label that is known. */
export function* findLayout(
  byRows: View,
  argument: string,
  pairs: readonly Pair[] | undefined,
): Job<Layout | undefined> {
  const parts = partsOf(byRows);
  const otherTables = otherTablesIn(byRows.readWith(vocabularyOf(pairs)), parts);
  if (otherTables.length === 0) return yield* bestLayout(byRows, parts, argument, pairs);
  const { grid } = byRows;
  const rest = byRows.over(erased(grid, otherTables, sendsBlanksAsZero(grid) ? 0 : null));
  const layout = yield* bestLayout(rest, partsOf(rest), argument, pairs);
  return layout && { ...layout, otherTables };
}
