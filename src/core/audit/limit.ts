import { type Reflection, sumOverReflections } from "../contour/reflections";
import type { Law } from "../models/law";
import type { Estimate } from "../numerics/estimate";
import type { Range } from "../ranges/range";
import { seriesRounding } from "../series/rounding";
import { beyondRange, Series } from "../series/series";
import { Tail, TERM_LIMIT } from "../series/terms";
import { PAYOFF_WEIGHTS, type Weight } from "../series/weight";

/** Up to about here, summing is cheaper than integrating the reflections. */
const SHORT_SERIES = 2 ** 14;
const PRECISION = 1e-14;
const REFLECTION_PRECISION = 1e-13;

// The put, mirrored about a, is a tent. Its transform splits into one term for each corner.
const PEAK: Weight = { scale: -2, zeros: [], poles: [-1, 1] };
const LEFT_FOOT: Weight = { scale: 1, zeros: [], poles: [-1, 0] };

function byReflections(
  law: Law,
  range: Range,
  logStrike: number,
  precision: number,
): Estimate | undefined {
  const reach = logStrike - range.lower;
  const x = Math.min(reach, range.upper - range.lower);
  const tent = (centre: number): Reflection[] => [
    { at: centre + x, weight: PAYOFF_WEIGHTS.put, factor: 1 },
    { at: centre, weight: PEAK, factor: Math.exp(-x) },
    { at: centre - x, weight: LEFT_FOOT, factor: 1 },
  ];
  const sum = sumOverReflections(law, range, tent, precision, PRECISION);
  return sum && { value: beyondRange(sum.value, reach - x), error: sum.error + PRECISION };
}

/** The value that the put's series converges to on a range, undiscounted per unit of its strike. */
export function seriesLimit(law: Law, range: Range, logStrike: number): Estimate {
  if (logStrike <= range.lower) return { value: 0, error: 0 };
  const tail = new Tail(law, "put", range.upper - range.lower);
  const enough = tail.within(PRECISION, TERM_LIMIT);
  if (!enough || enough.terms > SHORT_SERIES) {
    const integrated = byReflections(law, range, logStrike, REFLECTION_PRECISION);
    if (integrated) return integrated;
  }
  const { terms, bound } = enough ?? { terms: TERM_LIMIT, bound: tail.after(TERM_LIMIT) };
  return {
    value: new Series(law, "put", range, terms).at(logStrike),
    error: 2 * bound + seriesRounding(tail, "put", range, terms).allowance,
  };
}

/** The same by integrals, which cost more than a short series but lose less to rounding. */
export function sharperLimit(law: Law, range: Range, logStrike: number): Estimate | undefined {
  return logStrike > range.lower ? byReflections(law, range, logStrike, 2 * PRECISION) : undefined;
}
