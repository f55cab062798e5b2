import { calibrate, call, compare, price, put, Refusal } from "../../src/core";

const BS = { S0: 100, sigma: 0.2 };

test("a put is one call", () => {
  expect(put("BS", BS, 100, 1, 1e-9)).toBeCloseTo(7.965567455405797, 9);
});

test("a forward replaces S0 and q, and meanJump replaces muJ", () => {
  expect(call("black-scholes", { F: 100, r: 0.05, sigma: 0.2 }, 100, 1)).toBeCloseTo(
    7.965567455405797 * Math.exp(-0.05),
    8,
  );
  const m1 = { S0: 100, sigma: 0.1, lambda: 0.001, meanJump: -0.5, sigmaJ: 0.2 };
  expect(put("Merton", m1, 100, 0.1)).toBeCloseTo(1.2639205902147495, 8);
  expect(compare("Merton", m1, 100, 0.1, 1e-7)[4]).toMatchObject({
    rule: "cumulant",
    verdict: "misprices",
  });
});

test("pillars give a curve and cash dividends", () => {
  // r T is 0.05 at T = 1, and the escrowed spot makes the forward 100.
  const S0 = 100 * Math.exp(-0.05) + 2 * Math.exp(-0.01);
  const params = { S0, sigma: 0.2, "r@6M": 0.02, "r@1.5": 0.06, "dividend@0.5": 2 };
  expect(put("BS", params, 100, 1)).toBeCloseTo(7.965567455405797 * Math.exp(-0.05), 8);
  expect(put("BS", { "F@1": 100, "F@2": 90, sigma: 0.2 }, 100, 1)).toBeCloseTo(
    7.965567455405797,
    8,
  );
});

test.each<[string, () => unknown]>([
  ["Hestn", () => put("Hestn", BS, 100, 1)],
  ["rate", () => put("BS", { ...BS, rate: 0.05 }, 100, 1)],
  ["rate@1", () => put("BS", { ...BS, "rate@1": 0.05 }, 100, 1)],
  ["r@46100", () => put("BS", { ...BS, "r@46100": 0.05 }, 100, 1)],
  ["sigma", () => put("BS", { S0: 100 }, 100, 1)],
  ["S0", () => put("BS", { sigma: 0.2 }, 100, 1)],
  ["F", () => put("BS", { ...BS, F: 101 }, 100, 1)],
  ["K", () => put("BS", BS, "100" as any, 1)],
  ["T", () => put("BS", BS, 100, -1)],
  ["eps", () => put("BS", BS, 100, 1, "1e-8" as any)],
  ["type", () => price("Put" as any, "BS", BS, 100, 1)],
  ["ordre", () => put("BS", BS, 100, 1, 0, { ordre: 4 } as any)],
  ["order", () => put("BS", BS, 100, 1, 0, { order: 7 })],
  ["strike", () => calibrate("BS", [{ strike: 100, T: 1, vol: 0.2 } as any], BS)],
])("bad input is a Refusal that names %s", (named, run) => {
  expect(run).toThrow(Refusal);
  expect(run).toThrow(named);
});

test("a quote left out for a further reason keeps to the listed ones, with a detail", () => {
  const quotes = [0.2, 0.2, 0.00001, 0.2].map((vol, at) => ({ K: 90 + 5 * at, T: 1, vol }));
  expect(calibrate("BS", [...quotes, { K: 100, T: 0, vol: 0.2 }], { S0: 100 }).leftOut).toEqual([
    { index: 2, reason: "no value", detail: "placeholder vol" },
    { index: 4, reason: "expired" },
  ]);
});
