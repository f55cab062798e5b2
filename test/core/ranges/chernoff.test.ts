import fc from "fast-check";
import { seriesLimit } from "../../../src/core/audit/limit";
import { contourPrice } from "../../../src/core/contour/price";
import { putTruncationBound } from "../../../src/core/ranges/chernoff";
import { between, EACH_MODEL, SEED } from "../arbitraries";

test.each(EACH_MODEL)("for %s a put's truncation error is within its bound", (_, model) => {
  const law = model.law(
    model.parameters.map(({ example }) => example),
    1,
  );
  fc.assert(
    fc.property(between(-4, -0.2), between(0.2, 3), between(-1, 1), (lower, upper, logStrike) => {
      const limit = seriesLimit(law, { lower, upper }, logStrike);
      const exact = contourPrice(law, "put", { logStrike, logStrikeError: 0 }, 1e-12)!;
      const bound = putTruncationBound(law, { lower, upper }, logStrike, 0.5);
      fc.pre(bound <= 0.5);
      const least = Math.abs(limit.value - exact.value) - limit.error - exact.error;
      expect(least).toBeLessThanOrEqual(bound);
    }),
    { seed: SEED, numRuns: 40, unbiased: true },
  );
});
