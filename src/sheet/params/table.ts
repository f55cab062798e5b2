import type { Job } from "../../core/job";
import type { Model } from "../../core/models/model";
import { MODELS } from "../../core/models/registry";
import { attempt, Refusal } from "../../core/refusal";
import { type Grid, gridOf, isEmpty, isEmptyOrZero } from "../cells/cells";
import { SETS } from "../cells/limits";
import { findLayout } from "../layout/findLayout";
import { kindOf } from "../layout/kind";
import { labelRefusal } from "../layout/labels/advice";
import type { Layout } from "../layout/layout";
import { indices, type View, viewByRows } from "../layout/view";
import { describe, plain, quote } from "../text/cell";
import { labelOf } from "../text/label";
import { memoize } from "../text/memo";
import { isNumberText } from "../text/number";
import { type Pair, splitPairs } from "../text/pairs";

const MARKET_NAMES = ["S0", "r", "q"];
/** More cells than this in one row or column are not a list of numbers or of "label=value". */
const LONGEST_LIST = 1_000;
const CORNER = 50;

/** What Python, R and lmfit print around labels and values. */
function withoutSyntax(text: string): string {
  return text
    .replace(/(?:np\.)?(?:float(?:32|64)?|array)\(([^()]{1,40})\)/g, "$1")
    .replace(
      /^\s*(?:\w+\s*(?:=|<-)\s*)?(?:(?:dict|list|c|struct|\w*Params?\w*)\(([^]*)\)|(\{[^]*\}))\s*$/,
      "$1$2",
    )
    .replace(/ ?(?:\+\/-|±) ?[\d.e+-]+(?: \([\d.]+%\))?| \((?:init ?= ?[^()]{1,30}|fixed)\)/g, "")
    .replace(/(^|[\s,{])'([^']{0,200})'/g, "$1$2");
}

/** Text such as "S0=100; r=3%" as a block, or "100; 3%; 0; 0.2" as a column of bare numbers. */
function parseText(text: string, argument: string): Grid {
  const pieces = splitPairs(withoutSyntax(text), argument);
  if (pieces.every((piece) => piece.length === 1 && isNumberText(piece[0]))) return pieces;
  for (const [label, value] of pieces) {
    const isTitle = kindOf(label) === "model" || (kindOf(label) === "text" && !/\d/.test(label));
    if (value === undefined ? isTitle && pieces.length > 1 : label !== "") continue;
    throw new Refusal(
      `${argument} has ${quote(value ?? label)}, which is not label=value. ` +
        'Write it as in "S0=100; r=3%; sigma=0.2", or select a range.',
    );
  }
  return pieces.map(([label, value = ""]) => [label, value]);
}

/** The labels in a cell: its text, or those of its "label=value" pieces. */
export function labelsInText(text: string): string[] {
  if (!/=|: *-?[\d.]/.test(text)) return [text];
  const pieces = attempt(() => splitPairs(withoutSyntax(text), "params"));
  return pieces instanceof Refusal ? [] : pieces.map(([label]) => label);
}

export const gridOfParamsText = memoize((text) => parseText(text, "params"));

/** The cells of a range that is a single row or column, less any empty rows or columns beside it. */
function cellsInLine(view: View): unknown[] | undefined {
  const isRow = view.lines.end - view.lines.start === 1;
  if (!isRow && view.positions.end - view.positions.start !== 1) return undefined;
  const { grid, lines, positions } = view;
  if ((isRow ? grid[lines.start] : grid).length > LONGEST_LIST) return undefined;
  return (isRow ? grid[lines.start] : grid.map((row) => row[positions.start])).map(plain);
}

function allowedCounts(model: Model): number[] {
  const required = model.parameters.filter(({ omitted }) => omitted === undefined).length;
  return [...new Set([required, model.parameters.length])].map((n) => MARKET_NAMES.length + n);
}

