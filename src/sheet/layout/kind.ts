import { isVacant, marksFailure } from "../text/cell";
import { isDateText } from "../text/date";
import { labelOf } from "../text/label";
import { isTenor } from "../text/maturity";
import { modelNamed } from "../text/model";
import { isNumberText } from "../text/number";
import { isKnown } from "./vocabulary";

/**
 * What a cell is to the search for a layout. A 0 is "blank" since empty cells may arrive as 0, and
 * an error is a "value" since it stands where a number should.
 */
export type Kind = "blank" | "value" | "label" | "model" | "text";

/** Whether a cell is text for a date or a tenor. */
export function isTime(cell: unknown): boolean {
  return typeof cell === "string" && (isTenor(cell) || isDateText(cell));
}

export function kindOf(cell: unknown): Kind {
  if (cell === null || cell === undefined || cell === 0) return "blank";
  if (typeof cell === "boolean") return "text";
  if (typeof cell !== "string") return "value";
  if (isVacant(cell)) return "blank";
  if (isNumberText(cell) || isTime(cell) || marksFailure(cell)) return "value";
  if (isKnown(labelOf(cell))) return "label";
  return modelNamed(cell) === undefined ? "text" : "model";
}
