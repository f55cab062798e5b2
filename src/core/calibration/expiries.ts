/** Ten minutes, in years: a chain that is stamped row by row has maturities this far apart. */
const SAME_EXPIRY = 10 / (365 * 24 * 60);
/** Nor may they differ by more than this share, which matters in an option's last hours. */
const SAME_SHARE = 0.01;

/** The items of each expiry, shortest first, each in order of strike. */
export function byExpiry<Item extends { maturity: number; strike: number }>(
  items: readonly Item[],
): Item[][] {
  const groups: Item[][] = [];
  let end = -Infinity;
  for (const item of [...items].sort((first, second) => first.maturity - second.maturity)) {
    if (item.maturity > end) {
      groups.push([]);
      end = item.maturity + Math.min(SAME_EXPIRY, SAME_SHARE * item.maturity);
    }
    groups[groups.length - 1].push(item);
  }
  return groups.map((group) => group.sort((first, second) => first.strike - second.strike));
}

/** The call and the put of each strike that has both, from one expiry's items. */
export function twinsOf<Item extends { strike: number; type?: "put" | "call" }>(
  items: readonly Item[],
): { call: Item; put: Item }[] {
  const puts = new Map<number, Item[]>();
  for (const item of items) {
    if (item.type !== "put") continue;
    if (!puts.get(item.strike)?.push(item)) puts.set(item.strike, [item]);
  }
  return items.flatMap((call) => {
    const put = call.type === "call" ? puts.get(call.strike)?.shift() : undefined;
    return put ? [{ call, put }] : [];
  });
}
