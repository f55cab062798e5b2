import { greekNames, greeksOf } from "../../core/european/greeks";
import { type Job, within } from "../../core/job";
import type { Model } from "../../core/models/model";
import { MODELS } from "../../core/models/registry";
import type { Underlying } from "../../core/models/underlying";
import type { OptionType } from "../../core/option";
import {
  type Argument,
  type Context,
  errorCell,
  type Result,
  type ResultCell,
} from "../cells/cells";
import { Pace } from "../cells/pace";
import { Types } from "./shared/prices";
import { type Arguments, readRequest, type Request, typedFormulaOf } from "./shared/request";
import { sweep } from "./shared/sweep";

interface Contract {
  readonly type: OptionType;
  readonly underlying: Underlying;
  readonly strike: number;
  readonly maturity: number;
}

/** The Greeks of every model in `params`, each once. */
function headerOf({ sets }: Request): string[] {
  const models = new Set<Model>();
  for (let row = 0; row < sets.rows; row++) {
    for (let column = 0; column < sets.columns; column++) {
      const set = sets.at(row, column);
      if (set !== undefined && "market" in set) models.add(set.market.model);
    }
  }
  const common = greekNames(MODELS[0]).filter((name) => !name.startsWith("d/"));
  return [...new Set([...common, ...[...models].flatMap(greekNames)])];
}

function* rowOf(
  { type, underlying, strike, maturity }: Contract,
  header: readonly string[],
  { tolerance, method }: Request,
  pace: Pace,
): Job<ResultCell[]> {
  const greek = greeksOf(type, underlying, strike, maturity, tolerance, method);
  const names = greekNames(underlying.model);
  const row: ResultCell[] = [];
  for (const name of header) {
    try {
      row.push(names.includes(name) ? greek(name) : "");
    } catch (error) {
      row.push(errorCell(error));
    }
    if (pace.isDue()) yield row.length / header.length;
  }
  return row;
}

function* table(context: Context, type: Argument, given: Arguments): Job<Result> {
  const types = new Types(type);
  const request = yield* readRequest(context, given);
  const header = headerOf(request);
  const listing = sweep(request, {
    extras: [types.cells],
    width: header.length,
    prepare: (underlying, maturity) => ({ underlying, maturity }),
    evaluate: (state, strike, row, column): Contract => ({
      ...state,
      strike,
      type: types.at(row, column),
    }),
  });
  const contracts = (yield* within(listing, 0, 0)).flat();
  const pace = new Pace();
  const result: Result = [header];
  for (const [index, contract] of contracts.entries()) {
    let row: ResultCell[] | ResultCell;
    try {
      const [from, to] = [index / contracts.length, (index + 1) / contracts.length];
      const isValid = contract !== "" && "type" in contract;
      row = isValid ? yield* within(rowOf(contract, header, request, pace), from, to) : contract;
    } catch (error) {
      row = errorCell(error);
    }
    if (!Array.isArray(row) && contracts.length === 1) return [[row]];
    result.push(Array.isArray(row) ? row : Array<ResultCell>(header.length).fill(row));
    if (pace.isDue()) yield (index + 1) / contracts.length;
  }
  return result;
}

export const greeks = typedFormulaOf(table);
