// Remarks that no qualifier converts, but which make a number something else than its quantity.

import { fold } from "../../text/fold";
import { MAX_YEARS } from "../../text/maturity";
import { isOneOf } from "../../text/phrases";
import { isAllQualifiers, qualifiersIn } from "../../text/qualifiers";
import { ALTERATION_WORDS, UNIT_LEADS } from "./alterationWords";
import { PER_TIME } from "./bearing";
import type { Lexicon } from "./lexicon";
import type { Meaning } from "./meaning";

const REMARKS = ALTERATION_WORDS.map((row) => ({ ...row, has: isOneOf(row.phrases) }));

/** Symbols side by side are a product: κθ, 2σ, λT. */
const PRODUCT = /[([] ?([κλ][α-ω]|[α-ω][κλ]|[α-ω][*×·][α-ω]|[2-9] ?[α-ω]|[α-ωrq]²? ?T) ?[)\]]/;
/** The vol over the option's whole life. */
const TIMES_ROOT = /^\s*(?:sigma|σ|vol\w*) ?[*×·x]? ?((?:√|sqrt) ?\( ?T ?\))/i;

/** Thousands or millions by their letter, perhaps beside a currency: "k", "$m", "T€". */
export const MULTIPLE =
  /^(?:in )?([$€£]|usd|eur|gbp|chf|jpy)? ?(k|mm?|t(?=€))(?: ?([$€£]|usd|eur|gbp|chf|jpy))?$/;

/** A word alone, or under a stroke, or to the power of -1: "days", "1/day", "day^-1". */
const LONE_UNIT = /^(?:.*\/ ?)?(\p{L}{2,}(?: days?)?|[^\0-\u024f])(?: ?\^? ?-1)?$/u;

/** A cell beside a value that is longer than this describes it, and is no unit. */
const LONGEST_UNIT = 16;

/** Whether a clause is a formula in the quantity itself: "1+r", "κ·θ", "σ√T". */
function isFormulaOf(clause: string, quantity: string | undefined, lexicon: Lexicon): boolean {
  const terms = clause.split(/[-+*/×·÷^]|\b(?:x|sqrt)\b/).map((term) => term.trim());
  const isSymbolic = (term: string): boolean =>
    /^([\d.]*|[a-z]\w?)$/.test(term) || (!term.includes(" ") && !!lexicon.meaningOf(term).quantity);
  const isOwn = (term: string): boolean => {
    const meaning = lexicon.meaningOf(term.replace(/ squared/, ""));
    return meaning.quantity === quantity && !meaning.isFallback;
  };
  const others = terms.filter((term) => term && !isOwn(term));
  // A hyphen between words joins them.
  const isJoined = /\p{L}{3}-|\p{L}-\p{L}{3}/u.test(clause);
  return others.length > 0 && !isJoined && terms.some(isOwn) && others.every(isSymbolic);
}

/** Whether a clause is the words of a qualifier that converts the number, or refuses it by name. */
function isQualifier(clause: string, { measure, qualifiers }: Meaning): boolean {
  const { scale, form, sense, size, per, base, period } = qualifiers;
  // To call a volatility a vol converts nothing.
  const converts = measure !== "volatility" || !/vol|root/.test(form?.value ?? "");
  return [scale, converts && form, sense, size, per, base, period].some(
    (each) =>
      each &&
      each.words.length > 1 &&
      clause.replaceAll(" ", "").includes(each.words.replaceAll(" ", "")),
  );
}

/** Whether a clause is a unit that does not suit the measure: a kappa in days, a T that is monthly. */
function isStrangeUnit(clause: string, { measure, qualifiers }: Meaning, value: number): boolean {
  if (/^(thous|[mb]ill)/.test(qualifiersIn(clause, "label").scale?.value ?? "")) return true;
  if (measure === "price") return !qualifiers.scale && MULTIPLE.test(clause);
  if (measure === "number" || measure === "skew") {
    // Nothing says how such a parameter scales with time.
    const { per } = qualifiersIn(clause, "label");
    const isUnit = per?.words.includes(" ") || isAllQualifiers(clause);
    return per !== undefined && per.value !== "annual" && per.source !== "hint" && isUnit;
  }
  const word = LONE_UNIT.exec(clause.replace(UNIT_LEADS, ""))?.[1] ?? "";
  const { period, per } = qualifiersIn(word, "label");
  if (measure !== "time")
    return PER_TIME.includes(measure) && !/years/.test(period?.value ?? "years");
  const isCount = Number.isInteger(value) && value <= MAX_YEARS && !qualifiers.period;
  return isCount && (per?.value ?? "annual") !== "annual";
}

function alters(clause: string, meaning: Meaning, value: number, lexicon: Lexicon): boolean {
  const { measure, quantity = "" } = meaning;
  if (isQualifier(clause, meaning)) return false;
  const row = REMARKS.find(
    ({ on, above = -Infinity, has }) =>
      (on?.some((name) => name === measure || name === quantity) ?? true) &&
      !(value <= above) &&
      has(clause.replace(UNIT_LEADS, "")),
  );
  if (row !== undefined) return row.alters;
  // "T-t" and "S-D" say how a maturity or a price was found.
  const isRatio = !["time", "price", "strike"].includes(measure);
  return (
    isStrangeUnit(clause, meaning, value) || (isRatio && isFormulaOf(clause, quantity, lexicon))
  );
}

/** The remark or the cell of units, if any, that makes a label something else than its quantity. */
export function alterationOf(
  meaning: Meaning,
  units: readonly string[],
  value: number,
  lexicon: Lexicon,
): string | undefined {
  const { label, quantity, isPaired, measure } = meaning;
  if (label.remarks.length + units.length === 0) return undefined;
  if (isPaired || quantity === undefined || measure === "date") return undefined;
  const texts = [label.text, ...units];
  // "ln(1+R)" says how a continuous rate or a log jump was found.
  if (/\b(ln|log) ?\( ?1 ?\+/i.test(texts.join())) return undefined;
  // "per Bloomberg" names a source.
  const sources = texts.flatMap((text) => text.match(/per [A-Z]\w+/)?.map(fold) ?? []);
  // Brackets of their own split "AR(1)" and "sqrt(T)" into two remarks.
  const nested = /[([](.*\(.*)[)\]]/.exec(label.text)?.slice(1) ?? [];
  const remarks = nested.length > 0 ? nested.map(fold) : label.remarks;
  const clauses = [...remarks, ...units.filter(({ length }) => length <= LONGEST_UNIT).map(fold)]
    .flatMap((remark) => remark.split(/[,;] |\) ?\(/))
    .map((clause) => clause.replace(/[()]/g, " ").replace(/ +/g, " ").trim())
    .filter((clause) => !sources.some((source) => clause.includes(source)));
  return (
    (PRODUCT.exec(label.text) ?? TIMES_ROOT.exec(label.text))?.[1] ??
    clauses.find((each) => alters(each, meaning, value, lexicon))
  );
}
