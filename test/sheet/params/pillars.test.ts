import { black, column, expectNear, expectRefusal, one, records, run, transpose } from "../support";

const BASE = "S0=100; sigma=0.2";
const DATED = `${BASE}; valuation date=2026-01-01`;
const put = (params: unknown, T: unknown = 1) => one("PUT", "BS", params, 100, T);
/** r T is 0.01 at half a year and 0.1 at two, so 0.04 at one. */
const CURVE = `${BASE}; r@6M=2%; r@2=0.05`;

test.each([
  [CURVE, { r: 0.04 }],
  [`${BASE}; r=0.9; r@6M (%)=2; Zins@2Y (bp)=500`, { r: 0.04 }],
  [`${BASE}; discount@1Y=${Math.exp(-0.04)}`, { r: 0.04 }],
  [`${DATED}; r=0.04; q=0.5; F@2027-01-01=${100 * Math.exp(0.03)}`, { r: 0.04, q: 0.01 }],
  [`sigma=0.2; F@1Y=105; F@2Y=120`, { S0: 105 }],
  [`${DATED}; dividend@2026-02-10=2; dividend@2025-12-01=9; div@2027-02-10=2`, { S0: 98 }],
  [`${DATED}; Dividend ($)=2; Ex-date=2026-02-10`, { S0: 98 }],
  [`${BASE}; Discount factor=${Math.exp(-0.02)}; T=6M`, { r: 0.04 }],
  [`${BASE}; dividend yield@1Y=0.01`, { q: 0.01 }],
])("%s is the flat market %j at one year", (params, flat) => {
  expectNear(put(params), black(flat).put);
});

test("each set of a table has its own pillars, in rows or in columns", () => {
  const table = [
    ["name", "S0", "sigma", "r@6M", "r@2Y", "dividend@3M"],
    ["a", 100, 0.2, 0.02, 0.05, "-"],
    ["b", 100, 0.2, 0.001, 0.001, 2],
  ];
  const S0 = 100 - 2 * Math.exp(-0.00025);
  for (const grid of [table, transpose(table)]) {
    const [first, second] = run("PUT", "BS", grid, 100, 1).flat();
    expectNear(first, black({ r: 0.04 }).put);
    expectNear(second, black({ S0, r: 0.001 }).put);
  }
  expectNear(records(run("CHECK", "BS", table, 100, 1))[0].put, black({ r: 0.04 }).put);
});

test("EXPLAIN shows the pillars, and they read back", () => {
  const rows = run("EXPLAIN", "BS", `${CURVE}; dividend@1.125=2`, 100, 2);
  const inputs = rows.filter(([label]) => /^(S0|sigma|.*@.*)$/.test(label));
  expect(inputs.map(([label]) => label)).toEqual([
    "S0",
    "sigma",
    "r@0.5",
    "r@2",
    "dividend@1.1250",
  ]);
  expect(put(inputs, 2)).toBe(rows[0][1]);
});

test("WHATIF holds q fixed as the spot or the rate moves, where forwards gave it", () => {
  const params = `${BASE}; r=0.04; F@1Y=${100 * Math.exp(0.03)}`;
  const grid = run("WHATIF", "put", "BS", params, 100, 1, "S0", column(90, 110), "r", [[0.06]]);
  expectNear(grid[0][0], black({ S0: 90, r: 0.06, q: 0.01 }).put);
  expectNear(grid[1][0], black({ S0: 110, r: 0.06, q: 0.01 }).put);
  expectNear(one("WHATIF", "put", "BS", CURVE, 100, 1, "q", 0.02), black({ r: 0.04, q: 0.02 }).put);
});

test.each([
  [CURVE, "r"],
  [`${BASE}; q@1Y=0.01`, "q"],
  [`${BASE}; F@1Y=101`, "q"],
  [`${BASE}; dividend@6M=1`, "F"],
  ["sigma=0.2; F@1Y=101", "S0"],
])("WHATIF refuses %s with one value of %s", (params, name) => {
  expectRefusal(one("WHATIF", "put", "BS", params, 100, 1, name, 0.02), name, "pillars");
});

test.each([
  [`${BASE}; r@2026-06-01=0.03`, "valuation date"],
  [`${DATED}; r@2025-06-01=0.03`, "before the valuation date"],
  [`${BASE}; r@6M=3`, "percentage"],
  [`${BASE}; r@6M=0.03; r@0.5=0.04`, "Keep one"],
  [`${BASE}; F@1Y=101; dividend@6M=1`, "dividends"],
  [`${BASE}; r=0; q=0; r@soon=0.03`, "twice"],
  [`${BASE}; r=0; q=0; rtae@6M=0.03`, "rtae@6M"],
])("%s is refused", (params, word) => {
  expectRefusal(put(params), word);
});
