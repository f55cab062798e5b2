// paths.json and paths-hard.json come from a separate pricer that confirms each value by two routes,
// and paths-quantlib.json from QuantLib's fixed-point engine at its highest precision.
import { finish } from "../../../src/core/job";
import { detailPath } from "../../../src/core/paths/details";
import { onPath, reference } from "../cases";
import { caseOf, expectMet, expectWithin, priceOf } from "./support";

const [USUAL, HARD, QUANTLIB] = ["paths", "paths-hard", "paths-quantlib"].map(reference);

test.each(USUAL)("$id is within its bound, and proved if it can be", (row) => {
  const { status } = expectMet(row);
  const isProvable = row.product !== "american" && !["heston", "bates"].includes(row.model);
  if (row.model !== "vg") expect(status).toBe(isProvable ? "proved" : "estimated");
});

test.each([...HARD, ...QUANTLIB])("the hard case $id is within its bound", (row) => {
  expectMet(row);
});

test.each(USUAL.filter(({ id }) => /^(kou|heston)-(put|double|americanCall)$/.test(id)))(
  "$id is the same without the kernel",
  (row) => {
    expectWithin(
      onPath("TypeScript", () => expectMet(row)).price,
      priceOf(row).price,
      1e-11 * row.K,
    );
  },
);

test.each(USUAL.filter(({ id }) => /^(bs|merton|kou|nig|cgmy)-(put|call|double|rebate)$/.test(id)))(
  "the proved bound of $id holds at any eps",
  (row) => {
    for (const share of [1e-2, 1e-4, 1e-6, 1e-10]) {
      const { price, status, errorBound } = priceOf(row, share * row.K);
      expect(status).toBe("proved");
      expect(errorBound).toBeLessThanOrEqual(share * row.K);
      expectWithin(price, row.value, errorBound + row.accuracy);
    }
  },
);

test.each(USUAL.filter(({ id }) => /^(vg|heston)-(call|down)$/.test(id)))(
  "the estimate of $id meets a finer eps",
  (row) => expectWithin(priceOf(row, 1e-7 * row.K).price, row.value, 1e-7 * row.K + row.accuracy),
);

test.each(QUANTLIB.filter(({ id }) => /vol25-.*at-the-money/.test(id)))(
  "the details of $id bracket its price, and place its boundary",
  (row) => {
    const { lowerBound, upperBound, boundary } = finish(detailPath(...caseOf(row)));
    expect(lowerBound).toBeLessThanOrEqual(row.value + row.accuracy);
    expect(upperBound).toBeGreaterThanOrEqual(row.value - row.accuracy);
    expect(upperBound! - lowerBound!).toBeLessThan(1e-3 * row.K);
    expectWithin(boundary, row.boundary, 2e-3 * row.boundary);
  },
);
