import {
  _,
  calibrated,
  expectSurface,
  EXPIRIES,
  grid,
  long,
  MARKET,
  NEAR,
  ROWS,
  seen,
  SPOT,
  TODAY,
  UNDATED,
  wide,
} from "../quotes/surface";
import { black, expectNear, expectRefusal, filled, one, records, run } from "../support";

const VOLS = wide("K,T,vol", ({ K, T, vol }) => [K, T, vol]);
const CHAIN = long("Strike,Expiry,Type,Bid,Ask", ({ K, serial, type, bid, ask }) => [
  K,
  serial,
  type,
  bid,
  ask,
]);
const HOUR = 1 / (24 * 365);

test("it lists the quotes, and adds the model's columns only for a whole model", () => {
  const header = "K,T,type,price,vol,F,r,used,reason";
  expect(run("QUOTES", _, VOLS, MARKET)[0].join()).toBe(header);
  expect(run("QUOTES", "Heston", VOLS, `${MARKET}; v0=0.04`)[0].join()).toBe(header);
  const rows = run("QUOTES", "BS", VOLS, `${MARKET}; sigma=0.3`);
  expect(rows[0].join()).toBe(`${header},modelPrice,modelVol,error`);
  records(rows).forEach(({ type, price, modelPrice, modelVol, error }, at) => {
    const { K, T, vol } = ROWS[at];
    expectNear(price, ROWS[at][type as "put"].price, 1e-9);
    expectNear(
      modelPrice,
      black({ S0: SPOT, r: 0.03, q: 0.01, sigma: 0.3, K, T })[type as "put"],
      1e-7,
    );
    expectNear(modelVol, 0.3, 1e-7);
    expectNear(error, 0.3 - vol, 1e-7);
  });
});

test("under a fit's result, its errors are the fit's", () => {
  const result = run("CALIBRATE", "BS", CHAIN, "valuation date=2026-03-02");
  const errors = records(run("QUOTES", "BS", CHAIN, result)).flatMap(({ used, error }) =>
    used ? error : [],
  );
  const { rmse, quotes } = Object.fromEntries(result);
  expect(errors).toHaveLength(quotes);
  expectNear(Math.hypot(...errors) / Math.sqrt(quotes), rmse, 1e-7);
});

test("a fit to forwards of their own reprices its quotes", () => {
  const forwardAt = (T: number) => (T < 0.2 ? 490 : 530);
  const put = (K: number, T: number) => black({ S0: forwardAt(T), r: 0.03, q: 0.03, K, T }).put;
  const quotes = wide("K,Expiry,F,put", ({ K, T, serial }) => [K, serial, forwardAt(T), put(K, T)]);
  const result = run("CALIBRATE", "BS", quotes, MARKET);
  for (const { K, T, serial } of ROWS)
    expectNear(one("PUT", "BS", result, K, serial), put(K, T), 1e-5);
});

test("a dated dividend in params counts from the date of the quotes", () => {
  const quotes = wide("Quote date,K,Expiry,vol", ({ K, serial, vol }) => [TODAY, K, serial, vol]);
  const forwards = seen(quotes, "S0=500; dividend@2026-05-01=5").map(({ F }) => F);
  expect(new Set(forwards)).toEqual(new Set([500, 495]));
});

test("select, forward, weights and exercise reach the fit", () => {
  expect(seen(CHAIN, MARKET, "select=otm").filter(({ used }) => used)).toHaveLength(10);
  expectSurface(
    seen(CHAIN, "S0=500; r=0.03; q=0.08; valuation date=2026-03-02", "forward=parity; select=all"),
    20,
  );
  expect(calibrated("BS", CHAIN, MARKET, "weights=spread").sigma).not.toBeCloseTo(
    calibrated("BS", CHAIN, MARKET).sigma,
    4,
  );
  // The right to exercise early accounts for some of a put's price, so less vol does.
  const puts = wide("K,T,put", ({ K, T, put }) => [K, T, put.price], NEAR.slice(2, 3));
  expect(seen(puts, MARKET, "exercise=american")[0].vol).toBeLessThan(NEAR[2].vol - 5e-4);
});

test("prices that are marked American are taken as such, with a note", () => {
  const puts = wide(
    "K,T,put,Exercise",
    ({ K, T, put }) => [K, T, put.price, "American"],
    NEAR.slice(2, 3),
  );
  expect(seen(puts)).toEqual(seen(puts, MARKET, "exercise=american"));
  expect(calibrated("BS", puts, MARKET).notes).toContain("American");
  expectSurface(seen(puts, MARKET, "exercise=european"), 1);
});

