import { tidy } from "./cell";
import { FOREIGN_WORDS } from "./foreignWords";
import {
  ACTIVITY_WORDS,
  CONNECTIVES,
  NEGATIONS,
  NEUTRAL_WORDS,
  NUMBER_WORDS,
  QUALIFIER_WORDS,
  REMARK_WORDS,
  SOURCE_WORDS,
} from "./qualifierWords";

export type Aspect = keyof typeof QUALIFIER_WORDS;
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
}

export type Qualifiers = { readonly [Of in Aspect]?: Qualifier<Of> } & {
  /** How many of its periods make a year, as in "252 a year". Only a pair may say. */
  readonly basis?: number;
  /** Such as "3m" in "r (3M SOFR)". */
  readonly tenor?: string;
  /** Words that are in no table. They are passed over only beside an ordinary value. */
  readonly unknown?: string;
};

export const ASPECTS = Object.keys(QUALIFIER_WORDS) as Aspect[];

/** In the order of their code points, from α. */
const GREEK = (
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho " +
  "sigma sigma tau upsilon phi chi psi omega"
).split(" ");

/** Lower case, with Greek letters, roots and squares spelled out, and without accents. */
export function fold(text: string): string {
  // NFKD turns subscripts into digits, and the variant and mathematical letters into plain Greek.
  return tidy(text.replace(/²|\^ ?2\b|\*\*2\b/g, " squared ").normalize("NFKD"))
    .replace(/\bGBp\b/g, "GBX")
    .replace(/√|\^ ?\(?(0[.,]5|1\/2)\)?/g, " sqrt ")
    .replace(/v[\u0304\u0305]/g, "vbar")
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/([a-z]{2}|To)(?=[A-Z])/g, "$1 ")
    .toLowerCase()
    .replace(/[α-ω]/g, (letter) => GREEK[letter.charCodeAt(0) - "α".charCodeAt(0)])
    .replace(/\+ ?(?=spread)/g, " plus ")
    .replace(/[×*] ?(?=10)/g, " x ");
}

/** The words, numbers and signs of a folded text. */
export function tokensOf(folded: string): string[] {
  return folded.match(/\p{L}+|\d+(?:[.,]\d+)?|[%‰$€£¥₹/,;:=()]/gu) ?? [];
}

type Role = "neutral" | "remark" | "source" | "negation";
interface Term {
  readonly aspect: Aspect;
  readonly value: string;
  readonly rank: number;
}

const PHRASES = new Map<string, Term | Role>();
const enter = (phrases: string, meaning: Term | Role): void =>
  phrases.split(", ").forEach((phrase) => PHRASES.set(phrase, meaning));
enter(`${REMARK_WORDS}, ${ACTIVITY_WORDS}`, "remark");
enter(NEUTRAL_WORDS, "neutral");
enter(SOURCE_WORDS, "source");
enter(NEGATIONS, "negation");
for (const aspect of ASPECTS) {
  Object.entries<string>(QUALIFIER_WORDS[aspect]).forEach(([value, phrases], rank) =>
    enter(phrases, { aspect, value, rank }),
  );
}
for (const [english, words] of Object.entries(FOREIGN_WORDS)) {
  enter(fold(words).replaceAll(" ", ", "), PHRASES.get(english) ?? "neutral");
}
const ACTIVITIES = new Set(ACTIVITY_WORDS.split(", "));
const NUMBERS = NUMBER_WORDS.split(" ");
const LEADS = new Set(CONNECTIVES.split(", "));
const OPPOSITES: Readonly<Record<string, string>> = {
  continuous: "discrete",
  annual: "per period",
};
const PER_ANNUM = /^(p ?a|per .*|annuali[sz].*|a year)$/;
const LONGEST_PHRASE = 4;
const LONGEST_UNIT = 60;
const PUNCTUATION = /^[/,;:=()]$/;

function phraseAt(tokens: readonly string[], start: number): [Term | Role | undefined, number] {
  for (let length = Math.min(LONGEST_PHRASE, tokens.length - start); length > 0; length--) {
    const found = PHRASES.get(tokens.slice(start, start + length).join(" "));
    if (found !== undefined) return [found, length];
  }
  // Most languages share this stem, and some join it to other words.
  return [/vola(til|$)/.test(tokens[start] ?? "") ? PHRASES.get("vol") : undefined, 1];
}

/** A qualifier's phrase in a text. */
interface Mention extends Term {
  readonly words: string;
  /** Whether a word such as "in" or "as" comes before it. */
  readonly isLed: boolean;
  /** Whether it may be said of something else, as "daily" is in "from daily returns". */
  readonly isHint?: boolean;
}

