import { MODELS } from "../../../src/core/models/registry";
import { readSelection } from "../../../src/sheet/params/selection";
import paperTable from "../../reference/paper-table.json";
import {
  black,
  BLANKS,
  column,
  ERROR_CELL,
  expectNear,
  expectRefusal,
  filled,
  HESTON,
  one,
  records,
  referenceCase,
  run,
  transpose,
} from "../support";

const _ = null;
const check = (...given: unknown[]) => records(run("CHECK", ...given));
const verdicts = (...given: unknown[]) => check(...given).map(({ verdict }) => verdict);

const COLUMNS =
  "Name Date Model S0 r K T eps order sigma lambda muJ sigmaJ v0 kappa theta xi rho nu C G M Y RMSE".split(
    " ",
  );
const PAPER = [
  COLUMNS,
  ...paperTable.map(({ case: id, eps, cumulantOrder }) => {
    const found = referenceCase(id);
    const cells = {
      ...found,
      ...found.params,
      Name: id,
      Date: 45828,
      Model: found.model,
      eps,
      order: cumulantOrder,
      RMSE: 0.01,
    };
    return COLUMNS.map((name) => cells[name] ?? _);
  }),
];
const M1 = [
  ["sigma", "lambda", "meanJump", "sigmaJ"],
  [0.1, 0.001, -0.5, 0.2],
];

