import { mentionsAmerican } from "../../../src/sheet/formulas/shared/pathCells";
import {
  black,
  BLANKS,
  column,
  expectNear,
  expectRefusal,
  one,
  records,
  run,
  start,
} from "../support";

const BS = "S0=100; r=5%; sigma=25%";
/** By QuantLib's fixed-point engine, at K = 90, 100 and 110. */
const AMERICANS = [3.95919159, 7.97448235, 13.74290084];
const DOWN_AND_OUT = 11.24467104;
const EUROPEAN = black({ r: 0.05, sigma: 0.25 });

const details = (name: string, ...given: unknown[]) =>
  Object.fromEntries(run(name, ...given, null, "show=details"));

test("strikes, types and maturities broadcast, and a bad cell is an error in its place", () => {
  const cells = run(
    "AMERICAN",
    [["put", "call", "straddle"]],
    "BS",
    BS,
    column(90, 100, "", -1),
    1,
  );
  expectNear(cells[0][0], AMERICANS[0], 1e-3);
  expectNear(cells[1][0], AMERICANS[1], 1e-3);
  expectNear(cells[1][1], EUROPEAN.call);
  expectRefusal(cells[1][2], "straddle");
  expect(cells[2][0]).toBe("");
  expectRefusal(cells[3][0], "K");
  const [[expired, year]] = run("BERMUDAN", "put", "BS", BS, 110, [[0, "1Y"]], "1Y");
  expectNear(expired, 10);
  expectNear(year, black({ r: 0.05, sigma: 0.25, K: 110 }).put);
});

test.each(BLANKS)("a level, a rebate or a touch's K may be left empty as %j", (blank) => {
  const cell = [[blank]];
  expectNear(
    one("BARRIER", "down-and-out call", "BS", BS, 100, 1, 85, cell, "daily", cell),
    DOWN_AND_OUT,
    1e-6,
  );
  expectNear(
    one("BARRIER", "no-touch", "BS", BS, cell, 1, cell, 100.01, 1),
    black({ r: 0.05, sigma: 0.25, K: 100.01 }).digitalput,
  );
});

test("a spot at or beyond a level counts as hit, and the details say so", () => {
  const types = [["out call", "in call", "one-touch", "no-touch"]];
  const [[out, knockedIn, touch, none]] = run("BARRIER", types, "BS", BS, 100, 1, 100, "", 12, 2);
  expect([out, touch, none]).toEqual([2, 1, 2]);
  expectNear(knockedIn, EUROPEAN.call);
  const found = details("BARRIER", "out put", "BS", BS, 100, 1, "", 95, 12, null);
  expect(found).toMatchObject({ price: 0, hit: "yes", notes: expect.stringContaining("hit") });
});

test("the details begin with the same labels, and end with the inputs as read", () => {
  const labels = ["price", "status", "errorBound", "european", "delta", "gamma", "terms"];
  const found = details("AMERICAN", "put", "BS", BS, 100, "1Y");
  expect(Object.keys(found).slice(0, 7)).toEqual(labels);
  expect(found).toMatchObject({ status: "estimated", type: "put", sigma: 0.25, T: 1, eps: 1e-3 });
  expectNear(found.european, EUROPEAN.put);
  expectNear(found.boundary, 74.89, 0.05);
  expect(details("BERMUDAN", "put", "BS", BS, 100, 1, "1M")).toMatchObject({
    status: "proved",
    dates: 12,
  });
  expectRefusal(
    one("AMERICAN", "put", "BS", BS, [[90, 100]], 1, null, "show=details"),
    "one option",
  );
});

