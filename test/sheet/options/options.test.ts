import fc from "fast-check";
import { attempt, Refusal } from "../../../src/core/refusal";
import { readOptions } from "../../../src/sheet/options/options";
import { BLANKS, filled, transpose } from "../support";

const CHOSEN = { rule: "cumulant", order: 6 };

test.each([
  "rule=cumulant; order=6",
  " Rule = Cumulant , ORDER = 6",
  "rule: cumulants; order: 6;",
  "rule=cumulant order=6",
  "cumulant; 6",
])("the text %j is read", (text) => {
  expect(readOptions([[text]])).toEqual(CHOSEN);
});

describe.each(BLANKS)("with empty cells as %p", (blank) => {
  test.each([
    [
      [
        ["rule", "cumulant"],
        ["order", 6],
      ],
    ],
    [
      [
        ["rule", "order"],
        ["cumulant", "6"],
      ],
    ],
    [[["rule", "cumulant", "order", 6]]],
    [
      [
        ["Options"],
        ["Option", "Value"],
        ["Rule:", "cumulant", "the range"],
        [null],
        ["Order", 6],
        ["terms", null, "leave it empty"],
      ],
    ],
    [[["rule=cumulant"], [null], ["order=6"]]],
  ])("the range %j is read", (grid) => {
    expect(readOptions(filled(grid, blank))).toEqual(CHOSEN);
  });

  test("an empty cell chooses nothing", () => {
    expect(readOptions([[blank]])).toEqual({});
  });
});

test("a bare number is the order", () => {
  expect([readOptions([[12]]), readOptions([["12"]])]).toEqual([{ order: 12 }, { order: 12 }]);
});

test("names to fix may share a text or stand in cells", () => {
  for (const grid of [
    [["fix=kappa,rho; objective=price"]],
    [
      ["fix", "kappa", "rho"],
      ["objective", "price", null],
    ],
    [["fix=kappa; fix=rho, objective=price"]],
  ]) {
    expect(readOptions(grid)).toEqual({ fix: ["kappa", "rho"], objective: "price" });
  }
});

test.each([
  ["ordr=6", "Did you mean order?"],
  ["rule=chernof", "Did you mean chernoff?"],
  ["chernof", "Did you mean chernoff?"],
  ["units=sopt", "Did you mean spot?"],
  ["order=six", '"six"'],
  ["order=4; order=6", "twice"],
  ["order", "no value"],
  [true, "TRUE"],
])("%p is refused with %j", (cell, words) => {
  expect(() => readOptions([[cell]])).toThrow(words);
});

test("a misspelt option in a range is refused, beside or above its value", () => {
  const grid = [
    ["rule", "cumulant"],
    ["ordr", 6],
  ];
  for (const each of [grid, transpose(grid)]) expect(() => readOptions(each)).toThrow("ordr");
});

test("any choice of options reads the same from text and from either kind of range", () => {
  const options = fc.record(
    {
      rule: fc.constantFrom("markov", "chernoff", "cumulant"),
      order: fc.integer({ min: 1, max: 16 }),
      terms: fc.integer({ min: 1, max: 1e6 }),
      units: fc.constantFrom("log", "spot"),
      notation: fc.constant("junike"),
      objective: fc.constantFrom("vol", "price"),
    },
    { requiredKeys: ["order"] },
  );
  fc.assert(
    fc.property(options, fc.constantFrom(";", "; ", ", ", " ", "\n"), (chosen, separator) => {
      const pairs = Object.entries(chosen);
      const text = pairs.map((pair) => pair.join("=")).join(separator);
      for (const grid of [[[text]], [[text.toUpperCase()]], pairs, transpose(pairs)]) {
        expect(readOptions(grid)).toEqual(chosen);
      }
    }),
    { seed: 1 },
  );
});

test("any text gives options or a short refusal", () => {
  const word = fc.constantFrom(
    "rule",
    "order",
    "fix",
    "=",
    ";",
    ",",
    " ",
    "6",
    "markov",
    ":",
    "x".repeat(300),
  );
  fc.assert(
    fc.property(fc.array(word, { maxLength: 8 }), (words) => {
      const read = attempt(() => readOptions([[words.join("")]]));
      expect(read instanceof Refusal ? read.message.length : 0).toBeLessThan(255);
    }),
    { seed: 2, numRuns: 500 },
  );
});

test.each([
  ["Zins=r (%)", "Zins", "r (%)"],
  ["Bid = bid vol", "Bid", "bid vol"],
  ["nc=ignore", "nc", "ignore"],
  ["FX=S0", "FX", "S0"],
  ["delta=sigmaJ", "delta", "sigmaJ"],
  ["forward=F", "forward", "F"],
  ["order=ignore", "order", "ignore"],
])("%p says what a label means", (text, label, quantity) => {
  expect(readOptions(text)).toEqual({ pairs: [{ label, quantity }] });
  expect(readOptions([[label, quantity]])).toEqual({ pairs: [{ label, quantity }] });
});

test.each(["unit=spot", "objectiv=vol", "fixed=kappa", "rul=cumulants", "greek=delta", "foo=bar"])(
  "%p is a misspelt option, not a pair",
  (text) => expect(() => readOptions(text)).toThrow("unknown option"),
);

test("the options of quotes, paths and Greeks are read", () => {
  const text = "only=BTC; select=OTM; delta=spot (premium); greeks=delta, vanna; errors=text";
  expect(readOptions(text)).toEqual({
    only: "BTC",
    select: "otm",
    delta: "spot premium",
    greeks: ["delta", "vanna"],
    errors: "text",
  });
  expect(readOptions([["greeks", "gamma", "delta"]])).toEqual({ greeks: ["gamma", "delta"] });
});
