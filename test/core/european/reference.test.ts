import { contourPrice } from "../../../src/core/contour/price";
import { explain } from "../../../src/core/european/explanation";
import { KERNEL, onPath, PATHS, pricerFor, PRICES, reference } from "../cases";

const CASES = [...PRICES, ...reference("edge-prices")];

test("the kernel loads, so that the two paths really differ", () => {
  expect(KERNEL).toBeDefined();
});

describe.each(PATHS)("on the %s path", (path) => {
  describe.each(["markov", "chernoff"] as const)("under %s", (rule) => {
    test.each([1e-4, 1e-6, 1e-8, 1e-10, 1e-12])(
      "every put and call is proved, within its error bound, and that within %p of max(K, S0)",
      (relative) => {
        const misses = CASES.filter((row) => {
          const eps = relative * Math.max(row.K, row.S0);
          const { put, call, errorBound, status } = onPath(path, () =>
            explain(pricerFor(row, { rule }), row.K, eps),
          );
          const error = Math.abs(put - row.put);
          return !(
            status === "proved" &&
            error <= errorBound &&
            errorBound <= eps &&
            Math.abs(call - row.call) <= eps
          );
        });
        expect(misses.map(({ id }) => id)).toEqual([]);
      },
    );

    test.each([1e-4, 1e-7, 1e-10])(
      "every digital is within its bound, and that within %p",
      (eps) => {
        const misses = CASES.filter((row) =>
          onPath(path, () => {
            const pricer = pricerFor(row, { rule });
            const bound = pricer.solve("digital", row.K, eps).error * pricer.expiry.discount;
            const putError = Math.abs(pricer.price("digitalput", row.K, eps) - row.digitalPut);
            const callError = Math.abs(pricer.price("digitalcall", row.K, eps) - row.digitalCall);
            return !(putError <= bound && bound <= eps && callError <= eps);
          }),
        );
        expect(misses.map(({ id }) => id)).toEqual([]);
      },
    );
  });
});

test("every reference put is met at the floor of eps", () => {
  const misses = PRICES.filter((row) => {
    const eps = 1e-13 * Math.max(row.K, row.S0);
    return !(Math.abs(pricerFor(row).price("put", row.K, eps) - row.put) <= eps);
  });
  expect(misses.map(({ id }) => id)).toEqual([]);
});

test("the contour integral alone meets every reference put within its own bound", () => {
  const misses = CASES.filter((row) => {
    const { law, expiry } = pricerFor(row);
    const unit = expiry.unit("put", row.K);
    const put = contourPrice(
      law,
      "put",
      expiry.locate(row.K),
      (1e-12 * Math.max(row.K, row.S0)) / unit,
    );
    return !(put && Math.abs(put.value - row.put / unit) <= put.error + expiry.relativeError);
  });
  expect(misses.map(({ id }) => id)).toEqual([]);
});