test.each<[string, unknown[], string]>([
  ["AMERICAN", ["put", "Laplace", BS, 100, 1], "not a process"],
  ["AMERICAN", ["European put", "BS", BS, 100, 1], "PRICE"],
  ["AMERICAN", ["digital put", "BS", BS, 100, 1], "put or call"],
  ["AMERICAN", ["put", "BS", BS, 100, 1, 1e-20], "eps"],
  ["BERMUDAN", ["put", "BS", BS, 100, 1, "2025-09-19"], "valuation date"],
  ["BARRIER", ["call", "BS", BS, 100, 1, 80, "", 12], "out or in"],
  ["BARRIER", ["out call", "BS", BS, 100, 1, 80, "", "continuous"], "daily"],
  ["BARRIER", ["up-and-out call", "BS", BS, 100, 1, 80, "", 12], "upper"],
  ["BARRIER", ["down-and-out call", "BS", BS, 100, 1, 80, 120, 12], "empty upper"],
  ["BARRIER", ["out call", "BS", BS, 100, 1, "", "", 12], "both empty"],
  ["BARRIER", ["out call", "BS", BS, 100, 1, 120, 80, 12], "below upper"],
  ["BARRIER", ["out call", "BS", BS, 100, 1, "#N/A", 120, 12], "lower"],
  ["BARRIER", ["out call", "BS", BS, 100, 1, "80%", "", 12], "percentage"],
  ["BARRIER", ["out call", "BS", BS, 100, 1, 80, "", 12, -1], "rebate"],
  ["GREEKS", ["put", "BS", BS, 100, 1, null, "greeks=delta, vana"], "vanna"],
  ["IMPLIEDVOL", ["European put", 8, BS, 100, 1, "exercise=american"], "Keep one"],
])("%s%j is refused", (name, given, words) => expectRefusal(one(name, ...given), words));

test("a formula past the limit of work is refused before any induction", () => {
  const nig = "S0=100; alpha=15; beta=-5; delta=0.5";
  const levels = column(...Array.from({ length: 2000 }, (_, at) => 60 + at / 100));
  const job = start("BARRIER", ["out put", "NIG", nig, 100, 1, levels, "", "daily"]);
  let step = job.next();
  for (; !step.done; step = job.next()) expect(step.value).toBeLessThanOrEqual(1);
  expectRefusal(step.value[0][0], "2,000 options", "limit");
});

test("PRICE, GREEKS and WHATIF take American types beside the others", () => {
  const types = column("put", "american put");
  const [[european], [american]] = run("PRICE", types, "BS", BS, 100, 1);
  expectNear(european, EUROPEAN.put);
  expectNear(american, AMERICANS[1], 1e-3);
  const greeks = records(run("GREEKS", types, "BS", BS, 100, 1));
  expect(greeks.map(({ price }) => price)).toEqual([european, american]);
  expectNear(greeks[1]["d/sigma"], 37.8305, 0.01);
  const grid = run("WHATIF", "american put", "BS", BS, 100, 1, "K", column(90, 100, 110));
  grid.forEach(([price], at) => expectNear(price, AMERICANS[at], 1e-3));
  const [[deep], [delta]] = run(
    "WHATIF",
    "American put delta",
    "BS",
    BS,
    100,
    1,
    "S0",
    column(60, 100),
  );
  expect(deep).toBe(-1);
  expectNear(delta, -0.40951, 1e-4);
});

test("the option greeks chooses the columns, in its order", () => {
  const [header, row] = run("GREEKS", "put", "BS", BS, 100, 1, null, "greeks=Vanna, delta, d/vol");
  expect(header).toEqual(["vanna", "delta", "d/sigma"]);
  expectNear(row[1], EUROPEAN.putDelta);
});

test("IMPLIEDVOL inverts an American price, by the option or by the type", () => {
  const prices = column(...AMERICANS);
  const strikes = column(90, 100, 110);
  for (const [type, options] of [
    ["put", "exercise=american"],
    ["american put", null],
  ]) {
    for (const [vol] of run("IMPLIEDVOL", type, prices, BS, strikes, 1, options))
      expectNear(vol, 0.25, 2e-5);
  }
});

test("only a call about Americans goes to the worker", () => {
  expect(mentionsAmerican([["put"], ["Put (American)"]])).toBe(true);
  expect(mentionsAmerican([["put"]], [["exercise=american"]])).toBe(true);
  expect(mentionsAmerican([["put gamma"]], [["rule=chernoff"]])).toBe(false);
});
