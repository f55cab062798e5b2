import { Expiry } from "../market/expiry";
import { checkMarket, interestTo, type Market } from "../market/market";
import { type PillarQuantity, withPillars } from "../market/pillars";
import { Refusal } from "../refusal";
import { AmericanInverter } from "./american/inverter";
import { EuropeanInverter, type Inverter } from "./inversion";
import type { MarketData, StatedMarket } from "./quote";

export function hasPillars({ pillars }: StatedMarket, ...quantities: PillarQuantity[]): boolean {
  return pillars?.some(({ quantity }) => quantities.includes(quantity)) ?? false;
}

/** Whether there is a spot or a forward to make a market from. */
export function hasLevel(own: MarketData | undefined, stated: StatedMarket): boolean {
  const level = own?.forward || own?.spot || (stated.forward ?? stated.spot);
  return level !== undefined || hasPillars(stated, "F");
}

/** The market of one quote. A forward beats a spot, being made for that quote's maturity. */
export function marketOfQuote(own: MarketData | undefined, stated: StatedMarket): Market {
  if (!hasLevel(own, stated)) throw new Refusal("params lacks S0. Give S0, or a forward F.");
  const source = own?.forward || own?.spot ? own : stated;
  const spotIsForward = Boolean(source.forward) || source.spot === undefined;
  const flat = {
    spot: source.forward || (source.spot ?? source.forward ?? NaN),
    rate: own?.rate ?? stated.rate ?? 0,
    dividendYield: spotIsForward ? 0 : (own?.dividendYield ?? stated.dividendYield ?? 0),
    spotIsForward,
  };
  const ownYield = own?.dividendYield !== undefined && !spotIsForward;
  const replaced: Record<PillarQuantity, boolean> = {
    r: own?.rate !== undefined,
    discount: own?.rate !== undefined,
    q: ownYield || Boolean(own?.forward),
    F: ownYield || Boolean(own?.forward),
    dividend: Boolean(own?.forward),
  };
  const market = withPillars(flat, stated.pillars?.filter((at) => !replaced[at.quantity]) ?? []);
  checkMarket(market);
  return market;
}

export type Exercise = "european" | "american";

/** A market at one maturity. */
export interface DatedMarket {
  readonly market: Market;
  readonly expiry: Expiry;
  /** The zero rate. */
  readonly rate: number;
  readonly european: Inverter;
  /** For the quotes' own style of exercise. */
  readonly inverter: Inverter;
}

export function datedMarket(market: Market, maturity: number, exercise: Exercise): DatedMarket {
  const expiry = new Expiry(market, maturity);
  const rate = market.curves?.rates ? interestTo(market, maturity) / maturity : market.rate;
  const european = new EuropeanInverter(expiry, maturity);
  const inverter =
    exercise === "american" ? new AmericanInverter(market, european, maturity) : european;
  return { market, expiry, rate, european, inverter };
}

/** Each quote's market, made once for all the quotes that share it. */
export class Markets {
  private readonly known = new Map<string, { market: Market; dated: Map<number, DatedMarket> }>();

  constructor(
    readonly stated: StatedMarket,
    readonly exercise: Exercise,
  ) {}

  at(own: MarketData | undefined, maturity: number): DatedMarket {
    const key = own ? `${own.spot} ${own.forward} ${own.rate} ${own.dividendYield}` : "";
    let shared = this.known.get(key);
    if (!shared) {
      shared = { market: marketOfQuote(own, this.stated), dated: new Map() };
      this.known.set(key, shared);
    }
    let dated = shared.dated.get(maturity);
    if (!dated) {
      dated = datedMarket(shared.market, maturity, this.exercise);
      shared.dated.set(maturity, dated);
    }
    return dated;
  }
}
