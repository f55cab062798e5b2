import { attempt } from "../../core/refusal";
import { dateInNumber, isDateText } from "../text/date";
import { keyOf, type Label, labelOf, NO_LABEL, type Unit, unitNamed } from "../text/label";
import { ALONE } from "../text/neighbours";
import { hasOwnScale, isNumberText, numberInText } from "../text/number";
import { MAX_RATE, MAX_VOLATILITY } from "../text/slips";
import type { Line } from "./line";
import type { Section } from "./sections";
import type { View } from "./view";
import { isMarketLabel } from "./vocabulary";

/** A label, and where its value is. */
export interface Field {
  readonly label: Label;
  readonly position: number;
  /** The line of a value that every set shares. Otherwise each set has it on its own line. */
  readonly line?: number;
  /** "percent?" is a % in a column of units, beside a number that may be a fraction already. */
  readonly unit: Unit | "percent?" | undefined;
  /** Whether no value follows anywhere in its section, so that it may be a mere description. */
  readonly isBare?: boolean;
}

/** The lines that may state units: before the values, or just after them. */
function unitLines(section: Section, next: Section | undefined): number[] {
  const { heading, valued } = section;
  if (valued.length === 0) return [];
  const before = [heading + 1, heading + 2].filter((line) => line < valued[0]);
  const after = valued[valued.length - 1] + 1;
  const labelsNextBlock = next?.heading === after && next.valued.length > 0;
  return labelsNextBlock ? before : [...before, after];
}

/** Whether a number is too large for a fraction: above 100% for a rate, 500% for anything else. */
function isWholePercent(cell: unknown, label: Label): boolean {
  if (hasOwnScale(cell)) return false;
  const value = typeof cell === "string" ? attempt(() => numberInText(cell, "", ALONE)) : cell;
  return (
    typeof value === "number" &&
    Math.abs(value) > (isMarketLabel(label) ? MAX_RATE : MAX_VOLATILITY)
  );
}

/** Every labelled position of a section, and every unlabelled one that has a value. */
export function fieldsOf(view: View, section: Section, next: Section | undefined): Field[] {
  const lines = unitLines(section, next);
  const fields: Field[] = [];
  const statedPercent = new Set<Field>();
  for (let position = view.positions.start; position < view.positions.end; position++) {
    const label = section.labels.get(position);
    if (!label && section.valued.every((line) => view.kindAt(line, position) === "blank")) continue;
    let unit = label?.unit;
    for (const line of lines) {
      const cell = view.at(line, position);
      if (typeof cell === "string") unit ??= unitNamed(cell);
    }
    const field = { label: label ?? NO_LABEL, position, unit };
    fields.push(field);
    if (unit === "percent" && label?.unit === undefined) statedPercent.add(field);
  }
  // A cell formatted as 3.5% holds 0.035. Only a large number shows that 3.5 was typed.
  const countsPercent = [...statedPercent].some(({ position, label }) =>
    section.valued.some((line) => isWholePercent(view.at(line, position), label)),
  );
  if (countsPercent) return fields;
  return fields.map((field) => (statedPercent.has(field) ? { ...field, unit: "percent?" } : field));
}

function isDate(cell: unknown): boolean {
  if (typeof cell === "string" && !isNumberText(cell)) return isDateText(cell);
  return !Number.isNaN(dateInNumber(Number(cell)));
}

/** The labels along a line that are followed by a value. A title followed by a date is neither. */
export function pairsAlong(view: View, { index }: Line): Field[] {
  const fields: Field[] = [];
  let pending: { label: Label; isKnown: boolean; position: number } | undefined;
  const add = (label: Label, position: number): number =>
    fields.push({ label, position, line: index, unit: label.unit });
  for (let position = view.positions.start; position <= view.positions.end; position++) {
    const cell = view.at(index, position);
    const kind = position === view.positions.end ? "text" : view.kindAt(index, position);
    if (kind === "blank") continue;
    const isValue = kind === "value" || (kind === "model" && pending?.isKnown === true);
    if (pending?.isKnown) add(pending.label, isValue ? position : pending.position + 1);
    else if (pending && isValue && !isDate(cell)) add(pending.label, position);
    pending =
      isValue || typeof cell !== "string"
        ? undefined
        : { label: labelOf(cell), isKnown: kind === "label", position };
  }
  return fields;
}

/** Headings of the numbers that a block may keep beside its values. */
const BESIDE_VALUE = new RegExp(
  "^((min|max)(imum)?|(lower|upper)(bound|limit)?|lb|ub|se|(std|standard)(err(or)?|dev)?|" +
    "(initial)?guess|(last)?updated|date|timestamp|source|notes?|comments?|description)$",
);

/** A block's lines of numbers, less those headed as bounds, errors or remarks. */
export function valueLines(view: View, { known, valued }: Section): number[] {
  const kept = valued.filter((line) => {
    for (let position = view.positions.start; position < known[0]; position++) {
      const cell = view.at(line, position);
      if (typeof cell === "string" && BESIDE_VALUE.test(keyOf(cell))) return false;
    }
    return true;
  });
  return kept.length === 1 ? kept : valued;
}
