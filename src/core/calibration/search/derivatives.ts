import { timeValueByContour, timeValueChanges } from "../../contour/timeValue";
import type { Job } from "../../job";
import type { Law } from "../../models/law";
import { putChanges } from "../../series/changes";
import { errorBoundAt } from "../../series/plan";
import { SLACK } from "./seriesChoice";
import { type Fitted, NOMINAL_VEGA, type Smile } from "./smile";
import type { Target } from "./target";
import { seriesCost } from "./work";

/** From one path through the saddle, or where that fails, from an integral for each law. */
function logChanges(smile: Smile, law: Law, nudged: readonly Law[], target: Target): number[] {
  const {
    nodes,
    pricing: { work },
  } = smile;
  const shared = work.integrate(nodes, (budget) => timeValueChanges(law, nudged, target, budget));
  if (shared) return shared;
  const logValueOf = (each: Law): number =>
    work.integrate(nodes, (budget) => timeValueByContour(each, target, budget))?.logValue ?? NaN;
  const centre = logValueOf(law);
  return nudged.map((each) => logValueOf(each) - centre);
}

/**
 * The first-order change of each quote's error from `law` to each of `nudged`, or NaN where it
 * cannot be had. As in the Greeks, each term of the series or the integral is differentiated.
 */
export function* errorChanges(
  smile: Smile,
  law: Law,
  nudged: readonly Law[],
  fitted: readonly Fitted[],
  accuracy: number,
): Job<number[][]> {
  const { targets, logStrikes, pricing } = smile;
  const tolerances = fitted.map(({ slope }) =>
    pricing.objective === "price" ? accuracy * NOMINAL_VEGA : accuracy / slope,
  );
  const plan = smile.plan(law, tolerances);
  if (plan) pricing.work.spent += (nudged.length + 1) * seriesCost(plan.terms, targets.length);
  const columns = plan ? putChanges(law, nudged, plan, logStrikes) : nudged.map((): number[] => []);
  for (let at = 0; at < targets.length; at++) {
    const target = targets[at];
    if (plan && errorBoundAt(plan, target.logStrike, target.expiry) <= SLACK * tolerances[at]) {
      for (const column of columns) column[at] *= fitted[at].slope;
      continue;
    }
    const changes = logChanges(smile, law, nudged, target);
    columns.forEach((column, index) => (column[at] = fitted[at].elasticity * changes[index]));
    if (pricing.work.isDue()) yield 0;
  }
  return columns;
}
