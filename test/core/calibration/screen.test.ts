import type { Quote } from "../../../src/core/calibration/quote";
import { discountFactor, forwardPrice } from "../../../src/core/market/market";
import { black, chain, quoted, screen, smile } from "./support";

const MARKET = { spot: 100, rate: 0, dividendYield: 0 };
const VOLS = [0.1, 0.5, 1].flatMap((maturity) =>
  [80, 90, 100, 110, 120].map((strike) => ({
    strike,
    maturity,
    volatility: smile(Math.log(strike / 100), maturity),
  })),
);
const reasons = (...given: Parameters<typeof screen>) =>
  screen(...given).quotes.map(({ reason }) => reason);
const priced = (type: "put" | "call", strike: number, vol: number, half?: number): Quote => {
  const price = black(type, 100, 0, strike, 0.25, vol);
  const values = half ? { bid: price - half, ask: price + half } : { price };
  return { strike, maturity: 0.25, type, ...values };
};

test.each([
  [1e-5, "placeholder vol"],
  [0.01, "absurd vol"],
  [1, "absurd vol"],
  [25, "absurd vol"],
  [0, "no value"],
])("a vol of %p anywhere in a surface is left out, and nothing else is", (volatility, reason) => {
  for (const bad of VOLS) {
    const quotes = VOLS.map((quote) => (quote === bad ? { ...quote, volatility } : quote));
    expect(reasons(quotes, MARKET)).toEqual(
      VOLS.map((quote) => (quote === bad ? reason : undefined)),
    );
  }
});

test("neither a steep one-day smile nor a whole surface near 1000% is absurd", () => {
  const steep = [1.1, 0.62, 0.1, 0.45, 0.8].map((volatility, at) => ({
    strike: 80 + 10 * at,
    maturity: 1 / 365,
    volatility,
  }));
  const high = VOLS.map((quote) => ({ ...quote, volatility: 9.8 }));
  for (const quotes of [steep, high]) expect(reasons(quotes, MARKET).filter(Boolean)).toEqual([]);
});

test("a vendor's vol is left out with its market, and a reader's reason is kept", () => {
  const quote = { strike: 100, maturity: 1, type: "put", volatility: 0.2 } as const;
  const quotes = [
    { ...quote, bid: 0, ask: 0.05 },
    { ...quote, bid: 9, ask: 8 },
    { strike: NaN, maturity: NaN, rejected: "summary row" },
    quote,
  ];
  expect(reasons(quotes, MARKET)).toEqual(["no bid", "crossed", "summary row", undefined]);
});

describe("an in-the-money quote", () => {
  const quotes = [
    priced("call", 95, 0.2, 0.05),
    priced("call", 80, 0.25, 0.1),
    priced("call", 90, 0.24),
    priced("put", 90, 0.22),
    priced("put", 70, 0.4, 0.15),
  ];
  const OUT = "in the money";
  test.each([
    ["auto", [undefined, OUT, OUT, undefined, undefined]],
    ["otm", [OUT, OUT, OUT, undefined, undefined]],
    ["all", Array(5).fill(undefined)],
  ] as const)("is judged by its spread and its twin under select=%s", (select, expected) => {
    expect(reasons(quotes, MARKET, { select })).toEqual(expected);
  });

  test("with neither is judged by the noise of its neighbours", () => {
    const mids = [30, 35, 40, 45, 50, 55, 60, 65, 70, 95, 100, 105].map((strike, at) => {
      const { price = NaN, ...quote } = priced("call", strike, 0.2);
      return { ...quote, price: price + (strike < 90 ? (at % 2 ? -0.2 : 0.3) : 0) };
    });
    const used = screen(mids, MARKET).quotes.filter(({ reason }) => !reason);
    expect(used.map(({ strike }) => strike)).toEqual([95, 100, 105]);
  });
});

test("vols are taken before prices, unless those of calls and puts disagree", () => {
  const withVols = (gap: number) =>
    [95, 100, 105].flatMap((strike) => [
      { ...priced("call", strike, 0.2, 0.02), volatility: 0.3 },
      { ...priced("put", strike, 0.2, 0.02), volatility: 0.3 + gap },
    ]);
  expect(screen(withVols(0), MARKET).quotes[0].volatility).toBe(0.3);
  const { quotes, taken } = screen(withVols(0.04), MARKET);
  expect(taken).toBe("price");
  for (const { volatility } of quotes) expect(volatility).toBeCloseTo(0.2, 10);
});

