// The worker's side of the chart and the heat map.

import type { Accuracy, Position } from "../../core/book/position";
import { profitsOf } from "../../core/book/profits";
import type { Scenario } from "../../core/book/scenario";
import type { Job } from "../../core/job";
import { Refusal } from "../../core/refusal";
import { type Portable, unpack } from "../worker/portable";

/** A book that has been read, as plain data. */
export interface Book {
  underlying: Portable;
  positions: Position[];
  accuracy: Accuracy;
}

/** The profit in each scenario, or why there is none. */
export function* profits(book: Book, scenarios: readonly Scenario[]): Job<(number | string)[]> {
  const { underlying, positions, accuracy } = book;
  const results = yield* profitsOf(unpack(underlying), positions, scenarios, accuracy);
  return results.map((profit) => (profit instanceof Refusal ? profit.message : profit));
}
