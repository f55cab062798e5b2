// How far the sliders, the chart and the heat map reach, from the book and its market.

import type { Position } from "../../core/book/position";
import { DAYS_A_YEAR, volatilityOf } from "../../core/book/scenario";
import type { Underlying } from "../../core/models/underlying";
import { attempt, Refusal } from "../../core/refusal";

/** The shifts that one slider offers. */
export interface Axis {
  /** As a scenario names it. */
  name: string;
  least: number;
  most: number;
  step: number;
}

export interface Axes {
  spot: Axis;
  /** Absent where the model has no sigma or v0. */
  vol?: Axis;
  days: Axis;
  /** The model's parameters, r and q. */
  others: Axis[];
  /** The heat map's columns. */
  across: { name: string; shifts: number[] };
  /** What `vol` is added to. */
  volatility?: number;
  /** In days; absent where no option is still running. */
  firstExpiry?: number;
}

/** Each has a step at 10%. */
const SPOT_REACHES = [0.1, 0.2, 0.4, 0.8];
const SPOT_STEPS = 40;
const RATE_AXIS = { least: -0.03, most: 0.03, step: 0.0005 };
/** The days reach the first expiry, or this far while anything is still running. */
const LEAST_DAYS = 30;

/** Without the binary noise of a multiple of a decimal step. */
export const tidied = (value: number): number => Number(value.toPrecision(12));

/** The largest of 1, 2 and 5 times a power of ten that is at most `size`. */
function roundStep(size: number): number {
  const power = 10 ** Math.floor(Math.log10(size) + 1e-9);
  return tidied(power * ([5, 2].find((multiple) => multiple * power <= size * (1 + 1e-9)) ?? 1));
}

/** So many equal steps over an axis, with both ends. */
export function stepsOf({ least, most, step }: Axis): number[] {
  const first = Math.round(least / step);
  const length = Math.round(most / step) - first + 1;
  return Array.from({ length }, (_, index) => tidied((first + index) * step));
}

/** Two deviations to the first expiry, and the strikes that lie within twice that. */
function spotAxis(spot: number, deviation: number, strikes: readonly number[]): Axis {
  const distances = strikes.map((strike) => 1.2 * Math.abs(strike / spot - 1));
  const wanted = distances.reduce(
    (widest, distance) => Math.max(widest, Math.min(distance, 4 * deviation)),
    1.8 * deviation,
  );
  const most = SPOT_REACHES.find((reach) => reach >= wanted) ?? Math.max(...SPOT_REACHES);
  return { name: "spot", least: -most, most, step: tidied(most / SPOT_STEPS) };
}

function volAxis(volatility: number): Axis {
  const most = 2 * roundStep(Math.max(volatility, 0.1));
  const step = roundStep(most / 40);
  const fall = step * Math.max(Math.ceil(volatility / step - 1.5), 0);
  return { name: "vol", least: tidied(-Math.min(fall, most)), most, step };
}

/** Up to the parameter's own size each way, as far as the model's domain goes. */
function parameterAxis({ model, values }: Underlying, index: number): Axis {
  const { name, example } = model.parameters[index];
  const size = Math.max(Math.abs(values[index]), Math.abs(example) / 2) || 0.1;
  const step = roundStep(size / 25);
  const isValid = (shift: number): boolean =>
    !model.violation(values.map((value, at) => (at === index ? value + shift : value)));
  const reach = (direction: number): number => {
    let steps = 0;
    while (steps * step < size && isValid(direction * (steps + 1) * step)) steps++;
    return tidied(direction * steps * step) + 0;
  };
  return { name, least: reach(-1), most: reach(1), step };
}

/** Five round shifts, about 0 where the axis has room below. */
function columnsOf({ name, least, most }: Axis, size: number): Axes["across"] {
  const step = roundStep(Math.min(size, (most - least) / 4));
  const first = Math.max(Math.min(-2, Math.floor(most / step) - 4), Math.ceil(least / step));
  return { name, shifts: [0, 1, 2, 3, 4].map((index) => tidied((first + index) * step) + 0) };
}

export function axesOf(underlying: Underlying, positions: readonly Position[]): Axes {
  const { model, values, spot, spotIsForward } = underlying;
  const options = positions.flatMap(({ instrument }) =>
    instrument.product !== "stock" && instrument.maturity > 0 ? [instrument] : [],
  );
  const first = options.reduce((least, { maturity }) => Math.min(least, maturity), Infinity);
  const firstExpiry = options.length > 0 ? first * DAYS_A_YEAR : undefined;
  const last = options.reduce((most, { maturity }) => Math.max(most, maturity), 0);
  const days = Math.min(last * DAYS_A_YEAR || LEAST_DAYS, Math.max(firstExpiry ?? 0, LEAST_DAYS));
  const variance = options.length > 0 ? model.law(values, first).cumulants(2)[2] : 0.01;
  const strikes = options.flatMap(({ type, strike }) => (type === "touch" ? [] : [strike]));

  const parameters = values.map((_, index) => parameterAxis(underlying, index));
  const level = attempt(() => volatilityOf(underlying));
  const volatility = level instanceof Refusal ? undefined : level;
  const vol = volatility === undefined ? undefined : volAxis(volatility);
  const rates = (spotIsForward ? ["r"] : ["r", "q"]).map((name) => ({ name, ...RATE_AXIS }));
  return {
    spot: spotAxis(spot, Math.sqrt(variance), strikes),
    vol,
    days: { name: "days", least: 0, most: Math.ceil(tidied(days)), step: 1 },
    // A slider for sigma would be the vol's again.
    others: [...parameters.filter(({ name }) => name !== "sigma"), ...rates],
    across: vol
      ? columnsOf(vol, Math.max(volatility ?? 0, 0.025) / 2.5)
      : columnsOf(parameters[values.length - 1], Math.abs(values[values.length - 1]) / 4),
    volatility,
    firstExpiry,
  };
}

/** The shifts that these axes offer, each within its axis and on one of its steps. */
export function withinAxes(
  { spot, vol, days, others }: Axes,
  shifts: Readonly<Record<string, number>>,
): Record<string, number> {
  const fitted = [spot, vol, days, ...others].flatMap((axis) => {
    if (!axis) return [];
    const { name, least, most, step } = axis;
    const stepped = tidied(step * Math.round((shifts[name] ?? 0) / step));
    const shift = Math.min(Math.max(stepped, least), most);
    return shift === 0 ? [] : [[name, shift]];
  });
  return Object.fromEntries(fitted);
}
