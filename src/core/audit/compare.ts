import { type Job, within } from "../job";
import { CHERNOFF, CUMULANT_ORDERS, type Method, type Rule } from "../method";
import type { Underlying } from "../models/underlying";
import type { Range } from "../ranges/range";
import { putPartialSums } from "../series/series";
import { putFactor, Tail } from "../series/terms";
import { ReferencePut, type Verdict } from "./referencePut";

/** How one rule does on one put. The range is for the centred log return. */
export interface Assessment extends Range {
  readonly rule: Rule;
  readonly order: number;
  /** The fewest terms from which the sum stays within eps; only where the verdict is ok. */
  readonly terms: number | undefined;
  /** The value that the series converges to. */
  readonly put: number;
  /** Its signed distance from the reference. */
  readonly error: number;
  readonly verdict: Verdict;
}

export interface Comparison {
  /** The put by contour integral. */
  readonly reference: number;
  /** The eps in force. */
  readonly tolerance: number;
  readonly rows: Assessment[];
}

const LISTED_MARKOV_ORDERS = [4, 6, 8];
/** How far partial sums are followed to see that they stay within eps. */
const FOLLOW_LIMIT = 2 ** 20;
const TERMS_BETWEEN_PAUSES = 2 ** 13;

/** Calls `visit` with the signed error after 0, 1, ..., `last` terms. */
function* followErrors(
  option: ReferencePut,
  range: Range,
  last: number,
  visit: (terms: number, error: number) => void,
): Job<void> {
  const next = putPartialSums(option.pricer.law, range, option.logStrike);
  for (let terms = 0; terms <= last; terms++) {
    visit(terms, option.unit * next() - option.reference);
    if (terms % TERMS_BETWEEN_PAUSES === 0) yield terms / (last + 1);
  }
}

/** A sum can leave the band again, so it is followed until the series bound rules that out. */
function* settlingTerms(
  option: ReferencePut,
  range: Range,
  margin: number,
): Job<number | undefined> {
  if (option.logStrike <= range.lower) return 0;
  const factor = putFactor(range.lower, Math.min(option.logStrike, range.upper));
  const tail = new Tail(option.pricer.law, "put", range.upper - range.lower);
  const safe = tail.within(margin / (option.unit * factor), FOLLOW_LIMIT)?.terms;
  if (safe === undefined) return undefined;
  let settled = 0;
  yield* followErrors(option, range, safe, (terms, error) => {
    if (!(Math.abs(error) <= option.tolerance)) settled = terms + 1;
  });
  return settled <= safe ? settled : undefined;
}

function* assess(option: ReferencePut, method: Method): Job<Assessment> {
  const range = option.rangeOf(method);
  const { worstError, ...finding } = option.judge(range);
  yield 0;
  const row = { rule: method.rule, order: method.order, ...finding };
  if (finding.verdict !== "ok") return { ...row, terms: undefined };
  const terms = range ? yield* settlingTerms(option, range, option.tolerance - worstError) : 0;
  return { ...row, terms, verdict: terms === undefined ? "undecided" : "ok" };
}

export function* assessRules(
  underlying: Underlying,
  strike: number,
  maturity: number,
  tolerance: number | undefined,
  methods: readonly Method[],
): Job<Comparison> {
  const option = new ReferencePut(underlying, strike, maturity, tolerance);
  const rows: Assessment[] = [];
  for (const [index, method] of methods.entries()) {
    const [from, to] = [index / methods.length, (index + 1) / methods.length];
    rows.push(yield* within(assess(option, method), from, to));
  }
  return { reference: option.reference, tolerance: option.tolerance, rows };
}

/** Markov at orders 4, 6, 8 and the chosen one, the three cumulant ranges, and Chernoff. */
export function compareRules(
  underlying: Underlying,
  strike: number,
  maturity: number,
  tolerance: number | undefined,
  chosen: Method,
): Job<Comparison> {
  const orders = new Set(LISTED_MARKOV_ORDERS);
  if (chosen.rule === "markov") orders.add(chosen.order);
  return assessRules(underlying, strike, maturity, tolerance, [
    ...[...orders].sort((a, b) => a - b).map((order): Method => ({ rule: "markov", order })),
    ...CUMULANT_ORDERS.map((order): Method => ({ rule: "cumulant", order })),
    CHERNOFF,
  ]);
}

/** The put's signed error after each of these ascending counts of terms, on the rule's range. */
export function* errorByTerms(
  underlying: Underlying,
  strike: number,
  maturity: number,
  tolerance: number | undefined,
  method: Method,
  counts: readonly number[],
): Job<number[]> {
  const option = new ReferencePut(underlying, strike, maturity, tolerance);
  const range = option.rangeOf(method);
  if (!range) return counts.map(() => 0);
  const errors: number[] = [];
  yield* followErrors(option, range, counts.at(-1) ?? 0, (terms, error) => {
    while (counts[errors.length] === terms) errors.push(error);
  });
  return errors;
}
