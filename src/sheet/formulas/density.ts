import { checkPositive } from "../../core/checks";
import { densityOf } from "../../core/european/density";
import { Pricer } from "../../core/european/pricer";
import type { Job } from "../../core/job";
import type { Underlying } from "../../core/models/underlying";
import type { Context, Result } from "../cells/cells";
import { evaluateGrid } from "./shared/evaluateGrid";
import { type Arguments, formulaOf, readRequest, type Request } from "./shared/request";

function densityIn(
  { method, tolerance, options }: Request,
  underlying: Underlying,
  maturity: number,
): (x: number) => number {
  const ofLogReturn = densityOf(underlying, maturity, method, tolerance);
  if (options.units !== "spot") return ofLogReturn;
  const mean = new Pricer(underlying, maturity, method).meanLogPrice();
  return (price) => {
    checkPositive("With units=spot, x", price);
    return ofLogReturn(Math.log(price) - mean) / price;
  };
}

function* densities(context: Context, inputs: Arguments): Job<Result> {
  const request = yield* readRequest(context, inputs, "x");
  return yield* evaluateGrid(request, {
    isSlow: true,
    keepsZero: request.options.units !== "spot",
    prepare: (underlying, maturity) => densityIn(request, underlying, maturity),
    evaluate: (densityAt, x) => densityAt(x),
  });
}

export const density = formulaOf(densities);
