import type { Underlying } from "../models/underlying";
import { attempt, Refusal } from "../refusal";
import type { PathContract } from "./contract";
import { approximationOf } from "./estimate";
import { type Group, groupsOf } from "./groups";
import { partsOf, type Point } from "./legs";
import { placeLegs, planProofs } from "./price";
import { firstResolution, workToJudge } from "./settle";
import { inductionWork, MAX_WORK, WORK_PER_MILLISECOND } from "./work";

/** An estimate usually takes this many times the work of its first resolution. */
const USUAL_REFINEMENT = 2;

function groupWork(group: Group, tolerance: number | undefined): number {
  const { underlying, contract } = group;
  const parts = partsOf(underlying, contract);
  const proofs = planProofs(group, placeLegs(group, parts, "proved", tolerance));
  const works = proofs
    ? proofs.map(({ plan }, at) => inductionWork(parts.legs[at].datesAt(0).length, plan.terms, 1))
    : placeLegs(group, parts, "estimated", tolerance).map((placed) => {
        const approximation = approximationOf(underlying, contract.maturity, placed);
        const first = workToJudge(approximation, firstResolution(approximation, contract.maturity));
        // Past the limit it is refused before any induction.
        return first > MAX_WORK ? 0 : USUAL_REFINEMENT * first;
      });
  return works.reduce((sum, work) => sum + work, 0);
}

/** What a group costs before its inductions. */
const MILLISECONDS_PER_GROUP = 0.2;
const GROUPS_COUNTED = 16;

/**
 * Rough milliseconds for a contract at its own point, or at these, from counts alone and with no
 * induction. What would be refused costs nothing.
 */
export function pathWork(
  underlying: Underlying,
  contract: PathContract,
  points: readonly Point[] = [{ spot: underlying.spot, strike: contract.strike }],
  tolerance?: number,
): number {
  const groups = attempt(() => groupsOf(underlying, contract, points, tolerance, []));
  if (groups instanceof Refusal) return 0;
  // Groups cost much the same, so a few stand for all.
  const stride = Math.ceil(groups.length / GROUPS_COUNTED);
  let total = 0;
  for (let at = 0; at < groups.length; at += stride) {
    const work = attempt(() => groupWork(groups[at], tolerance));
    const milliseconds = work instanceof Refusal ? 0 : work / WORK_PER_MILLISECOND;
    total += Math.min(stride, groups.length - at) * (milliseconds + MILLISECONDS_PER_GROUP);
  }
  return total;
}
