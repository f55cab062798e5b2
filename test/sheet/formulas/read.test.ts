import fc from "fast-check";
import { finish } from "../../../src/core/job";
import { attempt, Refusal } from "../../../src/core/refusal";
import { indices } from "../../../src/sheet/layout/view";
import { openTable } from "../../../src/sheet/params/table";
import { sheet } from "../params/desks";
import { filled, records, run } from "../support";

const read = (model: string | null, text: string, options: string | null = null) =>
  records(run("READ", model, filled(sheet(text), null), options));
const meanings = (...given: Parameters<typeof read>) =>
  Object.fromEntries(read(...given).map(({ text, readAs }) => [text, readAs]));

test("it lists each label, heading and caption once, with its place and first value", () => {
  const text = "Index¦|Value|Std error¦Kurs (S0)|100|1¦r (%)|3|0.1¦sigma|0.2|0.01||7¦Bump|0.01";
  expect(read("BS", text).map(({ note: _, ...rest }) => Object.values(rest))).toEqual([
    [1, 1, "Index", "", ""],
    [2, 2, "Value", "", ""],
    [2, 3, "Std error", "", 1],
    [3, 1, "Kurs (S0)", "S0", 100],
    [4, 1, "r (%)", "r", 0.03],
    [5, 1, "sigma", "sigma", 0.2],
    [5, 5, "", "", 7],
    [6, 1, "Bump", "", 0.01],
  ]);
  expect(read("BS", text)[7].note).toMatch(/add the option Bump=/);
});

test("with no model it goes by the labels, and a mixed table by each row's", () => {
  expect(meanings(null, "v0|0.04¦k|1.5¦theta|0.06¦sigma|0.7¦rho|-0.6")).toMatchObject({
    k: "kappa",
    sigma: "xi",
  });
  expect(meanings(null, "model|sigma|theta|nu¦BS|0.2||¦VG|0.1|-0.1|0.2")).toMatchObject({
    theta: "theta",
    nu: "nu",
  });
});

test("it lists the texts of a range with no known label, and follows pairs", () => {
  expect(meanings(null, "Koers|100¦Rente|3")).toEqual({ Koers: "", Rente: "", "": "" });
  expect(read(null, "Koers|100¦Rente|3", "Koers=S0; Rente=r (%)")[1]).toMatchObject({
    readAs: "r",
    value: 0.03,
  });
});

test.each([
  ["Strike|Expiry|Bid|Ask|Type¦90|1M|1|1.1|put¦100|1M|3|3.1|put", { Strike: "K", Bid: "bid" }],
  ["Strike|Tenor|Vol¦90|1M|0.2¦100|1M|0.19", { Strike: "K", Vol: "vol" }],
  ["Type|Strike|Expiry|Qty¦put|90|1M|10¦call|100|1M|-5", { Strike: "K", Qty: "quantity" }],
  [
    "name|S0|K|T|sigma|type|qty¦a|100|90|1|0.2|put|1¦b|100|90|1|0.3|put|2",
    { S0: "S0", sigma: "sigma" },
  ],
])("%s is explained as what it is", (text, expected) => {
  expect(meanings(null, text)).toMatchObject(expected);
});

test("every number of any range is a field's value, on a skipped line or a stray, and has a reason", () => {
  const word = fc.constantFrom<unknown>(
    "S0",
    "r",
    "sigma",
    "Zins (%)",
    "Bump",
    "Total",
    "Min",
    "%",
  );
  const cell = fc.oneof(word, fc.constantFrom<unknown>(null, null, 0.2, 100, 7));
  const row = fc.array(cell, { minLength: 5, maxLength: 5 });
  fc.assert(
    fc.property(fc.array(row, { minLength: 2, maxLength: 5 }), (cells) => {
      const fates = records(run("READ", "BS", cells));
      expect(fates.filter(({ readAs, note }) => !readAs && !note)).toEqual([]);
      const needs = { model: undefined, marketSuffices: true };
      const layout = attempt(() => finish(openTable(cells, "params", needs, undefined)));
      if (layout instanceof Refusal || layout.origin) return;
      const { view, entries, strays, skipped } = layout;
      const values = entries.flatMap(
        (entry) =>
          entry?.fields.map(({ line = entry.line, position }) => ({ line, position })) ?? [],
      );
      const places = new Set(
        [...values, ...strays].map(({ line, position }) => `${line} ${position}`),
      );
      const lost = indices(view.lines)
        .filter((line) => !skipped.some((each) => each.line === line))
        .flatMap((line) =>
          indices(view.positions).filter(
            (at) => typeof view.at(line, at) === "number" && !places.has(`${line} ${at}`),
          ),
        );
      expect(lost).toEqual([]);
    }),
    { seed: 3, numRuns: 400 },
  );
});
