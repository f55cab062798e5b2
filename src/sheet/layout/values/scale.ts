import { attempt, show } from "../../../core/refusal";
import { quote } from "../../text/cell";
import { ALONE } from "../../text/neighbours";
import { hasOwnScale, numberInText } from "../../text/number";
import { type LabelRefusal, labelRefusal, restated } from "../labels/advice";
import type { Meaning } from "../labels/meaning";
import { sizesOf } from "./sizes";

/** A label's meaning, and the cells under it. */
export interface Column {
  readonly meaning: Meaning;
  readonly cells: readonly unknown[];
}

/** As `Sizes.percent`, for a measure that is seldom given so. */
const OTHER_BOUNDS = [0, 0.5, 5] as const;
/** Beside a lone % a smaller rate is taken for a fraction. */
const LARGE_RATE = 0.1;
/** No rate is this far below 0, but some are a hundredth of it. */
const LOWEST_RATE = -0.02;
const MOST_EVIDENCE = 2_000;

export const TIMES_A_YEAR: Readonly<Record<string, number>> = {
  annual: 1,
  "semi-annual": 2,
  quarterly: 4,
  monthly: 12,
  weekly: 52,
  daily: 252,
};

type Evidence = "fraction" | "doubt" | "probably percent" | "percent";

/** The numbers of a column other than 0 that bring no scale of their own, smallest in size first. */
export function numbersIn(cells: readonly unknown[]): number[] {
  const numbers: number[] = [];
  const step = Math.ceil(cells.length / MOST_EVIDENCE);
  for (let index = 0; index < cells.length; index += step) {
    const cell = cells[index];
    if (hasOwnScale(cell)) continue;
    const value = typeof cell === "string" ? attempt(() => numberInText(cell, "", ALONE)) : cell;
    if (typeof value === "number" && Number.isFinite(value) && value !== 0) numbers.push(value);
  }
  return numbers.sort((first, second) => Math.abs(first) - Math.abs(second));
}

function isRate({ measure }: Meaning): boolean {
  return measure === "rate" || measure === "yield";
}

/** The value that speaks for a column. Rates come near 0, and a list of vols has its outliers. */
function typicalOf({ meaning, cells }: Column): number | undefined {
  const numbers = numbersIn(cells);
  return isRate(meaning) ? numbers.at(-1) : numbers[numbers.length >> 1];
}

function evidenceOf(column: Column): Evidence | undefined {
  const { meaning } = column;
  const { scale, per, basis } = meaning.qualifiers;
  if (scale?.value !== "percent") return undefined;
  if (scale.source === "pair") return "percent";
  const typical = typicalOf(column);
  if (typical === undefined) return undefined;
  const times =
    meaning.measure === "volatility" && per?.source !== "hint"
      ? TIMES_A_YEAR[per?.value ?? ""]
      : undefined;
  const size = Math.abs(typical) * Math.sqrt(basis ?? times ?? 1);
  const [fraction, probable, certain] = sizesOf(meaning.measure).percent ?? OTHER_BOUNDS;
  if (size <= fraction) return "fraction";
  if (size > certain) return "percent";
  const isProbable = size >= probable || (isRate(meaning) && typical < LOWEST_RATE);
  return isProbable ? "probably percent" : "doubt";
}

/** The pair gives the `likelier` reading, and is left open where there is none. */
function percentDoubt(
  { meaning }: Column,
  value: number,
  likelier?: "%" | "decimal",
): LabelRefusal {
  const [small, large] = [show(value, 4), show(100 * value, 4)];
  const conditions = {
    "%": `Write (decimal) for ${large}%. For ${small}%`,
    decimal: `Write (%) for ${small}%. For ${large}%`,
  };
  return labelRefusal(
    `${quote(meaning.label.text)} is ${small} with % as its unit, so it could mean ${small}%, ` +
      `or be a cell that shows ${large}%.`,
    likelier ? conditions[likelier] : "To say which",
    meaning.label,
    restated(meaning, ["scale"], likelier ?? "<% or decimal>"),
  );
}

