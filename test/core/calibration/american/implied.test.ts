import { americanImpliedVolatility } from "../../../../src/core/calibration/american/implied";
import { datedMarket } from "../../../../src/core/calibration/markets";
import { finish } from "../../../../src/core/job";
import { marketOf, underlyingOf } from "../../../../src/core/library/inputs";
import { pricePath } from "../../../../src/core/paths/price";
import { black } from "../support";

const implied = (type: "put" | "call", price: number, params: any, K: number, T: number) =>
  finish(americanImpliedVolatility(type, price, marketOf(params), K, T));

// Prices from an independent pricer, good to 3e-5.
test.each([
  ["put", 2.90995048, { S0: 100, r: 0.068, q: 0.004 }, 102.3, 0.25, 0.111],
  ["call", 1.66905681, { S0: 42.5, r: 0.043, q: 0.056 }, 47.52, 0.5, 0.298],
] as const)("an American %s gives the vol that priced it", (type, price, params, K, T, vol) => {
  expect(Math.abs(implied(type, price, params, K, T) - vol)).toBeLessThan(1e-5);
});

test("an option that is never exercised early has its European vol", () => {
  const price = black("call", 100 * Math.exp(0.05), 0.05, 110, 1, 0.3);
  expect(implied("call", price, { S0: 100, r: 0.05 }, 110, 1)).toBeCloseTo(0.3, 10);
});

test.each([
  [29, "lower bound of 30"],
  [30, "pin down"],
  [130, "upper bound"],
])("a put worth 30 if exercised has no vol at %p", (price, words) => {
  expect(() => implied("put", price, { S0: 100, r: 0.05 }, 130, 1)).toThrow(words);
});

test.each([
  { r: 0.05, q: 0.02 },
  { r: -0.01, q: -0.03 },
  { "r@0.2": 0.08, "r@2": 0.02, q: 0.06 },
  { r: 0.04, "dividend@0.3": 2, "dividend@0.75": 2 },
])("the lattice finds the induction's vol to 0.05 of a point, in %j", (market) => {
  const underlying = underlyingOf("BS", { S0: 100, sigma: 0.3, ...market });
  const { inverter } = datedMarket(underlying, 0.75, "american");
  for (const type of ["put", "call"] as const) {
    for (const strike of [85, 100, 115]) {
      const contract = { product: "american", type, strike, maturity: 0.75 } as const;
      const { price } = finish(pricePath(underlying, contract));
      expect(Math.abs(inverter.fromPrice(type, strike, price)!.volatility - 0.3)).toBeLessThan(
        5e-4,
      );
    }
  }
});
