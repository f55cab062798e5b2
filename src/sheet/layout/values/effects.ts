import { show } from "../../../core/refusal";
import { quote } from "../../text/cell";
import { fold } from "../../text/fold";
import type { ValuationDate } from "../../text/maturity";
import { hasCurrency, hasOwnScale } from "../../text/number";
import type { Aspect } from "../../text/scan";
import { type LabelRefusal, labelRefusal, restated } from "../labels/advice";
import type { Meaning } from "../labels/meaning";
import { isRate } from "./column";
import { isUsual, sizesOf, TIMES_A_YEAR } from "./sizes";

/** What else is known of the set or the quote that a cell belongs to. */
export interface Surroundings {
  readonly valuationDate?: ValuationDate;
  /** The term of a rate, in years. */
  readonly maturity?: number;
  readonly spot?: number;
  readonly forward?: number;
}

/** What the qualifiers of one aspect do to a number other than 0: convert it, refuse it, or nothing. */
type Effect = (value: number, meaning: Meaning, around: Surroundings, cell: unknown) => number;

/** A larger "dividend" is more likely an amount than a yield. */
export const LARGEST_YIELD = 0.2;
/** From here on, any mention of cash beside a yield is taken at its word. */
const HIGH_YIELD = 0.07;
/** Of the spot. */
const SMALLEST_PAYOUT = 0.005;
/** A smaller "vol" in place of a variance may be a variance, loosely named. */
const SMALLEST_VOL = 0.1;
const LARGE_RATE = 0.12;
/** As multiples of the spot. */
const [LOWEST_STRIKE, HIGHEST_STRIKE] = [0.3, 10];

function refusal(meaning: Meaning, problem: string, condition: string, pair: string): LabelRefusal {
  return labelRefusal(`${quote(meaning.label.text)} ${problem}`, condition, meaning.label, pair);
}

function said(meaning: Meaning, aspect: Aspect): string {
  return `is marked ${quote(meaning.qualifiers[aspect]?.words ?? "")}`;
}

export function isCash(value: number, { qualifiers, label }: Meaning, cell: unknown): boolean {
  const { payout, noun, scale, compounding } = qualifiers;
  if (hasCurrency(cell)) return true;
  if (payout?.value === "yield" || hasOwnScale(cell) || (scale && scale.source !== "caption")) {
    return false;
  }
  const isLarge = Math.abs(value) >= LARGEST_YIELD;
  const isOdd = Math.abs(value) >= LARGEST_YIELD / 2 && label.remarks.length > 0;
  if (noun) return isLarge || isOdd || payout !== undefined || compounding?.value === "discrete";
  const isSaid = payout?.value === "cash" && (payout.source === "label" || value >= HIGH_YIELD);
  return payout !== undefined && (isLarge || isSaid);
}

const saysVol = ({ qualifiers: { form } }: Meaning): boolean =>
  form?.value === "vol" || form?.value === "root";

/** Whether a vol is given for a variance, or the reverse. */
export function isOtherForm(meaning: Meaning): boolean {
  return !!meaning.qualifiers.form && saysVol(meaning) === (meaning.measure === "variance");
}

const payout: Effect = (value, meaning, { spot = Infinity }, cell) => {
  const { noun, scale } = meaning.qualifiers;
  // On a cheap stock, 0.12 is a usual amount and an unusual yield.
  const isUsualAmount = value >= LARGEST_YIELD / 2 && value / spot >= SMALLEST_PAYOUT;
  const mayBeCash = noun && !scale && !hasOwnScale(cell) && isUsualAmount;
  if (meaning.measure !== "yield" || !(mayBeCash || isCash(value, meaning, cell))) return value;
  throw refusal(
    meaning,
    `is ${show(value)}, which looks like a cash dividend, but has no date. A percentage needs (%).`,
    "If it is cash",
    "dividend@<its ex-date>",
  );
};

/** What would convert a number is refused where it may be only a word: "p (crash regime)". */
const prose: Effect = (value, meaning) => {
  const { form, direction, compounding, base, size } = meaning.qualifiers;
  const converting = [
    form?.source === "label" && isOtherForm(meaning) && form,
    direction?.value === "down" && direction,
    compounding?.value !== "continuous" && compounding,
    size?.source === "label" && size.value === "relative" && meaning.label.key === "muj" && size,
    base,
  ].find((each) => each && each.isInProse);
  if (!converting) return value;
  throw refusal(
    meaning,
    `mentions ${quote(converting.words)}, which may not be said of its number.`,
    "To say which",
    `<${size ? "muJ or meanJump" : `${meaning.quantity} or ${restated(meaning)}`}>`,
  );
};

