import { must } from "./checks";
import { refuseIf } from "./checks";
import { Refusal } from "./refusal";

export const RULES = ["markov", "chernoff", "cumulant"] as const;
export type Rule = (typeof RULES)[number];

/** How a price is to be summed. */
export interface Method {
  readonly rule: Rule;
  /** The moment order n, or the number of cumulants n_c; 0 for chernoff. */
  readonly order: number;
  /** Sum exactly k = 0..terms, whatever the error. */
  readonly terms?: number;
}

export const MARKOV_ORDERS: readonly number[] = [2, 4, 6, 8, 10, 12, 14, 16];
export const CUMULANT_ORDERS: readonly number[] = [2, 4, 6];
export const DEFAULT_MARKOV_ORDER = 8;
export const DEFAULT_CUMULANT_ORDER = 4;
export const CHERNOFF: Method = { rule: "chernoff", order: 0 };

/** The most that `terms` may ask for: the paper's 10^6. */
const MAX_CHOSEN_TERMS = 1_000_000;

/** Checks the options and fills in their defaults. Chernoff has no order, and ignores one. */
export function chooseMethod(
  options: Partial<Method>,
  defaultMarkovOrder = DEFAULT_MARKOV_ORDER,
): Method {
  const { rule = "markov", terms } = options;
  if (terms !== undefined) {
    const valid = Number.isInteger(terms) && terms >= 0 && terms <= MAX_CHOSEN_TERMS;
    refuseIf(must(valid, "terms", terms, "a whole number from 0 to 1,000,000"));
  }
  if (rule === "chernoff") return { rule, order: 0, terms };
  if (rule === "markov") {
    const { order = defaultMarkovOrder } = options;
    refuseIf(must(MARKOV_ORDERS.includes(order), "order", order, "even, from 2 to 16, for markov"));
    return { rule, order, terms };
  }
  if (rule === "cumulant") {
    const { order = DEFAULT_CUMULANT_ORDER } = options;
    refuseIf(must(CUMULANT_ORDERS.includes(order), "order", order, "2, 4 or 6 for cumulant"));
    return { rule, order, terms };
  }
  throw new Refusal(`rule is "${String(rule)}", but must be markov, chernoff or cumulant.`);
}

/** Whether the method asks for a sum that no bound vouches for. */
export function isUnchecked(method: Method): boolean {
  return method.rule === "cumulant" || method.terms !== undefined;
}
