import { finish } from "../../../src/core/job";
import { underlyingOf } from "../../../src/core/library/inputs";
import { equalDates, type PathContract } from "../../../src/core/paths/contract";
import { pricePath } from "../../../src/core/paths/price";

/** The underlying and the contract of a row in the format of test/reference/paths.json. */
export function caseOf(row: any) {
  const { S0 = 100, r = 0.05, q = 0, K = 100, T = 1, dates, lower, upper, rebate } = row;
  const dividends = (row.dividends ?? []).map(([date, cash]: number[]) => [
    `dividend@${date}`,
    cash,
  ]);
  const params = { ...row.params, S0, r, q, ...row.pillars, ...Object.fromEntries(dividends) };
  const contract = {
    product: row.product,
    type: row.type ?? "put",
    knock: row.knock ?? "out",
    strike: K,
    maturity: T,
    dates: typeof dates === "number" ? equalDates(dates, T) : dates,
    lower,
    upper,
    rebate,
  } as PathContract;
  return [underlyingOf(row.model, params), contract] as const;
}

export const priceOf = (row: any, eps?: number) => finish(pricePath(...caseOf(row), eps));

export function expectWithin(actual: unknown, expected: number, tolerance: number) {
  expect(Math.abs((actual as number) - expected)).toBeLessThanOrEqual(tolerance);
}

/** The price is within its own bound of the row's, and that bound within the default eps. */
export function expectMet(row: any) {
  const found = priceOf(row);
  expectWithin(found.price, row.value, found.errorBound + row.accuracy);
  expect(found.errorBound).toBeLessThanOrEqual((found.status === "proved" ? 1e-8 : 1e-5) * row.K);
  return found;
}

export const BS = { model: "bs", params: { sigma: 0.25 } };
export const HESTON = {
  model: "heston",
  params: { v0: 0.04, kappa: 2, theta: 0.05, xi: 0.5, rho: -0.7 },
};
export const PROCESSES = [
  BS,
  { model: "merton", params: { sigma: 0.15, lambda: 0.5, muJ: -0.15, sigmaJ: 0.2 } },
  { model: "kou", params: { sigma: 0.16, lambda: 1, p: 0.4, eta1: 10, eta2: 5 } },
  { model: "vg", params: { sigma: 0.2, theta: -0.14, nu: 0.2 } },
  { model: "nig", params: { alpha: 15, beta: -5, delta: 0.5 } },
  { model: "cgmy", params: { C: 0.5, G: 6, M: 12, Y: 0.9 } },
  HESTON,
  { model: "bates", params: { ...HESTON.params, lambda: 0.3, muJ: -0.1, sigmaJ: 0.15 } },
];
