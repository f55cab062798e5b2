import { Pricer } from "../../../core/european/pricer";
import type { Job } from "../../../core/job";
import type { Method } from "../../../core/method";
import type { Underlying } from "../../../core/models/underlying";
import type { OptionType } from "../../../core/option";
import type { Context, Result } from "../../cells/cells";
import { isSingle } from "../../cells/operand";
import { Cells } from "../../text/argument";
import { readType } from "../../text/optionType";
import { type Arguments, readRequest } from "./request";
import { type Evaluator, sweep } from "./sweep";

/** The `type` argument. One cell is read at once, so that a bad one refuses the whole call. */
export class Types {
  readonly cells: Cells;
  private readonly only: OptionType | undefined;

  constructor(argument: unknown) {
    this.cells = new Cells(argument, "type");
    this.only = isSingle(this.cells) ? readType(this.cells.at(0, 0)) : undefined;
  }

  at(row: number, column: number): OptionType {
    return this.only ?? readType(this.cells.at(row, column));
  }
}

/** Evaluates a price. A class, since its methods run for every cell of every formula. */
class Pricing implements Evaluator<Underlying, Pricer, number> {
  readonly extras: readonly Cells[] | undefined;
  readonly isSlow: boolean;

  constructor(
    private readonly type: OptionType | Types,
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

  evaluate(pricer: Pricer, strike: number, row: number, column: number): number {
    const type = typeof this.type === "string" ? this.type : this.type.at(row, column);
    return pricer.price(type, strike, this.tolerance);
  }
}

/** The prices of one type, or of the types in a range. */
export function* prices(
  context: Context,
  type: OptionType | { readonly range: unknown },
  given: Arguments,
): Job<Result> {
  const types = typeof type === "string" ? type : new Types(type.range);
  const request = yield* readRequest(context, given);
  return yield* sweep(request, new Pricing(types, request.tolerance, request.method));
}
