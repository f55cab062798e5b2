import { discountFactor, forwardPrice, interestTo } from "../../../../src/core/market/market";
import { chain, quoted, screen } from "../support";

const MATURITIES = [1 / 365, 0.05, 0.25, 1, 2];
const rate = (T: number) => 0.04 + 0.005 * T;
const forward = (T: number) => 100 * Math.exp((rate(T) - 0.015) * T);
const EXACT = chain(MATURITIES, forward, rate);
const NO_YIELD = chain(
  MATURITIES,
  (T) => 100 * Math.exp(0.04 * T),
  () => 0.04,
);
const SEEDS = Array.from({ length: 20 }, (_, seed) => seed);

test.each([{ spot: 100 }, {}])("exact prices give each forward and discount, from %j", (stated) => {
  const { market, notes } = screen(EXACT, stated);
  for (const T of MATURITIES) {
    expect(forwardPrice(market, T)).toBeCloseTo(forward(T), 9);
    expect(discountFactor(market, T)).toBeCloseTo(Math.exp(-rate(T) * T), 10);
  }
  expect(notes).toEqual(["Forwards and rates are from put-call parity"]);
});

test("stale quotes move neither forward nor rate, and a day's expiry borrows its rate", () => {
  for (const seed of SEEDS) {
    const { market } = screen(quoted(chain(MATURITIES, forward, rate, 25), seed, 0.1), {
      spot: 100,
    });
    for (const T of MATURITIES) {
      expect(Math.abs(forwardPrice(market, T) - forward(T))).toBeLessThan(0.02 + 0.04 * T);
      expect(Math.abs(interestTo(market, T) / T - rate(T))).toBeLessThan(0.01);
    }
  }
});

test("where no expiry can tell a discount from noise, r is 0 and a note says so", () => {
  const { market, notes } = screen(
    quoted(
      chain([2 / 365], () => 101, rate),
      1,
    ),
    { spot: 100 },
  );
  expect(discountFactor(market, 1)).toBe(1);
  expect(forwardPrice(market, 2 / 365)).toBeCloseTo(101, 1);
  expect(notes[0]).toContain("r is taken as 0");
});

test("noisy quotes that agree with q = 0 leave the market as it was given", () => {
  for (const seed of SEEDS) {
    const found = screen(quoted(NO_YIELD, seed, 0.05), { spot: 100, rate: 0.04 });
    expect(found).toMatchObject({ pillars: [], notes: [] });
  }
});

test("a given rate is kept, and only the forwards are added", () => {
  const { pillars, flat } = screen(EXACT, { spot: 100, rate: 0.045 });
  expect(pillars.map(({ quantity }) => quantity).join("")).toBe("FFFFF");
  expect(flat.rate).toBe(0.045);
  expect(pillars[3].value).toBeCloseTo(forward(1), 9);
});

test("a forward at the spot does not hide a discount", () => {
  const { market } = screen(
    chain([1], () => 100, rate),
    { spot: 100 },
  );
  expect(interestTo(market, 1)).toBeCloseTo(rate(1), 9);
});

test.each([
  { dividendYield: 0 },
  { forward: 100, spot: undefined },
  { pillars: [{ quantity: "dividend", maturity: 0.1, value: 5 } as const] },
])("a market with %j is questioned, and replaced only on request", (given) => {
  const stated = { spot: 100, rate: 0.045, ...given };
  const kept = screen(EXACT, stated);
  expect(kept.notes[0]).toContain("parity contradicts");
  expect(kept.pillars).toEqual(given.pillars ?? []);
  const replaced = screen(EXACT, stated, { forward: "parity" });
  expect(forwardPrice(replaced.market, 1)).toBeCloseTo(forward(1), 9);
});

test("an expiry without pairs takes its forward from the others, unless it is far beyond them", () => {
  const lone = [0.5, 3, 30].map((maturity) => ({ strike: 100, maturity, volatility: 0.2 }));
  const { quotes } = screen([...lone, ...EXACT], { spot: 100 });
  expect(quotes.slice(0, 3).map(({ reason }) => reason)).toEqual([
    undefined,
    undefined,
    "no forward",
  ]);
  expect(quotes[0].forward).toBeCloseTo(forward(0.5), 0);
});

test("parity cannot be had from calls alone", () => {
  const calls = EXACT.filter(({ type }) => type === "call");
  expect(() => screen(calls, { spot: 100 }, { forward: "parity" })).toThrow("a call and a put");
  expect(() => screen(calls, {})).toThrow("S0");
});
