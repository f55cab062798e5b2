import fc from "fast-check";
import { black, expectNear, expectRefusal, filled, one, run, transpose } from "../support";
import * as desks from "./desks";
import * as spellings from "./spellings";

const put = (model: string, params: unknown, options: string | null = null) =>
  run("PUT", model, params, 100, 1, null, options)
    .flat()
    .filter((cell) => cell !== "");

/** The pair that a message ends with, unless it leaves a blank to fill. */
function pairOf(cell: any) {
  const pair = /add the option (?:notation=junike, or )?(.+)$/.exec(cell.message ?? "")?.[1];
  return pair?.includes("<") ? undefined : pair;
}

/** The result after following each suggested pair in turn. */
function settled(model: string, params: unknown) {
  const pairs: string[] = [];
  let cells = put(model, params);
  for (let pair; pairs.length < 4 && (pair = cells.map(pairOf).find(Boolean));) {
    pairs.unshift(pair);
    cells = put(model, params, pairs.join("; "));
  }
  return cells;
}

function expectRightOrRefused(cells: any[], prices: number[]) {
  if (cells.length === 1 && cells[0].error) return expectRefusal(cells[0]);
  expect(cells).toHaveLength(prices.length);
  cells.forEach((cell, at) =>
    cell.error ? expectRefusal(cell) : expectNear(cell, prices[at], 1e-7),
  );
}

describe("one label at a time", () => {
  const layouts = (block: unknown[][]) => [
    block,
    transpose(block),
    filled([["Inputs"], [null], ["Parameter", "Value"], ...block], 0),
  ];

  test.each(spellings.cases(spellings.READ))(
    "$label over $value is read",
    ({ model, block, clean }) => {
      for (const grid of layouts(block))
        expectNear(put(model, grid)[0], put(model, clean)[0], 1e-7);
    },
  );

  test.each(spellings.cases(spellings.READ_OR_SETTLED))(
    "$label over $value is read or refused, and its pair leads to no wrong price",
    ({ model, block, clean }) => {
      for (const grid of layouts(block)) {
        const [first] = put(model, grid);
        if (first.error) expect(first.message).toMatch(/ add the option [^=]+=[^.]+$/);
        expectRightOrRefused([first], put(model, clean));
        expectRightOrRefused(settled(model, grid), put(model, clean));
      }
    },
  );

  test.each(spellings.cases(spellings.REFUSED))(
    "$label over $value is refused",
    ({ model, block }) => {
      for (const grid of layouts(block)) expectRefusal(settled(model, grid)[0]);
    },
  );
});

describe("whole sheets", () => {
  const named = (list: desks.Desk[]) =>
    list.map(([model, text, ...sets]) => ({ model, text, sets }));

  test.each(named(desks.READ))("$text is read", ({ model, text, sets }) => {
    const cells = put(model, filled(desks.sheet(text), null));
    expect(cells).toEqual(sets.map((set) => expect.closeTo(put(model, set)[0], 7)));
  });

  test.each(named(desks.READ_OR_REFUSED))("$text gives no wrong price", ({ model, text, sets }) => {
    const grid = filled(desks.sheet(text), null);
    const prices = sets.map((set) => put(model, set)[0]);
    expectRightOrRefused(put(model, grid), prices);
    if (sets.length > 0) expectRightOrRefused(settled(model, grid), prices);
  });
});

test("a sheet decorated with qualifiers of known effect gives the right price or a refusal", () => {
  type Qualifier = [words: string, stated: (value: number) => number];
  const same = (value: number) => value;
  const idle = ["close", "calibrated", "annual", "3M SOFR", "30 day realised", "p.a.", "ACT/365"];
  const percent: Qualifier[] = [
    ...["%", "in Prozent", "pour cent", "por ciento"].map((words): Qualifier => [
      words,
      (value) => 100 * value,
    ]),
    // Cells that are formatted as percentages.
    ["%", same],
    ["", same],
  ];
  const rate: Qualifier[] = [
    ["", same],
    ["continuous", same],
    ["annually compounded", Math.expm1],
    ["compounded quarterly", (value) => 4 * Math.expm1(value / 4)],
    ["simple", Math.expm1],
  ];
  const vol: Qualifier[] = [
    ["", same],
    ["variance", (value) => value ** 2],
    ["daily", (value) => value / Math.sqrt(252)],
  ];
  const input = (labels: string[], values: number[], meanings: Qualifier[]) =>
    fc.record({
      label: fc.constantFrom(...labels),
      value: fc.constantFrom(...values),
      meaning: fc.constantFrom(...meanings),
      remark: fc.constantFrom("", ...idle),
      isUnitCell: fc.boolean(),
    });
  const inputs = fc.tuple(
    input(["r", "Rate", "Zinssatz", "Taux sans risque"], [0.0075, 0.03, 0.08], rate),
    input(["q", "Dividend yield", "Foreign rate"], [0.004, 0.02], rate),
    input(["sigma", "Volatility", "Volatilidad"], [0.08, 0.2, 0.45], vol),
  );
  let read = 0;
  fc.assert(
    fc.property(
      inputs,
      fc.constantFrom(...percent),
      fc.boolean(),
      (drawn, [unit, scale], isAbove) => {
        const rows = drawn.map(({ label, value, meaning: [words, stated], remark, isUnitCell }) => {
          // A daily vol is not also annual, and nobody quotes a variance in percent.
          const [ownUnit, ownScale] = words === "variance" ? ["", same] : [unit, scale];
          const said = [words === "daily" ? "" : remark, words, isUnitCell ? "" : ownUnit].filter(
            Boolean,
          );
          const text = said.length > 0 ? `${label} (${said.join(", ")})` : label;
          return [text, ownScale(stated(value)), isUnitCell ? ownUnit : ""];
        });
        const block = [["S0", 100, ""], ...rows];
        const [r, q, sigma] = drawn.map(({ value }) => value);
        const grid = isAbove ? transpose(block) : block;
        expectRightOrRefused(put("BS", grid), [black({ r, q, sigma }).put]);
        expectRightOrRefused(settled("BS", grid), [black({ r, q, sigma }).put]);
        if (!put("BS", grid)[0].error) read++;
      },
    ),
    { seed: 12, numRuns: 600 },
  );
  expect(read).toBeGreaterThan(200);
});

