import { refuseIf } from "../../checks";
import type { Model } from "../../models/model";
import type { Target } from "./target";

/** A scattered start multiplies or divides a parameter by up to this, */
const SCATTER = 8;
/** or draws it from its whole interval, if that is this narrow. */
const NARROW = 2;
const PRIMES = [2, 3, 5, 7, 11, 13, 17, 19];
/** The first points of Halton's sequence lie along a diagonal. */
const FIRST_HALTON = 20;

/** The mean implied variance of the quarter of the quotes nearest the money. */
function atTheMoneyVariance(targets: readonly Target[]): number {
  const distance = ({ logStrike, market }: Target): number =>
    Math.abs(logStrike) / market.deviation;
  const nearest = [...targets]
    .sort((first, second) => distance(first) - distance(second))
    .slice(0, Math.ceil(targets.length / 4));
  const total = nearest.reduce(
    (sum, { market, maturity }) => sum + market.deviation ** 2 / maturity,
    0,
  );
  return total / nearest.length;
}

/** The user's start, completed where need be, and then the model's own. All are in the domain. */
export function startsFor(
  model: Model,
  targets: readonly Target[],
  given: readonly (number | undefined)[],
  held: readonly (number | undefined)[],
): number[][] {
  const longest = targets.reduce((most, { maturity }) => Math.max(most, maturity), 0);
  const own = model.starts(atTheMoneyVariance(targets));
  const overlaid = (top: readonly (number | undefined)[]): number[][] => {
    const bases = own.map((base) => base.map((value, index) => top[index] ?? value));
    const valid = bases.filter((values) => !model.violation(values, longest));
    if (valid.length > 0) return valid;
    // A given value can rule out every start's skew, as a small alpha does in NIG.
    const level = model.parameters.map(({ search, example }, index) => {
      const unskewed = search.lower < 0 ? -0.5 : example;
      return top[index] ?? unskewed;
    });
    refuseIf(model.violation(level, longest));
    return [level];
  };
  const hasStart = given.some((value, index) => value !== undefined && held[index] === undefined);
  const preferred = held.map((value, index) => value ?? given[index]);
  return [...(hasStart ? overlaid(preferred).slice(0, 1) : []), ...overlaid(held)];
}

/** The radical inverse of `index` in this base, which fills (0, 1) evenly (Halton 1960). */
function halton(index: number, base: number): number {
  return index === 0 ? 0 : ((index % base) + halton(Math.floor(index / base), base)) / base;
}

/** The `index`-th of an endless, fixed sequence of starts around this one. */
export function scatteredStart(model: Model, centre: readonly number[], index: number): number[] {
  return model.parameters.map(({ search: { lower, upper, scale } }, at) => {
    const share = halton(index + FIRST_HALTON, PRIMES[at % PRIMES.length]);
    if (scale === "linear" && upper - lower <= NARROW)
      return lower + (0.1 + 0.8 * share) * (upper - lower);
    if (lower < 0) return (centre[at] * Math.sinh(3 * (2 * share - 1))) / 2;
    return centre[at] * SCATTER ** (2 * share - 1);
  });
}
