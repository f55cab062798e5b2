import { isEmptyOrZero } from "../../cells/cells";
import { dateInNumber, isDateText } from "../../text/date";
import { fold } from "../../text/fold";
import { isSentence, type Label, labelOf, NO_LABEL } from "../../text/label";
import { isNumberText } from "../../text/number";
import { isAllQualifiers, namesUnit, qualifiersIn } from "../../text/qualifiers";
import { holdsNumber } from "../kind";
import { asideOf } from "../labels/asides";
import { speaksOf } from "../labels/clauses";
import { indices, type View } from "../view";
import { survey, textsAlong } from "./line";
import { holdsOnlyUnits, type Section } from "./section";

export interface Place {
  readonly line: number;
  readonly position: number;
}

/** A label, and where its value is. */
export interface Field {
  readonly label: Label;
  readonly labelAt: Place;
  readonly position: number;
  /** The line of a value that every set shares. Otherwise each set has it on its own line. */
  readonly line?: number;
  /** The value itself, where it stands inside a caption. */
  readonly inCaption?: string;
  /** Its cells of units and descriptions. */
  readonly remarks: readonly string[];
  /** Whether no value follows anywhere in its section, so that it may be a mere description. */
  readonly isBare?: boolean;
}

/** How far from its labels or its values a section's units and descriptions may stand. */
const REACH = 3;

/** The lines that may hold units and descriptions: around the labels, and just after the values. */
export function remarkLines(view: View, sections: readonly Section[], index: number): number[] {
  const { heading, valued, labelLine } = sections[index];
  if (valued.length === 0) return [];
  const [previous, next] = [sections[index - 1], sections[index + 1]];
  const isFilled = (line: number): boolean => survey(view, line).filled > 0;
  const isOwn = previous === undefined || !isFilled(heading - 2);
  // A lone text above a header is a title, unless it is a unit of time.
  const [lone = ""] = textsAlong(view, heading - 1);
  const isPeriod = namesUnit(lone) && qualifiersIn(fold(lone), "unit").period;
  const { filled, holdsPairs } = survey(view, heading - 1);
  const above = isOwn && !holdsPairs && (filled > 1 || isPeriod) ? [heading - 1] : [];
  const between = indices({ start: heading + 1, end: Math.min(valued[0], heading + 1 + REACH) });
  const last = valued[valued.length - 1];
  const limit = next?.valued.length ? next.heading : Infinity;
  const after = indices({ start: last + 1, end: Math.min(limit, last + 1 + REACH) }).filter(
    (line) => line === last + 1 || (view.byColumn && (line < limit - 1 || isFilled(line - 1))),
  );
  // So is one under it, unless it is a unit and no footnote.
  const isTitle = (line: number): boolean => {
    const texts = textsAlong(view, line);
    const isNote = valued.length > 1 || isSentence(view.textAt(line, view.positions.start) ?? "");
    return (
      !view.byColumn &&
      isNote &&
      texts.length === 1 &&
      (texts[0].startsWith("*") || !namesUnit(texts[0]))
    );
  };
  // The units follow the sets, though other numbers may follow them.
  const runEnd = (valued.find((line, at) => valued[at + 1] !== line + 1) ?? last) + 1;
  const units = runEnd < last && holdsOnlyUnits(view, sections[index], runEnd) ? [runEnd] : [];
  const lines = [...between, ...units, ...after, ...above].filter((line) => !isTitle(line));
  return labelLine === undefined ? lines : [heading, ...lines.filter((line) => line !== labelLine)];
}

function leadsToNumber(view: View, line: number, position: number): boolean {
  const cell = view.at(line + 1, position);
  return holdsNumber(cell) && !isDate(cell);
}

/** Whether a line after the values labels numbers of its own, as a block of results beside them does. */
function labelsNumbers(view: View, line: number): boolean {
  const texts = indices(view.positions).filter((at) => view.textAt(line, at) !== undefined);
  return 2 * texts.filter((at) => leadsToNumber(view, line, at)).length >= texts.length;
}

