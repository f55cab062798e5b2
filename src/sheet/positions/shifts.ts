// The names and shifts of SCENARIOS: one axis of its grid.

import {
  checkScenarioName,
  DAYS_A_YEAR,
  type Scenario,
  scenarioNames,
} from "../../core/book/scenario";
import type { Underlying } from "../../core/models/underlying";
import { attempt, Refusal, show } from "../../core/refusal";
import { type Grid, gridOf, isEmpty, isEmptyOrZero } from "../cells/cells";
import { checkResultSize } from "../cells/limits";
import type { Options } from "../options/options";
import { readName } from "../params/names";
import { describe, plain, quote } from "../text/cell";
import { dateInNumber, isDateText } from "../text/date";
import { fold } from "../text/fold";
import { byKey, keyOf } from "../text/label";
import { isTenor, readYears, type ValuationDate } from "../text/maturity";
import { Neighbours } from "../text/neighbours";
import { numberIn } from "../text/number";
import { hasOwnScale, readNumber } from "../text/number";
import { qualifiersIn } from "../text/qualifiers";
import { SHIFT_FILLERS, SHIFT_WORDS, spelled } from "./words";

const NAMES = byKey(spelled(SHIFT_WORDS));
const FILLERS = new Set(SHIFT_FILLERS.split(" "));
const POINTS = /\b(pts?|points?|punkte|puntos)\b/;
const RATE_SLIP = { from: 0.25, example: "25 basis points are 0.0025" };
/** From these sizes a bare number is more likely a percentage than a fraction. */
const SLIPS: Readonly<Record<string, { from: number; example: string }>> = {
  spot: { from: 5, example: "Shifts are relative: a fall by a tenth is -0.1 or -10%" },
  vol: { from: 1, example: "Five points are 0.05 or 5%" },
  r: RATE_SLIP,
  q: RATE_SLIP,
};
const SPOT = "spot, by relative amounts: -10% is a fall by a tenth";
/** For names that come near a scenario's, whose shifts would mean something else under it. */
const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/^(s0|f|forward|ds|k|strike)$/, SPOT],
  [/^(t|dt|time|maturity|weeks?|months?|years?)$/, "days, the calendar days that pass"],
];

/** The scenarios along one axis. An empty cell is none, and a bad one its refusal. */
export interface Axis {
  readonly names: readonly string[];
  readonly scenarios: readonly (Scenario | Refusal | undefined)[];
}

export interface AxisSetting {
  readonly underlying: Underlying;
  readonly valuationDate: ValuationDate;
  readonly options: Options;
}

