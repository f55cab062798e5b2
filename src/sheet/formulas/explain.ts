import { explain as explainPrice } from "../../core/european/explanation";
import { Pricer } from "../../core/european/pricer";
import type { Job } from "../../core/job";
import { type Context, errorCell, type Result, sentences, shown } from "../cells/cells";
import { parameterPairs } from "../params/block";
import { type Arguments, formulaOf, onlyOption, readRequest, type Request } from "./shared/request";

function orderSource({ options, method }: Request, context: Context): string {
  if (method.rule === "chernoff") return "";
  if (options.order !== undefined) return "formula";
  return method.rule === "markov" && context.defaultOrder !== undefined ? "workbook" : "default";
}

function* explanation(context: Context, inputs: Arguments): Job<Result> {
  const request = yield* readRequest(context, inputs);
  const { set, strike, maturity } = onlyOption(request, "EXPLAIN");
  const { market: underlying } = set;
  const found = explainPrice(
    new Pricer(underlying, maturity, request.method),
    strike,
    request.tolerance,
  );
  const rows: [string, string | number | undefined][] = [
    ["put", found.put],
    ["call", found.call],
    ["status", found.status],
    ["errorBound", found.errorBound],
    ["method", found.method],
    ["rule", found.rule],
    ["order", found.order || undefined],
    ["lower", found.lower],
    ["upper", found.upper],
    ["terms", found.terms],
    ["truncationBound", found.truncationBound],
    ["seriesBound", found.seriesBound],
    ["roundingAllowance", found.roundingAllowance],
    ["model", underlying.model.name],
    ...parameterPairs(underlying),
    ["K", strike],
    ["T", maturity],
    ["eps", found.tolerance],
    ["orderSource", orderSource(request, context)],
    ["notes", sentences([...found.notes, context.settingNotice])],
  ];
  return rows.map(([label, value]) => [label, shown(value)]);
}

/** Bad input spills its reason as text, because Excel often hides an error's message. */
function* explanationOrReason(context: Context, inputs: Arguments): Job<Result> {
  try {
    return yield* explanation(context, inputs);
  } catch (error) {
    return [[errorCell(error).message]];
  }
}

export const explain = formulaOf(explanationOrReason);
