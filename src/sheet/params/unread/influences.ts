// Inputs that a sheet has but no quantity takes: they would be left out of the price in silence.

import { labelRefusal } from "../../layout/labels/advice";
import { IGNORE } from "../../layout/labels/meaning";
import { EARLIEST_SERIAL } from "../../layout/values/sizes";
import { describe, quote } from "../../text/cell";
import { fold } from "../../text/fold";
import { memoize } from "../../text/memo";
import { numberIn } from "../../text/number";
import { isOneOf, mentions } from "../../text/phrases";
import { qualifiersIn } from "../../text/qualifiers";
import { type Bound, PILLARS } from "../binding";
import type { Row } from "../row";
import type { Values } from "../values";
import {
  DIVIDEND_SWITCH_WORDS,
  FEES,
  FORWARD_FLAG_WORDS,
  FORWARD_WORDS,
  FROM_YIELD_WORDS,
  INFLUENCES,
  NO_WORDS,
  ON_FUTURES_WORDS,
  TIME_UNIT_WORDS,
  UNDERLYING_WORDS,
  UNUSED_WORDS,
  YES_WORDS,
} from "./influenceWords";

/** From here on a fee is more likely in % or bp than a fraction. */
const LARGE_FEE = 0.2;

const TESTS = INFLUENCES.map((influence) => ({
  influence,
  isNamed: mentions(influence.phrases),
  isExcepted: influence.except ? mentions(influence.except) : () => false,
}));
const isFromYield = mentions(FROM_YIELD_WORDS);
const isTimeUnit = isOneOf(TIME_UNIT_WORDS);

const isOfUnderlying = isOneOf(UNDERLYING_WORDS);
const isOnFutures = mentions(ON_FUTURES_WORDS);
const isYes = isOneOf(YES_WORDS);
const isNo = isOneOf(NO_WORDS);
const isDividendSwitch = isOneOf(DIVIDEND_SWITCH_WORDS);
const isUnused = mentions(UNUSED_WORDS);
const isForward = isOneOf(FORWARD_WORDS);
const isForwardFlag = isOneOf(FORWARD_FLAG_WORDS);

const influencesNamed = memoize((name) =>
  TESTS.flatMap(({ influence, isNamed, isExcepted }) =>
    isNamed(name) && !isExcepted(name) ? influence : [],
  ),
);

/** A sheet that keeps its own unit of time has its rates, vols and maturities in that unit. */
function refuseTimeUnit({ field: { label } }: Bound, cell: string): void {
  if (!isTimeUnit(label.key)) return;
  const { period, per } = qualifiersIn(fold(cell), "label");
  const unit = (period ?? per)?.value;
  if (unit === undefined || unit === "years" || unit === "annual") return;
  const problem = `${quote(label.text)} is ${quote(cell)}, but rates, vols and T must be per year, or say their unit in their own labels.`;
  throw labelRefusal(problem, "Once they are", label, "<ignore>");
}

/** The price of a future is no spot, unless a yield equal to r makes up for that. */
export function refuseFuture(row: Row, values: Values): void {
  const [spot] = row.fields("S0");
  if (
    !spot ||
    spot.meaning.isPaired ||
    (values.get("r") ?? 0) === (values.get("q") ?? 0) ||
    values.has("F")
  )
    return;
  const flag = row.binding.others.find((bound) => {
    const [{ label }, cell] = [bound.field, row.cell(bound)];
    if (typeof cell !== "string" && cell !== true) return false;
    return isOfUnderlying(label.key)
      ? isForward(`${cell}`)
      : isForwardFlag(label.text) && isYes(`${cell}`);
  });
  // A title or a remark speaks only for a label that does not say "spot".
  const mayBeFuture = spot.field.label.key.startsWith("underlying") && !values.get("q");
  const titles = [...spot.field.remarks, ...row.layout.captions.map(({ text }) => text)];
  const words = flag?.field.label.text ?? (mayBeFuture ? titles.find(isOnFutures) : undefined);
  if (words === undefined) return;
  const problem = `${quote(words)} speaks of a future, but ${quote(spot.field.label.text)} is read as a spot.`;
  throw labelRefusal(problem, "If it is the future's price", spot.field.label, "F");
}

/** A sheet may keep a yield and say that it is not used: "Include dividends?, No". */
export function refuseUnusedYield(row: Row, values: Values): void {
  const [bound] = row.fields("q");
  if (!values.get("q") || !bound || bound.meaning.isPaired) return;
  const { label, remarks } = bound.field;
  const isOff = (each: Bound): boolean =>
    isDividendSwitch(each.field.label.text) && isNo(`${row.cell(each)}`);
  const words =
    [...label.remarks, ...remarks].find(isUnused) ??
    row.binding.others.find(isOff)?.field.label.text;
  if (words === undefined) return;
  const problem = `${quote(label.text)} may be switched off by ${quote(words)}.`;
  throw labelRefusal(problem, "To say whether it counts", label, "<q or ignore>");
}

/** An ex-date with no dividend shows that its amount was missed. */
export function refuseLoneExDate(row: Row): void {
  if (
    row.firstCell("ex-date") === undefined ||
    ["q", "F", "dividend", PILLARS].some((name) => row.has(name))
  )
    return;
  const { label } = row.fields("ex-date")[0].field;
  const problem = `${row.layout.argument} has ${quote(label.text)}, but no dividend. Label its amount dividend@ and its date.`;
  throw labelRefusal(problem, "If there is none", label, "<ignore>");
}

export function refuseInfluence(row: Row, bound: Bound, values: Values): void {
  const { label } = bound.field;
  const cell = row.cell(bound);
  if (bound.meaning.quantity === IGNORE) return;
  if (typeof cell === "string") refuseTimeUnit(bound, cell);
  const name = label.words.join(" ");
  const found = [...influencesNamed(name), ...influencesNamed(label.text).filter(isBeside)].find(
    (each) =>
      (each.beside === undefined || values.get(each.beside)) &&
      !values.has(each.without ?? "") &&
      // Another label of r or q has yielded already.
      (bound.excuse === undefined || each === FEES || isBeside(each)),
  );
  if (found === undefined) return;
  const value = numberIn(cell);
  const isCarried = value === 0 && found.mayBeZero && !bound.field.isBare && values.get("r");
  if (!value && !(isCarried && !values.has("q"))) return;
  if (value > EARLIEST_SERIAL || (values.get("q") && isFromYield(name))) return;
  const isLarge = found === FEES && value >= LARGE_FEE && label.remarks.length === 0;
  // Without r, a lending rate may be that.
  const mayBeRate = found === FEES && !row.has("r");
  const pair = mayBeRate ? "<r or q (added)>" : isLarge ? "q (added, <% or bp>)" : found.pair;
  throw labelRefusal(
    `${row.layout.argument} has ${describe(cell)} under ${quote(label.text)}, ${found.problem}`,
    mayBeRate ? "To say what it is" : found.condition,
    label,
    pair,
  );
}

/** What changes a given quantity may be named in a label's brackets too. */
function isBeside({ beside }: (typeof INFLUENCES)[number]): boolean {
  return beside !== undefined;
}
