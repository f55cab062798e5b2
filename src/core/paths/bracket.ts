import type { Job } from "../job";
import { Expiry } from "../market/expiry";
import type { Market } from "../market/market";
import type { Underlying } from "../models/underlying";
import type { Range } from "../ranges/range";
import { type Fixing, fixingAt, numeraireOf, payoffAt } from "./claim";
import { type American, equalDates, MAX_DATES, scheduleOf } from "./contract";
import { exDatesTo, exerciseClaim, ratePeriodsTo } from "./exercise";
import { processOf } from "./process";
import { planProof, prove } from "./prove";

/** The Bermudans to try, the most dates first, and the work that one may take. */
const DATE_COUNTS = [1024, 256, 64, 16, 4];
const MOST_WORK = 2 ** 20;
/** Per unit of the strike: small beside the bracket's width. */
const TOLERANCE = 1e-6;

/**
 * The most that is lost by putting exercise off to the end of its step, in which r and q are
 * constant and no dividend goes ex. Payoffs are A - B exp(x), with exp(x) a martingale, so by
 * Jensen's inequality that is at most the largest gap between two of them, at x = -infinity or
 * where the later one is 0. For a put with r, q >= 0 it is K (1 - exp(-r step)).
 */
function costOfWaiting(market: Market, contract: American, from: number, to: number): number {
  const { type, strike, maturity } = contract;
  const ends = [fixingAt(market, maturity, from), fixingAt(market, maturity, to, true)];
  const most = (of: (fixing: Fixing) => number): number =>
    Math.max(...ends.map((fixing) => fixing.discount * of(fixing)));
  const sign = type === "put" ? 1 : -1;
  const ofCash = most(() => sign * strike) + most(({ escrow }) => -sign * escrow);
  const ofStock = most(({ forward }) => -sign * forward);
  const [cash, shares] = type === "put" ? [ofCash, ofStock] : [ofStock, ofCash];
  const later = payoffAt(type, strike, fixingAt(market, maturity, to, type === "call"));
  if (shares >= 0 || later.shares >= 0) return Infinity;
  const kept = Math.max(later.cash, 0);
  return Math.max(0, cash - kept, cash - (kept * shares) / later.shares);
}

/** Proved bounds on an American from a Bermudan's, where that can be proved with little work. */
export function* americanBracket(
  underlying: Underlying,
  contract: American,
): Job<Range | undefined> {
  const { type, strike, maturity } = contract;
  const process = processOf(underlying, numeraireOf(type));
  const events = [...exDatesTo(underlying, maturity), ...ratePeriodsTo(underlying, maturity)];
  for (const count of DATE_COUNTS.filter((each) => each + events.length <= MAX_DATES)) {
    const dates = scheduleOf([...equalDates(count, maturity), ...events], maturity);
    const claim = exerciseClaim(underlying, contract, dates);
    const plan = planProof(process, claim, { lower: 0, upper: 0 }, TOLERANCE * strike);
    if (!plan || plan.terms * dates.length > MOST_WORK) continue;
    const { relativeError } = new Expiry(underlying, maturity);
    const proved = yield* prove(process, claim, plan, TOLERANCE * strike, relativeError);
    if (!proved) continue;
    const [bermudan] = proved.series.at(0);
    const waiting = Math.max(
      ...dates.map((date, at) => costOfWaiting(underlying, contract, dates[at - 1] ?? 0, date)),
    );
    const intrinsic = (strike - underlying.spot) * (type === "put" ? 1 : -1);
    const upper = bermudan + proved.bound + waiting;
    return Number.isFinite(upper)
      ? { lower: Math.max(bermudan - proved.bound, intrinsic, 0), upper }
      : undefined;
  }
  return undefined;
}
