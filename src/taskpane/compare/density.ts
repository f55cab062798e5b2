import { densityOf } from "../../core/european/density";
import { Pricer } from "../../core/european/pricer";
import type { Job } from "../../core/job";
import { CHERNOFF } from "../../core/method";
import { centralMoment } from "../../core/models/moments";
import type { Underlying } from "../../core/models/underlying";
import { attempt, Refusal } from "../../core/refusal";

export interface Density {
  /** In order of x. A point that cannot be had, such as a pole, is left out. */
  points: { x: number; value: number }[];
  /** The least density worth drawing: below it a value may be rounding noise. */
  floor: number;
}

const EVEN_POINTS = 140;
const CENTRAL_POINTS = 60;

/**
 * The density of the centred log return, down to where its mass stops mattering: a tail of
 * probability p moves the put by at most K p, so that is a little below `relativeTolerance`, eps / K.
 */
export function* sampleDensity(
  underlying: Underlying,
  maturity: number,
  relativeTolerance: number,
): Job<Density> {
  const deviation = Math.sqrt(centralMoment(underlying, maturity, 2));
  const floor = Math.min(Math.max(relativeTolerance / 10, 1e-10), 1e-6);
  // The centred return does not depend on the market. In this one eps is a probability.
  const unit = { ...underlying, spot: 1, rate: 0, dividendYield: 0 };
  // A strike far above the spot makes Chernoff's range cover both tails.
  const strike = 1e50;
  const { lower, upper } = new Pricer(unit, maturity, CHERNOFF).range(
    strike,
    (floor * strike) / 100,
  );

  // Even steps find a far mode; steps even in asinh(x) resolve a narrow peak.
  const scale = deviation / 4;
  const central = spaced(Math.asinh(lower / scale), Math.asinh(upper / scale), CENTRAL_POINTS);
  const places = [
    ...spaced(lower, upper, EVEN_POINTS),
    ...central.map((t) => scale * Math.sinh(t)),
  ];
  places.sort((a, b) => a - b);

  const points: Density["points"] = [];
  const density = attempt(() => densityOf(unit, maturity, CHERNOFF, floor / 500));
  if (density instanceof Refusal) return { points, floor };
  for (const [index, x] of places.entries()) {
    const value = attempt(() => density(x));
    if (!(value instanceof Refusal)) points.push({ x, value });
    yield index / places.length;
  }
  return { points, floor };
}

function spaced(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => from + ((to - from) * index) / (count - 1));
}
