import type { Job } from "../job";
import type { Range } from "../ranges/range";
import type { Approximation } from "./approximation";
import { coarser } from "./judge";
import type { Series } from "./series";
import { firstResolution } from "./settle";
import { MAX_WORK } from "./work";

/** What a halving changes on a coarse grid, times this, is taken for its error on a fine one. */
const SAFETY = 4;
/** A change up to so many budgets may be the coarse grid's ripple, so a finer one has its say. */
const RIPPLE = 64;
const COARSE_DATES = 3;
const FEWEST_TERMS = 5;

/** A range of just half the width, cut from the longer tail first. */
function halved({ lower, upper }: Range, starts: Range): Range | undefined {
  const room = (upper - lower) / 2 - (starts.upper - starts.lower);
  const above = Math.min(upper - starts.upper, Math.max(room / 2, room - (starts.lower - lower)));
  if (!(above > 0 && room > above)) return undefined;
  return { lower: starts.lower - (room - above), upper: starts.upper + above };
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
  if (!proved.solver.process.variance) return proved;
  const dates = proved.today ? COARSE_DATES : 0;
  let resolution = { ...coarser(firstResolution(proved, maturity), "terms", 1), dates };
  const probes = [starts.lower, (starts.lower + starts.upper) / 2, starts.upper];
  let [best, refused] = [proved, Infinity];
  let wide: Series | undefined;
  while (resolution.terms > FEWEST_TERMS && best.workOf(resolution) < MAX_WORK / 16) {
    const range = halved(best.solver.range, starts);
    if (!range) break;
    const before = wide ?? (yield* best.run(resolution));
    const after = yield* best.on(range, 0).run(coarser(resolution, "terms", 1));
    const changes = probes.map((x) => Math.abs(after.at(x)[0] - before.at(x)[0]));
    const error = best.rangeError + SAFETY * Math.max(...changes);
    const allowed = proved.rangeError + budget;
    if (error <= allowed) {
      [best, wide, resolution] = [best.on(range, error), after, coarser(resolution, "terms", 1)];
      refused = Infinity;
    } else if (error < Math.min(RIPPLE * allowed, refused / 2)) {
      refused = error;
      [wide, resolution] = [undefined, coarser(resolution, "terms", -1)];
    } else break;
  }
  return best;
}
