import {
  black,
  BLANKS,
  ERROR_CELL,
  expectNear,
  expectRefusal,
  filled,
  HESTON,
  one,
  run,
  transpose,
} from "../support";

const _ = null;
const MARKET = "S0=100; r=3%; valuation date=2025-06-20";
const STRIKES = [90, 100, 110];
/** 73 and 365 days after the valuation date. */
const EXPIRIES = [
  { T: 0.2, date: 45901, tenor: "73D" },
  { T: 1, date: 46193, tenor: "1Y" },
];
const OPTIONS = EXPIRIES.flatMap((expiry) =>
  STRIKES.map((K) => ({ ...expiry, K, ...black({ r: 0.03, sigma: 0.25, K, T: expiry.T }) })),
);
type Option = (typeof OPTIONS)[number];

const list = (header: unknown[], row: (option: Option) => unknown[]) => [
  header,
  ...OPTIONS.map(row),
];
const grid = (corner: unknown, top: unknown[], vol: unknown = 0.25) => [
  [corner, ...top],
  ...STRIKES.map((K) => [K, vol, vol]),
];
const fit = (...given: unknown[]) => {
  const rows = run("CALIBRATE", ...given);
  expect(rows[0][0]).toEqual(expect.any(String));
  return Object.fromEntries(rows);
};
const VOLS = list(["K", "T", "vol"], ({ K, T }) => [K, T, 0.25]);

const FORMS: Record<string, unknown[][]> = {
  "a list of vols": VOLS,
  "a list under its market": [
    ["Spot", 100],
    ["Rate", 0.03],
    ["Valuation date", 45828],
    ["q", 0],
    ...list(["Strike", "Expiry", "IV"], ({ K, date }) => [K, date, 0.25]),
  ],
  "types in words before the strikes": list(["Type", "K", "T", "Price"], ({ K, T, put, call }) =>
    K < 100 ? ["Put", K, T, put] : ["Call", K, T, call],
  ),
  "a list in columns": transpose(VOLS),
  "a titled list with gaps and a note": [
    ["Quotes at the close"],
    [_],
    ...VOLS.slice(0, 3),
    [_],
    ...VOLS.slice(3),
    ["Source: desk"],
  ],
  "words, dates and percent": list(
    ["Ticker", "Expiry", "Strike", "Implied vol (%)", "Volume"],
    ({ K, date }) => ["IDX", date, K, 25, 10],
  ),
  "days and decimal commas": list(["days", "strike", "IV"], ({ K, T }) => [
    String(T * 365),
    `${K},0`,
    "0,25",
  ]),
  "typed prices": list(["type", "K", "T", "price"], ({ K, tenor, put, call }) =>
    K < 100 ? ["P", K, tenor, put] : ["C", K, tenor, call],
  ),
  "bids and asks": list(["K", "T", "Call/Put", "Bid", "Ask"], ({ K, T, call }) => [
    K,
    T,
    "Call",
    call - 0.05,
    call + 0.05,
  ]),
  "bid and ask vols": list(["K", "T", "Bid IV", "Ask IV"], ({ K, T }) => [K, T, 0.24, 0.26]),
  "a column headed put": list(["K", "T", "Put"], ({ K, T, put }) => [K, T, put]),
  "prices that can only be calls": list(["K", "T", "price"], ({ K, T, call }) => [K, T, call]),
  "prices that can only be puts": list(["K", "T", "price"], ({ K, T, put }) => [K, T, put]),
  "prices that can only be out of the money": list(["K", "T", "price"], ({ K, T, put, call }) => [
    K,
    T,
    K <= 100 ? put : call,
  ]),
  "an empty column of weights": list(["K", "T", "vol", "weight"], ({ K, T }) => [K, T, 0.25, _]),
  "a grid": grid(_, [0.2, 1]),
  "strikes in percent": list(["K (%)", "T", "vol"], ({ K, T }) => [K, T, 0.25]),
  "a grid by moneyness": grid("Moneyness", [0.2, 1]),
  "a grid with a row of forwards": [...grid(_, [0.2, 1]), ["Forward", 101, 103]],
  "a grid with strikes across": transpose(grid(_, ["73D", "1Y"])),
  "a grid of dates under a title": [
    ["Implied vols (%)"],
    [_],
    ...grid("Strike", [45901, 46193], 25),
  ],
  "a grid with a named corner": grid("K \\ T (days)", [73, 365]),
  "a grid with axis titles": [
    [_, _, "Maturity"],
    ...grid(_, [0.2, 1]).map((row, at) => [at === 1 ? "Strike" : _, ...row]),
  ],
  "a grid under its market": [
    ["Spot", 100],
    ["Rate", "3%"],
    ["q", 0],
    ["As of", 45828],
    ["Dividend yield", 0],
    [_],
    ...grid(_, [0.2, 1]),
  ],
};

