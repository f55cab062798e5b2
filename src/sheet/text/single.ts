import { Refusal } from "../../core/refusal";
import { gridOf, isEmptyOrZero } from "../cells/cells";
import { describe, plain } from "./cell";
import { readNumber } from "./number";

/** The value of a one-cell argument; undefined if omitted, empty or 0. A merged cell is one cell. */
export function singleCell(argument: unknown, name: string): unknown {
  const grid = gridOf(argument);
  let found: unknown;
  for (let row = 0; row < grid.length; row++) {
    for (let column = 0; column < grid[row].length; column++) {
      const cell = plain(grid[row][column]);
      if (isEmptyOrZero(cell)) continue;
      if (found !== undefined) {
        throw new Refusal(
          `${name} holds several values (${describe(found)}, ${describe(cell)}), ` +
            "but must be one cell.",
        );
      }
      found = cell;
    }
  }
  return found;
}

/** eps, or undefined for the default. The core knows its floor. */
export function readTolerance(argument: unknown): number | undefined {
  const cell = singleCell(argument, "eps");
  if (cell === undefined) return undefined;
  return readNumber(cell, "eps") || undefined;
}