test("a result carries the T that params gave its quotes", () => {
  const smile = wide("K,vol", ({ K, vol }) => [K, vol], NEAR);
  expectSurface(seen(smile, run("CALIBRATE", "BS", smile, `${MARKET}; T=46D`)), 5);
});

describe("times of day", () => {
  const stamped = (stamp: string, root: string) => [
    [`Date: March 2, 2026 at ${stamp} EST`],
    ...long("Symbol,Bid,Ask", ({ occ, bid, ask }) => [occ.replace("DMO", root), bid, ask], NEAR),
  ];

  test.each([
    ["6:01 PM", "SPXW", 0],
    ["6:01 PM", "SPX", -6.5],
    ["11:00 AM", "SPXW", 5],
    ["11:00 AM", "SPX", -1.5],
  ])("from %s, %s expires %s hours off a whole number of days", (stamp, root, hours) => {
    expectNear(seen(stamped(stamp, root), UNDATED)[0].T, NEAR[0].T + hours * HOUR, 1e-9);
  });

  test("the result's valuation date gives an expiry date the maturity that was fitted", () => {
    const result = calibrated("BS", stamped("11:00 AM", "SPXW"), UNDATED);
    expectNear((EXPIRIES[0].serial - result["valuation date"]) / 365, NEAR[0].T + 5 * HOUR, 1e-9);
  });

  test("a pair overrules a title", () => {
    expectRefusal(
      one("QUOTES", _, stamped("6:01 PM", "SPX"), UNDATED, "Date=ignore"),
      "valuation date",
    );
  });

  test("the two roots of one index are one ticker", () => {
    const both = [...stamped("6:01 PM", "SPX"), ...stamped("6:01 PM", "SPXW")];
    expect(new Set(seen(both, UNDATED).map(({ T }) => T)).size).toBe(2);
    expect(seen(both, UNDATED, "only=SPXW")).toHaveLength(10);
  });

  test("options on coin expire at 08:00", () => {
    const quotes = wide(
      "timestamp,instrument_name,mark_iv",
      ({ K }) => [1772485200000, `XBT-17APR26-${K}-C`, 45.5],
      NEAR,
    );
    expectNear(seen(quotes, UNDATED)[0].T, NEAR[0].T - 13 * HOUR, 1e-9);
  });
});

describe("quotes by delta", () => {
  const FX = "S0=1.1; r=0.04; q=0.02";
  const runs = [
    ["", "ATM", "25D RR", "25D BF"],
    ["6M", 10, -1, 0.5],
    ["1Y", 11, 0, 0.25],
  ];
  const smile = [
    [_, "25P", "ATM", "25C"],
    ["6M", 0.11, 0.1, 0.1],
    ["1Y", 0.1125, 0.11, 0.1125],
  ];
  const byStrike = (sheet: unknown[][], options: string) =>
    seen(sheet, FX, options).sort((a, b) => a.T - b.T || a.K - b.K);

  test.each(["spot", "forward", "spot premium", "forward premium"])(
    "delta=%s gives the strikes of those deltas",
    (delta) => {
      const quotes = byStrike(runs, `delta=${delta}`);
      expect(quotes.map(({ vol }) => +vol.toFixed(6))).toEqual(
        smile.slice(1).flatMap((row) => row.slice(1)),
      );
      quotes.forEach(({ K, T, vol }, at) => {
        const { put, call, putDelta } = black({ S0: 1.1, r: 0.04, q: 0.02, sigma: vol, K, T });
        const premium = delta.includes("premium") ? 1 / 1.1 : 0;
        const growth = delta.includes("forward") ? Math.exp(0.02 * T) : 1;
        const [ofPut, ofCall] = [
          putDelta - premium * put,
          putDelta + Math.exp(-0.02 * T) - premium * call,
        ];
        expectNear(growth * [ofPut, ofPut + ofCall, ofCall][at % 3], [-0.25, 0, 0.25][at % 3]);
      });
    },
  );

  test.each([
    ["puts and calls", smile],
    ["words", [["Tenor", "25 Delta Put", "ATM", "25 Delta Call"], ...smile.slice(1)]],
    [
      "tenors across",
      [
        [_, "6M", "1Y"],
        ["ATM", 10, 11],
        ["RR25", -1, 0],
        ["FLY25", 0.5, 0.25],
      ],
    ],
    [
      "bids and asks",
      [
        [_, "ATM", _, "25D RR", _, "25D BF"],
        [_, "Bid", "Ask", "Bid", "Ask", "Bid", "Ask"],
        ["6M", 9.5, 10.5, -1.5, -0.5, 0.25, 0.75],
        ["1Y", 10, 12, -1, 1, 0.2, 0.3],
      ],
    ],
    [
      "a list",
      [
        ["Tenor", "Delta", "Vol"],
        ...smile
          .slice(1)
          .flatMap(([T, ...vols]) => vols.map((vol, at) => [T, [-25, "ATM", 25][at], vol])),
      ],
    ],
  ])("%s give the same quotes", (_name, sheet) => {
    const expected = byStrike(runs, "delta=spot");
    const quotes = byStrike(filled(sheet, ""), "delta=spot");
    expect(quotes).toHaveLength(6);
    quotes.forEach(({ K, vol }, at) =>
      expectNear(Math.abs(K - expected[at].K) + Math.abs(vol - expected[at].vol), 0, 1e-9),
    );
  });

  test("a risk reversal without its butterfly is left out", () => {
    const quotes = seen([...runs, ["2Y", 12, -1, ""]], FX, "delta=spot").slice(6);
    expect(quotes.map(({ reason }) => reason)).toEqual(["", "no ATM, RR or BF to go with it"]);
  });
});

