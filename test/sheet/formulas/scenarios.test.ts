import { expansionCache } from "../../../src/core/series/expansion";
import {
  black,
  column,
  expectNear,
  expectRefusal,
  filled,
  HESTON,
  one,
  records,
  run,
} from "../support";

const MARKET = { S0: 100, r: 0.03, q: 0.01, sigma: 0.2 };
const BS = Object.entries(MARKET);
const HEAD = ["type", "K", "T", "quantity"];
const BOOK = [
  HEAD,
  ["call", 100, 0.5, 10],
  ["put", 95, "30D", -5],
  ["digitalcall", 105, 1, 20],
  ["stock", "", "", -3],
];

/** BOOK's value by closed forms, so many days on. */
function worth(market: typeof MARKET, days = 0) {
  const put =
    days >= 30
      ? Math.max(95 - market.S0, 0)
      : black({ ...market, K: 95, T: (30 - days) / 365 }).put;
  const { call } = black({ ...market, K: 100, T: 0.5 - days / 365 });
  const { digitalcall } = black({ ...market, K: 105, T: 1 - days / 365 });
  return 10 * call - 5 * put + 20 * digitalcall - 3 * market.S0;
}
const profit = (change: Partial<typeof MARKET>, days = 0) =>
  worth({ ...MARKET, ...change }, days) - worth(MARKET);

function expectGrid(actual: any[][], expected: number[][], tolerance = 1e-6) {
  expect(actual.map((row) => row.length)).toEqual(expected.map((row) => row.length));
  expected.forEach((row, down) =>
    row.forEach((value, across) => expectNear(actual[down][across], value, tolerance)),
  );
}

test("shifts1 run down and shifts2 across, whichever way they lie", () => {
  const [spots, vols] = [
    [-0.1, 0, 0.25],
    [0, 0.05],
  ];
  const grid = run("SCENARIOS", "BS", BS, BOOK, "spot", [spots], "vol", column(...vols));
  expectGrid(
    grid,
    spots.map((spot) => vols.map((vol) => profit({ S0: 100 * (1 + spot), sigma: 0.2 + vol }))),
  );
  expect(grid[1][0]).toBe(0);
});

test("a position that expires meanwhile is worth its payoff at the shifted spot", () => {
  const days = [7, 30, 45];
  const grid = run("SCENARIOS", "BS", BS, BOOK, "days", [days], "spot", [[-0.1, 0.1]]);
  expectGrid(
    grid,
    days.map((passed) => [90, 110].map((S0) => profit({ S0 }, passed))),
  );
});

test.each([
  ["r", 0.01, { r: 0.04 }],
  ["q", -0.01, { q: 0 }],
  ["sigma", 0.1, { sigma: 0.3 }],
  ["Rate (bp)", 25, { r: 0.0325 }],
  ["Spot shock (%)", -10, { S0: 90 }],
  ["Spot (%)", -0.1, { S0: 90 }],
  ["spot", "-10%", { S0: 90 }],
  ["vol (pts)", 5, { sigma: 0.25 }],
])("%s shifted by %p", (name, shift, change) => {
  expectNear(one("SCENARIOS", "BS", BS, BOOK, name, shift), profit(change), 1e-6);
});

test("a row of names heads a table of scenarios", () => {
  const table = [
    [-0.1, 0.05, "1W"],
    [0.1, null, 1],
  ];
  expectGrid(run("SCENARIOS", "BS", BS, BOOK, [["spot", "vol", "days"]], table), [
    [profit({ S0: 90, sigma: 0.25 }, 7)],
    [profit({ S0: 110 }, 1)],
  ]);
});

test("in Heston vol is added to the root of v0, and a parameter to itself", () => {
  const put = (change: object) =>
    one("PUT", "Heston", Object.entries({ ...Object.fromEntries(HESTON), ...change }), 4200, 0.5);
  const shifted = one(
    "SCENARIOS",
    "Heston",
    HESTON,
    [HEAD, ["put", 4200, 0.5, 2]],
    "vol",
    0.05,
    "rho",
    0.15,
  );
  expectNear(shifted, 2 * (put({ v0: 0.0625, rho: -0.5 }) - put({})), 1e-5);
});

