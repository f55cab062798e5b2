import type { Job } from "../../core/job";
import { Refusal } from "../../core/refusal";
import { type Argument, type Context, isEmptyOrZero, type Result } from "../cells/cells";
import { checkResultSize } from "../cells/limits";
import { broadcast } from "../cells/operand";
import { Cells } from "../text/argument";
import { describe, isVacant } from "../text/cell";
import { memoize } from "../text/memo";
import { hasOwnScale } from "../text/number";
import { contractTypeNamed } from "../text/pathType";
import { checkDirection, readBarrierType } from "../text/productType";
import { datesOf, pathFormula } from "./shared/pathFormula";
import { Types } from "./shared/prices";
import { answer, type Arguments, readRequest } from "./shared/request";

type BarrierArguments = Readonly<Record<"type" | "lower" | "upper" | "dates" | "rebate", Argument>>;

/** A level or a rebate, if there is one. An empty cell may arrive as 0. */
function amountAt(cells: Cells, row: number, column: number): number | undefined {
  const cell = cells.at(row, column);
  if (isEmptyOrZero(cell) || isVacant(cell) || /^\s*none\s*$/i.test(String(cell))) return undefined;
  if (!hasOwnScale(cell)) return cells.number(cell) || undefined;
  throw new Refusal(
    `${cells.name} is ${describe(cell)}, but must be an amount in the spot's currency, not a percentage.`,
  );
}

const namedType = memoize((text) => ({ ...contractTypeNamed(text) }));

/** K, with 1 wherever the type is a touch, which ignores it even if it is empty. */
function strikesOf(strikes: Cells, types: Cells): Cells {
  const { rows, columns } = broadcast([strikes, types]);
  checkResultSize(rows, columns);
  let hasTouch = false;
  const grid = Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => {
      if (namedType(String(types.at(row, column))).type !== "touch") return strikes.at(row, column);
      hasTouch = true;
      return 1;
    }),
  );
  return hasTouch ? new Cells(grid, strikes.name, strikes.neighbours.wider) : strikes;
}

function* prices(context: Context, own: BarrierArguments, inputs: Arguments): Job<Result> {
  const types = new Types(own.type, readBarrierType);
  const read = yield* readRequest(context, inputs);
  const request = { ...read, points: strikesOf(read.points, types.cells) };
  const amounts = (["lower", "upper", "rebate"] as const).map(
    (name) => new Cells(own[name], name, read.sets.neighbours),
  );
  const datesAt = datesOf(own.dates, request);
  return yield* pathFormula(request, [types.cells, ...amounts], (terms) => {
    const { strike, maturity, row, column } = terms;
    const { type, knock, direction } = types.at(row, column);
    const [lower, upper, rebate] = amounts.map((cells) => amountAt(cells, row, column));
    checkDirection(direction, lower, upper);
    const dates = datesAt(terms);
    return { product: "barrier", type, knock, strike, maturity, dates, lower, upper, rebate };
  });
}

export function barrier(
  context: Context,
  type: Argument,
  model: Argument,
  params: Argument,
  K: Argument,
  T: Argument,
  lower: Argument,
  upper: Argument,
  dates: Argument,
  rebate: Argument,
  eps: Argument,
  options: Argument,
): Job<Result> {
  const inputs = { model, params, points: K, T, eps, options };
  return answer(prices(context, { type, lower, upper, dates, rebate }, inputs), options);
}
