import { call, explain, price, put, range } from "../../../src/core";
import { explain as explainBy } from "../../../src/core/european/explanation";
import { meanOf } from "../../../src/core/models/law";
import { shifted } from "../../../src/core/ranges/range";
import { putPartialSums } from "../../../src/core/series/series";
import { caseNamed, pricerFor } from "../cases";

const BS = { S0: 100, sigma: 0.2 };

test("T = 0 gives the payoff exactly", () => {
  const params = { ...BS, r: 0.05 };
  expect(put("BS", params, 110.1, 0)).toBe(110.1 - 100);
  expect(call("BS", params, 90, 0)).toBe(10);
  expect(call("BS", params, 110, 0)).toBe(0);
  expect(price("digitalput", "BS", params, 110, 0)).toBe(1);
  expect(price("digitalcall", "BS", params, 110, 0)).toBe(0);
  expect(explain("BS", params, 90, 0)).toMatchObject({ status: "proved", method: "payoff" });
  expect(range("BS", params, 90, 0)).toEqual({ lower: 0, upper: 0 });
});

test("Heston with no variance at all pays on the forward", () => {
  const params = { S0: 100, r: 0.05, v0: 0, kappa: 2, theta: 0, xi: 0.5, rho: -0.5 };
  expect(put("Heston", params, 120, 1)).toBeCloseTo(120 * Math.exp(-0.05) - 100, 12);
  expect(price("digitalcall", "Heston", params, 100, 1)).toBeCloseTo(Math.exp(-0.05), 14);
});

test("Bates with only fixed jumps is a Poisson sum of payoffs", () => {
  const params = {
    S0: 100,
    v0: 0,
    kappa: 0,
    theta: 0,
    xi: 0,
    rho: 0,
    lambda: 2,
    muJ: -0.1,
    sigmaJ: 0,
  };
  let expected = 0;
  for (let n = 0, weight = Math.exp(-2); n < 60; weight *= 2 / ++n) {
    expected += weight * Math.max(0, 95 - 100 * Math.exp(-0.1 * n - 2 * Math.expm1(-0.1)));
  }
  expect(Math.abs(put("Bates", params, 95, 1, 1e-9) - expected)).toBeLessThanOrEqual(1e-9);
});

test("an eps below the floor is refused with one that works", () => {
  expect(() => put("BS", BS, 123.4, 1, 1e-16)).toThrow(/eps is 1e-16.*1\.234e-11/);
  expect(put("BS", BS, 123.4, 1, 1.234e-11)).toBeGreaterThan(23.4);
  expect(() => price("digitalput", "BS", BS, 100, 1, 1e-12)).toThrow("1e-11");
  expect(() => put("BS", BS, 100, 1, -1)).toThrow("eps is -1");
});

test("the default eps is 1e-10 K, or the floor", () => {
  expect(explain("BS", BS, 50, 1).tolerance).toBeCloseTo(5e-9, 20);
  expect(explain("BS", BS, 0.001, 1, 0).tolerance).toBeCloseTo(1e-11, 20);
});

test.each(["markov", "chernoff"] as const)(
  "each part of %s's bound covers its own error",
  (rule) => {
    // At a loose eps the range's and the series' errors are large enough to measure apart.
    const row = caseNamed("paper-heston-T1");
    const pricer = pricerFor(row, { rule });
    const parts = explainBy(pricer, 100, 1e-3);
    expect(parts).toMatchObject({ status: "proved", method: "series", rule });
    const range = shifted({ lower: parts.lower!, upper: parts.upper! }, meanOf(pricer.law));
    const nextSum = putPartialSums(pricer.law, range, 0);
    const sums = Array.from({ length: 20 * parts.terms! }, () => 100 * nextSum());
    const [summed, limit] = [sums[parts.terms!], sums.at(-1)!];
    expect(Math.abs(limit - row.put)).toBeLessThanOrEqual(parts.truncationBound!);
    expect(Math.abs(summed - limit)).toBeLessThanOrEqual(parts.seriesBound!);
    expect(Math.abs(parts.put - summed)).toBeLessThanOrEqual(parts.roundingAllowance!);
    expect(parts.errorBound).toBeLessThanOrEqual(1e-3);
  },
);

test("the notes say whether terms, rounding or cost passed a series over", () => {
  const notes = (...option: Parameters<typeof explain>) => explain(...option).notes.join();
  expect(notes("VG", { S0: 100, sigma: 0.12, theta: -0.14, nu: 0.2 }, 100, 1 / 365)).toContain(
    "term limit",
  );
  const manyJumps = { S0: 100, sigma: 0.1, lambda: 100, muJ: -0.03, sigmaJ: 0.002 };
  expect(notes("Merton", manyJumps, 90, 2, 1e-11)).toMatch(/rounding, so this is a contour/);
  expect(notes("Laplace", BS, 100, 1, 1e-7)).toMatch(/is long/);
});

test("a long series gives way to the integral, with the same bits whatever came before", () => {
  const row = caseNamed("paper-laplace");
  const alone = explainBy(pricerFor(row), 100, 1e-8);
  expect(alone).toMatchObject({ status: "proved", method: "contour" });
  const pricer = pricerFor(row);
  for (const eps of [1e-4, 1e-8])
    for (let strike = 50; strike < 200; strike++) pricer.price("put", strike, eps);
  expect(pricer.price("put", 100, 1e-8)).toBe(alone.put);
});

test("a range too wide to sum gives way to Chernoff's, and a slow decay to the contour", () => {
  const wide = explainBy(pricerFor(caseNamed("paper-heston-T1"), { order: 2 }), 100, 1e-8);
  expect(wide).toMatchObject({ status: "proved", rule: "chernoff" });
  expect(wide.notes.join()).toContain("markov");
  const slow = explain("VG", { S0: 100, sigma: 0.12, theta: -0.14, nu: 0.2 }, 100, 1 / 365);
  expect(slow).toMatchObject({ status: "proved", method: "contour" });
});

test.each([
  ["paper-M1", 4, 1e-7, 1.263666, 6],
  ["paper-M2", 6, 1e-8, 0.3989454898987361, 8],
  // The paper cuts this one short, as 1.709.
  ["paper-M4", 2, 1e-5, 1.7095, 3],
])(
  "the cumulant range gives the paper's wrong price for %s, unchecked",
  (id, order, eps, wrong, digits) => {
    const row = caseNamed(id);
    const { call, status, errorBound } = explainBy(
      pricerFor(row, { rule: "cumulant", order }),
      100,
      eps,
    );
    expect(call).toBeCloseTo(wrong, digits);
    expect(status).toBe("unchecked");
    expect(errorBound).toBeGreaterThanOrEqual(Math.abs(call - row.call));
  },
);

test("terms sums exactly that many on the rule's own range, as in the paper's Table 2", () => {
  const row = caseNamed("paper-M3");
  const summed = (terms: number) => explainBy(pricerFor(row, { terms }), 100, 1e-7);
  expect(Math.abs(summed(1000).put - row.put).toPrecision(2)).toBe("0.00048");
  expect(Math.abs(summed(2000).put - row.put).toPrecision(2)).toBe("8.4e-8");
  expect(summed(0)).toMatchObject({ status: "unchecked", terms: 0 });
  expect(summed(1000).upper).toBeCloseTo(8.957329452, 8);
});
