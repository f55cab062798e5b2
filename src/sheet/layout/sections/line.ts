import { labelOf } from "../../text/label";
import type { Kind } from "../kind";
import { isSymbol } from "../labels/vocabulary";
import { indices, type View } from "../view";

/** What one line of a view holds. */
export interface Line {
  readonly index: number;
  readonly filled: number;
  readonly values: number;
  readonly models: number;
  readonly labels: number;
  /** Labels that are canonical names. They mark the column of labels beside one of descriptions. */
  readonly symbols: number;
  /** Whether it reads along itself, as "Spot, 100, Rate, 3%" above a table does. */
  readonly holdsPairs: boolean;
}

export function survey(view: View, index: number): Line {
  const line = { index, filled: 0, values: 0, models: 0, labels: 0, symbols: 0, holdsPairs: false };
  let previous: Kind = "blank";
  let awaiting: string | undefined;
  let labelsTouch = false;
  for (let position = view.positions.start; position < view.positions.end; position++) {
    const kind = view.kindAt(index, position);
    if (kind === "value") line.values++;
    if (kind === "model") line.models++;
    if (kind === "value" ? awaiting !== undefined : kind === "model" && awaiting === "model") {
      line.holdsPairs = true;
    }
    if (kind !== "blank") {
      line.filled++;
      awaiting = undefined;
    }
    if (kind === "label") {
      const label = labelOf(String(view.at(index, position)));
      line.labels++;
      // "Model" also heads a group of labels.
      if (isSymbol(label) && label.key !== "model") line.symbols++;
      labelsTouch ||= previous === "label";
      awaiting = view.vocabulary.quantityOf(label.text);
    }
    previous = kind;
  }
  line.holdsPairs &&= !labelsTouch;
  return line;
}

/** The first line after `index` that is not blank. */
export function nextFilled(view: View, index: number): Line | undefined {
  for (let next = index + 1; next < view.lines.end; next++) {
    const line = survey(view, next);
    if (line.filled > 0) return line;
  }
  return undefined;
}

/** Whether an empty line comes before a line, or before its title. */
export function followsGap(view: View, { index }: Line): boolean {
  const { filled, values } = survey(view, index - 1);
  return filled === 0 || (filled === 1 && values === 0 && survey(view, index - 2).filled === 0);
}

export function isHeading(line: Line): boolean {
  return line.labels > line.values && !line.holdsPairs;
}

/** The texts of a line that are not numbers, dates or tenors. */
export function textsAlong(view: View, line: number): string[] {
  return indices(view.positions).flatMap((position) => view.textAt(line, position) ?? []);
}
