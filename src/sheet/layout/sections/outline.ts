import type { Job } from "../../../core/job";
import { PauseTimer } from "../../cells/pauseTimer";
import { fold } from "../../text/fold";
import { type Label, labelOf } from "../../text/label";
import { isAllQualifiers, namesUnit } from "../../text/qualifiers";
import type { View } from "../view";
import { endsPairsWithZero, startsSection, statesPair } from "./breaks";
import { isHeading, type Line, survey, textsAlong } from "./line";
import { holdsUnits, isValued, isWordy, type Section } from "./section";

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
