import { likeliestModel } from "../../../src/sheet/params/likeliest";
import { readModel } from "../../../src/sheet/text/model";
import { pickCells } from "../../../src/taskpane/compare/pick";

const area = (row: number, column: number, rows = 1, columns = 1) => ({
  row,
  column,
  rows,
  columns,
});

test.each([
  [["v0", "κ", "θ", "sigma", "ρ"], "BS", "Heston"],
  [["v0", "kappa", "theta", "xi", "rho", "lambda", "muJ", "sigmaJ"], "Heston", "Bates"],
  [["v0", "kappa", "theta", "xi"], "Merton", "Heston"],
  [["σ", "η", "κ", "δ"], "Heston", "Merton"],
  [["spot", "vol"], "Merton", "BS"],
  [["spot", "vol"], "Laplace", "Laplace"],
  [["S0=100; sigma=0.1; theta=-0.1; nu=0.2"], "BS", "VG"],
  [[100, 0, 0, 0.2], "Kou", "Kou"],
])("%j, with %s on screen, is taken for %s", (cells, current, expected) => {
  expect(likeliestModel([cells], readModel(current))?.name).toBe(expected);
});

test("a cell of a table with one set a column stands for its column", () => {
  const grid = [
    ["name", "a", "b"],
    ["S0", 100, 50],
    ["sigma", 0.2, 0.3],
  ];
  expect(pickCells(grid, area(1, 2))).toEqual([
    ["name", "b"],
    ["S0", 50],
    ["sigma", 0.3],
  ]);
});

test("a label or a description stands for its whole block", () => {
  const grid = [
    ["S0", 100, "Spot"],
    ["sigma", 0.2, "Volatility"],
  ];
  expect(pickCells(grid, area(1, 0))).toEqual(grid);
  expect(pickCells(grid, area(1, 2))).toEqual(grid);
});

test("a row takes the nearest header, where tables are stacked", () => {
  const grid = [
    ["S0", "sigma"],
    [100, 0.2],
    ["sigma", "S0"],
    ["0,3", "50"],
  ];
  expect(pickCells(grid, area(3, 0, 1, 2))).toEqual(grid.slice(2));
});

test("a selection with labels of its own, or with none near it, is taken as it is", () => {
  expect(
    pickCells(
      [
        ["S0", 100, 7],
        ["sigma", 0.2, 8],
      ],
      area(0, 0, 2, 2),
    ),
  ).toEqual([
    ["S0", 100],
    ["sigma", 0.2],
  ]);
  expect(
    pickCells(
      [
        [100, 0, 0, 0.2],
        [50, 0, 0, 0.3],
      ],
      area(1, 0, 1, 4),
    ),
  ).toEqual([[50, 0, 0, 0.3]]);
});
