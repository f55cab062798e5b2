import type { OptionType, Payoff } from "../option";
import { Refusal, show } from "../refusal";
import { accrualSize } from "./curve";
import { carryTo, escrowedSpot, interestTo, type Market } from "./market";

/** Growth or discounting beyond exp(300) leaves no room in a double for a price. */
const MAX_EXPONENT = 300;

export interface LogStrike {
  /** d = log(K / F) */
  readonly logStrike: number;
  readonly logStrikeError: number;
}

/** What interpolation and the escrow add to the rounding of log F and of r T, in units of 2^-52. */
function roundingOfCurves(market: Market, maturity: number, escrowed: number): number {
  if (!market.curves) return 0;
  const { rates, yields, growth, dividends = [] } = market.curves;
  let size = (Math.abs(market.rate) + Math.abs(market.dividendYield)) * maturity;
  for (const curve of [rates, yields, growth]) if (curve) size += accrualSize(curve, maturity);
  // A forward or a discount factor that was given went through a logarithm.
  const ofRates = 1 + 4 * size;
  const paid = dividends.filter((dividend) => dividend.maturity <= maturity).length;
  return ofRates + (market.spot / escrowed - 1) * (2 + paid / 2 + ofRates) + Math.min(paid, 1);
}

/** A market at one maturity: turns strikes into d = log(K / F), and payoffs into prices. */
export class Expiry {
  readonly spot: number;
  /** The spot less the value of the cash dividends that go ex by T. */
  readonly escrowedSpot: number;
  /** exp(-rT) */
  readonly discount: number;
  /** F */
  readonly forward: number;
  /** (r - q) T */
  readonly carry: number;
  /** The relative rounding error of a discounted amount. */
  readonly relativeError: number;
  /** What parity adds to a call's error. */
  readonly parityError: number;
  private readonly curveError: number;

  constructor(market: Market, maturity: number) {
    const interest = interestTo(market, maturity);
    this.spot = market.spot;
    this.escrowedSpot = escrowedSpot(market, maturity);
    this.curveError = Number.EPSILON * roundingOfCurves(market, maturity, this.escrowedSpot);
    this.carry = carryTo(market, maturity);
    this.discount = Math.exp(-interest);
    this.forward = this.escrowedSpot * Math.exp(this.carry);
    const exponents = Math.abs(interest) + Math.abs(this.carry);
    this.relativeError = Number.EPSILON * (2 + exponents) + this.curveError;
    const value = this.forward * this.discount;
    this.parityError = this.relativeError * value;
    if (!(exponents < MAX_EXPONENT && value > 0 && value < Infinity)) {
      throw new Refusal(
        `T is ${show(maturity)}, at which S0, r and q give a forward or discount factor beyond double precision. Check their units.`,
      );
    }
  }

  /** log(K / S0), to full relative precision: short digitals feel its last digits. */
  private logMoneyness(strike: number): number {
    const spot = this.escrowedSpot;
    const ratio = strike / spot;
    if (ratio > 0.5 && ratio < 2) return Math.log1p((strike - spot) / spot);
    return ratio > 1e-300 && ratio < 1e300 ? Math.log(ratio) : Math.log(strike) - Math.log(spot);
  }

  logStrike(strike: number): number {
    return this.logMoneyness(strike) - this.carry;
  }

  logStrikeError(logStrike: number): number {
    return 2 * Number.EPSILON * (Math.abs(logStrike) + 2 * Math.abs(this.carry)) + this.curveError;
  }

  locate(strike: number): LogStrike {
    const logStrike = this.logStrike(strike);
    return { logStrike, logStrikeError: this.logStrikeError(logStrike) };
  }

  /** The present value of the payoff's maximum: the unit of a series' values and errors. */
  unit(payoff: Payoff, strike: number): number {
    return this.discount * (payoff === "put" ? strike : 1);
  }

  /** The price, by parity, from the put per unit of its strike or from P(S_T < K). */
  price(type: OptionType, strike: number, payoff: number): number {
    const { discount, forward } = this;
    if (type === "put") return discount * strike * payoff;
    if (type === "call") return discount * (strike * (payoff - 1) + forward);
    return discount * (type === "digitalput" ? payoff : 1 - payoff);
  }

  /** The no-arbitrage bound below, which for a put or call is the price at no volatility. */
  lowerBound(type: OptionType, strike: number): number {
    if (type === "put") return this.discount * Math.max(strike - this.forward, 0);
    return type === "call" ? this.discount * Math.max(this.forward - strike, 0) : 0;
  }

  upperBound(type: OptionType, strike: number): number {
    return this.discount * (type === "put" ? strike : type === "call" ? this.forward : 1);
  }

  /** The nearest price within the bounds, which can only be nearer the exact one. */
  bounded(type: OptionType, strike: number, price: number): number {
    return Math.min(Math.max(price, this.lowerBound(type, strike)), this.upperBound(type, strike));
  }
}
