import { _, EXPIRIES, long, RATE, ROWS, SPOT, TODAY, wide } from "../quotes/surface";
import { black, BLANKS, expectNear, expectRefusal, filled, one, run, transpose } from "../support";

const PARAMS = "S0=100; valuation date=2026-03-02; sigma=0.2";
const ZEROS = [
  ["Tenor", "Rate"],
  ["6M", 0.02],
  ["18M", 0.06],
];
const market = (...given: unknown[]) => {
  const rows = run("MARKET", ...given);
  if (rows[0][0].error) throw new Error(rows[0][0].message);
  return rows;
};

/** Each has the zero rate 5% to one year. */
const CURVES: Record<string, unknown[][]> = {
  tenors: ZEROS,
  "a curve that runs across": transpose(ZEROS),
  "percentages under a title": [
    ["USD zero curve"],
    [_],
    ["T", "Zero rate (%)"],
    [0.5, 2],
    [1.5, 6],
    ["Source: desk"],
  ],
  "days and basis points": [
    ["Days", "r (bp)"],
    [73, 100],
    [365, 500],
  ],
  "dates and discount factors": [
    ["Date", "DF"],
    [TODAY, 1],
    [TODAY + 365, Math.exp(-0.05)],
  ],
  "tenors beside dates, and factors beside rates": [
    ["Tenor", "Maturity", "Rate (%)", "Discount factor"],
    ["1Y", TODAY + 365, 5.13, Math.exp(-0.05)],
    ["2Y", TODAY + 731, 5, 0.9],
  ],
  "annual compounding": [
    ["T", "Rate (annual compounding)"],
    [1, Math.expm1(0.05)],
    [2, 0.04],
  ],
  "simple rates": [
    ["T", "Rate (simple)"],
    [0.5, 0.01],
    [1, Math.expm1(0.05)],
  ],
  "one day of several": [
    ["Date", "Tenor", "Rate"],
    [TODAY, "1Y", 0.05],
    [TODAY - 1, "1Y", 0.04],
  ],
};

describe.each(BLANKS)("with empty cells as %p", (blank) => {
  test.each(Object.keys(CURVES))("%s gives params that price at the curve's rate", (name) => {
    const params = market(
      filled(CURVES[name], blank),
      PARAMS,
      name.includes("several") ? "only=2026-03-02" : _,
    );
    expectNear(one("PUT", "BS", params, 100, 1), black({ r: 0.05 }).put);
  });

  test("a schedule gives the dividends that are still to go ex", () => {
    const schedule = [
      [
        "Ex/EFF Date",
        "Type",
        "Cash Amount",
        "Declaration Date",
        "Record Date",
        "Payment Date",
        "Yield",
      ],
      [TODAY + 73, "Cash", "$2.00", _, TODAY + 74, TODAY + 90, 0.013],
      [TODAY - 20, "Cash", "$1.90", TODAY - 30, TODAY - 19, TODAY - 3, 0.012],
    ];
    const params = market(filled(schedule, blank), `${PARAMS}; r=0.05`);
    expect(params.slice(-2)).toEqual([
      ["sigma", 0.2],
      ["dividend@2026-05-14", 2],
    ]);
    expectNear(
      one("PUT", "BS", params, 100, 1),
      black({ S0: 100 - 2 * Math.exp(-0.01), r: 0.05 }).put,
    );
  });
});

test("an empty rate is no pillar, and a 0 that may be one is refused", () => {
  const curve = [
    ["T", "r", "q"],
    [1, 0.05, _],
    [2, 0.06, 0.02],
  ];
  expect(market(curve)).toEqual([
    ["r@1", 0.05],
    ["r@2", 0.06],
    ["q@2", 0.02],
  ]);
  expectRefusal(one("MARKET", filled(curve, 0)), "desktop Excel", "q=q (empty is 0)");
  expect(market(filled(curve, 0), _, "q=q (empty is 0)")).toContainEqual(["q@1", 0]);
});

test("dates stay dates where nothing gives the valuation date", () => {
  expect(
    market([
      ["Date", "Dividends"],
      ["2026-05-14", 0.01],
      ["2026-08-14", 0.01],
    ]),
  ).toEqual([
    ["dividend@2026-05-14", 0.01],
    ["dividend@2026-08-14", 0.01],
  ]);
});

test("one result takes the pillars of the next", () => {
  const params = market(
    [
      ["T", "Forward"],
      [1, 103],
      [2, 105],
    ],
    market(ZEROS, PARAMS),
  );
  expect(params.map(([label]) => label).join()).toBe("S0,valuation date,sigma,r@6M,r@18M,F@1,F@2");
  expectNear(one("PUT", "BS", params, 100, 1), black({ r: 0.05, q: 0.05 - Math.log(1.03) }).put);
});

test("a chain gives the forwards and rates of parity", () => {
  const chain = long("K,Expiry,Type,Bid,Ask", ({ K, serial, type, bid, ask }) => [
    K,
    serial,
    type,
    bid,
    ask,
  ]);
  const params = market(chain, "S0=500; valuation date=2026-03-02");
  for (const { K, serial, vol, put } of ROWS) {
    expectNear(one("IMPLIEDVOL", "put", put.price, params, K, serial), vol, 1e-6);
  }
});

test("a chain's own forwards need no parity", () => {
  const params = market(
    wide("K,T,vol,F", ({ K, T, vol, F }) => [K, T, vol, F]),
    `S0=${SPOT}; r=${RATE}`,
  );
  expect(params.slice(3)).toEqual(EXPIRIES.map(({ T, F }) => [`F@${T}`, F]));
});

test.each([
  [ZEROS.slice(1), "no known header"],
  [
    [
      ["Tenor", "Swap rate"],
      ["1Y", 0.04],
    ],
    "not zero rates",
  ],
  [
    [
      ["Tenor", "Par yield"],
      ["1Y", 0.04],
    ],
    "not zero rates",
  ],
  [
    [
      ["Tenor", "Forward rate"],
      ["1Y", 0.04],
    ],
    "forward interest rates",
  ],
  [
    [
      ["Tenor", "Dividend"],
      ["1Y", 0.04],
    ],
    "a yield or an amount",
  ],
  [
    [
      ["Tenor", "Rate"],
      ["1Y", 4.1],
    ],
    "Rate=r (%)",
  ],
  [
    [
      ["Tenor", "Rate", "Basis"],
      ["1Y", 0.04, 0.002],
    ],
    "Basis=ignore",
  ],
  [
    [
      ["Tenor", "Rate"],
      ["1Y", 0.04],
      ["12M", 0.05],
    ],
    "Keep one",
  ],
  [
    [
      ["Tenor", "Rate"],
      ["1Y", 0.04],
      [_, 0.05],
    ],
    "T is empty",
  ],
  [
    [
      ["Pay date", "Amount"],
      [TODAY + 9, 1],
    ],
    "ex-date",
  ],
  [
    [
      ["Ticker", "Ex-date", "Amount"],
      ["AAA", TODAY + 9, 1],
      ["BBB", TODAY + 9, 2],
    ],
    "only=AAA",
  ],
  [wide("K,T,vol", ({ K, T, vol }) => [K, T, vol]), "parity"],
])("refusal %# names its cause", (table, words) => {
  expectRefusal(one("MARKET", table, PARAMS), words);
});
