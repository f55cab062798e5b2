import { CHERNOFF, type Method } from "../../method";
import type { Law } from "../../models/law";
import { type Plan, planSeries } from "../../series/plan";
import { TERM_LIMIT } from "../../series/terms";
import { COST, seriesCost, type Work } from "./work";

/** A price is accepted up to this many times the error aimed at, as the model's vega is not known. */
export const SLACK = 30;
/** Each series that is considered has a tolerance this many times the last. */
const COARSER = 30;

/** Rounding leaves a series no better than this. */
const FINEST = 1e-13;

/** What one maturity's strikes ask of a series. */
export interface Demand {
  /** For each strike, the error aimed at, per unit of the strike. */
  readonly tolerances: readonly number[];
  readonly highestLogStrike: number;
}

/**
 * The cheapest series, counting a contour integral for each strike that it is too coarse for.
 * Undefined if integrals alone are cheapest.
 */
export function cheapestSeries(
  law: Law,
  method: Method,
  { tolerances, highestLogStrike }: Demand,
  work: Work,
): Plan | undefined {
  let tolerance = 1;
  for (const wanted of tolerances) {
    if (SLACK * wanted >= FINEST) tolerance = Math.min(tolerance, Math.max(wanted, FINEST));
  }
  let best: Plan | undefined;
  let least = COST.contour * tolerances.length;
  for (; tolerance < 1; tolerance *= COARSER) {
    let ofContours = 0;
    for (const wanted of tolerances) if (SLACK * wanted < tolerance) ofContours += COST.contour;
    if (ofContours >= least) break;
    const limit = Math.min(TERM_LIMIT, (least - ofContours) / seriesCost(1, tolerances.length));
    const goal = { payoff: "put", tolerance, logStrike: highestLogStrike } as const;
    const plan =
      planSeries(law, method, goal, limit) ??
      (method.rule === "chernoff" ? undefined : planSeries(law, CHERNOFF, goal, limit));
    work.spent += COST.plan;
    if (!plan) continue;
    best = plan;
    least = ofContours + seriesCost(plan.terms, tolerances.length);
    if (least < ofContours + COST.contour) break;
  }
  return best;
}
