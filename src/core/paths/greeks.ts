import { Greeks } from "../european/greeks";
import { Pricer } from "../european/pricer";
import type { Job } from "../job";
import { escrowedSpot } from "../market/market";
import { CHERNOFF } from "../method";
import type { Underlying } from "../models/underlying";
import { attempt, Refusal, show } from "../refusal";
import { Approximation } from "./approximation";
import { sharesAt } from "./basis";
import { type Bump, bumpOf, derivativeNamed, difference } from "./bumps";
import type { PathContract } from "./contract";
import { economicalApproximation, place, type Placed, settleLeg } from "./estimate";
import { exDatesTo } from "./exercise";
import { deviationOf, type Group } from "./groups";
import type { Estimate } from "./judge";
import { type Leg, partsOf, placeOf, type Point } from "./legs";
import { atOwnPoint, forGroups, pastTheLimit, priceGroup } from "./price";
import { processOf } from "./process";
import type { Jet } from "./series";

/** The value's tolerance on the way to its derivatives, per unit of the strike. */
const VALUE_TOLERANCE = 1e-5;
/** Delta and gamma aim at this share of themselves, plus this of their usual size. */
const DELTA_TOLERANCE = { relative: 1e-3, usual: 3e-4 };
const GAMMA_TOLERANCE = { relative: 1e-2, usual: 2e-3 };
/** Where the work runs out first, they are given if they are within this many times that. */
const LEEWAY = 5;

interface SpotGreeks {
  readonly price: number;
  readonly delta: number;
  readonly gamma: number;
}

interface Bumped {
  readonly bump: Bump;
  readonly moves: readonly {
    underlying: Underlying;
    maturity: number;
    approximation: Approximation;
  }[];
}

/** One leg's Greeks at the points of a group. Bumps keep the range, terms, states and dates. */
class LegGreeks {
  private readonly bumped = new Map<string, Bumped>();

  private constructor(
    private readonly group: Group,
    private readonly placed: Placed,
    private readonly approximation: Approximation,
    private readonly estimates: readonly Estimate[],
  ) {}

  static *of(group: Group, leg: Leg): Job<LegGreeks> {
    const { underlying, contract, members } = group;
    const tolerances = members.map(({ strike }) => VALUE_TOLERANCE * strike);
    const placed = place(group, leg, tolerances);
    const approximation = yield* economicalApproximation(underlying, contract.maturity, placed);
    const settled = yield* settleLeg(approximation, contract.maturity, placed, (jet, index) =>
      allowedErrors(group, placed, jet, index),
    );
    if (!settled) throw pastTheLimit();
    approximation.solver.release();
    return new LegGreeks(group, placed, approximation, settled);
  }

  *greek(name: string, index: number): Job<number> {
    const { underlying, contract, members } = this.group;
    const { jet, error, resolution } = this.estimates[index];
    const derivative =
      name === "delta" || name === "gamma" ? undefined : derivativeNamed(underlying, name);
    // A derivative by any input is about as rough as the same order's by the spot.
    const isSecond = name === "gamma" || derivative?.of === "delta" || derivative?.order === 2;
    const [slope, curvature] = allowedErrors(this.group, this.placed, jet, index);
    if (!(isSecond ? error[2] <= LEEWAY * curvature : error[1] <= LEEWAY * slope)) {
      throw new Refusal(
        `${name} has not settled at K = ${show(members[index].strike)}, T = ${show(contract.maturity, 6)}: the spot is next to the exercise boundary, or the density is too sharply peaked. Try a nearby spot or K.`,
        "unavailable",
      );
    }
    const { today } = this.approximation;
    if (today && jet[0] === today.cash + sharesAt(today, this.placed.places[index].x)) {
      return name !== "delta" ? 0 : contract.type === "put" ? -1 : 1;
    }
    const here = this.spotGreeks(underlying, contract.maturity, this.approximation, index);
    if (!derivative) return here[name as "delta" | "gamma"];
    const bumped = this.bumped.get(derivative.input) ?? this.bumpOf(derivative.input);
    this.bumped.set(derivative.input, bumped);
    const points = [here[derivative.of]];
    for (const { underlying: moved, maturity, approximation } of bumped.moves) {
      yield* approximation.solve(resolution);
      approximation.solver.release();
      points.push(this.spotGreeks(moved, maturity, approximation, index)[derivative.of]);
    }
    return difference(bumped.bump, derivative.order, points);
  }

  private spotGreeks(
    underlying: Underlying,
    maturity: number,
    approximation: Approximation,
    index: number,
  ): SpotGreeks {
    const { spot, scale } = this.group.members[index];
    const { numeraire, sign } = this.placed.leg;
    const { x, weight } = placeOf(underlying, maturity, numeraire, spot, scale);
    const jets = approximation.at(this.estimates[index].resolution, x);
    const [ofValue, ofSlope, ofCurvature] = this.estimates[index].choices.map(
      (choice) => jets[choice],
    );
    const escrowed = escrowedSpot({ ...underlying, spot }, maturity);
    const slope = numeraire === "cash" ? ofSlope[1] : ofSlope[0] - ofSlope[1];
    return {
      price: sign * weight * ofValue[0],
      delta: (sign * weight * slope) / escrowed,
      gamma: (sign * weight * (ofCurvature[2] - ofCurvature[1])) / escrowed / escrowed,
    };
  }

