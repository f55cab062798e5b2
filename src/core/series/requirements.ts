import type { Expiry } from "../market/expiry";
import type { Payoff } from "../option";
import { DEFAULT_RELATIVE } from "../tolerance";
import type { Requirement } from "./plan";

// Strikes and tolerances are rounded to ladders of this ratio, so that cells share a series while
// each price stays a function of its own arguments. The ladders are placed so that one series
// serves every strike from 0.5 F to 1.5 F at the default eps, and all below 1.5 F at a given eps.
const RATIO = 3;
const LOG_RATIO = Math.log(RATIO);
const LOWEST_CAP = 1.5;
const DEFAULT_RUNG = DEFAULT_RELATIVE / RATIO;
/** A looser tolerance would save next to nothing. */
const LOOSEST = 1e-2;

/** K / F rounded up to the ladder. */
function strikeCap(moneyness: number): number {
  if (moneyness <= LOWEST_CAP) return LOWEST_CAP;
  return LOWEST_CAP * RATIO ** Math.ceil(Math.log(moneyness / LOWEST_CAP) / LOG_RATIO);
}

/** The rung of the ladder at or below a relative tolerance. */
function toleranceRung(tolerance: number): number {
  return Math.floor(Math.log(Math.min(tolerance, LOOSEST) / DEFAULT_RUNG) / LOG_RATIO);
}

/** Turns a strike and an eps into what a series has to achieve. */
export class Requirements {
  private last: { requirement: Requirement; cap: number; rung: number; wanted: number } | undefined;

  constructor(private readonly expiry: Expiry) {}

  /** For this strike alone. */
  own(payoff: Payoff, strike: number, tolerance: number): Requirement {
    return {
      payoff,
      tolerance: this.relative(payoff, strike, tolerance),
      logStrike: this.expiry.logStrike(strike),
    };
  }

  /** Rounded outward. A run of strikes that share a requirement gets the same object. */
  shared(payoff: Payoff, strike: number, tolerance: number): Requirement {
    const { last, expiry } = this;
    const cap = strikeCap(strike / expiry.forward);
    const wanted = this.relative(payoff, cap * expiry.forward, tolerance);
    const rung = last?.wanted === wanted ? last.rung : toleranceRung(wanted);
    if (last?.requirement.payoff === payoff && last.cap === cap && last.rung === rung)
      return last.requirement;
    const requirement = {
      payoff,
      tolerance: DEFAULT_RUNG * RATIO ** rung,
      logStrike: Math.log(cap),
    };
    this.last = { requirement, cap, rung, wanted };
    return requirement;
  }

  /** The paper's eps / K, with K scaled up by the discount factor where r < 0. */
  private relative(payoff: Payoff, strike: number, tolerance: number): number {
    return tolerance / (Math.max(1, this.expiry.discount) * (payoff === "put" ? strike : 1));
  }
}
