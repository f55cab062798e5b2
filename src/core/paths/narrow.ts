import type { Job } from "../job";
import type { Range } from "../ranges/range";
import type { Approximation } from "./approximation";
import type { Claim } from "./claim";
import type { Process } from "./process";
import { pathRange } from "./range";
import { coarser, firstResolution } from "./settle";
import { MAX_WORK } from "./work";

/** What a halving changes on a coarse grid, times this, is taken for its error on a fine one. */
const SAFETY = 4;
const BISECTIONS = 8;
/** No range is tried that Doob's inequality lets the path leave with a greater chance. */
const MOST_MASS = 0.3;
const COARSE_DATES = 3;
const FEWEST_TERMS = 5;

/** A range of just half the width, whose two tails have equal bounds. */
function halved(process: Process, claim: Claim, starts: Range, range: Range): Range | undefined {
  const width = (range.upper - range.lower) / 2;
  const rangeAt = (logMass: number): Range =>
    pathRange(process, claim, starts, claim.ceiling.cash * Math.exp(logMass));
  let [wide, narrow] = [-30, Math.log(MOST_MASS)];
  for (let bisection = 0; bisection < BISECTIONS; bisection++) {
    const { lower, upper } = rangeAt((wide + narrow) / 2);
    if (upper - lower > width) wide = (wide + narrow) / 2;
    else narrow = (wide + narrow) / 2;
  }
  const { lower, upper } = rangeAt(narrow);
  const spare = width - (upper - lower);
  return spare >= 0 ? { lower: lower - spare / 2, upper: upper + spare / 2 } : undefined;
}

/**
 * Halves a proved range for as long as that is seen to change the value by less than `budget`.
 * Heston's tails are so heavy that most of the proved range, and of the work, is where the value is
 * flat. Half the terms on half the range reach the same frequency, so the two coarse inductions
 * differ by the fold alone.
 */
export function* narrowed(
  proved: Approximation,
  maturity: number,
  starts: Range,
  budget: number,
): Job<Approximation> {
  const { process } = proved.solver;
  if (!process.variance) return proved;
  const dates = proved.today ? COARSE_DATES : 0;
  let resolution = { ...coarser(firstResolution(proved, maturity), "terms", 1), dates };
  if (!(proved.workOf(resolution) < MAX_WORK / 8)) return proved;
  const probes = [starts.lower, (starts.lower + starts.upper) / 2, starts.upper];
  let [best, exact]: [Approximation, number[] | undefined] = [proved, undefined];
  while (resolution.terms > FEWEST_TERMS) {
    const range = halved(process, proved.claimAt(dates), starts, best.solver.range);
    if (!range) break;
    if (!exact) {
      const series = yield* proved.run(resolution);
      exact = probes.map((x) => series.at(x)[0]);
    }
    resolution = coarser(resolution, "terms", 1);
    const series = yield* proved.on(range, 0).run(resolution);
    const changes = exact.map((value, at) => Math.abs(series.at(probes[at])[0] - value));
    const error = SAFETY * Math.max(...changes);
    if (!(error <= budget)) break;
    best = proved.on(range, proved.rangeError + error);
  }
  return best;
}
