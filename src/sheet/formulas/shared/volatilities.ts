import { impliedVolatility } from "../../../core/black/implied";
import { type Job, within } from "../../../core/job";
import type { Market } from "../../../core/market/market";
import { Refusal } from "../../../core/refusal";
import { type Argument, type Context, errorCell, isEmpty, type Result } from "../../cells/cells";
import { showCount } from "../../cells/limits";
import { isSingle } from "../../cells/operand";
import { readOptions } from "../../options/options";
import { readMarkets } from "../../params/params";
import { Cells } from "../../text/argument";
import { describe } from "../../text/cell";
import { readPlainType } from "../../text/optionType";
import { contractTypeNamed } from "../../text/pathType";
import { evaluateGrid } from "./evaluateGrid";
import { unusualSpelling } from "./pathCells";
import { Types } from "./prices";
import { answer } from "./request";

type Quote = [type: "put" | "call", price: number, market: Market, strike: number, years: number];

/** Inverts an American price. A formula is handed this only in the worker. */
export type AmericanInverse = (...quote: Quote) => Job<number>;

/** About two minutes' work. */
const MAX_AMERICANS = 5_000;

interface QuotedType {
  readonly type: "put" | "call";
  readonly isAmerican: boolean;
}

/** A type that names its exercise must agree with the option `exercise`, if that is given. */
function readQuotedType(cell: unknown, exercise: string | undefined): QuotedType {
  const named = contractTypeNamed(cell);
  const isPlain = named?.type === "put" || named?.type === "call";
  if (!isPlain || named.knock || named.exercise === "bermudan") {
    return { type: readPlainType(cell), isAmerican: exercise === "american" };
  }
  if (named.exercise && exercise && named.exercise !== exercise) {
    throw new Refusal(`type is ${describe(cell)}, but options has exercise=${exercise}. Keep one.`);
  }
  const type = named.type === "put" ? "put" : "call";
  return { type, isAmerican: (named.exercise ?? exercise) === "american" };
}

type ImpliedVol = (
  context: Context,
  type: Argument,
  price: Argument,
  params: Argument,
  K: Argument,
  T: Argument,
  options: Argument,
) => Job<Result>;

function* volatilities(
  [, type, price, params, K, T, optionCells]: Parameters<ImpliedVol>,
  invert: AmericanInverse | undefined,
): Job<Result> {
  const options = readOptions(optionCells);
  const types = new Types(type, (cell) => readQuotedType(cell, options.exercise));
  const sets = yield* readMarkets(params, options);
  const prices = new Cells(price, "price", sets.neighbours);
  const points = new Cells(K, "K", sets.neighbours);
  const americans: { quote: Quote; row: number; column: number }[] = [];
  const result = yield* evaluateGrid(
    { sets, points, maturities: new Cells(T, "T", sets.neighbours) },
    {
      extras: [types.cells, prices],
      prepare: (market, maturity) => ({ market, maturity }),
      evaluate({ market, maturity }, strike, row, column) {
        const cell = prices.at(row, column);
        if (isEmpty(cell) && !isSingle(prices)) return "";
        const quoted = prices.number(cell);
        const { type: right, isAmerican } = types.at(row, column);
        if (!isAmerican) return impliedVolatility(right, quoted, market, strike, maturity);
        americans.push({ quote: [right, quoted, market, strike, maturity], row, column });
        return "";
      },
    },
  );
  if (americans.length > MAX_AMERICANS) {
    throw new Refusal(
      `These are ${showCount(americans.length)} American prices, but the limit for one formula is ${showCount(MAX_AMERICANS)}. Select fewer, or use QUOTES.`,
    );
  }
  for (const [done, { quote, row, column }] of americans.entries()) {
    if (!invert) throw unusualSpelling();
    try {
      const [from, to] = [done / americans.length, (done + 1) / americans.length];
      result[row][column] = yield* within(invert(...quote), from, to);
    } catch (error) {
      result[row][column] = errorCell(error);
    }
  }
  return result;
}

export function impliedVolWith(invert?: AmericanInverse): ImpliedVol {
  return (...inputs) => answer(volatilities(inputs, invert), inputs[6]);
}