interface Scan {
  readonly mentions: Mention[];
  readonly unknown: string[];
  tenor?: string;
  basis?: number;
}

function scan(tokens: readonly string[]): Scan {
  const found: Scan = { mentions: [], unknown: [] };
  let [isDenied, isAside, isLed] = [false, false, false];
  for (let at = 0; at < tokens.length;) {
    const token = tokens[at];
    const [phrase, length] = phraseAt(tokens, at);
    const words = tokens.slice(at, (at += length)).join(" ");
    if (typeof phrase === "object") {
      const isPer = phrase.aspect === "per";
      const isActivity = [tokens[at], tokens[at - length - 1]].some((each) => ACTIVITIES.has(each));
      const isHint = isPer && phrase.value !== "annual" && (isAside || isActivity);
      if (!isDenied && (!isAside || isPer))
        found.mentions.push({ ...phrase, words, isLed, isHint });
      // "Not annually compounded" denies the compounding, and says nothing of the period.
      const opposite =
        isDenied && words !== "annually" ? PHRASES.get(OPPOSITES[phrase.value]) : undefined;
      if (typeof opposite === "object")
        found.mentions.push({ ...opposite, words: `not ${words}`, isLed });
      isDenied = false;
    } else if (phrase !== undefined) {
      isDenied ||= phrase === "negation";
      isAside ||= phrase === "source";
    } else if (/^\d/.test(token) || NUMBERS.includes(token)) {
      const count = NUMBERS.indexOf(token) + 1 || token;
      // "3M" is a tenor, "3%" and "20% vol" are examples, and "252 a year" is a basis.
      const [next, skip] = phraseAt(tokens, at);
      if (typeof next !== "object") found.unknown.push(token);
      else if (next.aspect === "scale") {
        isAside = true;
        if (found.mentions.at(-1)?.aspect === "form") found.mentions.pop();
      } else if (next.aspect === "period") found.tenor = count + tokens[at];
      else if (next.value === "annual") found.basis = Number(count);
      else continue;
      if (typeof next === "object") at += skip;
    } else if (/^[,;)]$/.test(token)) isDenied = isAside = false;
    else if (!PUNCTUATION.test(token) && !isAside) found.unknown.push(token);
    isLed = LEADS.has(token) || (isLed && phrase !== undefined);
  }
  return found;
}

/** "Compounded" says something only with how often, and then that is not the rate's own period. */
function withFrequency(mentions: readonly Mention[]): Mention[] {
  const compounded = mentions.find(({ value }) => value === "compounded");
  if (compounded === undefined) return [...mentions];
  if (mentions.some(({ value }) => value === "continuous"))
    return mentions.filter((each) => each !== compounded);
  const periods = mentions.filter(
    ({ aspect, words, isHint }) => aspect === "per" && !isHint && !PER_ANNUM.test(words),
  );
  // In "annual rate, compounded monthly" it is the shorter period.
  const often = periods.find(({ value }) => value !== "annual") ?? periods[0];
  const rest = mentions.filter((each) => each !== compounded && each !== often);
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
    if (source !== "caption" || isLed || value === "annual") return true;

    return aspect === "period" ? words.length > 2 : !COMMON_ASPECTS.includes(aspect);
  };
  const qualifiers: Record<string, unknown> = {};
  const ranked = withFrequency(mentions)
    .filter(counts)
    .sort((first, second) => first.rank - second.rank);
  for (const { aspect, value, words, isLed, isHint } of ranked) {
    const isLoose = source === "caption" && aspect === "per" && !isLed && !words.includes(" ");
    qualifiers[aspect] ??= { value, words, source: isLoose || isHint ? "hint" : source };
  }
  // Vol points are a vol in percent.
  const points = ranked.find(({ words }) => /^vol p/.test(words));
  if (points) qualifiers.form ??= { value: "vol", words: points.words, source };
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
  const isPlain = (_: string, at: number): boolean =>
    !["remark", "source", "negation"].includes(phraseAt(tokens, at)[0] as string);
  return scan(tokens).unknown.length === 0 && tokens.every(isPlain);
}

/** Whether a text is a unit and nothing else, as in a column of units. */
export function namesUnit(text: string): boolean {
  const folded = fold(text.slice(0, LONGEST_UNIT));
  const { scale, period } = qualifiersIn(folded, "unit");
  return (scale ?? period) !== undefined && isAllQualifiers(folded);
}
