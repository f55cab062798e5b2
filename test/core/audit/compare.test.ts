import { compareRules, errorByTerms } from "../../../src/core/audit/compare";
import { seriesLimit } from "../../../src/core/audit/limit";
import { finish } from "../../../src/core/job";
import { chooseMethod } from "../../../src/core/method";
import { caseNamed, pricerFor, reference, underlyingFor } from "../cases";

const compare = (row: any, eps: number | undefined, options = {}) =>
  finish(compareRules(underlyingFor(row), row.K, row.T, eps, chooseMethod(options)));

test("the rows are Markov's orders with the chosen one, the cumulant ranges, and Chernoff", () => {
  const { rows } = compare(caseNamed("paper-bs"), 1e-6, { order: 12 });
  expect(rows.map(({ rule, order }) => `${rule} ${order}`).join()).toBe(
    "markov 4,markov 6,markov 8,markov 12,cumulant 2,cumulant 4,cumulant 6,chernoff 0",
  );
});

test.each(reference("paper-table"))("$case at $eps gets the paper's verdicts", (line) => {
  const row = caseNamed(line.case);
  const { rows, reference: put } = compare(row, line.eps);
  const find = (rule: string, order: number) =>
    rows.find((r) => r.rule === rule && r.order === order)!;
  expect(put).toBeCloseTo(row.put, 10);
  const markov = find("markov", line.markovOrder);
  expect(markov.verdict).toBe("ok");
  // The paper's N is the first multiple of 10 inside the band; staying inside comes no sooner.
  expect(markov.terms).toBeGreaterThan(line.printed.NM - 10);
  const cumulant = find("cumulant", line.cumulantOrder);
  expect(cumulant.verdict).toBe(line.printed.Nc === null ? "misprices" : "ok");
  expect(cumulant.terms === undefined).toBe(line.printed.Nc === null);
  expect(cumulant.error).toBeCloseTo(cumulant.put - row.put, 10);
});

test("terms is where the sum enters the band for good", () => {
  const row = caseNamed("paper-vg-T0.1");
  const { terms } = compare(row, 1e-7).rows[2];
  expect(terms).toBe(5615);
  const counts = [950, terms! - 1, terms!];
  const errors = finish(
    errorByTerms(underlyingFor(row), row.K, row.T, 1e-7, chooseMethod({}), counts),
  );
  expect(errors.map((error) => Math.abs(error) <= 1e-7)).toEqual([true, false, true]);
});

test("a series too slow to follow is undecided, though its limit is known", () => {
  const row = { ...caseNamed("paper-vg-T0.1"), T: 0.002, K: 100 };
  const markov = compare(row, undefined).rows[2];
  expect(markov).toMatchObject({ verdict: "undecided", terms: undefined });
  expect(Math.abs(markov.error)).toBeLessThan(1e-8);
});

test.each([-0.3, 0.1, 2])(
  "a slow series' limit at d = %p is the mean of the folded payoff",
  (d) => {
    const { law } = pricerFor(caseNamed("paper-laplace"));
    const [lower, upper] = [-0.5, 0.4];
    const mean = Math.log(1 - 0.02);
    // The midpoint rule on the Laplace density.
    const step = 1e-5;
    let expected = 0;
    for (let index = -400_000; index < 400_000; index++) {
      const x = (index + 0.5) * step;
      const folded =
        lower + (0.9 / Math.PI) * Math.acos(Math.cos((Math.PI * (mean + x - lower)) / 0.9));
      const density = Math.exp((-Math.SQRT2 * Math.abs(x)) / 0.2) / (Math.SQRT2 * 0.2);
      expected += step * density * Math.max(0, 1 - Math.exp(folded - d));
    }
    const limit = seriesLimit(law, { lower, upper }, d);
    expect(limit.error).toBeLessThan(1e-12);
    expect(limit.value).toBeCloseTo(expected, 9);
  },
);