const sense: Effect = (value, meaning) => {
  const { sense, size } = meaning.qualifiers;
  if (sense?.value === "half-life" && sense.source === "pair") return Math.LN2 / value;
  if (sense?.value === "inverse" && sense.source === "pair") return 1 / value;
  if (sense?.value === "unclear") {
    throw refusal(
      meaning,
      "may be the mean of the log jump, muJ, or of the relative jump, meanJump.",
      "To say which",
      "<muJ or meanJump>",
    );
  }
  const isLog = size?.value === "log" && meaning.measure !== "jump" && size.source === "label";
  // A decay rate above 1 is the inverse of a mean size already.
  const isIdle =
    sense?.value === "added" ||
    (meaning.measure === "decay" && value > 1) ||
    (/normal|total/.test(sense?.value ?? "") && meaning.quantity === "sigmaJ");
  const isOther = sense && !isIdle && sense.source !== "caption";
  if (!isLog && !isOther) return value;
  const problem = `${said(meaning, isLog ? "size" : "sense")}, so it is not ${meaning.quantity}.`;
  if (sense?.value === "half-life" || sense?.value === "inverse") {
    const pair = restated(meaning, ["sense"], sense.value);
    const isOpen = sense.isInProse && !meaning.isFallback;
    throw refusal(meaning, problem, "To convert it", isOpen ? `<${pair}>` : pair);
  }
  // An absent rate is 0 and an absent strike the forward, so to ignore the label is no cure.
  const isOptional = /rate|yield|strike/.test(meaning.measure);
  const pair = isOptional ? "<quantity or ignore>" : "ignore";
  throw refusal(meaning, problem, `Once ${meaning.quantity} has a label of its own`, pair);
};

const per: Effect = (value, meaning) => {
  const { measure, qualifiers } = meaning;
  const { per, basis, form } = qualifiers;
  const isVol = saysVol(meaning);
  const isRoot = measure === "volatility" ? !form || isVol : measure === "variance" && isVol;
  const annualised = (times: number): number => value * (isRoot ? Math.sqrt(times) : times);
  if (basis !== undefined) return annualised(basis);
  // A jump's vol is not per anything, whatever a title says of vols.
  if (
    per === undefined ||
    per.value === "annual" ||
    (meaning.quantity === "sigmaJ" && per.source !== "label")
  ) {
    return value;
  }
  // "Daily" in a sentence may be about anything, unless the vol is as small as a daily one.
  if (per.source === "hint" && !(isRoot && value < sizesOf("volatility").usual[0])) return value;
  const times = per.value === "daily" && isRate(meaning) ? 365 : TIMES_A_YEAR[per.value];
  if (Math.abs(annualised(times)) > sizesOf(measure).largestAnnual) return value;
  // A rate that is called quarterly is more often compounded so than earned in a quarter.
  const isSpelledOut = /^(per|pro|par|por|a|\/) /.test(per.words);
  if (measure === "rate" && !isSpelledOut && (times < 12 || annualised(times) > LARGE_RATE)) {
    const choice = `<compounded ${per.value}, or ${times} a year>`;
    const problem = `${said(meaning, "per")}, which may be how it compounds or what it covers.`;
    throw refusal(meaning, problem, "To say which", restated(meaning, ["per"], choice));
  }
  // Another cell may say how often a yield is paid, a fit is run, or a pegged currency is marked.
  const isElsewhere = per.source !== "label" && !fold(meaning.label.text).includes(per.words);
  const isBeside =
    !isSpelledOut && (per.isInProse || (isElsewhere && (!isRoot || per.source === "hint")));
  const count = `${times ?? "<how many>"} a year`;
  throw refusal(
    meaning,
    `${said(meaning, "per")}, but ${meaning.quantity} must be per year.`,
    "Write (annual) if it is already. To annualise it",
    restated(meaning, ["per"], isBeside && times ? `<${count} or annual>` : count),
  );
};

const compounding: Effect = (value, meaning, { maturity }) => {
  const { compounding } = meaning.qualifiers;
  if (compounding === undefined || compounding.value === "continuous") return value;
  if (compounding.value === "effective annual") return Math.log1p(value);
  if (compounding.value === "bond equivalent") return 2 * Math.log1p(value / 2);
  if (compounding.value === "compounded" || compounding.value in TIMES_A_YEAR) {
    const often =
      compounding.value === "compounded"
        ? compounding.words.replace("compounded ", "")
        : compounding.value;
    const times = often === "daily" ? 365 : TIMES_A_YEAR[often];
    return times === undefined ? value : times * Math.log1p(value / times);
  }
  if (compounding.value === "discrete") {
    throw refusal(
      meaning,
      `${said(meaning, "compounding")}, but does not say how often it compounds.`,
      "To say",
      restated(meaning, ["compounding", "per"], "compounded <annually, quarterly or monthly>"),
    );
  }
  const isAct360 = compounding.words.includes("360");
  if (maturity) return Math.log1p(value * maturity * (isAct360 ? 365 / 360 : 1)) / maturity;
  throw refusal(
    meaning,
    `${said(meaning, "compounding")}, and simple interest has no one continuous rate without its term.`,
    "To convert it",
    restated({ ...meaning, pillar: "<its term>" }),
  );
};

