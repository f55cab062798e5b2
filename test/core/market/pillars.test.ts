import {
  discountFactor,
  forwardPrice,
  shortCarry,
  shortRate,
} from "../../../src/core/market/market";
import { pillarsOf, withPillars } from "../../../src/core/market/pillars";

const FLAT = { spot: 100, rate: 0.03, dividendYield: 0.01, spotIsForward: false };
const market = (pillars: any[][], flat = FLAT) =>
  withPillars(
    flat,
    pillars.map(([quantity, maturity, value]) => ({ quantity, maturity, value })),
  );

test("r T is linear between pillars, and the rate is flat beyond the ends", () => {
  const curved = market([
    ["r", 2, 0.05],
    ["discount", 1, Math.exp(-0.02)],
  ]);
  for (const [T, interest, short] of [
    [0.5, 0.01, 0.02],
    [1, 0.02, 0.02],
    [1.25, 0.04, 0.08],
    [4, 0.2, 0.05],
  ]) {
    expect(discountFactor(curved, T)).toBeCloseTo(Math.exp(-interest), 14);
    expect(shortRate(curved, T)).toBeCloseTo(short, 14);
    expect(shortCarry(curved, T)).toBeCloseTo(short - 0.01, 14);
  }
});

test("forwards are met at their pillars, and move in proportion with the spot", () => {
  const curved = market([
    ["F", 1, 104],
    ["F", 2, 101],
  ]);
  expect(forwardPrice(curved, 1)).toBeCloseTo(104, 12);
  expect(forwardPrice(curved, 1.5)).toBeCloseTo(Math.sqrt(104 * 101), 12);
  expect(forwardPrice({ ...curved, spot: 50 }, 2)).toBeCloseTo(50.5, 12);
});

test("forwards need no spot", () => {
  const futures = market(
    [
      ["F", 1, 80],
      ["F", 2, 75],
    ],
    { ...FLAT, spotIsForward: true },
  );
  expect([0.5, 1].map((T) => forwardPrice(futures, T))).toEqual([80, 80]);
  expect(forwardPrice(futures, 2)).toBeCloseTo(75, 12);
  expect(forwardPrice(withPillars(futures, pillarsOf(futures)), 2)).toBeCloseTo(75, 12);
});

test("a cash dividend counts from its ex-date on, and not at all once it is ex", () => {
  const paying = market([
    ["dividend", 0.5, 2],
    ["dividend", 0, 7],
    ["dividend", -1, 7],
  ]);
  expect(forwardPrice(paying, 0.49)).toBeCloseTo(100 * Math.exp(0.0098), 12);
  expect(forwardPrice(paying, 0.5)).toBeCloseTo(100 * Math.exp(0.01) - 2, 12);
  expect(forwardPrice(paying, 1)).toBeCloseTo(100 * Math.exp(0.02) - 2 * Math.exp(0.01), 12);
});

test.each([
  [
    "Keep one",
    [
      ["r", 1, 0.02],
      ["discount", 1, 0.9],
    ],
  ],
  [
    "dividends",
    [
      ["F", 1, 100],
      ["dividend", 0.5, 1],
    ],
  ],
  [
    "q pillars",
    [
      ["F", 1, 100],
      ["q", 0.5, 0.01],
    ],
  ],
  ["above 0", [["discount", 1, 0]]],
  ["0 or more", [["dividend", 1, -1]]],
  ["not below S0", [["dividend", 0.5, 120]]],
])("pillars that cannot hold are refused: %s", (words, pillars) => {
  expect(() => forwardPrice(market(pillars), 1)).toThrow(words);
});
