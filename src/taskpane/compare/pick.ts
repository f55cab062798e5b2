// A formula is told its exact range. A selection has to be understood.

import { MODELS } from "../../core/models/registry";
import type { Grid } from "../../sheet/cells/cells";
import { namedParameters } from "../../sheet/params/likeliest";
import { isNumberText } from "../../sheet/text/number";
import type { Area } from "../workbook/layout";

type Line = readonly unknown[];

function hasNumber(line: Line): boolean {
  return line.some(
    (cell) => typeof cell === "number" || (typeof cell === "string" && isNumberText(cell)),
  );
}

/** Whether a row or column holds labels: it names a parameter, and has no number. */
function isHeader(line: Line): boolean {
  if (hasNumber(line)) return false;
  return MODELS.some((model) => namedParameters(model, line) > 0);
}

const transposed = (grid: Grid): Grid => grid[0].map((_, column) => grid.map((row) => row[column]));

/** The selected rows, whole, beneath the nearest header above them, if there is one. */
function underHeader(grid: Grid, first: number, count: number): Grid | undefined {
  const rows = grid.slice(first, first + count);
  if (!rows.some(hasNumber)) return undefined;
  const header = grid.slice(0, first).reverse().find(isHeader);
  return header && [header, ...rows];
}

/**
 * The cells that a selection within `grid` stands for. Part of a table takes its labels along:
 * read as bare numbers, a row whose columns are in another order would give a wrong price.
 */
export function pickCells(grid: Grid, { row, column, rows, columns }: Area): Grid {
  const own = grid.slice(row, row + rows).map((line) => line.slice(column, column + columns));
  const isOneCell = rows * columns === 1;
  if (isOneCell && String(own[0][0]).includes("=")) return own;
  if (!isOneCell && (own.some(isHeader) || transposed(own).some(isHeader))) return own;

  const byRow = underHeader(grid, row, rows);
  if (byRow) return byRow;
  const byColumn = underHeader(transposed(grid), column, columns);
  if (byColumn) return transposed(byColumn);
  return isOneCell ? grid : own;
}