  /** The inputs moved twice, whose inductions are run as points ask for them. */
  private bumpOf(input: string): Bumped {
    const { underlying, contract } = this.group;
    const { leg } = this.placed;
    const { solver } = this.approximation;
    const first = leg.today ? contract.maturity : leg.datesAt(0)[0];
    const event = Math.min(first, ...exDatesTo(underlying, contract.maturity));
    const bump = bumpOf(underlying, input, contract.maturity, event);
    const moves = [bump.step, (bump.isOneSided ? 2 : -1) * bump.step].map((by) => {
      const moved = bump.underlyingAt(by);
      const dateAt = (date: number): number => bump.dateAt?.(date, by) ?? date;
      const maturity = dateAt(contract.maturity);
      const approximation = new Approximation(
        solver.for(processOf(moved, leg.numeraire)),
        (level) => leg.claim(moved, leg.datesAt(level).map(dateAt)),
        leg.today?.(moved, maturity),
      );
      return { underlying: moved, maturity, approximation };
    });
    return { bump, moves };
  }
}

/** In the leg's slope and curvature. A value usually changes by its size over a deviation, or less. */
function allowedErrors(
  { underlying, contract, members }: Group,
  { places }: Placed,
  [, slope, curvature]: Jet,
  index: number,
): [number, number] {
  const deviation = Math.min(deviationOf(underlying, contract.maturity), 1);
  const usual =
    (contract.type === "touch" ? 1 / deviation : members[index].spot) / places[index].weight;
  return [
    DELTA_TOLERANCE.relative * Math.abs(slope) + DELTA_TOLERANCE.usual * usual,
    GAMMA_TOLERANCE.relative * Math.abs(curvature - slope) +
      (GAMMA_TOLERANCE.usual * usual) / deviation,
  ];
}

export type GreekRow = (number | Refusal)[];

function* groupGreeks(
  group: Group,
  names: readonly string[],
  tolerance: number | undefined,
): Job<GreekRow[]> {
  const { underlying, contract, members } = group;
  const { hasEuropean, legs } = partsOf(underlying, contract);
  const prices = names.includes("price") ? yield* priceGroup(group, tolerance) : [];
  const legGreeks: LegGreeks[] = [];
  if (names.some((name) => name !== "price")) {
    for (const leg of legs) legGreeks.push(yield* LegGreeks.of(group, leg));
  }
  const rows: GreekRow[] = [];
  let europeans: { spot: number; greeks: Greeks } | undefined;
  for (const [index, { spot, strike }] of members.entries()) {
    if (hasEuropean && europeans?.spot !== spot) {
      const pricer = new Pricer({ ...underlying, spot }, contract.maturity, CHERNOFF);
      europeans = { spot, greeks: new Greeks(pricer) };
    }
    const european =
      contract.type === "touch" ? undefined : europeans?.greeks.of(contract.type, strike);
    const row: GreekRow = [];
    for (const name of names) {
      if (name === "price") {
        const price = prices[index];
        row.push(price instanceof Refusal ? price : price.price);
        continue;
      }
      let sum = attempt(() => {
        if (name !== "delta" && name !== "gamma") derivativeNamed(underlying, name);
        const greek = european?.(name) ?? 0;
        // At its expiry an American is the European, but time would never have cost it anything.
        const isExpiring = contract.product === "american" && contract.maturity === 0;
        return isExpiring && name === "theta" ? Math.min(greek, 0) : greek;
      });
      try {
        for (const leg of legGreeks) {
          if (!(sum instanceof Refusal)) sum += yield* leg.greek(name, index);
        }
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        sum = error;
      }
      const isOverflow = !(sum instanceof Refusal) && !Number.isFinite(sum);
      row.push(
        isOverflow ? new Refusal(`${name} overflows for these params.`, "unavailable") : sum,
      );
    }
    rows.push(row);
    yield 0;
  }
  return rows;
}

/**
 * Greeks by name, as the European ones are defined, at several points as for `pricePoints`. They
 * are estimates, and but for the price they ignore the tolerance.
 */
export function pointGreeks(
  underlying: Underlying,
  contract: PathContract,
  points: readonly Point[],
  names: readonly string[],
  tolerance?: number,
): Job<(GreekRow | Refusal)[]> {
  return forGroups(underlying, contract, points, tolerance, (group) =>
    groupGreeks(group, names, tolerance),
  );
}

export function pathGreeks(
  underlying: Underlying,
  contract: PathContract,
  names: readonly string[],
  tolerance?: number,
): Job<GreekRow> {
  return atOwnPoint(underlying, contract, (points) =>
    pointGreeks(underlying, contract, points, names, tolerance),
  );
}
