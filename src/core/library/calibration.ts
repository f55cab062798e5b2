import { calibrate as fit, type Calibration } from "../calibration/calibrate";
import type { Quote as MarketQuote } from "../calibration/quotes";
import type { Objective } from "../calibration/slice";
import { finish } from "../job";
import { CHERNOFF } from "../method";
import { Refusal } from "../refusal";
import { checkKeys, givenValues, marketOf, modelNamed, type Params } from "./inputs";

/** Strike `K`, years `T`, and `vol`, `price`, or `bid` and `ask`. `r`, `q`, `F` override params. */
export interface Quote extends Pick<MarketQuote, "type" | "weight" | "price" | "bid" | "ask"> {
  readonly K: number;
  readonly T: number;
  readonly vol?: number;
  readonly r?: number;
  readonly q?: number;
  readonly F?: number;
}

export interface CalibrateOptions {
  /** Parameters to hold at their values in `params`. */
  readonly fix?: readonly string[];
  readonly objective?: Objective;
}

export interface Fit extends Pick<
  Calibration,
  "rmse" | "maxError" | "iterations" | "status" | "atBound" | "leftOut"
> {
  /** The market data and the fitted parameters, ready to price with. */
  readonly params: Params;
  /** How many quotes were used. */
  readonly quotes: number;
}

const QUOTE_KEYS = ["K", "T", "vol", "price", "bid", "ask", "type", "weight", "r", "q", "F"];

function marketQuote(quote: Quote, params: Params): MarketQuote {
  checkKeys("A quote", quote, QUOTE_KEYS);
  const { K, T, vol, r = params.r, q = params.q, F, ...rest } = quote;
  const market = marketOf(F === undefined ? { ...params, r, q } : { F, r });
  return { ...rest, market, strike: K, maturity: T, volatility: vol };
}

/** Fits a model to quotes. `params` holds the market, and any starting values. */
export function calibrate(
  name: string,
  quotes: readonly Quote[],
  params: Params,
  options: CalibrateOptions = {},
): Fit {
  const model = modelNamed(name);
  const names = model.parameters.map((parameter) => parameter.name);
  checkKeys("options", options, ["fix", "objective"]);
  const { fix = [], objective = "vol" } = options;
  checkKeys("fix", Object.fromEntries(fix.map((label) => [label, true])), names);
  if (objective !== "vol" && objective !== "price") {
    throw new Refusal(`objective is "${String(objective)}", but must be vol or price.`);
  }
  const start = givenValues(model, params);
  const fixed = names.map((label) => fix.includes(label));
  const given = quotes.map((quote) => marketQuote(quote, params));
  const result = finish(fit(model, given, { objective, start, fixed, method: CHERNOFF }));

  const { S0, F, r, q } = params;
  const market = Object.entries({ S0, F, r, q }).filter(([, value]) => value !== undefined);
  const fitted = names.map((label, index) => [label, result.values[index]] as const);
  const { rmse, maxError, iterations, status, atBound, leftOut, used } = result;
  return {
    params: Object.fromEntries([...market, ...fitted]),
    ...{ rmse, maxError, quotes: used, iterations, status, atBound, leftOut },
  };
}
