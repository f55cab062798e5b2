import { attemptJob } from "../attemptJob";
import { Greeks } from "../european/greeks";
import { Pricer } from "../european/pricer";
import { type Job, within } from "../job";
import { checkUnderlying, type Underlying } from "../models/underlying";
import { pointGreeks } from "../paths/greeks";
import { attempt, Refusal } from "../refusal";
import { groupsOf, pointsOf, strikesOf, toleranceOf } from "./groups";
import { checkInductions, checkPositionCount } from "./limits";
import { type Accuracy, blame, type Position } from "./position";

export const BOOK_GREEKS = ["delta", "gamma", "vega", "theta", "rho", "vanna", "volga"] as const;
/** What adds up over a book. */
export const AMOUNTS = ["value", ...BOOK_GREEKS] as const;
export type Amounts = Record<(typeof AMOUNTS)[number], number | Refusal>;

/** The price of one unit, and the rest times the quantity. */
export interface Valuation extends Amounts {
  readonly price: number | Refusal;
}

const NAMES = ["price", ...BOOK_GREEKS];
/** The inductions behind a row of Greeks, which are differences. */
const INDUCTIONS_A_ROW = 8;

/** One unit's price and Greeks, in the order of NAMES. */
type PerUnit = readonly (number | Refusal)[] | Refusal;

function scaled(perUnit: PerUnit, quantity: number): Valuation {
  const [price] = perUnit instanceof Refusal ? [perUnit] : perUnit;
  const amounts = AMOUNTS.map((name, at) => {
    const unit = perUnit instanceof Refusal || price instanceof Refusal ? price : perUnit[at];
    if (unit instanceof Refusal) return [name, unit];
    // Adding 0 turns -0 into 0.
    const amount = quantity * unit + 0;
    return [name, Number.isFinite(amount) ? amount : new Refusal(`${name} overflows a double.`)];
  });
  return { price, ...Object.fromEntries(amounts) };
}

/** A position that could not even be read. */
export function refusedValuation(refusal: Refusal): Valuation {
  return scaled(refusal, 0);
}

/** Each position's value and Greeks. One that cannot be priced has a refusal in every place. */
export function* valuePositions(
  underlying: Underlying,
  positions: readonly Position[],
  accuracy: Accuracy,
): Job<Valuation[]> {
  const { tolerance, method } = accuracy;
  checkUnderlying(underlying);
  checkPositionCount(positions.length);
  const groups = groupsOf(positions);
  const spots = [underlying.spot];
  checkInductions(underlying, groups, { spots, repeats: INDUCTIONS_A_ROW, accuracy });

  const perUnit = Array<PerUnit>(positions.length);
  let done = 0;
  for (const index of groups.stocks) {
    perUnit[index] = [underlying.spot, ...BOOK_GREEKS.map((name) => (name === "delta" ? 1 : 0))];
  }
  for (const { contract, members } of groups.europeans) {
    const greeks = attempt(() => new Greeks(new Pricer(underlying, contract.maturity, method)));
    for (const { index, contract: option } of members) {
      perUnit[index] = attempt(() => {
        if (greeks instanceof Refusal) throw greeks;
        const greek = greeks.of(option.type, option.strike, tolerance);
        return NAMES.map((name) => attempt(() => greek(name)));
      });
      yield ++done / positions.length;
    }
  }
  for (const group of groups.paths) {
    const strikes = strikesOf(group);
    const points = pointsOf(group, spots);
    const [from, to] = [done / positions.length, (done += group.members.length) / positions.length];
    const job = pointGreeks(
      underlying,
      group.contract,
      points,
      NAMES,
      toleranceOf(group, accuracy),
    );
    const rows = yield* attemptJob(within(job, from, to));
    for (const { index, contract } of group.members) {
      perUnit[index] = rows instanceof Refusal ? rows : rows[strikes.indexOf(contract.strike)];
    }
  }
  return positions.map(({ quantity }, index) => scaled(perUnit[index], quantity));
}

/** The sums. One that lacks a position is that position's refusal. */
export function totalOf(valuations: readonly Valuation[], names: readonly string[]): Amounts {
  const sumOf = (name: keyof Amounts): number | Refusal => {
    let sum = 0;
    for (const [index, { [name]: amount }] of valuations.entries()) {
      if (amount instanceof Refusal) return blame(names[index], amount);
      sum += amount;
    }
    return sum;
  };
  return Object.fromEntries(AMOUNTS.map((name) => [name, sumOf(name)])) as Amounts;
}
