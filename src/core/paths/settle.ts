import type { Job } from "../job";
import type { Approximation, Dimension, Resolution } from "./approximation";
import { sharesAt } from "./basis";
import type { Jet } from "./series";
import { MAX_WORK } from "./work";

/** A point at which a leg has to settle. */
export interface Demand {
  readonly x: number;
  /** The errors allowed in a value like this, and in its derivatives. Those may be infinite. */
  allowed(jet: Jet): Jet;
}

export interface Estimate {
  readonly resolution: Resolution;
  readonly jet: Jet;
  readonly error: Jet;
  /** The extrapolation that gave each of the three. */
  readonly choices: readonly number[];
  /** The error by dimension. */
  readonly parts: readonly Jet[];
}

/** A change is never taken for less than the one before it over this: they may agree by chance. */
const FASTEST_FALL: Record<Dimension, number> = { terms: 24, states: 32, dates: 6 };
/** Changes that hardly fall are taken to go on falling by this ratio, or a barrier's by the second. */
const SLOWEST_RATIO = 0.55;
const SLOWEST_WITH_JUMPS = 0.75;
const MARGIN = 1.3;
/** However fast they fall, this share of the last change is taken to be left. */
const LEAST_SHARE: Record<Dimension, number> = { terms: 0.6, states: 0.6, dates: 1.1 };
/** The first terms resolve this many frequencies for each 1 / standard deviation. */
const FIRST_REACH = 32;
const MANY_TERMS = 10;
const FIRST_STATES = 2;
const FIRST_DATES = 5;
/** Derivatives may take this many times the work that the value took, and this much in any case. */
const DERIVATIVE_EFFORT = 2;
const DERIVATIVE_WORK = 6e6;
/** In units of 2^-52 of a claim's ceiling. */
const ROUNDING_PER_DATE = 64;

export function firstResolution(
  { solver, dimensions }: Approximation,
  maturity: number,
): Resolution {
  const { lower, upper } = solver.range;
  const deviation = Math.sqrt(solver.process.momentsAt(maturity).spread);
  const terms = Math.max((FIRST_REACH / deviation / Math.PI) * (upper - lower), upper - lower);
  return {
    terms: Math.min(Math.max(Math.ceil(Math.log2(terms)), 7), 11),
    states: dimensions.includes("states") ? FIRST_STATES : 0,
    dates: dimensions.includes("dates") ? FIRST_DATES : 0,
  };
}

export const coarser = (resolution: Resolution, dimension: Dimension, by: number): Resolution => ({
  ...resolution,
  [dimension]: resolution[dimension] - by,
});

/** A resolution and the two before it in one dimension. Fewer terms serve to judge the states. */
function ladder(resolution: Resolution, dimension: Dimension): Resolution[] {
  const fewer = dimension !== "states" ? 0 : resolution.terms < MANY_TERMS ? 1 : 2;
  const top = coarser(resolution, "terms", fewer);
  return [0, 1, 2].map((by) => coarser(top, dimension, by));
}

function compared({ dimensions }: Approximation, resolution: Resolution): Resolution[] {
  return dimensions.flatMap((dimension) => ladder(resolution, dimension));
}

/** The work that judging a resolution still needs. */
export function workToJudge(approximation: Approximation, resolution: Resolution): number {
  const runs = compared(approximation, resolution).flatMap((each) => approximation.missing(each));
  const distinct = new Map(runs.map((run) => [`${run.terms} ${run.states} ${run.dates}`, run]));
  return [...distinct.values()].reduce((sum, run) => sum + approximation.workOf(run), 0);
}

/** The error that two successive changes leave: their geometric series, with a margin. */
function remainder(last: number, before: number, dimension: Dimension, hasJumps: boolean): number {
  const slowest = hasJumps && dimension === "terms" ? SLOWEST_WITH_JUMPS : SLOWEST_RATIO;
  const ratio = Math.min(last / before || 0, slowest);
  const series = Math.max((MARGIN * ratio) / (1 - ratio), LEAST_SHARE[dimension]);
  return Math.max(last * series, before / FASTEST_FALL[dimension]);
}

/**
 * Judges a resolution at a point. A change is the largest at the point and at a neighbour on each
 * side, as far off as that dimension's error takes to change its sign.
 */
function estimator(approximation: Approximation, resolution: Resolution): (x: number) => Estimate {
  const { dimensions, extrapolations, solver } = approximation;
  const { stages, ceiling, corridor } = approximation.claimAt(resolution.dates);
  const { lower, upper } = solver.range;
  const deviationAt = (stage: number): number =>
    Math.sqrt(solver.process.momentsAt(stages[stage].time).spread);
  const neighbour: Record<Dimension, number> = {
    terms: (upper - lower) / 2 ** resolution.terms,
    states: deviationAt(stages.length - 1) / 16,
    dates: 1.5 * deviationAt(0),
  };
  const size = ceiling.cash + sharesAt(ceiling, upper);
  const fixed =
    approximation.rangeError + ROUNDING_PER_DATE * Number.EPSILON * stages.length * size;
  return (x) => {
    const jets = approximation.at(resolution, x);
    const byDimension = dimensions.map((dimension) => {
      const probes = [0, -1, 1].map((side) =>
        ladder(resolution, dimension).map((each) =>
          approximation.at(each, x + side * neighbour[dimension]),
        ),
      );
      return extrapolations.map((_, choice) => {
        const change = (by: number, order: number): number =>
          probes.reduce(
            (most, at) =>
              Math.max(most, Math.abs(at[by][choice][order] - at[by + 1][choice][order])),
            0,
          );
        return [0, 1, 2].map((order) =>
          remainder(change(0, order), change(1, order), dimension, corridor !== undefined),
        );
      });
    });
    const total = (choice: number, order: number): number =>
      byDimension.reduce((sum, errors) => sum + errors[choice][order], order === 0 ? fixed : 0);
    const last = extrapolations.length - 1;
    const choices = [0, 1, 2].map((order) => (total(0, order) < total(last, order) ? 0 : last));
    const chosen = (of: (choice: number, order: number) => number): Jet => choices.map(of) as Jet;
    return {
      resolution,
      jet: chosen((choice, order) => jets[choice][order]),
      error: chosen(total),
      choices,
      parts: byDimension.map((errors) => chosen((choice, order) => errors[choice][order])),
    };
  };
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
  let candidates = [firstResolution(approximation, maturity)];
  let settled: Estimate[] | undefined;
  let [spent, limit] = [0, MAX_WORK];
  const isMet = ({ jet, error }: Estimate, { allowed }: Demand): boolean =>
    allowed(jet).every((most, order) => most === Infinity || error[order] <= most);
  for (;;) {
    const resolution = candidates.find((each) => spent + workToJudge(approximation, each) <= limit);
    if (!resolution) return settled;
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
