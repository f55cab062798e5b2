import { type Grid, gridOf } from "../cells/cells";
import type { Operand } from "../cells/operand";
import { plain } from "./cell";
import { Neighbours } from "./neighbours";
import { readNumber } from "./number";

/** A cell or a range, read only as each cell is needed. An omitted one is an empty cell. */
export class Cells implements Operand<unknown> {
  readonly rows: number;
  readonly columns: number;
  readonly neighbours: Neighbours;
  private readonly grid: Grid;

  constructor(
    argument: unknown,
    readonly name: string,
    wider?: Neighbours,
  ) {
    const grid = gridOf(argument);
    this.grid = grid.length > 0 && grid[0].length > 0 ? grid : [[null]];
    this.rows = this.grid.length;
    this.columns = this.grid[0].length;
    this.neighbours = new Neighbours(this.grid, wider);
  }

  at(row: number, column: number): unknown {
    return plain(this.grid[this.rows === 1 ? 0 : row][this.columns === 1 ? 0 : column]);
  }

  number(cell: unknown): number {
    return readNumber(cell, this.name, this.neighbours);
  }
}
