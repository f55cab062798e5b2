import { checkFinite, checkPositive } from "../checks";
import { Refusal, show } from "../refusal";
import { accrual, type Curve, instantaneousRate, type Pillar } from "./curve";

/** Plain data. Read its rates through the functions below, which know of the curves. */
export interface Market {
  /** S0, or F when `spotIsForward`. */
  readonly spot: number;
  /** r, continuously compounded. A curve replaces it. */
  readonly rate: number;
  /** q, continuously compounded; ignored when `spotIsForward`. A curve replaces it. */
  readonly dividendYield: number;
  readonly spotIsForward: boolean;
  readonly curves?: Curves;
}

/** What depends on the date. `withPillars` makes these. */
export interface Curves {
  readonly rates?: Curve;
  readonly yields?: Curve;
  /** Only where `spotIsForward`: the rate at which later forwards grow from the first. */
  readonly growth?: Curve;
  /** Cash amounts in order of their ex-dates, all after today. */
  readonly dividends?: readonly Pillar[];
}

export function checkMarket(market: Market): void {
  checkPositive(market.spotIsForward ? "F" : "S0", market.spot);
  checkFinite("r", market.rate);
  if (!market.spotIsForward) checkFinite("q", market.dividendYield);
}

/** The market alone, out of an object that holds more. */
export function marketIn({ spot, rate, dividendYield, spotIsForward, curves }: Market): Market {
  return { spot, rate, dividendYield, spotIsForward, ...(curves && { curves }) };
}

/** r T */
export function interestTo({ rate, curves }: Market, maturity: number): number {
  return curves?.rates ? accrual(curves.rates, maturity) : rate * maturity;
}

/** (r - q) T, by which the log of the forward exceeds that of the escrowed spot. */
export function carryTo(market: Market, maturity: number): number {
  const { curves, dividendYield } = market;
  if (market.spotIsForward) return curves?.growth ? accrual(curves.growth, maturity) : 0;
  if (!curves?.rates && !curves?.yields) return (market.rate - dividendYield) * maturity;
  const payout = curves.yields ? accrual(curves.yields, maturity) : dividendYield * maturity;
  return interestTo(market, maturity) - payout;
}

/** d(r T) / dT, just before T. */
export function shortRate({ rate, curves }: Market, maturity: number): number {
  return curves?.rates ? instantaneousRate(curves.rates, maturity) : rate;
}

/** d((r - q) T) / dT, just before T. */
export function shortCarry(market: Market, maturity: number): number {
  const { curves, dividendYield } = market;
  if (market.spotIsForward) return curves?.growth ? instantaneousRate(curves.growth, maturity) : 0;
  const payout = curves?.yields ? instantaneousRate(curves.yields, maturity) : dividendYield;
  return shortRate(market, maturity) - payout;
}

/** The value at `time` of the dividends that go ex after it and by `maturity`, discounted at r - q. */
export function escrow(market: Market, maturity: number, time = 0): number {
  const dividends = market.curves?.dividends;
  if (!dividends) return 0;
  const carried = carryTo(market, time);
  let sum = 0;
  for (const { maturity: exDate, value } of dividends) {
    if (exDate > time && exDate <= maturity) {
      sum += value * Math.exp(carried - carryTo(market, exDate));
    }
  }
  return sum;
}

/** What the model drives: the spot less the dividends that go ex by the maturity. */
export function escrowedSpot(market: Market, maturity: number): number {
  const dividends = escrow(market, maturity);
  if (dividends < market.spot) return market.spot - dividends;
  throw new Refusal(
    `The dividends up to T = ${show(maturity, 6)} are worth ${show(dividends, 6)}, which is not below S0, ${show(market.spot)}. Check their currency and units.`,
  );
}

export function forwardPrice(market: Market, maturity: number): number {
  return escrowedSpot(market, maturity) * Math.exp(carryTo(market, maturity));
}

export function discountFactor(market: Market, maturity: number): number {
  return Math.exp(-interestTo(market, maturity));
}
