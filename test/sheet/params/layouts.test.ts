import fc from "fast-check";
import sheets from "../../reference/sheets.json";
import {
  black,
  BLANKS,
  column,
  ERROR_CELL,
  expectNear,
  expectRefusal,
  filled,
  HESTON,
  HESTON_PUT,
  one,
  run,
  transpose,
} from "../support";

const _ = null;
const [MARKET, MODEL] = [HESTON.slice(0, 3), HESTON.slice(3)];
const [LABELS, VALUES] = transpose(HESTON);
const WORDS = [
  "Spot price",
  "Interest rate",
  "Dividend yield",
  "Initial variance",
  "Mean reversion",
  "Long-run variance",
  "Vol of vol",
  "Correlation",
];
const hestonPut = (params: unknown) => one("PUT", "Heston", params, 4200, 0.5, 1e-8);
const beside = (left: unknown[][], right: unknown[][], gap: unknown[] = []) =>
  Array.from({ length: Math.max(left.length, right.length) }, (_, at) => [
    ...(left[at] ?? left[0].map(() => null)),
    ...gap,
    ...(right[at] ?? []),
  ]);
const replacing = (label: string, ...row: unknown[]) =>
  HESTON.map((each) => (each[0] === label ? row : each));

describe("the reference sheets", () => {
  test.each(sheets)("$id gives its price or names its word", ({ args, put, refusalNames }) => {
    const cell = one("PUT", ...args);
    if (put === undefined) expectRefusal(cell, refusalNames);
    else expectNear(cell, put);
  });
});