describe("on curves and dividends", () => {
  const CURVED = "S0=100; sigma=0.2; r@3M=0.02; r@1Y=0.04; dividend@0.1=2; dividend@0.4=1.5";
  const call = [HEAD, ["call", 100, 0.75, 1]];

  test("a moment's profit is theta's", () => {
    const params = "S0=100; sigma=0.2; r@3M=0.02; r@1Y=0.04; q@6M=0.01; q@2Y=0.03";
    const { theta } = records(run("BOOK", "BS", params, call))[0];
    const moment = one("SCENARIOS", "BS", params, call, "days", 0.01, null, null, 1e-10);
    expectNear(moment * 36500, theta, 1e-3);
  });

  test("r shifts the whole curve, as rho does", () => {
    const { rho } = records(run("BOOK", "BS", CURVED, call))[0];
    const [[down], [up]] = run("SCENARIOS", "BS", CURVED, call, "r", [[-1e-4, 1e-4]]);
    expectNear((up - down) / 2e-4, rho, 1e-3);
  });

  test("ex-dates draw nearer, and a share keeps what it is paid", () => {
    const market = { r: 0.03, sigma: 0.2, K: 100 };
    const params = "S0=100; r=0.03; sigma=0.2; dividend@0.1=2; dividend@0.4=1.5";
    const before = black({
      ...market,
      S0: 100 - 2 * Math.exp(-0.003) - 1.5 * Math.exp(-0.012),
      T: 0.75,
    });
    const after = black({ ...market, S0: 98 - 1.5 * Math.exp(-0.006), T: 0.55 });
    const shifted = (positions: unknown[][]) =>
      one("SCENARIOS", "BS", params, positions, "spot", -0.02, "days", 73);
    expectNear(shifted(call), after.call - before.call, 1e-7);
    expectNear(shifted([HEAD, ["stock", "", "", 10]]), 0, 1e-12);
  });
});

describe("early exercise and barriers", () => {
  const book = (...row: unknown[]) =>
    filled([[...HEAD, "dates", "lower", "upper", "rebate"], row], null);
  const at = (S0: number) => Object.entries({ ...MARKET, S0 });

  test("an American's and a Bermudan's dates draw nearer, and those that pass lapse", () => {
    const shifted = (positions: unknown[][]) =>
      one("SCENARIOS", "BS", BS, positions, "spot", -0.05, "days", 146);
    const american =
      one("AMERICAN", "put", "BS", at(95), 100, 0.6) - one("AMERICAN", "put", "BS", BS, 100, 1);
    expectNear(shifted(book("american put", 100, 1, 1)), american, 4e-3);
    const bermudan =
      one("BERMUDAN", "put", "BS", at(95), 100, 0.6, [[0.1, 0.35]]) -
      one("BERMUDAN", "put", "BS", BS, 100, 1, 4);
    expectNear(shifted(book("bermudan put", 100, 1, 1, 4)), bermudan, 4e-6);
  });

  test("a shifted spot beyond a level is a hit, also of an option that expires meanwhile", () => {
    const today = one("BARRIER", "out call", "BS", BS, 100, 0.2, null, 120, 4, 3);
    const grid = run(
      "SCENARIOS",
      "BS",
      BS,
      book("out call", 100, 0.2, 1, 4, null, 120, 3),
      "spot",
      [[0.1, 0.25]],
      "days",
      [[0, 100]],
    );
    const alive = one("BARRIER", "out call", "BS", at(110), 100, 0.2, null, 120, 4, 3);
    expectGrid(
      grid,
      [
        [alive - today, 10 - today],
        [3 - today, 3 - today],
      ],
      4e-6,
    );
  });

  test("a level that is hit today stays hit", () => {
    const shifted = (type: string) =>
      one("SCENARIOS", "BS", BS, book(type, 100, 1, 1, 4, 102), "spot", 0.1);
    expect(shifted("out put")).toBe(0);
    expect(shifted("one-touch")).toBe(0);
    expectNear(shifted("in put"), black({ ...MARKET, S0: 110 }).put - black(MARKET).put, 1e-7);
  });
});

