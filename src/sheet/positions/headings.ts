// What the words of a heading say of a column that has no role.

import type { Label } from "../text/label";
import {
  ASIDE_WORDS,
  DOUBTFUL_WORDS,
  FREE_TEXT_WORDS,
  MEASURE_WORDS,
  NOTIONAL_WORDS,
  OTHER_PARTY_WORDS,
  SIDED_WORDS,
} from "./words";

const REASONS = Object.entries(ASIDE_WORDS).map(
  ([reason, words]) => [reason, new Set(words.split(" "))] as const,
);

/** The words of a heading, less what a price is "per". */
function wordsOf({ words }: Label): string[] {
  const per = words.indexOf("per");
  return (per > 0 ? words.slice(0, per) : words).flatMap((word) => [word, ...word.split(/[/?]/)]);
}

function mentions(list: string): (label: Label) => boolean {
  const words = new Set(list.split(" "));
  return (label) => wordsOf(label).some((word) => words.has(word));
}

const [mayScale, isSided] = [mentions(DOUBTFUL_WORDS), mentions(SIDED_WORDS)];
export const isFreeText = mentions(FREE_TEXT_WORDS);
export const isMeasure = mentions(`${MEASURE_WORDS} ${NOTIONAL_WORDS}`);
export const isNotional = mentions(NOTIONAL_WORDS);
export const isOfOtherParty = mentions(OTHER_PARTY_WORDS);

/** What the column holds, if that is known to change nothing. */
export function asideNamed(label: Label): string | undefined {
  const said = [...wordsOf(label), ...label.remarks];
  return REASONS.find(([, words]) => said.some((word) => words.has(word)))?.[0];
}

export function isDoubtful(label: Label): boolean {
  return mayScale(label) || (isSided(label) && !asideNamed(label));
}
