import type { Job } from "../job";
import { Complex } from "../numerics/complex";
import type { Approximation, Resolution } from "./approximation";
import { coarser, type Estimate, estimator, ladder } from "./judge";
import type { Jet } from "./series";
import { MAX_WORK, MAX_WORK_IN_THREE_DIMENSIONS } from "./work";

/** A point at which a leg has to settle. */
export interface Demand {
  readonly x: number;
  /** The errors allowed in a value like this, and in its derivatives. Those may be infinite. */
  allowed(jet: Jet): Jet;
}

/** The first terms resolve this many frequencies for each 1 / standard deviation. */
const FIRST_REACH = 32;
const FIRST_STATES = 2;
const FIRST_DATES = 5;
/** Derivatives may take this many times the work that the value took, and this much in any case. */
const DERIVATIVE_EFFORT = 2;
const DERIVATIVE_WORK = 6e6;

/**
 * Until the terms resolve one step of a Levy process, be it only by its drift, a barrier's value
 * rests on a plateau that is not its limit. They do once abs(k) over the step is this large.
 */
const STEP_RESOLVED = 8;
const MOST_FIRST_TERMS = 14;

export function firstResolution(approximation: Approximation, maturity: number): Resolution {
  const { process, range } = approximation.solver;
  const width = range.upper - range.lower;
  const deviation = Math.sqrt(process.momentsAt(maturity).spread);
  const count = Math.max(FIRST_REACH / deviation / Math.PI, 1) * width;
  let terms = Math.min(Math.max(Math.ceil(Math.log2(count)), 7), 11);
  const dates = approximation.today ? FIRST_DATES : 0;
  const { corridor, stages } = approximation.claimAt(dates);
  const isResolved = (): boolean => {
    const exponent = process.levy.exponent(new Complex(0, (Math.PI * 2 ** terms) / width));
    return (exponent.abs() * maturity) / stages.length >= STEP_RESOLVED;
  };
  while (corridor && !process.variance && terms < MOST_FIRST_TERMS && !isResolved()) terms++;
  return { terms, states: process.variance ? FIRST_STATES : 0, dates };
}

/** Below this 2 kappa theta / xi^2, the first three numbers of states may all share an error. */
const FAR_FROM_FELLER = 0.25;

/** The resolutions to begin with, of which the first within reach is taken. */
function openings(approximation: Approximation, maturity: number): Resolution[] {
  const first = firstResolution(approximation, maturity);
  const { variance } = approximation.solver.process;
  const isFar = variance && 2 * variance.pull < FAR_FROM_FELLER * variance.xi ** 2;
  return isFar ? [coarser(first, "states", -1), first] : [first];
}

function compared(approximation: Approximation, resolution: Resolution): Resolution[] {
  const claim = approximation.claimAt(resolution.dates);
  return approximation.dimensions.flatMap((dimension) => ladder(claim, resolution, dimension));
}

/** The work that judging a resolution still needs. */
export function workToJudge(approximation: Approximation, resolution: Resolution): number {
  const runs = compared(approximation, resolution).flatMap((each) => approximation.missing(each));
  const distinct = new Map(runs.map((run) => [`${run.terms} ${run.states} ${run.dates}`, run]));
  return [...distinct.values()].reduce((sum, run) => sum + approximation.workOf(run), 0);
}

const POINTS_PER_YIELD = 16;

/** Each dimension's largest share in a demand that is not met: of the values, and else of the rest. */
function unmetShares(demands: readonly Demand[], estimates: readonly Estimate[]): number[][] {
  const shares = [0, 1].map(() => estimates[0].parts.map(() => 0));
  for (const [index, { jet, error, parts }] of estimates.entries()) {
    for (const [order, most] of demands[index].allowed(jet).entries()) {
      if (most === Infinity || error[order] <= most) continue;
      const unmet = shares[Math.min(order, 1)];
      parts.forEach((part, at) => (unmet[at] = Math.max(unmet[at], part[order] / most || 0)));
      if (Number.isNaN(error[order])) unmet.fill(Infinity);
    }
  }
  return shares;
}

/** The resolutions to try next: finer in all that hold the estimate back, or else in one of them. */
function successors(
  { dimensions }: Approximation,
  from: Resolution,
  shares: number[],
): Resolution[] {
  const worst = Math.max(...shares);
  const holding = dimensions
    .map((dimension, at) => ({ dimension, share: shares[at] }))
    .filter(({ share }) => share >= worst / 4)
    .sort((first, second) => second.share - first.share || 0);
  const finer = (resolution: Resolution, { dimension }: (typeof holding)[number]): Resolution =>
    coarser(resolution, dimension, -1);
  const all = holding.filter(({ share }) => share === worst || share > 1).reduce(finer, from);
  // Past the limit in one dimension, another helps only if that one is within its allowance.
  const singly = holding.filter(({ share }) => share === worst || worst < 1);
  return [all, ...singly.map((each) => finer(from, each))];
}

/** Below this share, what is left of an error is rounding, which no refinement lessens. */
const LEAST_SHARE_REFINED = 0.1;

/**
 * Refines, each by itself, the dimensions that hold an estimate back, until every demand is met or
 * the work runs out. The caller compares the errors with its demands. Undefined where even the
 * first resolution is out of reach.
 */
export function* settle(
  approximation: Approximation,
  maturity: number,
  demands: readonly Demand[],
): Job<Estimate[] | undefined> {
  let candidates = openings(approximation, maturity);
  let settled: Estimate[] | undefined;
  let [spent, limit] = [0, MAX_WORK];
  const isMet = ({ jet, error }: Estimate, { allowed }: Demand): boolean =>
    allowed(jet).every((most, order) => most === Infinity || error[order] <= most);
  for (;;) {
    const resolution = candidates.find((each) => spent + workToJudge(approximation, each) <= limit);
    if (!resolution) return settled;
    if (!settled && approximation.dimensions.length === 3) limit = MAX_WORK_IN_THREE_DIMENSIONS;
    spent += workToJudge(approximation, resolution);
    for (const each of compared(approximation, resolution)) yield* approximation.solve(each);
    const estimateAt = estimator(approximation, resolution);
    const estimates: Estimate[] = [];
    for (const [index, demand] of demands.entries()) {
      const known = settled?.[index];
      estimates.push(known && isMet(known, demand) ? known : estimateAt(demand.x));
      if (index % POINTS_PER_YIELD === POINTS_PER_YIELD - 1) yield 0;
    }
    settled = estimates;
    const [ofValues, ofDerivatives] = unmetShares(demands, estimates);
    const areValuesMet = ofValues.every((share) => share === 0);
    if (areValuesMet) limit = Math.min(limit, Math.max(DERIVATIVE_EFFORT * spent, DERIVATIVE_WORK));
    const shares = areValuesMet ? ofDerivatives : ofValues;
    if (Math.max(...shares) < LEAST_SHARE_REFINED) return settled;
    candidates = successors(approximation, resolution, shares);
  }
}
