import type { Job } from "../../../core/job";
import type { Underlying } from "../../../core/models/underlying";
import type { Context, Result } from "../../cells/cells";
import { evaluateGrid } from "./evaluateGrid";
import { type Arguments, readRequest } from "./request";

/** A moment or cumulant of log S_T for each order, which broadcasts as a strike does. */
export function* statistics(
  context: Context,
  statistic: (underlying: Underlying, maturity: number, order: number) => number,
  inputs: Arguments,
): Job<Result> {
  return yield* evaluateGrid(yield* readRequest(context, inputs, "n"), {
    prepare: (underlying, maturity) => ({ underlying, maturity }),
    evaluate: ({ underlying, maturity }, order) => statistic(underlying, maturity, order),
  });
}
