import { Refusal } from "../../../core/refusal";
import { type Meaning, qualified } from "../../layout/labels/meaning";
import { type Converter, converterOf, type Surroundings } from "../../layout/values/convert";
import { describe, quote } from "../../text/cell";
import { labelOf } from "../../text/label";
import { headingRefusal, quantityOf } from "../structure/heading";
import type { Column, Table } from "../structure/table";

export type Numbers = (number | undefined)[];

/** A column's meaning with what the table's titles and footnotes add to it. */
export function meaningIn({ captions }: Table, { headings }: Column): Meaning {
  return captions.reduce(
    (meaning, text) => qualified(meaning, text, "caption"),
    headings[0].meaning,
  );
}

export function isFilled({ cells }: Column): boolean {
  return cells.some(Boolean);
}

export function addNote({ headings }: Column, note: string): void {
  for (const heading of headings) {
    if (!heading.note.includes(note)) heading.note = `${heading.note} ${note}`.trim();
  }
}

/** The rates of a table can settle how each other's percentages were typed. */
export function converterFor(
  table: Table,
  column: Column,
  meaning = meaningIn(table, column),
): Converter {
  const others = table
    .of(...(meaning.qualifiers.scale ? ["r", "q", "vol"] : []))
    .filter((other) => other !== column)
    .map((other) => ({ meaning: meaningIn(table, other), cells: other.cells }));
  // A message names the quantity where a grid has no label for it.
  const label = meaning.label.text === "" ? labelOf(meaning.quantity ?? "") : meaning.label;
  const converter = converterOf(
    { meaning: { ...meaning, label }, cells: column.cells },
    table.sheet.neighbours,
    others,
  );
  addNote(column, converter.note);
  return converter;
}

/** Shows READ the first number under a column's headings, as it was read. */
export function showFirst({ headings, cells }: Column, index: number, value: number): void {
  for (const heading of headings) if (heading.value === cells[index]) heading.value = value;
}

export function statedTwice(table: Table, index: number, first: Column, second: Column): Refusal {
  const [one, other] = [first, second].map(
    ({ headings, cells }) => `${quote(headings[0].text)} is ${describe(cells[index])}`,
  );
  const [heading] = second.headings;
  return headingRefusal(
    `${table.sheet.argument} gives ${quantityOf(heading)} twice: ${one}, and ${other}.`,
    "Keep one. For the first",
    heading,
    "ignore",
  );
}

/** Reads one cell of a column. Undefined if it holds no value. */
export type CellReader = (cell: unknown, index: number) => number | undefined;

/**
 * Each entry's number from the columns of one quantity. Firm ones must agree, and any other is
 * read only where none before it applies.
 */
export function agreed(
  table: Table,
  columns: readonly Column[],
  readerOf: (column: Column) => CellReader,
): Numbers {
  if (columns.length === 0) return table.entries.map(() => undefined);
  const readers = columns.map(readerOf);
  const isRead = columns.map(() => false);
  const numbers = table.map((index) => {
    let found: number | undefined;
    let source = 0;
    for (let at = 0; at < columns.length; at++) {
      const column = columns[at];
      const cell = column.cells[index];
      if (cell === undefined) continue;
      const isFirm = column.headings[0].standing === "firm";
      if (!isFirm && found !== undefined) break;
      const value = cell === null ? undefined : readers[at](cell, index);
      if (value !== undefined && found !== undefined && value !== found) {
        throw statedTwice(table, index, columns[source], column);
      }
      if (value !== undefined && !isRead[at]) showFirst(column, index, value);
      isRead[at] ||= value !== undefined;
      if (value !== undefined) [found, source] = [value, at];
      // An empty cell is not made up for from a lesser column.
      else if (!column.isStated && !columns[at + 1]?.isStated && !isFirm) break;
    }
    return found;
  });
  columns.forEach((column, at) => {
    if (!isRead[at] && isRead.includes(true)) table.passOver(column, "Another label gives this.");
  });
  return numbers;
}

/** The numbers of a quantity that is never 0, so that a 0 is an empty cell. */
export function positives(
  table: Table,
  quantity: string,
  around?: (index: number) => Surroundings,
): Numbers {
  return agreed(table, table.of(quantity).filter(isFilled), (column) => {
    const converter = converterFor(table, column);
    return (cell, index) =>
      cell === 0 ? undefined : converter.read(cell, around?.(index)) || undefined;
  });
}

/** Sorted, without those that are undefined or NaN. */
export function sorted(numbers: readonly (number | undefined)[]): number[] {
  const finite = numbers.filter((value): value is number => Number.isFinite(value));
  const ordered = new Float64Array(finite).sort();
  return finite.map((_, index) => ordered[index]);
}

/** NaN if there are none. */
export function median(numbers: readonly (number | undefined)[]): number {
  const ordered = sorted(numbers);
  return ordered[ordered.length >> 1] ?? NaN;
}

/** The indices of each key's entries, in order of first appearance. */
export function groups<Key>(keys: readonly Key[]): Map<Key, number[]> {
  const found = new Map<Key, number[]>();
  keys.forEach((key, index) => found.get(key)?.push(index) ?? found.set(key, [index]));
  return found;
}
