import { Refusal } from "../../../core/refusal";
import type { Lexicon } from "../../layout/labels/lexicon";
import { sendsBlanksAsZero } from "../../layout/values/blanks";
import type { View } from "../../layout/view";
import { describe, isVacant, marksFailure } from "../../text/cell";
import { isDateText } from "../../text/date";
import { isTenor } from "../../text/maturity";
import { Neighbours } from "../../text/neighbours";
import { isNumberText } from "../../text/number";
import { type Heading, readHeading } from "./heading";

/** A 0 is "blank" since an empty cell may arrive as 0, and an error stands where a value should. */
export type Kind = "blank" | "value" | "text";

/** Where a cell is in a sheet. */
export interface Place {
  readonly line: number;
  readonly position: number;
}

export function isTimeText(cell: unknown): cell is string {
  return typeof cell === "string" && (isTenor(cell) || isDateText(cell));
}

/** An error, or what vendors write where they have no number. */
export function isMissing(cell: unknown): boolean {
  if (typeof cell !== "string") return typeof cell === "object" && cell !== null;
  return marksFailure(cell) || /^\s*(#n\/a\b|<empty>|none\s*$|nat\s*$)/i.test(cell);
}

/** Of a cell that `Sheet.at` gave. */
export function kindOf(cell: unknown): Kind {
  if (cell === null || cell === undefined || cell === 0) return "blank";
  if (typeof cell !== "string") return typeof cell === "boolean" ? "text" : "value";
  return isNumberText(cell) || isTimeText(cell) || isMissing(cell) ? "value" : "text";
}

export function span(start: number, end: number): number[] {
  return Array.from({ length: Math.max(0, end - start) }, (_, index) => start + index);
}

/** A range in one orientation, and the headings that have been found in it. */
export class Sheet {
  readonly neighbours: Neighbours;
  /** Less those that a block of market data beside the table has taken. */
  positions: readonly number[];
  private readonly found = new Map<string, Heading>();
  private blanksAreZeros: boolean | undefined;

  constructor(
    readonly view: View,
    readonly lexicon: Lexicon,
    readonly argument: string,
  ) {
    this.neighbours = new Neighbours(view.grid);
    this.positions = span(view.positions.start, view.positions.end);
  }

  get headings(): Heading[] {
    return [...this.found.values()];
  }

  /** Whether a 0 may be an empty cell. */
  get zeroMayBeBlank(): boolean {
    return (this.blanksAreZeros ??= sendsBlanksAsZero(this.view.grid));
  }

  /** An empty cell or a dash is null. */
  at(line: number, position: number): unknown {
    const cell = this.view.at(line, position);
    return typeof cell !== "number" && isVacant(cell) ? null : cell;
  }

  kindAt(line: number, position: number): Kind {
    return kindOf(this.at(line, position));
  }

  /** The cell's text, or "" if it is blank or a value. */
  textAt(line: number, position: number): string {
    const cell = this.at(line, position);
    return typeof cell === "string" && kindOf(cell) === "text" ? cell : "";
  }

  filled(line: number): number[] {
    return this.positions.filter((position) => (this.at(line, position) ?? 0) !== 0);
  }

  /** What a text would mean as a heading. Nothing is recorded. */
  read(text: string, place: Place = { line: 0, position: 0 }): Heading {
    return readHeading(this.lexicon, text, place);
  }

  /** Records a heading for READ. A text may hold several, each with its own `slot`. */
  record(heading: Heading, slot = 0): Heading {
    this.found.set(`${heading.line} ${heading.position} ${slot}`, heading);
    return heading;
  }

  /** Records a cell that is passed over. */
  pass(line: number, position: number, note: string): void {
    const cell = this.at(line, position);
    const text = typeof cell === "string" ? cell : describe(cell);
    this.record({ ...this.read("", { line, position }), text, note });
  }

  refusal(line: number, problem: string): Refusal {
    return new Refusal(`${this.argument}, ${this.view.nameOf(line)}: ${problem}`);
  }
}