test("the spots and strikes of a maturity share one series", () => {
  const strikes = Array.from({ length: 20 }, (_, at) => ["put", 70 + 3 * at, 0.5, 1]);
  const spots = Array.from({ length: 21 }, (_, at) => at / 50 - 0.2);
  const params = "S0=100; v0=0.04; kappa=2; theta=0.04; xi=0.5; rho=-0.6";
  expansionCache.clear();
  const remember = expansionCache.remember.bind(expansionCache);
  let built = 0;
  const spy = jest
    .spyOn(expansionCache, "remember")
    .mockImplementation((key, compute) => remember(key, () => (built++, compute())));
  run("SCENARIOS", "Heston", params, [HEAD, ...strikes], "spot", [spots], "vol", [
    [-0.05, 0, 0.05],
  ]);
  spy.mockRestore();
  // Today's, and one for each vol.
  expect(built).toBe(4);
});

test("a bad shift is an error in its own place, and an empty one stays empty", () => {
  const [[below], [empty], [slip], [good]] = run(
    "SCENARIOS",
    "BS",
    BS,
    BOOK,
    "vol",
    column(-0.3, null, 5, 0.1),
  );
  expectRefusal(below, "below 0");
  expect(empty).toBe("");
  expectRefusal(slip, "0.05");
  expectNear(good, profit({ sigma: 0.3 }), 1e-6);
});

test("percentages of the spot typed as numbers are refused, the small ones too", () => {
  for (const [cell] of run("SCENARIOS", "BS", BS, BOOK, "spot", [[-2, -1, 1, 2]]))
    expectRefusal(cell, "percentage");
});

test("ratios of the spot are not taken for shifts", () => {
  for (const [cell] of run("SCENARIOS", "BS", BS, BOOK, "spot", [[0.9, 1, 1.1]]))
    expectRefusal(cell, "relative");
});

test.each([
  [["weeks", 1], "calendar days"],
  [["spot (%)", [[-0.5, 1]]], "could mean"],
  [["S0", 90], "relative"],
  [["spot (pts)", 5], "relative"],
  [["days", -1], "0 or more"],
  [["trading days", 5], "trading days"],
  [["kappa", 1], "kappa"],
  [["spot", 0.1, "Spot", 0.2], "twice"],
  [["spot", null], "shifts1"],
  [["spot", 0.1, null, 0.2], "name2"],
])("%p is refused", (axes, word) => {
  expectRefusal(one("SCENARIOS", "BS", BS, BOOK, ...axes), word);
});

test("one bad position leaves no profit at all", () => {
  for (const bad of [
    ["swap", 1, 1, 1],
    ["put", -5, 1, 1],
  ]) {
    expectRefusal(one("SCENARIOS", "BS", BS, [...BOOK, bad], "spot", [[0, 0.1]]), "row 6");
  }
});

test("work past the limits is refused", () => {
  const shifts = (count: number) => [Array.from({ length: count }, (_, at) => at / 1e4)];
  const many = [HEAD, ...Array.from({ length: 200 }, (_, at) => ["put", 100, 1 + at / 100, 1])];
  expectRefusal(
    one("SCENARIOS", "BS", BS, many, "spot", shifts(500), "vol", shifts(51)),
    "5,000,000",
  );
  expectRefusal(one("SCENARIOS", "BS", BS, many, "r", shifts(50), "vol", shifts(51)), "100,000");
  expectRefusal(
    one("SCENARIOS", "BS", BS, BOOK, "spot", shifts(501), "vol", shifts(500)),
    "250,000",
  );
  const american = [HEAD, ["american put", 4200, 1, 1]];
  expectRefusal(
    one("SCENARIOS", "Heston", HESTON, american, "r", shifts(400), "vol", shifts(400)),
    "120 seconds",
  );
});
