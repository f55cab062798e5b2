import type { Job } from "../../core/job";
import { PauseTimer } from "../cells/pauseTimer";
import { fold } from "../text/fold";
import { type Label, labelOf, NO_LABEL } from "../text/label";
import { numberIn } from "../text/number";
import { isAllQualifiers, namesUnit } from "../text/qualifiers";
import { isTime, type Kind } from "./kind";
import { asideOf } from "./labels/asides";
import { followsGap, isHeading, type Line, nextFilled, survey, textsAlong } from "./line";
import { indices, type View } from "./view";

/** A line of labels and what follows it: one block, or one table. */
export interface Section {
  /** The index of the line of labels. */
  readonly heading: number;
  /** Where its labels stand, if that is after the values. */
  readonly labelLine?: number;
  readonly labels: ReadonlyMap<number, Label>;
  /** The positions of the labels that mean something. */
  readonly known: readonly number[];
  /** The lines that have a value under a known label. */
  valued: number[];
  /** The lines that have several cells but no such value: descriptions, or a set gone wrong. */
  wordy: number[];
}

export interface Outline {
  readonly sections: readonly Section[];
  /** Lines outside every section: titles, and labels with their values along the line. */
  readonly loose: readonly Line[];
}

/** Of adjacent lines of labels, the one that names the values; the others describe or group them. */
function chooseHeading(view: View, candidates: readonly Line[], isFirst: boolean): Line {
  const score = ({ labels, symbols }: Line): number => {
    if (!view.byColumn) return labels + symbols / 1e6;
    // After another block, an earlier column of many labels is that block's descriptions.
    return symbols + (isFirst ? labels / 1e6 : 0);
  };
  return candidates.reduce((best, line) => (score(line) >= score(best) ? line : best));
}

/** Whether a cell of a header starts a small block beside the table: a gap, "Rate", 3%. */
function isInMargin(view: View, line: number, position: number): boolean {
  if (view.byColumn || position === view.positions.start) return false;
  const [before, own, after] = [-1, 0, 1].map((step) => view.kindAt(line, position + step));
  return before === "blank" && own === "label" && after === "value";
}

function openSection(view: View, candidates: readonly Line[], isFirst: boolean): Section {
  const heading = chooseHeading(view, candidates, isFirst);
  // In a header of two rows, merged cells leave some labels in the other row.
  const other = view.byColumn
    ? undefined
    : candidates.find((line) => Math.abs(line.index - heading.index) === 1 && line.labels > 1);
  const labels = new Map<number, Label>();
  for (let position = view.positions.start; position < view.positions.end; position++) {
    const isBlank = view.kindAt(heading.index, position) === "blank";
    const cell = view.at((isBlank && other ? other : heading).index, position);
    if (typeof cell !== "string" || cell.trim() === "") continue;
    if (!isInMargin(view, heading.index, position)) labels.set(position, labelOf(cell));
  }
  const known = [...labels]
    .filter(([, label]) => view.vocabulary.quantityOf(label.text) !== undefined)
    .map(([position]) => position);
  return { heading: heading.index, labels, known, valued: [], wordy: [] };
}

