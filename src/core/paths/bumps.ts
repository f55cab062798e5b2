import { volParameter } from "../european/greeks";
import { afterYears, withRateShift } from "../market/shifts";
import type { Underlying } from "../models/underlying";
import { Refusal } from "../refusal";
import { deviationOf } from "./groups";

/** An input that a Greek differentiates by. */
export interface Bump {
  readonly step: number;
  /** Whether only steps of this sign are taken: at a domain's end, and for time. */
  readonly isOneSided: boolean;
  underlyingAt(by: number): Underlying;
  /** Where a date moves to. */
  dateAt?(date: number, by: number): number;
}

/** A bump's size beside its input's scale. The differences then err by about its square. */
const RELATIVE_STEP = 2e-3;
/** A bump stays this many steps from the end of the domain, near which prices turn sharply. */
const ROOM = 64;
const MOST_HALVINGS = 6;
const USUAL_RATE = 0.05;

/** A bump of a parameter, or with `power` 2 of its root. */
function parameterBump(underlying: Underlying, index: number, power: 1 | 2): Bump {
  const { model, values } = underlying;
  const [level, example] = [values[index], model.parameters[index].example].map(
    (value) => value ** (1 / power),
  );
  const valuesAt = (by: number): number[] =>
    values.map((value, at) => (at === index ? (level + by) ** power : value));
  const isValid = (by: number): boolean =>
    (power === 1 || level + by >= 0) && !model.violation(valuesAt(by));
  const underlyingAt = (by: number): Underlying => ({ ...underlying, values: valuesAt(by) });
  const usual = RELATIVE_STEP * Math.max(Math.abs(level), Math.abs(example) / 10 || 0.01);
  let step = usual;
  for (let halvings = 0; halvings < MOST_HALVINGS; halvings++, step /= 2) {
    if (isValid(ROOM * step) && isValid(-ROOM * step)) {
      return { step, isOneSided: false, underlyingAt };
    }
  }
  return { step: isValid(ROOM * step) ? step : -step, isOneSided: true, underlyingAt };
}

/** Time passes. Dates before the first that is fixed, `event`, close up in proportion. */
function timeBump(underlying: Underlying, event: number): Bump {
  return {
    step: RELATIVE_STEP * event,
    isOneSided: true,
    underlyingAt: (by) => afterYears(underlying, by),
    dateAt: (date, by) => (date < event ? date * (1 - by / event) : date - by),
  };
}

function rateBump(underlying: Underlying, maturity: number): Bump {
  const scale = Math.min(deviationOf(underlying, maturity) / maturity, USUAL_RATE) || USUAL_RATE;
  return {
    step: RELATIVE_STEP * scale,
    isOneSided: false,
    underlyingAt: (by) => withRateShift(underlying, by),
  };
}

/** A derivative of the price or of delta by an input: "vol", "time", "rate" or a parameter. */
export interface Derivative {
  readonly input: string;
  readonly of: "price" | "delta";
  readonly order: 1 | 2;
}

const DERIVATIVES = new Map<string, Derivative>([
  ["vega", { input: "vol", of: "price", order: 1 }],
  ["theta", { input: "time", of: "price", order: 1 }],
  ["rho", { input: "rate", of: "price", order: 1 }],
  ["vanna", { input: "vol", of: "delta", order: 1 }],
  ["volga", { input: "vol", of: "price", order: 2 }],
  ["charm", { input: "time", of: "delta", order: 1 }],
]);

/** What a Greek other than delta and gamma is. */
export function derivativeNamed(underlying: Underlying, name: string): Derivative {
  const { model } = underlying;
  const own = model.parameters.map((parameter) => `d/${parameter.name}`);
  if (own.includes(name)) return { input: name, of: "price", order: 1 };
  const derivative = DERIVATIVES.get(name);
  if (!derivative) {
    const names = ["price", "delta", "gamma", ...DERIVATIVES.keys(), ...own];
    throw new Refusal(`"${name}" is no Greek. Use ${names.join(", ")}.`);
  }
  if (derivative.input === "vol") volParameter(model, name);
  return derivative;
}

/** `event` is the first date that is fixed: one of the contract's, or an ex-date. */
export function bumpOf(
  underlying: Underlying,
  input: string,
  maturity: number,
  event: number,
): Bump {
  if (input === "time") return timeBump(underlying, event);
  if (input === "rate") return rateBump(underlying, maturity);
  const { parameters } = underlying.model;
  const named = parameters.findIndex(({ name }) => input === `d/${name}`);
  if (named >= 0) return parameterBump(underlying, named, 1);
  const { index, isVariance } = volParameter(underlying.model, "vega");
  return parameterBump(underlying, index, isVariance ? 2 : 1);
}

/** A difference of the values at no bump, at one step, and at the step back or else at two steps. */
export function difference(
  { step, isOneSided }: Bump,
  order: 1 | 2,
  [here, next, other]: readonly number[],
): number {
  const [first, second] = [next - here, other - here];
  if (order === 2) return (isOneSided ? second - 2 * first : first + second) / (step * step);
  return (isOneSided ? 4 * first - second : first - second) / (2 * step);
}
