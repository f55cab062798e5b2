import { discountFactor, escrow, forwardPrice, type Market } from "../market/market";
import type { Range } from "../ranges/range";
import { INSTANT } from "./contract";

/** The amount cash + shares exp(x), in today's money. */
export interface Affine {
  readonly cash: number;
  readonly shares: number;
}

/** An interval of x on which a claim ends, and what it then pays. */
export interface Piece extends Affine, Range {}

/** What happens on one date. Wherever it does not end, the claim is held. */
export interface Stage {
  readonly time: number;
  /** Where it ends whatever the holder wants, in order. */
  readonly pieces: readonly Piece[];
  /** What the holder may end it for. */
  readonly exercise?: Affine;
}

/**
 * What the induction values: payments that depend on x, the log of a martingale. That is
 * Y = log(S / F) for a claim counted in cash. A call is counted in shares, where x = -Y and it is a
 * put; summed in cash it would lose every digit at a high variance.
 */
export interface Claim {
  readonly numeraire: Numeraire;
  /** In order of time. Nothing is held after the last. */
  readonly stages: readonly Stage[];
  /** Every payment is from 0 to this, whose `shares` are not negative. */
  readonly ceiling: Affine;
  /** On every date the claim ends, for a fixed amount, if x is outside this. */
  readonly corridor?: Range;
  /** By how much the rounding of a level in currency grows in x. */
  readonly levelGain?: number;
}

export type Numeraire = "cash" | "shares";

/** The market on a date, where the spot is forward exp(Y) + escrow. */
export interface Fixing {
  readonly discount: number;
  readonly forward: number;
  readonly escrow: number;
}

/** A dividend that goes ex on the date has gone, unless it is the moment `before`. */
export function fixingAt(market: Market, maturity: number, time: number, before = false): Fixing {
  const { spot, curves } = market;
  if (!curves?.dividends) {
    return {
      discount: discountFactor(market, time),
      forward: forwardPrice(market, time),
      escrow: 0,
    };
  }
  const exDates = curves.dividends.filter(({ maturity: date }) => Math.abs(date - time) <= INSTANT);
  const moment = Math.min(maturity, Math.max(time, ...exDates.map(({ maturity: date }) => date)));
  const going = exDates.filter(({ maturity: date }) => before && date <= maturity);
  const undivided = { ...market, curves: { ...curves, dividends: undefined } };
  return {
    discount: discountFactor(market, time),
    forward: forwardPrice(undivided, time) * (1 - escrow(market, maturity) / spot),
    escrow: going.reduce((sum, { value }) => sum + value, escrow(market, maturity, moment)),
  };
}

export function numeraireOf(type: "put" | "call"): Numeraire {
  return type === "put" ? "cash" : "shares";
}

/** What exercise pays, in the numeraire of its type. */
export function payoffAt(type: "put" | "call", strike: number, fixing: Fixing): Affine {
  const cash = fixing.discount * (strike - fixing.escrow);
  const stock = fixing.discount * fixing.forward;
  return type === "put" ? { cash, shares: -stock } : { cash: stock, shares: -cash };
}

/** The part of an interval where a payoff is positive. */
export function inTheMoney({ cash, shares }: Affine, { lower, upper }: Range): Piece[] {
  const end = shares < 0 ? Math.min(upper, Math.log(Math.max(cash, 0) / -shares)) : upper;
  return end > lower ? [{ lower, upper: end, cash, shares }] : [];
}

export const EVERYWHERE: Range = { lower: -Infinity, upper: Infinity };

/** The lengths of the steps that end at each stage. */
export function stepsOf({ stages }: Claim): number[] {
  return stages.map(({ time }, index) => time - (index > 0 ? stages[index - 1].time : 0));
}
