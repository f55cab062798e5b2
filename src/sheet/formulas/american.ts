import { readExerciseType } from "../text/productType";
import { pathFormula } from "./shared/pathFormula";
import { Types } from "./shared/prices";
import { readRequest, typedFormulaOf } from "./shared/request";

export const american = typedFormulaOf(function* (context, type, inputs) {
  const types = new Types(type, (cell) => readExerciseType(cell, "american"));
  const request = yield* readRequest(context, inputs);
  return yield* pathFormula(request, [types.cells], ({ strike, maturity, row, column }) => ({
    product: "american",
    type: types.at(row, column),
    strike,
    maturity,
  }));
});
