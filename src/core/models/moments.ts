import { must } from "../checks";
import { refuseIf } from "../checks";
import { carryTo, escrowedSpot } from "../market/market";
import { Refusal } from "../refusal";
import { lawOf, type Underlying } from "./underlying";

const MAX_ORDER = 16;

/** mu_n = sum over j from 2 to n of C(n - 1, j - 1) c_j mu_(n - j), indexed by order. */
export function centralMomentsOf(cumulants: readonly number[]): number[] {
  const moments = [1, 0];
  for (let order = 2; order < cumulants.length; order++) {
    let sum = 0;
    let binomial = 1;
    for (let j = 2; j <= order; j++) {
      binomial = (binomial * (order - j + 1)) / (j - 1);
      sum += binomial * cumulants[j] * moments[order - j];
    }
    moments.push(sum);
  }
  return moments;
}

function cumulantsTo(underlying: Underlying, maturity: number, order: number): number[] {
  const valid = Number.isInteger(order) && order >= 1 && order <= MAX_ORDER;
  refuseIf(must(valid, "n", order, `a whole number from 1 to ${MAX_ORDER}`));
  return lawOf(underlying, maturity).cumulants(Math.max(order, 2));
}

function representable(value: number, order: number): number {
  // Adding 0 turns -0 into 0.
  if (Number.isFinite(value)) return value + 0;
  throw new Refusal(`n is ${order}, but that order overflows for these params. Use a lower n.`);
}

/** The cumulant c_n of log S_T. The first is its mean. */
export function cumulant(underlying: Underlying, maturity: number, order: number): number {
  const value = cumulantsTo(underlying, maturity, order)[order];
  const logForward = Math.log(escrowedSpot(underlying, maturity)) + carryTo(underlying, maturity);
  return representable(order === 1 ? logForward + value : value, order);
}

/** The central moment mu_n of log S_T. */
export function centralMoment(underlying: Underlying, maturity: number, order: number): number {
  return representable(centralMomentsOf(cumulantsTo(underlying, maturity, order))[order], order);
}
