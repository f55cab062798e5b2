import type { Job } from "../../core/job";
import { Refusal } from "../../core/refusal";
import { type Grid, isEmptyOrZero } from "../cells/cells";
import { type Capacity, MAX_TABLE_CELLS, showCount, tooMany } from "../cells/limits";
import { Pace } from "../cells/pace";
import { plain } from "../text/cell";
import { type Label, labelOf } from "../text/label";
import { typeNamed } from "../text/optionType";
import { type Kind, kindOf } from "./kind";
import { isKnown, roleOf } from "./vocabulary";

/** Indices from `start` up to but not including `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Room for titles, headers and notes when rows are counted against a limit. */
const SPARE_ROWS = 100;
/** Labels are looked for in this many rows and columns from the first filled cell. */
const CORNER = 200;
const ENOUGH_LABELS = 200;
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
  ) {}

  at(line: number, position: number): unknown {
    return plain(this.byColumn ? this.grid[position]?.[line] : this.grid[line]?.[position]);
  }

  kindAt(line: number, position: number): Kind {
    return kindOf(this.at(line, position));
  }

  transposed(): View {
    return new View(this.grid, !this.byColumn, this.positions, this.lines);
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
  const pace = new Pace(64);
  const rows = { start: Infinity, end: 0 };
  const columns = { start: Infinity, end: 0 };
  let filledRows = 0;
  for (let row = 0; row < grid.length; row++) {
    const cells = grid[row];
    let end = cells.length;
    while (end > 0 && isEmptyOrZero(plain(cells[end - 1]))) end--;
    if (pace.isDue()) yield 0;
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

function leadsToValue(view: View, line: number, position: number): boolean {
  const end = Math.min(view.lines.end, line + CORNER);
  for (let next = line + 1; next < end; next++) {
    const kind = view.kindAt(next, position);
    if (kind === "value" || kind === "label") return kind === "value";
  }
  return false;
}

/** A label, and where it is in some view. */
interface Placed {
  readonly label: Label;
  readonly line: number;
  readonly position: number;
}

function* labelsInCorner(view: View): Job<Placed[]> {
  const { lines, positions } = view;
  const pace = new Pace(16);
  const found: Placed[] = [];
  for (let line = lines.start; line < Math.min(lines.end, lines.start + CORNER); line++) {
    if (pace.isDue()) yield 0;
    const end = Math.min(positions.end, positions.start + CORNER);
    for (let position = positions.start; position < end; position++) {
      const cell = view.at(line, position);
      if (typeof cell !== "string" || !isKnown(labelOf(cell))) continue;
      if (found.push({ line, position, label: labelOf(cell) }) === ENOUGH_LABELS) return found;
    }
  }
  return found;
}

/**
 * How strongly the labels say that their values lie on later lines of this view. Parameters and
 * quoted values count most, since the market may stand above a table the other way round. A lone
 * letter or a "put" may as well be a name or a type.
 */
function support(view: View, labels: readonly Placed[]): number {
  const leading = labels.filter(({ line, position }) => leadsToValue(view, line, position));
  let [score, letters] = [0, 0];
  for (const label of new Map(leading.map(({ label }) => [label.key, label])).values()) {
    const isCommon = roleOf(label) !== undefined;
    if (label.key.length === 1 && !isCommon) letters++;
    if (label.key.length === 1 || typeNamed(label.text)) score += 1;
    else score += isCommon ? 8 : 1000;
  }
  // Three such letters are CGMY's. Where no label has a value, the fullest line of them decides.
  const perLine = new Map<number, number>();
  for (const { line } of labels) perLine.set(line, (perLine.get(line) ?? 0) + 1);
  const fullest = Math.max(0, ...perLine.values());
  return score + (letters >= 3 ? 100 * letters : 0) + fullest / (CORNER + 1);
}

/** The view, by rows or by columns, in which the labels lead to their values. */
export function* orient(byRows: View): Job<View> {
  const labels = yield* labelsInCorner(byRows);
  const byColumns = byRows.transposed();
  const turned = labels.map(({ label, line, position }) => ({
    label,
    line: position,
    position: line,
  }));
  return support(byRows, labels) > support(byColumns, turned) ? byRows : byColumns;
}