const ORDINARY: Record<string, unknown[][]> = {
  "a margin all round": [[_], ...HESTON.map((row) => [_, ...row, _, _]), [_]],
  "a header and descriptions": [
    ["Parameter", "Value", "Description"],
    ...HESTON.map((row, at) => [...row, WORDS[at]]),
  ],
  "descriptions on the left": HESTON.map((row, at) => [WORDS[at], ...row]),
  "descriptions between label and value": HESTON.map(([label, value], at) => [
    label,
    WORDS[at],
    value,
  ]),
  "words, then symbols as the description": HESTON.map(([label, value], at) => [
    WORDS[at],
    value,
    label,
  ]),
  "a description that holds a number": HESTON.map((row, at) => [
    ...row,
    at === 0 ? 2025 : "from the desk",
  ]),
  "remarks before the values and symbols after": HESTON.map(([label, value], at) => [
    at === 1 ? "from the curve" : WORDS[at],
    value,
    label,
  ]),
  "a word and a symbol in each label": HESTON.map(([label, value], at) => [
    `${WORDS[at]} – ${label}`,
    value,
  ]),
  "a stray number in the margin": HESTON.map((row, at) => [...row, _, at === 1 ? "3.5%" : _]),
  "a title that is a synonym of the label under it": [
    ...HESTON.slice(0, 7),
    ["Correlation"],
    HESTON[7],
  ],
  "a title and a year": [["Second quarter review", 2025], ...HESTON],
  "dates beside the values": HESTON.map((row) => [...row, "2025-06-20"]),
  "a column headed Updated": [
    ["Parameter", "Value", "Updated"],
    ...HESTON.map((row) => [...row, 45828]),
  ],
  "standard errors under the values": [
    [_, ...LABELS],
    ["Value", ...VALUES],
    ["Std error", ...VALUES.map(() => 0.01)],
  ],
  "units beside cells formatted as percent": HESTON.map((row, at) => [
    ...row,
    at % 4 === 0 ? _ : "%",
  ]),
  "numbered rows": [["#", "Name", "Value"], ...HESTON.map((row, at) => [at + 1, ...row])],
  "an empty column between label and value": HESTON.map(([label, value]) => [label, _, value]),
  "a column of units": HESTON.map(([label, value], at) => [
    label,
    at === 1 ? 3.5 : at === 2 ? 1.5 : value,
    ["EUR", "%", "% p.a."][at] ?? "-",
  ]),
  "section titles": [["Market data"], ...MARKET, [_], ["Heston"], ...MODEL],
  "a dated title": [["Heston calibration", 45828], ...HESTON],
  "its model's name": [["Model", "Heston"], ...HESTON],
  "bounds beside the values": [
    ["Parameter", "Min", "Value", "Max"],
    ...HESTON.map(([label, value]) => [label, -1, value, 9000]),
  ],
  "blocks side by side": beside(MARKET, MODEL),
  "blocks side by side with a gap": beside(MODEL, MARKET, [_]),
  "titled blocks side by side": beside([["Market", _], ...MARKET], [["Heston", _], ...MODEL], [_]),
  "described blocks side by side": beside(
    MODEL.map((row, at) => [...row, WORDS[at + 3]]),
    MARKET,
  ),
  "a block of fit statistics beside it": beside(
    HESTON,
    [
      ["Date", 45828],
      ["RMSE", 0.004],
      ["Iterations", 17],
    ],
    [_],
  ),
  "a block of one label beside it": beside(HESTON.slice(1), HESTON.slice(0, 1), [_]),
  "pairs along one row": [HESTON.flat()],
  "a title above a header": [["Index fit"], [_], LABELS, VALUES, [_]],
  "descriptions under the header": [LABELS, WORDS, VALUES],
  "descriptions under the values": [LABELS, VALUES, WORDS.map((words) => `The ${words} used`)],
  "groups above the header": [["Market", _, _, "Heston"], LABELS, VALUES],
  "a header merged over two rows": [
    ["S0", "r", "q", "Heston"],
    [_, _, _, ...LABELS.slice(3)],
    VALUES,
  ],
  "blocks one above the other": [...transpose(MARKET), [_], ...transpose(MODEL)],
  "statistics under the values": [LABELS, VALUES, [_], ["Date", "RMSE"], [45828, 0.004]],
  "the market above a header": [...MARKET, [_], ...transpose(MODEL)],
  "the market along a row above a header": [MARKET.flat(), ...transpose(MODEL)],
  "the market under the values": [...transpose(MODEL), [_], ...MARKET],
  "its own strike and maturity": [...HESTON, ["K", 4000], ["T", "1Y"]],
  "an unknown number, with everything found": [...HESTON, ["Bump", 0.01]],
  "one label twice with one value": [...HESTON, ["Mean reversion", "1.5"]],
  "an empty forward": [...HESTON, ["F", _]],
  "the forward that its spot implies": [...HESTON, ["Forward", 4293.218235191256]],
  "flags and errors under descriptive labels": [...HESTON, ["Feller", false], ["RMSE", ERROR_CELL]],
  "data-type cells": HESTON.map(([label, value]) => [
    { type: "String", basicValue: label },
    { type: "FormattedNumber", basicValue: value },
  ]),
  "basis points": replacing("r", "Rate (bp)", 350),
  "a percent sign in both label and value": replacing("r", "r (%)", "3.5%"),
  "a percent sign without brackets": replacing("r", "Rate in %", 3.5),
  "a remark that only mentions percent": replacing("r", "r (e.g. 3%)", 0.035),
  "eta as the long-run variance beside xi": replacing("theta", "eta", 0.06),
  "eta as the vol of vol beside the long-run variance": replacing("xi", "η", 0.7).map((row) =>
    row[0] === "theta" ? ["Long-run variance", 0.06] : row,
  ),
  "one assignment a cell": column(...HESTON.map((row) => row.join(" = "))),
  "bare numbers in a column": column(...VALUES),
  "bare numbers as text": [VALUES.map(String)],
};

const AMBIGUOUS: Record<string, [unknown[][], ...string[]]> = {
  "a misspelt yield": [replacing("q", "divdend yield", 0.015), "divdend yield", "dividend yield"],
  "a misspelt parameter": [replacing("kappa", "kapa", 1.5), "kapa", "Did you mean kappa"],
  "a misspelt rate beside its description": [
    HESTON.map(([label, value], at) => [at === 1 ? "rtae" : label, value, WORDS[at], _]),
    "rtae",
    "rate",
  ],
  "a misspelt rate in a block beside": [
    beside(
      HESTON.filter(([label]) => label !== "r"),
      [["rtae", 0.035]],
      [_],
    ),
    "rtae",
  ],
  "a misspelt rate in a block below": [
    [...transpose(HESTON.filter(([label]) => label !== "r")), [_], ["rtae"], [0.035]],
    "rtae",
  ],
  "a rate that has lost its label": [replacing("r", _, 0.035), "0.035", "no label"],
  "a rate under a half-descriptive label": [
    replacing("r", "Funding rate at date", 0.035),
    "Funding",
  ],
  "vol, which is not Heston's vol of vol": [replacing("xi", "vol", 0.7), "vol", "xi"],
  "k, which is the strike": [replacing("kappa", "k", 4200), "kappa"],
  "two rates": [[...HESTON, ["Rate", 0.04]], "twice", "0.035", "0.04"],
  "a rate and a rate of 0": [[...HESTON, ["Rate", "0"]], "twice"],
  "two blocks of one model": [beside(HESTON, replacing("xi", "xi", 0.8), [_]), "xi twice"],
  "a forward that its spot does not imply": [[...HESTON, ["F", 4300]], "F is 4300", "S0"],
  "another model's name": [[["Model", "Bates"], ...HESTON], "Heston", "Bates"],
  "an error for a rate": [replacing("r", "r", ERROR_CELL), "r is the error #DIV/0!"],
  "an exported error for a rate": [replacing("r", "r", "#N/A"), "r is", "#N/A"],
  "a boolean for a rate": [replacing("r", "r", true), "r is TRUE"],
  "words for a rate": [replacing("r", "r", "see below"), "see below"],
  "a rate typed as a percentage": [replacing("r", "r", 3.5), "3.5", "percentage"],
  "a unit of % beside what may or may not be a fraction": [
    replacing("q", "q", 0.5, "%"),
    "0.5%",
    "50%",
  ],
  "values before their labels": [
    HESTON.map(([label, value]) => [value, label]),
    "before their labels",
  ],
  "too few bare numbers": [[VALUES.slice(1)], "7 numbers", "8", "kappa"],
  "bare numbers in two rows": [[VALUES, VALUES], "label"],
  "nothing at all": [[[_, _]], "params is empty"],
};

