// Names, notes and headings are passed over, but not where they contradict what was read.

import type { Instrument } from "../../core/book/position";
import { Refusal } from "../../core/refusal";
import { quote } from "../text/cell";
import { fold } from "../text/fold";
import { DEAD_WORDS } from "./words";

const LONGEST_REMARK = 300;
const DEAD = new Set(DEAD_WORDS.split(", "));

/** Not American Express. */
const AS_A_STYLE =
  "(?=$|[^a-z ]| (?:puts?|calls?|[pc]\\b|options?|optionen|style|exercise|[^a-z]))";

const CLAIMS: readonly (readonly [RegExp, (option: Instrument) => boolean])[] = [
  [
    new RegExp(`\\b(american|amerikanisch\\w*)${AS_A_STYLE}`),
    ({ product }) => product !== "european",
  ],
  [/\bbermudan\b/, ({ product }) => product !== "european"],
  [
    new RegExp(`\\b(digitals?|binary|binaries)${AS_A_STYLE}`),
    (option) => "type" in option && option.type !== "put" && option.type !== "call",
  ],
  [
    /\b(knock[- ]?(in|out)s?|(up|down)[- ]?(and|&)[- ]?(in|out)|(one|no)[- ]touch|barrier (options?|puts?|calls?))\b/,
    ({ product }) => product === "barrier",
  ],
  [
    new RegExp(`\\b(asian|lookback|quanto|cliquet|autocall\\w*|swaps?|swaptions?)${AS_A_STYLE}`),
    () => false,
  ],
];

const SOLD =
  /\b(short|sold|sell|written|verkauft\w*|ventes?|ventas?)s?\b(?![- ](dated|term|end|expir|maturit|tenor|gamma|vega|vol|delta|name))/;
/** A remark with one of these speaks of another position. */
const OF_ANOTHER = /\b(hedg\w+|replicat\w+|vs|against)\b/;
const DEAD_SECTION = /^(closed|expired|cancell?ed|geschlossene?)\b/;

/** Refuses a position that a remark calls something else, as "American put" does a European. */
export function checkClaims(
  remark: string,
  instrument: Instrument,
  isExerciseStated: boolean,
): void {
  if (remark.length > LONGEST_REMARK) return;
  const text = fold(remark);
  if (
    DEAD.has(text.replace(/-/g, " ")) ||
    (DEAD_SECTION.test(text) && /position|trade/.test(text))
  ) {
    throw new Refusal(
      `It is marked ${quote(remark)}, so it may not be held. Delete the row or that mark.`,
    );
  }
  if (instrument.product === "stock" || OF_ANOTHER.test(text)) return;
  // The first two are about the exercise, on which a column of its own has the last word.
  for (const [pattern, holds] of CLAIMS.slice(isExerciseStated ? 2 : 0)) {
    const [claim] = pattern.exec(text) ?? [];
    if (claim === undefined || holds(instrument)) continue;
    throw new Refusal(
      `${quote(remark)} says ${claim}, but type and exercise do not. Say it there, or reword that text.`,
    );
  }
}

/** Whether a remark says that a position was sold: "Short put", "Sold options". */
export function saysSold(remark: string): boolean {
  const text = remark.length <= LONGEST_REMARK ? fold(remark) : "";
  // "Negative if short" explains the signs, and an option de vente is a put.
  return SOLD.test(text) && !/\b(negative|minus|long|buy|bought|de vent[ea])\b/.test(text);
}

/** Whether it says so of this very type, as "Short put" does and "Short put spread" does not. */
export function namesSale(remark: string, type: string): boolean {
  const [, what] = /^(?:short|sold) (\w+?)s?$/i.exec(remark.trim()) ?? [];
  return [type, "position"].includes(what?.toLowerCase());
}
