import { checkFinite } from "../checks";
import { type Reflection, sumOverReflections } from "../contour/reflections";
import type { Method } from "../method";
import { isCertain, type Law, meanOf } from "../models/law";
import type { Underlying } from "../models/underlying";
import type { Estimate } from "../numerics/estimate";
import { chernoffRange } from "../ranges/chernoff";
import type { Range, Truncation } from "../ranges/range";
import { Refusal, show } from "../refusal";
import { cosineTransform, harmonicsLength, sumHarmonics } from "../series/harmonics";
import { Tail, TERM_LIMIT } from "../series/terms";
import { Pricer } from "./pricer";

/** In units of 1 / (standard deviation), the density's natural height. */
const SERIES_TOLERANCE = 1e-14;
const CONTOUR_TOLERANCE = 1e-10;
/** Near a pole of the density only its relative error can be small. */
const NEAR_POLE = 1e5;

/**
 * The density of the centred log return as the rule recovers it: the limit of the cosine series
 * on the rule's range for a strike at the forward, which folds the tails back in, and 0 outside.
 */
export function densityOf(
  underlying: Underlying,
  maturity: number,
  method: Method,
  eps?: number,
): (x: number) => number {
  const pricer = new Pricer(underlying, maturity, method);
  const { law, expiry } = pricer;
  const tolerance = pricer.tolerance("put", expiry.forward, eps);
  if (isCertain(law)) {
    const cause = maturity === 0 ? "T is 0" : "params leave no variance";
    throw new Refusal(`${cause}, so S_T is certain and has no density.`, "unavailable");
  }
  // Chernoff's range reaches the whole upper tail only for a strike that high.
  const own = pricer.ownRange(method, expiry.forward, tolerance);
  const range = method.rule === "chernoff" ? wholeRange(law, own) : own;
  const { lower, upper } = range;
  const width = upper - lower;
  const mean = meanOf(law);
  const height = 1 / Math.sqrt(law.spread);
  const terms =
    method.terms ??
    new Tail(law, "density", width).within(SERIES_TOLERANCE * height, TERM_LIMIT)?.terms;

  let harmonics: Float64Array | undefined;
  if (terms !== undefined) {
    harmonics = new Float64Array(harmonicsLength(terms));
    harmonics.set(cosineTransform(law, lower, Math.PI / width, terms).subarray(0, terms));
  }

  function byContour(y: number): number {
    const reflections = (centre: number): Reflection[] =>
      [centre - lower + y, centre + lower - y].map((at) => ({
        at,
        weight: { scale: 1, zeros: [], poles: [] },
        factor: 1,
      }));
    const within = (allowed: number): Estimate | undefined =>
      sumOverReflections(law, range, reflections, allowed * height, CONTOUR_TOLERANCE / 100);
    const estimate = within(CONTOUR_TOLERANCE) ?? within(NEAR_POLE * CONTOUR_TOLERANCE);
    const allowed = estimate && 100 * CONTOUR_TOLERANCE * Math.max(height, estimate.value);
    return allowed && estimate.error <= allowed ? estimate.value : NaN;
  }

  return (x) => {
    checkFinite("x", x);
    const y = x + mean;
    // The slack keeps the range's own ends, which centring has rounded, inside it.
    if (Math.abs(2 * y - lower - upper) > width * (1 + 1e-14)) return 0;
    const value = harmonics
      ? (1 + 2 * sumHarmonics(harmonics, (Math.PI * (y - lower)) / width)) / width
      : byContour(y);
    if (Number.isFinite(value)) return method.terms === undefined ? Math.max(value, 0) : value;
    throw new Refusal(
      `x is ${show(x)}, where the density is unbounded or does not converge. Try a nearby x or a longer T.`,
      "unavailable",
    );
  };
}

function wholeRange(law: Law, { tailBound = 0 }: Truncation): Range {
  return chernoffRange(law, 2 * tailBound, Infinity);
}
