import { checkFinite, checkPositive } from "../checks";

export interface Market {
  /** S0, or F when `spotIsForward`. */
  readonly spot: number;
  /** r, continuously compounded. */
  readonly rate: number;
  /** q, continuously compounded; ignored when `spotIsForward`. */
  readonly dividendYield: number;
  readonly spotIsForward: boolean;
}

export function checkMarket(market: Market): void {
  checkPositive(market.spotIsForward ? "F" : "S0", market.spot);
  checkFinite("r", market.rate);
  if (!market.spotIsForward) checkFinite("q", market.dividendYield);
}

/** r - q, the growth rate of the forward with maturity. */
export function carryRate(market: Market): number {
  return market.spotIsForward ? 0 : market.rate - market.dividendYield;
}

export function forwardPrice(market: Market, maturity: number): number {
  return market.spot * Math.exp(carryRate(market) * maturity);
}
