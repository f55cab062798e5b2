import fc from "fast-check";
import { attempt, Refusal } from "../../../src/core/refusal";
import { Neighbours } from "../../../src/sheet/text/neighbours";
import { readNumber } from "../../../src/sheet/text/number";

const among = (text: string, ...others: unknown[]) =>
  readNumber(text, "K", new Neighbours([[text, ...others]]));

test.each([
  ["20%", 0.2],
  ["4.1 %", 0.041],
  ["0,04", 0.04],
  ["4 250,5", 4250.5],
  ["4\u00a0250,5", 4250.5],
  ["4\u202f250", 4250],
  ["4,250.50", 4250.5],
  ["4.250,5", 4250.5],
  ["4'250.5", 4250.5],
  ["1,234,567", 1234567],
  ["1.234.567", 1234567],
  ["1,00,000", 100000],
  ["1E-3", 0.001],
  ["1,500E-3", 0.0015],
  ["−0.65", -0.65],
  ["–0,65", -0.65],
  ["(0.65)", -0.65],
  ["0.65-", -0.65],
  ["+.5", 0.5],
  ["5.", 5],
  ["0,250", 0.25],
  ["4250,125", 4250.125],
  ["4.250", 4.25],
  [" 7\t", 7],
  ["$4,250.50", 4250.5],
  ["4250,5 €", 4250.5],
  ["EUR 100", 100],
  ["-$5", -5],
  ["35bp", 0.0035],
  ["'0.2", 0.2],
  ["１２．５％", 0.125],
  ["\ufeff100", 100],
])("%j is %d", (text, value) => {
  expect(readNumber(text, "K")).toBe(value);
});

test.each([
  "",
  "abc",
  "1 2",
  "1,2,3",
  "12,34.5",
  "1..2",
  "0x10",
  "1e",
  "1e999",
  "Infinity",
  "NaN",
  "1/12",
  "10²",
  "--1",
  "-1-",
  "5%%",
  "20.06.2025",
  "1_000",
  true,
  NaN,
  Infinity,
  {},
])("%p is not a number", (cell) => {
  expect(() => readNumber(cell, "K")).toThrow(/^K is .*must be a number/);
});

test("4,250 is refused unless its neighbours settle it", () => {
  expect(() => among("4,250", 0.2, "100", "1.500")).toThrow(
    'K is "4,250", which could mean 4250 or 4.25',
  );
  expect(among("4,250", "0.2")).toBe(4250);
  expect(among("4,250", "1,000,000")).toBe(4250);
  expect(among("4,250", "3,5 %")).toBe(4.25);
  expect(() => among("4,250", "0.2", "0,2")).toThrow("could mean");
});

test("4.250 is thousands among decimal commas, and in doubt where another argument has them", () => {
  expect(among("4.250", "0,2")).toBe(4250);
  expect(() => among("4.250", "0,2", "0.2")).toThrow("could mean");
  expect(() => readNumber("4.250", "K", new Neighbours([], new Neighbours([["0,2"]])))).toThrow(
    "could mean",
  );
});

test("any double reads back from its own text", () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
      expect(readNumber(String(value), "K") + 0).toBe(value + 0);
      expect(readNumber(value.toExponential().toUpperCase(), "K") + 0).toBe(value + 0);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("a number as a locale writes it is read rightly among its kind, and never wrongly alone", () => {
  const locale = fc.constantFrom("en-US", "de-DE", "fr-FR", "de-CH", "sv-SE", "en-IN", "pt-BR");
  fc.assert(
    fc.property(fc.integer({ min: -2e9, max: 2e9 }), fc.nat(7), locale, (whole, places, name) => {
      const value = Number(`${whole}e-${places}`);
      const format = new Intl.NumberFormat(name, { maximumFractionDigits: 7 }).format;
      expect(among(format(value), format(0.25))).toBe(value);
      const alone = attempt(() => among(format(value)));
      const isLonePoint = /^-?\d{1,3}\.\d{3}$/.test(format(value));
      expect(alone === value || alone instanceof Refusal || isLonePoint).toBe(true);
    }),
    { seed: 2, numRuns: 500 },
  );
});

test("any text gives a finite number or a short refusal", () => {
  const text = fc.string({ unit: fc.constantFrom(..."0123456789.,e-+% '()$x"), maxLength: 12 });
  fc.assert(
    fc.property(fc.oneof(text, fc.string({ unit: "binary", maxLength: 400 })), (cell) => {
      const read = attempt(() => readNumber(cell, "K"));
      expect(read instanceof Refusal ? read.message.length < 255 : Number.isFinite(read)).toBe(
        true,
      );
    }),
    { seed: 3, numRuns: 1000 },
  );
});
