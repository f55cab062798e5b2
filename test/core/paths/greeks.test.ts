import { greeksOf } from "../../../src/core/european/greeks";
import { finish } from "../../../src/core/job";
import { CHERNOFF } from "../../../src/core/method";
import { pathGreeks } from "../../../src/core/paths/greeks";
import { BS, caseOf, expectWithin, PROCESSES } from "./support";

const NAMES = ["delta", "gamma", "vega", "theta", "rho", "vanna", "volga", "charm"];
const greeks = (row: any, names = NAMES) => finish(pathGreeks(...caseOf(row), names));

// Differences of QuantLib's fixed-point engine at its highest precision.
test.each([
  [77, [-0.94069, 0.02771, 6.68894, -0.35851, -9.55261, 2.98357, 316.635, -0.17085]],
  [80, [-0.85922, 0.02662, 14.88498, -0.86862, -19.84041, 2.48779, 223.572, -0.16799]],
  [100, [-0.40951, 0.01771, 37.83048, -3.08896, -32.79701, 0.05685, 4.38, -0.03618]],
])("an American put's Greeks at the spot %d are QuantLib's", (S0, expected) => {
  greeks({ ...BS, product: "american", S0 }).forEach((greek, at) =>
    expectWithin(
      greek,
      expected[at],
      2e-3 * Math.abs(expected[at]) + (NAMES[at] === "volga" ? 0.2 : 0),
    ),
  );
});

test("an American that is exercised today has the Greeks of its payoff", () => {
  expect(greeks({ ...BS, product: "american", S0: 60 })).toEqual([-1, 0, 0, 0, 0, 0, 0, 0]);
  expect(greeks({ ...BS, product: "american", type: "call", q: 0.1, S0: 200 })[0]).toBe(1);
});

test("gamma is withheld where it jumps, at the exercise boundary", () => {
  const [delta, gamma] = greeks({ ...BS, product: "american", S0: 74.9 }, ["delta", "gamma"]);
  expectWithin(delta, -1, 5e-3);
  expect(gamma).toMatchObject({
    kind: "unavailable",
    message: expect.stringContaining("boundary"),
  });
});

test.each(PROCESSES)("in $model a far barrier has the European's Greeks", (process) => {
  const market = { dividends: [[0.3, 2]], pillars: { "r@0.5": 0.02, "r@1": 0.04 }, q: 0.01 };
  const row = { ...process, ...market, product: "barrier", type: "call", dates: 2, lower: 1e-3 };
  const [underlying] = caseOf(row);
  const own = underlying.model.parameters.slice(0, 2).map(({ name }) => `d/${name}`);
  const names = [...(/nig|cgmy/.test(process.model) ? ["delta", "theta", "rho"] : NAMES), ...own];
  const european = greeksOf("call", underlying, 100, 1, undefined, CHERNOFF);
  greeks(row, names).forEach((greek, at) => {
    const expected = european(names[at]);
    expectWithin(
      greek,
      expected,
      (names[at] === "volga" ? 1e-2 : 3e-3) * Math.abs(expected) + 2e-4,
    );
  });
});

test("a Greek that does not exist is refused by itself", () => {
  const [vega, delta] = greeks({ ...PROCESSES[4], product: "bermudan", dates: 4 }, [
    "vega",
    "delta",
  ]);
  expect(vega).toMatchObject({ kind: "unavailable" });
  expect(delta).toBeLessThan(0);
});
