import { Refusal } from "../../../core/refusal";
import { QUOTES, tooMany } from "../../cells/limits";
import { LabelRefusal } from "../../layout/labels/advice";
import { type Heading, passOver, quantityOf } from "./heading";
import type { Sheet } from "./sheet";

/** One quote, or one point of a curve. */
export interface Entry {
  readonly line: number;
  /** Only in a grid. */
  readonly position?: number;
  /** Entries under one header and one title share this. */
  readonly block: number;
  /** Which of the tables that stand side by side it is in. */
  readonly panel: number;
}

/** The cells under headings that read alike. One is undefined where no such heading applies. */
export interface Column {
  readonly headings: Heading[];
  cells: unknown[];
  /** Whether a title or a label beside its value gave it, and not each row. */
  readonly isStated: boolean;
}

const STANDINGS = ["firm", "fallback", "hint"];
/** Room for the other tickers of a list, and for a call and a put on each of its rows. */
const MOST_ENTRIES = 2 * QUOTES.most;

/** Any layout as one long list. */
export class Table {
  entries: Entry[] = [];
  /** The texts around the table, which may qualify its columns. */
  readonly captions: string[] = [];
  /** Choices that were made in reading it. */
  readonly notes: string[] = [];
  readonly columns: Column[] = [];
  private readonly byKey = new Map<string, Column>();

  constructor(readonly sheet: Sheet) {}

  add(entry: Entry): number {
    if (this.entries.length === MOST_ENTRIES) throw tooMany(this.sheet.argument, QUOTES);
    return this.entries.push(entry) - 1;
  }

  /** `slot` tells apart the headings of one table that read alike. */
  columnFor(heading: Heading, isStated = false, slot: number | string = 0): Column {
    const { quantity, label, qualifiers } = heading.meaning;
    const key = JSON.stringify([
      quantity,
      label.text,
      heading.standing,
      qualifiers,
      isStated,
      slot,
    ]);
    let column = this.byKey.get(key);
    if (column === undefined) {
      column = { headings: [], cells: [], isStated };
      this.byKey.set(key, column);
      this.columns.push(column);
    }
    if (!column.headings.includes(heading)) column.headings.push(heading);
    return column;
  }

  /** The columns of these quantities, the most trusted first. */
  of(...quantities: string[]): Column[] {
    const rank = ({ headings, isStated }: Column): number =>
      2 * STANDINGS.indexOf(headings[0].standing) + Number(isStated);
    return this.columns
      .filter(({ headings }) => quantities.includes(quantityOf(headings[0]) ?? ""))
      .sort((first, second) => rank(first) - rank(second));
  }

  /** Each entry's first filled cell of a quantity. */
  cellsOf(quantity: string): unknown[] {
    const columns = this.of(quantity);
    return this.entries.map((_, index) => {
      for (const { cells } of columns) if (cells[index]) return cells[index];
      return undefined;
    });
  }

  passOver({ headings }: Column, note: string): void {
    for (const heading of headings) passOver(heading, note);
  }

  /** Keeps the entries at these indices, in this order. */
  keep(indices: readonly number[]): void {
    this.entries = indices.map((index) => this.entries[index]);
    for (const column of this.columns) column.cells = indices.map((index) => column.cells[index]);
  }

  /** Says at which entry a refusal arose, unless it is about a whole column. */
  located(error: unknown, index: number): unknown {
    if (!(error instanceof Refusal) || error instanceof LabelRefusal) return error;
    const { line, position } = this.entries[index];
    if (position === undefined) return this.sheet.refusal(line, error.message);
    const { row, column } = this.sheet.view.place(line, position);
    return new Refusal(`${this.sheet.argument}, row ${row}, column ${column}: ${error.message}`);
  }

  /** A value for each entry. A refusal says which. */
  map<Value>(read: (index: number) => Value): Value[] {
    let index = 0;
    try {
      const values: Value[] = [];
      for (; index < this.entries.length; index++) values.push(read(index));
      return values;
    } catch (error) {
      throw this.located(error, index);
    }
  }
}
