import { book, type Position, scenarios } from "../../../src/core/library/book";
import { Refusal } from "../../../src/core/refusal";
import { black, expectNear } from "../../sheet/support";

const PARAMS = { S0: 100, r: 0.03, sigma: 0.2 };
const COLLAR: Position[] = [
  { type: "stock", quantity: 100 },
  { type: "put", K: 90, T: 1, quantity: 1, multiplier: 100 },
  { name: "cap", type: "call", K: 110, T: 1, quantity: 100, side: "sell" },
];
const worth = (change: object = {}) => {
  const market = { ...PARAMS, ...change };
  return 100 * (market.S0 + black({ ...market, K: 90 }).put - black({ ...market, K: 110 }).call);
};

test("a book's positions and total", () => {
  const { positions, total } = book("BS", PARAMS, COLLAR);
  expect(positions.map(({ name, quantity }) => [name, quantity])).toEqual([
    ["positions[0]", 100],
    ["positions[1]", 100],
    ["cap", -100],
  ]);
  expectNear(total.value, worth(), 1e-5);
  expectNear(total.delta, (worth({ S0: 100.01 }) - worth({ S0: 99.99 })) / 0.02, 1e-4);
});

test("a knock-in and its knock-out are worth the European", () => {
  const terms = { K: 100, T: 1, quantity: 1, lower: 85, dates: 12 };
  const { total } = book("BS", PARAMS, [
    { type: "in put", ...terms },
    { type: "out put", ...terms },
  ]);
  expectNear(total.value, black(PARAMS).put, 3e-6);
});

test("a Greek that does not exist is absent", () => {
  const { total } = book("NIG", { S0: 100, alpha: 15, beta: -5, delta: 0.5 }, COLLAR);
  expect(Object.keys(total)).toEqual(["value", "delta", "gamma", "theta", "rho"]);
});

test("scenarios have a row for each first shift", () => {
  const [[flat], [fall]] = scenarios("BS", PARAMS, COLLAR, "spot", [0, -0.1]);
  expect(flat).toBe(0);
  expectNear(fall, worth({ S0: 90 }) - worth(), 1e-5);
  const [[, both]] = scenarios("BS", PARAMS, COLLAR, "days", [73], "vol", [0, 0.05]);
  expectNear(both, worth({ T: 0.8, sigma: 0.25 }) - worth(), 1e-5);
});

test.each([
  [{ type: "put", K: 90, T: 1, qty: 1 }, "qty"],
  [{ type: "put", K: 90, T: 1, quantity: "1" }, "quantity"],
  [{ type: "put", T: 1, quantity: 1 }, "K"],
  [{ type: "put", K: NaN, T: 1, quantity: 1 }, "K"],
  [{ type: "put", K: 90, quantity: 1 }, "T"],
  [{ type: "put", K: 90, T: 1, quantity: -1, side: "sell" }, "side"],
  [{ type: "put", K: 90, T: 1, quantity: 1, lower: 80 }, "neither in nor out"],
  [{ type: "put", K: 90, T: 1, quantity: 1, exercise: "American" }, "exercise"],
  [null, "object"],
])("%j is refused by its place", (position, word) => {
  const positions = [COLLAR[0], position] as Position[];
  for (const call of [
    () => book("BS", PARAMS, positions),
    () => scenarios("BS", PARAMS, positions, "spot", [0.1]),
  ]) {
    expect(call).toThrow(Refusal);
    expect(call).toThrow(new RegExp(`^positions\\[1\\].*${word}`));
  }
});

test.each([
  ["volatility", [0.1]],
  ["spot", [-1]],
  ["spot", [undefined]],
  ["r", [NaN]],
])("shifts of %s by %p are refused", (name, shifts) => {
  expect(() => scenarios("BS", PARAMS, COLLAR, name, shifts as number[])).toThrow(Refusal);
});
