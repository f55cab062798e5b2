import { checkPositive } from "../checks";
import { Expiry } from "../market/expiry";
import { checkUnderlying, type Underlying } from "../models/underlying";
import { attempt, Refusal } from "../refusal";
import { toleranceFor } from "../tolerance";
import { isHit } from "./barrier";
import { checkContract, notionalOf, type PathContract } from "./contract";
import { exDatesTo } from "./exercise";
import type { Point } from "./legs";
import { checkProcess } from "./process";

export interface Member extends Point {
  /** Its place in the caller's list. */
  readonly index: number;
  /** Its strike over the group's. */
  readonly scale: number;
}

/** Points that share their inductions, which are for the first one's spot and strike. */
export interface Group {
  readonly underlying: Underlying;
  readonly contract: PathContract;
  readonly members: readonly Member[];
}

/** Points further apart than this many standard deviations gain nothing by sharing a range. */
const WIDEST_GROUP = 10;
/** Nor may their weights differ so much that one's eps is another's rounding. */
const WIDEST_IN_LOG = 3;

/** Refuses what is wrong at every point. */
function checkPath(underlying: Underlying, contract: PathContract): void {
  checkProcess(underlying.model);
  checkContract(contract);
  checkUnderlying(underlying, contract.maturity);
}

/** About the standard deviation of the log return. */
export function deviationOf({ model, values }: Underlying, time: number): number {
  return Math.sqrt(model.law(values, time).spread);
}

/** Sorts points into groups. One that is invalid gets its refusal in `results`. */
export function groupsOf(
  underlying: Underlying,
  contract: PathContract,
  points: readonly Point[],
  tolerance: number | undefined,
  results: unknown[],
): Group[] {
  checkPath(underlying, contract);
  const { maturity } = contract;
  const isHomogeneous =
    contract.product !== "barrier" && exDatesTo(underlying, maturity).length === 0;
  const placed = points.flatMap(({ spot, strike: asked }, index) => {
    const strike = notionalOf(contract, asked);
    const market = { ...underlying, spot };
    const moneyness = attempt(() => {
      checkPositive(underlying.spotIsForward ? "F" : "S0", spot);
      checkPositive("K", strike);
      toleranceFor("put", strike, contract.type === "touch" ? 1 : spot, tolerance);
      return Math.log(new Expiry(market, maturity).escrowedSpot / strike);
    });
    if (moneyness instanceof Refusal) {
      results[index] = moneyness;
      return [];
    }
    const hit = contract.product === "barrier" && isHit(contract, spot);
    return [{ spot, strike, index, moneyness, kind: isHomogeneous ? 0 : hit ? -strike : strike }];
  });
  placed.sort((first, second) => first.kind - second.kind || first.moneyness - second.moneyness);

  const widest = Math.min(WIDEST_GROUP * deviationOf(underlying, maturity), WIDEST_IN_LOG);
  const groups: Group[] = [];
  let [first, members]: [(typeof placed)[number] | undefined, Member[]] = [undefined, []];
  for (const point of placed) {
    const { spot, strike, index } = point;
    if (first?.kind !== point.kind || !(point.moneyness - first.moneyness <= widest)) {
      [first, members] = [point, []];
      groups.push({
        underlying: { ...underlying, spot },
        contract: { ...contract, strike },
        members,
      });
    }
    members.push({ spot, strike, index, scale: strike / first.strike });
  }
  return groups;
}
