// A formula is told its model and its exact range. A selection has to be understood.

import type { Model } from "../../core/models/model";
import { MODELS } from "../../core/models/registry";
import type { Grid } from "../../sheet/cells/cells";
import { keyOf } from "../../sheet/text/label";
import { modelNamed } from "../../sheet/text/model";
import { isNumberText } from "../../sheet/text/number";
import { splitPairs } from "../../sheet/text/pairs";
import type { Area } from "../workbook/layout";

/** How far into a table its labels are looked for, down and across. */
const MARGIN = 50;

type Line = readonly unknown[];

const cornerOf = (grid: Grid): Line => grid.slice(0, MARGIN).flatMap((row) => row.slice(0, MARGIN));

export function firstModelNamed(grid: Grid): Model | undefined {
  return cornerOf(grid).map(modelNamed).find(Boolean);
}

function labelsIn(cells: Line): Set<string> {
  const texts = cells.filter((cell) => typeof cell === "string");
  const labelsOf = (text: string): string[] =>
    text.includes("=") ? splitPairs(text, "params").map(([label]) => label) : [text];
  return new Set(texts.flatMap(labelsOf).map(keyOf));
}

function namedParameters({ parameters }: Model, labels: Set<string>): number {
  return parameters.filter(({ name, aliases, substitute }) =>
    [name, ...aliases, ...(substitute ? [substitute.name, ...substitute.aliases] : [])].some(
      (label) => labels.has(keyOf(label)),
    ),
  ).length;
}

/** The model with the most parameters labelled, then the fewest unlabelled. `current` wins a tie. */
export function likeliestModel(grid: Grid, current?: Model): Model | undefined {
  const labels = labelsIn(cornerOf(grid));
  const [best] = [...(current ? [current] : []), ...MODELS]
    .map((model) => ({ model, named: namedParameters(model, labels) }))
    .sort((a, b) => b.named - a.named || a.model.parameters.length - b.model.parameters.length);
  return best.named > 0 ? best.model : current;
}

function hasNumber(line: Line): boolean {
  return line.some(
    (cell) => typeof cell === "number" || (typeof cell === "string" && isNumberText(cell)),
  );
}

/** Whether a row or column holds labels: it names a parameter, and has no number. */
function isHeader(line: Line): boolean {
  if (hasNumber(line)) return false;
  const labels = labelsIn(line);
  return MODELS.some((model) => namedParameters(model, labels) > 0);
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
