import { Pricer } from "../../../core/european/pricer";
import type { Job } from "../../../core/job";
import type { Method } from "../../../core/method";
import type { Underlying } from "../../../core/models/underlying";
import type { OptionType } from "../../../core/option";
import type { Argument, Context, Result } from "../../cells/cells";
import { isSingle } from "../../cells/operand";
import { Cells } from "../../text/argument";
import { isAmerican, type PricedType, readPricedType } from "../../text/pathType";
import { evaluateGrid, type Evaluator } from "./evaluateGrid";
import { americanCell, type PathCell, type PathValues, withPathValues } from "./pathCells";
import { type Arguments, type Formula, readRequest, typedFormulaOf } from "./request";

/** The `type` argument. One cell is read at once, so that a bad one refuses the whole call. */
export class Types<Type> {
  readonly cells: Cells;
  private readonly only: Type | undefined;

  constructor(
    argument: unknown,
    private readonly read: (cell: unknown) => Type,
  ) {
    this.cells = new Cells(argument, "type");
    this.only = isSingle(this.cells) ? read(this.cells.at(0, 0)) : undefined;
  }

  at(row: number, column: number): Type {
    return this.only ?? this.read(this.cells.at(row, column));
  }
}

/** Evaluates a price. A class, since its methods run for every cell of every formula. */
class Pricing implements Evaluator<Underlying, Pricer, number | PathCell> {
  readonly extras: readonly Cells[] | undefined;
  readonly isSlow: boolean;
  hasAmericans = false;

  constructor(
    private readonly type: OptionType | Types<PricedType>,
    private readonly tolerance: number | undefined,
    private readonly method: Method,
  ) {
    this.extras = typeof type === "string" ? undefined : [type.cells];
    // With `terms`, or types that alternate, each cell may sum a series of its own.
    this.isSlow = method.terms !== undefined || (typeof type !== "string" && !isSingle(type.cells));
  }

  prepare(underlying: Underlying, maturity: number): Pricer {
    return new Pricer(underlying, maturity, this.method);
  }

  evaluate(pricer: Pricer, strike: number, row: number, column: number): number | PathCell {
    const type = typeof this.type === "string" ? this.type : this.type.at(row, column);
    if (!isAmerican(type)) return pricer.price(type, strike, this.tolerance);
    this.hasAmericans = true;
    return americanCell(pricer.underlying, type, strike, pricer.maturity);
  }
}

/** The prices of one European type. */
export function* prices(context: Context, type: OptionType, inputs: Arguments): Job<Result> {
  const request = yield* readRequest(context, inputs);
  return (yield* evaluateGrid(
    request,
    new Pricing(type, request.tolerance, request.method),
  )) as Result;
}

/** PRICE: the prices of the types in a range. */
export function priceWith(pathValues: PathValues): Formula<[type: Argument]> {
  return typedFormulaOf(function* (context, range, inputs) {
    const types = new Types(range, readPricedType);
    const request = yield* readRequest(context, inputs);
    const pricing = new Pricing(types, request.tolerance, request.method);
    const evaluated = yield* evaluateGrid(request, pricing);
    if (!pricing.hasAmericans) return evaluated as Result;
    return yield* withPathValues(evaluated, "price", request.tolerance, pathValues);
  });
}
