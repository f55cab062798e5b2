import { centralMoment, cumulant } from "../../../src/core/models/moments";
import { caseNamed, reference, relativeError, underlyingFor } from "../cases";

test.each(reference("moments"))("$id has its exact moments to order 16", (row) => {
  const underlying = underlyingFor(row);
  expect(relativeError(cumulant(underlying, row.T, 1), row.meanLogST)).toBeLessThan(1e-10);
  expect(centralMoment(underlying, row.T, 1)).toBe(0);
  for (let n = 2; n <= 16; n++) {
    expect(relativeError(cumulant(underlying, row.T, n), row.cumulants[n])).toBeLessThan(1e-10);
    expect(relativeError(centralMoment(underlying, row.T, n), row.centralMoments[n])).toBeLessThan(
      1e-10,
    );
  }
});

test.each([0, 2.5, 17, NaN])("an order of %p is refused", (order) => {
  expect(() => cumulant(underlyingFor(caseNamed("paper-bs")), 1, order)).toThrow("1 to 16");
});
