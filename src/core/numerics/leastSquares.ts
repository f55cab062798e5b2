import type { Job } from "../job";
import { type Box, dot, LocalModel } from "./localModel";

/** Residuals at a point, with whatever else their Jacobian needs. */
export interface Evaluation {
  readonly residuals: readonly number[];
}

export interface LeastSquaresProblem<State extends Evaluation> extends Box {
  /** A sum of squares this small is a perfect fit: its root is the residuals' own accuracy. */
  readonly perfect: number;
  /** Undefined where the point is not feasible. */
  evaluate(point: readonly number[]): Job<State | undefined>;
  /** One column for each coordinate, with NaN for an entry that cannot be had. */
  jacobian(point: readonly number[], state: State): Job<number[][]>;
}

export interface SearchLimits {
  /** Converged once no step is predicted to gain this share of the sum of squares. */
  readonly gain?: number;
  readonly iterations?: number;
  /** Where an earlier search left it. */
  readonly damping?: number;
  /** Whether to give up here, as when the work allowed is used up. */
  stops?(point: readonly number[], sumOfSquares: number): boolean;
}

interface Visit<State> {
  readonly point: readonly number[];
  readonly state: State;
  readonly sumOfSquares: number;
}

/** Only the first is a minimum. */
export type Ending = "minimum" | "stopped" | "no derivative" | "no step";

export interface LeastSquaresFit<State> extends Visit<State> {
  readonly iterations: number;
  readonly converged: boolean;
  readonly ending: Ending;
  readonly damping: number;
  /** J'J at the last point where it was needed, if any was. */
  readonly normal?: number[][];
}

const DEFAULTS = { gain: 1e-8, iterations: 400, damping: 1e-2 };
const LEAST_DAMPING = 1e-14;
const MOST_DAMPING = 1e10;
/** A step is slow if it gains under this many times the gain that counts as converged, */
const SLOW = 100;
/** or improves the root of the sum by under this share of its accuracy. */
const SLOW_BESIDE_ACCURACY = 0.01;
const SLOW_STEPS = 4;
/** Within this factor of perfect, too little is left to gain for it to matter where a search ends. */
const NEARLY_PERFECT = 100;
/** The slope is judged over this share of the longest step. */
const NEARBY = 0.01;

function* visit<State extends Evaluation>(
  problem: LeastSquaresProblem<State>,
  point: readonly number[],
): Job<Visit<State> | undefined> {
  const state = yield* problem.evaluate(point);
  return state && { point, state, sumOfSquares: dot(state.residuals, state.residuals) };
}

/**
 * What the best short step is predicted to gain. Along a flat valley the model lacks the curvature
 * that large residuals add, and promises gains far off that are not there.
 */
function nearbyGain(model: LocalModel): number {
  for (let damping = LEAST_DAMPING; damping < MOST_DAMPING; damping *= 4) {
    const target = model.target(damping);
    if (model.length(target) <= NEARBY) return model.predictedGain(target);
  }
  return Infinity;
}

interface Step<State> {
  /** Absent if no damping gave a step downhill. */
  readonly next?: Visit<State>;
  /** The gain as a share of that predicted. */
  readonly quality: number;
  readonly damping: number;
  /** Whether a point that is not feasible was in the way. */
  readonly blocked: boolean;
}

