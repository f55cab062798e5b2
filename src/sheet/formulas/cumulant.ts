import type { Job } from "../../core/job";
import { cumulant as cumulantOf } from "../../core/models/moments";
import type { Argument, Context, Result } from "../cells/cells";
import { answer } from "./shared/request";
import { statistics } from "./shared/statistics";

export function cumulant(
  context: Context,
  model: Argument,
  params: Argument,
  T: Argument,
  n: Argument,
  options?: Argument,
): Job<Result> {
  return answer(statistics(context, cumulantOf, { model, params, points: n, T, options }), options);
}
