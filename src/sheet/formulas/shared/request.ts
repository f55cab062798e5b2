import { attemptJob } from "../../../core/attemptJob";
import type { Job } from "../../../core/job";
import type { Method } from "../../../core/method";
import type { Underlying } from "../../../core/models/underlying";
import { Refusal } from "../../../core/refusal";
import {
  type Argument,
  type Context,
  errorCell,
  isCellError,
  type Result,
} from "../../cells/cells";
import { requireSingle } from "../../cells/operand";
import { checkPayload } from "../../cells/payload";
import { methodOf, type Options, readOptions, wantsErrorsAsText } from "../../options/options";
import { readPlainSet, readSets } from "../../params/params";
import type { ParameterSet } from "../../params/set";
import { maturityOf, strikeOf } from "../../params/set";
import { Cells } from "../../text/argument";
import { readOptionalModel } from "../../text/model";
import { readTolerance } from "../../text/single";
import { type Axes, requirePoint } from "./evaluateGrid";

/** The arguments that most formulas share, as Excel passed them. */
export interface Arguments {
  readonly model: unknown;
  readonly params: unknown;
  /** K, or what stands in its place. */
  readonly points: unknown;
  readonly T: unknown;
  readonly eps?: unknown;
  readonly options?: unknown;
}

export interface Request extends Axes<Underlying> {
  /** eps; undefined for the default. */
  readonly tolerance: number | undefined;
  readonly options: Options;
  readonly method: Method;
}

/**
 * Runs a formula's work, and turns a refusal of the whole call into its one error cell. `options`
 * is the argument as Excel passed it: with `errors=text`, every error cell becomes its message.
 */
export function* answer(work: Job<Result>, options?: unknown): Job<Result> {
  let result: Result;
  try {
    result = yield* work;
  } catch (error) {
    result = [[errorCell(error)]];
  }
  const isOneNumber =
    result.length === 1 && result[0].length === 1 && Number.isFinite(result[0][0]);
  if (isOneNumber || options === null || options === undefined) return result;
  if (!wantsErrorsAsText(options)) return result;
  const texts = result.map((row) => row.map((cell) => (isCellError(cell) ? cell.message : cell)));
  const size = yield* attemptJob(checkPayload(texts));
  return size instanceof Refusal ? [[errorCell(size).message]] : texts;
}

/** A formula with the usual arguments: model, params, K (or x), T, eps and options. */
export type Formula<Leading extends Argument[] = []> = (
  context: Context,
  ...inputs: [
    ...Leading,
    model: Argument,
    params: Argument,
    K: Argument,
    T: Argument,
    eps: Argument,
    options: Argument,
  ]
) => Job<Result>;

export function formulaOf(work: (context: Context, inputs: Arguments) => Job<Result>): Formula {
  return (context, model, params, points, T, eps, options) =>
    answer(work(context, { model, params, points, T, eps, options }), options);
}

/** The same, with the option's type first. */
export function typedFormulaOf(
  work: (context: Context, type: Argument, inputs: Arguments) => Job<Result>,
): Formula<[type: Argument]> {
  return (context, type, model, params, points, T, eps, options) =>
    answer(work(context, type, { model, params, points, T, eps, options }), options);
}

export function* readRequest(context: Context, inputs: Arguments, pointName = "K"): Job<Request> {
  const model = readOptionalModel(inputs.model);
  const options = readOptions(inputs.options);
  const method = methodOf(options, context);
  const tolerance = readTolerance(inputs.eps);
  const sets =
    readPlainSet(model, inputs.params, options) ?? (yield* readSets(model, inputs.params, options));
  const points = new Cells(inputs.points, pointName, sets.neighbours);
  const maturities = new Cells(inputs.T, "T", sets.neighbours);
  return { sets, points, maturities, tolerance, options, method };
}

export interface OneOption {
  readonly set: ParameterSet;
  readonly strike: number;
  readonly maturity: number;
}

/** The only option of a request, for a function that describes just one. */
export function onlyOption({ sets, points, maturities }: Request, name: string): OneOption {
  for (const operand of [sets, points, maturities]) {
    requireSingle(operand, `${name} describes one option`);
  }
  const set = sets.at(0, 0);
  if (set === undefined || "error" in set) throw new Refusal(set?.message ?? "params is empty.");
  requirePoint(points);
  const strike = strikeOf(set, points.at(0, 0), points);
  return { set, strike, maturity: maturityOf(set, maturities.at(0, 0), maturities) };
}
