import { answerInWorker } from "../worker/client";

/**
 * Price of an American put or call, within eps by an estimate of its error.
 * @customfunction AMERICAN
 * @helpurl https://localhost:3000/help.html#AMERICAN
 * @param type "put" or "call", or a range of them.
 * @param model Model name, such as "Heston" or "BS". PARAMS lists them.
 * @param params Labels and values for S0, r, q and the model, as a range or as text.
 * @param K Strike, or a range of strikes.
 * @param T Maturity in years, a tenor such as "3M", or a range of them.
 * @param [eps] Largest error allowed, in the price's currency. Default 1E-5 times K.
 * @param [options] Text such as "show=details", or a range.
 */
export function cosAmerican(
  type: unknown[][],
  model: unknown[][],
  params: unknown[][],
  K: unknown[][],
  T: unknown[][],
  eps: unknown[][],
  options: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return answerInWorker(invocation, "american", [type, model, params, K, T, eps, options]);
}

/**
 * Price of a put or call that may be exercised on certain dates, within eps.
 * @customfunction BERMUDAN
 * @helpurl https://localhost:3000/help.html#BERMUDAN
 * @param type "put" or "call", or a range of them.
 * @param model Model name, such as "Heston" or "BS". PARAMS lists them.
 * @param params Labels and values for S0, r, q and the model, as a range or as text.
 * @param K Strike, or a range of strikes.
 * @param T Maturity in years, a tenor such as "3M", or a range of them.
 * @param dates Exercise dates: a count, a step such as "1M", or a range of years, tenors or dates.
 * @param [eps] Largest error allowed. Default 1E-8 times K where that can be proved, else 1E-5 times K.
 * @param [options] Text such as "show=details", or a range.
 */
export function cosBermudan(
  type: unknown[][],
  model: unknown[][],
  params: unknown[][],
  K: unknown[][],
  T: unknown[][],
  dates: unknown[][],
  eps: unknown[][],
  options: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return answerInWorker(invocation, "bermudan", [type, model, params, K, T, dates, eps, options]);
}

/**
 * Price of a knock-out, knock-in or touch option that is watched on certain dates, within eps.
 * @customfunction BARRIER
 * @helpurl https://localhost:3000/help.html#BARRIER
 * @param type Such as "knock-out call", "down-and-in put", "one-touch" or "no-touch", or a range of them.
 * @param model Model name, such as "Heston" or "BS". PARAMS lists them.
 * @param params Labels and values for S0, r, q and the model, as a range or as text.
 * @param K Strike, or a range of strikes. A touch ignores it.
 * @param T Maturity in years, a tenor such as "3M", or a range of them.
 * @param lower Lower level, or a range of them. Give "" if there is none.
 * @param upper Upper level, or a range of them. Give "" if there is none.
 * @param dates When it is watched: a count, a step such as "daily", or a range of years, tenors or dates.
 * @param [rebate] Cash that a knock-out pays when hit, or a knock-in at T if never hit. Default 0.
 * @param [eps] Largest error allowed. Default 1E-8 times K where that can be proved, else 1E-5 times K.
 * @param [options] Text such as "show=details", or a range.
 */
export function cosBarrier(
  type: unknown[][],
  model: unknown[][],
  params: unknown[][],
  K: unknown[][],
  T: unknown[][],
  lower: unknown[][],
  upper: unknown[][],
  dates: unknown[][],
  rebate: unknown[][],
  eps: unknown[][],
  options: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  const inputs = [type, model, params, K, T, lower, upper, dates, rebate, eps, options] as const;
  return answerInWorker(invocation, "barrier", [...inputs]);
}
