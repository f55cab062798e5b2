// Only this folder of the pane talks to Excel. It needs ExcelApi 1.7.

import { saveOrder } from "../../functions/saveSetting";
import type { Grid } from "../../sheet/cells/cells";
import { whole } from "../format";
import { type Area, type Layout, ORIGIN, type Position, type Style } from "./layout";

/** Room for the most parameter sets that the functions take, at a hundred columns each. */
const MOST_CELLS = 1_000_000;

/** Excel on the web carries 5 MB a request. */
const CELLS_PER_REQUEST = 20_000;

const BOUNDS = ["address", "rowIndex", "columnIndex", "rowCount", "columnCount"];

const ADVICE = new Map([
  ["InvalidOperationInCellEditMode", "Finish editing the cell with Enter or Esc, then try again."],
  ["InvalidSelection", "Select one block of cells, then try again."],
  ["AccessDenied", "Excel refused the change. Is the sheet or the workbook protected?"],
]);

/** Cells that the user chose, and what to call them. */
export interface Selection {
  source: string;
  grid: Grid;
  /** The part of `grid` that is selected, where `grid` takes in the cells around it. */
  selected?: Area;
}

/** Where a layout would go. */
export interface Destination extends Position {
  sheet: string;
  address: string;
  isEmpty: boolean;
}

/** `Excel.run`, failing with a message that the user can act on. */
export async function run<Result>(
  batch: (context: Excel.RequestContext) => Promise<Result>,
  options: Excel.RunOptions = {},
): Promise<Result> {
  try {
    return await Excel.run(options, batch);
  } catch (error) {
    const { code, message } = error as { code?: string; message: string };
    if (code === undefined) throw error;
    throw new Error(ADVICE.get(code) ?? `Excel could not do that: ${message}`, { cause: error });
  }
}

function* requests(rows: number, columns: number): Generator<{ first: number; count: number }> {
  const step = Math.max(1, Math.floor(CELLS_PER_REQUEST / columns));
  for (let first = 0; first < rows; first += step) {
    yield { first, count: Math.min(step, rows - first) };
  }
}

async function valuesOf(range: Excel.Range): Promise<Grid> {
  const { address, rowIndex, columnIndex, rowCount, columnCount } = range;
  if (rowCount * columnCount > MOST_CELLS) {
    throw new Error(`${address} has more than ${whole(MOST_CELLS)} cells. Select fewer.`);
  }
  const parts: unknown[][][] = [];
  for (const { first, count } of requests(rowCount, columnCount)) {
    const part = range.worksheet
      .getRangeByIndexes(rowIndex + first, columnIndex, count, columnCount)
      .load("values");
    await range.context.sync();
    parts.push(part.values);
  }
  return parts.flat();
}

/**
 * The selected cells, less the empty margin of whole rows or columns. As in Excel's own commands,
 * one cell stands for the block around it. `withSurroundings` takes in that block in every case,
 * since the labels of a table row lie outside the row.
 */
export function readSelection(withSurroundings = false): Promise<Selection> {
  return run(async (context) => {
    const selection = context.workbook.getSelectedRange().load(BOUNDS);
    const used = selection.getUsedRangeOrNullObject(true).load(BOUNDS);
    await context.sync();
    const isOneCell = selection.rowCount === 1 && selection.columnCount === 1;
    if (used.isNullObject) {
      throw new Error(`${selection.address} is empty. Select the cells to read, then try again.`);
    }
    if (!isOneCell && !withSurroundings) {
      return { source: used.address, grid: await valuesOf(used) };
    }
    const block = used.getSurroundingRegion().getBoundingRect(used).load(BOUNDS);
    await context.sync();
    return {
      source: withSurroundings ? used.address : block.address,
      grid: await valuesOf(block),
      selected: {
        row: used.rowIndex - block.rowIndex,
        column: used.columnIndex - block.columnIndex,
        rows: used.rowCount,
        columns: used.columnCount,
      },
    };
  });
}

/** The cells that `layout` would cover, spills included, from the selection's first cell. */
export function destinationAtSelection({ size }: Layout): Promise<Destination> {
  return run(async (context) => {
    const selection = context.workbook.getSelectedRange();
    const sheet = selection.worksheet.load("name");
    // A formula that gives "" shows only in `formulas`, and a spilled cell only in `values`.
    const range = selection
      .getAbsoluteResizedRange(size.rows, size.columns)
      .load([...BOUNDS, "formulas", "values"]);
    await context.sync();
    return {
      sheet: sheet.name,
      address: range.address,
      row: range.rowIndex,
      column: range.columnIndex,
      isEmpty: [...range.formulas, ...range.values].flat().every((cell) => cell === ""),
    };
  });
}

const NUMBER_FORMATS: Partial<Record<Style, string>> = {
  percent: "0.00%",
  amount: "#,##0.00",
  shift: "+0%;-0%;0%",
};

function applyStyle(range: Excel.Range, style: Style): void {
  const format = NUMBER_FORMATS[style];
  if (format) range.numberFormat = [[format]];
  else range.format.font.bold = true;
  if (style === "title") range.format.font.size = 14;
}

export async function fill(
  sheet: Excel.Worksheet,
  layout: Layout,
  corner: Position,
): Promise<void> {
  const rangeOf = ({ row, column, rows, columns }: Area): Excel.Range =>
    sheet.getRangeByIndexes(corner.row + row, corner.column + column, rows, columns);
  const cells = layout.cells(corner);
  const { rows, columns } = layout.size;
  for (const { first, count } of requests(rows, columns)) {
    const range = rangeOf({ row: first, column: 0, rows: count, columns });
    // A cell that is formatted as text would show its formula instead of calculating it.
    range.numberFormat = [["General"]];
    range.formulas = cells.slice(first, first + count);
    await sheet.context.sync();
  }
  for (const { area, style } of layout.styles) applyStyle(rangeOf(area), style);
  await sheet.context.sync();
}

/** Writes over `destination`. The caller asks first unless it is empty. */
export function writeAt(destination: Destination, layout: Layout): Promise<void> {
  return run((context) =>
    fill(context.workbook.worksheets.getItem(destination.sheet), layout, destination),
  );
}

/** `wanted`, numbered if a sheet has that name already. */
export async function freeSheetName(
  context: Excel.RequestContext,
  wanted: string,
): Promise<string> {
  const sheets = context.workbook.worksheets.load("items/name");
  await context.sync();
  const taken = new Set(sheets.items.map((sheet) => sheet.name.toLowerCase()));
  let name = wanted;
  for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${wanted} (${copy})`;
  return name;
}

/** Writes to a new sheet, shows it, and gives its name. */
export function writeToNewSheet(layout: Layout): Promise<string> {
  return run(async (context) => {
    const name = await freeSheetName(context, layout.name);
    const sheet = context.workbook.worksheets.add(name);
    layout.columnWidths.forEach((width, column) => {
      sheet.getRangeByIndexes(0, column, 1, 1).format.columnWidth = width;
    });
    sheet.activate();
    await fill(sheet, layout, ORIGIN);
    return name;
  });
}

/** Stores the default Markov order, or clears it, and recalculates: a setting alone does not. */
export async function storeOrder(order: number | undefined): Promise<void> {
  await saveOrder(order);
  try {
    await run(
      (context) => {
        context.workbook.application.calculate(Excel.CalculationType.full);
        return context.sync();
      },
      { delayForCellEdit: true },
    );
  } catch (error) {
    throw new Error("The order is stored, but Excel did not recalculate. Press Ctrl+Alt+F9.", {
      cause: error,
    });
  }
}
