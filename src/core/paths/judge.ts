import type { Approximation, Dimension, Resolution } from "./approximation";
import { sharesAt } from "./basis";
import type { Claim } from "./claim";
import type { Process } from "./process";
import type { Jet } from "./series";

export interface Estimate {
  readonly resolution: Resolution;
  readonly jet: Jet;
  readonly error: Jet;
  /** The extrapolation that gave each of the three. */
  readonly choices: readonly number[];
  /** The error by dimension. */
  readonly parts: readonly Jet[];
}

/** How much error the last two changes in a dimension are taken to leave. */
interface Caution {
  /** At least these shares of each, since two approximations may agree by chance. */
  readonly ofLast: number;
  readonly ofBefore: number;
  /** Changes that hardly fall are taken to go on falling by this ratio. */
  readonly slowest: number;
}

const TERMS: Caution = { ofLast: 0.6, ofBefore: 1 / 24, slowest: 0.55 };
/** A barrier's jump may converge more slowly than 1 / N. */
const TERMS_WITH_JUMPS: Caution = { ...TERMS, slowest: 0.75 };
/** In VG it does, and unevenly. */
const TERMS_WITH_SHARP_JUMPS: Caution = { ofLast: 2, ofBefore: 1 / 3, slowest: 0.75 };
const STATES: Caution = { ofLast: 0.6, ofBefore: 1 / 32, slowest: 0.55 };
/** With jumps, or over a long time, the extrapolation may turn round before it converges. */
const DATES: Caution = { ofLast: 2, ofBefore: 1 / 2, slowest: 0.55 };
const DATES_OF_A_SHORT_DIFFUSION: Caution = { ofLast: 1.1, ofBefore: 1 / 6, slowest: 0.55 };
const SHORT_DEVIATION = 0.3;
const MARGIN = 1.3;
/** From 2^this terms on, a quarter of them serve to judge the states, and below that a half. */
const MANY_TERMS = 10;
/** In units of 2^-52 of a claim's ceiling. */
const ROUNDING_PER_DATE = 64;

function cautionsFor(
  { corridor }: Claim,
  { levy, variance }: Process,
  deviation: number,
): Record<Dimension, Caution> {
  const isDiffusion = levy.cumulants(4)[4] === 0;
  return {
    terms: !corridor ? TERMS : variance ? TERMS_WITH_JUMPS : TERMS_WITH_SHARP_JUMPS,
    states: STATES,
    dates: isDiffusion && deviation < SHORT_DEVIATION ? DATES_OF_A_SHORT_DIFFUSION : DATES,
  };
}

/** The geometric series of two successive changes, with a margin. */
function remainder(last: number, before: number, { ofLast, ofBefore, slowest }: Caution): number {
  const ratio = Math.min(last / before || 0, slowest);
  return Math.max(last * Math.max((MARGIN * ratio) / (1 - ratio), ofLast), before * ofBefore);
}

export const coarser = (resolution: Resolution, dimension: Dimension, by: number): Resolution => ({
  ...resolution,
  [dimension]: resolution[dimension] - by,
});

/**
 * A resolution and the two before it in one dimension. Fewer terms serve to judge the states, but
 * not at a barrier, whose jump puts their error in the high frequencies.
 */
export function ladder(claim: Claim, resolution: Resolution, dimension: Dimension): Resolution[] {
  const needsAllTerms = dimension !== "states" || claim.corridor;
  const fewer = needsAllTerms ? 0 : resolution.terms < MANY_TERMS ? 1 : 2;
  const top = coarser(resolution, "terms", fewer);
  return [0, 1, 2].map((by) => coarser(top, dimension, by));
}

/**
 * Judges a resolution at a point. A change is the largest at the point and at a neighbour on each
 * side, as far off as that dimension's error takes to change its sign.
 */
export function estimator(
  approximation: Approximation,
  resolution: Resolution,
): (x: number) => Estimate {
  const { dimensions, extrapolations, solver } = approximation;
  const claim = approximation.claimAt(resolution.dates);
  const { stages, ceiling } = claim;
  const { lower, upper } = solver.range;
  const deviationAt = (stage: number): number =>
    Math.sqrt(solver.process.momentsAt(stages[stage].time).spread);
  const neighbour: Record<Dimension, number> = {
    terms: (upper - lower) / 2 ** resolution.terms,
    states: deviationAt(stages.length - 1) / 16,
    dates: 1.5 * deviationAt(0),
  };
  const cautions = cautionsFor(claim, solver.process, deviationAt(stages.length - 1));
  const size = ceiling.cash + sharesAt(ceiling, upper);
  const fixed =
    approximation.rangeError + ROUNDING_PER_DATE * Number.EPSILON * stages.length * size;
  return (x) => {
    const jets = approximation.at(resolution, x);
    const byDimension = dimensions.map((dimension) => {
      const probes = [0, -1, 1].map((side) =>
        ladder(claim, resolution, dimension).map((each) =>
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
          remainder(change(0, order), change(1, order), cautions[dimension]),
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
