// A range may hold blocks that face different ways. Whatever layout was found, it must not have lost
// an input that has a default: the sheet would be priced without it.

import { isTime } from "../../layout/kind";
import { labelRefusal } from "../../layout/labels/advice";
import type { Entry, Layout } from "../../layout/layout";
import type { Field, Place } from "../../layout/sections/fields";
import { survey } from "../../layout/sections/line";
import { EARLIEST_SERIAL, LARGEST_RATE } from "../../layout/values/sizes";
import { indices, type Span, type View } from "../../layout/view";
import { describe, quote } from "../../text/cell";
import { labelOf } from "../../text/label";
import { numberIn } from "../../text/number";
import { namesUnit } from "../../text/qualifiers";
import type { Row } from "../row";
import type { Values } from "../values";

/** Labels are looked for this far from the ends of a range. */
const REACH = 40;

interface Lost {
  readonly text: string;
  readonly cell: unknown;
}

const FOUND = new WeakMap<Layout, Map<string, Lost>>();

function ends({ start, end }: Span): number[] {
  const middle = Math.min(end, start + REACH);
  return [
    ...indices({ start, end: middle }),
    ...indices({ start: Math.max(middle, end - REACH), end }),
  ];
}

/** The number that follows a label in one direction, perhaps after a gap or a unit. */
function numberAfter(
  view: View,
  quantity: string,
  at: (steps: number) => [number, number],
): unknown {
  const isUnit = (steps: number): boolean => namesUnit(view.textAt(...at(steps)) ?? "");
  const steps = isUnit(1) || view.kindAt(...at(1)) === "blank" ? 2 : 1;
  const cell = view.at(...at(steps));
  const size = Math.abs(numberIn(cell));
  if (quantity === "ex-date") return size > EARLIEST_SERIAL || isTime(cell) ? cell : undefined;
  // A larger number is a price, unless it has a unit.
  const fits = quantity === "K" || size < LARGEST_RATE.percent || isUnit(1) || isUnit(steps + 1);
  return size > 0 && fits ? cell : undefined;
}

/** Whether a table starts with the first set's name again, and has fewer labels: it goes on with those sets. */
function isSequel({ view }: Layout, first: Entry, { fields, line }: Entry): boolean {
  const name = view.textAt(first.line, first.fields[0].position);
  return (
    fields.length < first.fields.length && !!name && name === view.textAt(line, fields[0].position)
  );
}

/** Whether some set has a number under the label in a place, whatever it is read as. */
function isFound(layout: Layout, place: Place): boolean {
  const { view, entries } = layout;
  const isThere = ({ labelAt }: Field): boolean =>
    labelAt.line === place.line && labelAt.position === place.position;
  const holder = entries.find((entry) => {
    const field = entry?.fields.find(isThere);
    return field && view.kindAt(field.line ?? entry?.line ?? 0, field.position) === "value";
  });
  return holder !== undefined && !isSequel(layout, entries.find(Boolean) ?? holder, holder);
}

function lostLabels(layout: Layout): Map<string, Lost> {
  const { view } = layout;
  const found = new Map<string, Lost>();
  const positions = ends(view.positions);
  for (const line of ends(view.lines)) {
    for (const position of positions) {
      const text = view.textAt(line, position);
      // A lone capital before several numbers may be a ticker.
      const isTicker =
        /^[A-Z]$/.test(text ?? "") &&
        position === view.positions.start &&
        survey(view, line).values > 1;
      const quantity = text && !isTicker ? view.vocabulary.quantityOf(text) : undefined;
      if (!text || !quantity || !/^([rqK]|ex-date)$/.test(quantity)) continue;
      const cell =
        numberAfter(view, quantity, (steps) => [line + steps, position]) ??
        numberAfter(view, quantity, (steps) => [line, position + steps]);
      if (cell !== undefined && !isFound(layout, { line, position }))
        found.set(quantity, { text, cell });
    }
  }
  return found;
}

/** Whether what another table gives holds for a set that lacks it, only the user knows. All share r. */
function refuseInOtherTable(row: Row, absent: readonly string[]): void {
  const { argument, otherTables = [], view, count } = row.layout;
  const { line } = row.entry;
  for (const { subject, texts, isList, lines } of otherTables) {
    // A list beside a table may give each set a proxy.
    const isBeside = count > 1 && !view.byColumn && line >= lines.start && line < lines.end;
    for (const { text, quantity = "" } of texts) {
      const isGiven = row.has(quantity) || (quantity === "q" && row.has("F"));
      if (!absent.includes(quantity) || isGiven || (isList && !isBeside && quantity !== "r"))
        continue;
      const problem = `${argument} has no ${quantity} but ${quote(text)} under ${quote(subject)}, which may be about something else.`;
      throw labelRefusal(problem, "To say which", labelOf(text), `<${quantity} or ignore>`);
    }
  }
}

/** Refuses a set that lacks r, q, K or a dividend although the range has that label, with a number. */
export function refuseLostLabel(row: Row, values: Values, needsStrike = false): void {
  const { layout } = row;
  const absent = ["r", "q"].filter((name) => !values.get(name));
  if (!values.has("q") && !values.has("F")) absent.push("ex-date");
  if (needsStrike && row.firstCell("K") === undefined) absent.push("K");
  if (absent.length === 0) return;
  refuseInOtherTable(row, absent);
  if (!FOUND.has(layout)) FOUND.set(layout, lostLabels(layout));
  const lost = absent.map((name) => FOUND.get(layout)?.get(name)).find(Boolean);
  if (lost === undefined) return;
  throw labelRefusal(
    `${layout.argument} has ${describe(lost.cell)} by ${quote(lost.text)}, out of line with the other inputs.`,
    "Put that label in the same row or column as theirs. If it is no input",
    labelOf(lost.text),
    "<ignore>",
  );
}
