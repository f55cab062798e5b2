import fc from "fast-check";
import { Pricer } from "../../../src/core/european/pricer";
import { finish } from "../../../src/core/job";
import { CHERNOFF } from "../../../src/core/method";
import { MODELS } from "../../../src/core/models/registry";
import { approximationOf } from "../../../src/core/paths/estimate";
import { partsOf } from "../../../src/core/paths/legs";
import { pricePath, pricePoints } from "../../../src/core/paths/price";
import { processOf } from "../../../src/core/paths/process";
import { Refusal } from "../../../src/core/refusal";
import { between, SEED } from "../arbitraries";
import { BS, caseOf, expectWithin, HESTON, priceOf, PROCESSES } from "./support";

const markets = fc.record({
  type: fc.constantFrom("put", "call"),
  K: between(90, 110),
  T: between(0.2, 1.5),
  r: between(-0.02, 0.06),
  q: between(-0.02, 0.06),
  dividends: fc.constantFrom([], [[0.125, 2]]),
  pillars: fc.constantFrom({}, { "r@0.1": 0.01, "r@1": 0.04 }),
});

function forMarkets(process: any, check: (row: any) => void) {
  const numRuns = process.params.v0 ? 1 : 5;
  fc.assert(
    fc.property(markets, (market) => check({ ...process, ...market })),
    { seed: SEED, numRuns },
  );
}

function european(row: any) {
  const [underlying, { type, strike, maturity }] = caseOf(row);
  return new Pricer(underlying, maturity, CHERNOFF).price(type as "put" | "call", strike);
}

describe.each(PROCESSES)("in $model", (process) => {
  test("more dates never lower a Bermudan, which lies between the European and the American", () =>
    forMarkets(process, (row) => {
      const ladder = [
        { price: european(row), errorBound: 1e-8 },
        ...[2, 4, 12].map((dates) => priceOf({ ...row, product: "bermudan", dates })),
        priceOf({ ...row, product: "american" }, 2e-4 * row.K),
      ];
      for (const [at, { price, errorBound }] of ladder.slice(1).entries()) {
        expect(price + errorBound).toBeGreaterThanOrEqual(ladder[at].price - ladder[at].errorBound);
      }
    }));

  test("in and out add up to the European, and a far barrier is none", () =>
    forMarkets(process, (row) => {
      const near = { ...row, product: "barrier", dates: 4, lower: 85, upper: 130 };
      const [out, knockedIn] = ["out", "in"].map((knock) => priceOf({ ...near, knock }));
      expectWithin(out.price + knockedIn.price, european(row), 2 * out.errorBound);
      const far = priceOf({ ...near, lower: 1e-6, upper: 1e9 });
      expectWithin(far.price, european(row), far.errorBound + 1e-8);
    }));

  test("a touch watched only at T is a digital, and a rebate is so many touches", () => {
    const row = { ...process, product: "barrier", dates: 1, lower: 90, q: 0.01 };
    const digital = european({ ...row, type: "digitalput", K: 90 });
    const [touch, none] = ["in", "out"].map((knock) => priceOf({ ...row, type: "touch", knock }));
    expectWithin(touch.price, digital, touch.errorBound + 1e-10);
    expectWithin(none.price, Math.exp(-0.05) - digital, none.errorBound + 1e-10);
    const knockIn = { ...row, type: "call", knock: "in" };
    expectWithin(
      priceOf({ ...knockIn, rebate: 3 }).price,
      priceOf(knockIn).price + 3 * none.price,
      2e-3,
    );
  });

  test("counting in shares turns k(z) into k(1 - z)", () => {
    const [underlying] = caseOf(process);
    const law = underlying.model.law(underlying.values, 2);
    const { realExponent } = processOf(underlying, "shares").momentsAt(2);
    for (const s of [-1.5, 0.3, 2]) expectWithin(realExponent(s), law.realExponent(1 - s), 1e-13);
  });
});

test("every model but Laplace is a process", () => {
  expect(PROCESSES).toHaveLength(MODELS.length - 1);
  const laplace = { model: "laplace", params: { sigma: 0.2 }, product: "american" };
  expect(() => priceOf(laplace)).toThrow("not a process");
});

test("Heston with a variance that stands still is Black-Scholes", () => {
  const still = { model: "heston", params: { v0: 0.0625, kappa: 0, theta: 0, xi: 0, rho: 0 } };
  const { price, errorBound } = priceOf({ ...still, product: "bermudan", dates: 12 });
  expectWithin(price, 7.9249023935, errorBound);
});