describe.each(BLANKS)("with empty cells as %p", (blank) => {
  test.each([
    ["rows", [["The paper's cases"], [_], ...PAPER]],
    ["columns", transpose(PAPER)],
  ])(
    "a sheet of the paper's cases in %s flags M1 to M4 and passes Fang and Oosterlee's",
    (_name, table) => {
      const rows = check(_, filled(table, blank));
      expect(rows).toHaveLength(paperTable.length);
      paperTable.forEach(({ case: name, printed, Lc }, at) => {
        expect(rows[at]).toMatchObject({ name, verdict: printed.Nc === null ? "misprices" : "ok" });
        expectNear(rows[at].cumulantUpper / Lc, 1);
        expectNear(rows[at].put, referenceCase(name).put);
      });
    },
  );

  test("bad, empty and title rows keep their place and spoil no other", () => {
    const table = [
      ["id", "S0", "vol"],
      [7, 100, 0.2],
      [_],
      ["Stressed"],
      [8, 100, -1],
      [9, 100, ERROR_CELL],
      ["C", "n/a", "n/a"],
      ["D", "bad", "worse"],
      [12, 100, 20],
      ["F", 100, 0.3],
      [_],
    ];
    const rows = check("BS", filled(table, blank), 100, 1);
    expect(rows.map(({ verdict }) => verdict)).toEqual([
      "ok",
      "",
      "",
      "invalid",
      "invalid",
      "invalid",
      "invalid",
      "invalid",
      "ok",
      "",
    ]);
    expect(rows.map(({ name }) => name)).toEqual([7, "", "", 8, 9, "C", "D", 12, "F", ""]);
    expect(rows[4].message).toContain("#DIV/0!");
    expect(new Set(Object.values(rows[1]))).toEqual(new Set([""]));
  });

  test.each([0, 1, 2])("a row of words is invalid at place %d of a narrow table", (place) => {
    const vols = [0, 1, 2].map((at) => (at === place ? "oops" : 0.2));
    const expected = vols.map((vol) => (vol === "oops" ? "invalid" : "ok"));
    const named = [["name", "vol"], ...vols.map((vol, at) => [`set ${at}`, vol])];
    expect(verdicts("BS", filled(named, blank), _, 1)).toEqual(expected);
    expect(verdicts("BS", column("vol", ...vols), _, 1)).toEqual(expected);
  });

  test("a row of units under the header stays empty, and dates may name the columns of sets", () => {
    const table = [
      ["name", "vol", "T"],
      [_, "%", "days"],
      ["a", 20, 365],
      ["b", 30, 730],
    ];
    expect(check("BS", filled(table, blank))).toMatchObject([
      { verdict: "" },
      { T: 1, put: expect.closeTo(referenceCase("paper-bs").put, 8) },
      { T: 2 },
    ]);
    const dated = [
      ["Parameter", 45828, 45829],
      ["vol", 0.2, 0.3],
    ];
    expect(check("BS", dated, _, 1)).toMatchObject([
      { name: 45828, verdict: "ok" },
      { name: 45829, verdict: "ok" },
    ]);
  });

  test("a bad column spoils no other", () => {
    const table = [
      ["Parameter", "a", "b", "c", "d"],
      ["S0", 100, "x", 100, 100],
      ["vol", 0.2, "y", 0.3, 0.4],
    ];
    expect(
      check("BS", filled(table, blank), _, 1).map(({ name, verdict }) => name + verdict),
    ).toEqual(["aok", "binvalid", "cok", "dok"]);
  });

  test("models that share a letter each read it their own way", () => {
    const table = [
      ["model", "T", "sigma", "eta", "kappa", "delta", "v0", "theta", "rho"],
      ["MJD", 0.1, 0.1, 0.001, -0.5, 0.2],
      ["Heston", 0.5, _, 0.05, 1, _, 0.01, 2, -0.75],
      ["Heston", 0.5, 2, _, 1, _, 0.01, 0.05, -0.75],
    ];
    const [merton, paperLetters, withSigma] = check(_, filled(table, blank));
    expectNear(merton.put, referenceCase("paper-M1").put);
    expect(paperLetters).toMatchObject({
      verdict: "invalid",
      message: expect.stringContaining("notation=junike"),
    });
    expectNear(withSigma.put, referenceCase("paper-M4").put);
    expectNear(
      check(_, filled(table, blank), _, _, _, "notation=junike")[1].put,
      referenceCase("paper-M4").put,
    );
  });

  test("a row ignores what stands in other models' columns", () => {
    const table = [
      [
        "model",
        "T",
        "sigma",
        "v0",
        "kappa",
        "theta",
        "xi",
        "rho",
        "lambda",
        "muJ",
        "meanJump",
        "sigmaJ",
      ],
      ["Heston", 0.5, 0.2, 0.01, 1, 0.05, 2, -0.75, "n/a", 9, _, "-"],
      ["Merton", 0.1, 0.1, "n/a", 1, _, _, _, 0.001, _, -0.5, 0.2],
      ["Hestn", 1, 0.2],
    ];
    const [heston, merton, misspelt] = check(_, filled(table, blank));
    expectNear(heston.put, referenceCase("paper-M4").put);
    expectNear(merton.put, referenceCase("paper-M1").put);
    expect(misspelt).toMatchObject({
      verdict: "invalid",
      message: expect.stringContaining("Heston?"),
    });
  });

  test("tables one above the other each have their own header", () => {
    const table = [
      ["model", "sigma"],
      ["BS", 0.2],
      [_],
      ["model", "sigma", "theta", "nu"],
      ["VG", 0.12, -0.14, 0.2],
    ];
    expect(check(_, filled(table, blank), _, 1).map(({ model }) => model)).toEqual([
      "BS",
      "",
      "",
      "VG",
    ]);
  });

  test("the sheet's own range is audited where it has one", () => {
    const table = [
      ["sigma", "L", "lower", "upper"],
      [0.2, 0.3],
      [0.2, 3],
      [0.2, _, -0.3, 3],
      [0.2],
      [0.2, -1],
    ];
    const rows = check("BS", filled(table, blank), 100, 1, 1e-6);
    expect(rows.map(({ verdict }) => verdict)).toEqual([
      "misprices",
      "ok",
      "misprices",
      "ok",
      "invalid",
    ]);
    expect(rows[0]).toMatchObject({
      ownLower: -0.3,
      message: expect.stringContaining("own range misprices"),
    });
    expect(rows[3].ownError).toBe("");
  });

  test("a set with no maturity is invalid rather than trivially ok", () => {
    expect(
      verdicts(
        "BS",
        filled(
          [
            ["sigma", "T"],
            [0.2, "1Y"],
            [0.2, _],
          ],
          blank,
        ),
      ),
    ).toEqual(["ok", "invalid"]);
  });
});

