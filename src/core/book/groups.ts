import type { PathContract } from "../paths/contract";
import type { Point } from "../paths/legs";
import type { Accuracy, European, Position } from "./position";

/** Positions that differ only in what one series or one induction serves. They go by index. */
export interface Group<Contract> {
  /** The first member's. */
  readonly contract: Contract;
  readonly members: { readonly index: number; readonly contract: Contract }[];
}

export interface Groups {
  readonly stocks: number[];
  /** By maturity. */
  readonly europeans: Group<European>[];
  /** By all but the strike. */
  readonly paths: Group<PathContract>[];
}

function join<Key, Contract>(
  groups: Map<Key, Group<Contract>>,
  key: Key,
  index: number,
  contract: Contract,
): void {
  const group = groups.get(key) ?? { contract, members: [] };
  group.members.push({ index, contract });
  groups.set(key, group);
}

export function groupsOf(positions: readonly Position[]): Groups {
  const stocks: number[] = [];
  const europeans = new Map<number, Group<European>>();
  const paths = new Map<string, Group<PathContract>>();
  for (const [index, { instrument }] of positions.entries()) {
    if (instrument.product === "stock") stocks.push(index);
    else if (instrument.product === "european") {
      join(europeans, instrument.maturity, index, instrument);
    } else join(paths, JSON.stringify({ ...instrument, strike: 0 }), index, instrument);
  }
  return { stocks, europeans: [...europeans.values()], paths: [...paths.values()] };
}

export function strikesOf({ members }: Group<PathContract>): number[] {
  return [...new Set(members.map(({ contract }) => contract.strike))];
}

/** Each of a group's strikes in turn, at every spot. */
export function pointsOf(group: Group<PathContract>, spots: readonly number[]): Point[] {
  return strikesOf(group).flatMap((strike) => spots.map((spot) => ({ spot, strike })));
}

/** The one eps of a group's prices; undefined for their default. */
export function toleranceOf(
  group: Group<PathContract>,
  { tolerance, pathTolerance }: Accuracy,
): number | undefined {
  return tolerance ?? (pathTolerance && pathTolerance * Math.min(...strikesOf(group)));
}
