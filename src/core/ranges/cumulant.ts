import type { Law } from "../models/law";
import type { Truncation } from "./range";

export const NEGATIVE_ROOT =
  "A root in the cumulant range had a negative argument, so its absolute value is used";

/**
 * The rule of thumb of Fang and Oosterlee (2009): c_1 +- 12 sqrt(c_2) for order 2, and otherwise
 * c_1 +- 10 sqrt(c_2 + sqrt(c_4 + sqrt(c_6))) cut at the order. A root's argument can be negative,
 * so its absolute value is taken, and `negativeRoot` says so.
 */
export function cumulantRange(law: Law, order: number): Truncation {
  const cumulants = law.cumulants(order);
  let root = 0;
  let negativeRoot = false;
  for (let next = order; next >= 2; next -= 2) {
    const argument = cumulants[next] + root;
    negativeRoot ||= argument < 0;
    root = Math.sqrt(Math.abs(argument));
  }
  const half = (order === 2 ? 12 : 10) * root;
  return { lower: cumulants[1] - half, upper: cumulants[1] + half, halfWidth: half, negativeRoot };
}
