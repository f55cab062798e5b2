import type { Page } from "playwright-core";
import {
  duration,
  exactPuts,
  HESTON,
  inPage,
  printTable,
  requireAccurate,
  spaced,
} from "./support";

const MATURITIES = [1 / 12, 2 / 12, 0.25, 0.5, 0.75, 1, 1.5, 2, 3, 5];
const SPOTS = spaced(21, -0.2, 0.2);
const VOLS = spaced(11, -0.05, 0.05);
const ROUNDS = 5;

/** As many strikes at each maturity, from 70 to 130: puts below the spot and calls above. */
function blotter(count: number): [type: string, K: number, T: number, quantity: number][] {
  const strikes = spaced(count / MATURITIES.length, 70, 130);
  return MATURITIES.flatMap((T) =>
    strikes.map((K, at): [string, number, number, number] => [
      K < HESTON.S0 ? "put" : "call",
      K,
      T,
      at % 3 === 0 ? -2 : 1,
    ]),
  );
}

/** The book's value by contour integrals, and by parity at no interest. */
function exactValue(count: number, params: typeof HESTON): number {
  return blotter(count).reduce((sum, [type, K, T, quantity]) => {
    const [put] = exactPuts("Heston", params, [K], [T]);
    return sum + quantity * (type === "put" ? put : put + params.S0 - K);
  }, 0);
}

let serial = 0;

/** The best time in microseconds. Each round has parameters that are new to the worker's cache. */
async function best(
  page: Page,
  name: string,
  rest: unknown[],
  check: (cells: number[][]) => void,
): Promise<number> {
  let least = Infinity;
  for (let round = 0; round < ROUNDS; round++) {
    const params = { ...HESTON, kappa: HESTON.kappa * (1 + ++serial * Number.EPSILON) };
    const call = [[["Heston"]], Object.entries(params), ...rest, null, null];
    const run = await inPage<{ milliseconds: number; cells: number[][] }>(page, "once", name, call);
    check(run.cells);
    least = Math.min(least, 1000 * run.milliseconds);
  }
  return least;
}

export async function books(page: Page): Promise<void> {
  const rows: (string | number)[][] = [];
  let first: number | undefined;
  for (const count of [200, 2_000]) {
    const positions = [["type", "K", "T", "quantity"], ...blotter(count)];
    const today = exactValue(count, HESTON);
    const corner = {
      ...HESTON,
      S0: HESTON.S0 * (1 + SPOTS[0]),
      v0: (Math.sqrt(HESTON.v0) + VOLS[0]) ** 2,
    };
    const profit = exactValue(count, corner) - today;
    // Two prices a position, each within 1e-10 of a strike of at most 130, and at most two units.
    const allowed = count * 2 * 130e-10 * 2;
    const axes = [[["spot"]], SPOTS.map((shift) => [shift]), [["vol"]], [VOLS]];
    const grid = await best(page, "SCENARIOS", [positions, ...axes], (cells) =>
      requireAccurate("SCENARIOS", Math.abs(cells[0][0] - profit), allowed),
    );
    const greeks = await best(page, "BOOK", [positions], (cells) =>
      requireAccurate("BOOK", Math.abs(cells[count + 1][3] - today), allowed),
    );
    first ??= grid;
    const prices = count * SPOTS.length * VOLS.length;
    rows.push([
      count,
      duration(grid),
      duration(grid / prices),
      (grid / first).toFixed(1),
      duration(greeks),
    ]);
  }
  printTable(
    "European Heston books over ten maturities, through the worker",
    ["Positions", "SCENARIOS, 21 spots x 11 vols", "Per price", "Times the first", "BOOK"],
    rows,
  );
}
