import type { Job } from "../job";
import { escrow, escrowedSpot } from "../market/market";
import type { Underlying } from "../models/underlying";
import type { Range } from "../ranges/range";
import type { Approximation, Resolution } from "./approximation";
import { sharesAt } from "./basis";
import type { Affine } from "./claim";
import type { American } from "./contract";
import { economicalApproximation } from "./estimate";
import { ratePeriodsTo, yieldsAt } from "./exercise";
import { deviationOf } from "./groups";
import { coarser } from "./judge";
import type { Leg } from "./legs";
import type { Series } from "./series";
import { firstResolution } from "./settle";

/** The spots between which an American is exercised today. */
export interface Frontier {
  /** The one nearer the strike. */
  readonly near?: number;
  /** Under negative rates, where holding on pays again. */
  readonly far?: number;
  /** Their estimated relative error. */
  readonly error: number;
}

/** The search covers this many deviations beyond where the boundary ends at T. */
const DEVIATIONS = 5;
const DEEPEST = 7;
const SCAN_POINTS = 256;
const BISECTIONS = 24;
/** The relative error aimed at, and the work that this may take. */
const AIM = 5e-4;
const MOST_WORK = 2 ** 24;

/** The highest and the lowest x of a window at which the choice changes, going down. */
function crossings(held: Series, today: Affine, { lower, upper }: Range): number[] {
  const pays = (x: number): boolean => today.cash + sharesAt(today, x) > Math.max(held.at(x)[0], 0);
  const step = (upper - lower) / SCAN_POINTS;
  const paying = Array.from({ length: SCAN_POINTS }, (_, at) => lower + at * step).filter(pays);
  if (paying.length === 0) return [];
  const edge = (inside: number, direction: number): number => {
    let x = inside;
    for (let halving = 1; halving <= BISECTIONS; halving++) {
      if (pays(x + direction / 2 ** halving)) x += direction / 2 ** halving;
    }
    return x;
  };
  const near = edge(paying[paying.length - 1], step);
  return paying[0] === lower ? [near] : [near, edge(paying[0], -step)];
}

function* boundariesAt(
  approximation: Approximation,
  resolution: Resolution,
  today: Affine,
  window: Range,
): Job<number[]> {
  yield* approximation.solve(resolution);
  const [fine, coarse] = [0, 1].map((by) =>
    crossings(approximation.held(coarser(resolution, "dates", by)), today, window),
  );
  // A Bermudan's boundary is off by the root of its first step, which each level halves.
  return fine.map((x, at) => 2 * x - coarse[at]);
}

/** Today's exercise boundaries, each dimension being refined until they stand still. */
export function* frontierOf(
  underlying: Underlying,
  { type, strike, maturity }: American,
  leg: Leg,
  today: Affine,
): Job<Frontier> {
  const atStrike = Math.log(today.cash / -today.shares);
  const [received, surrendered] = yieldsAt(
    underlying,
    type,
    ratePeriodsTo(underlying, maturity)[0],
  );
  const canPay = received > 0 || received > surrendered;
  if (!canPay || !Number.isFinite(atStrike)) return { error: 0 };
  const atExpiry = received / surrendered > 0 ? Math.min(Math.log(received / surrendered), 0) : 0;
  const depth = Math.min(DEVIATIONS * deviationOf(underlying, maturity) - atExpiry, DEEPEST);
  const window = { lower: atStrike - depth, upper: atStrike };
  const tolerance = 1e-5 * strike;
  const approximation = yield* economicalApproximation(underlying, maturity, {
    leg,
    starts: window,
    tolerance,
  });
  const toSpot = (x: number | undefined): number | undefined =>
    x === undefined
      ? undefined
      : escrow(underlying, maturity) +
        escrowedSpot(underlying, maturity) * Math.exp(type === "put" ? x : -x);

  let found: Frontier = { error: Infinity };
  let resolution = coarser(firstResolution(approximation, maturity), "terms", -1);
  for (let spent = 0; (spent += 3 * approximation.workOf(resolution)) <= MOST_WORK;) {
    const here = yield* boundariesAt(approximation, resolution, today, window);
    const changes: number[] = [];
    for (const dimension of approximation.dimensions) {
      const other = yield* boundariesAt(
        approximation,
        coarser(resolution, dimension, 1),
        today,
        window,
      );
      const change = Math.max(0, ...here.map((x, at) => Math.abs(x - other[at])));
      changes.push(other.length === here.length && change >= 0 ? change : Infinity);
    }
    const error = changes.reduce((sum, change) => sum + change);
    // Only negative rates give a far boundary; any other is ripple.
    found = { near: toSpot(here[0]), far: received < 0 ? toSpot(here[1]) : undefined, error };
    if (error <= AIM) break;
    resolution = coarser(
      resolution,
      approximation.dimensions[changes.indexOf(Math.max(...changes))],
      -1,
    );
  }
  return found;
}