describe.each(BLANKS)("with empty cells as %p", (blank) => {
  test.each(Object.keys(FORMS))("%s gives the vol that made it", (name) => {
    const found = fit("BS", filled(FORMS[name], blank), MARKET);
    expectNear(found.sigma, 0.25, 1e-7);
    expect(found).toMatchObject({ quotes: 6, leftOut: 0, status: "converged" });
  });

  test("unusable quotes are left out and counted", () => {
    const quotes = [
      ...FORMS["bids and asks"],
      [100, 45000, "C", 1, 2],
      [100, 1, "C", _, 2],
      [50, 1, "C", 1, 2],
      [100, 1, "C", ERROR_CELL, "n/a"],
    ];
    const found = fit("BS", filled(quotes, blank), MARKET);
    expectNear(found.sigma, 0.25, 1e-7);
    expect(found).toMatchObject({ quotes: 6, leftOut: 4 });
    expect(found.notes).toContain("1 expired, 1 no bid, 1 outside arbitrage bounds, 1 no value");
  });

  test("a hole in a grid is no quote", () => {
    expect(fit("BS", filled([...grid(_, [0.2, 1]), [120, _, 0.25]], blank), MARKET)).toMatchObject({
      quotes: 7,
      leftOut: 0,
    });
  });

  test("a start that is left empty is no start", () => {
    expectNear(
      fit(
        "BS",
        VOLS,
        filled(
          [
            ["S0", 100],
            ["sigma", _],
          ],
          blank,
        ),
      ).sigma,
      0.25,
      1e-7,
    );
  });
});

test("a chain gives a call and a put for each row", () => {
  const chain = list(
    ["Call bid", "Call ask", "Strike", "Expiry", "Put bid", "Put ask"],
    ({ K, T, put, call }) => [call - 0.1, call + 0.1, K, T, put - 0.1, put + 0.1],
  );
  const found = fit("BS", chain, MARKET, "objective=price");
  expectNear(found.sigma, 0.25, 1e-7);
  expect(found.quotes).toBe(12);
});

test("weights weigh squared errors", () => {
  const found = fit(
    "BS",
    [
      ["K", "T", "vol", "weight"],
      [100, 1, 0.2, 3],
      [100, 2, 0.3, 1],
    ],
    "S0=100",
  );
  expectNear(found.sigma, 0.225, 1e-7);
  expectNear(found.maxError, 0.075, 1e-7);
});

test("the result lists market, parameters and statistics, and is valid params", () => {
  const result = run("CALIBRATE", "BS", [...VOLS, [100, 0, 0.25]], MARKET);
  expect(result.map(([label]) => label).join()).toBe(
    "S0,r,q,valuation date,sigma,rmse,maxError,quotes,iterations,status,leftOut,notes",
  );
  expectNear(one("PUT", "BS", result, 90, 46193), OPTIONS[3].put, 1e-6);
  expectNear(fit("BS", VOLS, result).sigma, 0.25, 1e-7);
});

