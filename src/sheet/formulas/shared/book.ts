import { type Accuracy, blame, type Position } from "../../../core/book/position";
import { AMOUNTS } from "../../../core/book/valuation";
import type { Job } from "../../../core/job";
import type { Underlying } from "../../../core/models/underlying";
import { Refusal } from "../../../core/refusal";
import { type Context, gridOf } from "../../cells/cells";
import { methodOf, type Options, readOptions } from "../../options/options";
import { parameterFates } from "../../params/fates";
import { readOneSet } from "../../params/params";
import { type Entry, readPositions } from "../../positions/positions";
import type { ValuationDate } from "../../text/maturity";
import { readOptionalModel } from "../../text/model";
import { readTolerance } from "../../text/single";

export const BOOK_HEADER = ["name", "quantity", "price", ...AMOUNTS];

/** The arguments that BOOK and SCENARIOS share, as Excel passed them. */
export interface BookArguments {
  readonly model: unknown;
  readonly params: unknown;
  readonly positions: unknown;
  readonly eps?: unknown;
  readonly options?: unknown;
}

export interface BookRequest {
  readonly underlying: Underlying;
  readonly valuationDate: ValuationDate;
  readonly entries: readonly Entry[];
  readonly accuracy: Accuracy;
  readonly options: Options;
}

export function* readBook(context: Context, call: BookArguments): Job<BookRequest> {
  const options = readOptions(call.options);
  const accuracy = { method: methodOf(options, context), tolerance: readTolerance(call.eps) };
  const model = readOptionalModel(call.model);
  const { market: underlying, valuationDate } = yield* readOneSet(model, call.params, options);
  const fates = yield* parameterFates(underlying.model, gridOf(call.params), options);
  const unread = fates.filter(({ readAs, value }) => readAs === "" && value !== "");
  const params = { underlying, valuationDate, unread };
  const entries = yield* readPositions(gridOf(call.positions), params, options);
  return { underlying, valuationDate, entries, accuracy, options };
}

/** The positions of a book that has no bad line. */
export function requireAll(entries: readonly Entry[]): Position[] {
  return entries.map(({ place, position }) => {
    if (position instanceof Refusal) throw blame(place, position);
    return position;
  });
}
