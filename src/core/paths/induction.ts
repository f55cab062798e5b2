import { type Job, within } from "../job";
import { type Basis, clipped } from "./basis";
import { Boundaries } from "./boundary";
import { type Claim, type Piece, type Stage, stepsOf } from "./claim";
import type { Transition } from "./transition";

/** One date of an induction, as it is about to step back. */
export interface Visit {
  readonly stage: Stage;
  readonly step: number;
  readonly held: Float64Array;
  readonly samples: Float64Array;
  readonly pieces: readonly Piece[];
  readonly boundaries?: Boundaries;
}

/** Follows an induction, to bound its error. */
export interface Observer {
  /** A gain from exercise that is too small to matter. */
  readonly slack: number;
  visit(visit: Visit): void;
}

/** Terms times states between two yields: a few milliseconds. */
const WORK_PER_YIELD = 2 ** 15;
/** The last terms of a series tell the size of the ripple that cutting it leaves. */
const RIPPLE_TERMS = 8;

function rippleOf(held: Float64Array): number {
  let sum = Math.abs(held[0]) * 1e-13;
  for (let at = held.length - 2 * RIPPLE_TERMS; at < held.length; at++) sum += Math.abs(held[at]);
  return sum;
}

/**
 * Backward induction on cosine coefficients (Fang and Oosterlee 2009). Gives the series of the
 * value today of holding the claim, as a function of x.
 */
export function* induce(
  claim: Claim,
  basis: Basis,
  transition: Transition,
  observer?: Observer,
): Job<Float64Array> {
  const { stages } = claim;
  const { terms } = basis;
  const { today } = transition;
  const steps = stepsOf(claim);
  if (transition.prepare) yield* within(transition.prepare(basis, steps), 0, 0);
  const boundaries = stages[0].exercise && new Boundaries(basis);
  const allValues = new Float64Array(today.length * terms);
  const allHeld = new Float64Array(2 * allValues.length);
  const values = Array.from(today, (_, at) => allValues.subarray(at * terms, (at + 1) * terms));
  const helds = Array.from(today, (_, at) =>
    allHeld.subarray(2 * at * terms, 2 * (at + 1) * terms),
  );
  let work = 0;
  for (let date = stages.length - 1; date >= 0; date--) {
    const stage = stages[date];
    let pieces = clipped(stage.pieces, basis);
    if (!stage.exercise) basis.cut(pieces);
    for (let state = 0; state < today.length; state++) {
      const held = helds[state];
      const samples = basis.sample(held);
      if (stage.exercise && boundaries) {
        pieces = boundaries.find(samples, stage.exercise, observer?.slack ?? rippleOf(held));
        basis.cut(pieces);
      }
      observer?.visit({ stage, step: steps[date], held, samples, pieces, boundaries });
      basis.combine(values[state]);
    }
    transition.back(steps[date], allValues, allHeld);
    work += terms * today.length;
    if (work < WORK_PER_YIELD) continue;
    work = 0;
    yield 1 - date / stages.length;
  }
  const series = new Float64Array(2 * terms);
  for (const [state, held] of helds.entries()) {
    for (let at = 0; at < series.length; at++) series[at] += today[state] * held[at];
  }
  return series;
}
