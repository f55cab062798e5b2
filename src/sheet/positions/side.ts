import { byKey, keyOf } from "../text/label";
import { FOREIGN_BUYS, SIDE_WORDS, spelled } from "./words";

const SIDES = byKey(spelled(SIDE_WORDS));
const FOREIGN_KEYS = new Set(FOREIGN_BUYS.split(", ").map(keyOf));

export type Sign = 1 | -1;

/** 1 for a word for buying, and -1 for one for selling. `isForeign` admits K, A and C. */
export function sideNamed(cell: unknown, isForeign = false): Sign | undefined {
  if (typeof cell !== "string") return undefined;
  const key = keyOf(cell);
  if (isForeign && FOREIGN_KEYS.has(key)) return 1;
  const side = SIDES.get(key);
  return side && (side === "buy" ? 1 : -1);
}

/** Whether a column has the V of Verkauf, vente and venta. */
export function hasForeignSell(cells: readonly unknown[]): boolean {
  return cells.some((cell) => typeof cell === "string" && keyOf(cell) === "v");
}
