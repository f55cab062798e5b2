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
  readonly jet: Jet;
  readonly error: Jet;
  /** The extrapolation that gave each of the three. */
  readonly choices: readonly number[];
  /** The error by dimension. */
  readonly parts: readonly Jet[];
}

export interface Settled {
  readonly resolution: Resolution;
  readonly estimates: readonly Estimate[];
}

/** A change is never taken for less than the one before it over this: they may agree by chance. */
const FASTEST_FALL: Record<Dimension, number> = { terms: 24, states: 32, dates: 6 };
/** Changes that hardly fall are taken to go on falling by this ratio. */
const SLOWEST_RATIO = 0.8;
/** The first terms resolve this many frequencies for each 1 / standard deviation. */
const FIRST_REACH = 32;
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

/** A resolution and the two before it in one dimension. Half the terms serve to judge the states. */
function ladder(resolution: Resolution, dimension: Dimension): Resolution[] {
  const top = dimension === "states" ? coarser(resolution, "terms", 1) : resolution;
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

/** The error that two successive changes leave. */
function remainder(last: number, before: number, dimension: Dimension): number {
  const ratio = last < SLOWEST_RATIO * before ? last / before : SLOWEST_RATIO;
  return Math.max(last * Math.max(1, ratio / (1 - ratio)), before / FASTEST_FALL[dimension]);
}

/**
 * Judges a resolution at a point. A change is the largest at the point and at a neighbour on each
 * side, as far off as that dimension's error takes to change its sign.
 */
function estimator(approximation: Approximation, resolution: Resolution): (x: number) => Estimate {
  const { dimensions, extrapolations, solver } = approximation;
  const { stages, ceiling } = approximation.claimAt(resolution.dates);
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
        return [0, 1, 2].map((order) => remainder(change(0, order), change(1, order), dimension));
      });
    });
    const total = (choice: number, order: number): number =>
      byDimension.reduce((sum, errors) => sum + errors[choice][order], order === 0 ? fixed : 0);
    const last = extrapolations.length - 1;
    const choices = [0, 1, 2].map((order) => (total(0, order) < total(last, order) ? 0 : last));
    const chosen = (of: (choice: number, order: number) => number): Jet => choices.map(of) as Jet;
    return {
      jet: chosen((choice, order) => jets[choice][order]),
      error: chosen(total),
      choices,
      parts: byDimension.map((errors) => chosen((choice, order) => errors[choice][order])),
    };
  };
}

const POINTS_PER_YIELD = 16;

/**
 * Refines, each by itself, the dimensions that hold an estimate back, until every demand is met or
 * the work runs out. The caller compares the errors with its demands. Undefined where even the
 * first resolution is out of reach.
 */
export function* settle(
  approximation: Approximation,
  maturity: number,
  demands: readonly Demand[],
): Job<Settled | undefined> {
  const { dimensions } = approximation;
  let resolution = firstResolution(approximation, maturity);
  let settled: Settled | undefined;
  let [spent, limit, isValueSettled] = [0, MAX_WORK, false];
  for (;;) {
    spent += workToJudge(approximation, resolution);
    if (!(spent <= limit)) return settled;
    for (const each of compared(approximation, resolution)) yield* approximation.solve(each);
    const estimateAt = estimator(approximation, resolution);
    const estimates: Estimate[] = [];
    /** For the value and for its derivatives: each dimension's largest share of a demand unmet. */
    const shares = [0, 1].map(() => dimensions.map(() => 0));
    for (const { x, allowed } of demands) {
      const estimate = estimateAt(x);
      for (const [order, most] of allowed(estimate.jet).entries()) {
        if (most === Infinity || estimate.error[order] <= most) continue;
        const unmet = shares[Math.min(order, 1)];
        estimate.parts.forEach((part, at) => (unmet[at] = Math.max(unmet[at], part[order] / most)));
      }
      if (estimates.push(estimate) % POINTS_PER_YIELD === 0) yield 0;
    }
    const isMet = shares[0].every((share) => share === 0);
    if (isMet || !isValueSettled) settled = { resolution, estimates };
    if (isMet && !isValueSettled) {
      isValueSettled = true;
      limit = Math.min(limit, Math.max(DERIVATIVE_EFFORT * spent, DERIVATIVE_WORK));
    }
    const unmet = shares[isMet ? 1 : 0].map((share) => (Number.isNaN(share) ? Infinity : share));
    const worst = Math.max(...unmet);
    // What is left over is rounding, which no refinement lessens.
    if (worst < 0.1) return settled;
    for (const [at, dimension] of dimensions.entries()) {
      const holdsBack = unmet[at] === worst || (unmet[at] > 1 && unmet[at] > worst / 4);
      if (holdsBack) resolution = coarser(resolution, dimension, -1);
    }
  }
}
