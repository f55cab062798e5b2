// What a title or a footnote says of each measure.

import { mentions } from "../../text/phrases";
import { isAllQualifiers, type Qualifiers, qualifiersIn } from "../../text/qualifiers";
import { EVERY_NUMBER_WORDS, type Measure, MEASURE_WORDS } from "./words";

const speaksOfAll = mentions(EVERY_NUMBER_WORDS);
const SPEAKS_OF = new Map(
  Object.entries(MEASURE_WORDS).map(([name, list]) => [name, mentions(list)]),
);
const VERB = /\b(in|en|are|is|as)\b/;
const EXCEPT = /\b(?:except|apart from|other than|au(?:ß|ss)er|sauf|salvo|excepto)\b/;

export function speaksOf(measure: Measure, text: string): boolean {
  // Bare "yields" may as well be those of bonds.
  if (measure === "rate" && /\byields\b/.test(text) && !/\bdiv|\bq\b/.test(text)) return true;
  return SPEAKS_OF.get(measure)?.(text) ?? false;
}

const namesMeasure = (text: string): boolean =>
  [...SPEAKS_OF.values()].some((names) => names(text));

/** A comma or "and" parts "r in bp, vol in %", but not the list in "rates, yields and vols in %". */
function clausesOf(sentence: string): string[] {
  const [first, ...rest] = sentence.split(/(?=, | (?:and|und|et|y) )/);
  const clauses = [first];
  for (const next of rest) {
    const last = clauses[clauses.length - 1];
    const { scale, period, per, compounding } = qualifiersIn(last, "caption");
    const isComplete = scale ?? period ?? per ?? compounding;
    const endsInName = !isComplete && namesMeasure(last.split(" ").slice(-2).join(" "));
    const isListed = endsInName || !/^, (?!is |are )/.test(next);
    const isNew = (isComplete && namesMeasure(next)) || (!isListed && VERB.test(next));
    clauses.push(isNew ? next.replace(", ", "") : clauses.pop() + next);
  }
  return clauses;
}

/** What a clause says of a measure, if it names that one or none. */
function clauseQualifiers(clause: string, measure: Measure): Qualifiers {
  // "The rate is a bond-equivalent yield" speaks of the rate alone.
  const [subject] = clause.split(/ (?:is|are) /);
  if (speaksOf(measure, namesMeasure(subject) ? subject : clause)) {
    // In "in bp and % respectively" nothing says which is whose.
    const said = qualifiersIn(clause, "caption");
    return /\bbps? .*%|%.* bps?\b/.test(clause)
      ? { ...said, scale: undefined, unknown: clause }
      : said;
  }
  const said = qualifiersIn(clause, isAllQualifiers(clause) ? "unit" : "caption");
  const { scale, period, compounding, per, form } = said;
  if (measure === "variance" && /\b(as|als) (a )?vol/.test(clause)) return { form };
  if (namesMeasure(clause)) return {};
  const isRatio = !["price", "strike", "premium", "cash", "time", "date"].includes(measure);
  const isFirm = speaksOfAll(clause) && (per?.source !== "hint" || clause.split(" ").length < 3);
  return {
    scale:
      isRatio && scale && (measure !== "skew" || scale.value === "percent")
        ? {
            ...scale,
            source: measure === "skew" ? "hint" : "caption",
            isInProse: clause.split(" ").length > 4 && !speaksOfAll(clause),
          }
        : undefined,
    period: period && /\b(in|en)\b/.test(clause) ? { ...period, source: "caption" } : undefined,
    compounding: /compound|verzins/.test(clause) ? compounding : undefined,
    per: per && { ...per, source: isFirm ? "caption" : "hint" },
  };
}

/** A clause about a measure alone comes before one that is also about rates, or about all. */
function vagueness(clause: string, measure: Measure): number {
  if (!speaksOf(measure, clause)) return 2;
  return measure === "yield" && speaksOf("rate", clause) ? 1 : 0;
}

/** What each clause says of a measure, the most pointed first. */
export function captionQualifiers(folded: string, measure: Measure): Qualifiers[] {
  const said = folded
    .replace(/time (?=step)/, "")
    .split(/[;.]\s/)
    .flatMap((sentence) => {
      const [rule, exception = ""] = sentence.split(EXCEPT);
      if (speaksOf(measure, exception))
        return { rank: 0, qualifiers: qualifiersIn(exception, "caption") };
      return clausesOf(rule).map((clause) => ({
        rank: vagueness(clause, measure),
        qualifiers: clauseQualifiers(clause, measure),
      }));
    });
  return said.sort((first, second) => first.rank - second.rank).map(({ qualifiers }) => qualifiers);
}