/** Bare numbers as a block: S0, r, q, then the model's parameters in order. */
function labelBareNumbers(cells: unknown[], argument: string, needs: Needs): Grid {
  const { model, marketSuffices } = needs;
  if (model === undefined && !marketSuffices) {
    throw new Refusal(`model is empty, and ${argument} has no model column. Name the model.`);
  }
  const counts = (model ? [model] : MODELS).flatMap(allowedCounts);
  if (marketSuffices) counts.push(MARKET_NAMES.length);
  const filled = cells.map((cell) => !isEmpty(cell));
  const numbers = counts.includes(cells.length)
    ? cells
    : cells.slice(filled.indexOf(true), filled.lastIndexOf(true) + 1);
  const names = [...MARKET_NAMES, ...(model?.parameters.map(({ name }) => name) ?? [])];
  if (!counts.includes(numbers.length)) {
    const wanted = model ? allowedCounts(model).join(" or ") : MARKET_NAMES.length;
    throw new Refusal(
      `${argument} has ${numbers.length} number${numbers.length === 1 ? "" : "s"} and no labels, ` +
        `but needs exactly ${wanted}: ${names.join(", ")}. Or select the labels too.`,
    );
  }
  return names.slice(0, numbers.length).map((name, index) => [name, numbers[index]]);
}

/** What bare numbers must provide. */
export interface Needs {
  readonly model: Model | undefined;
  readonly marketSuffices: boolean;
}

/** Text and bare numbers, rewritten as the block that they stand for. */
function asBlock(view: View, argument: string, needs: Needs): Grid | undefined {
  const cells = cellsInLine(view);
  if (cells === undefined) return undefined;
  const filled = cells.filter((cell) => kindOf(cell) !== "blank");
  const kinds = filled.map((cell) => kindOf(cell));
  if (kinds.every((kind) => kind === "value")) return labelBareNumbers(cells, argument, needs);
  if (!filled.every((cell) => typeof cell === "string")) return undefined;
  if (filled.length > 1 && !filled.some((cell) => /=|: +-?[\d.]/.test(cell))) return undefined;
  const block = parseText(filled.join(";"), argument);
  return block[0]?.length === 1 ? labelBareNumbers(block.flat(), argument, needs) : block;
}

/** The cell that each row of a block was made from. */
function originOf({ grid, lines, positions }: View, block: Grid): Layout["origin"] {
  const isRow = lines.end - lines.start === 1 && grid[0].length > 1;
  const cells = (isRow ? grid[lines.start] : grid.map((row) => row[positions.start])).map(plain);
  let at = 0;
  return block.map(([label, value]) => {
    const isText = (cell: unknown): boolean =>
      typeof cell === "string" && cell.includes(`${label}`);
    const inText = cells.findIndex((cell, index) => index >= at && isText(cell));
    const index = inText >= 0 ? inText : cells.indexOf(value, at);
    const place = index < 0 ? at : index;
    at = inText < 0 && index >= 0 ? index + 1 : place;
    return isRow
      ? { row: lines.start + 1, column: place + 1 }
      : { row: place + 1, column: positions.start + 1 };
  });
}

/** The first text that has a number beside or below it. */
function firstLabel(view: View): string | undefined {
  for (const line of indices(view.lines).slice(0, CORNER)) {
    for (const at of indices(view.positions).slice(0, CORNER)) {
      const text = view.textAt(line, at);
      if (text && [view.kindAt(line, at + 1), view.kindAt(line + 1, at)].includes("value"))
        return text;
    }
  }
  return undefined;
}

function noLabels(view: View, argument: string, model: Model | undefined): Refusal {
  const names = [...MARKET_NAMES, ...(model?.parameters.map(({ name }) => name) ?? [])];
  const cells = indices(view.positions).map((position) => view.at(view.lines.start, position));
  const first = cells.find((cell) => kindOf(cell) !== "blank");
  const seen = isEmptyOrZero(first)
    ? "is empty"
    : `starts with ${describe(first)} and has no known label`;
  const problem = `${argument} ${seen}. It needs the labels ${names.join(", ")}`;
  const label = firstLabel(view);
  if (label === undefined) return new Refusal(`${problem}, each beside or above its value.`);
  return labelRefusal(`${problem}.`, "To say what each is", labelOf(label), "<one of those>");
}

/** The layout of parameters in any of their forms: a block, a table, bare numbers or text. */
export function* openTable(
  cells: unknown,
  argument: string,
  needs: Needs,
  pairs: readonly Pair[] | undefined,
): Job<Layout> {
  let view = yield* viewByRows(gridOf(cells), argument, SETS);
  const block = asBlock(view, argument, needs);
  const origin = block && originOf(view, block);
  if (block !== undefined) view = yield* viewByRows(block, argument, SETS);
  const layout = yield* findLayout(view, argument, pairs);
  if (layout === undefined) throw noLabels(view, argument, needs.model);
  return origin ? { ...layout, origin } : layout;
}
