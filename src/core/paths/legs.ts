import { escrowedSpot, type Market } from "../market/market";
import { cashClaim, isHit, optionClaim, paidOnHit, paidOnSurvival } from "./barrier";
import { type Affine, type Claim, fixingAt, type Numeraire, numeraireOf, payoffAt } from "./claim";
import {
  type American,
  type Barrier,
  type Bermudan,
  type PathContract,
  scheduleOf,
} from "./contract";
import { exDatesTo, exerciseClaim, neverExercisedEarly, waitingPays } from "./exercise";
import { americanDates } from "./mesh";

/** A part of a contract that an induction values. */
export interface Leg {
  readonly sign: 1 | -1;
  readonly numeraire: Numeraire;
  /** An American's dates grow with the level. Others have the one schedule. */
  datesAt(level: number): number[];
  /** The claim on these dates. A Greek's bump passes another market, or moves the dates. */
  claim(market: Market, dates: readonly number[]): Claim;
  /** What an American pays if it is exercised today. Others may not be. */
  readonly today?: (market: Market, maturity: number) => Affine;
}

/** A contract is worth the sum of these. */
export interface Parts {
  readonly hasEuropean: boolean;
  readonly cash: number;
  readonly legs: readonly Leg[];
}

const EUROPEAN: Parts = { hasEuropean: true, cash: 0, legs: [] };

const endingOn = <Kind extends PathContract>(contract: Kind, dates: readonly number[]): Kind => ({
  ...contract,
  maturity: dates[dates.length - 1],
});

function exerciseParts(market: Market, contract: American | Bermudan): Parts {
  const { type, strike, maturity } = contract;
  const listed = contract.product === "bermudan" ? contract.dates : exDatesTo(market, maturity);
  const schedule = scheduleOf(listed, maturity);
  const isOnce = contract.product === "bermudan" && schedule.length === 1;
  if (isOnce || maturity === 0 || neverExercisedEarly(market, type, maturity)) return EUROPEAN;
  let leg: Leg = {
    sign: 1,
    numeraire: numeraireOf(type),
    datesAt: () => schedule,
    claim: (moved, dates) => exerciseClaim(moved, endingOn(contract, dates), dates),
  };
  // A call that only dividends can tempt is a Bermudan on the moments before them.
  if (contract.product === "american" && !waitingPays(market, type, maturity)) {
    leg = {
      ...leg,
      datesAt: (level) => americanDates(market, contract, level),
      today: (moved, expiry) => payoffAt(type, strike, fixingAt(moved, expiry, 0)),
    };
  }
  return { hasEuropean: false, cash: 0, legs: [leg] };
}

function barrierParts(market: Market, contract: Barrier): Parts {
  const { type, knock, maturity } = contract;
  const schedule = scheduleOf(contract.dates, maturity);
  const isOption = type !== "touch";
  const [onHit, onSurvival] = [paidOnHit(contract), paidOnSurvival(contract)];
  const hasEuropean = isOption && knock === "in";
  if (isHit(contract, market.spot)) return { hasEuropean, cash: onHit, legs: [] };
  if (maturity === 0) return { hasEuropean: isOption && !hasEuropean, cash: onSurvival, legs: [] };
  const legs: Leg[] = [];
  if (isOption) {
    legs.push({
      sign: knock === "out" ? 1 : -1,
      numeraire: numeraireOf(type),
      datesAt: () => schedule,
      claim: (moved, dates) => optionClaim(moved, endingOn(contract, dates), type, dates),
    });
  }
  if (onHit > 0 || onSurvival > 0) {
    legs.push({
      sign: 1,
      numeraire: "cash",
      datesAt: () => schedule,
      claim: (moved, dates) => cashClaim(moved, endingOn(contract, dates), dates),
    });
  }
  return { hasEuropean, cash: 0, legs };
}

export function partsOf(market: Market, contract: PathContract): Parts {
  return contract.product === "barrier"
    ? barrierParts(market, contract)
    : exerciseParts(market, contract);
}

/** A contract at another spot or strike. */
export interface Point {
  readonly spot: number;
  readonly strike: number;
}

/** Where a point lies in a leg's value, and the amount of money that a unit of that value is. */
export interface Place {
  readonly x: number;
  readonly weight: number;
}

/** `scale` is the point's strike over the leg's: prices are homogeneous in the spot and the strike. */
export function placeOf(
  market: Market,
  maturity: number,
  numeraire: Numeraire,
  spot: number,
  scale: number,
): Place {
  const ratio = escrowedSpot({ ...market, spot }, maturity) / escrowedSpot(market, maturity);
  const x = Math.log(ratio / scale);
  return numeraire === "cash" ? { x, weight: scale } : { x: -x, weight: ratio };
}
