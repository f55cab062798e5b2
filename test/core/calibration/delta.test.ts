import { deltaNeutralStrike, strikeFromDelta } from "../../../src/core/calibration/delta";

const MARKET = { spot: 1.09, rate: 0.053, dividendYield: 0.037, spotIsForward: false };

// From QuantLib's BlackDeltaCalculator, at a vol of 12% for two years.
test.each([
  ["spot", false, 1.2674227964, 0.9252601785, 1.1417677237],
  ["forward", false, 1.2802333968, 0.9185960417, 1.1417677237],
  ["spot", true, 1.2488538999, 0.9178234718, 1.109353814],
  ["forward", true, 1.26263892, 0.9114629861, 1.109353814],
] as const)("%s deltas, premium-adjusted %s", (basis, premiumAdjusted, call, put, straddle) => {
  const rest = [0.12, MARKET, 2, { basis, premiumAdjusted }] as const;
  expect(strikeFromDelta(0.25, ...rest)).toBeCloseTo(call, 8);
  expect(strikeFromDelta(-0.1, ...rest)).toBeCloseTo(put, 8);
  expect(deltaNeutralStrike(...rest)).toBeCloseTo(straddle, 8);
});

test.each([
  [0.95, "spot", false],
  [-0.95, "spot", false],
  [0.75, "forward", true],
  [0, "forward", false],
] as const)("a delta of %p that no strike has is refused", (delta, basis, premiumAdjusted) => {
  expect(() => strikeFromDelta(delta, 0.12, MARKET, 2, { basis, premiumAdjusted })).toThrow(
    "No strike has a delta",
  );
});
