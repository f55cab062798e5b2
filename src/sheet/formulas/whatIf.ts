import { greeksOf } from "../../core/european/greeks";
import { Pricer } from "../../core/european/pricer";
import { modelVolatility } from "../../core/european/smile";
import type { Job } from "../../core/job";
import { Refusal } from "../../core/refusal";
import type { Argument, Context, Result } from "../cells/cells";
import { requireSingle } from "../cells/operand";
import { methodOf, readOptions } from "../options/options";
import { readOutput } from "../options/output";
import { onlyEntry, readStatement } from "../params/params";
import { SetRows } from "../params/setRows";
import { openTable } from "../params/table";
import { readVariation, variedSets } from "../params/variation";
import { Cells } from "../text/argument";
import { readOptionalModel } from "../text/model";
import { readTolerance } from "../text/single";
import { answer, type Arguments } from "./shared/request";
import { sweep } from "./shared/sweep";

type NameAndValues = readonly [name: Argument, values: Argument];

function* grid(
  context: Context,
  outputCell: Argument,
  given: Arguments,
  down: NameAndValues,
  across: NameAndValues,
): Job<Result> {
  const named = readOptionalModel(given.model);
  const options = readOptions(given.options);
  const method = methodOf(options, context);
  const tolerance = readTolerance(given.eps);
  const layout = yield* openTable(given.params, "params", { model: named, marketSuffices: false });
  const rows = new SetRows(layout, options.notation === "junike");
  const entry = onlyEntry(layout);
  const model = rows.modelOf(entry, named);
  const output = readOutput(outputCell, model, rows.junike);

  const variations = [down, across].flatMap(
    ([name, values], index) => readVariation(name, values, index + 1, model, rows) ?? [],
  );
  if (variations[0].role === variations[1]?.role) {
    throw new Refusal(`name1 and name2 are both ${variations[0].role}. Vary two different inputs.`);
  }
  const contractTerm = (role: string, fixed: unknown): Cells => {
    const varied = variations.find((variation) => variation.role === role);
    const cells = varied?.cells ?? new Cells(fixed, role, layout.neighbours);
    if (!varied) requireSingle(cells, "WHATIF varies only name1 and name2");
    return cells;
  };
  const axes = {
    sets: variedSets(model, readStatement(rows, entry, model), variations),
    points: contractTerm("K", given.points),
    maturities: contractTerm("T", given.T),
  };
  return yield* sweep(axes, {
    isSlow: true,
    prepare: (underlying, maturity) => new Pricer(underlying, maturity, method),
    evaluate(pricer, strike) {
      if (output === "vol") return modelVolatility(pricer, strike, tolerance);
      const { type, greek } = output;
      if (greek === "price") return pricer.price(type, strike, tolerance);
      return greeksOf(type, pricer.underlying, strike, pricer.maturity, tolerance, method)(greek);
    },
  });
}

export function whatIf(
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
): Job<Result> {
  const given = { model, params, points: K, T, eps, options };
  return answer(grid(context, output, given, [name1, values1], [name2, values2]), options);
}
