import fc from "fast-check";
import { CHERNOFF } from "../../../src/core/method";
import { planSeries } from "../../../src/core/series/plan";
import { Series } from "../../../src/core/series/series";
import { between, EACH_MODEL, SEED, validOption } from "../arbitraries";
import { onPath, PATHS } from "../cases";

test.each(EACH_MODEL)(
  "for %s the two paths differ by less than one rounding allowance",
  (_, model) => {
    const payoffs = fc.constantFrom("put" as const, "digital" as const);
    fc.assert(
      fc.property(validOption(model), payoffs, between(0, 1), (option, payoff, share) => {
        const law = model.law(option.underlying.values, option.maturity);
        const plan = planSeries(law, CHERNOFF, { payoff, tolerance: 1e-10, logStrike: 1 }, 10_000);
        fc.pre(plan !== undefined);
        const { range, terms, rounding } = plan!;
        const logStrike = range.lower + share * (range.upper - range.lower);
        const [plain, vector] = PATHS.map((path) =>
          onPath(path, () => new Series(law, payoff, range, terms).at(logStrike)),
        );
        expect(Math.abs(plain - vector)).toBeLessThanOrEqual(rounding.allowance);
      }),
      { seed: SEED, numRuns: 150 },
    );
  },
);

test("where WebAssembly is refused, loading settles and prices come from TypeScript", async () => {
  const refused = jest.spyOn(WebAssembly, "instantiate").mockRejectedValue(new Error("no SIMD"));
  await jest.isolateModulesAsync(async () => {
    const { activeKernel, loadKernel } = await import("../../../src/core/kernel/kernel");
    const { put } = await import("../../../src/core");
    await loadKernel();
    expect(put("BS", { S0: 100, sigma: 0.2 }, 100, 1, 1e-9)).toBeCloseTo(7.965567455405797, 9);
    expect(activeKernel()).toBeUndefined();
  });
  refused.mockRestore();
});

test.each(EACH_MODEL)(
  "a %s series that lost its place in the kernel keeps its bits",
  (_, model) => {
    const law = model.law(
      model.parameters.map(({ example }) => example),
      1,
    );
    const range = { lower: -3, upper: 2 };
    for (const path of PATHS) {
      onPath(path, () => {
        const all = (["put", "digital"] as const).flatMap((payoff) =>
          Array.from({ length: 50 }, (_, at) => new Series(law, payoff, range, 7 * at)),
        );
        const values = () => all.map((series) => series.at(0.1));
        const first = values();
        expect([values(), values()]).toEqual([first, first]);
      });
    }
  },
);