/** Raises the damping until a step goes downhill, or is predicted to gain under `negligible`. */
function* descend<State extends Evaluation>(
  problem: LeastSquaresProblem<State>,
  model: LocalModel,
  { sumOfSquares }: Visit<State>,
  firstDamping: number,
  negligible: number,
): Job<Step<State>> {
  let damping = firstDamping;
  let blocked = false;
  for (let growth = 2; damping <= MOST_DAMPING;) {
    const target = model.target(damping);
    const predicted = model.predictedGain(target);
    if (!(predicted > 0 && model.length(target) <= 1)) {
      damping *= 2;
      continue;
    }
    if (growth > 2 && predicted < negligible) break;
    let next = yield* visit(problem, target);
    blocked ||= !next;
    if (next && sumOfSquares - next.sumOfSquares < predicted / 2) {
      const corrected = model.corrected(damping, target, next.state.residuals);
      const second = model.length(corrected) <= 1 ? yield* visit(problem, corrected) : undefined;
      if (second && second.sumOfSquares < next.sumOfSquares) next = second;
    }
    if (next && next.sumOfSquares < sumOfSquares) {
      const quality = (sumOfSquares - next.sumOfSquares) / predicted;
      damping = Math.max(LEAST_DAMPING, damping * Math.max(0.1, 1 - (2 * quality - 1) ** 3));
      return { next, quality, damping, blocked };
    }
    damping *= growth;
    growth *= 2;
  }
  return { quality: 0, damping: firstDamping, blocked };
}

/**
 * Levenberg-Marquardt within a box, with Nielsen's (1999) update of the damping. It steps around
 * points that are not feasible, and is undefined if the start is not. It has converged only where
 * a whole Jacobian shows no slope: steps that merely fail or shrink prove nothing.
 */
export function* leastSquares<State extends Evaluation>(
  problem: LeastSquaresProblem<State>,
  start: readonly number[],
  limits: SearchLimits = {},
): Job<LeastSquaresFit<State> | undefined> {
  const first = yield* visit(problem, start);
  if (!first) return undefined;
  let best: Visit<State> = first;
  let { damping = DEFAULTS.damping } = limits;
  const { gain = DEFAULTS.gain, iterations: most = DEFAULTS.iterations } = limits;
  let model: LocalModel | undefined;
  let slowSteps = 0;
  for (let iterations = 0; ; iterations++) {
    const end = (ending: Ending): LeastSquaresFit<State> => {
      return {
        ...best,
        iterations,
        converged: ending === "minimum",
        ending,
        damping,
        normal: model?.normal,
      };
    };
    const { point, state, sumOfSquares } = best;
    if (sumOfSquares <= problem.perfect || point.length === 0) return end("minimum");
    if (iterations >= most || limits.stops?.(point, sumOfSquares)) {
      return end(sumOfSquares <= NEARLY_PERFECT * problem.perfect ? "minimum" : "stopped");
    }

    const columns = yield* problem.jacobian(point, state);
    const isWhole = columns.every((column) => column.every(Number.isFinite));
    // What is known of a Jacobian can still point the way.
    const known = isWhole
      ? columns
      : columns.map((column) => column.map((entry) => (Number.isFinite(entry) ? entry : 0)));
    model = new LocalModel(problem, point, known, state.residuals, model);
    const minimum = isWhole ? "minimum" : "no derivative";
    const undamped = model.target(LEAST_DAMPING);
    if (model.predictedGain(undamped) <= gain * sumOfSquares) {
      const last = model.length(undamped) <= 1 ? yield* visit(problem, undamped) : undefined;
      if (last && last.sumOfSquares < sumOfSquares) best = last;
      return end(minimum);
    }

    const noise = 2 * Math.sqrt(sumOfSquares * problem.perfect);
    const slow = SLOW * gain * sumOfSquares + SLOW_BESIDE_ACCURACY * noise;
    const step: Step<State> = yield* descend(problem, model, best, damping, slow / SLOW);
    damping = step.damping;
    best = step.next ?? best;
    const isSlow = sumOfSquares - best.sumOfSquares < slow;
    slowSteps = isSlow && step.quality < 0.9 ? slowSteps + 1 : 0;
    if (!step.next || slowSteps >= SLOW_STEPS || (isSlow && step.blocked)) {
      if (nearbyGain(model) <= 10 * slow + noise) return end(minimum);
      if (!step.next || step.blocked) return end(isWhole ? "no step" : minimum);
    }
    yield 1 - 0.9 ** (iterations + 1);
  }
}
