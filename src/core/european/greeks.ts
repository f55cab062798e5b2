import type { LogStrike } from "../market/expiry";
import { carryTo, shortCarry, shortRate } from "../market/market";
import { CHERNOFF, isUnchecked, type Method } from "../method";
import { onMaturity, onParameter } from "../models/differences";
import type { Model } from "../models/model";
import type { Underlying } from "../models/underlying";
import { type OptionType, type Payoff, payoffOf } from "../option";
import { Refusal, show } from "../refusal";
import { PAYOFF_WEIGHTS, withRoot } from "../series/weight";
import { Pricer } from "./pricer";
import { type Differentiation, Sensitivity } from "./sensitivity";

const MARKET_GREEKS = ["price", "delta", "gamma", "vega", "theta", "rho"];
/** Given by name only. */
export const FURTHER_GREEKS: readonly string[] = ["vanna", "volga", "charm"];

/** The default columns of GREEKS. */
export function greekNames(model: Model): string[] {
  return [...MARKET_GREEKS, ...model.parameters.map(({ name }) => `d/${name}`)];
}

/**
 * The parameter that holds the vol which vega differentiates by: sigma, or v0, which is its square.
 *
 * @param asker what needs it, for the refusal
 */
export function volParameter(model: Model, asker: string): { index: number; isVariance: boolean } {
  const index = model.parameters.findIndex(({ name }) => name === "sigma" || name === "v0");
  if (index >= 0) return { index, isVariance: model.parameters[index].name === "v0" };
  const own = greekNames(model).slice(MARKET_GREEKS.length).join(", ");
  throw new Refusal(
    `${asker} needs sigma or v0, and ${model.name} has neither. Use ${own}.`,
    "unavailable",
  );
}

/** Stands for T where a parameter's index is expected. */
const MATURITY = -1;

/** The Greeks of one maturity, whose strikes and types share their series. */
export class Greeks {
  private readonly sensitivities = new Map<number, Sensitivity>();
  /** Theta and rho contain the price, which a loose eps or an unchecked rule must not spoil. */
  readonly exactPricer: Pricer;
  readonly names: readonly string[];

  constructor(readonly pricer: Pricer) {
    const { underlying, maturity, method } = pricer;
    this.exactPricer = isUnchecked(method) ? new Pricer(underlying, maturity, CHERNOFF) : pricer;
    this.names = greekNames(underlying.model);
  }

  /** One option's price and derivatives by name, each computed when it is asked for. */
  of(type: OptionType, strike: number, tolerance?: number): (name: string) => number {
    const option = new OptionGreeks(this, type, strike, tolerance);
    return (name) => {
      const value = option.named(name);
      // Adding 0 turns -0 into 0.
      if (Number.isFinite(value)) return value + 0;
      throw new Refusal(`${name} overflows double precision for these params.`, "unavailable");
    };
  }

  /**
   * The payoff differentiated `inSpot` times in the spot and `order` times in a parameter. With
   * x = log F, S d/dS is a factor z in the integrand, and S^2 d2/dS2 a factor z (z - 1).
   */
  sensitivity(payoff: Payoff, inSpot: number, index: number, order: 0 | 1 | 2): Sensitivity {
    const key = 18 * index + 6 * order + 2 * inSpot + Number(payoff === "put");
    let found = this.sensitivities.get(key);
    if (!found) {
      const weight = [0, 1].slice(0, inSpot).reduce(withRoot, PAYOFF_WEIGHTS[payoff]);
      found = new Sensitivity(this.pricer.law, weight, order ? this.by(index, order) : undefined);
      this.sensitivities.set(key, found);
    }
    return found;
  }

  private by(index: number, order: 1 | 2): Differentiation {
    const { underlying, maturity } = this.pricer;
    const { model, values } = underlying;
    if (index === MATURITY)
      return { dependence: onMaturity(model, values, maturity), order, unit: 1 };
    const dependence = onParameter(model, values, maturity, index);
    // A large parameter's Greek is small, and is as accurate as that in its logarithm.
    const unit = 1 / Math.max(1, dependence.scale);
    return { dependence, order, unit: order === 1 ? unit : unit / dependence.scale };
  }
}

/** dx/dr, for x = log F and a shift of the whole curve. A higher rate also shrinks the escrow. */
function forwardDuration(underlying: Underlying, maturity: number, escrowedSpot: number): number {
  let duration = maturity;
  for (const { maturity: exDate, value } of underlying.curves?.dividends ?? []) {
    if (exDate > maturity) break;
    duration += (exDate * value * Math.exp(-carryTo(underlying, exDate))) / escrowedSpot;
  }
  return duration;
}

