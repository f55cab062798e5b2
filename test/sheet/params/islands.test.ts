// A table of sets and a block of shared inputs, each facing any way. Prices are Black's formula.

import fc from "fast-check";
import { black, BLANKS, expectRefusal, filled, records, run, transpose } from "../support";
import { sheet } from "./desks";

type Market = Parameters<typeof black>[0];

const put = (cells: unknown[][], blank: unknown) =>
  run("PUT", "BS", filled(cells, blank), 100, 1, 1e-9)
    .flat()
    .filter((cell) => cell !== "");
const prices = (sets: Market[]) => sets.map((set) => expect.closeTo(black(set).put, 8));

const [r, q] = [0.03, 0.01];

// prettier-ignore
const READ: [cells: string, ...sets: Market[]][] = [
  ["Spot|100|Rate|0.03|Div yield|0.01¦¦Case|1|2¦Vol|0.2|0.25", { r, q }, { r, q, sigma: 0.25 }],
  ["Spot|Rate¦100|3¦|%¦¦Vol|0.2|0.25", { r }, { r, sigma: 0.25 }],
  ["Rate|0.03¦¦|SAP|BMW¦Spot|100|90¦Vol|0.2|0.25", { r }, { r, S0: 90, sigma: 0.25 }],
  ["Spot|100||Case|Vol¦Rate|0.03||a|0.2¦|||b|0.25", { r }, { r, sigma: 0.25 }],
  ["Vol|0.2¦Spot|100¦¦Rate|Div yield¦0.03|0.01", { r, q }],
  ["Case|Vol¦a|0.2¦b|0.25¦¦Spot|100¦Maturity|0.25¦Rate|0.03", { r }, { r, sigma: 0.25 }],
  ["r|0.03¦¦Stock|R|S|G¦S0|100|90|80¦sigma|0.2|0.2|0.2", { r }, { r, S0: 90 }, { r, S0: 80 }],
  // What stands beside a block is no reason to read it otherwise.
  ["Spot|100||Ticker|Beta¦Rate|0.03||AAA|1.2¦Vol|0.2||BBB|0.9¦q|0.01", { r, q }],
  ["Name|S0|sigma¦a|100|0.2¦¦C|90|0.25¦F|80|0.3", {}, { S0: 90, sigma: 0.25 }, { S0: 80, sigma: 0.3 }],
];

// prettier-ignore
const REFUSED: [cells: string, words: string][] = [
  ["Vol|%|20¦Rate|%|3¦Spot|Div yield¦100|0.012", "out of line"],
  ["Spot|100¦Vol|0.2¦Strike|q¦95|0.01", "among the values"],
];

describe.each(BLANKS)("with empty cells as %p", (blank) => {
  test.each(READ)("%s is read", (text, ...sets) => {
    expect(put(sheet(text), blank)).toEqual(prices(sets));
  });

  test.each(REFUSED)("%s is refused", (text, words) => {
    expectRefusal(put(sheet(text), blank)[0], words);
  });
});

test("a unit after one number is not taken for a title over all of them", () => {
  const cells = sheet("r|0.03¦S0|100¦sigma|0.2¦¦q¦1.2¦%");
  expect(put(cells, null)).toEqual(prices([{ r, q: 0.012 }]));
});

test("CHECK does not price a table's strikes at a spot of 100 while another has the spots", () => {
  const cells = sheet("Name|Spot|q¦a|190|0¦b|420|0¦¦Name|Strike|T|Vol¦b|410|1|0.2¦a|185|1|0.3");
  const rows = records(run("CHECK", "BS", filled(cells, null))).filter(({ verdict }) => verdict);
  expect(rows.map(({ verdict }) => verdict)).toEqual(Array(4).fill("invalid"));
});

test("a named table and a shared block, set apart in any way, are priced rightly or refused", () => {
  const values = {
    S0: [100, 104, 97],
    r: [r, 0.035, 0.04],
    q: [q, 0.02, 0.015],
    sigma: [0.2, 0.25, 0.3],
  };
  const names = Object.keys(values) as (keyof typeof values)[];
  const turn = (cells: unknown[][], isTurned = true) =>
    isTurned ? transpose(filled(cells, null)) : cells;
  const arrangement = fc.record({
    order: fc.shuffledSubarray(names, { minLength: names.length }),
    cut: fc.integer({ min: 1, max: 3 }),
    isByRows: fc.boolean(),
    form: fc.constantFrom("down", "across", "pairs"),
    isBeside: fc.boolean(),
    isFirst: fc.boolean(),
    blank: fc.constantFrom(...BLANKS),
  });
  let read = 0;
  fc.assert(
    fc.property(arrangement, ({ order, cut, isByRows, form, isBeside, isFirst, blank }) => {
      const [own, shared] = [order.slice(0, cut), order.slice(cut)];
      const table = turn(
        [["Case", "low", "mid", "high"], ...own.map((name) => [name, ...values[name]])],
        isByRows,
      );
      const pairs = shared.map((name) => [name, values[name][0]]);
      const block = form === "pairs" ? [pairs.flat()] : turn(pairs, form === "across");
      const [first, second] = (isFirst ? [block, table] : [table, block]).map((part) =>
        turn(part, isBeside),
      );
      const cells = put(turn([...first, [], ...second], isBeside), blank);
      const expected = prices(
        [0, 1, 2].map((at) =>
          Object.fromEntries(
            names.map((name) => [name, values[name][own.includes(name) ? at : 0]]),
          ),
        ),
      );
      for (const [at, cell] of cells.entries()) {
        if (typeof cell === "number") expect(cell).toEqual(expected[at]);
        else expectRefusal(cell);
      }
      if (cells.filter((cell) => typeof cell === "number").length === 3) read++;
    }),
    { seed: 7, numRuns: 1000 },
  );
  expect(read).toBeGreaterThan(800);
});
