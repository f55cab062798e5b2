import type { Label } from "../../text/label";
import { memoize } from "../../text/memo";
import { numberIn } from "../../text/number";
import { classifier, isOneOf, mentions } from "../../text/phrases";
import { isAllQualifiers } from "../../text/qualifiers";
import { LARGEST_RATE } from "../values/sizes";
import {
  ANY_NUMBER_WORDS,
  ASIDE_WORDS,
  LOOSE_ASIDE_WORDS,
  MARKET_DATA_WORDS,
  OPTION_GREEK_WORDS,
  OTHER_RATE_WORDS,
  RESULT_WORDS,
} from "./asideWords";

const firmReason = classifier(ASIDE_WORDS, mentions);
/** Such a label is no quantity with qualifiers: "p-value" is not p, nor "Option delta" delta. */
export const isNoInput = mentions(
  `${ASIDE_WORDS["A statistic of the fit"]}, ${OPTION_GREEK_WORDS}`,
);
const looseReason = classifier(LOOSE_ASIDE_WORDS, mentions);
const isMarketWord = isOneOf(MARKET_DATA_WORDS);
const isOtherRate = mentions(OTHER_RATE_WORDS);
const isResultWord = isOneOf(RESULT_WORDS);
const takesAnyNumber = mentions(ANY_NUMBER_WORDS);

interface Aside {
  readonly reason?: string;
  /** A number with decimals that is smaller than this could be a rate all the same. */
  readonly rateBelow: number;
}

const asideNamed = memoize((name): Aside => {
  const words = name.split(" ");
  const isOther = isOtherRate(name);
  if (!isOther && words.some(isMarketWord)) return { rateBelow: 0 };
  const firm = firmReason(name) ?? (isOther ? "A description" : undefined);
  if (firm !== undefined) return { reason: firm, rateBelow: 0 };
  const reason = words.includes("#") ? "A description" : looseReason(name);
  const others = words.filter((word) => !looseReason(word) && !isResultWord(word));
  const isResult = reason === "A result";
  if (isResult ? !isAllQualifiers(others.join(" ")) : others.length > 0) {
    return { reason, rateBelow: isResult ? LARGEST_RATE.fraction : LARGEST_RATE.percent };
  }
  if (/ccy|currency/.test(name)) return { reason, rateBelow: LARGEST_RATE.percent };
  return { reason, rateBelow: takesAnyNumber(name) ? 0 : LARGEST_RATE.fraction };
});

/** Why a label that is no quantity can be passed over. Undefined if it may be an input. */
export function asideOf({ words, remarks }: Label, cell?: unknown): string | undefined {
  const name = words.join(" ");
  // PV(D) is the dividends' value.
  if (name === "pv" && remarks.some((each) => each === "d" || isMarketWord(each))) return undefined;
  // N(d1) is named by what it is of.
  const { reason, rateBelow } = asideNamed(name === "n" ? (remarks[0] ?? name) : name);
  const value = numberIn(cell);
  // A whole number is a count, unless it is a percentage a year.
  const isCount =
    Number.isInteger(value) && !(value > 0 && remarks.some((each) => /% ?p\.? ?a/.test(each)));
  return !isCount && Math.abs(value) < rateBelow ? undefined : reason;
}
