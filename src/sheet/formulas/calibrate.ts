import type { Job } from "../../core/job";
import type { Argument, Context, Result } from "../cells/cells";
import { fitQuotes, fitReport } from "../quotes/fit";
import { answer } from "./shared/request";

function* report(...given: Parameters<typeof fitQuotes>): Job<Result> {
  return fitReport(yield* fitQuotes(...given));
}

export function calibrate(
  context: Context,
  model: Argument,
  quotes: Argument,
  params: Argument,
  options: Argument,
): Job<Result> {
  return answer(report(context, model, quotes, params, options));
}
