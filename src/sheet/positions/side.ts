import type { Column } from "../layout/values/column";
import { fold } from "../text/fold";
import { byKey, keyOf } from "../text/label";
import { FOREIGN_BUYS, FOREIGN_SIDE_HEADINGS, SIDE_WORDS, spelled } from "./words";

const SIDES = byKey(spelled(SIDE_WORDS));
const FOREIGN_KEYS = new Set(FOREIGN_BUYS.split(", ").map(keyOf));

export type Sign = 1 | -1;

/** 1 for a word for buying, and -1 for one for selling. K, A and C count if `admitsForeign`. */
export function sideNamed(cell: unknown, admitsForeign = false): Sign | undefined {
  if (typeof cell !== "string") return undefined;
  const key = keyOf(cell);
  if (admitsForeign && FOREIGN_KEYS.has(key)) return 1;
  const side = SIDES.get(key);
  return side && (side === "buy" ? 1 : -1);
}

/** Whether a column is headed in German, French or Spanish, or has their V for a sale. */
export function isForeign({ meaning, cells }: Column): boolean {
  const isV = (cell: unknown): boolean => typeof cell === "string" && /^\s*v\s*$/i.test(cell);
  return FOREIGN_SIDE_HEADINGS.test(fold(meaning.label.text)) || cells.some(isV);
}
