import type { Job } from "../job";
import type { Method } from "../method";
import type { Model } from "../models/model";
import type { LeastSquaresProblem } from "../numerics/leastSquares";
import type { Coordinates } from "./coordinates";
import type { Objective } from "./quote";
import { type Fitted, Slice } from "./slice";
import type { Target } from "./target";

export interface SurfaceState {
  /** Errors times the roots of their weights, in the order of `Surface.targets`. */
  readonly residuals: number[];
  readonly fitted: Fitted[][];
}

/** How closely each model vol is known, and so the rmse of a perfect fit. */
const ACCURACY = 1e-8;
/** The Jacobian's prices need only this accuracy while the fit is far from perfect. */
const ROUGHEST = 1e-4;
const DIFFERENCE_STEP = 1e-6;

/** Fitting one model to quotes at several maturities, as a least-squares problem. */
export class Surface implements LeastSquaresProblem<SurfaceState> {
  readonly lower: readonly number[];
  readonly upper: readonly number[];
  readonly longestStep: readonly number[];
  readonly perfect: number;
  /** By maturity. */
  readonly targets: readonly Target[];
  private readonly slices: Slice[];
  private readonly longest: number;
  /** Scaled so that the sum of squares is the weighted mean squared error. */
  private readonly rootWeights: number[];
  /** An error of `ACCURACY` in vol is about this many times as large in the objective's units. */
  private readonly unit: number;

  constructor(
    private readonly model: Model,
    private readonly coordinates: Coordinates,
    targets: readonly Target[],
    objective: Objective,
    method: Method,
  ) {
    ({ lower: this.lower, upper: this.upper, longestStep: this.longestStep } = coordinates);
    const groups = new Map<number, Target[]>();
    for (const target of targets) {
      if (!groups.get(target.maturity)?.push(target)) groups.set(target.maturity, [target]);
    }
    this.slices = [...groups].map(
      ([maturity, group]) => new Slice(maturity, group, objective, method),
    );
    this.targets = this.slices.flatMap((slice) => slice.targets);
    this.longest = targets.reduce((most, { maturity }) => Math.max(most, maturity), 0);
    const total = targets.reduce((sum, { weight }) => sum + weight, 0);
    this.rootWeights = this.targets.map(({ weight }) => Math.sqrt(weight / total));
    this.unit = objective === "vol" ? 1 : targets[0].unit / 100;
    this.perfect = (ACCURACY * this.unit) ** 2;
  }

  private feasibleValues(point: readonly number[]): number[] | undefined {
    const values = this.coordinates.valuesAt(point);
    return this.model.violation(values, this.longest) ? undefined : values;
  }

  *evaluate(point: readonly number[]): Job<SurfaceState | undefined> {
    const values = this.feasibleValues(point);
    if (!values) return undefined;
    const state: SurfaceState = { residuals: [], fitted: [] };
    for (const slice of this.slices) {
      const fitted = yield* slice.evaluate(this.model.law(values, slice.maturity), ACCURACY);
      if (!fitted) return undefined;
      state.fitted.push(fitted);
      for (const { error } of fitted) {
        state.residuals.push(error * this.rootWeights[state.residuals.length]);
      }
      yield 0;
    }
    return state;
  }

  /** A small step in one coordinate that stays feasible, forward if it can. */
  private nudged(point: readonly number[], at: number): { step: number; values: number[] } {
    for (const step of [DIFFERENCE_STEP, -DIFFERENCE_STEP].map((s) => s * this.longestStep[at])) {
      const moved = point.map((value, index) => (index === at ? value + step : value));
      const inside = moved[at] >= this.lower[at] && moved[at] <= this.upper[at];
      const values = inside && this.feasibleValues(moved);
      if (values) return { step, values };
    }
    return { step: Infinity, values: this.coordinates.valuesAt(point) };
  }

  *jacobian(point: readonly number[], state: SurfaceState, isFinal: boolean): Job<number[][]> {
    const values = this.coordinates.valuesAt(point);
    const nudges = point.map((_, at) => this.nudged(point, at));
    const rmse = Math.sqrt(state.residuals.reduce((sum, residual) => sum + residual ** 2, 0));
    const rough = Math.min(Math.max(rmse / this.unit / 100, ACCURACY), ROUGHEST);
    const accuracy = isFinal ? ACCURACY : rough;
    const columns: number[][] = point.map(() => []);
    for (const [index, slice] of this.slices.entries()) {
      const changes = yield* slice.changes(
        this.model.law(values, slice.maturity),
        nudges.map((nudge) => this.model.law(nudge.values, slice.maturity)),
        state.fitted[index],
        accuracy,
      );
      columns.forEach((column, at) => {
        for (const change of changes[at]) {
          column.push((change / nudges[at].step) * this.rootWeights[column.length]);
        }
      });
      yield 0;
    }
    return columns;
  }
}
