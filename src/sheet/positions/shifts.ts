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
import { numberIn } from "../layout/asides";
import type { Options } from "../options/options";
import { readName } from "../params/names";
import { describe, plain, quote } from "../text/cell";
import { dateInNumber, isDateText } from "../text/date";
import { byKey, keyOf } from "../text/label";
import { isTenor, readYears, type ValuationDate } from "../text/maturity";
import { Neighbours } from "../text/neighbours";
import { hasOwnScale, readNumber } from "../text/number";
import { fold, qualifiersIn } from "../text/qualifiers";
import { SHIFT_FILLERS, SHIFT_WORDS, spelled } from "./words";

const NAMES = byKey(spelled(SHIFT_WORDS));
const FILLERS = new Set(SHIFT_FILLERS.split(" "));
const POINTS = /\b(pts?|points?|punkte|puntos)\b/;
/** From here a bare number is more likely a percentage than a fraction. */
const LARGEST: Readonly<Record<string, number>> = { spot: 5, vol: 1, r: 0.25, q: 0.25 };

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
  if (["s0", "f", "t"].includes(key)) {
    const wanted =
      key === "t"
        ? "days, the calendar days that pass"
        : "spot, whose shifts are relative: -10% is a fall by a tenth";
    throw new Refusal(
      `${subject} ${describe(cell)}, which WHATIF sets. A scenario shifts ${wanted}.`,
    );
  }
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
  if (scale === "basis points") return 1e4;
  const isPoints = POINTS.test(text);
  if (name === "spot" && (isPoints || /\b(abs\w*|levels?)\b|[$€£]/.test(text))) {
    throw new Refusal(
      `${quote(label)} is not relative, but shifts of the spot are: -10% is a fall by a tenth.`,
    );
  }
  if (
    name !== "spot" &&
    (/\brel(ative)?\b/.test(text) || (scale === "percent" && !(name in LARGEST)))
  ) {
    throw new Refusal(
      `${quote(label)} may be relative, but shifts of ${name} are added to it. Give them so, under the bare name.`,
    );
  }
  if (scale !== "percent" && !isPoints) return 1;
  // A cell that shows 10% holds 0.1.
  const largest = Math.max(0, ...numbers.map(Math.abs));
  const isRate = name === "r" || name === "q";
  if (largest >= (isRate ? 0.25 : 1)) return 100;
  if (largest <= (isRate ? 0.05 : isPoints ? 0.2 : 0.5)) return 1;
  throw new Refusal(
    `${quote(label)} has ${show(largest)}, which could mean ${show(largest)}% or ${show(100 * largest)}%. Write the shifts with %, under the bare name.`,
  );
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
  // No spot falls by 200%, so beside -2 a 2 is no rise of 200% either.
  const arePercentages =
    name === "spot" && bare.some((shift) => shift <= -1) && bare.some((shift) => shift >= 1);
  const largest = divisor > 1 ? Infinity : arePercentages ? 1 : (LARGEST[name] ?? Infinity);
  return cells.map((cell) =>
    isEmpty(cell) && cells.length > 1
      ? undefined
      : attempt(() => {
          if (name === "days") return daysIn(cell, label, neighbours, valuationDate);
          const shift = readNumber(cell, `The shift of ${name}`, neighbours);
          if (hasOwnScale(cell)) return shift;
          if (Math.abs(shift) < largest) return shift / divisor;
          throw new Refusal(
            `The shift of ${name} is ${show(shift)}, which is ${show(100 * shift)}%. Is it a percentage? Then enter ${show(shift / 100)} or ${show(shift)}%. If not, write it as the text ${show(100 * shift)}%.`,
          );
        }),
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
