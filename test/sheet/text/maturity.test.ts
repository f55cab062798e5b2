import fc from "fast-check";
import { readMaturity } from "../../../src/sheet/text/maturity";
import { Neighbours } from "../../../src/sheet/text/neighbours";

/** 20 June 2025; 13 November 2025 is 146 days later. */
const TODAY = 45828;

test.each([
  ["10D", 10 / 365],
  ["2W", 14 / 365],
  ["3M", 3 / 12],
  ["1Y", 1],
  [" 6 m ", 0.5],
  ["1,5y", 1.5],
  ["18 months", 1.5],
  ["1Y6M", 1.5],
  ["1 yr 3 mo", 1.25],
  ["3-month", 0.25],
  ["0D", 0],
  ["0,5", 0.5],
  [0, 0],
  [100, 100],
])("%p is %d years", (cell, years) => {
  expect(readMaturity(cell)).toBe(years);
  expect(readMaturity(cell, TODAY)).toBe(years);
});

test.each([
  45974,
  "45974",
  20251113,
  "2025-11-13",
  "2025/11/13",
  "2025-11-13T00:00:00Z",
  "13.11.2025",
  "13/11/2025",
  "11/13/2025",
  "11/13/25 12:00 AM",
  "13-Nov-25",
  "13NOV2025",
  "13 November 2025",
  "Nov 13, 2025",
  "Thursday, November 13, 2025",
])("the expiry %p counts actual days over 365, and needs a valuation date", (cell) => {
  expect(readMaturity(cell, TODAY)).toBe(146 / 365);
  expect(() => readMaturity(cell)).toThrow("valuation date");
});

test.each([
  [180, "180D"],
  [-1, "expired"],
  [45000, "2025-06-20"],
  [99999, "over 100 years"],
  ["3X", "tenor"],
  ["M", "tenor"],
  ["-3M", "tenor"],
  ["2025-02-30", "tenor"],
  ["Dec-25", "tenor"],
  [null, "empty"],
  [true, "TRUE"],
  ["05/07/2026", "2026-07-05 or 2026-05-07"],
])("%p is refused with %j", (cell, word) => {
  expect(() => readMaturity(cell, TODAY)).toThrow(word);
});

test("other dates of the range settle the order of day and month", () => {
  expect(readMaturity("05/07/2025", TODAY, new Neighbours([["20/06/2025"]]))).toBe(15 / 365);
  expect(readMaturity("07/05/2025", TODAY, new Neighbours([["06/20/2025"]]))).toBe(15 / 365);
});

test("every tenor is its count times its period, in any case and spacing", () => {
  const period = fc.constantFrom(
    ["d", 1, 365],
    ["W", 7, 365],
    ["m", 1, 12],
    ["Y", 1, 1],
    ["Days", 1, 365],
  );
  fc.assert(
    fc.property(
      fc.nat(999),
      period,
      fc.constantFrom("", " ", "\u00a0"),
      (count, [unit, times, over], space) => {
        expect(readMaturity(`${count}${space}${unit}`)).toBe(
          (count * Number(times)) / Number(over),
        );
      },
    ),
    { seed: 1 },
  );
});

test("every ISO date is as many days away as the calendar says", () => {
  fc.assert(
    fc.property(fc.nat(20_000), (days) => {
      const text = new Date(Date.UTC(2025, 5, 20 + days)).toISOString().slice(0, 10);
      expect(readMaturity(text, TODAY)).toBe(days / 365);
    }),
    { seed: 2 },
  );
});
