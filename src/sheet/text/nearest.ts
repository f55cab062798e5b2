import { distance } from "fastest-levenshtein";
import { keyOf } from "./label";

function sorted(text: string): string {
  return [...text].sort().join("");
}

/** How many slips of the hand part two keys. Swapped letters count as less than one. */
export function slipsBetween(typed: string, valid: string): number {
  const edits = distance(typed, valid);
  return edits === 2 && sorted(typed) === sorted(valid) ? 0.5 : edits;
}

/** The name nearest to what was typed; of equally near ones, the first. */
export function nearest(typed: string, names: readonly string[]): string {
  const key = keyOf(typed);
  // Relative to the length, or a one-letter name would be near to everything.
  const scores = names.map((name) => {
    const valid = keyOf(name);
    return slipsBetween(key, valid) / Math.max(key.length, valid.length);
  });
  return names[scores.indexOf(Math.min(...scores))];
}

/** "a, b or c". */
export function listOf(names: readonly string[], conjunction: "and" | "or"): string {
  if (names.length < 2) return names.join("");
  return `${names.slice(0, -1).join(", ")} ${conjunction} ${names[names.length - 1]}`;
}
