import { timeValueChanges } from "../../contour/timeValue";
import type { Job } from "../../job";
import type { Law } from "../../models/law";
import { putChanges } from "../../series/changes";
import { errorBoundAt } from "../../series/plan";
import { SLACK } from "./seriesChoice";
import { type Fitted, NOMINAL_VEGA, type Smile } from "./smile";
import { seriesCost } from "./work";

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
    const changes = pricing.work.integrate(smile.nodes, (budget) =>
      timeValueChanges(law, nudged, target, budget),
    );
    columns.forEach(
      (column, index) => (column[at] = fitted[at].elasticity * (changes?.[index] ?? NaN)),
    );
    yield 0;
  }
  return columns;
}
