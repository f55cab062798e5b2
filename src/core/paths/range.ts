import { roughMinimum } from "../numerics/minimize";
import { isUsable, type Range } from "../ranges/range";
import { Refusal } from "../refusal";
import { type Claim, stepsOf } from "./claim";
import type { Process } from "./process";

const SECTIONS = 6;
/** Keeps a range wide enough for doubles where x all but stands still. */
const LEAST_REACH = 1e-7;

/**
 * A distance d that side x ever passes, up to a time, with a chance below exp(-logOdds - tilt d).
 * exp(sx) is a submartingale for s <= 0 and s >= 1, and a supermartingale between, so by Doob's
 * inequality that chance is at most exp(max(k(s), 0) - abs(s) d).
 */
function reach(process: Process, time: number, side: 1 | -1, logOdds: number, tilt = 0): number {
  const { realExponent, spread } = process.momentsAt(time);
  const odds = Math.max(logOdds, 1);
  const distance = (excess: number): number => {
    const bound = (Math.max(realExponent(side * (tilt + excess)), 0) + odds) / excess;
    return Number.isFinite(bound) ? Math.max(bound, LEAST_REACH) : Infinity;
  };
  const start = Math.min(Math.sqrt(odds / (8 * spread)), 1 / LEAST_REACH);
  return roughMinimum(distance, start, SECTIONS).least;
}

/**
 * A range on which the infinite series errs by at most `tolerance`, from any x in `starts`. The
 * series values the claim for the chain that is folded back into the range on each date, which is
 * the true chain until it first leaves.
 */
export function pathRange(process: Process, claim: Claim, starts: Range, tolerance: number): Range {
  const { stages, ceiling, corridor } = claim;
  const maturity = stages[stages.length - 1].time;
  const oddsOf = (amount: number): number => Math.log((4 * amount) / tolerance);
  let upper = starts.upper + reach(process, maturity, 1, oddsOf(ceiling.cash));
  if (ceiling.shares > 0) {
    const odds = oddsOf(ceiling.shares) + starts.upper;
    upper = Math.max(upper, starts.upper + reach(process, maturity, 1, odds, 1));
  }
  const most = ceiling.cash + (ceiling.shares && ceiling.shares * Math.exp(upper));
  let lower = starts.lower - reach(process, maturity, -1, oddsOf(most / 2));

  // Past a barrier the fold does harm only if it brings x back, so half the way suffices. Only a
  // path that is still alive matters, and a Levy process's step from there has its own bound.
  const overshoot = (side: 1 | -1): number => {
    if (process.variance) return Infinity;
    return reach(process, Math.max(...stepsOf(claim)), side, oddsOf(most * stages.length));
  };
  if (corridor && corridor.lower > lower) {
    const level = Math.min(corridor.lower, starts.lower);
    lower = level - Math.min(level - lower, overshoot(-1)) / 2;
  }
  if (corridor && corridor.upper < upper) {
    const level = Math.max(corridor.upper, starts.upper);
    upper = level + Math.min(upper - level, overshoot(1)) / 2;
  }
  if (isUsable({ lower, upper })) return { lower, upper };
  throw new Refusal("params give a range too wide for double precision. Check their scale.");
}
