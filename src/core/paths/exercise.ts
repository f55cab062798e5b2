import { type Market, shortCarry, shortRate } from "../market/market";
import {
  type Claim,
  EVERYWHERE,
  fixingAt,
  inTheMoney,
  numeraireOf,
  payoffAt,
  type Stage,
} from "./claim";
import { type American, type Bermudan, scheduleOf } from "./contract";

/**
 * A put or call that may be exercised on these dates, the last being its maturity. An American
 * call takes the moment before a dividend goes ex; all others see the spot ex.
 */
export function exerciseClaim(
  market: Market,
  { product, type, strike, maturity }: American | Bermudan,
  dates: readonly number[],
): Claim {
  const before = product === "american" && type === "call";
  const ceiling = { cash: 0, shares: 0 };
  const stages = dates.map((time, index): Stage => {
    const payoff = payoffAt(type, strike, fixingAt(market, maturity, time, before));
    ceiling.cash = Math.max(ceiling.cash, payoff.cash);
    ceiling.shares = Math.max(ceiling.shares, payoff.shares);
    if (index < dates.length - 1) return { time, pieces: [], exercise: payoff };
    return { time, pieces: inTheMoney(payoff, EVERYWHERE) };
  });
  return { numeraire: numeraireOf(type), stages, ceiling };
}

/** The ex-dates of the dividends that go ex by the maturity. */
export function exDatesTo({ curves }: Market, maturity: number): number[] {
  return (curves?.dividends ?? []).map((paid) => paid.maturity).filter((date) => date <= maturity);
}

/** The ends of the periods in which r and q are constant, the last being the maturity. */
export function ratePeriodsTo({ curves }: Market, maturity: number): number[] {
  const pillars = [curves?.rates, curves?.yields, curves?.growth].flatMap((curve) => curve ?? []);
  const dates = pillars.map((pillar) => pillar.maturity).filter((date) => date < maturity);
  return scheduleOf(dates, maturity);
}

/**
 * What exercise earns a year just before a time, on each unit received, and on each unit given up:
 * r and q for a put, and q and r for a call.
 */
export function yieldsAt(market: Market, type: "put" | "call", time: number): [number, number] {
  const rate = shortRate(market, time);
  const payout = rate - shortCarry(market, time);
  return type === "put" ? [rate, payout] : [payout, rate];
}

/** Whether waiting is never worse than exercise, dividends aside (Merton 1973). */
export function waitingPays(market: Market, type: "put" | "call", maturity: number): boolean {
  return ratePeriodsTo(market, maturity).every((time) => {
    const [received, surrendered] = yieldsAt(market, type, time);
    return received <= 0 && received <= surrendered;
  });
}

/** Whether the option is worth just what the European is. */
export function neverExercisedEarly(
  market: Market,
  type: "put" | "call",
  maturity: number,
): boolean {
  const losesDividend = type === "call" && exDatesTo(market, maturity).length > 0;
  return !losesDividend && waitingPays(market, type, maturity);
}
