import type { Job } from "../job";
import type { Underlying } from "../models/underlying";
import type { Range } from "../ranges/range";
import { Approximation } from "./approximation";
import type { Group } from "./groups";
import type { Estimate } from "./judge";
import { type Leg, type Place, placeOf } from "./legs";
import { narrowed } from "./narrow";
import { processOf } from "./process";
import { pathRange } from "./range";
import type { Jet } from "./series";
import { settle } from "./settle";
import { Solver } from "./solver";

/** The shares of an estimate's tolerance that go to the proved range, and to narrowing it. */
const RANGE_SHARE = 0.05;
const NARROWING_SHARE = 0.2;

/** A leg at the points of a group. */
export interface Placed {
  readonly leg: Leg;
  readonly places: readonly Place[];
  readonly starts: Range;
  /** Each point's tolerance in the leg's own units, and the least of them. */
  readonly tolerances: readonly number[];
  readonly tolerance: number;
}

/** `tolerances` are the members', in money. */
export function place(group: Group, leg: Leg, tolerances: readonly number[]): Placed {
  const { underlying, contract, members } = group;
  const places = members.map(({ spot, scale }) =>
    placeOf(underlying, contract.maturity, leg.numeraire, spot, scale),
  );
  // Members are in order of x, rising or falling.
  const ends = [places[0].x, places[places.length - 1].x];
  const own = places.map(({ weight }, index) => tolerances[index] / weight);
  return {
    leg,
    places,
    starts: { lower: Math.min(...ends), upper: Math.max(...ends) },
    tolerances: own,
    tolerance: own.reduce((least, each) => Math.min(least, each)),
  };
}

/** The level of dates at which an American's payments are sized for its range. */
const SIZING_LEVEL = 3;

type Span = Pick<Placed, "leg" | "starts" | "tolerance">;

/** On a range that is proved for the starts. It costs no induction. */
export function approximationOf(
  underlying: Underlying,
  maturity: number,
  { leg, starts, tolerance }: Span,
): Approximation {
  const process = processOf(underlying, leg.numeraire);
  const claim = leg.claim(underlying, leg.datesAt(SIZING_LEVEL));
  const range = pathRange(process, claim, starts, RANGE_SHARE * tolerance);
  return new Approximation(
    new Solver(process, range, maturity),
    (level) => (leg.today ? leg.claim(underlying, leg.datesAt(level)) : claim),
    leg.today?.(underlying, maturity),
    RANGE_SHARE * tolerance,
  );
}

/** The same on as narrow a range as will do in place of the proved one, or of another. */
export function economicalApproximation(
  underlying: Underlying,
  maturity: number,
  span: Span,
  range?: Range,
): Job<Approximation> {
  const proved = approximationOf(underlying, maturity, span);
  return narrowed(
    range ? proved.on(range, 0) : proved,
    maturity,
    span.starts,
    NARROWING_SHARE * span.tolerance,
  );
}

/** Settles a leg's values, and its derivatives to what `derivatives` allows. */
export function settleLeg(
  approximation: Approximation,
  maturity: number,
  { places, tolerances }: Placed,
  derivatives: (jet: Jet, index: number) => [number, number] = () => [Infinity, Infinity],
): Job<Estimate[] | undefined> {
  return settle(
    approximation,
    maturity,
    places.map(({ x }, index) => ({
      x,
      allowed: (jet) => [tolerances[index], ...derivatives(jet, index)],
    })),
  );
}