/** Whether a column that is said to be in percent has to be divided by 100. */
function countsPercent(column: Column, others: readonly Column[]): boolean | LabelRefusal {
  const { meaning } = column;
  const own = evidenceOf(column);
  const source = meaning.qualifiers.scale?.source;
  // A title's % is not meant for every number under it.
  if (source === "caption" && !sizesOf(meaning.measure).percent) return false;
  if (own === undefined || own === "percent") return own === "percent";
  const value = typicalOf(column) ?? 0;
  const votes = others
    .filter((other) => other.meaning !== meaning && sizesOf(other.meaning.measure).percent)
    .flatMap((other) => {
      const vote = evidenceOf(other);
      const from = other.meaning.qualifiers.scale;
      if (from?.value === "decimal" && from.source === "pair") return "fraction";
      if (vote === "probably percent") return from?.source === "label" ? vote : [];
      return vote === "fraction" && from?.source === "caption" ? [] : (vote ?? []);
    });
  const sawFraction = votes.includes("fraction");
  const sawPercent = votes.includes("percent") || votes.includes("probably percent");
  const isLoose = source === "caption" || source === "hint";
  if (own === "fraction") {
    return !isLoose && votes.includes("percent") ? percentDoubt(column, value, "decimal") : false;
  }
  if (own === "probably percent") {
    const isSettled = !sawFraction && (sawPercent || source === "label");
    return isSettled || percentDoubt(column, value, sawFraction ? "decimal" : "%");
  }
  if (source === "hint") return false;
  if (sawPercent !== sawFraction) return sawPercent;
  const isSmall = !isRate(meaning) || Math.abs(value) < LARGE_RATE;
  if (source !== "label" && isSmall && !sawPercent) return false;
  return percentDoubt(column, value, isSmall ? "decimal" : undefined);
}

const POWERS = { "basis points": -4, permille: -3, thousands: 3, millions: 6 } as const;

/** The power of ten that a column's qualifiers apply to it, or the doubt about that. */
export function powerOf(column: Column, others: readonly Column[]): number | LabelRefusal {
  const { meaning } = column;
  const { label, qualifiers, measure } = meaning;
  const { scale } = qualifiers;
  if (scale === undefined || scale.value === "decimal") return 0;
  if (scale.value === "percent") {
    const isRelative = measure === "strike" || measure === "premium";
    const ofSpot = evidenceOf(column) === "fraction" ? "decimal, of spot" : "% of spot";
    if (measure === "price" || measure === "time" || (isRelative && !qualifiers.base)) {
      if (scale.source !== "label" && scale.source !== "pair" && !isRelative) return 0;
      return labelRefusal(
        `${quote(label.text)} is in % but does not say of what.`,
        isRelative ? "If it is of the spot" : "To say how it is meant",
        label,
        restated(meaning, ["scale"], isRelative ? ofSpot : "<decimal or thousands>"),
      );
    }
    const counts = countsPercent(column, others);
    return typeof counts === "boolean" ? (counts ? -2 : 0) : counts;
  }
  const power = POWERS[scale.value];
  if (power < 0) {
    const isLoose = scale.source === "caption";
    const applies = !isLoose || (isRate(meaning) && Math.abs(typicalOf(column) ?? 0) > 1);
    return applies ? power : 0;
  }
  if (scale.source === "pair" || measure === "number") return scale.source === "pair" ? power : 0;
  return labelRefusal(
    `${quote(label.text)} is in ${scale.value} (${quote(scale.words)}), and other prices may not be.`,
    "To multiply it out",
    label,
    restated(meaning, ["scale"], scale.value),
  );
}

/** Shifting the exponent gives 4.1 (%) the very bits of 0.041, which dividing would not. */
export function shifted(value: number, power: number): number {
  if (power === 0) return value;
  const [digits, exponent] = value.toExponential().split("e");
  return Number(`${digits}e${Number(exponent) + power}`);
}
