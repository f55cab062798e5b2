import { type Grid, isEmpty } from "../../cells/cells";
import { plain } from "../../text/cell";

/** Whether a 0 in a range may be an empty cell, as on the desktop: no cell arrived as empty. */
export function sendsBlanksAsZero(grid: Grid): boolean {
  return !grid.some((row) => row.some((cell) => typeof cell !== "number" && isEmpty(plain(cell))));
}

/**
 * For each cell of a column, the index of the filled cell that heads its run, if the column looks
 * merged: it starts filled, has gaps, and never repeats a value in adjacent cells.
 */
export function runHeads(cells: readonly unknown[], zeroIsEmpty: boolean): number[] | undefined {
  const heads: number[] = [];
  for (const [index, cell] of cells.entries()) {
    const isGap = isEmpty(cell) || (zeroIsEmpty && cell === 0);
    if (isGap ? index === 0 : cell === cells[index - 1]) return undefined;
    heads.push(isGap ? heads[index - 1] : index);
  }
  return heads.some((head, index) => head !== index) ? heads : undefined;
}

/** Whether a column has an exact 0 among other numbers. */
export function doubtfulZeros(cells: readonly unknown[]): boolean {
  return cells.includes(0) && cells.some((cell) => typeof cell === "number" && cell !== 0);
}

export function zeroWarning(name: string): string {
  return `${name} is 0 among other values, and desktop Excel sends an empty cell as 0`;
}
