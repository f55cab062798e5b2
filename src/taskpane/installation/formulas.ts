// The formulas of the self-test, and what they must give.

import { type Area, Layout, ORIGIN, type Position } from "../workbook/layout";
import type { ScratchSheet } from "../workbook/scratch";

const BLACK_SCHOLES = "S0=100; sigma=0.2";
const HESTON = "S0=100; v0=0.0175; kappa=1.5768; theta=0.0398; xi=0.5751; rho=-0.5711";
const STRIKES = [[90], [100], [110]];
const MATURITIES = [[0.5, 1]];
/** Asked of every price, and allowed to every number. */
export const TOLERANCE = 1e-8;

export const VOLATILITY = 0.2;
/** Black's formula at `STRIKES` and `MATURITIES`. */
export const PUTS = [
  [1.7724511004687962, 3.5891081160548017],
  [5.637197779701663, 7.965567455405797],
  [12.211246433573075, 14.292010941409888],
];
/** K = 100 and T = 1. Fang and Oosterlee (2008) give the case; the digits are from quadrature. */
export const HESTON_PUT = 5.78515543437619;
/** No user's formula is likely to hold this misspelling, so its refusals are the test's own. */
export const MISSPELT_MODEL = "Hhestonn";

/** Longer than a worker may take to start, since its calls then run without it. */
const PATIENCE_MS = 30_000;
const POLL_MS = 250;
/** Any other error, such as #BUSY! or #CALC!, may yet give way to a result. */
const FINAL_ERRORS = ["#VALUE!", "#N/A", "#NAME?", "#SPILL!", "#REF!", "#NUM!"];

type Cells = unknown[][];

function firstFormulas(layout: Layout): Record<Exclude<FormulaName, "fromSpill">, Area> {
  layout.value(0, 0, "COS Pricer is testing itself, and will remove this sheet.");
  const strikes = layout.values(2, 0, STRIKES);
  const maturities = layout.values(1, 1, MATURITIES);
  const withGap = layout.values(6, 0, [[90], [""], [110]]);
  const withError = { ...layout.value(10, 0, 100), rows: 2 };
  layout.notAvailable(11, 0);
  const points = layout.values(13, 0, [[0.1], [""]]);

  const put = (at: Area, K: Area, T: Area | number = 1): Area =>
    layout.formula({ ...at, column: 1 }, "PUT", ["BS", BLACK_SCHOLES, K, T, TOLERANCE]);
  const heston = [HESTON, 100, 1, TOLERANCE];
  const misspelt = [MISSPELT_MODEL, ...heston];
  return {
    surface: put({ ...strikes, columns: 2 }, strikes, maturities),
    besideGap: put(withGap, withGap),
    besideError: put(withError, withError),
    density: layout.formula({ ...points, column: 1 }, "DENSITY", ["BS", BLACK_SCHOLES, points, 1]),
    blackScholes: layout.formula({ row: 16, column: 1 }, "PUT", [
      "BS",
      BLACK_SCHOLES,
      100,
      1,
      TOLERANCE,
    ]),
    heston: layout.formula({ row: 17, column: 1 }, "PUT", ["Heston", ...heston]),
    refused: layout.formula({ row: 18, column: 1 }, "PUT", misspelt),
    refusedAsText: layout.formula({ row: 19, column: 1 }, "PUT", [...misspelt, "errors=text"]),
    comparison: layout.formula({ row: 1, column: 4, rows: 12, columns: 8 }, "COMPARE", [
      "Heston",
      ...heston,
    ]),
    explanation: layout.formula({ row: 1, column: 13, rows: 50, columns: 2 }, "EXPLAIN", [
      "Heston",
      ...heston,
    ]),
  };
}

type FormulaName =
  | "surface"
  | "fromSpill"
  | "besideGap"
  | "besideError"
  | "density"
  | "blackScholes"
  | "heston"
  | "refused"
  | "refusedAsText"
  | "comparison"
  | "explanation";

/** What each formula shows, with the cells that it should spill into. */
export type Shown = Record<FormulaName, Cells>;

export function isPending(cell: unknown): boolean {
  return typeof cell === "string" && /^(#|$)/.test(cell) && !FINAL_ERRORS.includes(cell);
}

/** The cells of each area, once no formula is busy or at `deadline`. */
async function settled<Name extends string>(
  sheet: ScratchSheet,
  layout: Layout,
  corner: Position,
  areas: Record<Name, Area>,
  deadline: number,
): Promise<Record<Name, Cells>> {
  await sheet.write(layout, corner);
  for (;;) {
    const cells = await sheet.read({ ...corner, ...layout.size });
    const shown = Object.entries<Area>(areas).map(([name, { row, column, rows, columns }]) => {
      const lines = cells.slice(row, row + rows);
      return [name, lines.map((line) => line.slice(column, column + columns))] as const;
    });
    if (Date.now() >= deadline || !shown.some(([, [[first]]]) => isPending(first))) {
      return Object.fromEntries(shown) as Record<Name, Cells>;
    }
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}

/** Enters the formulas, and reads what Excel makes of them. */
export async function tryFormulas(sheet: ScratchSheet): Promise<Shown> {
  const first = new Layout(sheet.name);
  const areas = firstFormulas(first);
  const shown = await settled(sheet, first, ORIGIN, areas, Date.now() + PATIENCE_MS);
  if (typeof shown.surface[0][0] !== "number") return { ...shown, fromSpill: shown.surface };

  // Entered once the spill is there, since manual calculation would not come back to it.
  const corner = { row: first.size.rows, column: 0 };
  const second = new Layout(sheet.name);
  const surface = { ...areas.surface, row: areas.surface.row - corner.row };
  const [K, T] = [second.values(1, 0, STRIKES), second.values(0, 1, MATURITIES)];
  const operands = ["put", surface, "S0=100", K, T];
  const fromSpill = second.formula({ ...K, column: 1, columns: 2 }, "IMPLIEDVOL", operands);
  const deadline = Date.now() + PATIENCE_MS;
  return { ...shown, ...(await settled(sheet, second, corner, { fromSpill }, deadline)) };
}
