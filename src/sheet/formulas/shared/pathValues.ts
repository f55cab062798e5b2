import { type Job, within } from "../../../core/job";
import type { Underlying } from "../../../core/models/underlying";
import { pathWork } from "../../../core/paths/cost";
import { type GreekRow, pointGreeks } from "../../../core/paths/greeks";
import type { Point } from "../../../core/paths/legs";
import { Refusal } from "../../../core/refusal";
import { type CellError, errorCell, type ResultCell } from "../../cells/cells";
import { showCount } from "../../cells/limits";
import { PauseTimer } from "../../cells/pauseTimer";
import type { PathCell, PathValues } from "./pathCells";

/** The most work in one formula, in the rough seconds of `pathWork`. */
const MAX_SECONDS = 120;
/** What each cell costs beside the inductions. */
const MILLISECONDS_PER_CELL = 0.05;

/** Cells that differ in their spot and strike alone. */
interface Batch extends PathCell {
  readonly points: Point[];
  readonly indices: number[];
}

function* batchesOf(cells: readonly PathCell[]): Job<Batch[]> {
  const batches = new Map<string, Batch>();
  // The long parts of a key are spelled out once for each object, and then numbered.
  const numbers = new Map<unknown, number>();
  const numberOf = (object: unknown, spell: () => unknown): number => {
    if (!numbers.has(object)) {
      const text = JSON.stringify(spell());
      if (!numbers.has(text)) numbers.set(text, numbers.size);
      numbers.set(object, numbers.get(text) as number);
    }
    return numbers.get(object) as number;
  };
  const withoutSpot = (underlying: Underlying): unknown => ({
    ...underlying,
    model: underlying.model.name,
    spot: 0,
  });
  const pauseTimer = new PauseTimer(16);
  for (const [index, { underlying, contract }] of cells.entries()) {
    const dates = contract.product === "american" ? "" : contract.dates;
    const key = JSON.stringify([
      numberOf(underlying, () => withoutSpot(underlying)),
      { ...contract, strike: 0, dates: numberOf(dates, () => [dates]) },
    ]);
    const batch = batches.get(key) ?? { underlying, contract, points: [], indices: [] };
    batches.set(key, batch);
    batch.points.push({ spot: underlying.spot, strike: contract.strike });
    batch.indices.push(index);
    if (pauseTimer.isDue()) yield 0;
  }
  return [...batches.values()];
}

/** Delta and gamma take one more refinement, and each other Greek about as much again. */
function effortOf(names: readonly string[]): number {
  const bumped = names.filter((name) => !["price", "delta", "gamma"].includes(name)).length;
  return (
    (names.includes("price") ? 1 : 0) +
    (names.some((name) => name !== "price") ? 1 : 0) +
    bumped / 2
  );
}

/** Each batch's milliseconds. Refuses, before any induction, what would take too long. */
function* workOf(
  batches: readonly Batch[],
  effort: number,
  tolerance: number | undefined,
): Job<number[]> {
  const works: number[] = [];
  let total = 0;
  for (const { underlying, contract, points } of batches) {
    const inductions = pathWork(underlying, contract, points, tolerance);
    const work = effort * (inductions + MILLISECONDS_PER_CELL * points.length);
    total += work;
    if (total > 1000 * MAX_SECONDS) {
      const count = batches.reduce((sum, batch) => sum + batch.points.length, 0);
      throw new Refusal(
        `These ${showCount(count)} options need more work than the limit for one formula, about ${MAX_SECONDS} seconds. Select fewer, use fewer dates or a larger eps, or split the formula.`,
      );
    }
    works.push(work);
    yield 0;
  }
  return works;
}

const cellOf = (value: number | Refusal): ResultCell =>
  value instanceof Refusal ? errorCell(value) : value;

export const pathValues: PathValues = function* (cells, names, tolerance) {
  const batches = yield* batchesOf(cells);
  // One option is held to the limits of one price, and counting its work would plan it twice.
  const works = cells.length === 1 ? [1] : yield* workOf(batches, effortOf(names), tolerance);
  const total = works.reduce((sum, work) => sum + work, 0);
  const results = new Array<ResultCell[] | CellError>(cells.length);
  let done = 0;
  for (const [at, { underlying, contract, points, indices }] of batches.entries()) {
    let rows: (GreekRow | Refusal)[];
    try {
      const job = pointGreeks(underlying, contract, points, names, tolerance);
      rows = yield* within(job, done / total, (done + works[at]) / total);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      rows = points.map(() => error);
    }
    done += works[at];
    rows.forEach((row, place) => {
      results[indices[place]] = row instanceof Refusal ? errorCell(row) : row.map(cellOf);
    });
  }
  return results;
};
