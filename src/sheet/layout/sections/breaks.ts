// The lines that end a section: the labels of another, or a label with its value beside it.

import { type Label, labelOf } from "../../text/label";
import { numberIn } from "../../text/number";
import { namesUnit } from "../../text/qualifiers";
import type { Kind } from "../kind";
import { asideOf } from "../labels/asides";
import { indices, type View } from "../view";
import { followsGap, isHeading, type Line, nextFilled, survey, textsAlong } from "./line";
import { holdsOnlyUnits, isValued, type Section } from "./section";

function firstFilled(view: View, { index }: Line): number {
  let position = view.positions.start;
  while (view.kindAt(index, position) === "blank") position++;
  return position;
}

function firstLabel(view: View, line: Line): Label {
  const cell = view.at(line.index, firstFilled(view, line));
  return labelOf(typeof cell === "string" ? cell : "");
}

/** Any other lone letter may be a set's name. */
function namesMarket(view: View, label: Label): boolean {
  return (
    view.vocabulary.isMarket(label.text) &&
    (label.key.length > 1 || ["r", "q"].includes(label.text))
  );
}

/** Whether every cell of `next`, or every one of some kind, has a cell of `line` above it. */
function covers(view: View, line: Line, next: Line, only?: Kind): boolean {
  return indices(view.positions).every((position) => {
    const kind = view.kindAt(next.index, position);
    const counts = only === undefined ? kind !== "blank" : kind === only;
    return !counts || view.kindAt(line.index, position) !== "blank";
  });
}

/** Whether a line of words, after a block's only line of values, labels another block. */
function labelsAnotherBlock(view: View, section: Section, line: Line): boolean {
  if (section.valued.length > 1 || 2 * line.values >= line.filled) return false;
  if (isValued(view, section, line)) return false;
  const next = nextFilled(view, line.index);
  const afterNext = next && nextFilled(view, next.index);
  // Two more lines of values make it a bad set in a table instead.
  if (next && afterNext && [next, afterNext].every((each) => isValued(view, section, each))) {
    return false;
  }
  if (view.byColumn) return true;
  if (line.values > 0 || next === undefined || !covers(view, line, next)) return false;
  if (line.labels > 0 || survey(view, line.index - 1).filled === 0) return true;
  // Words over a whole set may be a set gone wrong, but not those over less.
  const texts = textsAlong(view, line.index);
  const isPartial = next.filled < survey(view, section.valued[0]).filled && !texts.some(namesUnit);
  return isPartial || texts.every((text) => asideOf(labelOf(text)));
}

/** Whether a line of words after an empty one stands over each number of the next, as "Date, Close" does. */
function headsOwnNumbers(view: View, section: Section, line: Line): boolean {
  if (line.values > 0 || line.filled < 2 || holdsOnlyUnits(view, section, line.index)) return false;
  const texts = textsAlong(view, line.index);
  const next = survey(view, line.index + 1);
  return (
    followsGap(view, line) &&
    new Set(texts).size === line.filled &&
    next.values > 0 &&
    next.labels === 0 &&
    covers(view, line, next, "value")
  );
}

export function startsSection(view: View, section: Section | undefined, line: Line): boolean {
  if (section === undefined || section.valued.length === 0) return isHeading(line);
  if (isHeading(line) && line.labels > 1 && line.labels > 2 * line.values) return true;
  if (view.byColumn && line.filled === 1 && namesMarket(view, firstLabel(view, line))) return true;
  return headsOwnNumbers(view, section, line) || labelsAnotherBlock(view, section, line);
}

/** Whether a line under a table is "Rate, 3%" and not a set. */
export function statesPair(
  view: View,
  section: Section,
  line: Line,
  followsPair: boolean,
): boolean {
  if (!line.holdsPairs && (line.filled !== 2 || line.values !== 1 || view.byColumn)) return false;
  const position = firstFilled(view, line);
  const label = firstLabel(view, line);
  const isApart = (): boolean => followsPair || followsGap(view, line);
  if (line.holdsPairs && line.labels >= line.values && view.vocabulary.isMarket(label.text)) {
    return namesMarket(view, label) || isApart();
  }
  const isAllPairs = line.labels > 1 && line.labels === line.values && section.valued.length > 0;
  if (line.holdsPairs && isAllPairs && isApart()) return true;
  // Words where the table has numbers, apart from it, and with most of a set missing.
  const next = section.labels.get(position + 1)?.text ?? "";
  const isRateUnderSpot =
    view.vocabulary.quantityOf(next) === "S0" &&
    Math.abs(numberIn(view.at(line.index, position + 1))) < 0.2;
  const isUnderNumbers = section.known.includes(position)
    ? section.known.length > 2
    : isRateUnderSpot && section.known.length > 1;
  return (
    isUnderNumbers && line.filled === 2 && view.kindAt(line.index, position) === "text" && isApart()
  );
}

/** Whether a line is "q, 0" at the end of a block, and no header. */
export function endsPairsWithZero(view: View, line: Line, last: Line | undefined): boolean {
  return (
    last?.holdsPairs === true &&
    last.index === line.index - 1 &&
    line.filled === 1 &&
    view.at(line.index, firstFilled(view, line) + 1) === 0 &&
    survey(view, line.index + 1).filled === 0 &&
    namesMarket(view, firstLabel(view, line))
  );
}
