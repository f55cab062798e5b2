import { Refusal } from "../../core/refusal";

/** A rectangle of cells, row by row. */
export type Grid = readonly (readonly unknown[])[];

/** An argument as Excel passes it: a range, or null where it was omitted. */
export type Argument = unknown[][] | null | undefined;

/** An error value with its explanation. Plain data, so that it can leave a worker. */
export interface CellError {
  error: "value" | "notAvailable";
  message: string;
}

export type ResultCell = number | string | CellError;

/** A non-empty rectangle that holds no NaN or Infinity. */
export type Result = ResultCell[][];

/** All that a formula knows besides its arguments. */
export interface Context {
  /** The Markov order stored in the workbook. */
  defaultOrder?: number;
  /** Why the workbook's stored order could not be used. */
  settingNotice?: string;
}

/** Excel shows an error's message only if it has fewer than 255 characters. */
const LONGEST_MESSAGE = 254;

/** `message`, cut short if Excel would drop it. */
export function fitMessage(message: string): string {
  if (message.length <= LONGEST_MESSAGE) return message;
  return message.slice(0, LONGEST_MESSAGE - 1).replace(/[\ud800-\udbff]$/, "") + "…";
}

/** The error cell for a caught refusal. Any other exception is a bug, and is thrown on. */
export function errorCell(caught: unknown): CellError {
  if (!(caught instanceof Refusal)) throw caught;
  const error = caught.kind === "unavailable" ? "notAvailable" : "value";
  return { error, message: fitMessage(caught.message) };
}

export function isCellError(cell: ResultCell): cell is CellError {
  return typeof cell === "object";
}

const NO_CELLS: Grid = [];

/** An argument as a grid: an omitted one has no rows, and a bare value is one cell. */
export function gridOf(argument: unknown): Grid {
  if (argument === null || argument === undefined) return NO_CELLS;
  if (!Array.isArray(argument)) return [[argument]];
  return argument.length === 0 || Array.isArray(argument[0]) ? argument : [argument];
}

/** Whether a cell shows nothing. An empty cell that arrives as 0 is the caller's to judge. */
export function isEmpty(cell: unknown): boolean {
  if (typeof cell === "string") return cell === "" || cell.trim() === "";
  return cell === null || cell === undefined;
}

/** Whether a cell may be an empty one, which some platforms send as 0. */
export function isEmptyOrZero(cell: unknown): boolean {
  return cell === 0 || isEmpty(cell);
}

/** A value for a report, where one that is absent or not finite is left empty. */
export function shown(value: string | number | undefined): string | number {
  return typeof value === "string" || Number.isFinite(value) ? (value as string | number) : "";
}

/** Remarks as the text of one cell. */
export function sentences(remarks: readonly (string | undefined)[]): string {
  return remarks.flatMap((remark) => (remark ? remark.replace(/\.?$/, ".") : [])).join(" ");
}
