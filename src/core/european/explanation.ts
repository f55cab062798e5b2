import { isUnchecked, type Rule } from "../method";
import { isCertain, meanOf } from "../models/law";
import { cumulantRange, NEGATIVE_ROOT } from "../ranges/cumulant";
import { centred } from "../ranges/range";
import { show } from "../refusal";
import { roundingAt, seriesBoundAt, truncationBoundAt } from "../series/plan";
import type { Obstacle, Pricer } from "./pricer";

/** A price and how it is known. Bounds are the put's, in the currency of the price. */
export interface Explanation {
  readonly put: number;
  readonly call: number;
  /** No European price is `estimated`. */
  readonly status: "proved" | "estimated" | "unchecked";
  readonly errorBound: number;
  readonly method: "series" | "contour" | "payoff";
  /** The rule that was summed, which is Chernoff's where the chosen one needs too many terms. */
  readonly rule: Rule;
  readonly order: number;
  /** The range that was summed over, for the centred log return. */
  readonly lower?: number;
  readonly upper?: number;
  readonly terms?: number;
  readonly truncationBound?: number;
  readonly seriesBound?: number;
  readonly roundingAllowance?: number;
  /** The eps in force. */
  readonly tolerance: number;
  readonly notes: string[];
}

const OBSTACLES: Record<Obstacle, string> = {
  terms: "does not meet eps within the term limit",
  rounding: "could lose more than eps to rounding",
  cost: "is long",
};

export function explain(pricer: Pricer, strike: number, eps?: number): Explanation {
  const tolerance = pricer.tolerance("put", strike, eps);
  const { expiry, law, method, underlying } = pricer;
  const { value, error, expansion } = pricer.solve("put", strike, tolerance);
  const unit = expiry.unit("put", strike);
  const notes = underlying.model.warnings?.(underlying.values) ?? [];
  if (expiry.parityError > tolerance) {
    notes.push(`Parity rounds the call by up to ${show(expiry.parityError, 2)}, more than eps`);
  }
  const common = {
    put: pricer.toPrice("put", strike, value),
    call: pricer.toPrice("call", strike, value),
    rule: method.rule,
    order: method.order,
    tolerance,
    notes,
  };

  const passedOver = (): string =>
    `The ${method.rule} series ${OBSTACLES[pricer.obstacle(strike, tolerance)]}`;

  if (!expansion) {
    const errorBound = unit * error;
    if (!isCertain(law)) {
      notes.push(`${passedOver()}, so this is a contour integral`);
      return { ...common, status: "proved", errorBound, method: "contour" };
    }
    const parts = { truncationBound: 0, seriesBound: 0, roundingAllowance: errorBound };
    const range = { lower: 0, upper: 0, terms: 0 };
    return { ...common, ...parts, ...range, status: "proved", errorBound, method: "payoff" };
  }

  const { plan } = expansion;
  const logStrike = expiry.logStrike(strike);
  if (plan.method.rule !== method.rule) {
    notes.push(`${passedOver()}, so chernoff's range is used`);
  }
  if (method.rule === "cumulant" && cumulantRange(law, method.order).negativeRoot) {
    notes.push(NEGATIVE_ROOT);
  }
  const truncationBound = unit * truncationBoundAt(plan, logStrike);
  const seriesBound = unit * seriesBoundAt(plan, logStrike);
  const roundingAllowance = unit * roundingAt(plan, logStrike, expiry);
  return {
    ...common,
    ...centred(plan.range, meanOf(law)),
    status: isUnchecked(method) ? "unchecked" : "proved",
    errorBound: truncationBound + seriesBound + roundingAllowance,
    method: "series",
    rule: plan.method.rule,
    order: plan.method.order,
    terms: plan.terms,
    truncationBound,
    seriesBound,
    roundingAllowance,
  };
}
