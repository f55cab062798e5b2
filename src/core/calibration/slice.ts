import { type BlackPoint, invertBlack } from "../black/black";
import { timeValueByContour, timeValueOf } from "../contour/timeValue";
import type { Job } from "../job";
import { CHERNOFF, type Method } from "../method";
import type { Law } from "../models/law";
import { errorBoundAt, type Plan, planSeries } from "../series/plan";
import { Series } from "../series/series";
import { TERM_LIMIT } from "../series/terms";
import type { Objective } from "./quote";
import type { Target } from "./target";

/** The model at one quote. */
export interface Fitted {
  /** Model less market, in the objective's units. */
  readonly error: number;
  /** The derivative of `error` in the time value per unit of strike, times that time value. */
  readonly elasticity: number;
  readonly logValue: number;
  /** Absent where the series was not precise enough, so that a contour integral gave the value. */
  readonly bySeries?: true;
}

/** A quote that needs more is cheaper by contour than as a drag on its whole maturity. */
const FINEST_SERIES = 1e-12;
/** One contour integral costs about as much as this many terms. */
const TERMS_PER_CONTOUR = 3000;
/** A quote is accepted up to this many times the accuracy aimed at, as the model's vega differs. */
const SLACK = 30;

/** The quotes of one maturity, which share a law and a series. */
export class Slice {
  private readonly root: number;
  private readonly highestStrike: number;

  constructor(
    readonly maturity: number,
    readonly targets: readonly Target[],
    private readonly objective: Objective,
    private readonly method: Method,
  ) {
    this.root = Math.sqrt(maturity);
    this.highestStrike = targets.reduce((most, { logStrike }) => Math.max(most, logStrike), 0);
  }

  /** The price error, per unit of strike, that moves a quote's vol or price / K by `accuracy`. */
  private allowed({ logValue, sensitivity }: BlackPoint, accuracy: number): number {
    if (this.objective === "price") return accuracy / 100;
    return (accuracy * this.root * Math.exp(logValue)) / sensitivity;
  }

  private plan(law: Law, accuracy: number): Plan | undefined {
    let tolerance = 1;
    for (const { market } of this.targets) {
      const needed = this.allowed(market, accuracy);
      if (needed >= FINEST_SERIES) tolerance = Math.min(tolerance, needed);
    }
    if (tolerance === 1) return undefined;
    const limit = Math.min(TERM_LIMIT, TERMS_PER_CONTOUR * (this.targets.length + 2));
    const goal = { payoff: "put", tolerance, logStrike: this.highestStrike } as const;
    const plan = planSeries(law, this.method, goal, limit);
    return (
      plan ?? (this.method.rule === "chernoff" ? plan : planSeries(law, CHERNOFF, goal, limit))
    );
  }

  private fit(
    target: Target,
    { logValue, relativeError }: { logValue: number; relativeError: number },
    accuracy: number,
  ): Fitted | undefined {
    const { market, unit } = target;
    if (this.objective === "price") {
      const price = unit * Math.exp(logValue);
      return { error: price - unit * Math.exp(market.logValue), elasticity: price, logValue };
    }
    if (!(relativeError < 0.1)) return undefined;
    const point = invertBlack(target.logStrike, logValue, market.deviation);
    if (!point || !((relativeError * point.sensitivity) / this.root <= SLACK * accuracy)) {
      return undefined;
    }
    const error = (point.deviation - market.deviation) / this.root;
    return { error, elasticity: point.sensitivity / this.root, logValue };
  }

  /** Every quote's error to this accuracy, or undefined if one cannot be had. */
  *evaluate(law: Law, accuracy: number): Job<Fitted[] | undefined> {
    const plan = this.plan(law, accuracy);
    const series = plan && new Series(law, "put", plan.range, plan.terms);
    const results: Fitted[] = [];
    for (const target of this.targets) {
      const { logStrike, expiry } = target;
      if (plan && series) {
        const put = { value: series.at(logStrike), error: errorBoundAt(plan, logStrike, expiry) };
        const fitted = this.fit(target, timeValueOf(put, logStrike), accuracy);
        if (fitted && Number.isFinite(fitted.error)) {
          results.push({ ...fitted, bySeries: true });
          continue;
        }
      }
      const timeValue = timeValueByContour(law, target);
      const fitted = timeValue && this.fit(target, timeValue, accuracy);
      if (!fitted || !Number.isFinite(fitted.error)) return undefined;
      results.push(fitted);
      yield 0;
    }
    return results;
  }

  /**
   * How each quote's error changes from `law` to each of `shifted`. All share one range and one
   * number of terms, so their truncation errors cancel and a loose accuracy is enough.
   */
  *changes(
    law: Law,
    shifted: readonly Law[],
    fitted: readonly Fitted[],
    accuracy: number,
  ): Job<number[][]> {
    const plan = this.plan(law, accuracy);
    const summed = this.targets.map(({ logStrike, expiry }, index) => {
      if (!plan || !fitted[index].bySeries) return false;
      const { elasticity, logValue } = fitted[index];
      const error = (errorBoundAt(plan, logStrike, expiry) * elasticity) / Math.exp(logValue);
      return this.objective === "price" || error <= SLACK * accuracy;
    });
    const puts = (of: Law): number[] => {
      const series = plan && new Series(of, "put", plan.range, plan.terms);
      return this.targets.map(({ logStrike }, at) =>
        series && summed[at] ? series.at(logStrike) : 0,
      );
    };

    const centre = puts(law);
    const columns: number[][] = [];
    for (const moved of shifted) {
      const column = puts(moved);
      for (let index = 0; index < column.length; index++) {
        const { elasticity, logValue } = fitted[index];
        let relative = (column[index] - centre[index]) / Math.exp(logValue);
        if (!summed[index]) {
          relative = (timeValueByContour(moved, this.targets[index])?.logValue ?? NaN) - logValue;
          yield 0;
        }
        column[index] = Number.isFinite(relative) ? elasticity * relative : 0;
      }
      columns.push(column);
    }
    return columns;
  }
}
