import { answerInWorker } from "../worker/client";

/**
 * The quotes as CALIBRATE sees them: which are used, why not, and their errors under a model.
 * @customfunction QUOTES
 * @helpurl https://localhost:3000/help.html#QUOTES
 * @param model Model name, such as "Heston". It may be empty.
 * @param quotes An option chain as downloaded, a list with K, T and vol or price, or a grid.
 * @param [params] Labels and values for S0, r and q, or CALIBRATE's result.
 * @param [options] Text such as "only=SPY" or "select=otm", or a range.
 */
export function cosQuotes(
  model: unknown[][],
  quotes: unknown[][],
  params: unknown[][],
  options: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return answerInWorker(invocation, "quotes", [model, quotes, params, options]);
}

/**
 * Params with the pillars of a rate curve, a dividend schedule or an option chain.
 * @customfunction MARKET
 * @helpurl https://localhost:3000/help.html#MARKET
 * @param table T with r, discount, q or F; ex-dates with dividends; or a chain of calls and puts.
 * @param [params] Labels and values to keep, such as S0, the valuation date and a model's.
 * @param [options] Text such as "Zins=r (%)" or "only=SPY", or a range.
 */
export function cosMarket(
  table: unknown[][],
  params: unknown[][],
  options: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return answerInWorker(invocation, "market", [table, params, options]);
}