test("a Black-Scholes call is the put with the spot and strike, and r and q, exchanged", () => {
  for (const sigma of [0.2, 3]) {
    const row = { model: "bs", params: { sigma }, product: "bermudan", dates: 10, T: 10 };
    const call = priceOf({ ...row, type: "call", S0: 110, K: 100, r: 0.02, q: 0.06 });
    expectWithin(call.price, priceOf({ ...row, S0: 100, K: 110, r: 0.06, q: 0.02 }).price, 2e-6);
  }
});

test("an American call that only a dividend tempts has Roll, Geske and Whaley's price", () => {
  // Haug (2007), The Complete Guide to Option Pricing Formulas, the example to that formula.
  const row = { model: "bs", params: { sigma: 0.3 }, product: "american", type: "call" };
  const found = priceOf({ ...row, S0: 80, K: 82, r: 0.06, T: 1 / 3, dividends: [[0.25, 4]] });
  expect(found.status).toBe("proved");
  expectWithin(found.price, 4.386, 1e-4);
});

test("a call is exercised before a dividend that goes ex at T, and a Bermudan's is not", () => {
  const row = { ...BS, type: "call", dividends: [[1, 5]] };
  const cum = european({ ...row, K: 95 });
  expectWithin(priceOf({ ...row, product: "american" }).price, cum, 1e-6);
  expectWithin(priceOf({ ...row, product: "bermudan", dates: 1 }).price, european(row), 1e-6);
});

test("exercise waits for the pillar at which rates turn positive", () => {
  // With all but no volatility, the best moment is where the discount factor is greatest.
  const pillars = { "r@0.37": -0.05, "r@1": 0.05 };
  const row = { model: "bs", params: { sigma: 0.001 }, product: "american", S0: 50, pillars };
  expectWithin(priceOf(row).price, 100 * Math.exp(0.05 * 0.37) - 50, 1e-3);
});

test.each([
  { ...BS, product: "american", type: "call", q: 0.07 },
  { ...BS, product: "bermudan", dates: 6, dividends: [[0.4, 2]] },
  { ...BS, product: "barrier", type: "call", dates: 6, lower: 85, rebate: 1 },
  { ...HESTON, product: "bermudan", dates: 3 },
])("points that share an induction have their own prices: $model $product", (row) => {
  const points = [80, 100, 125].flatMap((spot) => [95, 400].map((strike) => ({ spot, strike })));
  const [invalid, ...shared] = finish(
    pricePoints(...caseOf(row), [{ spot: 1, strike: -1 }, ...points]),
  );
  expect(invalid).toBeInstanceOf(Refusal);
  points.forEach(({ spot, strike }, at) => {
    const [alone, together] = [priceOf({ ...row, S0: spot, K: strike }), shared[at] as any];
    expectWithin(together.price, alone.price, together.errorBound + alone.errorBound);
  });
});

test("inductions that take turns give the bits that each gives alone", () => {
  const rows = [
    { ...HESTON, product: "barrier", dates: 12, lower: 80 },
    { ...HESTON, product: "bermudan", dates: 8 },
    { ...PROCESSES[4], product: "barrier", dates: 52, upper: 120 },
  ];
  const jobs = rows.map((row) => pricePath(...caseOf(row)));
  const results: unknown[] = jobs.map(() => undefined);
  let turns = 0;
  for (; results.includes(undefined); turns++) {
    for (const [at, job] of jobs.entries()) {
      const step = results[at] ? undefined : job.next();
      if (step?.done) results[at] = step.value;
    }
  }
  expect(turns).toBeGreaterThan(5);
  expect(results).toEqual(rows.map((row) => priceOf(row)));
});

test("an eps that cannot be met is refused, with one that can", () => {
  const row = { ...BS, product: "bermudan", dates: 100 };
  expect(() => priceOf(row, 1e-10)).toThrow(/settled only to .* Give an eps/);
  expect(priceOf({ ...row, dates: 2600 }).status).toBe("proved");
});

// No other pricer at hand is good to 1e-5 here, so the check is the same series with 2^16 terms.
test.each([
  { type: "call", upper: 115, dates: 126 },
  { type: "call", upper: 108, dates: 26 },
])("a VG barrier on $dates dates is not taken for settled before a step is resolved", (terms) => {
  const row = { ...PROCESSES[3], product: "barrier", T: 0.5, ...terms };
  const [underlying, contract] = caseOf(row);
  const [leg] = partsOf(underlying, contract).legs;
  const span = { leg, starts: { lower: 0, upper: 0 }, tolerance: 1e-4 };
  const finest = approximationOf(underlying, 0.5, span).run({ terms: 16, states: 0, dates: 0 });
  const { price, errorBound } = priceOf(row);
  expectWithin(price, finish(finest).at(0)[0], errorBound);
});
