import type { Job } from "../../core/job";
import type { Argument, Context, Result } from "../cells/cells";
import { readOptions } from "../options/options";
import { fitQuotes, fitReport } from "../quotes/fit";
import { Source } from "../quotes/source";
import { readModel } from "../text/model";
import { answer } from "./shared/request";

export function calibrate(
  context: Context,
  model: Argument,
  quotes: Argument,
  params: Argument,
  options: Argument,
): Job<Result> {
  function* report(): Job<Result> {
    const named = readModel(model);
    const source = yield* Source.of(quotes, "quotes", readOptions(options));
    return fitReport(yield* fitQuotes(context, named, source, params));
  }
  return answer(report(), options);
}
