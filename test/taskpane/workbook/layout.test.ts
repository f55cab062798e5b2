import { Layout, ORIGIN } from "../../../src/taskpane/workbook/layout";

test("references move with the corner, past column Z", () => {
  const layout = new Layout("sheet");
  const block = layout.values(0, 0, [
    [1, 2],
    [3, 4],
  ]);
  const spill = layout.formula({ row: 2, column: 0, rows: 2 }, "RANGE", [block, undefined, 1e-7]);
  layout.formula({ row: 2, column: 1 }, "PUT", [spill, 'say "x"']);
  expect(layout.cells({ row: 9, column: 25 })).toEqual([
    [1, 2],
    [3, 4],
    ["=COS.RANGE($Z$10:$AA$11,,1e-7)", '=COS.PUT($Z$12#,"say ""x""")'],
    ["", ""],
  ]);
});

test.each(["=A1", "+1", "-x", "@x", " =A1", "12", "1/2", "Dec-25", "true", "'x", "#N/A"])(
  "the text %j is marked as text",
  (text) => {
    const layout = new Layout("sheet");
    layout.values(0, 0, [[text, "plain words"]]);
    expect(layout.cells(ORIGIN)).toEqual([[`'${text}`, "plain words"]]);
  },
);

describe("a reference to the user's cells", () => {
  const formulaFor = (address: string) => {
    const layout = new Layout("any");
    layout.formula({ row: 0, column: 0 }, "CHECK", [{ address }]);
    return layout.cells({ row: 5, column: 5 })[0][0];
  };

  test.each([
    ["Sheet1!A1:F20", "'Sheet1'!$A$1:$F$20"],
    ["'Q1''s book, A1!'!$AB$3", "'Q1''s book, A1!'!$AB$3"],
    ["1)+SUM(Other!A1", "'1)+SUM(Other'!$A$1"],
  ])("is absolute, with the sheet quoted: %s", (address, reference) => {
    expect(formulaFor(address)).toBe(`=COS.CHECK(${reference})`);
  });

  test.each(["Pasted table", "A1:B2", "Sheet1!A1,Sheet1!B2", "'a'&'b'!A1"])("is not %s", (text) => {
    expect(() => formulaFor(text)).toThrow("not one block");
  });
});
