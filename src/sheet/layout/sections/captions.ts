import { labelOf } from "../../text/label";
import { isNumberText } from "../../text/number";
import { isOneOf } from "../../text/phrases";
import type { Vocabulary } from "../labels/vocabulary";
import { LEAD_WORDS } from "../labels/words";
import type { Field, Place } from "./fields";

/** A title, a footnote, or a header above the labels. */
export interface Caption extends Place {
  readonly text: string;
}

const LONGEST_CLAUSE = 120;
/** A label, which may end in 0 as S0 does, then = or :, then a number. */
const ASSIGNMENT = /([^=:;,()\d]{1,60}0?) ?[=:] *(-?[\d.,]*\d ?(?:%|bps?)?)/g;
const LABEL_THEN_PERCENT = /^([^=:\d]+) (-?[\d.,]*\d ?%)(?: ?p\.?a\.?)?$/g;
const leadsUp = isOneOf(LEAD_WORDS);

/** The label of S0, r or q that some words end with. */
function marketLabel(before: string, vocabulary: Vocabulary): string | undefined {
  const words = before.trim().split(/\s+/);
  return words
    .map((_, start) => words.slice(start).join(" "))
    .find((name, start) => {
      const isLed = start === 0 || name.length < 3 || leadsUp(words[start - 1]);
      return isLed && /^(S0|r|q)$/.test(vocabulary.anyMeaning(name).quantity ?? "");
    });
}

/** The percentages and decimal numbers in a text, which a pair can name: "3%=r". */
export function figuresIn(text: string): string[] {
  const found = text
    .slice(0, 300)
    .matchAll(/(?:^|[^\w.,])([-−]?(?:[\d.,]*\d ?(?:%|(?:bps?|percent|Prozent)\b)|0?[.,]\d+))/g);
  return [...found].map(([, figure]) => figure);
}

/** The market values that a caption states, as in "r = 3%, q = 1%" or "Rate 3%". */
export function valuesInCaption({ text, ...labelAt }: Caption, vocabulary: Vocabulary): Field[] {
  if (!/\d/.test(text)) return [];
  const clauses = text.split(/;|, /, 20).map((clause) => clause.trim().slice(0, LONGEST_CLAUSE));
  const matches = clauses.flatMap((clause) => [
    ...clause.matchAll(ASSIGNMENT),
    ...clause.matchAll(LABEL_THEN_PERCENT),
  ]);
  const field = (name: string, value: string): Field => ({
    label: labelOf(name),
    labelAt,
    ...labelAt,
    inCaption: value,
    remarks: [],
  });
  const paired = figuresIn(text).filter((figure) =>
    vocabulary.pairs?.some(({ label }) => label === figure),
  );
  const stated = matches.flatMap(([whole, before, value]) => {
    // "q = 1 - p" is a formula.
    if (/\d ?$/.test(value) && /^ ?[-+*/] ?\p{L}\b/u.test(text.split(whole)[1] ?? "")) return [];
    const name = marketLabel(before, vocabulary);
    // A statistician's R or s is not the market.
    const isStatistic = /^[RQs]$/.test(name ?? "") && !value.includes("%");
    if (name === undefined || isStatistic || !isNumberText(value)) return [];
    return paired.includes(value.trim()) ? [] : field(name, value);
  });
  return [...stated, ...paired.map((figure) => field(figure, figure))];
}
