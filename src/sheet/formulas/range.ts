import { Pricer } from "../../core/european/pricer";
import type { Job } from "../../core/job";
import { Refusal, show } from "../../core/refusal";
import type { Context, Result } from "../cells/cells";
import { evaluateGrid } from "./shared/evaluateGrid";
import { type Arguments, formulaOf, readRequest } from "./shared/request";

/** The ends as prices of the underlying: exp(E[log S_T] + x). */
function inSpotUnits(pricer: Pricer, ends: number[]): number[] {
  const prices = ends.map((end) => Math.exp(pricer.meanLogPrice() + end));
  if (prices.every(Number.isFinite)) return prices;
  throw new Refusal(
    `The range reaches ${show(ends[1])} in log units, too far for units=spot. Use units=log.`,
  );
}

function* ranges(context: Context, inputs: Arguments): Job<Result> {
  const request = yield* readRequest(context, inputs);
  const evaluated = yield* evaluateGrid(request, {
    width: 2,
    prepare: (underlying, maturity) => new Pricer(underlying, maturity, request.method),
    evaluate(pricer, strike) {
      const { lower, upper } = pricer.range(strike, request.tolerance);
      return request.options.units === "spot"
        ? inSpotUnits(pricer, [lower, upper])
        : [lower, upper];
    },
  });
  const options = evaluated.flat();
  if (options.length === 1 && !Array.isArray(options[0])) return [[options[0]]];
  return options.map((ends) => (Array.isArray(ends) ? ends : [ends, ends]));
}

export const range = formulaOf(ranges);
