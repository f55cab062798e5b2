import fc from "fast-check";
import { parameterBlock } from "../../../src/sheet/params/block";
import { readSelection } from "../../../src/sheet/params/selection";
import { readModel } from "../../../src/sheet/text/model";
import { draftOf, openingOf, readDraft } from "../../../src/taskpane/compare/draft";
import { unpack } from "../../../src/taskpane/worker/portable";

const read = (modelName: string, inputs: Record<string, number>) =>
  readDraft(
    draftOf({ name: "case", modelName, inputs: { K: 100, T: 1, ...inputs } }, { markovOrder: 8 }),
  );

test("numbers pass through the form's text with every bit", () => {
  const threeDecimals = fc.integer({ min: 1, max: 1e7 }).map((count) => count / 1000);
  const spots = fc.oneof(threeDecimals, fc.double({ min: 1e-30, max: 1e30, noNaN: true }));
  fc.assert(
    fc.property(spots, (S0) => read("BS", { S0, sigma: 0.2 }).scenario?.put.underlying.spot === S0),
    { seed: 1, numRuns: 500 },
  );
});

test("empty optional fields take the cells' defaults", () => {
  expect(read("CGMY", { S0: 100, C: 1, G: 5, M: 5, Y: 0.5 }).scenario?.put).toMatchObject({
    underlying: { rate: 0, dividendYield: 0, values: [1, 5, 5, 0.5, 0] },
    tolerance: undefined,
  });
});

test("a forward stays a forward", () => {
  expect(read("BS", { F: 105, r: 0.05, sigma: 0.2 }).scenario?.put.underlying).toMatchObject({
    spot: 105,
    spotIsForward: true,
  });
});

test("several mistakes are shown at once, and a joint condition beside its first parameter", () => {
  expect(Object.keys(read("VG", { S0: 100, sigma: 0.2, theta: 5, nu: 1, K: -1 }).problems)).toEqual(
    ["theta", "K"],
  );
});

test("a set's curves and dividends pass through the form, and into the block that is written", () => {
  const text = "S0=100; sigma=0.2; r@6M=2%; r@2Y=5%; dividend@3M=1";
  const { underlying } = readSelection([[text]], readModel("BS"));
  const draft = draftOf(openingOf("case", underlying, { K: 100, T: 1 }), { markovOrder: 8 });
  const kept = unpack(readDraft(draft).scenario!.put.underlying);
  expect(kept).toEqual(underlying);
  expect(readSelection(parameterBlock(kept), kept.model).underlying).toEqual(underlying);
});