describe("an empty cell that arrives as 0", () => {
  const rates = (blank: unknown) =>
    wide("K,T,vol,r", ({ K, T, vol, days }) => [K, T, vol, days > 50 ? blank : 0.02]);

  test("for a whole expiry is warned of, unless empty cells arrive otherwise", () => {
    expect(calibrated("BS", rates(0), "S0=500").notes).toContain("r is 0 among other values");
    expect(calibrated("BS", [[_, _, _, _], ...rates(0)], "S0=500").notes).not.toContain("is 0");
    expect(calibrated("BS", rates(0), "S0=500", "r=r (empty is 0)").notes).not.toContain("is 0");
  });

  test("is no excuse for a rate of 0 where the cell is known to be empty", () => {
    expectRefusal(one("CALIBRATE", "BS", rates(_), "S0=500"), "r column", "row 7");
  });
});

describe("READ", () => {
  const read = (sheet: unknown[][]) =>
    records(run("READ", _, filled(sheet, ""))).map(({ text, readAs }) => `${text}: ${readAs}`);

  test("explains a chain", () => {
    const chain = [
      ["DEMO", "Last: 500"],
      ...wide("Expiry,Call bid,Call ask,Last,Volume,Strike", ({ tenor, K, call }) => [
        tenor,
        call.bid,
        call.ask,
        call.last,
        3,
        K,
      ]),
    ];
    expect(read(chain)).toEqual([
      "DEMO: ticker",
      "Last: S0",
      "Expiry: T",
      "Call bid: call bid",
      "Call ask: call ask",
      "Last: ",
      "Volume: ",
      "Strike: K",
    ]);
  });

  test("explains a grid, a curve and a schedule", () => {
    expect(read([["Implied vols"], ...grid("Strike")])).toEqual([
      "Implied vols: vol",
      "Strike: K",
      "46D: T",
    ]);
    expect(
      read([
        ["Tenor", "Zero rate (%)"],
        ["6M", 2],
        ["1Y", 3],
      ]),
    ).toEqual(["Tenor: T", "Zero rate (%): r"]);
    expect(
      read([
        ["Ex-date", "Pay date", "Amount"],
        [TODAY, TODAY + 9, 1],
        [TODAY + 90, TODAY + 99, 1],
      ]),
    ).toEqual(["Ex-date: T", "Pay date: ", "Amount: dividend"]);
  });

  test("answers where a fit is refused, with the refusal beside its label", () => {
    const rows = records(
      run(
        "READ",
        _,
        wide("Strike,Expiry,IV", ({ K, days, vol }) => [K, days, vol]),
      ),
    );
    expect(rows[1]).toMatchObject({
      text: "Expiry",
      note: expect.stringContaining("Expiry=T (days)"),
    });
  });
});

test("50,000 quotes are accepted", () => {
  const quotes = [
    ["K", "T", "vol"],
    ...Array.from({ length: 50_000 }, (_cell, at) => [400 + at / 250, 1, 0.2]),
  ];
  expect(run("QUOTES", _, quotes, UNDATED)).toHaveLength(50_001);
});
