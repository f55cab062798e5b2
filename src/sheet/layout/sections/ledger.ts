import { NO_LABEL } from "../../text/label";
import { indices, type View } from "../view";
import type { Field } from "./fields";

/** The cells that have their part: labels with values, those values, and their remarks. */
export class Ledger {
  private readonly lines = new Set<number>();
  private readonly cells = new Set<string>();

  constructor(private readonly view: View) {}

  readonly has = (line: number, position: number): boolean =>
    this.lines.has(line) || this.cells.has(`${line} ${position}`);

  hasLine(line: number): boolean {
    return this.lines.has(line);
  }

  takeLine(line: number): void {
    this.lines.add(line);
  }

  /** A label with no number is a title, and the words beside it are captions. */
  take(field: Field, valueLines: readonly number[], remarks: readonly number[]): void {
    const { view, cells } = this;
    const { labelAt, position } = field;
    const isKnown = view.vocabulary.quantityOf(field.label.text) !== undefined;
    const holds = (line: number): boolean => view.kindAt(line, position) === "value";
    const isColumn = !view.byColumn && valueLines.length > 1;
    if (!isKnown && !isColumn && !valueLines.some(holds)) return;
    if (field.label !== NO_LABEL) cells.add(`${labelAt.line} ${labelAt.position}`);
    if (labelAt.position !== position && field.remarks.length > 0) {
      cells.add(`${labelAt.line} ${position + 1}`);
    }
    for (const line of valueLines) if (!this.lines.has(line)) cells.add(`${line} ${position}`);
    for (const line of remarks) if (!holds(line)) cells.add(`${line} ${position}`);
  }

  get openLines(): number[] {
    return indices(this.view.lines).filter((line) => !this.lines.has(line));
  }
}
