import type { Job } from "../core/job";
import { type CellError, fitMessage, type Result, type ResultCell } from "../sheet/cells/cells";
import { checkPayload, ERRORS_WITH_MESSAGE } from "../sheet/cells/payload";

/** Creating an error object takes microseconds, so a large result is converted in steps. */
const CELLS_PER_STEP = 500;

/** Excel would show NaN or Infinity as 0. No formula returns them, and this makes sure of it. */
const NOT_A_NUMBER: CellError = {
  error: "value",
  message: "The calculation gave no finite number for these inputs.",
};

/** So many numbers are far too few to wait for room in a request. */
const FEW_NUMBERS = 10_000;

/** Whether Excel can take a result as it is, in the common case of a few numbers and nothing else. */
export function isFewNumbers(result: Result): boolean {
  let count = 0;
  for (let index = 0; index < result.length; index++) {
    const row = result[index];
    if ((count += row.length) > FEW_NUMBERS) return false;
    for (let column = 0; column < row.length; column++) {
      if (!Number.isFinite(row[column])) return false;
    }
  }
  return count > 0;
}

/** A result as Excel takes it. */
export interface Converted {
  cells: unknown[][];
  /** At least its size in a request. */
  bytes: number;
  /** The different messages of its errors, the first first. */
  causes: string[];
}

/** Throws a `Refusal` if the result is too large, and a lone error, which fails the whole call. */
export function* toExcel(result: Result): Job<Converted> {
  const bytes = yield* checkPayload(result);
  const errors = new Map<string, CustomFunctions.Error>();
  const causes = new Set<string>();
  let errorCount = 0;
  const convert = (cell: ResultCell): unknown => {
    if (typeof cell === "string" || Number.isFinite(cell)) return cell;
    const fault = cell && typeof cell === "object" ? cell : NOT_A_NUMBER;
    const message = ++errorCount <= ERRORS_WITH_MESSAGE ? fault.message : "";
    const key = fault.error + message;
    if (message) causes.add(fitMessage(message));
    if (!errors.has(key)) errors.set(key, excelError({ error: fault.error, message }));
    return errors.get(key);
  };
  const rows: unknown[][] = [];
  let count = 0;
  for (const row of result) {
    const cells: unknown[] = [];
    for (const cell of row) {
      cells.push(convert(cell));
      if (++count % CELLS_PER_STEP === 0) yield rows.length / result.length;
    }
    rows.push(cells);
  }
  if (count === 1 && errorCount === 1) throw rows[0][0];
  return { cells: rows, bytes, causes: [...causes] };
}

/** Only #VALUE! and #N/A keep their message in Excel. */
export function excelError({ error, message }: CellError): CustomFunctions.Error {
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  return new CustomFunctions.Error(
    error === "notAvailable" ? notAvailable : invalidValue,
    fitMessage(message),
  );
}
