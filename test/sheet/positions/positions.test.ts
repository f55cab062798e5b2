import fc from "fast-check";
import { finish } from "../../../src/core/job";
import { positionFates } from "../../../src/sheet/positions/fates";
import { SEED } from "../../core/arbitraries";
import {
  black,
  BLANKS,
  expectNear,
  expectRefusal,
  filled,
  records,
  run,
  transpose,
} from "../support";
import { type Holding, READ, REFUSED, TODAY } from "./blotters";

const MARKET = { S0: 100, r: 0.03, q: 0.01, sigma: 0.2 };
const PARAMS = [...Object.entries(MARKET), ["valuation date", TODAY]];

const worth = (holdings: Holding[]) =>
  holdings.reduce((sum, [quantity, type, K, T]) => {
    const prices: any = { ...black({ ...MARKET, K, T }), stock: MARKET.S0 };
    return sum + quantity * prices[type];
  }, 0);

function totalOf(grid: unknown[][], options: string | null = null) {
  const result = run("BOOK", "BS", PARAMS, grid, null, options);
  return result.length === 1 ? result[0][0] : records(result).at(-1)!.value;
}

describe.each(BLANKS)("with empty cells as %p", (blank) => {
  test.each(Object.keys(READ))("%s: the total is the closed forms'", (name) => {
    const [grid, holdings, options] = READ[name];
    const units = holdings.reduce((sum, [quantity]) => sum + Math.abs(quantity), 0);
    expectNear(totalOf(filled(grid, blank), options), worth(holdings), 1e-8 * units);
  });

  test.each(Object.keys(REFUSED))("%s: there is no total", (name) => {
    const [grid, word] = REFUSED[name];
    expectRefusal(totalOf(filled(grid, blank)), word);
  });
});

test("a book that is laid out at random has its total", () => {
  const position = fc.record({
    type: fc.constantFrom("put", "call", "stock"),
    K: fc.integer({ min: 70, max: 130 }),
    days: fc.integer({ min: 1, max: 700 }),
    lots: fc.constantFrom(-20, -3, -1, 1, 2, 10),
  });
  const style = fc.record({
    types: fc.constantFrom(["Put", "Call", "Stock"], ["P", "C", "Shares"], ["PE", "CE", "EQ"]),
    sides: fc.constantFrom(undefined, ["B", "S"], ["Long", "Short"], ["Kauf", "Verkauf"], [1, -1]),
    expiry: fc.constantFrom("serial", "tenor", "days"),
    lot: fc.constantFrom(1, 50, 100),
    asides: fc.subarray(["Trade price", "Market value", "P&L", "Delta", "Trade ID", "Marktwert"]),
    order: fc.array(fc.nat(), { minLength: 12, maxLength: 12 }),
    hasTitle: fc.boolean(),
    hasTotal: fc.boolean(),
    isAcross: fc.boolean(),
    blank: fc.constantFrom(...BLANKS),
  });
  const positions = fc.array(position, { minLength: 1, maxLength: 6 });
  const property = fc.property(positions, style, (book, { types, sides, expiry, lot, ...look }) => {
    const rows = book.map(({ type, K, days, lots }, at): Record<string, unknown> => ({
      Name: `Trade ${at}`,
      Type: types[["put", "call", "stock"].indexOf(type)],
      Strike: type === "stock" ? null : K,
      [expiry === "days" ? "Days to expiry" : "Expiry"]:
        type === "stock" ? null : { serial: TODAY + days, tenor: `${days}D`, days }[expiry],
      Qty: sides ? Math.abs(lots) : lots,
      ...(sides && { Side: sides[lots > 0 ? 0 : 1] }),
      ...(lot > 1 && { "Contract size": type === "stock" ? null : lot }),
      ...Object.fromEntries(look.asides.map((heading) => [heading, 17.3 * lots + at])),
    }));
    const sum = rows.reduce((total, row) => total + Number(row.Qty), 0);
    const lines = look.hasTotal ? [...rows, { Name: "Total", Qty: sum } as any] : rows;
    const headings = Object.keys(rows[0])
      .map((heading, at) => ({ heading, place: look.order[at] }))
      .sort((first, second) => first.place - second.place)
      .map(({ heading }) => heading);
    const table = filled([headings, ...lines.map((row) => headings.map((key) => row[key]))], null);
    const title = look.hasTitle ? [["Positions at the close"], []] : [];
    const grid = filled([...title, ...(look.isAcross ? transpose(table) : table)], look.blank);
    const holdings = book.map(({ type, K, days, lots }): Holding => [
      lots * (type === "stock" ? 1 : lot),
      type,
      K,
      days / 365,
    ]);
    expectNear(totalOf(grid), worth(holdings), 2e-4);
  });
  fc.assert(property, { seed: SEED, numRuns: 300 });
});

test("an empty quantity is refused, where it can be told from 0", () => {
  const grid = [
    ["type", "K", "T", "quantity"],
    ["put", 95, 1, null],
  ];
  expectRefusal(totalOf(grid), "row 2", "quantity is empty");
});

test("a multiplier in params is not passed over", () => {
  const book = (options: string | null) =>
    run(
      "BOOK",
      "BS",
      [...PARAMS, ["Contract size", 100]],
      READ["signed quantities"][0],
      null,
      options,
    );
  expectRefusal(book(null)[0][0], "Contract size=ignore");
  expectNear(book("Contract size=ignore")[4][3], worth(READ["signed quantities"][1]), 1e-6);
});

describe("READ", () => {
  const fatesOf = (name: string) => records(run("READ", "", filled(READ[name][0], null)));

  test("says what each heading was taken for, and why the rest were passed over", () => {
    const fates = fatesOf("a broker's statement");
    expect(Object.fromEntries(fates.slice(1).map(({ text, readAs }) => [text, readAs]))).toEqual({
      "Asset Class": "type",
      Symbol: "underlying",
      Description: "name",
      Expiry: "T",
      Strike: "K",
      "Put/Call": "type",
      Multiplier: "multiplier",
      Position: "quantity",
      "Avg Price": "",
      "Cost Basis": "",
      "Mkt Value": "",
      "Unrealized P&L": "",
      Currency: "currency",
      Total: "",
    });
    expect(fates.filter(({ readAs, note }) => readAs === "" && note === "")).toEqual([]);
    expect(fates.at(-1)).toMatchObject({ row: 6, column: 1, note: expect.stringMatching(/total/) });
  });

  test.each(Object.keys(READ))("takes %s for a blotter", (name) => {
    const [grid, , options = null] = READ[name];
    const read = records(run("READ", "BS", filled(grid, ""), options)).map(({ readAs }) => readAs);
    expect(read).toEqual(expect.arrayContaining(["type", "K", "T"]));
    expect(read.join()).toMatch(/quantity|contracts|bought|sold/);
  });

  test("shows a multiplier that a title states", () => {
    expect(fatesOf("a multiplier in the title")[0]).toMatchObject({
      readAs: "multiplier",
      value: 100,
    });
  });

  test("leaves a list of quotes to others", () => {
    const quotes = [
      ["type", "K", "T", "price"],
      ["put", 95, 1, 4],
    ];
    expect(finish(positionFates(quotes, {}))).toBeUndefined();
  });
});
