import type { Job } from "../../core/job";
import { MODELS } from "../../core/models/registry";
import type { Argument, Context, Result } from "../cells/cells";
import { exampleUnderlying, parameterBlock } from "../params/block";
import { readOptionalModel } from "../text/model";
import { answer } from "./shared/request";

function* block(argument: Argument): Job<Result> {
  const model = readOptionalModel(argument);
  yield 0;
  if (model !== undefined) return parameterBlock(exampleUnderlying(model));
  return MODELS.map(({ name, parameters, description }) => [
    name,
    parameters.map((parameter) => parameter.name).join(", "),
    description,
  ]);
}

export function params(_context: Context, model: Argument): Job<Result> {
  return answer(block(model));
}
