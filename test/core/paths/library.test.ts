import { american, barrier, bermudan, put, Refusal } from "../../../src/core";
import { expectWithin } from "./support";

const PARAMS = { S0: 100, r: 0.05, sigma: 0.25 };

test("the library prices all three products", () => {
  expectWithin(american("put", "BS", PARAMS, 100, 1), 7.97448235, 1e-3);
  expectWithin(american("put", "BS", PARAMS, 100, 1, 1e-5), 7.97448235, 1e-5);
  expectWithin(bermudan("put", "BS", PARAMS, 100, 1, 12), 7.9249023935, 1e-6);
  expectWithin(
    barrier("out call", "BS", PARAMS, 100, 1, { lower: 85, dates: 252 }),
    11.244671,
    1e-6,
  );
  expect(bermudan("put", "BS", PARAMS, 100, 1, [0.5])).toBe(
    bermudan("put", "BS", PARAMS, 100, 1, 2),
  );
});

test("the details say how far the cumulant range misprices a rare jump", () => {
  const params = { S0: 100, sigma: 0.1, lambda: 0.001, meanJump: -0.5, sigmaJ: 0.2 };
  const found = barrier.details("out put", "Merton", params, 100, 0.1, { upper: 1e6, dates: 1 });
  const usual = put("Merton", params, 100, 0.1, undefined, { rule: "cumulant" });
  expectWithin(found.cumulantPrice, usual, 2e-6);
  expectWithin(found.cumulantError, usual - put("Merton", params, 100, 0.1), 3e-6);
  expect(Math.abs(found.cumulantError!)).toBeGreaterThan(1e-4);
});

test("under negative rates the details give two boundaries", () => {
  const params = { r: -0.005, q: -0.01, sigma: 0.08 };
  const { boundary, farBoundary } = american.details("put", "BS", { ...params, S0: 100 }, 100, 1);
  const premium = (S0: number) => american("put", "BS", { ...params, S0 }, 100, 1, 1e-5) - 100 + S0;
  for (const S0 of [0.99 * boundary!, 1.01 * farBoundary!]) expectWithin(premium(S0), 0, 1e-5);
  for (const S0 of [1.01 * boundary!, 0.98 * farBoundary!])
    expect(premium(S0)).toBeGreaterThan(2e-5);
});

test.each<[string, () => unknown]>([
  ["type", () => american("digitalput" as any, "BS", PARAMS, 100, 1)],
  ["type", () => barrier("put" as any, "BS", PARAMS, 100, 1, { lower: 80, dates: 4 })],
  ["Lower", () => barrier("in put", "BS", PARAMS, 100, 1, { Lower: 80, dates: 4 } as any)],
  ["both empty", () => barrier("in put", "BS", PARAMS, 100, 1, { dates: 4 })],
  ["dates", () => bermudan("put", "BS", PARAMS, 100, 1, 0.25)],
  ["dates", () => bermudan("put", "BS", PARAMS, 100, 1, [NaN])],
  ["after T", () => bermudan("put", "BS", PARAMS, 100, 1, [2])],
  ["K", () => american("put", "BS", PARAMS, NaN, 1)],
  ["T", () => bermudan("put", "BS", PARAMS, 100, NaN, 4)],
  ["eps", () => american("put", "BS", PARAMS, 100, 1, -1)],
])("bad input is refused by name: %s", (word, call) => {
  expect(call).toThrow(Refusal);
  expect(call).toThrow(word);
});
