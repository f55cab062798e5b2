import type { Estimate } from "../contour/integral";
import type { Integrand } from "../contour/path";
import { PAYOFF_WEIGHTS } from "../contour/price";
import { derivativeOfIntegral, integralWith, isAccurate, type Shift } from "../contour/sensitivity";
import { carryTo, shortCarry, shortRate } from "../market/market";
import { CHERNOFF, isUnchecked, type Method } from "../method";
import type { Model } from "../models/model";
import type { Underlying } from "../models/underlying";
import { type OptionType, payoffOf } from "../option";
import { Refusal, show } from "../refusal";
import { Pricer } from "./pricer";

const MARKET_GREEKS = ["price", "delta", "gamma", "vega", "theta", "rho"];

/** Given by name only. */
export const FURTHER_GREEKS: readonly string[] = ["vanna", "volga", "charm"];

/** The Greeks of one maturity. */
export class Greeks {
  constructor(private readonly pricer: Pricer) {}

  of(type: OptionType, strike: number, tolerance?: number): (name: string) => number {
    const { underlying, maturity, method } = this.pricer;
    return greeksOf(type, underlying, strike, maturity, tolerance, method);
  }
}

export function greekNames(model: Model): string[] {
  return [...MARKET_GREEKS, ...model.parameters.map(({ name }) => `d/${name}`)];
}

function lazy<Value>(compute: () => Value): () => Value {
  let result: { value: Value } | undefined;
  return () => (result ??= { value: compute() }).value;
}

/**
 * The price and its derivatives by name, each computed when first asked for. They differentiate
 * the contour integral, which converges wherever the derivative exists; the series need not.
 * With x = log F, each d/dx is a factor z in the integrand.
 */