test.each(["-", "n/a"])("cells that do not apply may hold %j, in rows or in columns", (unused) => {
  const table = [
    ["model", "sigma", "v0", "kappa", "theta", "xi", "rho"],
    ["BS", 0.2, ...Array(5).fill(unused)],
    ["Heston", unused, 0.01, 1, 0.05, 2, -0.75],
    ["BS", 0.3, ...Array(5).fill(unused)],
  ];
  for (const grid of [table, transpose(table)]) {
    expect(verdicts(_, grid, _, 0.5, 1)).toEqual(["ok", "ok", "ok"]);
  }
});

test("a mispricing is stated in currency and basis points, with the Markov range that would do", () => {
  const result = run("CHECK", "Merton", M1, _, 0.1, 1e-7);
  expect(result[0].slice(0, 3)).toEqual(["name", "verdict", "message"]);
  const [row] = records(result);
  expectNear(row.cumulantError, 1.263666 - 1.263921, 1e-6);
  expectNear(row.cumulantErrorBp, -2, 0.05);
  expectNear(row.markovUpper, 3.997652995);
  expect(row.message).toMatch(/misprices by 0\.00025 \(2 bp\).*Markov range of order 8, ±4,/);
});

test.each([
  ["order=6", 6, 8],
  [6, 6, 8],
  ["rule=cumulant; order=6", 6, 8],
  ["rule=markov; order=6", 4, 6],
  [12, 4, 12],
])(
  "the options %p mean cumulant order %d and Markov order %d",
  (options, cumulantOrder, markovOrder) => {
    expect(check("Merton", M1, _, 0.1, 1e-7, options)[0]).toMatchObject({
      cumulantOrder,
      markovOrder,
    });
  },
);

test("several strikes and maturities report the worst", () => {
  const [row] = check("Merton", M1, column(100, _, 110), [[5, 0.1]], 1e-7);
  expect(row).toMatchObject({ verdict: "misprices", T: 0.1 });
});

test("with no strike the forward is used, and arguments beat columns", () => {
  const table = [
    ["sigma", "r", "T (days)"],
    [0.2, 0.05, 730],
  ];
  expectNear(check("BS", table)[0].K, 100 * Math.exp(0.1));
  expect(check("BS", table, 90, 1)[0]).toMatchObject({ K: 90, T: 1 });
});

test("a maturity given as a date and in years must agree", () => {
  const table = [
    ["sigma", "Valuation date", "Expiry", "T"],
    [0.2, 45828, 46193, 1.001],
    [0.2, 45828, 46193, 2],
  ];
  const [close, far] = check("BS", table);
  expect(close.T).toBe(1.001);
  expect(far.message).toContain("T twice");
});

test("a block is one set, and a broken Feller condition a warning", () => {
  expect(check("Heston", HESTON, 4200, 0.5, 1e-2)).toMatchObject([
    { warnings: expect.stringContaining("Feller") },
  ]);
});

test("a name stays the text that it was", () => {
  expect(
    check(
      "BS",
      [
        ["name", "sigma"],
        ["=1+1", 0.2],
      ],
      _,
      1,
    )[0].name,
  ).toBe("=1+1");
});

test("what no row could survive refuses the whole call", () => {
  expectRefusal(one("CHECK", "Merton", M1), "T is omitted");
  expectRefusal(one("CHECK", _, M1, _, 1), "model is empty");
  expectRefusal(one("CHECK", "Merton", M1, _, 1, _, 7), "order is 7");
  expectRefusal(one("CHECK", "BS", [["sigma"], ...Array(10_001).fill([0.2])], _, 1), "10,000");
});

test("a selection gives its first set with the model and option that it names", () => {
  expect(readSelection(PAPER, MODELS[0])).toMatchObject({
    name: "paper-heston-T1",
    underlying: { model: { name: "Heston" }, spot: 100 },
    strike: 100,
    maturity: 1,
    tolerance: 1e-7,
    count: paperTable.length,
  });
  expect(readSelection([["vol", "20%"]], MODELS[0])).toMatchObject({
    underlying: { values: [0.2] },
    count: 1,
  });
});

