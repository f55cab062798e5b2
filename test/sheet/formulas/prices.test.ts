import { Pricer } from "../../../src/core/european/pricer";
import { finish } from "../../../src/core/job";
import { MODELS } from "../../../src/core/models/registry";
import prices from "../../reference/prices.json";
import {
  black,
  BLANKS,
  blockOf,
  column,
  ERROR_CELL,
  expectNear,
  expectRefusal,
  HESTON,
  one,
  run,
  start,
} from "../support";

const BS = "S0=100; r=3%; sigma=0.2";
const bs = (K: number, T: number) => black({ r: 0.03, K, T });

test.each(MODELS.map(({ name }) => name))(
  "%s is priced from labels and from bare numbers",
  (name) => {
    const found: any = prices.find(
      ({ model, tag }) => model === name.toLowerCase() && tag === "desk",
    );
    const { K, T } = found;
    const block = blockOf(found);
    expectNear(one("PUT", name, block, K, T), found.put, 1e-10 * K);
    expectNear(
      one("CALLPRICE", name, [block.map(([, value]) => value)], K, T),
      found.call,
      1e-10 * K,
    );
    expectNear(one("PRICE", "Digital Call", name, block, K, T), found.digitalCall, 1e-10);
  },
);

test.each(["bs", "Black–Scholes", "black scholes model", " BS: "])(
  "%j names Black-Scholes",
  (name) => {
    expectNear(one("PUT", name, BS, 100, 1), bs(100, 1).put);
  },
);

test("a misspelt model gets the nearest name", () => {
  expectRefusal(one("PUT", "Varaince Gamma", BS, 100, 1), "Did you mean VG?");
  expectRefusal(one("PUT", column("BS", "VG"), BS, 100, 1), "model", "one cell");
});

test("a column of strikes against a row of maturities spills a surface, and so does the reverse", () => {
  const surface = run("PUT", "BS", BS, column(90, "100", 110), [["3M", 2]]);
  const reverse = run("PUT", "BS", BS, [[90, 100, 110]], column(0.25, 2));
  expect(surface.map((row) => row.length)).toEqual([2, 2, 2]);
  [90, 100, 110].forEach((K, row) =>
    [0.25, 2].forEach((T, at) => {
      expectNear(surface[row][at], bs(K, T).put, 1e-10 * K);
      expect(reverse[at][row]).toBe(surface[row][at]);
    }),
  );
});

test("one pricer serves all the strikes of a maturity, whichever way the surface lies", () => {
  const price = jest.spyOn(Pricer.prototype, "price");
  run("PUT", "BS", BS, column(90, 100, 110), [[1, 2]]);
  run("PUT", "BS", BS, [[90, 100, 110]], column(1, 2));
  expect(new Set(price.mock.contexts).size).toBe(4);
  price.mockRestore();
});

test.each(BLANKS)(
  "a blotter prices each row, with %p for an empty one and errors in place",
  (blank) => {
    const types = column("P", "call", blank, "digitalput", "straddle", "put", "put", "put");
    const strikes = column(90, 110, blank, 100, 100, ERROR_CELL, -5, 100);
    const cells = run(
      "PRICE",
      types,
      "BS",
      BS,
      strikes,
      column(1, "6M", blank, 1, 1, 1, 1, "soon"),
    ).flat();
    expectNear(cells[0], bs(90, 1).put);
    expectNear(cells[1], bs(110, 0.5).call, 2e-8);
    expect(cells[2]).toBe("");
    expectNear(cells[3], bs(100, 1).digitalput, 1e-10);
    expectRefusal(cells[4], "type", "straddle");
    expectRefusal(cells[5], "K", "#DIV/0!");
    expectRefusal(cells[6], "K is -5");
    expectRefusal(cells[7], "T", "soon");
  },
);

test("a remark that changes the option is not passed over", () => {
  expect(run("PRICE", "Put (American)", "BS", BS, 100, 1)).toEqual(
    run("AMERICAN", "put", "BS", BS, 100, 1),
  );
  expectRefusal(one("PRICE", "Put (Bermudan)", "BS", BS, 100, 1), "Bermudan", "BERMUDAN");
  expectRefusal(one("PRICE", "Call (knock-out)", "BS", BS, 100, 1), "BARRIER");
  expectRefusal(one("PRICE", "Call (Asian)", "BS", BS, 100, 1), "Asian");
});

