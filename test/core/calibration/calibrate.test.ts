import { calibrate, call, put, type Quote } from "../../../src/core";
import { modelVolatility } from "../../../src/core/european/smile";
import { EACH_MODEL } from "../arbitraries";
import { pricerFor, PRICES } from "../cases";

const MARKET = { S0: 100, r: 0.03, q: 0.01 };
const HESTON = { v0: 0.05, kappa: 2.5, theta: 0.03, xi: 0.8, rho: -0.7 };
const GRID = [0.1, 0.5, 1, 2].flatMap((T) => [80, 90, 100, 110, 120].map((K) => ({ K, T })));

const surface = (model: string, params: object): Quote[] =>
  GRID.map(({ K, T }) => ({
    K,
    T,
    vol: modelVolatility(pricerFor({ model, params, ...MARKET, T }), K),
  }));

describe.each(EACH_MODEL)("%s", (name) => {
  const sets = PRICES.filter(({ model, tag }) => model === name.toLowerCase() && tag === "desk");
  test.each(sets.slice(0, 4))("recovers the surface of $id with no start", ({ params }) => {
    const fit = calibrate(name, surface(name, params), MARKET);
    expect(fit.rmse).toBeLessThan(1e-6);
    expect(fit).toMatchObject({ status: "converged", quotes: GRID.length });
  });
});

test("prices, and bids and asks, give back the parameters that made them, every time", () => {
  const params = { ...MARKET, ...HESTON };
  const quotes = GRID.map(({ K, T }, index): Quote => {
    const type = index % 2 ? "put" : "call";
    const price = (type === "put" ? put : call)("Heston", params, K, T, 1e-10);
    const spread = Math.min(price / 10, 0.05);
    return index % 3
      ? { K, T, type, price }
      : { K, T, type, bid: price - spread, ask: price + spread };
  });
  for (const objective of ["vol", "price"] as const) {
    const fit = calibrate("Heston", quotes, MARKET, { objective });
    for (const [name, value] of Object.entries(params))
      expect(fit.params[name]).toBeCloseTo(value, 4);
    expect(calibrate("Heston", quotes, MARKET, { objective })).toEqual(fit);
  }
});

test("Black-Scholes fits the weighted mean vol, however far out the quotes are", () => {
  const quotes = [
    { K: 50, T: 1 / 365, vol: 0.5 },
    { K: 100, T: 1, vol: 0.2, weight: 2 },
    { K: 400, T: 0.02, vol: 0.3 },
  ];
  const fit = calibrate("BS", quotes, MARKET);
  expect(fit.params.sigma).toBeCloseTo(0.3, 5);
  expect(fit.rmse).toBeCloseTo(Math.sqrt((0.04 + 2 * 0.01) / 4), 7);
  expect(fit.maxError).toBeCloseTo(0.2, 5);
});

test("unusable quotes are left out, each with its reason", () => {
  const unusable: Quote[] = [
    { K: 100, T: 0, vol: 0.2 },
    { K: 100, T: 1, type: "put", bid: 0, ask: 1 },
    { K: 100, T: 1, type: "put", bid: 2, ask: 1 },
    { K: 150, T: 1, type: "put", price: 1 },
    { K: 100, T: 1, type: "call", price: 200 },
    { K: 100, T: 1, vol: 0.9, weight: 0 },
  ];
  const fit = calibrate("BS", [...unusable, { K: 100, T: 1, vol: 0.25 }], MARKET);
  expect(fit.leftOut.map(({ reason }) => reason).join()).toBe(
    "expired,no bid,crossed,outside arbitrage bounds,outside arbitrage bounds,zero weight",
  );
  expect(fit.quotes).toBe(1);
  expect(fit.params.sigma).toBeCloseTo(0.25, 7);
  expect(() => calibrate("Heston", unusable, MARKET)).toThrow("0 usable of 6");
});

test("a fixed parameter is held, and needs a value", () => {
  const quotes = surface("Heston", HESTON);
  const fit = calibrate("Heston", quotes, { ...MARKET, kappa: 1 }, { fix: ["kappa"] });
  expect(fit.params.kappa).toBe(1);
  expect(fit.rmse).toBeGreaterThan(1e-4);
  expect(() => calibrate("Heston", quotes, MARKET, { fix: ["kappa"] })).toThrow("kappa");
});

test("a fit that ends on a bound says so", () => {
  const fit = calibrate("BS", [{ K: 100, T: 0.01, vol: 7 }], MARKET);
  expect(fit).toMatchObject({ status: "on a bound", atBound: ["sigma"] });
});
