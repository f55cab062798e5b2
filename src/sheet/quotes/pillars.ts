import type { NamedPillar } from "../../core/market/pillars";
import { yearsText } from "../params/pillars";

/** Pillars as labels and values. Those that came with a label keep its date or tenor. */
export function pillarPairs(
  pillars: readonly (NamedPillar & { label?: string })[],
): [string, number][] {
  return pillars.map(({ quantity, maturity, value, label }) => {
    const tenor = /@\s*(\d+[DWMY])\b/i.exec(label ?? "")?.[1];
    const date = /@\s*(\d{4}-\d\d-\d\d)\s*(\(|$)/.exec(label ?? "")?.[1];
    return [`${quantity}@${tenor ?? date ?? yearsText(maturity)}`, value];
  });
}
