import type { Job } from "../job";
import { forwardPrice } from "../market/market";
import { chooseMethod } from "../method";
import { checkUnderlying, type Underlying } from "../models/underlying";
import { NEGATIVE_ROOT } from "../ranges/cumulant";
import { isUsable, type Range } from "../ranges/range";
import { Refusal, show } from "../refusal";
import { type Finding, ReferencePut, type Verdict } from "./referencePut";

export interface Contract {
  /** The forward, where undefined. */
  readonly strike: number | undefined;
  readonly maturity: number;
}

export interface AuditOptions {
  readonly cumulantOrder: number;
  readonly markovOrder: number;
  /** A range for the centred log return that the user has recorded. */
  readonly ownRange?: Range;
}

/** A range for the centred log return, and the signed error that no number of terms removes. */
export interface RangeAudit extends Range {
  readonly error: number;
  readonly verdict: Verdict;
}

/** The audit of a parameter set, reported at its worst contract. */
export interface Audit {
  readonly verdict: Verdict;
  readonly strike: number;
  readonly maturity: number;
  /** The eps in force. */
  readonly tolerance: number;
  /** The put by contour integral. */
  readonly reference: number;
  readonly cumulant: RangeAudit;
  readonly markov: RangeAudit;
  readonly own?: RangeAudit;
  readonly warnings: string[];
}

const SEVERITY: Record<Verdict, number> = { ok: 0, undecided: 1, misprices: 2 };

interface Case {
  readonly option: ReferencePut;
  readonly cumulant: Finding;
  readonly own?: Finding;
  readonly negativeRoot?: boolean;
}

/** Orders findings by verdict, then by how many times eps the error is. */
function badness({ verdict, error }: Finding, tolerance: number): number {
  return SEVERITY[verdict] * 1e4 + Math.log(Math.abs(error) / tolerance + Number.MIN_VALUE);
}

function worseOf({ option, cumulant, own }: Case): Finding {
  return own && badness(own, option.tolerance) > badness(cumulant, option.tolerance)
    ? own
    : cumulant;
}

function summary({ lower, upper, error, verdict }: Finding): RangeAudit {
  return { lower, upper, error, verdict };
}

/** Whether the cumulant range, or the user's own, misprices any of these puts. */
export function* auditSet(
  underlying: Underlying,
  contracts: readonly Contract[],
  tolerance: number | undefined,
  { cumulantOrder, markovOrder, ownRange }: AuditOptions,
): Job<Audit> {
  const cumulantRule = chooseMethod({ rule: "cumulant", order: cumulantOrder });
  const markovRule = chooseMethod({ rule: "markov", order: markovOrder });
  if (ownRange && !isUsable(ownRange)) {
    throw new Refusal(
      `The range is ${show(ownRange.lower)} to ${show(ownRange.upper)}, but lower must be below upper, and L above 0.`,
    );
  }

  let worst: Case | undefined;
  let worstBadness = -Infinity;
  for (const [index, { strike, maturity }] of contracts.entries()) {
    checkUnderlying(underlying, maturity);
    const struck = strike ?? forwardPrice(underlying, maturity);
    const option = new ReferencePut(underlying, struck, maturity, tolerance);
    const range = option.rangeOf(cumulantRule);
    const cumulant = option.judge(range);
    yield index / contracts.length;
    const own = ownRange && option.judge(range && option.uncentred(ownRange));
    const next = { option, cumulant, own, negativeRoot: range?.negativeRoot };
    const nextBadness = badness(worseOf(next), option.tolerance);
    if (nextBadness > worstBadness) [worst, worstBadness] = [next, nextBadness];
    yield (index + 1) / contracts.length;
  }
  if (!worst) throw new Refusal("There is no K and T to audit. Give at least one maturity.");

  const { option, cumulant, own } = worst;
  const warnings = underlying.model.warnings?.(underlying.values) ?? [];
  if (worst.negativeRoot) warnings.push(NEGATIVE_ROOT);
  return {
    verdict: worseOf(worst).verdict,
    strike: option.strike,
    maturity: option.pricer.maturity,
    tolerance: option.tolerance,
    reference: option.reference,
    cumulant: summary(cumulant),
    markov: summary(option.judge(option.rangeOf(markovRule))),
    own: own && { ...summary(own), ...ownRange },
    warnings,
  };
}
