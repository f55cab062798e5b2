import { blackAt, invertBlack } from "../black/black";
import type { Expiry } from "../market/expiry";

/** A price and its Black-Scholes vol. */
export interface Inversion {
  readonly price: number;
  readonly volatility: number;
  /** The price's derivative in the vol. */
  readonly vega: number;
  /** The part of the price that is paid for early exercise. */
  readonly premium: number;
}

/** Turns one expiry's prices into vols and back, for one style of exercise. */
export interface Inverter {
  /** The price at no volatility. */
  lowerBound(type: "put" | "call", strike: number): number;
  fromVolatility(type: "put" | "call", strike: number, volatility: number): Inversion;
  /** Undefined outside the arbitrage bounds. */
  fromPrice(type: "put" | "call", strike: number, price: number): Inversion | undefined;
}

/** A time value below this share of the price is the price's rounding. */
const ROUNDING_SHARE = 1e-12;

export class EuropeanInverter implements Inverter {
  private readonly root: number;

  constructor(
    private readonly expiry: Expiry,
    maturity: number,
  ) {
    this.root = Math.sqrt(maturity);
  }

  lowerBound(type: "put" | "call", strike: number): number {
    return this.expiry.lowerBound(type, strike);
  }

  fromVolatility(type: "put" | "call", strike: number, volatility: number): Inversion {
    const { expiry, root } = this;
    const { logValue, sensitivity } = blackAt(expiry.logStrike(strike), volatility * root);
    const timeValue = expiry.unit("put", strike) * Math.exp(logValue);
    const price = this.lowerBound(type, strike) + timeValue;
    return { price, volatility, vega: (timeValue * root) / sensitivity, premium: 0 };
  }

  fromPrice(type: "put" | "call", strike: number, price: number): Inversion | undefined {
    const { expiry, root } = this;
    const timeValue = price - this.lowerBound(type, strike);
    if (!(timeValue > ROUNDING_SHARE * price)) return undefined;
    const logValue = Math.log(timeValue / expiry.unit("put", strike));
    const point = invertBlack(expiry.logStrike(strike), logValue);
    if (!point) return undefined;
    const vega = (timeValue * root) / point.sensitivity;
    return { price, volatility: point.deviation / root, vega, premium: 0 };
  }
}
