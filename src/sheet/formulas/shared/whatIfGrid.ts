import { Greeks } from "../../../core/european/greeks";
import { Pricer } from "../../../core/european/pricer";
import { modelVolatility } from "../../../core/european/smile";
import type { Job } from "../../../core/job";
import { Refusal } from "../../../core/refusal";
import type { Argument, Context, Result } from "../../cells/cells";
import { requireSingle } from "../../cells/operand";
import { methodOf, readOptions } from "../../options/options";
import { readOutput } from "../../options/output";
import { onlyEntry } from "../../params/params";
import { SetRows } from "../../params/setRows";
import { readStatement } from "../../params/statement";
import { openTable } from "../../params/table";
import { readVariation, variedSets } from "../../params/variation";
import { Cells } from "../../text/argument";
import { readOptionalModel } from "../../text/model";
import { isAmerican } from "../../text/pathType";
import { readTolerance } from "../../text/single";
import { evaluateGrid } from "./evaluateGrid";
import { americanCell, type PathCell, type PathValues, withPathValues } from "./pathCells";
import { answer, type Arguments } from "./request";

type NameAndValues = readonly [name: Argument, values: Argument];

function* grid(
  context: Context,
  outputCell: Argument,
  inputs: Arguments,
  down: NameAndValues,
  across: NameAndValues,
  pathValues: PathValues,
): Job<Result> {
  const named = readOptionalModel(inputs.model);
  const options = readOptions(inputs.options);
  const method = methodOf(options, context);
  const tolerance = readTolerance(inputs.eps);
  const needs = { model: named, marketSuffices: false };
  const layout = yield* openTable(inputs.params, "params", needs, options.pairs);
  const rows = new SetRows(layout, options.notation === "junike");
  const entry = onlyEntry(layout);
  const model = rows.modelOf(entry, named);
  const output = readOutput(outputCell, model, rows.junike);

  const letters = rows.junike ? options : { ...options, notation: undefined };
  const variations = [down, across].flatMap(
    (axis, index) => readVariation(axis, index + 1, model, letters, layout.neighbours) ?? [],
  );
  const supplied = variations.map(({ quantity }) => quantity);
  if (supplied[0] === supplied[1]) {
    throw new Refusal(`name1 and name2 are both ${supplied[0]}. Vary two different inputs.`);
  }
  const contractTerm = (name: string, fixed: unknown): Cells => {
    const varied = variations.find(({ quantity }) => quantity === name);
    const cells = varied?.cells ?? new Cells(fixed, name, layout.neighbours);
    if (!varied) requireSingle(cells, "WHATIF varies only name1 and name2");
    return cells;
  };
  const axes = {
    sets: variedSets(model, readStatement(rows, entry, { model, supplied }), variations),
    points: contractTerm("K", inputs.points),
    maturities: contractTerm("T", inputs.T),
  };
  const evaluated = yield* evaluateGrid(axes, {
    isSlow: true,
    prepare(underlying, maturity) {
      const pricer = new Pricer(underlying, maturity, method);
      return { pricer, greeks: new Greeks(pricer) };
    },
    evaluate({ pricer, greeks }, strike): number | PathCell {
      if (output === "vol") return modelVolatility(pricer, strike, tolerance);
      const { type, greek } = output;
      if (isAmerican(type)) return americanCell(pricer.underlying, type, strike, pricer.maturity);
      if (greek === "price") return pricer.price(type, strike, tolerance);
      return greeks.of(type, strike, tolerance)(greek);
    },
  });
  if (output === "vol" || !isAmerican(output.type)) return evaluated as Result;
  return yield* withPathValues(evaluated, output.greek, tolerance, pathValues);
}

type WhatIf = (
  context: Context,
  output: Argument,
  model: Argument,
  params: Argument,
  K: Argument,
  T: Argument,
  name1: Argument,
  values1: Argument,
  name2: Argument,
  values2: Argument,
  eps: Argument,
  options: Argument,
) => Job<Result>;

export function whatIfWith(pathValues: PathValues): WhatIf {
  return (context, output, model, params, K, T, name1, values1, name2, values2, eps, options) => {
    const inputs = { model, params, points: K, T, eps, options };
    const work = grid(context, output, inputs, [name1, values1], [name2, values2], pathValues);
    return answer(work, options);
  };
}
