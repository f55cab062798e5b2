import type { Job } from "../../core/job";
import type { Argument, Context, Result } from "../cells/cells";
import { auditTable } from "./shared/audit";
import { auditReport } from "./shared/auditReport";
import { answer } from "./shared/request";

function* report(...inputs: Parameters<typeof auditTable>): Job<Result> {
  return auditReport(yield* auditTable(...inputs));
}

export function check(
  context: Context,
  model: Argument,
  table: Argument,
  K: Argument,
  T: Argument,
  eps: Argument,
  options: Argument,
): Job<Result> {
  return answer(report(context, model, table, K, T, eps, options), options);
}
