import { answerAnalysis } from "../onDemand";

/**
 * Central moment of the log price at maturity.
 * @customfunction MOMENT
 * @helpurl https://localhost:3000/help.html#MOMENT
 * @param model Model name, such as "Heston" or "BS". PARAMS lists them.
 * @param params Labels and values for S0, r, q and the model, as a range or as text.
 * @param T Maturity in years, a tenor such as "3M", or a range of them.
 * @param n Order from 1 to 16, or a range of orders.
 * @param [options] Text such as "notation=junike" or "Zins=r (%)", or a range.
 */
export function cosMoment(
  model: unknown[][],
  params: unknown[][],
  T: unknown[][],
  n: unknown[][],
  options: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): unknown[][] | Promise<unknown[][]> {
  return answerAnalysis(invocation, ({ moment }, context) =>
    moment(context, model, params, T, n, options),
  );
}

/**
 * Cumulant of the log price at maturity.
 * @customfunction CUMULANT
 * @helpurl https://localhost:3000/help.html#CUMULANT
 * @param model Model name, such as "Heston" or "BS". PARAMS lists them.
 * @param params Labels and values for S0, r, q and the model, as a range or as text.
 * @param T Maturity in years, a tenor such as "3M", or a range of them.
 * @param n Order from 1 to 16, or a range of orders.
 * @param [options] Text such as "notation=junike" or "Zins=r (%)", or a range.
 */
export function cosCumulant(
  model: unknown[][],
  params: unknown[][],
  T: unknown[][],
  n: unknown[][],
  options: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): unknown[][] | Promise<unknown[][]> {
  return answerAnalysis(invocation, ({ cumulant }, context) =>
    cumulant(context, model, params, T, n, options),
  );
}

/**
 * Density of the centred log return, as the chosen range recovers it.
 * @customfunction DENSITY
 * @helpurl https://localhost:3000/help.html#DENSITY
 * @param model Model name, such as "Heston" or "BS". PARAMS lists them.
 * @param params Labels and values for S0, r, q and the model, as a range or as text.
 * @param x Centred log return (a price with "units=spot"), or a range of them.
 * @param T Maturity in years, a tenor such as "3M", or a range of them.
 * @param [eps] Price tolerance from which the range is chosen.
 * @param [options] Text such as "rule=cumulant" or "units=spot", or a range.
 */
export function cosDensity(
  model: unknown[][],
  params: unknown[][],
  x: unknown[][],
  T: unknown[][],
  eps: unknown[][],
  options: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): unknown[][] | Promise<unknown[][]> {
  return answerAnalysis(invocation, ({ density }, context) =>
    density(context, model, params, x, T, eps, options),
  );
}
