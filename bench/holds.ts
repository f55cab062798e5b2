import type { Page } from "playwright-core";
import { HESTON, inPage, printTable, spaced } from "./support";

const block = (v0 = HESTON.v0): unknown[][] => Object.entries({ ...HESTON, v0 });
const strikes = (count: number): number[][] => spaced(count, 70, 130).map((strike) => [strike]);
const maturities = (count: number): number[][] => [spaced(count, 0.25, 2.5)];
const SHORT_VG = "S0=100; sigma=0.12; theta=-0.14; nu=0.2";

/** A label, the calls of one recalculation, and how many numbers they must give. */
const BATCHES: [string, () => unknown[][], number][] = [
  [
    "10,000 PUT formulas, each with its own params",
    () => spaced(10_000, 0.01, 0.1).map((v0) => ["PUT", "Heston", block(v0), 100, 1]),
    10_000,
  ],
  ["PUT, 500 x 500", () => [["PUT", "Heston", block(), strikes(500), maturities(500)]], 250_000],
  ["PUT, a column of 200,000", () => [["PUT", "Heston", block(), strikes(200_000), 1]], 200_000],
  ["PUT, 10,000 contour integrals", () => [["PUT", "VG", SHORT_VG, strikes(10_000), "1D"]], 10_000],
  ["GREEKS, 500 strikes", () => [["GREEKS", "put", "Heston", block(), strikes(500), 1]], 5_500],
  [
    "PUT, 250,000 errors",
    () => [["PUT", "Heston", block(), strikes(500), [spaced(500, -2, -1)]]],
    0,
  ],
];

export async function holds(page: Page): Promise<void> {
  const rows: string[][] = [];
  for (const [label, calls, numbers] of BATCHES) {
    const run = await inPage<{ stall: number; numbers: number }>(page, "recalculate", calls());
    if (run.numbers !== numbers) throw new Error(`${label} gave ${run.numbers} numbers.`);
    rows.push([label, `${run.stall.toFixed(0)} ms`]);
  }
  printTable("Through office.js and the test host", ["Batch", "Longest hold on the thread"], rows);
}
