import fc from "fast-check";
import { ERROR_CELL, FORMULAS, run } from "../support";

const BS = [
  ["S0", 100],
  ["r", 0.03],
  ["sigma", 0.2],
];
const PRICING = ["BS", BS, 100, 1, 1e-4, "rule=markov"];
const QUOTES = [
  ["K", "T", "vol"],
  [100, 1, 0.2],
];
const BLOTTER = [
  ["type", "K", "T", "quantity"],
  ["put", 100, 1, 2],
];
const VALID: Record<string, unknown[]> = {
  PRICE: ["put", ...PRICING],
  GREEKS: ["put", ...PRICING],
  MOMENT: ["BS", BS, 1, 4],
  CUMULANT: ["BS", BS, 1, 4],
  IMPLIEDVOL: ["put", 8, BS, 100, 1],
  WHATIF: ["put", "BS", BS, 100, 1, "r", 0.01, "K", 90, 1e-4, 8],
  CALIBRATE: ["BS", QUOTES, BS, "objective=vol"],
  QUOTES: ["BS", QUOTES, BS, "select=all"],
  MARKET: [
    [
      ["T", "r"],
      [1, 0.03],
    ],
    BS,
    "Zins=r",
  ],
  READ: ["BS", BS, "Zins=r"],
  PARAMS: ["BS"],
  AMERICAN: ["put", "BS", BS, 100, 1, 0.1, "show=details"],
  BERMUDAN: ["put", "BS", BS, 100, 1, 4, 1e-4, "show=details"],
  BARRIER: ["out put", "BS", BS, 100, 1, 80, 120, 4, 1, 1e-4, "show=details"],
  BOOK: ["BS", BS, BLOTTER, 1e-4, "rule=markov"],
  SCENARIOS: ["BS", BS, BLOTTER, "spot", 0.1, "vol", 0.05, 1e-4, "rule=markov"],
};

const cell = fc.constantFrom<unknown>(
  null,
  "",
  0,
  0,
  0.2,
  1,
  100,
  -1,
  45828,
  1e300,
  NaN,
  true,
  ERROR_CELL,
  { type: "Entity" },
  ..."S0 r q F K T sigma vol price bid ask type model L BS put 3M 4,250 % - n/a 2025-06-20 order fix r=1 Value".split(
    " ",
  ),
  "long ".repeat(100),
);
const grid = fc.integer({ min: 1, max: 4 }).chain((width) =>
  fc.array(fc.array(cell, { minLength: width, maxLength: width }), {
    minLength: 1,
    maxLength: 5,
  }),
);

function isShowable(value: any) {
  if (typeof value !== "object") return typeof value === "string" || Number.isFinite(value);
  return value.message.length < 255 && !/undefined|\[object|…$/.test(value.message);
}

test.each(Object.keys(FORMULAS))(
  "%s answers any cells with a rectangle that Excel can show",
  (name) => {
    const valid = VALID[name] ?? PRICING;
    fc.assert(
      fc.property(fc.nat(valid.length - 1), fc.option(grid), (position, argument) => {
        const result = run(name, ...valid.map((each, at) => (at === position ? argument : each)));
        expect(result[0].length).toBeGreaterThan(0);
        expect(result.every((row) => row.length === result[0].length)).toBe(true);
        expect(result.flat().filter((value) => !isShowable(value))).toEqual([]);
      }),
      { seed: 1, numRuns: 150 },
    );
  },
);
