import type { Payoff } from "./option";
import { Refusal, show } from "./refusal";

export const DEFAULT_RELATIVE = 1e-10;
const FLOOR_RELATIVE = 1e-13;
const DIGITAL_FLOOR = 1e-11;

/** The smallest eps that is accepted. */
export function toleranceFloor(payoff: Payoff, strike: number, spot: number): number {
  return payoff === "put" ? FLOOR_RELATIVE * Math.max(strike, spot) : DIGITAL_FLOOR;
}

/** The eps in force: the one given, or the default where it is absent or 0. */
export function toleranceFor(
  payoff: Payoff,
  strike: number,
  spot: number,
  eps: number | undefined,
): number {
  const floor = toleranceFloor(payoff, strike, spot);
  if (eps === undefined || eps === 0) {
    return Math.max(floor, DEFAULT_RELATIVE * (payoff === "put" ? strike : 1));
  }
  // The floor as a message rounds it has to pass.
  if (eps >= floor * (1 - 1e-10) && Number.isFinite(eps)) return eps;
  const reason = eps > 0 && eps < floor ? "below what double precision can promise" : "invalid";
  throw new Refusal(`eps is ${show(eps)}, which is ${reason}. Use ${show(floor)} or more.`);
}
