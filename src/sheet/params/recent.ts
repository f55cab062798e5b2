import type { Grid } from "../cells/cells";

const MOST_RANGES = 16;
const MOST_CELLS = 400;

interface Reading<Value> {
  readonly grid: Grid;
  readonly setting: readonly unknown[];
  readonly value: Value;
}

function isSame(first: readonly unknown[], second: readonly unknown[]): boolean {
  return first.length === second.length && first.every((cell, at) => Object.is(cell, second[at]));
}

/** What the last few small ranges were read as, since thousands of formulas may point at one block. */
export class RecentReadings<Value> {
  private readonly readings: Reading<Value>[] = [];

  /** `setting` is all else that the reading depends on. */
  find(grid: Grid, setting: readonly unknown[]): Value | undefined {
    return this.readings.find(
      (each) =>
        each.grid.length === grid.length &&
        isSame(each.setting, setting) &&
        each.grid.every((row, at) => isSame(row, grid[at])),
    )?.value;
  }

  /** A copy to read and then to keep, as a caller may change its array. Undefined if it is too large. */
  copyOf(grid: Grid): Grid | undefined {
    const isPlain = (cell: unknown): boolean => typeof cell !== "object" || cell === null;
    const isSmall = grid.length * (grid[0]?.length ?? 0) <= MOST_CELLS;
    return isSmall && grid.every((row) => row.every(isPlain))
      ? grid.map((row) => [...row])
      : undefined;
  }

  keep(reading: Reading<Value>): void {
    if (this.readings.unshift(reading) > MOST_RANGES) this.readings.pop();
  }
}
