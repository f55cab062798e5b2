import { timeValueChanges } from "../../../src/core/contour/timeValue";
import { CHERNOFF } from "../../../src/core/method";
import { putChanges } from "../../../src/core/series/changes";
import { planSeries } from "../../../src/core/series/plan";
import { onPath, PATHS, pricerFor, reference } from "../cases";

const STEP = 1e-7;

describe.each(reference("greeks"))("$id", (row) => {
  const { law, expiry, underlying } = pricerFor(row);
  const { model, values } = underlying;
  const unit = expiry.unit("put", row.K);
  const locus = expiry.locate(row.K);
  const names = model.parameters.map(({ name }) => name).filter((name) => name in row.dParams);
  const nudged = names.map((name) =>
    model.law(
      values.map((value, at) => value + (model.parameters[at].name === name ? STEP : 0)),
      row.T,
    ),
  );
  const expectSlopes = (changes: number[]) =>
    names.forEach((name, at) => {
      const exact = row.dParams[name] / unit;
      expect(Math.abs(changes[at] / STEP - exact)).toBeLessThan(1e-4 * Math.abs(exact) + 1e-6);
    });

  test("one series, and one path, give the reference derivative in every parameter", () => {
    const requirement = { payoff: "put", tolerance: 1e-10, logStrike: locus.logStrike } as const;
    const plan = planSeries(law, CHERNOFF, requirement, 20_000);
    for (const path of plan ? PATHS : []) {
      expectSlopes(onPath(path, () => putChanges(law, nudged, plan!, [locus.logStrike])).flat());
    }
    const timeValue = (row.put - expiry.lowerBound("put", row.K)) / unit;
    expectSlopes(timeValueChanges(law, nudged, locus)!.map((change) => change * timeValue));
  });
});
