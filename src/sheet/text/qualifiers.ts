import { fold, tokensOf } from "./fold";
import { memoize } from "./memo";
import { mentions as hasPhrase } from "./phrases";
import { type QUALIFIER_WORDS, UNDOING_WORDS } from "./qualifierWords";
import { type Aspect, hasAside, type Mention, scan } from "./scan";

export type ValueOf<Of extends Aspect> = Of extends Aspect
  ? keyof (typeof QUALIFIER_WORDS)[Of]
  : never;

/**
 * Where a qualifier stands, from the most trusted. A "unit" is a cell that holds nothing else, and
 * a "hint" counts only where the values bear it out.
 */
export type Source = "pair" | "label" | "unit" | "caption" | "hint";

export interface Qualifier<Of extends Aspect = Aspect> {
  readonly value: ValueOf<Of>;
  /** The words that said so. */
  readonly words: string;
  readonly source: Source;
  /** Whether the words may speak of something else. Then only the values can have it applied. */
  readonly isInProse?: boolean;
}

export type Qualifiers = { readonly [Of in Aspect]?: Qualifier<Of> } & {
  /** How many of its periods make a year, as in "252 a year". Only a pair may say. */
  readonly basis?: number;
  /** Such as "3m" in "r (3M SOFR)". */
  readonly tenor?: string;
  /** Words that are in no table. They are passed over only beside an ordinary value. */
  readonly unknown?: string;
};

const PER_ANNUM = /^(p ?a|per .*|annuali[sz].*|a year)$/;
const LONGEST_UNIT = 60;
const isUndone = hasPhrase(UNDOING_WORDS);

/** "Compounded" says something only with how often, and then that is not the rate's own period. */
function withFrequency(mentions: readonly Mention[]): Mention[] {
  const compounded = mentions.find(({ value }) => value === "compounded");
  if (compounded === undefined) return [...mentions];
  if (mentions.some(({ value }) => value === "continuous"))
    return mentions.filter((each) => each !== compounded && each.words !== "not annual");
  const periods = mentions.filter(
    ({ aspect, words, isHint }) => aspect === "per" && !isHint && !PER_ANNUM.test(words),
  );
  // In "annual rate, compounded monthly" it is the shorter period.
  const often = periods.find(({ value }) => value !== "annual") ?? periods[0];
  const rest = mentions.filter((each) => each.value !== "compounded" && each !== often);
  if (often === undefined) return rest;
  return [...rest, { ...compounded, words: `compounded ${often.value}` }];
}

/** Aspects whose words are too common to count in a sentence unless they are led up to. */
const COMMON_ASPECTS: readonly Aspect[] = ["form", "sense", "side", "size", "base"];

/** What a folded text says of a quantity. */
export function qualifiersIn(folded: string, source: Source): Qualifiers {
  const { mentions, unknown, tenor, basis } = scan(tokensOf(folded));
  const has = (value: string): boolean => mentions.some((each) => each.value === value);
  const counts = ({ aspect, value, words, isLed }: Mention): boolean => {
    // "The volatility of the variance" names neither as a form.
    if ((value === "vol" || value === "variance") && has("vol") && has("variance"))
      return value === "vol" && / as vol/.test(folded);
    // "Half-life of 4 months", "down is 1 - p" and a sum say what follows from the quantity.
    if (value === "half-life" && tenor !== undefined) return false;
    if (value === "down" && /1 ?- ?p\b/.test(folded)) return false;
    if (aspect === "form" && source === "caption" && folded.includes("+")) return false;
    if (source !== "caption" || isLed || value === "annual") return true;

    return aspect === "period" ? words.length > 2 : !COMMON_ASPECTS.includes(aspect);
  };
  const qualifiers: Record<string, unknown> = {};
  const ranked = withFrequency(mentions)
    .filter(counts)
    .sort((first, second) => +!!first.isHint - +!!second.isHint || first.rank - second.rank);
  for (const { aspect, value, words, isLed, isHint, isInProse } of ranked) {
    const isLoose = source === "caption" && aspect === "per" && !isLed && !words.includes(" ");
    qualifiers[aspect] ??= {
      value,
      words,
      source: isLoose || isHint ? "hint" : source,
      // Prose that names a compounding seldom speaks of anything else, unless of a bank S.A.
      isInProse:
        source !== "pair" &&
        (aspect === "compounding" && words[1] !== " " ? isUndone(folded) : isInProse),
    };
  }
  // Vol points are a vol in percent, and variance points a variance in bp.
  const points = ranked.find(({ words }) => /^(vol|variance) p/.test(words));
  if (points) {
    const { words, isInProse } = points;
    const form = { value: words.split(" ")[0], words, source, isInProse };
    if (!qualifiers.form || form.value === "variance") qualifiers.form = form;
  }
  // The day count of a simple rate goes with it.
  const dayCount = mentions.find(({ value, words }) => value === "simple" && words.includes("360"));
  if (dayCount && !has("continuous"))
    qualifiers.compounding = { value: "simple", words: dayCount.words, source };
  if (tenor !== undefined) qualifiers.tenor = tenor;
  if (basis && source === "pair") qualifiers.basis = basis;
  if (unknown.length > 0 && source === "label") qualifiers.unknown = unknown.join(" ");
  return qualifiers;
}

/** Whether every word of a folded text is a qualifier's or changes nothing. */
export function isAllQualifiers(folded: string): boolean {
  const tokens = tokensOf(folded);
  return scan(tokens).unknown.length === 0 && !hasAside(tokens);
}

const unitIn = memoize((text) => {
  const folded = fold(text);
  const { scale, period } = qualifiersIn(folded, "unit");
  return { isUnit: (scale ?? period) !== undefined && isAllQualifiers(folded) };
});

/** Whether a text is a unit and nothing else, as in a column of units. */
export function namesUnit(text: string): boolean {
  return unitIn(text.slice(0, LONGEST_UNIT)).isUnit;
}
