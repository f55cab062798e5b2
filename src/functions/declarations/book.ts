import { answerInWorker } from "../worker/client";

/**
 * The value and Greeks of each position of a book, and their totals.
 * @customfunction BOOK
 * @helpurl https://localhost:3000/help.html#BOOK
 * @param model Model name, such as "Heston" or "BS". PARAMS lists them.
 * @param params Labels and values for S0, r, q and the model, as a range or as text.
 * @param positions A blotter with columns type, K, T and quantity, and perhaps side or multiplier.
 * @param [eps] Largest error allowed in the price of one unit.
 * @param [options] Text such as "only=SPX" or "Lots=quantity", or a range.
 */
export function cosBook(
  model: unknown[][],
  params: unknown[][],
  positions: unknown[][],
  eps: unknown[][],
  options: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return answerInWorker(invocation, "book", [model, params, positions, eps, options]);
}

/**
 * A book's profit or loss as the spot, the vol, the days or a parameter shift.
 * @customfunction SCENARIOS
 * @helpurl https://localhost:3000/help.html#SCENARIOS
 * @param model Model name, such as "Heston" or "BS". PARAMS lists them.
 * @param params Labels and values for S0, r, q and the model, as a range or as text.
 * @param positions A blotter with columns type, K, T and quantity, and perhaps side or multiplier.
 * @param name1 What shifts down the grid: "spot", "vol", "days", "r", "q" or a parameter.
 * @param shifts1 Its shifts. -10% is a fall of the spot by a tenth; 5% adds five vol points.
 * @param [name2] What shifts across the grid.
 * @param [shifts2] Its shifts.
 * @param [eps] Largest error allowed in the price of one unit.
 * @param [options] Text such as "only=SPX" or "Lots=quantity", or a range.
 */
export function cosScenarios(
  model: unknown[][],
  params: unknown[][],
  positions: unknown[][],
  name1: unknown[][],
  shifts1: unknown[][],
  name2: unknown[][],
  shifts2: unknown[][],
  eps: unknown[][],
  options: unknown[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return answerInWorker(invocation, "scenarios", [
    model,
    params,
    positions,
    name1,
    shifts1,
    name2,
    shifts2,
    eps,
    options,
  ]);
}