export function greeksOf(
  type: OptionType,
  underlying: Underlying,
  strike: number,
  maturity: number,
  tolerance: number | undefined,
  method: Method,
): (name: string) => number {
  const pricer = new Pricer(underlying, maturity, method);
  const { model, values } = underlying;
  const { expiry, law } = pricer;
  const spot = expiry.escrowedSpot;
  const payoff = payoffOf(type);
  pricer.tolerance(payoff, strike, tolerance);
  const base: Integrand = { law, ...expiry.locate(strike), weight: PAYOFF_WEIGHTS[payoff] };
  /** The price is this times the integral, plus cash and forward. */
  const amount = expiry.unit(payoff, strike) * (type === "digitalcall" ? -1 : 1);
  const size = payoff === "put" ? Math.max(strike, spot) : 1;
  const unit = size / Math.abs(amount);
  const spotUnit = payoff === "put" ? (unit * spot) / size : unit;

  function inCurrency(name: string, integral: Estimate | undefined, natural = unit): number {
    if (integral && isAccurate(integral, natural)) return amount * integral.value;
    throw new Refusal(
      `${name} does not converge at K = ${show(strike)}, T = ${show(maturity)}: the density is unbounded or too sharply peaked there. Try a nearby K or a longer T.`,
      "unavailable",
    );
  }

  function shiftOf(move: (by: number) => [readonly number[], number]): Shift {
    return (by) => {
      const [moved, time] = move(by);
      return time >= 0 && !model.violation(moved, time) ? model.law(moved, time) : undefined;
    };
  }

  function byParameter(integrand: Integrand, index: number): Estimate | undefined {
    const shift = shiftOf((by) => [values.map((v, at) => (at === index ? v + by : v)), maturity]);
    const { example } = model.parameters[index];
    const scale = Math.max(Math.abs(values[index]), Math.abs(example) / 10 || 0.01);
    return derivativeOfIntegral(integrand, shift, scale, unit);
  }
  const sloped: Integrand = { ...base, weight: (z) => base.weight(z).times(z) };
  const byLogForward = lazy(() => integralWith(base, (z) => z, spotUnit));
  const slope = (name: string): number =>
    inCurrency(name, byLogForward(), spotUnit) +
    (type === "call" ? expiry.discount * expiry.forward : 0);
  // Theta and rho contain the price, which a loose eps or an unchecked rule must not spoil.
  const exactPrice = lazy(() =>
    (isUnchecked(method) ? new Pricer(underlying, maturity, CHERNOFF) : pricer).price(type, strike),
  );

  function vega(greek: string, integrand: Integrand): number {
    const index = model.parameters.findIndex(({ name }) => name === "sigma" || name === "v0");
    if (index < 0) {
      const own = greekNames(model).slice(MARKET_GREEKS.length).join(", ");
      throw new Refusal(
        `${greek} needs sigma or v0, and ${model.name} has neither. Use ${own}.`,
        "unavailable",
      );
    }
    const chain = model.parameters[index].name === "v0" ? 2 * Math.sqrt(values[index]) : 1;
    return chain * inCurrency(greek, byParameter(integrand, index));
  }

  function compute(name: string): number {
    switch (name) {
      case "price":
        return pricer.price(type, strike, tolerance);
      case "delta":
        return slope(name) / spot;
      case "gamma": {
        const natural = payoff === "put" ? (spotUnit * spot) / size : unit;
        const integral = integralWith(base, (z) => z.times(z.scale(1, -1)), natural);
        return inCurrency(name, integral, natural) / spot / spot;
      }
      case "vega":
        return vega(name, base);
      case "theta": {
        const shift = shiftOf((by) => [values, maturity + by]);
        const ageing = inCurrency(name, derivativeOfIntegral(base, shift, maturity || 1e-3, unit));
        return (
          shortRate(underlying, maturity) * exactPrice() -
          shortCarry(underlying, maturity) * slope(name) -
          ageing
        );
      }
      case "rho": {
        let duration = maturity;
        for (const { maturity: exDate, value } of underlying.curves?.dividends ?? []) {
          if (exDate > maturity) break;
          duration += (exDate * value * Math.exp(-carryTo(underlying, exDate))) / spot;
        }
        return (underlying.spotIsForward ? 0 : duration * slope(name)) - maturity * exactPrice();
      }
      case "vanna":
        return vega(name, sloped) / spot;
      case "volga": {
        vega(name, base);
        const index = model.parameters.findIndex(({ name }) => name === "sigma" || name === "v0");
        const power = model.parameters[index].name === "v0" ? 2 : 1;
        const vol = values[index] ** (1 / power);
        const step = 1e-3 * (vol || 1e-3);
        const [far, low, high, further] = [-2, -1, 1, 2].map((offset) => {
          const moved = values.map((v, at) =>
            at === index ? Math.abs(vol + offset * step) ** power : v,
          );
          const shifted = { ...underlying, values: moved };
          const sign = Math.sign(vol + offset * step);
          return sign * greeksOf(type, shifted, strike, maturity, tolerance, method)("vega");
        });
        return (8 * (high - low) - (further - far)) / (12 * step);
      }
      case "charm": {
        const shift = shiftOf((by) => [values, maturity + by]);
        const ageing = inCurrency(
          name,
          derivativeOfIntegral(sloped, shift, maturity || 1e-3, unit),
        );
        const curvature = compute("gamma") * spot * spot + slope(name);
        const ofRates =
          shortRate(underlying, maturity) * slope(name) -
          shortCarry(underlying, maturity) * curvature;
        return (ofRates - ageing) / spot;
      }
    }
    const index = greekNames(model).indexOf(name) - MARKET_GREEKS.length;
    if (index >= 0) return inCurrency(name, byParameter(base, index));
    throw new Refusal(`"${name}" is no Greek. Use ${greekNames(model).join(", ")}.`);
  }

  return (name) => {
    const value = compute(name);
    // Adding 0 turns -0 into 0.
    if (Number.isFinite(value)) return value + 0;
    throw new Refusal(`${name} overflows double precision for these params.`, "unavailable");
  };
}