/** Such a text still qualifies the value just before it if it is a unit, prose, or about that quantity. */
function describes(text: string, label: Label | undefined, { vocabulary }: View): boolean {
  const { measure } = vocabulary.anyMeaning(label?.text ?? "");
  const isOther = asideOf(labelOf(text)) ?? qualifiersIn(fold(text), "label").sense;
  const { words, remarks } = labelOf(text);
  const isProse = remarks.length === 0 && words.length > 2;
  return isAllQualifiers(fold(text)) || (!isOther && (isProse || speaksOf(measure, text)));
}

/** Every labelled position of a section, and every unlabelled one that has a value. */
export function fieldsOf(view: View, section: Section, remarks: readonly number[]): Field[] {
  const { heading } = section;
  // A header may be merged over two rows.
  const lines = [section.labelLine ?? heading, heading, heading - 1, heading + 1];
  const last = section.valued.at(-1) ?? Infinity;
  const foreign = remarks.filter((each) => each > last && labelsNumbers(view, each));
  return indices(view.positions).flatMap((position) => {
    const label = section.labels.get(position);
    if (!label && section.valued.every((each) => view.kindAt(each, position) === "blank"))
      return [];
    const labelLine =
      lines.find((each) => label && view.at(each, position) === label.text) ?? heading;
    // A value that all sets share may have its unit where the second set's value would be.
    const next =
      section.valued.length > 1 ? view.textAt(section.valued[0] + 1, position) : undefined;
    return {
      label: label ?? NO_LABEL,
      labelAt: { line: labelLine, position },
      position,
      remarks: remarks
        .flatMap((each) => {
          const text = each === labelLine ? undefined : view.textAt(each, position);
          if (text === undefined) return [];
          const isLabel =
            foreign.includes(each) || (each > last && leadsToNumber(view, each, position));
          return !isLabel || (each === last + 1 && describes(text, label, view)) ? text : [];
        })
        .concat(next && namesUnit(next) ? next : []),
    };
  });
}

function isDate(cell: unknown): boolean {
  if (typeof cell === "string" && !isNumberText(cell)) return isDateText(cell);
  return !Number.isNaN(dateInNumber(Number(cell)));
}

/** A label whose value, at `place`, all sets share. A text just after the value may be its unit. */
export function sharedField(view: View, labelAt: Place, { line, position }: Place): Field {
  const isAlong = labelAt.line === line;
  const isUnit =
    isAlong &&
    view.kindAt(line, position + 2) !== "value" &&
    (view.kindAt(line, position + 1) !== "label" ||
      view.at(line, position + 2) !== 0 ||
      namesUnit(`${view.at(line, position + 1)}`));
  const unit = isUnit ? view.textAt(line, position + 1) : undefined;
  const label = labelOf(String(view.at(labelAt.line, labelAt.position)));
  return { label, labelAt, line, position, remarks: unit === undefined ? [] : [unit] };
}

/** The labels along a line that are followed by a value. A title followed by a date is neither. */
export function pairsAlong(view: View, line: number): Field[] {
  const fields: Field[] = [];
  let pending: { isKnown: boolean; position: number } | undefined;
  const add = (from: number, position: number): number =>
    fields.push(sharedField(view, { line, position: from }, { line, position }));
  for (let position = view.positions.start; position <= view.positions.end; position++) {
    const cell = view.at(line, position);
    const kind = position === view.positions.end ? "text" : view.kindAt(line, position);
    if (kind === "blank") continue;
    const isValue = kind === "value" || (kind === "model" && pending?.isKnown === true);
    if (pending?.isKnown) add(pending.position, isValue ? position : pending.position + 1);
    else if (pending && isValue && !isDate(cell)) add(pending.position, position);
    const isUnit = fields.at(-1)?.position === position - 1 && fields.at(-1)?.remarks.length === 1;
    const isLabel =
      !isValue && typeof cell === "string" && !(isUnit && isIdle(view, line, position));
    pending = isLabel ? { isKnown: kind === "label", position } : undefined;
  }
  return fields;
}

/** Whether no value follows a text, so that "days" after 30 is a unit and not a label. */
function isIdle(view: View, line: number, position: number): boolean {
  return isEmptyOrZero(view.at(line, position + 1)) && view.kindAt(line, position + 2) !== "value";
}
