import { blackAt } from "../../../src/core/black/black";
import { impliedVolatility } from "../../../src/core/black/implied";
import { modelVolatility } from "../../../src/core/european/smile";
import { attempt, Refusal } from "../../../src/core/refusal";
import { pricerFor, PRICES, relativeError, underlyingFor } from "../cases";

const MARKET = { spot: 100, rate: 0.03, dividendYield: 0.01, spotIsForward: false };
const HOUR = 1 / 8760;

// Black's formula in 400-bit arithmetic.
const EXACT = [
  ["put", 100, 1, 0.2, 6.866891205286138],
  ["call", 100, HOUR, 0.2, 0.08536274058670325],
  ["call", 100.5, HOUR, 0.15, 4.1314231674908395e-5],
  ["put", 95, HOUR, 0.3, 1.1729266068620565e-59],
  ["call", 1000, 0.25, 0.2, 5.538664944442779e-117],
  ["put", 1, 0.5, 0.25, 1.001688185011224e-151],
  ["put", 130, 2, 0.4, 38.565797488389045],
  ["call", 100.01, 1e-6, 0.05, 4.251254601756443e-5],
  ["call", 300, 5, 0.9, 48.93970763204187],
  ["call", 100, 30, 1.2, 74.02631872316611],
] as const;

test.each(EXACT)("a %s at K = %p, T = %p gives back %p to 1e-13", (type, K, T, sigma, price) => {
  expect(relativeError(impliedVolatility(type, price, MARKET, K, T), sigma)).toBeLessThan(1e-13);
});

test.each(EXACT.slice(3, 6))(
  "Black's formula keeps its digits for a %s at K = %p",
  (_, K, T, sigma, price) => {
    const { logValue } = blackAt(Math.log(K / 100) - 0.02 * T, sigma * Math.sqrt(T));
    expect(logValue + Math.log(K) - 0.03 * T).toBeCloseTo(Math.log(price), 10);
  },
);

test("an impossible price names the bound that it breaks", () => {
  expect(() => impliedVolatility("put", 10, MARKET, 130, 1)).toThrow(/lower bound of 27\.15/);
  expect(() => impliedVolatility("put", -1, MARKET, 50, 1)).toThrow(/lower bound of 0/);
  expect(() => impliedVolatility("call", 100, MARKET, 130, 1)).toThrow(/upper bound of 99\.00/);
});

test("a price whose time value is lost in rounding has no volatility", () => {
  const flat = { ...MARKET, rate: 0, dividendYield: 0 };
  for (const [price, K] of [
    [0, 50],
    [100 + 1e-13, 200],
  ]) {
    expect(attempt(() => impliedVolatility("put", price, flat, K, 0.01))).toMatchObject({
      kind: "unavailable",
    });
  }
});

test("the Black-Scholes smile is flat as far as a double holds the price, and then withheld", () => {
  const pricer = pricerFor({ model: "BS", params: { sigma: 0.2 }, T: 1 / 365, r: 0.03 });
  for (const K of [72, 80, 95, 100, 104, 120, 140]) {
    expect(Math.abs(modelVolatility(pricer, K, 1e-3) - 0.2)).toBeLessThan(1e-8);
  }
  expect(attempt(() => modelVolatility(pricer, 300))).toMatchObject({ kind: "unavailable" });
});

test("every model's smile is the volatility of its reference price", () => {
  let compared = 0;
  for (const row of PRICES) {
    const type = row.put < row.call ? "put" : "call";
    const exact = attempt(() =>
      impliedVolatility(type, row[type], underlyingFor(row), row.K, row.T),
    );
    // The reference prices are exact to 1e-18 of the strike, not relative to themselves.
    if (exact instanceof Refusal || row[type] < 1e-11 * row.K || exact * Math.sqrt(row.T) > 9)
      continue;
    expect(Math.abs(modelVolatility(pricerFor(row), row.K) - exact)).toBeLessThan(1e-6);
    compared++;
  }
  expect(compared).toBeGreaterThan(350);
});
