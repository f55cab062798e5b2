import { densityOf } from "../../../src/core/european/density";
import { chooseMethod } from "../../../src/core/method";
import { attempt } from "../../../src/core/refusal";
import { caseNamed, underlyingFor } from "../cases";

const density = (row: any, options = {}) =>
  densityOf(underlyingFor(row), row.T, chooseMethod(options), 1e-8);
const normal = (x: number, variance: number) =>
  Math.exp((-x * x) / (2 * variance)) / Math.sqrt(2 * Math.PI * variance);
const laplace = (x: number) => Math.exp((-Math.SQRT2 * Math.abs(x)) / 0.2) / (Math.SQRT2 * 0.2);

test.each(["markov", "chernoff"])("%s recovers the normal and Laplace densities", (rule) => {
  for (const x of [-1, -0.3, 0, 0.001, 0.25, 1]) {
    expect(density(caseNamed("paper-bs"), { rule })(x)).toBeCloseTo(normal(x, 0.04), 9);
    expect(density(caseNamed("paper-laplace"), { rule })(x)).toBeCloseTo(laplace(x), 8);
  }
});

test("a short range folds the tails back in, and is 0 outside", () => {
  const folded = density(caseNamed("paper-laplace"), { rule: "cumulant", order: 2 });
  expect(folded(2.3) / (laplace(2.3) + laplace(2.5))).toBeCloseTo(1, 4);
  expect(folded(2.41)).toBe(0);
});

test("M1's jump mode is in the Markov range and missing from the cumulant range's tail", () => {
  const row = caseNamed("paper-M1");
  const { muJ } = row.params;
  let exact = 0;
  for (let n = 0, weight = Math.exp(-1e-4); n < 6; weight *= 1e-4 / ++n) {
    exact += weight * normal(-0.9 - (n - 1e-4) * muJ, 0.001 + 0.04 * n);
  }
  expect(density(row)(-0.9) / exact).toBeCloseTo(1, 7);
  expect(density(row, { rule: "cumulant" })(-0.9)).toBe(0);
});

test("the pole of short-dated VG, and T = 0, have no density", () => {
  const row = { model: "VG", params: { sigma: 0.12, theta: 0, nu: 0.2 }, T: 0.02 };
  expect(attempt(() => density(row)(0))).toMatchObject({ kind: "unavailable" });
  expect(density(row)(1e-4)).toBeGreaterThan(density(row)(1e-2));
  expect(attempt(() => density({ ...row, T: 0 }))).toMatchObject({ kind: "unavailable" });
});
