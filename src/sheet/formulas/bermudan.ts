import type { Job } from "../../core/job";
import type { Argument, Context, Result } from "../cells/cells";
import { readExerciseType } from "../text/productType";
import { datesOf, pathFormula } from "./shared/pathFormula";
import { Types } from "./shared/prices";
import { answer, type Arguments, readRequest } from "./shared/request";

function* prices(
  context: Context,
  type: Argument,
  dates: Argument,
  inputs: Arguments,
): Job<Result> {
  const types = new Types(type, (cell) => readExerciseType(cell, "bermudan"));
  const request = yield* readRequest(context, inputs);
  const datesAt = datesOf(dates, request);
  return yield* pathFormula(request, [types.cells], (terms) => ({
    product: "bermudan",
    type: types.at(terms.row, terms.column),
    strike: terms.strike,
    maturity: terms.maturity,
    dates: datesAt(terms),
  }));
}

export function bermudan(
  context: Context,
  type: Argument,
  model: Argument,
  params: Argument,
  K: Argument,
  T: Argument,
  dates: Argument,
  eps: Argument,
  options: Argument,
): Job<Result> {
  const inputs = { model, params, points: K, T, eps, options };
  return answer(prices(context, type, dates, inputs), options);
}
