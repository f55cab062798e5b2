import type { Job } from "../../core/job";
import { Refusal } from "../../core/refusal";
import { type Grid, isEmptyOrZero } from "../cells/cells";
import { type Capacity, MAX_TABLE_CELLS, showCount, tooMany } from "../cells/limits";
import { PauseTimer } from "../cells/pauseTimer";
import { plain } from "../text/cell";
import { type Kind, kindOf } from "./kind";
import { UNPAIRED, type Vocabulary } from "./labels/vocabulary";

/** Indices from `start` up to but not including `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export function indices({ start, end }: Span): number[] {
  return Array.from({ length: Math.max(0, end - start) }, (_, index) => start + index);
}

/** Room for titles, headers and notes when rows are counted against a limit. */
const SPARE_ROWS = 100;
/** A column is read without a pause, so the filled rows may not lie further apart. */
const TALLEST = 100_000;

/**
 * A grid seen so that labels lie along a line and their values on the lines after it. Lines are
 * rows where labels stand above values, and columns where they stand beside them.
 */
export class View {
  /** `lines` and `positions` span the filled cells. */
  constructor(
    readonly grid: Grid,
    readonly byColumn: boolean,
    readonly lines: Span,
    readonly positions: Span,
    readonly vocabulary = UNPAIRED,
  ) {}

  at(line: number, position: number): unknown {
    return plain(this.byColumn ? this.grid[position]?.[line] : this.grid[line]?.[position]);
  }

  kindAt(line: number, position: number): Kind {
    return kindOf(this.at(line, position), this.vocabulary);
  }

  /** The cell if it is words, rather than a number, a date or an empty cell. */
  textAt(line: number, position: number): string | undefined {
    const cell = this.at(line, position);
    if (typeof cell !== "string") return undefined;
    const kind = kindOf(cell, this.vocabulary);
    return kind === "value" || kind === "blank" ? undefined : cell;
  }

  transposed(): View {
    return new View(this.grid, !this.byColumn, this.positions, this.lines, this.vocabulary);
  }

  readWith(vocabulary: Vocabulary): View {
    return new View(this.grid, this.byColumn, this.lines, this.positions, vocabulary);
  }

  /** The same view of another grid. */
  over(grid: Grid): View {
    return new View(grid, this.byColumn, this.lines, this.positions, this.vocabulary);
  }

  /** Where a cell is in the range, from 1. */
  place(line: number, position: number): { row: number; column: number } {
    const [row, column] = this.byColumn ? [position, line] : [line, position];
    return { row: row + 1, column: column + 1 };
  }

  /** How a message names a line, counting from the range's first cell. */
  nameOf(line: number): string {
    return `${this.byColumn ? "column" : "row"} ${line + 1}`;
  }
}

/** The grid by rows. One with plainly too many is refused before anything is allocated. */
export function* viewByRows(grid: Grid, argument: string, capacity: Capacity): Job<View> {
  const pauseTimer = new PauseTimer(64);
  const rows = { start: Infinity, end: 0 };
  const columns = { start: Infinity, end: 0 };
  let filledRows = 0;
  for (let row = 0; row < grid.length; row++) {
    const cells = grid[row];
    let end = cells.length;
    while (end > 0 && isEmptyOrZero(plain(cells[end - 1]))) end--;
    if (pauseTimer.isDue()) yield 0;
    if (end === 0) continue;
    if (++filledRows > capacity.most + SPARE_ROWS) throw tooMany(argument, capacity);
    let start = 0;
    while (isEmptyOrZero(plain(cells[start]))) start++;
    rows.start = Math.min(rows.start, row);
    rows.end = row + 1;
    columns.start = Math.min(columns.start, start);
    columns.end = Math.max(columns.end, end);
  }
  if (filledRows === 0) return new View(grid, false, { start: 0, end: 0 }, { start: 0, end: 0 });
  const [height, width] = [rows.end - rows.start, columns.end - columns.start];
  if (height > TALLEST || height * width > MAX_TABLE_CELLS) {
    throw new Refusal(
      `${argument} has cells filled across ${showCount(height)} rows and ${showCount(width)} ` +
        "columns, which is too large. Select just the table.",
    );
  }
  return new View(grid, false, rows, columns);
}