test("quotes may bring their own market, and the result says where it varies", () => {
  const flat = list(["spot", "r", "K", "T", "put"], ({ K, T, put }) => [100, 0.03, K, T, put]);
  expect(fit("BS", flat, _)).toMatchObject({ S0: 100, r: 0.03, notes: "" });
  const forwards = list(["F", "K", "T", "put"], ({ K, T, put }) => [
    100 * Math.exp(0.03 * T),
    K,
    T,
    put,
  ]);
  const found = fit("BS", forwards, "S0=95; r=3%");
  expectNear(found.sigma, 0.25, 1e-7);
  expect(found).toMatchObject({ S0: 95, notes: expect.stringContaining("forwards of their own") });
});

test("fix holds parameters by any of their names", () => {
  const strikes = [3600, 4000, 4400, 4800];
  const vols = run("SMILE", "Heston", HESTON, transpose([strikes]), [[0.5, 1]]);
  const quotes = [[_, 0.5, 1], ...vols.map((row, at) => [strikes[at], ...row])];
  const start = HESTON.map(([label, value]) => [label, label === "kappa" ? 3 : value]);
  for (const options of ["fix=mean reversion, ρ", "fix=kappa rho"]) {
    expect(fit("Heston", quotes, start, options)).toMatchObject({ kappa: 3, rho: -0.65 });
  }
});

test("a grid whose edges look alike needs its corner", () => {
  const quotes = (corner: unknown) => [
    [corner, 0.5, 1],
    [1, 0.1, 0.1],
    [1.2, 0.1, 0.1],
  ];
  expectRefusal(one("CALIBRATE", "BS", quotes(_), "S0=1.1"), "K\\T");
  expect(fit("BS", quotes("K\\T"), "S0=1.1").quotes).toBe(4);
});

test.each([
  [list(["K", "T", "vol"], ({ K, T }) => [K, T, 25]), MARKET, _, "row 2: vol is 25"],
  [list(["Strke", "T", "vol"], ({ K, T }) => [K, T, 0.25]), MARKET, _, '"Strke" meant as strike'],
  [list(["K", "T", "volatilty"], ({ K, T }) => [K, T, 0.25]), MARKET, _, "volatility"],
  [
    list(["K", "T", "vol", "rtae"], ({ K, T }) => [K, T, 0.25, 0.03]),
    MARKET,
    _,
    "Did you mean rate?",
  ],
  [list(["K", "T", "vol", "curve"], ({ K, T }) => [K, T, 0.25, 0.03]), "S0=100", _, "curve=r"],
  [list(["K", "T", "vol", "r"], ({ K, T }) => [K, T, 0.25, 0]), MARKET, _, "r column"],
  [list(["K", "T", "price"], ({ K, T }) => [K, T, 12]).slice(0, 2), MARKET, _, "type"],
  [list(["K", "T", "vol"], ({ K, date }) => [K, date, 0.25]), "S0=100", _, "valuation date"],
  [[...VOLS, [_, 1, 0.25]], MARKET, _, "row 8: K is empty"],
  [
    grid(_, [0.2, 1])
      .slice(1)
      .map((row) => row.slice(1)),
    MARKET,
    _,
    "quotes",
  ],
  [VOLS.slice(1), MARKET, _, "no known header"],
  [grid(_, ["3M", "1Y"]), "S0=4000", _, "moneyness"],
  [VOLS.slice(0, 1), MARKET, _, "header but no numbers"],
  [VOLS.map((row, at) => [...row, ["r", 0.03][at] ?? _]), "S0=100", _, "first row only"],
  [VOLS, "r=3%", _, "S0"],
  [VOLS, "S0=100; rtae=3%", _, "rtae"],
  [VOLS, MARKET, "fix=sigma", "no value"],
  [VOLS, MARKET, "fix=sigam", "Did you mean sigma?"],
  [[VOLS[0], ...Array(50_001).fill(VOLS[1])], MARKET, _, "50,000"],
  [
    [[_, ...Array(230).fill(1)], ...Array(230).fill([100, ...Array(230).fill(0.2)])],
    MARKET,
    _,
    "50,000",
  ],
])("refusal %# names its cause", (quotes, params, options, words) => {
  expectRefusal(one("CALIBRATE", "BS", quotes, params, options), words);
});
