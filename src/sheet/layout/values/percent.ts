// A cell that shows 20% holds 0.2, so under a label in percent only sizes tell whether it was typed
// as 20: first the column's own, then those of the range's other percentages.

import { show } from "../../../core/refusal";
import { quote } from "../../text/cell";
import { type LabelRefusal, labelRefusal, restated } from "../labels/advice";
import { type Column, isRate, typicalOf } from "./column";
import { sizesOf, TIMES_A_YEAR } from "./sizes";

/** As `Sizes.percent`, for a measure that is seldom given so. */
const OTHER_BOUNDS = [0, 0.5, 5] as const;
/** Beside a lone % a smaller rate is taken for a fraction. */
const LARGE_RATE = 0.1;
/** No rate is this far below 0, but some are a hundredth of it. */
const LOWEST_RATE = -0.02;

type Evidence = "fraction" | "doubt" | "probably percent" | "percent";

/** What the size of a column's numbers says. Undefined if it has none. */
export function evidenceOf(column: Column): Evidence | undefined {
  const { meaning } = column;
  const { scale, per, basis } = meaning.qualifiers;
  if (scale?.source === "pair") return scale.value === "percent" ? "percent" : "fraction";
  const typical = typicalOf(column);
  if (typical === undefined) return undefined;
  const isPerPeriod = meaning.measure === "volatility" && per && per.source !== "hint";
  const times = basis ?? (isPerPeriod ? TIMES_A_YEAR[per.value] : undefined) ?? 1;
  const size = Math.abs(typical) * Math.sqrt(times);
  const [fraction, probable, certain] = sizesOf(meaning.measure).percent ?? OTHER_BOUNDS;
  if (size <= fraction) return "fraction";
  if (size > certain) return "percent";
  const isProbable = size >= probable || (isRate(meaning) && typical < LOWEST_RATE);
  return isProbable ? "probably percent" : "doubt";
}

/** What another column shows of how the range's percentages were typed. */
function voteOf(column: Column): Evidence | undefined {
  const { qualifiers, measure } = column.meaning;
  const { value, source } = qualifiers.scale ?? {};
  const counts = value === "percent" || (value === "decimal" && source === "pair");
  const evidence = counts && sizesOf(measure).percent ? evidenceOf(column) : undefined;
  // A title's % is not meant for every number under it.
  if (evidence === "fraction" && source === "caption") return undefined;
  return evidence === "probably percent" && source !== "label" ? undefined : evidence;
}

function votesOf({ meaning }: Column, others: readonly Column[]): Set<Evidence | undefined> {
  return new Set(others.filter((other) => other.meaning !== meaning).map(voteOf));
}

const hasPercent = (votes: Set<Evidence | undefined>): boolean =>
  votes.has("percent") || votes.has("probably percent");

function saysDecimal({ meaning }: Column): boolean {
  const { scale } = meaning.qualifiers;
  return scale?.value === "decimal" && /unit|caption/.test(scale.source);
}

/** Whether the user has said that a number below 1 is a percentage, so that others may be too. */
function isSmallPercentage(column: Column): boolean {
  const { value, source } = column.meaning.qualifiers.scale ?? {};
  return value === "percent" && source === "pair" && Math.abs(typicalOf(column) ?? 1) < 1;
}

function isOnlyVol({ meaning }: Column, others: readonly Column[]): boolean {
  const vols = others.filter((other) => other.meaning.measure === "volatility");
  return vols.length === 1 && vols[0].meaning === meaning;
}

/** The pair gives the `likelier` reading, and is left open where there is none. */
function doubt(column: Column, likelier?: "%" | "decimal"): LabelRefusal {
  const { meaning } = column;
  const [small, large] = [1, 100].map((factor) => show(factor * (typicalOf(column) ?? 0), 4));
  const conditions = {
    "%": `Write (decimal) for ${large}%. For ${small}%`,
    decimal: `Write (%) for ${small}%. For ${large}%`,
  };
  const cause = meaning.qualifiers.scale ? "with % as its unit" : "beside percentages";
  return labelRefusal(
    `${quote(meaning.label.text)} is ${small} ${cause}, so it could mean ${small}%, ` +
      `or be a cell that shows ${large}%.`,
    likelier ? conditions[likelier] : "To say which",
    meaning.label,
    restated(meaning, ["scale"], likelier ?? "<% or decimal>"),
  );
}

/** The doubt about a rate with no unit that is as large as the percentages beside it. */
export function unmarkedDoubt(column: Column, others: readonly Column[]): LabelRefusal | undefined {
  const isLarge =
    isRate(column.meaning) &&
    (evidenceOf(column) === "probably percent" ||
      (others.some(isSmallPercentage) &&
        Math.abs(typicalOf(column) ?? 0) >= LARGE_RATE &&
        evidenceOf(column) === "doubt"));
  // Pillars may come from elsewhere, and replace the flat rate.
  const flat = others.filter(({ meaning }) => meaning.pillar === undefined);
  return isLarge && hasPercent(votesOf(column, flat)) ? doubt(column) : undefined;
}

/** Whether a column that is said to be in percent has to be divided by 100. */
export function countsPercent(column: Column, others: readonly Column[]): boolean | LabelRefusal {
  const { meaning } = column;
  const source = meaning.qualifiers.scale?.source;
  if (source === "caption" && !sizesOf(meaning.measure).percent && meaning.measure !== "skew")
    return false;
  const own = evidenceOf(column);
  // Under a title's %, a theta of -12 is a percentage, but NIG's beta is that large anyway.
  if (meaning.measure === "skew" && source === "hint" && !meaning.isPaired)
    return meaning.quantity === "theta" && own === "percent";
  if (own === undefined || own === "percent") return own === "percent";
  const votes = votesOf(column, others);
  const sawFraction = votes.has("fraction");
  const sawPercent = hasPercent(votes);
  switch (own) {
    case "fraction": {
      // A pegged currency has a vol of 0.4%.
      const mayBePegged =
        isOnlyVol(column, others) && !meaning.qualifiers.scale?.isInProse && votes.has("percent");
      if (source === "caption" && (mayBePegged || others.some(isSmallPercentage)))
        return doubt(column);
      const isFirm = source === "label" || source === "unit";
      return isFirm && votes.has("percent") && doubt(column, "decimal");
    }
    case "probably percent":
      if (sawFraction) return doubt(column, "decimal");
      return sawPercent || source === "label" || doubt(column, "%");
    case "doubt": {
      if (source === "hint") return false;
      // A long title's % may be meant for the large numbers only.
      if (sawPercent && source === "caption" && meaning.qualifiers.scale?.isInProse)
        return doubt(column);
      if (sawPercent !== sawFraction) return sawPercent;
      if (isRate(meaning) && Math.abs(typicalOf(column) ?? 0) >= LARGE_RATE) return doubt(column);
      // A variance of 0.9% is as likely as one of 90%, and no cell is formatted in points.
      const isTyped = /100|p(oin)?ts/.test(meaning.qualifiers.scale?.words ?? "");
      const likelier = /variance|jump/.test(meaning.measure) || isTyped ? undefined : "decimal";
      const isOpen =
        (source === "unit" && meaning.measure === "jump") ||
        (source !== "label" && others.some(saysDecimal));
      if (isOpen) return doubt(column);
      return (source === "label" || sawPercent || isTyped) && doubt(column, likelier);
    }
  }
}
