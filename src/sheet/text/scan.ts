import { fold } from "./fold";
import { FOREIGN_WORDS } from "./foreignWords";
import {
  ACTIVITY_WORDS,
  CONNECTIVES,
  MEASURING_WORDS,
  NEGATIONS,
  NEUTRAL_WORDS,
  NUMBER_WORDS,
  QUALIFIER_WORDS,
  REMARK_WORDS,
  SEQUEL_WORDS,
  SINGULAR_WORDS,
  SOURCE_WORDS,
  SUBJECT_WORDS,
} from "./qualifierWords";

export type Aspect = keyof typeof QUALIFIER_WORDS;

export const ASPECTS = Object.keys(QUALIFIER_WORDS) as Aspect[];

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
const MEASURINGS = new Set(MEASURING_WORDS.split(", "));
const SINGULARS = new Set(SINGULAR_WORDS.split(", "));
const SUBJECTS = new Set(SUBJECT_WORDS.split(" "));
const SEQUELS = new Set(SEQUEL_WORDS.split(" "));
const NUMBERS = NUMBER_WORDS.split(" ");
const LEADS = new Set(CONNECTIVES.split(", "));
const OPPOSITES: Readonly<Record<string, string>> = {
  continuous: "discrete",
  annual: "per period",
};
const LONGEST_PHRASE = 4;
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
export interface Mention extends Term {
  readonly words: string;
  /** Whether a word such as "in" or "as" comes before it. */
  readonly isLed: boolean;
  /** Whether it may be said of something else, as "daily" is in "from daily returns". */
  readonly isHint?: boolean;
  /** Whether its clause has strange words, and nothing ties it to the number: "high vol regime". */
  isInProse?: boolean;
}

interface Scan {
  readonly mentions: Mention[];
  readonly unknown: string[];
  tenor?: string;
  basis?: number;
}

const aspectOf = (token: string | undefined): Aspect | undefined => {
  const phrase = PHRASES.get(token ?? "");
  return typeof phrase === "object" ? phrase.aspect : undefined;
};

const isUnknown = (token = ""): boolean => /^[\p{L}\d]/u.test(token) && !PHRASES.has(token);

/** What the words before a phrase make of it. */
interface Lead {
  readonly isDenied: boolean;
  /** Whether it is part of a source or an example. */
  readonly isAside: boolean;
  readonly isLed: boolean;
}

/** The mention, if any, that a qualifier's phrase makes between the tokens `before` and `after`. */
function mentionOf(
  phrase: Term & { readonly words: string },
  { isDenied, isAside, isLed }: Lead,
  [before, after]: readonly string[],
): Mention | undefined {
  const { aspect, value, words } = phrase;
  if (isDenied) {
    // "Not annually compounded" denies the compounding, and says nothing of the period.
    const opposite = words === "annually" ? undefined : PHRASES.get(OPPOSITES[value]);
    return typeof opposite === "object" ? { ...opposite, words: `not ${words}`, isLed } : undefined;
  }
  if (aspect !== "per") return isAside ? undefined : { ...phrase, isLed };
  // "52 weeks a year" is the length of a year, and annualises nothing.
  if (words.endsWith("year") && value === "annual" && aspectOf(before) === "period") {
    return { aspect: "sense", value: "length of year", rank: Infinity, words, isLed };
  }
  const isDone = /...ed$/.test(before ?? "") && !MEASURINGS.has(before) && words.endsWith("ly");
  const isActivity = isDone || ACTIVITIES.has(before) || ACTIVITIES.has(after);
  const isHint = value !== "annual" && (isAside || isActivity);
  return { ...phrase, isLed, isHint };
}

/** The qualifiers, tenors and unknown words among some tokens. */
export function scan(tokens: readonly string[]): Scan {
  const found: Scan = { mentions: [], unknown: [] };
  let [isDenied, isAside, isLed] = [false, false, false];
  let [untied, isProse]: [Mention[], boolean] = [[], false];
  const endClause = (): void => {
    for (const mention of untied) mention.isInProse = isProse;
    [untied, isProse] = [[], false];
  };
  for (let at = 0; at < tokens.length;) {
    const [before, token] = [tokens[at - 1], tokens[at]];
    const [phrase, length] = phraseAt(tokens, at);
    const words = tokens.slice(at, (at += length)).join(" ");
    if (typeof phrase === "object") {
      const lead = { isDenied, isAside, isLed };
      const mention = mentionOf({ ...phrase, words }, lead, [before, tokens[at]]);
      const isWord = SINGULARS.has(words) && [before, tokens[at]].some(isUnknown);
      if (isWord) found.unknown.push(words);
      else if (mention !== undefined) found.mentions.push(mention);
      if (mention && !isLed && !SEQUELS.has(tokens[at])) untied.push(mention);
      isDenied &&= phrase.aspect === "payout" && aspectOf(tokens[at]) === "payout";
    } else if (phrase !== undefined) {
      isDenied ||= phrase === "negation";
      isAside ||= phrase === "source";
    } else if (/^\d/.test(token) || NUMBERS.includes(token)) {
      // "3M" is a tenor, "3%" and "20% vol" are examples, and "252 a year" is a basis.
      const count = NUMBERS.indexOf(token) + 1 || token;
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
    const isLoose = found.unknown.at(-1) === words || ACTIVITIES.has(words);
    isProse ||= isLoose && /[1-9]|.../.test(words) && !SUBJECTS.has(words);
    if (/^[,;()]$/.test(token)) endClause();
    isLed = LEADS.has(token) || (isLed && (phrase !== undefined || token === "a"));
  }
  endClause();
  return found;
}

/** Whether some word among the tokens is a remark, a source or a negation. */
export function hasAside(tokens: readonly string[]): boolean {
  return tokens.some((_, at) => {
    const [phrase] = phraseAt(tokens, at);
    return typeof phrase === "string" && phrase !== "neutral";
  });
}
