import { readSchedule } from "../../../src/sheet/text/schedule";

/** 20 June 2025 */
const TODAY = 45828;
const dates = (argument: unknown, maturity = 1) => readSchedule(argument, TODAY)(maturity);

test.each<[unknown, number[]]>([
  [4, [0.25, 0.5, 0.75, 1]],
  ["2", [0.5, 1]],
  [1, [1]],
  ["3M", [0.25, 0.5, 0.75, 1]],
  ["Quarterly", [0.25, 0.5, 0.75, 1]],
  ["9M", [0.75, 1]],
  ["2Y", [1]],
  [0.5, [0.5, 1]],
  ["3M; 9M", [0.25, 0.75, 1]],
  ["3M 9M", [0.25, 0.75, 1]],
  ["0.25, 0.75", [0.25, 0.75, 1]],
  [
    [["Exercise dates"], [0.75], ["3M"], [0], [null], [0.75], [1]],
    [0.25, 0.75, 1],
  ],
  [
    [[0.25], [null]],
    [0.25, 1],
  ],
  [[[TODAY - 30, TODAY, TODAY + 73, "2026-06-20"]], [0.2, 1]],
  [TODAY + 73, [0.2, 1]],
])("%j gives its dates", (argument, expected) => expect(dates(argument)).toEqual(expected));

test("steps run from today, and the last may be shorter", () => {
  expect(dates("daily", 0.5)).toHaveLength(126);
  expect(dates("1M", 10)).toHaveLength(120);
  expect(dates("1W").slice(-2)).toEqual([expect.closeTo(364 / 365, 12), 1]);
});

test.each<[unknown, string]>([
  ["continuous", '"daily"'],
  [null, '"daily"'],
  [2601, "2,600"],
  ["1D", "2,600"],
  [0.25, "could repeat"],
  [[["3M"], [""]], "could repeat"],
  [[[30, 60, 90]], "after T"],
  [[[0.5, "#N/A"]], "dates has"],
  [[[0.5, -0.5]], "dates has -0.5"],
  [true, "must be a count"],
  ["sometimes", "must be a count"],
])("%j is refused", (argument, words) => expect(() => dates(argument, 10)).toThrow(words));
