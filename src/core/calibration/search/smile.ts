import { invertBlack } from "../../black/black";
import { PINNED_DOWN } from "../../black/implied";
import { type TimeValue, timeValueByContour, timeValueOf } from "../../contour/timeValue";
import type { Job } from "../../job";
import type { Method } from "../../method";
import type { Law } from "../../models/law";
import { errorBoundAt, type Plan } from "../../series/plan";
import { Series } from "../../series/series";
import type { Objective } from "../quote";
import { cheapestSeries, SLACK } from "./seriesChoice";
import type { Target } from "./target";
import { COST, seriesCost, type Work } from "./work";

/** The model at one quote. */
export interface Fitted {
  /** Model less market, in the objective's units. */
  readonly error: number;
  /** Of the time value per unit of strike. */
  readonly logValue: number;
  /** The derivative of `error` in that time value, and in its logarithm. */
  readonly slope: number;
  readonly elasticity: number;
}

export interface Pricing {
  readonly objective: Objective;
  readonly method: Method;
  readonly work: Work;
}

/** Under objective=price, an accuracy in vol stands for this times as much of the strike. */
export const NOMINAL_VEGA = 0.01;
/** Where the model's wing is far below the market's, a series this much finer is tried next. */
const FINER = 1e-4;

/** The quotes of one maturity, which share a law and a series. */
export class Smile {
  readonly logStrikes: number[];
  private readonly root: number;
  private readonly highestLogStrike: number;
  /** The market's, per unit of strike. */
  private readonly vegas: number[];
  /** Each quote's latest model vol times sqrt(T), from which the next inversion starts. */
  private readonly deviations: number[];

  constructor(
    readonly maturity: number,
    readonly targets: readonly Target[],
    readonly pricing: Pricing,
    /** The most that one contour integral may take. */
    readonly nodes: number,
  ) {
    this.logStrikes = targets.map(({ logStrike }) => logStrike);
    this.deviations = targets.map(({ market }) => market.deviation);
    this.root = Math.sqrt(maturity);
    this.highestLogStrike = targets.reduce((most, { logStrike }) => Math.max(most, logStrike), 0);
    this.vegas = targets.map(({ market }) =>
      pricing.objective === "price"
        ? NOMINAL_VEGA
        : (this.root * Math.exp(market.logValue)) / market.sensitivity,
    );
  }

  plan(law: Law, tolerances: readonly number[]): Plan | undefined {
    const { highestLogStrike, pricing } = this;
    return cheapestSeries(law, pricing.method, { tolerances, highestLogStrike }, pricing.work);
  }

  private byPrice({ market, unit }: Target, value: number): Fitted {
    const error = unit * (value - Math.exp(market.logValue));
    return { error, logValue: Math.log(value), slope: unit, elasticity: unit * value };
  }

  /** Undefined unless the time value pins the vol to within `allowed`. */
  private byVolatility(at: number, timeValue: TimeValue, allowed: number): Fitted | undefined {
    const { logValue, relativeError } = timeValue;
    if (!(relativeError < 0.1)) return undefined;
    const target = this.targets[at];
    const point = invertBlack(target.logStrike, logValue, this.deviations[at]);
    if (!point) return undefined;
    this.deviations[at] = point.deviation;
    const elasticity = point.sensitivity / this.root;
    if (!(relativeError * elasticity <= allowed)) return undefined;
    const error = (point.deviation - target.market.deviation) / this.root;
    return { error, logValue, slope: elasticity * Math.exp(-logValue), elasticity };
  }

  /** Fills in those of the `open` quotes that one series is precise enough for; returns the rest. */
  private bySeries(
    law: Law,
    open: number[],
    accuracy: number,
    finer: number,
    fitted: Fitted[],
  ): number[] {
    const tolerances = open.map((at) => finer * accuracy * this.vegas[at]);
    const plan = this.plan(law, tolerances);
    if (!plan) return open;
    this.pricing.work.spent += seriesCost(plan.terms, open.length) + COST.inversion * open.length;
    const series = new Series(law, "put", plan.range, plan.terms);
    return open.filter((at) => {
      const target = this.targets[at];
      const { logStrike, expiry } = target;
      const put = { value: series.at(logStrike), error: errorBoundAt(plan, logStrike, expiry) };
      const timeValue = timeValueOf(put, logStrike);
      const isPrecise = put.error <= SLACK * accuracy * NOMINAL_VEGA && Number.isFinite(put.value);
      const quote =
        this.pricing.objective === "vol"
          ? this.byVolatility(at, timeValue, SLACK * accuracy)
          : isPrecise && this.byPrice(target, Math.exp(timeValue.logValue) || 0);
      if (quote) fitted[at] = quote;
      return !quote;
    });
  }

  /** Every quote's error to this accuracy in vol, or undefined if one cannot be had. */
  *evaluate(law: Law, accuracy: number): Job<Fitted[] | undefined> {
    const fitted = new Array<Fitted>(this.targets.length);
    let open = this.bySeries(law, [...this.targets.keys()], accuracy, 1, fitted);
    if (open.length > 0) open = this.bySeries(law, open, accuracy, FINER, fitted);
    for (const at of open) {
      const target = this.targets[at];
      const timeValue = this.pricing.work.integrate(this.nodes, (budget) =>
        timeValueByContour(law, target, budget),
      );
      if (!timeValue) return undefined;
      const quote =
        this.pricing.objective === "vol"
          ? this.byVolatility(at, timeValue, Math.max(SLACK * accuracy, PINNED_DOWN))
          : this.byPrice(target, Math.exp(timeValue.logValue) || 0);
      if (!quote) return undefined;
      fitted[at] = quote;
      if (this.pricing.work.isDue()) yield 0;
    }
    return fitted;
  }
}
