import { invertBlack } from "../black/black";
import { checkFinite } from "../checks";
import type { Job } from "../job";
import { isUnchecked, type Method } from "../method";
import type { Model } from "../models/model";
import type { Ending } from "../numerics/leastSquares";
import { Refusal } from "../refusal";
import type { Objective } from "./quote";
import type { Screening } from "./screen";
import { Coordinates } from "./search/coordinates";
import { type Found, Search } from "./search/search";
import { startsFor } from "./search/starts";
import { targetsOf } from "./search/target";
import { undetermined } from "./search/undetermined";
import { Work } from "./search/work";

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

const ENDINGS: Record<Ending, string[]> = {
  minimum: [],
  stopped: ["The fit stopped at its limit of work. Fewer quotes, or fixed parameters, need less"],
  "no derivative": ["A derivative could not be computed, so this may be no minimum"],
  "no step": ["The fit stopped short of a minimum, where the model's domain or precision ends"],
};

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

function* report(
  found: Found,
  coordinates: Coordinates,
  objective: Objective,
): Job<Omit<Calibration, "leftOut">> {
  const { fit, surface, isFromUser } = found;
  const open = yield* undetermined(found, coordinates);
  const points = fit.state.fitted.flat();
  const atBound = coordinates.atBound(fit.point);
  const fitted = surface.targets.flatMap(({ index, logStrike, market, maturity }, at) => {
    const { error, logValue } = points[at];
    const root = Math.sqrt(maturity);
    const marketVolatility = market.deviation / root;
    const modelVolatility =
      objective === "vol"
        ? marketVolatility + error
        : (invertBlack(logStrike, logValue, market.deviation)?.deviation ?? NaN) / root;
    return modelVolatility >= 0 ? { index, marketVolatility, modelVolatility } : [];
  });
  return {
    values: coordinates.valuesAt(fit.point),
    rmse: Math.sqrt(fit.sumOfSquares),
    maxError: points.reduce((most, { error }) => Math.max(most, Math.abs(error)), 0),
    used: points.length,
    iterations: fit.iterations,
    status: !fit.converged ? "not converged" : atBound.length > 0 ? "on a bound" : "converged",
    atBound,
    notes: [
      ...ENDINGS[fit.ending],
      ...(open.length > 0 ? [`The quotes do not determine ${open.join(", ")}`] : []),
      ...(isFromUser
        ? ["The fit began at the values in params, and no other start was tried"]
        : []),
    ],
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
  const targets = targetsOf(quotes);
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
  const { objective, method } = options;
  const search = new Search(model, coordinates, targets, { objective, method, work: new Work() });
  const starts = startsFor(model, targets, options.start, held);
  const isFullStart =
    required.length > 0 && required.every((index) => options.start[index] !== undefined);
  const found = yield* search.run(starts, isFullStart);
  if (found) return { ...(yield* report(found, coordinates, objective)), leftOut };
  throw new Refusal(
    `quotes cannot all be priced precisely enough from any start of ${model.name}. Leave out the farthest strikes, give a start in params, or use objective=price.`,
  );
}
