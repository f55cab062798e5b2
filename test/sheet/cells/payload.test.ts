import fc from "fast-check";
import { checkPayload } from "../../../src/sheet/cells/payload";

function sizeOf(result: any) {
  const job = checkPayload(result);
  for (let step = job.next(); ; step = job.next()) if (step.done) return step.value;
}

const sent = (result: unknown) => Buffer.byteLength(JSON.stringify(result));
const cell = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.string({ unit: "binary" }),
);
const row = fc.array(cell, { minLength: 1, maxLength: 8 });

test("a small result is never larger than it is said to be, and a large one is counted exactly", () => {
  fc.assert(
    fc.property(row, (cells) => {
      expect(sizeOf([cells])).toBeGreaterThanOrEqual(sent([cells]));
      const large = [cells, ["x".repeat(100_000)]];
      expect(sizeOf(large)).toBe(sent(large));
    }),
    { seed: 16, numRuns: 200 },
  );
});

test("500 x 500 prices of ordinary length fit, and the longest numbers do up to 190,000", () => {
  const filled = (rows: number, columns: number, value: number) =>
    Array(rows).fill(Array(columns).fill(value));
  expect(sizeOf(filled(500, 500, 12.211246433573075))).toBeLessThan(5e6);
  const longest = -0.0000012345678901234567;
  expect(sizeOf(filled(380, 500, longest))).toBeLessThan(5e6);
  expect(() => sizeOf(filled(500, 500, longest))).toThrow(/6\.6 MB.*Up to 370 x 500 cells fit/);
});
