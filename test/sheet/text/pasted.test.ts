import { gridOfText } from "../../../src/sheet/text/pasted";

test.each([
  ["tabs", "S0\t1,5\r\nr\t0,03\r\n"],
  ["semicolons", "\ufeffS0;1,5\nr;0,03"],
  ["quoted commas", 'S0,"1,5"\rr,"0,03"'],
  ["a declared delimiter", "sep=|\nS0|1,5\nr|0,03"],
])("text with %s splits into its cells", (_, text) => {
  expect(gridOfText(text)).toEqual([
    ["S0", "1,5"],
    ["r", "0,03"],
  ]);
});

test("titles and empty lines keep their place in a rectangle", () => {
  expect(gridOfText("Fit; final\n\nS0,100\nr,0\nq,0")).toEqual([
    ["Fit; final", ""],
    ["", ""],
    ["S0", "100"],
    ["r", "0"],
    ["q", "0"],
  ]);
});

test("columns may be aligned with spaces", () => {
  expect(gridOfText("Spot price   100\nvol          0.2")).toEqual([
    ["Spot price", "100"],
    ["vol", "0.2"],
  ]);
});

test("a quotation mark that never closes is refused, since it would swallow the rows after it", () => {
  expect(() => gridOfText('S0,100\n"r,0.03\nq,0.01')).toThrow("Line 2");
});