test("last prices are used only where there are no others", () => {
  const last = { strike: 100, maturity: 0.25, type: "put", last: 3 } as const;
  expect(screen([last], MARKET).quotes[0].price).toBe(3);
  expect(reasons([last, priced("put", 90, 0.2, 0.01)], MARKET)).toEqual(["no value", undefined]);
});

test("weights=spread divides each error by its spread", () => {
  const quote = (half: number) => ({
    ...VOLS[0],
    bidVolatility: 0.3 - half,
    askVolatility: 0.3 + half,
  });
  const quotes = [quote(0.01), quote(0.02), { ...quote(0.02), weight: 3 }, VOLS[1]];
  const [tight, wide, weighted, none] = screen(quotes, MARKET, { weights: "spread" }).quotes;
  expect(tight.weight / wide.weight).toBeCloseTo(4, 10);
  expect(weighted.weight / wide.weight).toBeCloseTo(3, 10);
  expect(none.reason).toBe("no spread");
  expect(() => screen(VOLS, MARKET, { weights: "spread" })).toThrow("needs bids and asks");
});

test("the vols of a bid and an ask are those of their prices", () => {
  const [bid, ask] = [0.19, 0.22].map((vol) => black("put", 100, 0, 95, 1, vol));
  const [found] = screen([{ strike: 95, maturity: 1, type: "put", bid, ask }], MARKET).quotes;
  expect(found.bidVolatility).toBeCloseTo(0.19, 10);
  expect(found.askVolatility).toBeCloseTo(0.22, 10);
});

describe("the result's market gives every quote its forward and rate", () => {
  const DIVIDEND = { quantity: "dividend", maturity: 0.3, value: 2 } as const;
  const CURVE = [0.25, 2].map(
    (maturity) => ({ quantity: "r", maturity, value: maturity / 50 }) as const,
  );
  const OWN = {
    nothing: () => undefined,
    rates: (T: number) => ({ rate: 0.03 + T / 100 }),
    yields: (T: number) => ({ dividendYield: T / 50 }),
    forwards: (T: number) => ({ forward: 101 + 3 * T * T }),
    spots: (T: number) => ({ spot: 99 + T, rate: 0.02 }),
    "some forwards": (T: number) => (T < 1 ? { forward: 102 } : undefined),
  };
  describe.each([
    { spot: 100, rate: 0.01 },
    { forward: 103 },
    { spot: 100, dividendYield: 0.01, pillars: [DIVIDEND, ...CURVE] },
    { spot: 100, pillars: [{ quantity: "F", maturity: 0.7, value: 104 } as const, ...CURVE] },
  ])("from %j", (stated) => {
    test.each(Object.entries(OWN))("where quotes bring %s", (_, own) => {
      const { market, quotes } = screen(
        VOLS.map((quote) => ({ ...quote, own: own(quote.maturity) })),
        stated,
      );
      for (const { maturity, forward = NaN, rate = NaN } of quotes) {
        const given: any = own(maturity) ?? {};
        expect([forward, rate]).toEqual([
          expect.closeTo(given.forward ?? forward, 11),
          given.rate ?? rate,
        ]);
        expect(forwardPrice(market, maturity)).toBeCloseTo(forward, 10);
        expect(discountFactor(market, maturity)).toBeCloseTo(Math.exp(-rate * maturity), 12);
      }
    });
  });
});

test("maturities seconds apart are one expiry", () => {
  const stamped = quoted(
    chain(
      [0.5],
      () => 103,
      () => 0,
    ),
    1,
  ).map((quote, at) => ({
    ...quote,
    maturity: 0.5 + at * 3e-8,
  }));
  const { pillars } = screen(stamped, { spot: 100, rate: 0 });
  expect(pillars).toEqual([
    { quantity: "F", maturity: expect.closeTo(0.5, 5), value: expect.closeTo(103, 1) },
  ]);
});

test("a chain read again in its own result's market is read the same", () => {
  const vendor = quoted(
    chain(
      [0.25, 1],
      (T) => 100 + 2 * T,
      () => 0.04,
    ),
    1,
  ).map((quote) => ({ ...quote, volatility: 0.2 }));
  const first = screen(vendor, { spot: 100 });
  const again = screen(vendor, {
    spot: 100,
    rate: first.flat.rate,
    dividendYield: 0,
    pillars: first.pillars,
  });
  expect(again.quotes).toEqual(first.quotes);
});
