import {
  black,
  expectNear,
  expectRefusal,
  filled,
  HESTON,
  HESTON_PUT,
  one,
  records,
  run,
} from "../support";

const MARKET = { S0: 100, r: 0.03, q: 0.01, sigma: 0.2 };
const BS = Object.entries(MARKET);
const HEAD = ["type", "K", "T", "quantity"];
const GREEKS = ["delta", "gamma", "vega", "theta", "rho", "vanna", "volga"];

/** A call's Greeks, as in Haug (2007), The Complete Guide to Option Pricing Formulas, chapter 2. */
function callGreeks(K: number, T: number) {
  const { S0, r, q, sigma } = MARKET;
  const { call, digitalcall, putDelta } = black({ ...MARKET, K, T });
  const deviation = sigma * Math.sqrt(T);
  const d1 = (Math.log(S0 / K) + (r - q) * T) / deviation + deviation / 2;
  const d2 = d1 - deviation;
  const density = Math.exp(-q * T - (d1 * d1) / 2) / Math.sqrt(2 * Math.PI);
  const [delta, vega] = [putDelta + Math.exp(-q * T), S0 * density * Math.sqrt(T)];
  return {
    value: call,
    delta,
    gamma: density / (S0 * deviation),
    vega,
    theta: (-vega * sigma) / (2 * T) + q * S0 * delta - r * K * digitalcall,
    rho: T * K * digitalcall,
    vanna: (-density * d2) / sigma,
    volga: (vega * d1 * d2) / sigma,
  };
}

test("a row a position and a total, all but the price times the quantity", () => {
  const result = run("BOOK", "BS", BS, [
    ["name", ...HEAD, "side", "multiplier"],
    ["=1+1", "call", 100, 0.5, 2, "buy", 100],
    ["", "call", 110, "2Y", 3, "sell", 100],
    ["hedge", "stock", "", "", 40, "sell", ""],
  ]);
  expect(result[0]).toEqual(["name", "quantity", "price", "value", ...GREEKS]);
  expect(result.slice(1).map((row) => row.slice(0, 2))).toEqual([
    ["=1+1", 200],
    ["call 110 2Y", -300],
    ["hedge", -40],
    ["Total", ""],
  ]);
  expect(result[3].slice(2)).toEqual([100, -4000, -40, 0, 0, 0, 0, 0, 0]);
  const [long, short, stock, total] = records(result);
  const [near, far]: any[] = [callGreeks(100, 0.5), callGreeks(110, 2)];
  expectNear(long.price, near.value);
  for (const name of ["value", ...GREEKS]) {
    expectNear(long[name], 200 * near[name], 1e-3);
    expectNear(short[name], -300 * far[name], 1e-3);
    expectNear(total[name], 200 * near[name] - 300 * far[name] + stock[name], 2e-3);
  }
});

test("a Heston put has the reference price", () => {
  const [, total] = records(run("BOOK", "Heston", HESTON, [HEAD, ["P", 4200, 0.5, -3]], 1e-8));
  expectNear(total.value, -3 * HESTON_PUT, 3e-8);
});

test("every kind of option together has the price of its own function", () => {
  const [head, ...rows] = filled(
    [
      [...HEAD, "exercise", "dates", "lower", "upper", "rebate"],
      ["digital put", 95, 1, 7],
      ["put", 105, 1, 2, "American"],
      ["american put", 95, 1, -1],
      ["put", 105, 1, 3, "Bermudan", "3M"],
      ["call", 100, 1, 1, "B", "0.25; 0.5"],
      ["down-and-out call", 100, 1, -4, null, 12, 85, null, 2],
      ["knock-in put", 100, 1, 5, "European", "1M", 80, 130],
      ["one-touch", null, 1, 100, null, 4, null, 115],
    ],
    0,
  );
  const expected = [
    one("PRICE", "digitalput", "BS", BS, 95, 1),
    one("AMERICAN", "put", "BS", BS, 105, 1),
    one("AMERICAN", "put", "BS", BS, 95, 1),
    one("BERMUDAN", "put", "BS", BS, 105, 1, 4),
    one("BERMUDAN", "call", "BS", BS, 100, 1, [[0.25, 0.5]]),
    one("BARRIER", "out call", "BS", BS, 100, 1, 85, null, 12, 2),
    one("BARRIER", "in put", "BS", BS, 100, 1, 80, 130, 12),
    one("BARRIER", "one-touch", "BS", BS, 1, 1, null, 115, 4),
  ];
  const book = records(run("BOOK", "BS", BS, [head, ...rows]));
  expected.forEach((price, at) =>
    expectNear(book[at].price, price, at === 1 || at === 2 ? 2e-3 : 2e-6),
  );
  const worth = expected.reduce((sum, price, at) => sum + price * (rows[at][3] as number), 0);
  expectNear(book.at(-1)!.value, worth, 6e-3);
  expect(book.flatMap((row) => GREEKS.map((name) => typeof row[name]))).not.toContain("object");
});

