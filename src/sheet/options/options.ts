import { chooseMethod, type Method } from "../../core/method";
import { attempt, Refusal } from "../../core/refusal";
import { type Context, type Grid, gridOf, isEmptyOrZero } from "../cells/cells";
import { kindOf } from "../layout/kind";
import { describe, plain } from "../text/cell";
import { keyOf } from "../text/label";
import { memoize } from "../text/memo";
import { splitPairs } from "../text/pairs";
import { collect, isRule, nameOf, type Options } from "./settings";

export type { Options };

const MAX_CELLS = 1_000;
const NO_OPTIONS: Options = {};

const optionsInText = memoize((text) => collect(splitPairs(text, "options")));

function holdsPairs(cell: unknown): boolean {
  return typeof cell === "string" && /[=:]\s*\S/.test(cell) && nameOf(cell) === undefined;
}

function isProse(cell: unknown): boolean {
  return typeof cell === "string" && cell.trim().includes(" ");
}

/** The pairs in a line of cells: a label, its value, and perhaps a description or further pairs. */
function pairsInLine(line: readonly unknown[], hasNames: boolean): unknown[][] {
  const cells = line.filter((cell) => !isEmptyOrZero(cell));
  const [first, second] = cells;
  if (cells.length === 0) return [];
  if (holdsPairs(first)) {
    return cells.flatMap((cell) =>
      splitPairs(typeof cell === "string" ? cell : describe(cell), "options"),
    );
  }
  const name = nameOf(first);
  if (name === undefined) {
    const isHeader = typeof second === "string" && /^(values?|settings?)$/.test(keyOf(second));
    const isTitle = cells.length === 1 && hasNames && kindOf(first) !== "value" && !isRule(first);
    return isHeader || isTitle ? [] : [cells.slice(0, 2)];
  }
  // A description after an empty value is not the value.
  const start = line.indexOf(first);
  const isBlank = isEmptyOrZero(line[start + 1]) && (second === undefined || isProse(second));
  const pairs = isBlank ? [] : [[first, second]];
  const isListed = (cell: unknown): boolean => name === "greeks" && nameOf(cell) === "delta";
  const next = cells.findIndex((cell, index) => index > 1 && nameOf(cell) && !isListed(cell));
  const further = cells.slice(2, next < 0 ? undefined : next);
  if (name === "fix") {
    pairs.push(...further.filter((cell) => kindOf(cell) === "label").map((cell) => [first, cell]));
  } else if (name === "greeks") {
    pairs.push(...further.filter((cell) => !isProse(cell)).map((cell) => [first, cell]));
  }
  return next < 0 ? pairs : [...pairs, ...pairsInLine(cells.slice(next), hasNames)];
}

function optionsInRange(grid: Grid): Options {
  if (grid.length * grid[0].length > MAX_CELLS) {
    throw new Refusal("options is too large a range. Select just its labels and values.");
  }
  const rows = grid.map((row) => row.map(plain));
  const columns = rows[0].map((_, column) => rows.map((row) => row[column]));
  // Labels stand above their values if more of them have a value below than beside.
  const support = (lines: unknown[][]): number =>
    lines.flatMap((line) =>
      line.filter(
        (cell, index) =>
          nameOf(cell) && !isEmptyOrZero(line[index + 1]) && !nameOf(line[index + 1]),
      ),
    ).length;
  const lines = support(columns) > support(rows) ? columns : rows;
  const hasNames = rows.some((row) => row.some((cell) => nameOf(cell) || holdsPairs(cell)));
  return collect(lines.flatMap((line) => pairsInLine(line, hasNames)));
}

/** Options from text, from a label and value range, or from a bare number, which is the order. */
export function readOptions(argument: unknown): Options {
  const grid = gridOf(argument);
  if (grid.length === 0) return NO_OPTIONS;
  if (grid.length > 1 || grid[0].length > 1) return optionsInRange(grid);
  const cell = plain(grid[0][0]);
  if (isEmptyOrZero(cell)) return NO_OPTIONS;
  return typeof cell === "string" ? optionsInText(cell) : collect([[cell]]);
}

/** Whether `errors=text` was chosen. It holds even where another option is refused. */
export function wantsErrorsAsText(argument: unknown): boolean {
  const options = attempt(() => readOptions(argument));
  if (!(options instanceof Refusal)) return options.errors === "text";
  const cells = gridOf(argument)
    .slice(0, MAX_CELLS)
    .flatMap((row) => row.slice(0, MAX_CELLS).map(plain));
  const text = cells.filter((cell) => typeof cell === "string").join(" ");
  return /\berrors[\s=:]+text\b/i.test(text);
}

export function methodOf(options: Options, context: Context): Method {
  return chooseMethod(options, context.defaultOrder);
}
