import { modelQuotes } from "../../core/calibration/modelQuotes";
import type { ScreenedQuote } from "../../core/calibration/quote";
import { type Job, within } from "../../core/job";
import type { Model } from "../../core/models/model";
import { checkUnderlying } from "../../core/models/underlying";
import { type Argument, type Context, type Result, shown } from "../cells/cells";
import { readOptions } from "../options/options";
import { valuesOf } from "../params/set";
import { readScreened } from "../quotes/request";
import { Source } from "../quotes/source";
import { readOptionalModel } from "../text/model";
import { answer } from "./shared/request";

const QUOTES_HEADER = ["K", "T", "type", "price", "vol", "F", "r", "used", "reason"];
const MODEL_HEADER = ["modelPrice", "modelVol", "error"];

function rowOf({
  strike,
  maturity,
  type,
  price,
  volatility,
  forward,
  rate,
  reason,
}: ScreenedQuote): Result[0] {
  const used = reason === undefined ? 1 : 0;
  return [strike, maturity, type, price, volatility, forward, rate, used, reason].map(shown);
}

/** The model's parameters, if `params` has all of them. */
function completeValues(model: Model, stated: Map<string, number>): number[] | undefined {
  const values = valuesOf(model, stated).map(
    (value, index) => value ?? model.parameters[index].omitted,
  );
  return values.every((value): value is number => value !== undefined) ? values : undefined;
}

function* report(
  modelCell: Argument,
  quoteCells: Argument,
  paramCells: Argument,
  optionCells: Argument,
): Job<Result> {
  const model = readOptionalModel(modelCell);
  const options = readOptions(optionCells);
  const source = yield* Source.of(quoteCells, "quotes", options);
  const { screening, params } = yield* within(readScreened(model, source, paramCells), 0, 0.5);
  const rows = screening.quotes.map(rowOf);
  const values = model && completeValues(model, params.values);
  if (!model || !values) return [QUOTES_HEADER, ...rows];
  checkUnderlying({ ...screening.market, model, values });
  const priced = yield* within(
    modelQuotes(model, values, screening, options.objective ?? "vol"),
    0.5,
    1,
  );
  return [
    [...QUOTES_HEADER, ...MODEL_HEADER],
    ...rows.map((row, index) => {
      const { price, volatility, error } = priced[index] ?? {};
      return [...row, ...[price, volatility, error].map(shown)];
    }),
  ];
}

export function quotes(
  _: Context,
  model: Argument,
  quotes: Argument,
  params: Argument,
  options: Argument,
): Job<Result> {
  return answer(report(model, quotes, params, options), options);
}