test("a table of sets broadcasts like a column", () => {
  const table = [
    ["S0", "sigma"],
    [100, 0.1],
    [100, 0.3],
  ];
  expectNear(
    run("PUT", "BS", table, column(90, 110), 1)[1][0],
    black({ sigma: 0.3, K: 110 }).put,
    2e-8,
  );
  expectNear(run("PUT", "BS", table, [[90, 110]], 1)[1][0], black({ sigma: 0.3, K: 90 }).put);
  expectRefusal(one("PUT", "BS", table, column(90, 100, 110), 1), "K has 3 rows", "params has 2");
});

test("T = 0 gives the payoff", () => {
  expect(run("PUT", "BS", BS, [[90, 110]], 0)).toEqual([[0, 10]]);
});

test.each(BLANKS)("%p is refused as the only strike, and is the default as eps", (blank) => {
  expectRefusal(one("PUT", "BS", BS, [[blank]], 1), "K is");
  expect(one("PUT", "BS", BS, 100, 1, [[blank]], [[blank]])).toBe(one("PUT", "BS", BS, 100, 1));
});

test("a bad eps is refused with the smallest that works", () => {
  expectRefusal(one("PUT", "BS", BS, 100, 1, "1E-16"), "eps", "1e-11");
  expectRefusal(one("PUT", "BS", BS, 100, 1, -1), "eps");
  expectRefusal(one("PUT", "BS", BS, 100, 1, "rule=chernoff"), "eps", "rule=chernoff");
});

test("an unreadable valuation date matters only when T is a date", () => {
  const dated = `${BS}; valuation date=05/07/2025`;
  expectNear(one("PUT", "BS", dated, 100, 1), bs(100, 1).put);
  expectRefusal(one("PUT", "BS", dated, 100, "2026-07-05"), "valuation date", "05/07/2025");
  expectNear(one("PUT", "BS", `${BS}; as of=2025-07-05`, 100, "2026-07-05"), bs(100, 1).put);
});

test("a vol of vol above 5 gets no question", () => {
  const block = HESTON.map((row) => (row[0] === "xi" ? ["sigma", 6] : row));
  expect(one("PUT", "Heston", block, 4200, 0.5, 1e-4)).toEqual(expect.any(Number));
});

test("meanJump is checked against muJ and against its own domain", () => {
  const merton = "S0=100; sigma=0.1; lambda=1; sigmaJ=0.2";
  expectRefusal(
    one("PUT", "Merton", `${merton}; muJ=-0.1; meanJump=-0.1`, 100, 1),
    "muJ",
    "meanJump",
  );
  expectRefusal(one("PUT", "Merton", `${merton}; meanJump=-1`, 100, 1), "meanJump is -1");
});

describe("limits", () => {
  const untouchable = (length: number) =>
    new Proxy(Array(length).fill([100]), {
      get(rows, key) {
        if (typeof key === "string" && Number(key) > 0) throw new Error("A cell was read");
        return rows[key as any];
      },
    });

  test("too large a result is refused before a cell is read", () => {
    expectRefusal(one("PUT", "BS", BS, untouchable(501), [Array(500).fill(1)]), "250,000");
    expectRefusal(one("RANGE", "BS", BS, untouchable(125_001), 1), "250,000");
    expectRefusal(one("GREEKS", "put", "BS", BS, untouchable(40_000), 1), "250,000");
  });

  test("10,000 sets are priced and 10,001 refused", () => {
    const table = (count: number) => [["S0", "sigma"], ...Array(count).fill([100, 0.2])];
    expect(run("PUT", "BS", table(10_000), 100, 1)).toHaveLength(10_000);
    for (const count of [10_001, 500_000])
      expectRefusal(one("PUT", "BS", table(count), 100, 1), "10,000");
  });

  test("a whole-column reference ends where its data does", () => {
    const table = [["S0", "sigma"], [100, 0.2], [100, 0.3], ...Array(300_000).fill([null, null])];
    expect(run("PUT", "BS", table, 100, 1)).toHaveLength(2);
  });

  test("a range of bad cells pauses as the clock runs", () => {
    let now = 1e12;
    const clock = jest.spyOn(Date, "now").mockImplementation(() => (now += 5));
    const job = start("PUT", ["BS", BS, Array(4000).fill(["bad"]), 1]);
    const progress = Array.from({ length: 20 }, () => job.next().value as number);
    clock.mockRestore();
    expect(progress.every((value, at) => value > (progress[at - 1] ?? 0) && value < 1)).toBe(true);
    expect(finish(job)).toHaveLength(4000);
  });
});
