import type { Job } from "../job";
import type { Range } from "../ranges/range";
import { Basis } from "./basis";
import type { Claim } from "./claim";
import { induce } from "./induction";
import type { Process } from "./process";
import { expectedTail, Proof } from "./proof";
import { pathRange } from "./range";
import { Series } from "./series";
import { LevyTransition } from "./transition";
import { MAX_PROOF_WORK, MAX_TERMS, MIN_TERMS } from "./work";

/** Shares of the tolerance: the range's, the least for wrong choices, and the series' aim. */
const RANGE_SHARE = 0.25;
const REGRET_SHARE = 0.02;
const SERIES_SHARE = 0.5;

/** The forward and discount of an earlier date may round this many times worse than those of T. */
const DATE_GAIN = 4;

/** A range, and terms that will probably prove a tolerance on it. */
export interface ProofPlan {
  readonly range: Range;
  readonly terms: number;
}

function isWithinReach(claim: Claim, terms: number): boolean {
  return terms <= MAX_TERMS && terms * claim.stages.length <= MAX_PROOF_WORK;
}

/** Undefined where no proof is within reach. It costs no induction. */
export function planProof(
  process: Process,
  claim: Claim,
  starts: Range,
  tolerance: number,
): ProofPlan | undefined {
  if (process.variance) return undefined;
  const range = pathRange(process, claim, starts, RANGE_SHARE * tolerance);
  for (let terms = MIN_TERMS; isWithinReach(claim, terms); terms *= 2) {
    const isFine = 2 * terms >= range.upper - range.lower;
    if (isFine && expectedTail(process.levy, claim, range, terms) <= SERIES_SHARE * tolerance) {
      return { range, terms };
    }
  }
  return undefined;
}

export interface Proved {
  readonly series: Series;
  /** Range, series, exercise boundary and rounding, for any x in the plan's starts. */
  readonly bound: number;
}

/** Doubles the plan's terms until the bound is within the tolerance, if that can be. */
export function* prove(
  { levy }: Process,
  claim: Claim,
  plan: ProofPlan,
  tolerance: number,
  inputError: number,
): Job<Proved | undefined> {
  const slack = (REGRET_SHARE * tolerance) / claim.stages.length;
  for (let { terms } = plan; isWithinReach(claim, terms); terms *= 2) {
    const basis = new Basis(plan.range, terms);
    const transition = new LevyTransition(levy, basis);
    const proof = new Proof(levy, claim, basis, transition, DATE_GAIN * inputError, slack);
    const coefficients = yield* induce(claim, basis, transition, proof);
    proof.close(coefficients);
    const fixed = RANGE_SHARE * tolerance + proof.rounding;
    const bound = fixed + proof.series + proof.boundary;
    if (bound <= tolerance) return { series: new Series(plan.range, coefficients), bound };
    // More terms only add to the rounding.
    if (!(fixed < (1 - 4 * REGRET_SHARE) * tolerance)) break;
  }
  return undefined;
}