describe.each(BLANKS)("with empty cells as %p", (blank) => {
  test.each(Object.keys(ORDINARY))("a sheet with %s gives the clean price", (name) => {
    expectNear(hestonPut(filled(ORDINARY[name], blank)), HESTON_PUT);
  });

  test.each(Object.keys(AMBIGUOUS))("a sheet with %s is refused by name", (name) => {
    const [grid, ...words] = AMBIGUOUS[name];
    expectRefusal(hestonPut(filled(grid, blank)), ...words);
  });

  test("an empty rate is 0", () => {
    const grid = filled(
      [
        ["S0", 100],
        ["r", _],
        ["q", "-"],
        ["vol", 0.2],
      ],
      blank,
    );
    expectNear(one("PUT", "BS", grid, 100, 1), black({}).put);
  });

  test("a block of zeros beside the others is not taken for their labels", () => {
    const grid = filled(
      [
        ["r", 0, "S0", 100],
        ["q", 0, "sigma", 0.2],
      ],
      blank,
    );
    expectNear(one("PUT", "BS", grid, 100, 1), black({}).put);
  });

  test("a table gives one result a row, and keeps its empty and bad rows in place", () => {
    const table = [
      ["Sets"],
      ["Name", "S0", "vol"],
      ["A", 100, 0.2],
      [_],
      ["C", 90, "high"],
      ["F", 110, 0.3],
      [_],
    ];
    const [first, gap, bad, last, end] = run("PUT", "BS", filled(table, blank), 100, 1).flat();
    expectNear(first, black({}).put);
    expect([gap, end]).toEqual(["", ""]);
    expectRefusal(bad, "high");
    expectNear(last, black({ S0: 110, sigma: 0.3 }).put);
  });

  test("sets in columns give a row of results", () => {
    const table = [
      [_, "Base", "Stress", _],
      ["S0", 100, 90, "spot level"],
      ["sigma", 0.2, 0.4, "a year"],
    ];
    const [[base, stress, ...rest], ...more] = run("PUT", "BS", filled(table, blank), 100, 1);
    expectNear(base, black({}).put);
    expectNear(stress, black({ S0: 90, sigma: 0.4 }).put);
    expect([rest, more]).toEqual([[], []]);
  });

  test("a rate beside columns of sets applies to each", () => {
    const table = [
      ["S0", 100, 90, _, "Rate", 0.03],
      ["sigma", 0.2, 0.4],
    ];
    const prices = run("PUT", "BS", filled(table, blank), 100, 1).flat();
    expect(prices).toHaveLength(2);
    expectNear(prices[1], black({ S0: 90, r: 0.03, sigma: 0.4 }).put);
  });

  test("a rate above a table applies to every row", () => {
    const table = [
      ["Spot", 90, "Rate", "3%", "q", 0],
      [_],
      ["Name", "sigma"],
      ["low", 0.1],
      ["high", 0.3],
    ];
    const [low, high] = run("PUT", "BS", filled(table, blank), 100, 1).flat();
    expectNear(low, black({ S0: 90, r: 0.03, sigma: 0.1 }).put);
    expectNear(high, black({ S0: 90, r: 0.03, sigma: 0.3 }).put);
  });
});

