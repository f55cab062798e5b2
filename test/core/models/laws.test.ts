import fc from "fast-check";
import { put } from "../../../src/core";
import { Complex } from "../../../src/core/numerics/complex";
import { between, EACH_MODEL, logBetween, SEED, validOption } from "../arbitraries";

const runs = { seed: SEED, numRuns: 200 };

describe.each(EACH_MODEL)("%s", (_name, model) => {
  test("its envelope does not increase, and bounds abs(phi)", () => {
    fc.assert(
      fc.property(
        validOption(model),
        logBetween(1e-3, 1e6),
        between(1, 3),
        (option, u, further) => {
          const law = model.law(option.underlying.values, option.maturity);
          const k = law.exponent(new Complex(0, u * further));
          const rounding = 1e-14 * (1 + k.abs() + law.cancellation(u * further));
          expect(k.re).toBeLessThanOrEqual(law.logEnvelope(u * further) + rounding);
          expect(law.logEnvelope(u * further)).toBeLessThanOrEqual(law.logEnvelope(u) + rounding);
        },
      ),
      runs,
    );
  });

  test("its real exponent is k inside the strip, and convex", () => {
    fc.assert(
      fc.property(validOption(model), between(-30, 30), (option, s) => {
        const law = model.law(option.underlying.values, option.maturity);
        const value = law.realExponent(s);
        fc.pre(value < 1e6);
        const slack = 1e-7 * (Math.abs(value) + law.cancellation(Math.abs(s))) + 1e-12;
        expect(Math.abs(law.exponent(new Complex(s, 0)).re - value)).toBeLessThanOrEqual(slack);
        // Beyond an explosion the formula is finite nonsense, which convexity would expose.
        for (const share of [0.3, 0.6, 0.9]) {
          expect(law.realExponent(share * s)).toBeLessThanOrEqual(share * value + slack);
        }
      }),
      runs,
    );
  });

  test("its examples and starting points are inside its domain", () => {
    const examples = model.parameters.map(({ example }) => example);
    for (const values of [examples, ...model.starts(0.04)]) {
      expect(values).toHaveLength(model.parameters.length);
      expect(model.violation(values, 1)).toBeUndefined();
    }
  });
});

describe("models meet at their limits", () => {
  const EPS = 1e-8;
  const option = fc.record({ strike: between(60, 160), maturity: logBetween(0.01, 10) });
  const agree = (pair: fc.Arbitrary<[string, any, string, any]>) =>
    fc.assert(
      fc.property(
        pair,
        option,
        ([first, firstParams, second, secondParams], { strike, maturity }) => {
          const price = (model: string, params: any) =>
            put(model, { S0: 100, r: 0.02, ...params }, strike, maturity, EPS);
          const gap = Math.abs(price(first, firstParams) - price(second, secondParams));
          expect(gap).toBeLessThanOrEqual(2 * EPS);
        },
      ),
      { seed: SEED, numRuns: 40 },
    );
  const heston = fc.record({
    v0: logBetween(0.005, 1),
    kappa: between(0, 8),
    theta: logBetween(0.005, 1),
    xi: between(0, 2),
    rho: between(-1, 1),
  });

  test.each([0, 1e-13])("Heston with xi = %p and v0 = theta is Black-Scholes", (xi) => {
    agree(
      heston.map((h) => ["Heston", { ...h, xi, theta: h.v0 }, "BS", { sigma: Math.sqrt(h.v0) }]),
    );
  });

  test.each([0, 1e-14])("Bates with lambda = %p is Heston", (lambda) => {
    agree(heston.map((h) => ["Bates", { ...h, lambda, muJ: -0.2, sigmaJ: 0.1 }, "Heston", h]));
  });

  test.each([0, 1e-13])("CGMY with Y = %p is VG", (Y) => {
    const tails = fc.record({ C: logBetween(0.5, 20), G: between(1, 30), M: between(2, 30) });
    agree(
      tails.map(({ C, G, M }) => [
        "CGMY",
        { C, G, M, Y },
        "VG",
        { sigma: Math.sqrt((2 * C) / (G * M)), theta: C / M - C / G, nu: 1 / C },
      ]),
    );
  });
});

test.each([
  ["BS", { sigma: 0 }, "sigma"],
  ["Laplace", { sigma: 1.5 }, "sigma^2 T"],
  ["Merton", { sigma: 0.2, lambda: -1, muJ: 0, sigmaJ: 0.1 }, "lambda"],
  ["Kou", { sigma: 0.2, lambda: 1, p: 0.5, eta1: 1, eta2: 5 }, "eta1"],
  ["VG", { sigma: 0.2, theta: 2, nu: 0.5 }, "theta nu"],
  ["NIG", { alpha: 3, beta: 2, delta: 1 }, "beta"],
  ["CGMY", { C: 1, G: 5, M: 5, Y: -0.5 }, "sigma"],
  ["CGMY", { C: 1, G: 5, M: 5, Y: 2 }, "Y is 2"],
  ["Heston", { v0: 0.04, kappa: 1, theta: 0.04, xi: 1, rho: -1.2 }, "rho is -1.2"],
  ["Heston", { v0: NaN, kappa: 1, theta: 0.04, xi: 1, rho: 0 }, "v0 is NaN"],
])("%s refuses %j, naming %s", (model, params, named) => {
  expect(() => put(model, { S0: 100, ...params }, 100, 1)).toThrow(named);
});

test("CGMY far below Y = 0 is nearly Merton, even where C T overflows", () => {
  const params = { S0: 100, G: 43000, M: 94000, Y: -100, sigma: 0.1 };
  const long = put("CGMY", { ...params, C: 5e307 }, 119, 16, 1e-9);
  // Gamma jumps of shape 100 and rate G: this many a year, of mean size 100 / G.
  let count = 5e307;
  for (let factor = 1; factor <= 100; factor++) count *= Math.max(factor - 1, 1) / params.G;
  const jumps = { lambda: count, muJ: -100 / params.G, sigmaJ: 10 / params.G };
  expect(long).toBeCloseTo(put("Merton", { S0: 100, sigma: 0.1, ...jumps }, 119, 16, 1e-9), 5);
});
