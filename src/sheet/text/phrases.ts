// Lists of phrases, as the tables of words hold them. Commas part the phrases. In a phrase, a|b is
// either word, * any letters, # a number and … any words. Case, accents, stops and the spaces or
// hyphens between words do not count, so "std err*" finds "Std. Error" and "StdErr".

import { fold } from "./fold";
import { memoize } from "./memo";

export type PhraseTest = (text: string) => boolean;

const LONGEST_TEXT = 300;
const WILDCARDS: Readonly<Record<string, string>> = { "*": "\\p{L}*", "#": "\\d[\\d.,]*" };

/** The words, numbers and signs of a text, with a space between them. */
const tokenised = memoize((text) => ({
  line: (
    fold(text.slice(0, LONGEST_TEXT))
      .replace(/(\p{L})-(?=\p{L})/gu, "$1 ")
      .replace(/[×·*](?= ?[\d\p{L}])/gu, " x ")
      .replaceAll("÷", "/")
      .match(/\p{L}+|\d+(?:[.,]\d+)?|[^\s_.,:*'"’†‡]/gu) ?? []
  ).join(" "),
}));

function patternOf(phrase: string): string {
  const patterns = phrase.split(" ").map((word, at, words) => {
    if (word === "…") return at === 0 ? "(?:.* )?" : "(?: .*)?";
    const pattern = word.replace(/[*#]|[$^+?.()[\]]/g, (sign) => WILDCARDS[sign] ?? `\\${sign}`);
    // Letters that stand for any word need their space.
    const space = at === 0 ? "" : /^[*#]/.test(word) && words[at - 1] !== "…" ? " " : " ?";
    return `${space}(?:${pattern})`;
  });
  return patterns.join("");
}

function testOf(list: string, start: string, end: string): PhraseTest {
  let pattern: RegExp | undefined;
  return (text) => {
    pattern ??= new RegExp(`${start}(?:${list.split(", ").map(patternOf).join("|")})${end}`, "u");
    return pattern.test(tokenised(text).line);
  };
}

/** Whether a text is one of the phrases. */
export function isOneOf(list: string): PhraseTest {
  return testOf(list, "^", "$");
}

/** Whether a text has one of the phrases in it. */
export function mentions(list: string): PhraseTest {
  return testOf(list, "(?:^| )", "(?: |$)");
}

/** The first heading of a table whose phrases pass a text. */
export function classifier<Heading extends string>(
  table: Readonly<Partial<Record<Heading, string>>>,
  test: (list: string) => PhraseTest,
): (text: string) => Heading | undefined {
  const rows = Object.entries(table).map(([heading, list]) => ({
    heading: heading as Heading,
    passes: test(list as string),
  }));
  return (text) => rows.find(({ passes }) => passes(text))?.heading;
}
