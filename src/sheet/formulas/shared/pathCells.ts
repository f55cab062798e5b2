import type { Job } from "../../../core/job";
import type { Underlying } from "../../../core/models/underlying";
import type { PathContract } from "../../../core/paths/contract";
import { attempt, Refusal } from "../../../core/refusal";
import { type CellError, gridOf, type Result, type ResultCell } from "../../cells/cells";
import { readOptions } from "../../options/options";
import { plain } from "../../text/cell";
import type { EvaluatedGrid } from "./evaluateGrid";

/** A cell whose value needs an induction. Those wait until all are known, to share them. */
export interface PathCell {
  readonly underlying: Underlying;
  readonly contract: PathContract;
}

/**
 * For each cell, its price or Greeks by name, or its one error. A formula is handed this only in
 * the worker, so that the inductions stay out of the first bundle.
 */
export type PathValues = (
  cells: readonly PathCell[],
  names: readonly string[],
  tolerance: number | undefined,
) => Job<(ResultCell[] | CellError)[]>;

export function isPathCell(cell: unknown): cell is PathCell {
  return typeof cell === "object" && cell !== null && "contract" in cell;
}

export function americanCell(
  underlying: Underlying,
  type: "american put" | "american call",
  strike: number,
  maturity: number,
): PathCell {
  const right = type === "american put" ? "put" : "call";
  return { underlying, contract: { product: "american", type: right, strike, maturity } };
}

/** Puts its price, or one Greek, in place of each cell that waits. */
export function* withPathValues(
  evaluated: EvaluatedGrid<number | PathCell>,
  name: string,
  tolerance: number | undefined,
  pathValues: PathValues,
): Job<Result> {
  const waiting = evaluated.flat().filter(isPathCell);
  const values = waiting.length > 0 ? yield* pathValues(waiting, [name], tolerance) : [];
  let next = 0;
  return evaluated.map((row) =>
    row.map((cell) => (isPathCell(cell) ? [values[next++]].flat()[0] : cell)),
  );
}

/** For a formula that was not sent to the worker, as its type did not look American. */
export function unusualSpelling(): Refusal {
  return new Refusal(
    'type is not spelled in a usual way. Write "american put" or "american call".',
  );
}

export const NO_PATH_VALUES: PathValues = () => {
  throw unusualSpelling();
};

/** Whether a call may be about American options, and so belongs in the worker. */
export function mentionsAmerican(types: unknown, options?: unknown): boolean {
  const mentions = (cell: unknown): boolean =>
    typeof cell === "string" && /amer|(^|[^a-z])am($|[^a-z])/i.test(cell);
  if (gridOf(types).some((row) => row.some((cell) => mentions(plain(cell))))) return true;
  const read = attempt(() => readOptions(options));
  return !(read instanceof Refusal) && read.exercise === "american";
}
