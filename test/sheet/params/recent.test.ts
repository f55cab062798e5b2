// A range that is read again is not read from scratch. Prices are Black's formula.

import { black, expectRefusal, run } from "../support";

const block = (): unknown[][] => [
  ["Inputs", null],
  ["Spot", 100],
  ["Zins (%)", 3],
  ["Vol", 0.2],
];
const put = (cells: unknown[][], options: string | null = null, model = "BS") =>
  run("PUT", model, cells, 100, 1, 1e-9, options)[0][0];

test("a caller may change its array between calls", () => {
  const cells = block();
  expect(put(cells)).toBeCloseTo(black({ r: 0.03 }).put, 8);
  cells[1][1] = 90;
  expect(put(cells)).toBeCloseTo(black({ S0: 90, r: 0.03 }).put, 8);
  expect(put(block())).toBeCloseTo(black({ r: 0.03 }).put, 8);
});

test("the same cells are read anew under other pairs, or another model", () => {
  expect(put(block())).toBeCloseTo(black({ r: 0.03 }).put, 8);
  expect(put(block(), "Zins=q")).toBeCloseTo(black({ q: 0.03 }).put, 8);
  expect(put(block(), "Zins=ignore")).toBeCloseTo(black({}).put, 8);
  expectRefusal(put(block(), null, "Merton"), "lambda");
});
