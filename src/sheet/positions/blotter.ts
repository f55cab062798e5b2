import { MAX_POSITIONS } from "../../core/book/limits";
import type { Job } from "../../core/job";
import type { Grid } from "../cells/cells";
import type { Lexicon } from "../layout/labels/lexicon";
import { qualified } from "../layout/labels/meaning";
import { type List, openList } from "../layout/list";
import type { Options } from "../options/options";
import { fold } from "../text/fold";
import { keyOf } from "../text/label";
import { isAllQualifiers } from "../text/qualifiers";
import { type BlotterColumn, isBlank, isNumeric, LEXICON, withRoles } from "./columns";
import { kindsOfLines, type LineKind, textOf } from "./lines";
import { multiplierIn } from "./multiplier";

/** A list with a role for each column and a kind for each line. Lines go by their index in it. */
export interface Blotter extends List {
  readonly columns: readonly BlotterColumn[];
  readonly kinds: readonly LineKind[];
  /** The texts above the header, a line each. */
  readonly titles: readonly string[];
}

/** Room for headings and subtotals among the most positions. */
const CAPACITY = { noun: "lines", most: 2 * MAX_POSITIONS };

function isUnit(cell: unknown): boolean {
  if (typeof cell !== "string" || isNumeric(cell)) return false;
  return /^\s*[([].*[)\]]\s*$/.test(cell) || isAllQualifiers(fold(cell));
}

/** Applies a line of units under the header, and footnotes, to the headings. */
function withQualifiers(list: List, hasUnits: boolean, notes: readonly string[]): List["columns"] {
  return list.columns.map((column) => {
    const [unit] = column.cells;
    let { meaning } = column;
    if (hasUnits && typeof unit === "string") meaning = qualified(meaning, unit, "unit");
    for (const note of notes) meaning = qualified(meaning, note, "caption");
    return { ...column, meaning };
  });
}

/** Completes the headings that take two lines: "Contract" over "size", "Sold" over "Qty". */
function withTopHalves(list: List, lexicon: Lexicon): List {
  const columns = list.columns.map((column) => {
    const [top, own] = [list.view.at(list.heading - 1, column.position), column.meaning];
    if (typeof top !== "string" || isBlank(top) || own.isPaired) return column;
    const whole = lexicon.meaningOf(`${top} ${own.label.text}`);
    const isOther = whole.quantity && whole.quantity !== own.quantity && !whole.isFallback;
    const isPerContract = !own.quantity && keyOf(top) === "contract";
    return (isOther || isPerContract) && own.label.text ? { ...column, meaning: whole } : column;
  });
  return { ...list, columns };
}

function titlesOf({ captions, view }: List): string[] {
  const lines = new Map<number, string>();
  for (const { row, column, text } of captions) {
    const line = view.byColumn ? column : row;
    lines.set(line, `${lines.get(line) ?? ""} ${text}`.trim());
  }
  return [...lines.values()];
}

const MOST_NOTES = 20;

/** Undefined if no line of the range is a header. */
export function* openBlotter(grid: Grid, options: Options): Job<Blotter | undefined> {
  const lexicon = LEXICON.withPairs(options.pairs);
  const found = yield* openList(grid, lexicon, "positions", CAPACITY);
  if (found === undefined) return undefined;
  const list = withTopHalves(found, lexicon);
  const first = list.columns.map(({ cells }) => cells[0]).filter((cell) => !isBlank(cell));
  const hasUnits = first.length > 0 && first.every(isUnit);
  const plain = withRoles(list.columns);
  const kinds = kindsOfLines(plain, list.lines.length).map((kind, index): LineKind => {
    if (index === 0 && hasUnits) return "caption";
    // "Multiplier" and 100 in two cells under the table may fall into any columns.
    const filled = plain.filter(({ cells }) => !isBlank(cells[index]));
    return filled.length === 2 && multiplierIn(textOf(plain, index)) ? "caption" : kind;
  });
  const notes = kinds
    .flatMap((kind, index) => (kind === "caption" && index > 0 ? textOf(plain, index) : []))
    .slice(-MOST_NOTES);
  const columns = withQualifiers(list, hasUnits, notes).map((column, at) => ({
    ...column,
    role: plain[at].role,
  }));
  return { ...list, columns, kinds, titles: titlesOf(list) };
}

export function indicesOf({ kinds }: Blotter, ...wanted: LineKind[]): number[] {
  return kinds.flatMap((kind, index) => (wanted.includes(kind) ? index : []));
}

/** A column with only the cells of some lines, so that totals and headings are no evidence. */
export function narrowed(column: BlotterColumn, indices: readonly number[]): BlotterColumn {
  return { ...column, cells: indices.map((index) => column.cells[index]) };
}
