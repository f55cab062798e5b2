import { readdirSync } from "node:fs";
import { join } from "node:path";
import { finish, type Job } from "../../src/core/job";
import type { Context, Result } from "../../src/sheet/cells/cells";
import prices from "../reference/prices.json";

const FOLDER = join(__dirname, "../../src/sheet/formulas");

/** Each file of the folder exports the formula of its own name. */
export const FORMULAS: Record<string, (context: Context, ...given: any[]) => Job<Result>> =
  Object.fromEntries(
    readdirSync(FOLDER)
      .flatMap((file) => /^(\w+)\.ts$/.exec(file)?.[1] ?? [])
      // eslint-disable-next-line @typescript-eslint/no-require-imports
      .map((name) => [name.toUpperCase(), require(join(FOLDER, name))[name]]),
  );

/** Starts a formula as Excel does: every argument a matrix, or null where omitted. */
export function start(name: string, given: unknown[], context: Context = {}) {
  const matrices = given.map((each) => (each === null || Array.isArray(each) ? each : [[each]]));
  return FORMULAS[name](context, ...matrices);
}

export function run(name: string, ...given: unknown[]): any[][] {
  return finish(start(name, given));
}

/** The one cell of a result. */
export function one(name: string, ...given: unknown[]): any {
  const result = run(name, ...given);
  expect(result).toEqual([[expect.anything()]]);
  return result[0][0];
}

export function expectNear(actual: unknown, expected: number, tolerance = 1e-8) {
  expect(actual).toEqual(expect.any(Number));
  expect(Math.abs((actual as number) - expected)).toBeLessThanOrEqual(tolerance);
}

export function expectRefusal(cell: any, ...words: string[]) {
  expect(cell).toEqual({ error: "value", message: expect.any(String) });
  expect(cell.message.length).toBeLessThan(255);
  expect(cell.message).not.toMatch(/…$|undefined|NaN/);
  for (const word of words) expect(cell.message).toContain(word);
}

export const column = (...cells: unknown[]) => cells.map((cell) => [cell]);
export const transpose = (grid: unknown[][]) => grid[0].map((_, at) => grid.map((row) => row[at]));

/** How the platforms send an empty cell. */
export const BLANKS = [null, "", 0];

/** A rectangle whose null and missing cells are all `blank`. */
export function filled(grid: unknown[][], blank: unknown) {
  const width = Math.max(...grid.map((row) => row.length));
  return grid.map((row) => Array.from({ length: width }, (_, at) => row[at] ?? blank));
}

/** The rows under a header, as objects. */
export function records([header, ...rows]: any[][]) {
  return rows.map((row) => Object.fromEntries(header.map((name, at) => [name, row[at]])));
}

export const ERROR_CELL = { type: "Error", basicType: "Error", basicValue: "#DIV/0!" };

export const HESTON: [string, number][] = [
  ["S0", 4250.5],
  ["r", 0.035],
  ["q", 0.015],
  ["v0", 0.04],
  ["kappa", 1.5],
  ["theta", 0.06],
  ["xi", 0.7],
  ["rho", -0.65],
];
/** The put at K = 4200, T = 0.5 in test/reference/sheets.json. */
export const HESTON_PUT = 186.30096448943638;

export function referenceCase(id: string): any {
  return prices.find((each) => each.id === id);
}

export function blockOf({ S0, r, q, params }: any): unknown[][] {
  return Object.entries({ S0, r, q, ...params });
}

/** The standard normal distribution function, by its Taylor series: good to 1e-15 within 7. */
function normal(x: number) {
  if (Math.abs(x) > 8) return x > 0 ? 1 : 0;
  let [sum, term] = [0, x];
  for (let n = 3; n < 600; n += 2) [sum, term] = [sum + term, (term * x * x) / n];
  return 0.5 + (sum * Math.exp((-x * x) / 2)) / Math.sqrt(2 * Math.PI);
}

/** Black and Scholes's closed forms. */
export function black({ S0 = 100, r = 0, q = 0, sigma = 0.2, K = 100, T = 1 }) {
  const [forward, discount, deviation] = [
    S0 * Math.exp((r - q) * T),
    Math.exp(-r * T),
    sigma * Math.sqrt(T),
  ];
  const d1 = Math.log(forward / K) / deviation + deviation / 2;
  const digitalput = discount * normal(deviation - d1);
  const put = K * digitalput - discount * forward * normal(-d1);
  const putDelta = -Math.exp(-q * T) * normal(-d1);
  return {
    put,
    call: put + discount * (forward - K),
    digitalput,
    digitalcall: discount - digitalput,
    putDelta,
  };
}