function nameIn(cell: unknown, subject: string, { underlying, options }: AxisSetting): string {
  const { model } = underlying;
  const words =
    typeof cell === "string"
      ? fold(cell)
          .replace(/[([].*|%/g, "")
          .split(/[\s_]+/)
          .filter(Boolean)
      : [];
  const bare = words.filter((word) => !FILLERS.has(word)).join(" ");
  const key = keyOf(bare);
  const advice = ADVICE.find(([names]) => names.test(key))?.[1];
  if (advice) throw new Refusal(`${subject} ${describe(cell)}, but a scenario shifts ${advice}.`);
  const isWhole = bare === words.join(" ");
  const name =
    NAMES.get(key) ??
    readName(isWhole ? cell : bare, subject, scenarioNames(model), model, options);
  checkScenarioName(underlying, name);
  return name;
}

function daysIn(
  cell: unknown,
  label: string,
  neighbours: Neighbours,
  valuationDate: ValuationDate,
): number {
  const isTime = typeof cell === "string" && (isTenor(cell) || isDateText(cell));
  if (isTime || !Number.isNaN(dateInNumber(numberIn(cell)))) {
    return DAYS_A_YEAR * readYears(cell, valuationDate, neighbours);
  }
  const period = qualifiersIn(fold(label), "label").period?.value ?? "days";
  if (period === "days" || period === "days or years") return readNumber(cell, "days", neighbours);
  throw new Refusal(
    `${quote(label)} counts ${period}, but a scenario counts calendar days. Give days, or tenors such as 1W.`,
  );
}

/** The divisor that a name's unit gives the shifts: "vol (pts)", "r (bp)", "spot (%)". */
function divisorOf(name: string, label: string, numbers: readonly number[]): number {
  const text = fold(label);
  const scale = qualifiersIn(text, "label").scale?.value;
  const isPoints = POINTS.test(text);
  if (name === "spot" && (isPoints || /\b(abs\w*|levels?)\b|[$€£]/.test(text))) {
    throw new Refusal(`${quote(label)} may not be relative, but a scenario shifts ${SPOT}.`);
  }
  const isOtherForm = /\brel(ative)?\b|[([].*\b(vol|var|sqrt)/.test(text);
  if (name !== "spot" && (isOtherForm || (scale === "percent" && !(name in SLIPS)))) {
    throw new Refusal(
      `${quote(label)} may mean something else, but shifts of ${name} are simply added to it. Give them so, under the bare name.`,
    );
  }
  if (scale === "basis points") return 1e4;
  if (scale !== "percent" && !isPoints) return 1;
  // A cell that shows 10% holds 0.1.
  const largest = numbers.reduce((most, shift) => Math.max(most, Math.abs(shift)), 0);
  const [fraction, percentage] =
    name === "r" || name === "q" ? [0.04, 0.2] : [isPoints ? 0.2 : 0.5, 2];
  if (largest > percentage || numbers.every(Number.isInteger)) return 100;
  if (largest <= fraction) return 1;
  throw new Refusal(
    `${quote(label)} has ${show(largest)}, which could mean ${show(largest)}% or ${show(100 * largest)}%. Write the shifts with %, under the bare name.`,
  );
}

/** The size from which a bare number is more likely a slip than a shift, given those beside it. */
function slipSize(name: string, numbers: readonly number[]): number {
  if (name === "spot") {
    // No spot falls by 200%, so beside -2 a 2 is no rise of 200% either.
    if (numbers.some((shift) => shift < -1 || (shift === -1 && numbers.every(Number.isInteger)))) {
      return numbers.some((shift) => shift >= 1) ? Number.MIN_VALUE : 1;
    }
    // 0.9, 1 and 1.1 are ratios.
    const areRatios =
      numbers.includes(1) && numbers.length > 1 && numbers.every((shift) => shift > 0.5);
    if (areRatios && numbers.some((shift) => shift < 1)) return 0;
  }
  return SLIPS[name]?.from ?? Infinity;
}

/** Reads the cells of one name. */
function shiftsIn(
  name: string,
  label: string,
  cells: readonly unknown[],
  neighbours: Neighbours,
  { valuationDate }: AxisSetting,
): (number | Refusal | undefined)[] {
  const bare = cells
    .filter((cell) => !hasOwnScale(cell))
    .map(numberIn)
    .filter(Number.isFinite);
  const divisor = name === "days" ? 1 : divisorOf(name, label, bare);
  const slip = divisor > 1 ? Infinity : slipSize(name, bare);

  function read(cell: unknown): number {
    if (name === "days") return daysIn(cell, label, neighbours, valuationDate);
    const shift = readNumber(cell, `The shift of ${name}`, neighbours);
    if (hasOwnScale(cell)) return shift;
    if (Math.abs(shift) < slip) return shift / divisor;
    throw new Refusal(
      `The shift of ${name} is ${show(shift)}, which is ${show(100 * shift)}%. Is it a percentage? ${SLIPS[name].example}. If it is meant, write it as the text ${show(100 * shift)}%.`,
    );
  }
  return cells.map((cell) =>
    isEmpty(cell) && cells.length > 1 ? undefined : attempt(() => read(cell)),
  );
}

/** The cells of each name. Several names, in a row or a column, head a table of scenarios. */
function cellsByName(shifts: Grid, names: Grid, count: number, axis: number): unknown[][] {
  const [rows, columns] = [shifts.length, shifts[0]?.length ?? 0];
  const lines = shifts.map((row) => row.map(plain));
  if (count === 1 && columns > 0 && (rows === 1 || columns === 1)) return [lines.flat()];
  if (count > 1 && names.length === 1 && columns === count)
    return lines[0].map((_, at) => lines.map((row) => row[at]));
  if (count > 1 && names.length > 1 && rows === count) return lines;
  const seen = columns === 0 ? "is missing" : `has ${rows} rows and ${columns} columns`;
  const wanted =
    count === 1 ? "be one row or column" : `line up with the ${count} names of name${axis}`;
  throw new Refusal(`shifts${axis} ${seen}, but must ${wanted}.`);
}

/** `axis` is 1 for the shifts down, and 2 for those across, which may be left out. */
export function readAxis(
  nameArgument: unknown,
  shiftsArgument: unknown,
  axis: number,
  setting: AxisSetting,
): Axis {
  const [nameGrid, shifts] = [gridOf(nameArgument), gridOf(shiftsArgument)];
  checkResultSize(nameGrid.length, nameGrid[0]?.length ?? 0);
  checkResultSize(shifts.length, shifts[0]?.length ?? 0);
  const labels = nameGrid
    .flat()
    .map(plain)
    .filter((cell) => !isEmptyOrZero(cell));
  if (labels.length === 0 && axis === 2 && shifts.flat().map(plain).every(isEmptyOrZero)) {
    return { names: [], scenarios: [{}] };
  }
  if (labels.length === 0) labels.push(null);
  const names = labels.map((label) => nameIn(label, `name${axis} is`, setting));
  const neighbours = new Neighbours(shifts);
  const lists = cellsByName(shifts, nameGrid, names.length, axis).map((cells, at) =>
    shiftsIn(names[at], String(labels[at]), cells, neighbours, setting),
  );
  const scenarios = lists[0].map((_, index) => {
    const row = lists.map((list) => list[index]);
    if (row.every((shift) => shift === undefined)) return undefined;
    const refusal = row.find((shift) => shift instanceof Refusal);
    return refusal ?? Object.fromEntries(names.map((name, at) => [name, Number(row[at] ?? 0)]));
  });
  return { names, scenarios };
}
