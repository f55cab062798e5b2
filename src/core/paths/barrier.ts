import type { Market } from "../market/market";
import type { Range } from "../ranges/range";
import {
  type Affine,
  type Claim,
  type Fixing,
  fixingAt,
  inTheMoney,
  type Numeraire,
  numeraireOf,
  payoffAt,
} from "./claim";
import type { Barrier } from "./contract";

/** Whether a spot is at or beyond a level. */
export function isHit({ lower = 0, upper = Infinity }: Barrier, spot: number): boolean {
  return spot <= lower || spot >= upper;
}

/** What is paid on the date of a hit. */
export function paidOnHit({ type, knock, rebate = 0 }: Barrier): number {
  return knock === "out" ? rebate : type === "touch" ? 1 : 0;
}

/** What is paid at T if there was no hit, beside a put's or call's payoff. */
export function paidOnSurvival({ type, knock, rebate = 0 }: Barrier): number {
  return knock === "in" ? rebate : type === "touch" ? 1 : 0;
}

/** The x between the levels. A spot cannot fall to the dividends that it still holds. */
function aliveAt(contract: Barrier, { forward, escrow }: Fixing, numeraire: Numeraire): Range {
  const [lower, upper] = [contract.lower ?? 0, contract.upper ?? Infinity].map((level) =>
    Math.log(Math.max(level - escrow, 0) / forward),
  );
  return numeraire === "cash" ? { lower, upper } : { lower: -upper, upper: -lower };
}

/** Pays `onHit` when a level is hit, or else `payoff` at T. */
function knockOutClaim(
  market: Market,
  contract: Barrier,
  dates: readonly number[],
  numeraire: Numeraire,
  onHit: number,
  payoff: (fixing: Fixing) => Affine,
): Claim {
  const corridor = { lower: Infinity, upper: -Infinity };
  let [most, levelGain] = [0, 1];
  const stages = dates.map((time, index) => {
    const fixing = fixingAt(market, contract.maturity, time);
    const alive = aliveAt(contract, fixing, numeraire);
    corridor.lower = Math.min(corridor.lower, alive.lower);
    corridor.upper = Math.max(corridor.upper, alive.upper);
    for (const level of [contract.lower ?? 0, contract.upper ?? 0]) {
      if (level > fixing.escrow) levelGain = Math.max(levelGain, level / (level - fixing.escrow));
    }
    const cash = onHit * fixing.discount;
    const pieces = [
      { lower: -Infinity, upper: alive.lower, cash, shares: 0 },
      ...(index === dates.length - 1 ? inTheMoney(payoff(fixing), alive) : []),
      { lower: alive.upper, upper: Infinity, cash, shares: 0 },
    ];
    for (const piece of pieces) most = Math.max(most, piece.cash);
    return { time, pieces };
  });
  return { numeraire, stages, ceiling: { cash: most, shares: 0 }, corridor, levelGain };
}

/** The put or call that a hit ends for nothing. A knock-in is the European less this. */
export function optionClaim(
  market: Market,
  contract: Barrier,
  type: "put" | "call",
  dates: readonly number[],
): Claim {
  return knockOutClaim(market, contract, dates, numeraireOf(type), 0, (fixing) =>
    payoffAt(type, contract.strike, fixing),
  );
}

/** A touch or a rebate. It stands apart from a call because cash is unbounded in shares. */
export function cashClaim(market: Market, contract: Barrier, dates: readonly number[]): Claim {
  return knockOutClaim(market, contract, dates, "cash", paidOnHit(contract), ({ discount }) => ({
    cash: discount * paidOnSurvival(contract),
    shares: 0,
  }));
}
