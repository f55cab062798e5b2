import { answerInWorker } from "../worker/client";

/**
 * Range, terms, put price and error under the Markov, cumulant and Chernoff rules.
 * @customfunction COMPARE
 * @helpurl https://localhost:3000/help.html#COMPARE
 * @param model Model name, such as "Heston" or "BS". PARAMS lists them.
 * @param params Labels and values for S0, r, q and the model, as a range or as text.
 * @param K Strike.
 * @param T Maturity in years, or a tenor such as "3M".
 * @param [eps] Largest error allowed, in the price's currency. Default 1E-10 times K.
 * @param [options] Text such as "order=12", to add that Markov order, or a range.
 */
export function cosCompare(
  model: unknown[][],
  params: unknown[][],
  K: unknown[][],
  T: unknown[][],
  eps: unknown[][],
  options: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return answerInWorker(invocation, "compare", [model, params, K, T, eps, options]);
}

/**
 * Says for each parameter set of a table whether it is valid and whether its range misprices.
 * @customfunction CHECK
 * @helpurl https://localhost:3000/help.html#CHECK
 * @param model Model name, or "" if the table has a model column.
 * @param table Parameter sets with their labels, one set per row or per column.
 * @param [K] Strikes to check. Default: the table's K column, or else the forward.
 * @param [T] Maturities to check. Default: the table's T column.
 * @param [eps] Largest error allowed, in the price's currency. Default 1E-10 times K.
 * @param [options] Text such as "rule=cumulant; order=6" or "notation=junike", or a range.
 */
export function cosCheck(
  model: unknown[][],
  table: unknown[][],
  K: unknown[][],
  T: unknown[][],
  eps: unknown[][],
  options: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return answerInWorker(invocation, "check", [model, table, K, T, eps, options]);
}

/**
 * Says what each label of a range was taken for, or why it was passed over.
 * @customfunction READ
 * @helpurl https://localhost:3000/help.html#READ
 * @param model Model name, or "" to go by the labels.
 * @param range Parameters, quotes or positions with their labels, as another function would get them.
 * @param [options] Text such as "Zins=r (%); nc=ignore", which says what labels mean, or a range.
 */
export function cosRead(
  model: unknown[][],
  range: unknown[][],
  options: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return answerInWorker(invocation, "read", [model, range, options]);
}
