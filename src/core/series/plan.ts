import type { Expiry } from "../market/expiry";
import { isUnchecked, type Method } from "../method";
import type { Law } from "../models/law";
import type { Payoff } from "../option";
import { massOutside, putChernoffRange } from "../ranges/chernoff";
import { isUsable, type Range, type Truncation } from "../ranges/range";
import { rangeByRule, requireUsable } from "../ranges/rules";
import { type Rounding, seriesRounding } from "./rounding";
import { putFactor, Tail, TERM_LIMIT } from "./terms";

/** What a series has to achieve. */
export interface Requirement {
  readonly payoff: Payoff;
  /** Undiscounted, per unit of the payoff's maximum at the highest strike. */
  readonly tolerance: number;
  /** The highest d = log(K / F) that it serves. */
  readonly logStrike: number;
}

/** Where and how far to sum, with the error's three parts per unit of the payoff's maximum. */
export interface Plan {
  readonly method: Method;
  readonly payoff: Payoff;
  /** The bounds hold up to this d. */
  readonly highestLogStrike: number;
  readonly range: Truncation;
  readonly terms: number;
  /** Before the range's `lowerTail`. */
  readonly truncationBound: number;
  /** For a put, before `putFactor`. */
  readonly seriesBound: number;
  readonly rounding: Rounding;
}

/** The series keeps this share of the tolerance even where rounding would take it all. */
const LEAST_SERIES_SHARE = 1 / 32;

/** Half the tolerance is the range's; rounding and the series share the other half. */
function seriesBudget(requirement: Requirement, range: Range, rounding: Rounding): number {
  const { payoff, tolerance, logStrike } = requirement;
  const budget = Math.max(0.49 * tolerance - rounding.allowance, LEAST_SERIES_SHARE * tolerance);
  return payoff === "put" ? budget / putFactor(range.lower, logStrike) : budget;
}

/** A plan that meets the requirement but perhaps for rounding, unless it needs over `limit` terms. */
export function planSeries(
  law: Law,
  method: Method,
  requirement: Requirement,
  limit = TERM_LIMIT,
): Plan | undefined {
  if (isUnchecked(method)) return planAsAsked(law, method, requirement);
  const range =
    method.rule === "chernoff" && requirement.payoff === "put"
      ? putChernoffRange(law, requirement.tolerance, requirement.logStrike)
      : rangeByRule(law, method, requirement.tolerance, requirement.logStrike);
  if (!isUsable(range) || range.tailBound === undefined) return undefined;
  const tail = new Tail(law, requirement.payoff, range.upper - range.lower);
  const rounding = seriesRounding(tail, requirement.payoff, range, limit);
  const enough = tail.within(seriesBudget(requirement, range, rounding), limit);
  if (!enough) return undefined;
  const { terms, bound } = enough;
  return {
    method,
    payoff: requirement.payoff,
    highestLogStrike: requirement.logStrike,
    range,
    terms,
    truncationBound: range.tailBound,
    seriesBound: bound,
    rounding,
  };
}

/** The range and terms that were asked for, right or wrong, with whatever bound they have. */
function planAsAsked(law: Law, method: Method, requirement: Requirement): Plan {
  const range = requireUsable(
    rangeByRule(law, method, requirement.tolerance, requirement.logStrike),
    method,
  );
  const tail = new Tail(law, requirement.payoff, range.upper - range.lower);
  const rounding = seriesRounding(tail, requirement.payoff, range, method.terms ?? TERM_LIMIT);
  const terms =
    method.terms ??
    tail.within(seriesBudget(requirement, range, rounding), TERM_LIMIT)?.terms ??
    TERM_LIMIT;
  const truncationBound = range.tailBound ?? massOutside(law, range);
  return {
    method,
    payoff: requirement.payoff,
    highestLogStrike: requirement.logStrike,
    range,
    terms,
    truncationBound,
    seriesBound: tail.after(terms),
    rounding,
  };
}

/** @param floorShare exp(a - d), the range's lower end as a share of the strike */
function truncationBoundOf(
  { range: { lowerTail }, truncationBound }: Plan,
  floorShare: number,
): number {
  if (!lowerTail) return truncationBound;
  const weight = lowerTail.weight * floorShare;
  return truncationBound + lowerTail.mass * (weight < 1 ? weight : 1);
}

function seriesBoundOf({ seriesBound, payoff }: Plan, floorShare: number): number {
  return payoff === "put" ? seriesBound * (1 + Math.min(1, floorShare)) : seriesBound;
}

export function truncationBoundAt(plan: Plan, logStrike: number): number {
  return truncationBoundOf(plan, Math.exp(plan.range.lower - logStrike));
}

export function seriesBoundAt(plan: Plan, logStrike: number): number {
  return seriesBoundOf(plan, Math.exp(plan.range.lower - logStrike));
}

/** The series' own rounding, and that of the strike and the discount factor. */
export function roundingAt({ rounding }: Plan, logStrike: number, expiry: Expiry): number {
  const ofStrike = rounding.slope * expiry.logStrikeError(logStrike);
  return rounding.allowance + ofStrike + expiry.relativeError;
}

export function errorBoundAt(plan: Plan, logStrike: number, expiry: Expiry): number {
  const floorShare = Math.exp(plan.range.lower - logStrike);
  return (
    truncationBoundOf(plan, floorShare) +
    seriesBoundOf(plan, floorShare) +
    roundingAt(plan, logStrike, expiry)
  );
}