function isValued(view: View, section: Section, line: Line): boolean {
  let values = 0;
  let texts = 0;
  for (const position of section.known) {
    const cell = view.at(line.index, position);
    const kind = view.kindAt(line.index, position);
    const { quantity, measure } = view.vocabulary.anyMeaning(
      (section.labels.get(position) ?? NO_LABEL).text,
    );
    const isMisplaced = view.byColumn && measure !== "time" && measure !== "date" && isTime(cell);
    if (kind === "model" && quantity === "model" && line.filled > 1) return true;
    if (kind === "value" && !isMisplaced) values++;
    else if (kind !== "blank") texts++;
  }
  if (!view.byColumn) return values > 0;
  // A column of remarks may hold the odd number.
  const isStray = line.filled === 1 && section.valued.length > 0 && section.known.length > 1;
  return values > 0 && values >= texts && !isStray;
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

/** Whether every cell of `next`, or every one of some kind, has a cell of `line` above it. */
function covers(view: View, line: Line, next: Line, only?: Kind): boolean {
  return indices(view.positions).every((position) => {
    const kind = view.kindAt(next.index, position);
    const counts = only === undefined ? kind !== "blank" : kind === only;
    return !counts || view.kindAt(line.index, position) !== "blank";
  });
}

/** Whether a line between the labels and their values gives descriptions or units. */
function isRemark(view: View, line: Line): boolean {
  if (line.filled === 0 || line.values > 0 || line.models > 0) return false;
  if (view.byColumn || line.labels > 0) return true;
  // Under a header it could also be a first set gone wrong.
  const texts = textsAlong(view, line.index);
  const prose = texts.filter((text) => text.trim().includes(" "));
  return (
    2 * prose.length > texts.length ||
    texts.some(namesUnit) ||
    (texts.length > 1 && texts.every((text) => isAllQualifiers(fold(text))))
  );
}

/** Whether a column holds only units, between two of like numbers, as a report has for each year. */
function holdsUnits(
  view: View,
  { known, valued }: Section,
  { index, values, labels }: Line,
): boolean {
  if (!view.byColumn || values > 0 || labels > 0 || valued.length === 0) return false;
  const texts = textsAlong(view, index);
  if (!texts.some(namesUnit) || !texts.every((text) => isAllQualifiers(fold(text)))) return false;
  const next = nextFilled(view, index)?.index ?? index;
  const ratios = known.map((at) => numberIn(view.at(next, at)) / numberIn(view.at(valued[0], at)));
  const [near, all] = [ratios.filter((ratio) => ratio > 0.5 && ratio < 2), ratios.filter(Boolean)];
  return valued.length > 1 || 2 * near.length > all.length;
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

function startsSection(view: View, section: Section | undefined, line: Line): boolean {
  if (section === undefined || section.valued.length === 0) return isHeading(line);
  if (isHeading(line) && line.labels > 1 && line.labels > 2 * line.values) return true;
  if (view.byColumn && line.filled === 1 && namesMarket(view, firstLabel(view, line))) return true;
  return headsOwnNumbers(view, section, line) || labelsAnotherBlock(view, section, line);
}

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

/** Whether a line under a table is "Rate, 3%" and not a set. */
function statesPair(view: View, section: Section, line: Line, followsPair: boolean): boolean {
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
function endsPairsWithZero(view: View, line: Line, last: Line | undefined): boolean {
  return (
    last?.holdsPairs === true &&
    last.index === line.index - 1 &&
    line.filled === 1 &&
    view.at(line.index, firstFilled(view, line) + 1) === 0 &&
    survey(view, line.index + 1).filled === 0 &&
    namesMarket(view, firstLabel(view, line))
  );
}

/** Whether a line has nothing but units under the known labels. */
export function holdsOnlyUnits(view: View, { known }: Section, line: number): boolean {
  const texts = known.flatMap((position) => view.textAt(line, position) ?? []);
  return texts.some(namesUnit) && texts.every((text) => isAllQualifiers(fold(text)));
}

/** A lone text is a title or a note, unless the table has just one column. Units are no set either. */
function isWordy(view: View, section: Section, { index, filled }: Line): boolean {
  const { labels, known } = section;
  if (filled > 1) return !holdsOnlyUnits(view, section, index);
  return !view.byColumn && labels.size === 1 && view.kindAt(index, known[0]) !== "blank";
}

/** In "description, value, symbol" the symbols are the labels, although they come last. */
function preferSymbols(view: View, sections: Section[]): Section[] {
  if (!view.byColumn || sections.length !== 2) return sections;
  const [block, after] = sections;
  const adjoins = block.valued.length === 1 && after.heading === block.valued[0] + 1;
  if (!adjoins || after.valued.length > 0) return sections;
  const [before, behind] = sections.map(({ heading }) => survey(view, heading).symbols);
  // A value with no symbol keeps its words as its label.
  const described = [...block.labels].filter(
    ([at]) => view.kindAt(block.valued[0], at) !== "blank",
  );
  return behind > 2 * before && after.known.length >= block.known.length
    ? [
        {
          ...block,
          labels: new Map([...described, ...after.labels]),
          known: after.known,
          labelLine: after.heading,
        },
      ]
    : sections;
}

/** Splits a view into its blocks and tables. */
export function* outline(view: View): Job<Outline> {
  const pauseTimer = new PauseTimer();
  const sections: Section[] = [];
  const loose: Line[] = [];
  let candidates: Line[] = [];
  const settleHeading = (): void => {
    if (candidates.length > 0) sections.push(openSection(view, candidates, sections.length === 0));
    candidates = [];
  };
  for (let index = view.lines.start; index < view.lines.end; index++) {
    if (pauseTimer.isDue()) yield 0;
    const line = survey(view, index);
    if (candidates.length > 0) {
      if (isHeading(line)) candidates.push(line);
      if (isHeading(line) || isRemark(view, line)) continue;
      settleHeading();
    }
    if (line.filled === 0) continue;
    const section = sections.at(-1);
    const followsPair = loose.at(-1)?.index === index - 1 && sections.length > 0;
    if (section && holdsUnits(view, section, line)) continue;
    if (section === undefined && endsPairsWithZero(view, line, loose.at(-1))) loose.push(line);
    else if (startsSection(view, section, line)) candidates.push(line);
    else if (section === undefined || statesPair(view, section, line, followsPair))
      loose.push(line);
    else if (isValued(view, section, line)) section.valued.push(index);
    else if (isWordy(view, section, line)) section.wordy.push(index);
  }
  settleHeading();
  return { sections: preferSymbols(view, sections), loose };
}