test("a knock-in and its knock-out have a European's Greeks between them", () => {
  const barrier = (type: string) => [type, 100, 0.5, 1, 6, 120];
  const positions = [[...HEAD, "dates", "barrier"], barrier("up-and-in call"), barrier("UOC")];
  const total = records(run("BOOK", "BS", BS, positions))[2];
  for (const [name, value] of Object.entries(callGreeks(100, 0.5)))
    expectNear(total[name], value, 1e-4);
});

test("a barrier's terms may be spread over columns, and be n/a beside a plain option", () => {
  const positions = [
    ["Product", "C/P", "Strike", "Expiry", "Knock", "Direction", "Barrier", "Monitoring", "Qty"],
    ["Barrier", "C", 100, 1, "Out", "Up", 120, "Monthly", 1],
    ["Vanilla", "C", 100, 1, "N/A", "N/A", "N/A", "N/A", 1],
  ];
  const [barrier, plain] = records(run("BOOK", "BS", BS, positions));
  expectNear(barrier.price, one("BARRIER", "out call", "BS", BS, 100, 1, null, 120, 12), 2e-6);
  expectNear(plain.price, black(MARKET).call);
});

test("exercise=american is the exercise of the puts and calls that state none", () => {
  const positions = [
    [...HEAD, "style"],
    ["put", 110, 1, 1, ""],
    ["put", 110, 1, 1, "E"],
  ];
  const [early, late] = records(run("BOOK", "BS", BS, positions, null, "exercise=american"));
  expectNear(early.price, one("AMERICAN", "put", "BS", BS, 110, 1), 2e-3);
  expectNear(late.price, black({ ...MARKET, K: 110 }).put, 2e-8);
});

test.each([
  ["read", ["swap", 100, 1, 1], "swap"],
  ["priced", ["put", -5, 1, 1], "K is -5"],
])("a position that cannot be %s is an error in its row and in the total", (_, row, word) => {
  const [good, bad, total] = records(run("BOOK", "BS", BS, [HEAD, ["call", 100, 1, 1], row]));
  expectNear(good.value, callGreeks(100, 1).value);
  for (const name of ["value", ...GREEKS]) {
    expectRefusal(bad[name], word);
    expectRefusal(total[name], "row 3", word);
  }
});

test("a Greek that the model lacks is #N/A, and the rest stand", () => {
  const params = "S0=100; alpha=15; beta=-5; delta=0.5";
  const total = records(
    run("BOOK", "NIG", params, [HEAD, ["call", 90, 1, 1], ["put", 90, 1, -1]]),
  )[2];
  expectNear(total.value, 10, 2e-8);
  expectNear(total.delta, 1, 1e-7);
  expect(total.vega).toMatchObject({ error: "notAvailable" });
});

test("errors=text gives each refusal as its message", () => {
  const [, row] = run("BOOK", "BS", BS, [HEAD, ["swap", 100, 1, 1]], null, "errors=text");
  expect(row[3]).toContain("swap");
});

test("too many positions, or too much induction, are refused", () => {
  const many = Array(10_001).fill(["put", 100, 1, 1]);
  expectRefusal(one("BOOK", "BS", BS, [HEAD, ...many]), "10,000");
  const americans = Array.from({ length: 5_000 }, (_, at) => [
    "american put",
    4200,
    1 + at / 1e4,
    1,
  ]);
  expectRefusal(one("BOOK", "Heston", HESTON, [HEAD, ...americans]), "120 seconds");
});
