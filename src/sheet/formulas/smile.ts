import { Pricer } from "../../core/european/pricer";
import { modelVolatility } from "../../core/european/smile";
import type { Job } from "../../core/job";
import type { Context, Result } from "../cells/cells";
import { evaluateGrid } from "./shared/evaluateGrid";
import { type Arguments, formulaOf, readRequest } from "./shared/request";

function* volatilities(context: Context, inputs: Arguments): Job<Result> {
  const request = yield* readRequest(context, inputs);
  return yield* evaluateGrid(request, {
    isSlow: true,
    prepare: (underlying, maturity) => new Pricer(underlying, maturity, request.method),
    evaluate: (pricer, strike) => modelVolatility(pricer, strike, request.tolerance),
  });
}

export const smile = formulaOf(volatilities);
