import type { Job } from "../../job";
import type { Model } from "../../models/model";
import type { LeastSquaresProblem } from "../../numerics/leastSquares";
import { dot } from "../../numerics/localModel";
import { sum } from "../statistics";
import type { Coordinates } from "./coordinates";
import { errorChanges } from "./derivatives";
import { type Fitted, NOMINAL_VEGA, type Pricing, Smile } from "./smile";
import type { Target } from "./target";

export interface SurfaceState {
  /** Errors times the roots of their weights, in the order of `Surface.targets`. */
  readonly residuals: number[];
  readonly fitted: Fitted[][];
}

/** How closely a surface's model vols are known. */
export interface Precision {
  readonly accuracy: number;
  /** The most that one contour integral may take. */
  readonly nodes: number;
  /** That of the Jacobian's prices: this share of the rmse, or `coarsest`. */
  readonly jacobian: { readonly share: number; readonly coarsest: number };
}

/**
 * The step by which k is differenced, as a share of a coordinate's size. Its bias moves a minimum in
 * proportion to the rmse, so a close fit can afford a longer one, and needs it against rounding.
 */
function differenceStep(accuracy: number, rmse: number): number {
  return Math.min(Math.max(accuracy / rmse, 1e-6), 1e-4);
}

/** Fitting one model to quotes at several maturities, as a least-squares problem. */
export class Surface implements LeastSquaresProblem<SurfaceState> {
  readonly lower: readonly number[];
  readonly upper: readonly number[];
  readonly longestStep: readonly number[];
  readonly perfect: number;
  /** By maturity. */
  readonly targets: readonly Target[];
  /** An error in vol is about this many times as large in the objective's units. */
  readonly unit: number;
  private readonly smiles: Smile[];
  private readonly longest: number;
  /** Scaled so that the sum of squares is the weighted mean squared error. */
  private readonly rootWeights: number[];

  constructor(
    private readonly model: Model,
    private readonly coordinates: Coordinates,
    targets: readonly Target[],
    pricing: Pricing,
    private readonly precision: Precision,
  ) {
    ({ lower: this.lower, upper: this.upper, longestStep: this.longestStep } = coordinates);
    const groups = new Map<number, Target[]>();
    for (const target of targets) {
      if (!groups.get(target.maturity)?.push(target)) groups.set(target.maturity, [target]);
    }
    this.smiles = [...groups].map(
      ([maturity, group]) => new Smile(maturity, group, pricing, precision.nodes),
    );
    this.targets = this.smiles.flatMap((smile) => smile.targets);
    this.longest = targets.reduce((most, { maturity }) => Math.max(most, maturity), 0);
    const total = targets.reduce((sum, { weight }) => sum + weight, 0);
    this.rootWeights = this.targets.map(({ weight }) => Math.sqrt(weight / total));
    this.unit = pricing.objective === "vol" ? 1 : NOMINAL_VEGA * targets[0].unit;
    this.perfect = (precision.accuracy * this.unit) ** 2;
  }

  /** The quotes' root mean square vega, in the objective's units. */
  get vega(): number {
    if (this.smiles[0].pricing.objective === "vol") return 1;
    return Math.sqrt(
      sum([...this.targets.entries()], ([at, { unit, market, maturity }]) => {
        const vega = (unit * Math.sqrt(maturity) * Math.exp(market.logValue)) / market.sensitivity;
        return (vega * this.rootWeights[at]) ** 2 || 0;
      }),
    );
  }

  private feasibleValues(point: readonly number[]): number[] | undefined {
    const values = this.coordinates.valuesAt(point);
    return this.model.violation(values, this.longest) ? undefined : values;
  }

  *evaluate(point: readonly number[]): Job<SurfaceState | undefined> {
    const values = this.feasibleValues(point);
    if (!values) return undefined;
    const state: SurfaceState = { residuals: [], fitted: [] };
    for (const smile of this.smiles) {
      const law = this.model.law(values, smile.maturity);
      const fitted = yield* smile.evaluate(law, this.precision.accuracy);
      if (!fitted) return undefined;
      state.fitted.push(fitted);
      for (const { error } of fitted) {
        state.residuals.push(error * this.rootWeights[state.residuals.length]);
      }
      if (smile.pricing.work.isDue()) yield 0;
    }
    return state;
  }

  /** A small step in one coordinate that stays feasible, forward if it can. NaN if none does. */
  private nudged(
    point: readonly number[],
    at: number,
    share: number,
  ): { step: number; values: number[] } {
    const size = share * this.coordinates.sizeAt(point, at);
    for (const step of [size, -size]) {
      const moved = point.map((value, index) => (index === at ? value + step : value));
      const inside = moved[at] >= this.lower[at] && moved[at] <= this.upper[at];
      const values = inside && this.feasibleValues(moved);
      if (values) return { step, values };
    }
    return { step: NaN, values: this.coordinates.valuesAt(point) };
  }

  *jacobian(point: readonly number[], state: SurfaceState): Job<number[][]> {
    const values = this.coordinates.valuesAt(point);
    const rmse = Math.sqrt(dot(state.residuals, state.residuals)) / this.unit;
    const step = differenceStep(this.precision.accuracy, rmse);
    const nudges = point.map((_, at) => this.nudged(point, at, step));
    const { share, coarsest } = this.precision.jacobian;
    const accuracy = Math.min(Math.max(share * rmse, this.precision.accuracy), coarsest);
    const columns: number[][] = point.map(() => []);
    for (const [index, smile] of this.smiles.entries()) {
      const changes = yield* errorChanges(
        smile,
        this.model.law(values, smile.maturity),
        nudges.map((nudge) => this.model.law(nudge.values, smile.maturity)),
        state.fitted[index],
        accuracy,
      );
      columns.forEach((column, at) => {
        for (const change of changes[at]) {
          column.push((change / nudges[at].step) * this.rootWeights[column.length]);
        }
      });
      if (smile.pricing.work.isDue()) yield 0;
    }
    return columns;
  }
}
