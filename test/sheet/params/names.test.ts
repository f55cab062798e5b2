import { SHEET_WORDS } from "../../../src/sheet/layout/labels/modelWords";
import { CONTRACT_WORDS, MARKET_WORDS } from "../../../src/sheet/layout/labels/words";
import { NEUTRAL_WORDS, QUALIFIER_WORDS } from "../../../src/sheet/text/qualifierWords";
import { black, run, transpose } from "../support";

const tables = [MARKET_WORDS, CONTRACT_WORDS, SHEET_WORDS, ...Object.values(QUALIFIER_WORDS)];
const ODD =
  "@me, @3M, (x), [1], %, #, #1, ?, *, !, +, =A1, 5%, 95%, 1Y, σ, sigma, kappa, S0, r, T, Heston, BS, " +
  "Estimate, Value, Fit, Upper, Lower bound, Max, SE, Std dev, t value, Initial guess, Updated, " +
  "Total, Sum, Notes, Source, Obergrenze, name, Scenario, Vol +5%";
const NAMES = [...tables.flatMap((table) => Object.values(table)), NEUTRAL_WORDS, ODD]
  .flatMap((words) => words.replaceAll("~", "").split(", "))
  .filter(Boolean);
const SETS = [
  [100, 0.2],
  [110, 0.3],
  [90, 0.25],
];

test.each([
  ["rows", (grid: unknown[][]) => grid],
  ["columns", transpose],
])("no name makes a set vanish or change, in %s", (_, laidOut) => {
  const prices = SETS.map(([S0, sigma]) => black({ S0, sigma }).put);
  const failures = NAMES.filter((name, at) => {
    // Each odd name is tried in every place, and each word in one.
    const places = ODD.split(", ").includes(name) ? [0, 1, 2] : [at % 3];
    return places.some((place) => {
      const rows = SETS.map((set, row) => [row === place ? name : `Book ${"ABC"[row]}`, ...set]);
      const cells = run(
        "PUT",
        "BS",
        laidOut([["Scenario", "S0", "sigma"], ...rows]),
        100,
        1,
      ).flat();
      return (
        cells.length !== 3 || cells.some((cell, row) => !(Math.abs(cell - prices[row]) < 1e-7))
      );
    });
  });
  expect(failures).toEqual([]);
});
