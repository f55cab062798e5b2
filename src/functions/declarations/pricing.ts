import { callPrice } from "../../sheet/formulas/callPrice";
import { put } from "../../sheet/formulas/put";
import { mentionsAmerican, NO_PATH_VALUES } from "../../sheet/formulas/shared/pathCells";
import { priceWith } from "../../sheet/formulas/shared/prices";
import { answer } from "../driver";
import { answerAnalysis } from "../onDemand";
import { answerInWorker } from "../worker/client";

const price = priceWith(NO_PATH_VALUES);

/**
 * Price of a European put, within eps of the exact price.
 * @customfunction PUT
 * @helpurl https://localhost:3000/help.html#PUT
 * @param model Model name, such as "Heston" or "BS". PARAMS lists them.
 * @param params Labels and values for S0, r, q and the model, as a range or as text.
 * @param K Strike, or a range of strikes.
 * @param T Maturity in years, a tenor such as "3M", or a range of them.
 * @param [eps] Largest error allowed, in the price's currency. Default 1E-10 times K.
 * @param [options] Text such as "rule=chernoff" or "order=6; terms=200", or a range.
 */
export function cosPut(
  model: unknown[][],
  params: unknown[][],
  K: unknown[][],
  T: unknown[][],
  eps: unknown[][],
  options: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): unknown[][] | Promise<unknown[][]> {
  return answer(invocation, (context) => put(context, model, params, K, T, eps, options));
}

/**
 * Price of a European call, within eps of the exact price.
 * @customfunction CALLPRICE
 * @helpurl https://localhost:3000/help.html#CALLPRICE
 * @param model Model name, such as "Heston" or "BS". PARAMS lists them.
 * @param params Labels and values for S0, r, q and the model, as a range or as text.
 * @param K Strike, or a range of strikes.
 * @param T Maturity in years, a tenor such as "3M", or a range of them.
 * @param [eps] Largest error allowed, in the price's currency. Default 1E-10 times K.
 * @param [options] Text such as "rule=chernoff" or "order=6; terms=200", or a range.
 */
export function cosCallPrice(
  model: unknown[][],
  params: unknown[][],
  K: unknown[][],
  T: unknown[][],
  eps: unknown[][],
  options: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): unknown[][] | Promise<unknown[][]> {
  return answer(invocation, (context) => callPrice(context, model, params, K, T, eps, options));
}

/**
 * Price of a European put, call or digital, or an American put or call, within eps of the exact price.
 * @customfunction PRICE
 * @helpurl https://localhost:3000/help.html#PRICE
 * @param type "put", "call", "digitalput", "digitalcall", "american put" or "american call", or a range of them.
 * @param model Model name, such as "Heston" or "BS". PARAMS lists them.
 * @param params Labels and values for S0, r, q and the model, as a range or as text.
 * @param K Strike, or a range of strikes.
 * @param T Maturity in years, a tenor such as "3M", or a range of them.
 * @param [eps] Largest error allowed. Default 1E-10 times K, 1E-10 for a digital, and 1E-5 times K for an American.
 * @param [options] Text such as "rule=chernoff" or "order=6; terms=200", or a range.
 */
export function cosPrice(
  type: unknown[][],
  model: unknown[][],
  params: unknown[][],
  K: unknown[][],
  T: unknown[][],
  eps: unknown[][],
  options: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): unknown[][] | Promise<unknown[][]> {
  if (mentionsAmerican(type)) {
    return answerInWorker(invocation, "price", [type, model, params, K, T, eps, options]);
  }
  return answer(invocation, (context) => price(context, type, model, params, K, T, eps, options));
}

/**
 * Lower and upper end of the truncation range for the centred log return, one row per option.
 * @customfunction RANGE
 * @helpurl https://localhost:3000/help.html#RANGE
 * @param model Model name, such as "Heston" or "BS". PARAMS lists them.
 * @param params Labels and values for S0, r, q and the model, as a range or as text.
 * @param K Strike, or a range of strikes.
 * @param T Maturity in years, a tenor such as "3M", or a range of them.
 * @param [eps] Largest error allowed, in the price's currency. Default 1E-10 times K.
 * @param [options] Text such as "rule=cumulant; order=6" or "units=spot", or a range.
 */
export function cosRange(
  model: unknown[][],
  params: unknown[][],
  K: unknown[][],
  T: unknown[][],
  eps: unknown[][],
  options: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): unknown[][] | Promise<unknown[][]> {
  return answerAnalysis(invocation, ({ range }, context) =>
    range(context, model, params, K, T, eps, options),
  );
}

/**
 * How a price was reached: status, error bound, range, terms and the inputs as they were read.
 * @customfunction EXPLAIN
 * @helpurl https://localhost:3000/help.html#EXPLAIN
 * @param model Model name, such as "Heston" or "BS". PARAMS lists them.
 * @param params Labels and values for S0, r, q and the model, as a range or as text.
 * @param K Strike.
 * @param T Maturity in years, or a tenor such as "3M".
 * @param [eps] Largest error allowed, in the price's currency. Default 1E-10 times K.
 * @param [options] Text such as "rule=chernoff" or "order=6; terms=200", or a range.
 */
export function cosExplain(
  model: unknown[][],
  params: unknown[][],
  K: unknown[][],
  T: unknown[][],
  eps: unknown[][],
  options: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): unknown[][] | Promise<unknown[][]> {
  return answerAnalysis(invocation, ({ explain }, context) =>
    explain(context, model, params, K, T, eps, options),
  );
}

/**
 * A parameter block with example values for a model, or the list of models.
 * @customfunction PARAMS
 * @helpurl https://localhost:3000/help.html#PARAMS
 * @param [model] Model name, such as "Heston". Omit it to list the models.
 */
export function cosParams(
  model: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): unknown[][] | Promise<unknown[][]> {
  return answerAnalysis(invocation, ({ params }, context) => params(context, model));
}
