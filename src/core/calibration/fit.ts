import { invertBlack } from "../black/black";
import { checkFinite, refuseIf } from "../checks";
import { type Job, within } from "../job";
import { isUnchecked, type Method } from "../method";
import type { Model } from "../models/model";
import { leastSquares, type LeastSquaresFit } from "../numerics/leastSquares";
import { Refusal } from "../refusal";
import { Coordinates } from "./coordinates";
import type { Objective } from "./quote";
import type { Screening } from "./screen";
import { Surface, type SurfaceState } from "./surface";
import { type Target, targetsOf } from "./target";

export interface CalibrationOptions {
  readonly objective: Objective;
  /** In the model's order. Whatever is undefined is taken from the quotes' level. */
  readonly start: readonly (number | undefined)[];
  /** Which parameters are held at their start. */
  readonly fixed: readonly boolean[];
  readonly method: Method;
}

export interface Calibration {
  readonly values: number[];
  /** The weighted root mean square error, in the objective's units. */
  readonly rmse: number;
  readonly maxError: number;
  readonly used: number;
  readonly leftOut: { index: number; reason: string }[];
  /** Those of the start that won. */
  readonly iterations: number;
  readonly status: "converged" | "on a bound" | "not converged";
  readonly atBound: string[];
  readonly notes: string[];
  readonly fitted: { index: number; marketVolatility: number; modelVolatility: number }[];
}

type Fit = LeastSquaresFit<SurfaceState>;

function heldValues(model: Model, { start, fixed }: CalibrationOptions): (number | undefined)[] {
  return model.parameters.map(({ name, omitted }, index) => {
    const given = start[index];
    if (given !== undefined) checkFinite(name, given);
    if (!fixed[index]) return undefined;
    const value = given ?? omitted;
    if (value !== undefined) return value;
    throw new Refusal(`fix names ${name}, but params gives it no value. Add ${name} to params.`);
  });
}

/** The mean implied variance of the quarter of the quotes nearest the money. */
function atTheMoneyVariance(targets: readonly Target[]): number {
  const distance = ({ logStrike, market }: Target): number =>
    Math.abs(logStrike) / market.deviation;
  const nearest = [...targets]
    .sort((first, second) => distance(first) - distance(second))
    .slice(0, Math.ceil(targets.length / 4));
  const total = nearest.reduce(
    (sum, { market, maturity }) => sum + market.deviation ** 2 / maturity,
    0,
  );
  return total / nearest.length;
}

/** The user's start, completed where need be, and then the model's own. All are in the domain. */
function startsFor(
  model: Model,
  targets: readonly Target[],
  given: readonly (number | undefined)[],
  held: readonly (number | undefined)[],
): number[][] {
  const longest = targets.reduce((most, { maturity }) => Math.max(most, maturity), 0);
  const own = model.starts(atTheMoneyVariance(targets));
  const overlaid = (top: readonly (number | undefined)[]): number[][] => {
    const bases = own.map((base) => base.map((value, index) => top[index] ?? value));
    const valid = bases.filter((values) => !model.violation(values, longest));
    if (valid.length > 0) return valid;
    // A given value can rule out every start's skew, as a small alpha does in NIG.
    const level = model.parameters.map(({ search, example }, index) => {
      const unskewed = search.lower < 0 ? -0.5 : example;
      return top[index] ?? unskewed;
    });
    refuseIf(model.violation(level, longest));
    return [level];
  };
  const hasStart = given.some((value, index) => value !== undefined && held[index] === undefined);
  const preferred = held.map((value, index) => value ?? given[index]);
  return [...(hasStart ? overlaid(preferred).slice(0, 1) : []), ...overlaid(held)];
}

function report(
  fit: Fit,
  surface: Surface,
  coordinates: Coordinates,
): Omit<Calibration, "leftOut"> {
  const points = fit.state.fitted.flat();
  const atBound = coordinates.atBound(fit.point);
  const fitted = surface.targets.flatMap(({ index, logStrike, market, maturity }, at) => {
    const model = invertBlack(logStrike, points[at].logValue, market.deviation);
    const root = Math.sqrt(maturity);
    const marketVolatility = market.deviation / root;
    return model ? [{ index, marketVolatility, modelVolatility: model.deviation / root }] : [];
  });
  return {
    values: coordinates.valuesAt(fit.point),
    rmse: Math.sqrt(fit.sumOfSquares),
    maxError: points.reduce((most, { error }) => Math.max(most, Math.abs(error)), 0),
    used: points.length,
    iterations: fit.iterations,
    status: !fit.converged ? "not converged" : atBound.length > 0 ? "on a bound" : "converged",
    atBound,
    notes: [],
    fitted: fitted.sort((first, second) => first.index - second.index),
  };
}

/**
 * A bounded least-squares fit. A full start of the user's is kept if it converges inside the
 * bounds; otherwise the model's own starts are tried as well, and the best fit wins.
 */
export function* fitModel(
  model: Model,
  { quotes }: Screening,
  options: CalibrationOptions,
): Job<Calibration> {
  if (isUnchecked(options.method)) {
    throw new Refusal(
      "options ask for rule=cumulant or terms, but a fit keeps every price under the guarantee. Use markov or chernoff.",
    );
  }
  const targets = targetsOf(quotes).filter(({ index }) => quotes[index].reason === undefined);
  const leftOut = quotes.flatMap(({ reason }, index) => (reason ? { index, reason } : []));
  const held = heldValues(model, options);
  const required = model.parameters.flatMap(({ omitted }, index) =>
    omitted === undefined && held[index] === undefined ? [index] : [],
  );
  if (targets.length < Math.max(required.length, 1)) {
    const reasons = [...new Set(leftOut.map(({ reason }) => reason))].join(", ");
    throw new Refusal(
      `quotes has ${targets.length} usable of ${quotes.length}${reasons && ` (${reasons})`}, but fitting ${model.name} needs ${Math.max(required.length, 1)} or more. Add quotes, or fix parameters.`,
    );
  }

  const coordinates = new Coordinates(model, held);
  const surface = new Surface(model, coordinates, targets, options.objective, options.method);
  const starts = startsFor(model, targets, options.start, held);
  const fullStart = required.every((index) => options.start[index] !== undefined);
  let best: Fit | undefined;
  for (const [index, start] of starts.entries()) {
    const search = leastSquares(surface, coordinates.pointOf(start));
    const fit = yield* within(search, index / starts.length, (index + 1) / starts.length);
    if (!fit) continue;
    if (!best || isBetter(fit, best)) best = fit;
    const settled = fit.converged && coordinates.atBound(fit.point).length === 0;
    if (fit.sumOfSquares <= surface.perfect || (index === 0 && fullStart && settled)) break;
  }
  if (best) return { ...report(best, surface, coordinates), leftOut };
  throw new Refusal(
    `quotes cannot all be priced precisely enough from any start of ${model.name}. Leave out the farthest strikes, give a start in params, or use objective=price.`,
  );
}

/** Fits that differ only by noise are the same one, and then the one that converged is kept. */
function isBetter(fit: Fit, best: Fit): boolean {
  const margin = fit.converged === best.converged ? 0 : fit.converged ? 1e-6 : -1e-6;
  return fit.sumOfSquares < best.sumOfSquares * (1 + margin);
}
