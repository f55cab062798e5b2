import { yearsLeft } from "../market/shifts";
import type { Method } from "../method";
import type { OptionType } from "../option";
import type { PathContract } from "../paths/contract";
import { Refusal } from "../refusal";

export interface European {
  readonly product: "european";
  readonly type: OptionType;
  readonly strike: number;
  readonly maturity: number;
}

export type Instrument = { readonly product: "stock" } | European | PathContract;

export interface Position {
  /** What a message calls it. */
  readonly name: string;
  readonly instrument: Instrument;
  /** Units held, after any multiplier; negative if short. */
  readonly quantity: number;
}

/** How each unit is priced. */
export interface Accuracy {
  /** eps; undefined for each product's default. */
  readonly tolerance?: number;
  /** The eps of an option on many dates, per unit of its strike, in place of its default. */
  readonly pathTolerance?: number;
  /** For European options. */
  readonly method: Method;
}

/** One position's refusal, as it reads in a total. */
export function blame(name: string, { message, kind }: Refusal): Refusal {
  return new Refusal(`${name}: ${message}`, kind);
}

/**
 * What a position is once today's spot has had its say: a level that is hit stays hit, wherever
 * the spot goes next. Undefined if only cash is left.
 */
export function afterHit(position: Position, spot: number): Position | undefined {
  const { instrument } = position;
  if (instrument.product !== "barrier") return position;
  const { type, knock, strike, maturity, lower = 0, upper = Infinity } = instrument;
  if (spot > lower && spot < upper) return position;
  if (knock === "out" || type === "touch") return undefined;
  return { ...position, instrument: { product: "european", type, strike, maturity } };
}

/** The same contract some years on. Dates that have passed lapse; at T = 0 it is its payoff. */
export function aged<Contract extends European | PathContract>(
  contract: Contract,
  passed: number,
): Contract {
  const maturity = yearsLeft(contract.maturity, passed);
  if (!("dates" in contract)) return { ...contract, maturity };
  const dates = contract.dates.map((date) => yearsLeft(date, passed)).filter((date) => date > 0);
  return { ...contract, maturity, dates };
}
