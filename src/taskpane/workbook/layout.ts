import { NAMESPACE } from "../../functions/namespace";

/** A cell's place, counted from 0. */
export interface Position {
  row: number;
  column: number;
}

export interface Size {
  rows: number;
  columns: number;
}

export interface Area extends Position, Size {
  /** Whether a formula fills the area, so that references follow its spill. */
  spills?: boolean;
}

export type Value = number | string;
export type Style = "title" | "heading" | "percent" | "amount" | "shift";

/** Cells that are in the workbook already, as Excel names them: Sheet1!A1:F20 or 'My book'!A1. */
export interface Existing {
  address: string;
}

/** An argument of a formula: cells of the same layout or the workbook, a literal, or omitted. */
export type Operand = Area | Existing | Value | undefined;

interface Formula {
  /** With its namespace, if it has one. */
  name: string;
  operands: Operand[];
}

export const ORIGIN: Position = { row: 0, column: 0 };

/** Cells to write, placed relative to a corner that is chosen only when they are written. */
export class Layout {
  /** The rectangle that the cells and their spills need. */
  readonly size: Size = { rows: 0, columns: 0 };
  readonly styles: { area: Area; style: Style }[] = [];
  private readonly entries: (Value | Formula)[][] = [];

  /** `name` and `columnWidths` (in points, from the left) apply to a new sheet only. */
  constructor(
    readonly name: string,
    readonly columnWidths: readonly number[] = [],
  ) {}

  /** Places constants. Text stays text whatever it starts with. */
  values(row: number, column: number, grid: readonly (readonly Value[])[], style?: Style): Area {
    grid.forEach((line, down) =>
      line.forEach((value, across) => this.set(row + down, column + across, value)),
    );
    const columns = grid.reduce((widest, line) => Math.max(widest, line.length), 0);
    return this.claim({ row, column, rows: grid.length, columns }, style);
  }

  value(row: number, column: number, value: Value, style?: Style): Area {
    return this.values(row, column, [[value]], style);
  }

  /** Places a call of one of the add-in's functions, with room for its spill. */
  formula(
    { row, column, rows = 1, columns = 1 }: Position & Partial<Size>,
    name: string,
    operands: Operand[],
    style?: Style,
  ): Area {
    this.set(row, column, { name: `${NAMESPACE}.${name}`, operands });
    return this.claim({ row, column, rows, columns, spills: rows * columns > 1 }, style);
  }

  /** Places #N/A. */
  notAvailable(row: number, column: number): Area {
    this.set(row, column, { name: "NA", operands: [] });
    return this.claim({ row, column, rows: 1, columns: 1 });
  }

  style(area: Area, style: Style): void {
    this.styles.push({ area, style });
  }

  /** The whole rectangle as `Range.formulas` takes it, with its corner at `corner`. */
  cells(corner: Position): Value[][] {
    return Array.from({ length: this.size.rows }, (_, row) =>
      Array.from({ length: this.size.columns }, (_, column) => {
        const entry = this.entries[row]?.[column] ?? "";
        return typeof entry === "object" ? formulaText(entry, corner) : constant(entry);
      }),
    );
  }

  private set(row: number, column: number, entry: Value | Formula): void {
    (this.entries[row] ??= [])[column] = entry;
  }

  private claim(area: Area, style?: Style): Area {
    this.size.rows = Math.max(this.size.rows, area.row + area.rows);
    this.size.columns = Math.max(this.size.columns, area.column + area.columns);
    if (style) this.style(area, style);
    return area;
  }
}

/**
 * Excel parses written text as if it were typed, into a formula, number, date or Boolean. A
 * leading apostrophe, which is not part of the value, prevents that. Plain words need none.
 */
function constant(value: Value): Value {
  if (typeof value === "number" || value === "") return value;
  const isPlain = /^\p{L}\D*$/u.test(value) && !/^(true|false)\s*$/i.test(value);
  return isPlain ? value : `'${value}`;
}

function formulaText({ name, operands }: Formula, corner: Position): string {
  const texts = operands.map((operand) => {
    if (typeof operand === "object") {
      return "address" in operand ? absolute(operand.address) : reference(operand, corner);
    }
    return typeof operand === "string" ? `"${operand.replaceAll('"', '""')}"` : (operand ?? "");
  });
  return `=${name}(${texts.join(",")})`;
}

const ADDRESS = /^(?:'((?:[^']|'')+)'|([^'!]+))!(\$?[A-Z]+\$?\d+(?::\$?[A-Z]+\$?\d+)?)$/;

/** The sheet's name is always quoted, so that nothing in it can become part of the formula. */
function absolute(address: string): string {
  const [, quoted, bare, cells] = ADDRESS.exec(address) ?? [];
  if (!cells) throw new Error(`${address} is not one block of cells on a sheet.`);
  return `'${quoted ?? bare}'!${cells.replace(/\$?([A-Z]+)\$?(\d+)/g, "$$$1$$$2")}`;
}

function reference(area: Area, corner: Position): string {
  const row = corner.row + area.row;
  const column = corner.column + area.column;
  const first = cellName(row, column);
  if (area.spills) return `${first}#`;
  if (area.rows * area.columns === 1) return first;
  return `${first}:${cellName(row + area.rows - 1, column + area.columns - 1)}`;
}

function cellName(row: number, column: number): string {
  let letters = "";
  for (let rest = column; rest >= 0; rest = Math.floor(rest / 26) - 1) {
    letters = String.fromCharCode(65 + (rest % 26)) + letters;
  }
  return `$${letters}$${row + 1}`;
}