describe("params as text", () => {
  test.each([
    "S0=100;r=3%;sigma=0.2;",
    "S0 = 100, r = 0.03, sigma = 0.2",
    "S0=100,r=0,03,sigma=0,2",
    "spot: 100; interest rate: 3 %; vol: 20%",
    "S0=100 interest rate=3 % sigma=0.2",
    "Base case\nS0=100\r\nr (%)=3\nσ=.2",
    '{"S0": 100, "r": 0.03, "sigma": 0.2}',
    "100; 3%; 0; 0.2",
  ])("%j is read", (text) => {
    expectNear(one("PUT", "BS", text, 100, 1), black({ r: 0.03 }).put);
  });

  test.each([
    ["S0=100; r 3%; sigma=0.2", "r 3%"],
    ["S0=100; r=0;03; sigma=0.2", "03"],
    ["S0=100; rtae=3%; sigma=0.2", "rtae"],
    ["S0=100; sigma=", "sigma"],
    ["S0=100; sigma=0.2; sigma=0.3", "twice"],
    ["S0=-100; sigma=0.2", "S0 is -100"],
    ["sigma=0.2", "S0"],
    ["A1:B8", "A1"],
  ])("%j is refused", (text, word) => {
    expectRefusal(one("PUT", "BS", text, 100, 1), word);
  });
});

test.each(["constructor", "__proto__", "toString", "hasOwnProperty"])(
  "%s is just an unknown name",
  (name) => {
    expectRefusal(hestonPut(replacing("r", name, 0.035)), name);
    expectNear(hestonPut([...HESTON, [name, 1]]), HESTON_PUT);
    expectRefusal(one("PUT", name, HESTON, 4200, 0.5), name);
    expectRefusal(one("PUT", "Heston", HESTON, 4200, 0.5, null, `${name}=1`), name);
    expectRefusal(one("PRICE", name, "Heston", HESTON, 4200, 0.5), name);
  },
);

test("notation=junike leaves a sheet with xi and no eta as it is", () => {
  expectNear(one("PUT", "Heston", HESTON, 4200, 0.5, 1e-8, "notation=junike"), HESTON_PUT);
});

test("a misspelt optional parameter is not passed over", () => {
  const block = "S0=100; r=0; q=0; C=1; G=5; M=5; Y=0.5";
  expectRefusal(one("PUT", "CGMY", `${block}; sigam=0.2`, 100, 1), "sigam", "sigma");
  expect(one("PUT", "CGMY", `${block}; bump=0.2`, 100, 1)).toBe(one("PUT", "CGMY", block, 100, 1));
});

test("any order, orientation, margin and kind of empty cell gives the same bits", () => {
  const clean = hestonPut(HESTON);
  const extras = [
    [_, _],
    [_, _],
    ["Ticker", "IDX"],
    ["Date", 45828],
    ["Notes", _],
    ["rmse", 0.01],
  ];
  const rows = fc
    .shuffledSubarray(extras)
    .chain((some) => fc.shuffledSubarray([...HESTON, ...some], { minLength: 8 + some.length }));
  fc.assert(
    fc.property(
      rows,
      fc.boolean(),
      fc.nat(2),
      fc.nat(2),
      fc.constantFrom(...BLANKS),
      (block, isAbove, top, left, blank) => {
        const oriented = isAbove ? transpose(block) : block;
        const grid = [
          ...Array(top).fill([_]),
          ...oriented.map((row) => [...Array(left).fill(_), ...row]),
        ];
        expect(hestonPut(filled(grid, blank))).toBe(clean);
      },
    ),
    { seed: 1, numRuns: 400 },
  );
});

test("the shortcut for plain blocks agrees with the full reader, refusals included", () => {
  const value = fc.constantFrom<unknown>(0.2, 0.2, 0.5, 100, 0, -1, 7, "20%", "1,5", "x", null);
  const label = fc.constantFrom("S0", "Spot", "r", "q", "sigma", "vol", "F", "vol (%)", "Date");
  fc.assert(
    fc.property(
      value,
      value,
      fc.array(fc.tuple(label, value), { maxLength: 2 }),
      (spot, sigma, more) => {
        const block = [["S0", spot], ["sigma", sigma], ...more];
        const [plain, full] = [block, [...block, [null, null]]].map(
          (grid) => run("PUT", "BS", grid, 100, 1)[0][0],
        );
        expect(plain.error ?? plain).toBe(full.error ?? full);
      },
    ),
    { seed: 2, numRuns: 1000 },
  );
});
