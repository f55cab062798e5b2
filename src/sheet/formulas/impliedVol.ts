import { impliedVolatility } from "../../core/black/implied";
import type { Job } from "../../core/job";
import { type Argument, type Context, isEmpty, type Result } from "../cells/cells";
import { isSingle } from "../cells/operand";
import { readMarkets } from "../params/params";
import { Cells } from "../text/argument";
import { Types } from "./shared/prices";
import { answer } from "./shared/request";
import { sweep } from "./shared/sweep";

function* volatilities(
  type: Argument,
  price: Argument,
  params: Argument,
  K: Argument,
  T: Argument,
): Job<Result> {
  const types = new Types(type);
  const sets = yield* readMarkets(params);
  const prices = new Cells(price, "price", sets.neighbours);
  const points = new Cells(K, "K", sets.neighbours);
  return yield* sweep(
    { sets, points, maturities: new Cells(T, "T", sets.neighbours) },
    {
      extras: [types.cells, prices],
      prepare: (market, maturity) => ({ market, maturity }),
      evaluate({ market, maturity }, strike, row, column) {
        const cell = prices.at(row, column);
        if (isEmpty(cell) && !isSingle(prices)) return "";
        const quoted = prices.number(cell);
        return impliedVolatility(types.at(row, column), quoted, market, strike, maturity);
      },
    },
  );
}

export function impliedVol(
  _context: Context,
  type: Argument,
  price: Argument,
  params: Argument,
  K: Argument,
  T: Argument,
): Job<Result> {
  return answer(volatilities(type, price, params, K, T));
}
