import fc from "fast-check";
import { OPTION_TYPES } from "../../../src/core/option";
import { Cache } from "../../../src/core/series/cache";
import { expansionCache } from "../../../src/core/series/expansion";
import { SEED } from "../arbitraries";
import { caseNamed, pricerFor } from "../cases";

test("a price has the same bits whatever was priced before it, in a chain or alone", () => {
  const request = fc.record({
    id: fc.constantFrom("paper-heston-T1", "paper-heston-T10", "paper-M1", "paper-vg-T1"),
    rule: fc.constantFrom("markov" as const, "chernoff" as const, "cumulant" as const),
    type: fc.constantFrom(...OPTION_TYPES),
    strike: fc.integer({ min: 10, max: 600 }),
    eps: fc.constantFrom(undefined, 1e-8, 2e-8, 1e-4),
  });
  fc.assert(
    fc.property(fc.array(request, { minLength: 30, maxLength: 30 }), (requests) => {
      const pricers = new Map();
      const together = requests.map(({ id, rule, type, strike, eps }) => {
        if (!pricers.has(id + rule)) pricers.set(id + rule, pricerFor(caseNamed(id), { rule }));
        return pricers.get(id + rule).price(type, strike, eps);
      });
      const alone = requests.map(({ id, rule, type, strike, eps }) => {
        expansionCache.clear();
        return pricerFor(caseNamed(id), { rule }).price(type, strike, eps);
      });
      expect(together).toEqual(alone);
    }),
    { seed: SEED, numRuns: 20 },
  );
});

test.each([undefined, 1e-8])("one expansion serves a chain of strikes at eps = %p", (eps) => {
  const pricer = pricerFor(caseNamed("paper-heston-T1"));
  const strikes = Array.from({ length: 99 }, (_, index) => 51 + index);
  const used = strikes.map(
    (K) => pricer.solve("put", K, pricer.tolerance("put", K, eps)).expansion,
  );
  expect(new Set(used).size).toBe(1);
});

test("the expansions kept never exceed 32 MB", () => {
  expansionCache.clear();
  let most = 0;
  for (let set = 0; set < 60; set++) {
    const row = { model: "BS", params: { sigma: 0.2 + set / 100 }, T: 1 };
    pricerFor(row, { terms: 100_000 }).price("put", 100);
    most = Math.max(most, expansionCache.bytes);
  }
  expect(most).toBeGreaterThan(16e6);
  expect(most).toBeLessThanOrEqual(32e6);
});

test("a cache computes a key once, keeps what is in use, and drops the rest", () => {
  const cache = new Cache<number>(10, () => 1);
  const computed: number[] = [];
  const ask = (key: number) => cache.remember([key], () => computed.push(key));
  for (let key = 1; key <= 20; key++) [0, key].forEach(ask);
  ask(1);
  expect(computed.filter((key) => key === 0)).toHaveLength(1);
  expect(computed.filter((key) => key === 1)).toHaveLength(2);
});

test("a cheap value is kept until the next, and for good once it is asked for again", () => {
  const cache = new Cache<number>(
    100,
    () => 1,
    () => true,
  );
  const computed: number[] = [];
  for (const key of [1, 1, 2, 1, 3, 1, 4, 1]) cache.remember([key], () => computed.push(key));
  expect(computed).toEqual([1, 2, 1, 3, 4]);
});
