import { show } from "../../core/refusal";
import { isEmpty } from "../cells/cells";

const PLAIN_TYPES: readonly unknown[] = ["Double", "FormattedNumber", "String", "Boolean", "Empty"];
const LONGEST_ECHO = 40;

/** A cell's value without Excel's data-type wrapper. Errors, entities and images stay objects. */
export function plain(cell: unknown): unknown {
  if (typeof cell !== "object" || cell === null) return cell;
  const { type, basicValue } = cell as { type?: unknown; basicValue?: unknown };
  return PLAIN_TYPES.includes(type) ? basicValue : cell;
}

/** Text without invisible marks, with ordinary spaces, minus signs and digits. */
export function tidy(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  return text
    .replace(/[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]/g, "")
    .replace(/\s/g, " ")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"))
    .trim();
}

/** A user's text as a message quotes it: on one line, and short enough to leave room for advice. */
export function quote(text: string): string {
  const line = text
    .trim()
    .slice(0, LONGEST_ECHO + 1)
    .replace(/[\s\p{Cc}]/gu, " ");
  if (line.length <= LONGEST_ECHO) return `"${line}"`;
  return `"${line.slice(0, LONGEST_ECHO - 1).replace(/[\ud800-\udbff]$/, "")}…"`;
}

/** What a cell holds, to follow "is" in a message. */
export function describe(cell: unknown): string {
  if (isEmpty(cell)) return "empty";
  if (typeof cell === "number") return show(cell);
  if (typeof cell === "string") return quote(cell);
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  const { type, basicValue, code } = cell as Record<string, unknown>;
  const error = type === "Error" ? basicValue : code;
  return typeof error === "string" ? `the error ${error.slice(0, 15)}` : "a data-type cell";
}

/** Whether text stands where a calculation failed: an exported error, or a word for one. */
export function marksFailure(text: string): boolean {
  return /^(#[\p{L}/0_]{2,12}[!?]?|#{3,}|n[/.]?a\.?|nan|[+-]?inf(inity)?|null|failed|tb[cd])$/iu.test(
    text.trim(),
  );
}

/** Whether a cell holds an error, or text that marks one. */
export function isFailure(cell: unknown): boolean {
  return typeof cell === "string" ? marksFailure(cell) : typeof cell === "object" && cell !== null;
}

/** Whether a cell is empty, or holds the dash that people type for "nothing". */
export function isVacant(cell: unknown): boolean {
  return isEmpty(cell) || (typeof cell === "string" && /^\s*[-–—−]+\s*$/.test(cell));
}