const form: Effect = (value, meaning) => {
  const { form, scale } = meaning.qualifiers;
  if (form === undefined || !isOtherForm(meaning)) return value;
  const isVol = saysVol(meaning);
  // A description such as "initial volatility" is often loose.
  const isDescription = form.source === "unit" || form.source === "caption";
  const isSmall = value < SMALLEST_VOL;
  if (isDescription && isVol && isSmall) return value;
  const isLoose = form.value === "vol" && form.source === "label" && isSmall && !scale;
  if (!isDescription && !isLoose && value > 0) return isVol ? value * value : Math.sqrt(value);
  const [stated, own] = isVol ? ["vol", "variance"] : ["variance", "vol"];
  const isStated = isVol ? !isUsual("variance", value) : isSmall;
  const [likely, other] = isStated ? [stated, own] : [own, stated];
  // A variance of 0.12 is a vol of 35%, so either is usual.
  const isOpen = !isVol && !isSmall;
  throw refusal(
    meaning,
    `is ${show(value)} and ${said(meaning, "form")}, but ${meaning.quantity} is a ${own}.`,
    isOpen ? "To say which it is" : `Write (${other}) if it is one. If it is a ${likely}`,
    restated(meaning, ["form"], isOpen ? "<vol or variance>" : likely),
  );
};

const direction: Effect = (value, { qualifiers }) =>
  qualifiers.direction?.value === "down" ? 1 - value : value;

const base: Effect = (value, meaning, around, cell) => {
  const { base } = meaning.qualifiers;
  const isRelative = meaning.measure === "strike" && hasOwnScale(cell);
  if (base === undefined && !isRelative) return value;
  const name = base?.value ?? "spot";
  const level = around[name];
  if (meaning.measure === "strike" && value > HIGHEST_STRIKE && base?.source !== "pair") {
    const problem = `${said(meaning, "base")}, but is ${show(value)} times the ${name}.`;
    throw refusal(meaning, problem, "To say how it is meant", `K (<decimal or % of ${name}>)`);
  }
  if (level !== undefined) return value * level;
  throw refusal(
    meaning,
    `is a % of the ${name}, which is not known here.`,
    "If its numbers are prices",
    `${meaning.quantity} (decimal)`,
  );
};

const unknown: Effect = (value, meaning, { spot }, cell) => {
  const { scale, form, per, tenor } = meaning.qualifiers;
  // A vol "1h" may be an hour's.
  const unknown = meaning.qualifiers.unknown ?? tenor?.match(/^\d+(h|min).*/)?.[0];
  const isExplained = scale || per || hasOwnScale(cell) || (form && form.value !== "vol");
  // A strike far below the spot may be a ratio, a delta or an offset. One letter is its symbol.
  if (
    meaning.measure === "strike" &&
    !meaning.qualifiers.base &&
    (unknown?.length ?? 0) > 1 &&
    value < (spot ?? 0) * LOWEST_STRIKE
  ) {
    const problem = `is ${show(value)}, far below the spot, and ${quote(unknown ?? "")} is not understood.`;
    throw refusal(meaning, problem, "To say how it is meant", "K (<decimal or of spot>)");
  }
  const [least, most] = sizesOf(meaning.measure).possible;
  const size = Math.abs(value);
  // A jump takes no time, so its vol is never a day's.
  const isPossible = size <= most && (size >= least || meaning.quantity === "sigmaJ");
  if (!unknown || isExplained || isPossible) return value;
  throw refusal(
    meaning,
    `is ${show(value)}, an unusual ${meaning.quantity}, and ${quote(unknown)} is not understood.`,
    "To say how it is meant",
    `${meaning.quantity} (<${size < least ? "annual, 252 a year or inverse" : "%, bp or decimal"}>)`,
  );
};

/** In the order in which they act. */
export const EFFECTS: readonly Effect[] = [
  payout,
  prose,
  sense,
  unknown,
  per,
  compounding,
  form,
  direction,
  base,
];
