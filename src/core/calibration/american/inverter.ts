import type { Market } from "../../market/market";
import { neverExercisedEarly } from "../../paths/exercise";
import type { Inversion, Inverter } from "../inversion";
import { Lattice } from "./lattice";

const STEPS = 40;
const VOLATILITY_TOLERANCE = 1e-6;
const MAX_ITERATIONS = 40;
const HIGHEST_VOLATILITY = 20;
/** A price this near its lower bound, per unit of the strike, is that bound to the lattice. */
const AT_THE_BOUND = 1e-7;

const signOf = (type: "put" | "call"): number => (type === "call" ? 1 : -1);

/** American prices and their Black-Scholes vols, in tens of microseconds. */
export class AmericanInverter implements Inverter {
  private readonly coarse: Lattice;
  private readonly fine: Lattice;
  private readonly isEuropean: Record<"put" | "call", boolean>;

  constructor(
    market: Market,
    private readonly european: Inverter,
    maturity: number,
  ) {
    this.coarse = new Lattice(market, maturity, STEPS, 1);
    this.fine = new Lattice(market, maturity, STEPS, 2);
    this.isEuropean = {
      put: neverExercisedEarly(market, "put", maturity),
      call: neverExercisedEarly(market, "call", maturity),
    };
  }

  lowerBound(type: "put" | "call", strike: number): number {
    return this.fine.certainValue(signOf(type), strike);
  }

  /** Its vega is the European's. */
  fromVolatility(type: "put" | "call", strike: number, volatility: number): Inversion {
    const european = this.european.fromVolatility(type, strike, volatility);
    if (this.isEuropean[type]) return european;
    const [coarse, fine] = [this.coarse, this.fine].map((lattice) =>
      lattice.premium(signOf(type), strike, volatility),
    );
    // The error is proportional to the step.
    const premium = Math.max(2 * fine - coarse, 0);
    return { ...european, price: european.price + premium, premium };
  }

  /** By secants within a bracket, from the European's vol, which is too high. */
  fromPrice(type: "put" | "call", strike: number, price: number): Inversion | undefined {
    const european = this.european.fromPrice(type, strike, price);
    if (this.isEuropean[type]) return european;
    const bound = this.lowerBound(type, strike);
    if (!(price > bound + (bound > 0 ? AT_THE_BOUND * strike : 0))) return undefined;
    let [low, high] = [0, HIGHEST_VOLATILITY];
    let latest = this.fromVolatility(type, strike, european?.volatility ?? 1);
    let { vega } = latest;
    for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      if (latest.price > price) high = latest.volatility;
      else low = latest.volatility;
      const secant = latest.volatility + (price - latest.price) / vega;
      if (Math.abs(secant - latest.volatility) <= VOLATILITY_TOLERANCE && vega > 0) {
        const premium = price - this.european.fromVolatility(type, strike, secant).price;
        return { price, volatility: secant, vega, premium: Math.max(premium, 0) };
      }
      const volatility = secant > low && secant < high ? secant : (low + high) / 2;
      const next = this.fromVolatility(type, strike, volatility);
      vega = (next.price - latest.price) / (next.volatility - latest.volatility);
      latest = next;
    }
    return undefined;
  }
}
