import { compareRules } from "../../core/audit/compare";
import type { Job } from "../../core/job";
import { type Context, type Result, shown } from "../cells/cells";
import { type Arguments, formulaOf, onlyOption, readRequest } from "./shared/request";

const HEADER = ["rule", "order", "lower", "upper", "terms", "put", "error", "verdict"] as const;

function* comparison(context: Context, inputs: Arguments): Job<Result> {
  const request = yield* readRequest(context, inputs);
  const { set, strike, maturity } = onlyOption(request, "COMPARE");
  const { rows } = yield* compareRules(
    set.market,
    strike,
    maturity,
    request.tolerance,
    request.method,
  );
  const cells = rows.map((row) =>
    HEADER.map((name) => shown(name === "order" ? row.order || undefined : row[name])),
  );
  return [[...HEADER], ...cells];
}

export const compare = formulaOf(comparison);
