import { mentionsAmerican } from "../../sheet/formulas/shared/pathCells";
import { answerAnalysis, answerVolatility } from "../onDemand";
import { answerInWorker } from "../worker/client";

/**
 * Price, delta, gamma, vega, theta, rho and parameter sensitivities, one row per option.
 * @customfunction GREEKS
 * @helpurl https://localhost:3000/help.html#GREEKS
 * @param type "put", "call", "digitalput", "digitalcall", "american put" or "american call", or a range of them.
 * @param model Model name, such as "Heston" or "BS". PARAMS lists them.
 * @param params Labels and values for S0, r, q and the model, as a range or as text.
 * @param K Strike, or a range of strikes.
 * @param T Maturity in years, a tenor such as "3M", or a range of them.
 * @param [eps] Largest error allowed in the price. Default 1E-10 times K.
 * @param [options] Text such as "greeks=delta, vanna" or "rule=chernoff", or a range.
 */
export function cosGreeks(
  type: unknown[][],
  model: unknown[][],
  params: unknown[][],
  K: unknown[][],
  T: unknown[][],
  eps: unknown[][],
  options: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): unknown[][] | Promise<unknown[][]> {
  // European options are answered on this thread, and American ones in the worker.
  if (mentionsAmerican(type)) {
    return answerInWorker(invocation, "greeks", [type, model, params, K, T, eps, options]);
  }
  return answerAnalysis(invocation, ({ greeks }, context) =>
    greeks(context, type, model, params, K, T, eps, options),
  );
}

/**
 * The Black implied volatility of the model's price.
 * @customfunction SMILE
 * @helpurl https://localhost:3000/help.html#SMILE
 * @param model Model name, such as "Heston" or "BS". PARAMS lists them.
 * @param params Labels and values for S0, r, q and the model, as a range or as text.
 * @param K Strike, or a range of strikes.
 * @param T Maturity in years, a tenor such as "3M", or a range of them.
 * @param [eps] Largest error allowed in the price. It is tightened in the wings.
 * @param [options] Text such as "rule=chernoff" or "order=6; terms=200", or a range.
 */
export function cosSmile(
  model: unknown[][],
  params: unknown[][],
  K: unknown[][],
  T: unknown[][],
  eps: unknown[][],
  options: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): unknown[][] | Promise<unknown[][]> {
  return answerVolatility(invocation, ({ smile }, context) =>
    smile(context, model, params, K, T, eps, options),
  );
}

/**
 * The Black implied volatility of a given price.
 * @customfunction IMPLIEDVOL
 * @helpurl https://localhost:3000/help.html#IMPLIEDVOL
 * @param type "put" or "call", or a range of them.
 * @param price Option price, or a range of prices.
 * @param params Labels and values for S0, r and q, or for F and r, as a range or as text.
 * @param K Strike, or a range of strikes.
 * @param T Maturity in years, a tenor such as "3M", or a range of them.
 * @param [options] Text such as "exercise=american", or a range.
 */
export function cosImpliedVol(
  type: unknown[][],
  price: unknown[][],
  params: unknown[][],
  K: unknown[][],
  T: unknown[][],
  options: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): unknown[][] | Promise<unknown[][]> {
  if (mentionsAmerican(type, options)) {
    return answerInWorker(invocation, "impliedVol", [type, price, params, K, T, options]);
  }
  return answerVolatility(invocation, ({ impliedVol }, context) =>
    impliedVol(context, type, price, params, K, T, options),
  );
}

/**
 * A grid of a price, volatility or Greek as one or two inputs vary.
 * @customfunction WHATIF
 * @helpurl https://localhost:3000/help.html#WHATIF
 * @param output A type such as "put" or "american put", "vol", or a type and a Greek such as "put delta".
 * @param model Model name, such as "Heston" or "BS". PARAMS lists them.
 * @param params Labels and values for S0, r, q and the model, as a range or as text.
 * @param K Strike.
 * @param T Maturity in years, or a tenor such as "3M".
 * @param name1 The input that varies down the grid: any parameter, "K" or "T".
 * @param values1 Its values.
 * @param [name2] The input that varies across the grid.
 * @param [values2] Its values.
 * @param [eps] Largest error allowed, in the price's currency. Default 1E-10 times K.
 * @param [options] Text such as "rule=chernoff" or "order=6; terms=200", or a range.
 */
export function cosWhatIf(
  output: unknown[][],
  model: unknown[][],
  params: unknown[][],
  K: unknown[][],
  T: unknown[][],
  name1: unknown[][],
  values1: unknown[][],
  name2: unknown[][],
  values2: unknown[][],
  eps: unknown[][],
  options: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): unknown[][] | Promise<unknown[][]> {
  const given = [
    output,
    model,
    params,
    K,
    T,
    name1,
    values1,
    name2,
    values2,
    eps,
    options,
  ] as const;
  if (mentionsAmerican(output)) return answerInWorker(invocation, "whatIf", [...given]);
  return answerVolatility(invocation, ({ whatIf }, context) => whatIf(context, ...given));
}

/**
 * Fits a model to option quotes. The result can be passed back as params.
 * @customfunction CALIBRATE
 * @helpurl https://localhost:3000/help.html#CALIBRATE
 * @param model Model name, such as "Heston" or "BS". PARAMS lists them.
 * @param quotes An option chain as downloaded, a list with K, T and vol or price, or a grid.
 * @param params Labels and values for S0, r and q. Model parameters are an optional start.
 * @param [options] Text such as "fix=kappa" or "objective=price", or a range.
 */
export function cosCalibrate(
  model: unknown[][],
  quotes: unknown[][],
  params: unknown[][],
  options: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return answerInWorker(invocation, "calibrate", [model, quotes, params, options]);
}