test.each([
  ["Koers|100¦Rente|3¦Beweging|0.2", "Koers=S0; Rente=r (%); Beweging=sigma"],
  ["Priced at 3% interest¦S0|100¦sigma|0.2", "3%=r"],
  ["S0|100¦Rate|0.07¦Rate|0.03¦sigma|0.2", "Rate #1=ignore"],
  ["S0|100¦Rate (%)|3¦Rate (%)|0¦sigma|0.2", "Rate (%) #2=q"],
  ["S0|100¦Ränta (bp)|300¦sigma|0.2", "Ränta=r"],
  ["S0|100¦Rate (%)|0.03¦Volatility (%)|20", "Rate (%)=r"],
  ["S0|100¦r|0.03¦sigma|0.2¦Vol|0.3¦Repo|0.01", "Vol=ignore; Repo=ignore; absent=q"],
  ["|Fit 1|Fit 2¦S0|90|100¦r|0|0.03¦sigma|0.1|0.2", "Fit 2=value"],
  ["name|S0|r|sigma¦a|100|0.03|0.2¦Mean|1|0|0.1", "Mean=ignore"],
  [
    "S0|100¦The rate at which the desk funds itself, in 2025|0.03¦sigma|0.2",
    "The rate at which...=r",
  ],
  [`S0|100¦Depo|${(Math.expm1(0.03) * 360) / 365}¦sigma|0.2`, "Depo=r@1Y (simple, ACT/360)"],
])("%s is settled by %s", (text, pairs) => {
  const cells = put("BS", filled(desks.sheet(text), null), pairs);
  expect(cells).toEqual([expect.closeTo(black({ r: 0.03 }).put, 8)]);
});

test.each([
  ["Priced at 3% interest¦S0|100¦sigma|0.2", "option 3%=r"],
  ["Stock yields 1%¦S0|100¦r|0.03¦sigma|0.2", "option 1%=q"],
  ["S0|100¦Rate|0.07¦Rate|0.03¦sigma|0.2", "option Rate #2=<"],
])("the refusal of %s has the pair", (text, pair) => {
  expectRefusal(put("BS", filled(desks.sheet(text), null))[0], pair);
});

test.each([
  ["S0|100¦Strike (delta)|25", "Strike (delta)=<K"],
  ["S0|100¦r|0¦q|0¦Basis|90", "Basis="],
  ["S0|100¦Moneyness|0.9", "Moneyness=K (<"],
  ["S0|100¦K (%)|0.9", "K (decimal, of spot)"],
  ["S0|11¦K|10|% below spot", "K (<% of spot>)"],
  ["S0|94¦K|90¦Strike type|Relative", "K (<decimal or % of spot>)"],
  ["S0|245|pence¦K|2.5|pounds", "different units"],
  ["Spot (pence)|10000¦Strike (£)|90", "different units"],
])("CHECK does not take the strike of %s as it stands", (text, words) => {
  const cells = run("CHECK", "BS", desks.sheet(`${text}¦T|1¦sigma|0.2`));
  expect(JSON.stringify(cells)).toContain(words);
});

test("a unit of time for the whole sheet is refused, unless it is the year", () => {
  const inUnit = (unit: string) => put("BS", desks.sheet(`S0|100¦sigma|0.2¦Time unit|${unit}`))[0];
  expectRefusal(inUnit("month"), "Time unit", "month");
  expectNear(inUnit("years"), black({}).put);
});

test("a strike typed as 90% is of the spot", () => {
  expectNear(one("PUT", "BS", "S0=50; sigma=0.2", "90%", 1), black({ S0: 50, K: 45 }).put);
});

test("errors=text gives messages for a whole call, for its cells, and for other options", () => {
  expect(one("PUT", "BS", "S0=100", 100, 1, null, "errors=text")).toContain("sigma");
  expect(one("MOMENT", "BS", "S0=100", 1, 2, "errors=text; rul=cumulant")).toContain(
    "unknown option",
  );
  const [[price, bad]] = run(
    "PUT",
    "BS",
    "S0=100; sigma=0.2",
    [[100, "x"]],
    1,
    null,
    "errors=text",
  );
  expectNear(price, black({}).put);
  expect(bad).toContain('K is "x"');
});
