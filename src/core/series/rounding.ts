import type { Payoff } from "../option";
import type { Range } from "../ranges/range";
import type { Tail } from "./terms";

export interface Rounding {
  /** Per unit of the payoff's maximum. */
  readonly allowance: number;
  /** A bound on the sum's derivative in d = log(K / F), by which d's own rounding grows. */
  readonly slope: number;
}

/** In units of 2^-52: what the first term and any other lose, and the factors of what grows with it. */
const OF_CONSTANT = 16;
export const PER_TERM = 48;
export const PER_INDEX = 10;
const PER_PHASE = 2.5;
export const PER_EXPONENT = 4;
/** Terms under such an envelope add nothing, however many there are. */
const NEGLIGIBLE = 1e-18;

/**
 * A first-order, worst-case model of a series' rounding, in TypeScript and in the kernel alike.
 * The j-th term's relative error grows with j (the angle jt and Horner's rule), with the phase ua,
 * and with the size of what is added up to give k(iu). Terms are taken in blocks j..2j - 1.
 */
export function seriesRounding(tail: Tail, payoff: Payoff, range: Range, limit: number): Rounding {
  const width = range.upper - range.lower;
  const { law, step } = tail;
  let units = OF_CONSTANT;
  let slope = 1 / width;
  for (let power = 0, first = 1; first <= limit; power++, first *= 2) {
    const low = first * step;
    // At such a low frequency the envelope is too near 1 to be worth evaluating.
    const height = law.spread * low * low < 0.5 ? 1 : tail.envelopeAtPower(power);
    if (height < NEGLIGIBLE) break;
    const last = 2 * first - 1;
    const high = last * step;
    // A coefficient is at most 1 / u times this, which for a put is under 1.7 and then falls.
    const shape = payoff === "digital" ? 1 : Math.min(1.7, 1 / Math.sqrt(1 + low * low) + 1 / low);
    const exponent = (law.spread * high * (high + 1)) / 2 + law.cancellation(high);
    // Each error over its u, at the end of the block where that is largest.
    const relative =
      PER_TERM / low +
      PER_INDEX / step +
      PER_PHASE * Math.abs(range.lower) +
      (PER_EXPONENT * exponent) / high;
    const block = (2 / width) * first * height;
    units += block * shape * relative;
    slope += block;
  }
  return { allowance: units * Number.EPSILON, slope: payoff === "put" ? 1 : slope };
}
