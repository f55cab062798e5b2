import { seriesLimit } from "../../../src/core/audit/limit";
import { explain } from "../../../src/core/european/explanation";
import { markovHalfWidth } from "../../../src/core/ranges/markov";
import { truncationBoundAt } from "../../../src/core/series/plan";
import { caseNamed, pricerFor, PRICES, reference, relativeError } from "../cases";

test.each(reference("paper-table"))("$case at $eps has the paper's two ranges", (row) => {
  const option = caseNamed(row.case);
  const markov = pricerFor(option, { order: row.markovOrder }).range(option.K, row.eps);
  const cumulant = pricerFor(option, { rule: "cumulant", order: row.cumulantOrder }).range(
    option.K,
    row.eps,
  );
  expect(relativeError(markov.upper, row.LM)).toBeLessThan(1e-8);
  expect(relativeError(cumulant.upper, row.Lc)).toBeLessThan(1e-8);
  expect(markov.lower).toBe(-markov.upper);
  expect(cumulant.lower).toBe(-cumulant.upper);
});

test("at a loose tolerance L exceeds M, as the paper's full formula has it", () => {
  const [sigma, K, eps] = [0.2, 100, 0.1];
  const moment = 2027025 * sigma ** 16;
  const M = ((2 * K * moment) / eps) ** (1 / 16);
  const shape = sigma ** 2 / M ** 2 + (2 * Math.SQRT2 * sigma) / M + 4;
  const inner = ((Math.SQRT2 * sigma * eps ** 2) / (72 * M * K ** 2)) * (12 / Math.PI ** 2);
  const L = (-sigma / (2 * Math.SQRT2)) * Math.log(inner / shape);
  expect(L).toBeGreaterThan(M);
  expect(markovHalfWidth(moment, 16, sigma ** 2, eps / K)).toBeCloseTo(L, 12);
});

test("a negative rate widens the Markov range by the discount factor's root", () => {
  const flat = caseNamed("paper-bs");
  const upper = (r: number) => pricerFor({ ...flat, r }).range(100, 1e-8).upper;
  expect(upper(0.08)).toBe(upper(0));
  expect(upper(-0.08) / upper(0)).toBeCloseTo(Math.exp(0.01), 12);
});

test("Chernoff's lower end for a normal law is within 1% of its closed form, and not inside it", () => {
  const { lower } = pricerFor(caseNamed("paper-bs"), { rule: "chernoff" }).range(100, 1e-8);
  const best = 0.2 * Math.sqrt(2 * Math.log(400 / 1e-8));
  expect(-lower).toBeGreaterThanOrEqual(best * (1 - 4 * Number.EPSILON));
  expect(-lower).toBeLessThan(1.01 * best);
});

test("the range summed contains markov's own", () => {
  const rule = "markov";
  const outside = PRICES.filter((row) => {
    const pricer = pricerFor(row, { rule });
    const eps = 1e-6 * row.K;
    const summed = explain(pricer, row.K, eps);
    if (summed.method !== "series" || summed.rule !== rule) return false;
    const own = pricer.range(row.K, eps);
    return !(summed.lower! <= own.lower && summed.upper! >= own.upper);
  });
  expect(outside.map(({ id }) => id)).toEqual([]);
});

test.each([1e-2, 1e-5, 1e-8])(
  "at %p of K, the range that chernoff sums for a put is within its truncation bound",
  (relative) => {
    const misses = PRICES.filter((row) => {
      const pricer = pricerFor(row, { rule: "chernoff" });
      const plan = pricer.solve("put", row.K, relative * row.K).expansion?.plan;
      if (!plan) return false;
      const logStrike = pricer.expiry.logStrike(row.K);
      const limit = seriesLimit(pricer.law, plan.range, logStrike);
      const error = Math.abs(limit.value - row.put / pricer.expiry.unit("put", row.K));
      return !(error <= truncationBoundAt(plan, logStrike) + limit.error);
    });
    expect(misses.map(({ id }) => id)).toEqual([]);
  },
);

test("an eps above the whole time value still gets a series", () => {
  const pricer = pricerFor(
    { model: "BS", params: { sigma: 0.001 }, T: 0.01 },
    { rule: "chernoff" },
  );
  const { method, put, errorBound } = explain(pricer, 100, 0.5);
  expect(method).toBe("series");
  expect(Math.abs(put - 0.01 / Math.sqrt(2 * Math.PI))).toBeLessThanOrEqual(errorBound);
});
