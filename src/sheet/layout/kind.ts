import { isVacant, marksFailure } from "../text/cell";
import { isDateText } from "../text/date";
import { isTenor } from "../text/maturity";
import { modelNamed } from "../text/model";
import { isNumberText } from "../text/number";
import { UNPAIRED } from "./labels/vocabulary";

/**
 * What a cell is to the search for a layout. A 0 is "blank" since empty cells may arrive as 0, and
 * an error is a "value" since it stands where a number should.
 */
export type Kind = "blank" | "value" | "label" | "model" | "text";

/** Whether a cell is text for a date or a tenor. */
export function isTime(cell: unknown): boolean {
  return typeof cell === "string" && (isTenor(cell) || isDateText(cell));
}

export function kindOf(cell: unknown, vocabulary = UNPAIRED): Kind {
  if (cell === null || cell === undefined || cell === 0) return "blank";
  if (typeof cell === "boolean") return "text";
  if (typeof cell !== "string") return "value";
  if (isVacant(cell)) return "blank";
  if (isNumberText(cell) || isTime(cell) || marksFailure(cell)) return "value";
  if (vocabulary.quantityOf(cell) !== undefined) return "label";
  return modelNamed(cell) === undefined ? "text" : "model";
}

/** Whether a cell holds a number, or text that is one with a remark, such as "3% cont.". */
export function holdsNumber(cell: unknown): boolean {
  if (typeof cell !== "string") return kindOf(cell) === "value";
  return isNumberText(cell) || marksFailure(cell) || /^\W{0,2}\d[\d.,]* ?(%|bp|v\. ?H)/.test(cell);
}