class OptionGreeks {
  private readonly pricer: Pricer;
  private readonly payoff: Payoff;
  private readonly locus: LogStrike;
  /** What the model drives. It moves one for one with S0. */
  private readonly spot: number;
  private knownPrice: number | undefined;
  private knownSlope: number | undefined;

  constructor(
    private readonly shared: Greeks,
    private readonly type: OptionType,
    private readonly strike: number,
    private readonly tolerance: number | undefined,
  ) {
    this.pricer = shared.pricer;
    this.payoff = payoffOf(type);
    this.pricer.tolerance(this.payoff, strike, tolerance);
    this.locus = this.pricer.expiry.locate(strike);
    this.spot = this.pricer.expiry.escrowedSpot;
  }

  named(name: string): number {
    const { pricer, spot } = this;
    const { underlying, maturity } = pricer;
    switch (name) {
      case "price":
        return pricer.price(this.type, this.strike, this.tolerance);
      case "delta":
        return this.slope(name) / spot;
      case "gamma":
        return this.curvature(name) / spot / spot;
      case "vega":
        return this.byVol(name, 0);
      case "vanna":
        return this.byVol(name, 1) / spot;
      case "volga":
        return this.volga();
      case "theta":
        return (
          shortRate(underlying, maturity) * this.exactPrice() -
          shortCarry(underlying, maturity) * this.slope(name) -
          this.derivative(name, 0, MATURITY, 1)
        );
      case "charm": {
        const carry = shortCarry(underlying, maturity);
        const ofRates =
          (shortRate(underlying, maturity) - carry) * this.slope(name) -
          (carry && carry * this.curvature(name));
        return (ofRates - this.derivative(name, 1, MATURITY, 1)) / spot;
      }
      case "rho": {
        const duration = underlying.spotIsForward ? 0 : forwardDuration(underlying, maturity, spot);
        return (duration && duration * this.slope(name)) - maturity * this.exactPrice();
      }
    }
    const { names } = this.shared;
    const index = names.indexOf(name) - MARKET_GREEKS.length;
    if (index >= 0) return this.derivative(name, 0, index, 1);
    throw new Refusal(`"${name}" is no Greek. Use ${[...names, ...FURTHER_GREEKS].join(", ")}.`);
  }

  /** `Greeks.sensitivity` in currency. A call's forward is not in it. */
  private derivative(name: string, inSpot: number, index = 0, order: 0 | 1 | 2 = 0): number {
    const { pricer, payoff, strike, spot } = this;
    const amount = pricer.expiry.unit(payoff, strike);
    const size = Math.max(strike, spot);
    const unit = (payoff === "put" ? size * (spot / size) ** inSpot : 1) / amount;
    const value = this.shared.sensitivity(payoff, inSpot, index, order).at(this.locus, unit);
    if (value !== undefined) return (this.type === "digitalcall" ? -amount : amount) * value;
    throw new Refusal(
      `${name} does not converge at K = ${show(strike)}, T = ${show(pricer.maturity)}: the density is unbounded or too sharply peaked there. Try a nearby K or a longer T.`,
      "unavailable",
    );
  }

  private exactPrice(): number {
    return (this.knownPrice ??= this.shared.exactPricer.price(this.type, this.strike));
  }

  /** S dV/dS. Rounding must not take a put's or a call's past its bounds. */
  private slope(name: string): number {
    const slope = (this.knownSlope ??= this.derivative(name, 1));
    if (this.payoff === "digital") return slope;
    const { discount, forward } = this.pricer.expiry;
    const stock = discount * forward;
    return Math.min(0, Math.max(slope, -stock)) + (this.type === "call" ? stock : 0);
  }

  /** S^2 d2V/dS2 */
  private curvature(name: string): number {
    const curvature = this.derivative(name, 2);
    return this.payoff === "put" ? Math.max(0, curvature) : curvature;
  }

  private byVol(name: string, inSpot: number): number {
    const { model, values } = this.pricer.underlying;
    const { index, isVariance } = volParameter(model, name);
    return (
      (isVariance ? 2 * Math.sqrt(values[index]) : 1) * this.derivative(name, inSpot, index, 1)
    );
  }

  private volga(): number {
    const { model, values } = this.pricer.underlying;
    const { index, isVariance } = volParameter(model, "volga");
    if (!isVariance) return this.derivative("volga", 0, index, 2);
    const second = values[index] && 4 * values[index] * this.derivative("volga", 0, index, 2);
    return 2 * this.derivative("volga", 0, index, 1) + second;
  }
}

/** The Greeks of one option. */
export function greeksOf(
  type: OptionType,
  underlying: Underlying,
  strike: number,
  maturity: number,
  tolerance: number | undefined,
  method: Method,
): (name: string) => number {
  return new Greeks(new Pricer(underlying, maturity, method)).of(type, strike, tolerance);
}
