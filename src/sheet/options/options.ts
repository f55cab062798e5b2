import { chooseMethod, type Method, type Rule, RULES } from "../../core/method";
import { Refusal } from "../../core/refusal";
import { type Context, type Grid, gridOf, isEmpty, isEmptyOrZero } from "../cells/cells";
import { kindOf } from "../layout/kind";
import { describe, plain, quote } from "../text/cell";
import { byKey, keyOf } from "../text/label";
import { memoize } from "../text/memo";
import { listOf, nearest } from "../text/nearest";
import { isNumberText, readNumber } from "../text/number";
import { splitPairs } from "../text/pairs";

/** What a formula chose. A function ignores the options that do not concern it. */
export interface Options {
  readonly rule?: Rule;
  readonly order?: number;
  readonly terms?: number;
  readonly units?: "log" | "spot";
  readonly notation?: "junike";
  readonly objective?: "vol" | "price";
  /** Labels as typed: what they name depends on the model. */
  readonly fix?: readonly string[];
}

type Name = keyof Options;

const NAMES: readonly Name[] = ["rule", "order", "terms", "units", "notation", "fix", "objective"];
const NAME_BY_KEY = byKey(NAMES.map((name) => [name, [name]] as const));
const CHOICES = {
  rule: byKey<string>(RULES.map((rule) => [rule, [rule, `${rule}s`]])),
  units: byKey([
    ["log", ["log"]],
    ["spot", ["spot"]],
  ]),
  notation: byKey([["junike", ["junike"]]]),
  objective: byKey([
    ["vol", ["vol", "vols", "volatility"]],
    ["price", ["price", "prices"]],
  ]),
};
const NO_OPTIONS: Options = {};
const MAX_CELLS = 1_000;

function nameOf(cell: unknown): Name | undefined {
  return typeof cell === "string" ? NAME_BY_KEY.get(keyOf(cell)) : undefined;
}

function isRule(cell: unknown): boolean {
  return typeof cell === "string" && CHOICES.rule.has(keyOf(cell));
}

function readChoice(name: keyof typeof CHOICES, cell: unknown): string {
  const choice = typeof cell === "string" ? CHOICES[name].get(keyOf(cell)) : undefined;
  if (choice !== undefined) return choice;
  const choices = [...new Set(CHOICES[name].values())];
  const guess = typeof cell === "string" ? ` Did you mean ${nearest(cell, choices)}?` : "";
  throw new Refusal(
    `The option ${name} is ${describe(cell)}.${guess} It must be ${listOf(choices, "or")}.`,
  );
}

function unknownOption(label: unknown): Refusal {
  const guess =
    typeof label === "string" ? ` Did you mean ${nearest(label, [...NAMES, ...RULES])}?` : "";
  return new Refusal(
    `options has the unknown option ${describe(label)}.${guess} ` +
      `Write them as in "rule=cumulant; order=6". They are ${listOf(NAMES, "and")}.`,
  );
}

/** A piece with no label: a number is the order, and a rule's name the rule. */
function labelBare(cell: unknown): [Name, unknown] {
  if (typeof cell === "number" || (typeof cell === "string" && isNumberText(cell))) {
    return ["order", cell];
  }
  if (isRule(cell)) return ["rule", cell];
  if (nameOf(cell) === undefined) throw unknownOption(cell);
  throw new Refusal(`The option ${quote(String(cell))} has no value. Write it as name=value.`);
}

function collect(pairs: readonly (readonly unknown[])[]): Options {
  const options: Partial<Record<Name, unknown>> = {};
  const fix: string[] = [];
  for (const pair of pairs) {
    const [name, cell] = pair.length === 1 ? labelBare(pair[0]) : [nameOf(pair[0]), pair[1]];
    if (name === undefined) throw unknownOption(pair[0]);
    if (isEmpty(cell)) continue;
    if (name === "fix") {
      const names = (typeof cell === "string" ? cell : describe(cell)).split(/[,;+&]| and /);
      fix.push(...names.filter((each) => !isEmpty(each)).slice(0, MAX_CELLS));
      options.fix = fix;
      continue;
    }
    const value =
      name === "order" || name === "terms" ? readNumber(cell, name) : readChoice(name, cell);
    if ((options[name] ?? value) !== value) {
      throw new Refusal(`options gives ${name} twice: ${options[name]} and ${value}. Keep one.`);
    }
    options[name] = value;
  }
  return options as Options;
}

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
  const next = cells.findIndex((cell, index) => index > 1 && nameOf(cell) !== undefined);
  const further = cells.slice(2, next < 0 ? undefined : next);
  if (name === "fix") {
    pairs.push(...further.filter((cell) => kindOf(cell) === "label").map((cell) => [first, cell]));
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

export function methodOf(options: Options, context: Context): Method {
  return chooseMethod(options, context.defaultOrder);
}
