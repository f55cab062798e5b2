import { quote } from "../../text/cell";
import type { Qualifier } from "../../text/qualifiers";
import { type LabelRefusal, labelRefusal, restated } from "../labels/advice";
import type { Meaning } from "../labels/meaning";
import { type Column, isRate, typicalOf } from "./column";
import { countsPercent, evidenceOf, unmarkedDoubt } from "./percent";

const POWERS = {
  "basis points": -4,
  permille: -3,
  thousands: 3,
  millions: 6,
  billions: 9,
} as const;
const FEWEST_POINTS = 0.2;
const LARGEST_PERCENTAGE = 500;

/** Whether the values fail to bear out a scale that needs it: one in prose, or bp over a fraction. */
function isUnsupported(column: Column, { value, isInProse = false }: Qualifier<"scale">): boolean {
  const { meaning } = column;
  if (value === "percent") return isInProse && meaning.measure === "frequency";
  if (value !== "basis points" && value !== "permille") return false;
  const typical = Math.abs(typicalOf(column) ?? Infinity);
  if (isRate(meaning)) return typical < FEWEST_POINTS;
  // BP is a stock too.
  if (/\bBP\b/.test(meaning.label.text) && /price|strike/.test(meaning.measure)) return true;
  return isInProse && (typical < 100 || meaning.measure === "price");
}

function mayBeUnit(meaning: Meaning, { words }: Qualifier<"scale">): LabelRefusal {
  const problem = `${quote(meaning.label.text)} is marked ${quote(words)}, which may not be its unit.`;
  const pair = restated(meaning, ["scale"], `<${words} or decimal>`);
  return labelRefusal(problem, "To say which", meaning.label, pair);
}

/** The power of ten that a column's qualifiers apply to it, or the doubt about that. */
export function powerOf(column: Column, others: readonly Column[]): number | LabelRefusal {
  const { meaning } = column;
  const { label, qualifiers, measure } = meaning;
  const { scale } = qualifiers;
  if (scale === undefined) return unmarkedDoubt(column, others) ?? 0;
  if (scale.value === "decimal") return 0;
  if (/label|unit/.test(scale.source) && isUnsupported(column, scale))
    return mayBeUnit(meaning, scale);
  if (scale.value === "percent") {
    if (measure === "decay" && /label|unit/.test(scale.source)) {
      const problem = `${quote(label.text)} is in %, but ${meaning.quantity} is 1 over the mean jump.`;
      return labelRefusal(
        problem,
        "If it is the mean jump",
        label,
        `${meaning.quantity} (<% or decimal>, inverse)`,
      );
    }
    const isRelative = measure === "strike" || measure === "premium";
    if (isRelative && scale.source === "caption" && (typicalOf(column) ?? 0) > LARGEST_PERCENTAGE)
      return 0;
    const isFraction = evidenceOf(column) === "fraction";
    // A strike of 10% is more likely that far from the spot.
    const isLow = measure === "strike" && (typicalOf(column) ?? 1) < (isFraction ? 0.4 : 40);
    const unit = isFraction ? "decimal, of spot" : "% of spot";
    const ofSpot = isLow ? `<${unit}>` : unit;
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
    const size = isRate(meaning) ? Math.abs(typicalOf(column) ?? 0) : 0;
    if (isLoose && size >= FEWEST_POINTS && size <= 1) return mayBeUnit(meaning, scale);
    return !isLoose || size > 1 ? power : 0;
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
