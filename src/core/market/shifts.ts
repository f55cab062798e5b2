import { Refusal } from "../refusal";
import type { Curve } from "./curve";
import type { Market } from "./market";

/** A date this near, in years, has come: 30 days from 30 days need not round to 0. */
const INSTANT = 1e-12;

/** The years that are left until a date once some have passed; 0 once it has come. */
export function yearsLeft(date: number, passed: number): number {
  if (passed === 0) return date;
  return date - passed > INSTANT ? date - passed : 0;
}

const raised = (curve: Curve | undefined, shift: number): Curve | undefined =>
  curve?.map(({ maturity, value }) => ({ maturity, value: value + shift }));

/** Adds to r at every maturity. As for rho, a forward that was given in place of S0 stays. */
export function withRateShift<Kind extends Market>(market: Kind, shift: number): Kind {
  const curves = market.curves && { ...market.curves, rates: raised(market.curves.rates, shift) };
  return { ...market, rate: market.rate + shift, curves };
}

/** Adds to q at every maturity. */
export function withYieldShift<Kind extends Market>(market: Kind, shift: number): Kind {
  if (market.spotIsForward) {
    throw new Refusal("q cannot be shifted, as params has F in place of S0 and q. Shift spot.");
  }
  const curves = market.curves && { ...market.curves, yields: raised(market.curves.yields, shift) };
  return { ...market, dividendYield: market.dividendYield + shift, curves };
}

/** The market some years on, at the same spot. Curves keep their tenors; ex-dates draw nearer. */
export function afterYears<Kind extends Market>(market: Kind, passed: number): Kind {
  if (!market.curves?.dividends) return market;
  const left = market.curves.dividends
    .map(({ maturity, value }) => ({ maturity: yearsLeft(maturity, passed), value }))
    .filter(({ maturity }) => maturity > 0);
  return { ...market, curves: { ...market.curves, dividends: left.length > 0 ? left : undefined } };
}

/** The cash dividends of one share that go ex within so many years. */
export function dividendsWithin({ curves }: Market, passed: number): number {
  return (curves?.dividends ?? [])
    .filter(({ maturity }) => yearsLeft(maturity, passed) === 0)
    .reduce((sum, { value }) => sum + value, 0);
}