test("the options in all are limited, and a whole column counts for its filled cells", () => {
  const sets = [["sigma"], ...Array(10_000).fill([0.2])];
  const strikes = column(...Array(500).fill(100));
  expectRefusal(one("CHECK", "BS", sets, strikes, [Array(500).fill(1)]), "1,000,000");
  const whole = [["Strike"], [90], [110], ...Array(1_048_573).fill([null])];
  for (const T of [1, [[0.1, 1]], column(null, 1, 0.1)]) {
    const compact = run("CHECK", "Merton", M1, column("K", 90, 110), T);
    expect(compact).toHaveLength(2);
    expect(run("CHECK", "Merton", M1, whole, T)).toEqual(compact);
  }
});

test("a 0 among other values is warned of where empty cells may have arrived as 0", () => {
  const table = [
    ["name", "v0", "kappa", "theta", "xi", "rho"],
    ["a", 0.04, 2, 0.04, 0.3, -0.7],
    ["b", 0.04, 2, 0.04, 0.3, 0],
  ];
  const warnings = (grid: unknown) => check("Heston", grid, _, 1).map((row) => row.warnings);
  expect(warnings(table)).toEqual(["", expect.stringMatching(/^rho is 0 .* empty cell/)]);
  expect(warnings(table.map((row) => [...row, _]))).toEqual(["", ""]);
});

test.each([
  ["T/days", 30, 30 / 365],
  ["Días al vencimiento", 30, 30 / 365],
  ["Laufzeit in Monaten", 6, 0.5],
  ["T (days/365)", 0.5, 0.5],
  ["T (days / 252)", 0.5, 0.5],
  ["Maturity", 30, 30],
  ["Expiry", 45, "Expiry=T (days)"],
  ["T (dni)", 30, 30 / 365],
  ["T (hónap)", 1, 1 / 12],
  ["T (个月)", 2, 2 / 12],
  ["T (år)", 5, 5],
  ["T (vesting)", 4, 4],
  ["T (monthly)", 2, "monthly"],
  ["T (lunations)", 30, "lunations"],
  ["Trading days", 21, "Trading days=T (252 a year)"],
  ["T (days, 252)", 21, "trading days"],
])("%s over %d is %s", (label, cell, outcome) => {
  const [row] = check("BS", [
    ["sigma", label],
    [0.2, cell],
  ]);
  if (typeof outcome === "number") expectNear(row.T, outcome);
  else expect(row.message).toContain(outcome);
});

test("a set may give its own unit of time, and its strike as a percentage of the spot", () => {
  const table = [
    ["S0", "sigma", "Tenor", "Unit", "K (% of spot)"],
    [50, 0.2, 3, "M", 90],
    [50, 0.2, 2, "Y", 110],
  ];
  expect(check("BS", table)).toMatchObject([
    { T: 0.25, K: 45 },
    { T: 2, K: expect.closeTo(55) },
  ]);
});

test("an unknown column near the spot is refused while the strike is missing", () => {
  const table = [
    ["S0", "r", "q", "T", "sigma", "Lösen"],
    [100, 0, 0, 1, 0.2, 90],
  ];
  expect(check("BS", table)[0].message).toMatch(/Lösen=K$/);
  expect(check("BS", table, _, _, _, "Lösen=K")[0].K).toBe(90);
});

test.each(BLANKS)("a merged spot, arriving as %p, is not replaced by 100", (blank) => {
  const table = filled(
    [
      ["S0", "K", "sigma"],
      [50, 45, 0.2],
      [_, 55, 0.2],
    ],
    blank,
  );
  expect(check("BS", table, _, 1)[1].message).toMatch(/S0=S0 \(merged\)$/);
  expectNear(check("BS", table, _, 1, _, "S0=S0 (merged)")[1].put, black({ S0: 50, K: 55 }).put);
});
