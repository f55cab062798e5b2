import type { LogStrike } from "../market/expiry";
import type { Law } from "../models/law";
import { Complex } from "../numerics/complex";
import type { Estimate } from "../numerics/estimate";
import { roughMinimum } from "../numerics/minimize";
import { Scratch } from "../numerics/scratch";
import { exponentials, exponents, harmonicsLength, sumHarmonics } from "./harmonics";
import { PER_EXPONENT, PER_INDEX, PER_TERM } from "./rounding";
import { Tail } from "./terms";
import {
  boundAlongRay,
  degreeOf,
  rationalPart,
  type Weight,
  weightBound,
  weightBoundAbove,
} from "./weight";

/** About log(M / tolerance), for which the lines that bound the copies are chosen. */
const LOG_ODDS = 36;
/** Those lines stop this share short of the best, which leaves room for the shifted laws. */
const MARGIN = 0.15;
/** Nearer to a pole, differences of k would lose their digits. */
const LEAST_GAP = 1e-6;
/** The term at u = 0 is a limit, which is taken at this share of the step. */
const NEAR_ZERO = 2 ** -30;

const exponentColumn = new Scratch();
const cancelledColumn = new Scratch();

/**
 * The `growth` of a ceiling on the whole line Re z = s. Every law here is infinitely divisible, so
 * abs(k''(s + iu)) <= k''(s), and k'' is convex: differences of k at s +- gap bound k' and k''.
 */
function growthOnLine(law: Law, s: number, gap: number): number {
  const middle = law.realExponent(s);
  const rise = Math.abs(law.realExponent(s + gap) - middle);
  const fall = Math.abs(law.realExponent(s - gap) - middle);
  return Math.abs(middle) + (rise + fall) * (1 / gap + 1 / (2 * gap * gap));
}

/**
 * How far out on one side G(d) is within the tolerance, with all its copies beyond. Moving the
 * integral to Re z = s gives abs(G(d)) <= M exp(-sd), where M is that of the modulus on that line.
 */
function decayDistance(law: Law, weight: Weight, side: 1 | -1, tolerance: number): number {
  const beyondPole = (gap: number): number => (side > 0 ? 1 + gap : -gap);
  const distance = (gap: number): number => {
    const s = beyondPole(gap);
    // M grows as the line nears a pole.
    const value = (law.realExponent(s) + LOG_ODDS - Math.log(Math.min(gap, 1))) / Math.abs(s);
    return Number.isFinite(value) ? value : Infinity;
  };
  const best = roughMinimum(distance, Math.sqrt(LOG_ODDS / (8 * law.spread)), 3).at;
  if (!(best > LEAST_GAP)) return Infinity;
  const s = beyondPole(best * (1 - MARGIN));
  const laws = weight.factor ? [law, ...weight.factor.laws] : [];
  const growth = Math.max(0, ...laws.map((each) => growthOnLine(each, s, (best * MARGIN) / 2)));
  const logUnit = law.realExponent(s);
  const from = new Complex(s, Math.abs(s));
  const near = from.im * weightBound(weight, new Complex(s, 0), from, growth);
  const far = boundAlongRay({ law, weight, from, origin: s, growth, logUnit }, near, Infinity);
  // The copies fall at least by half from one to the next.
  const logOdds = logUnit + Math.log((2 * (near + far)) / (Math.PI * tolerance));
  return Math.max(logOdds, Math.LN2) / Math.abs(s);
}

/** Writes Re k(iu) at u = 0, step, ..., terms step, and then Im k(iu). */
function exponentsFromZero(
  law: Law,
  step: number,
  terms: number,
  into: Float64Array,
): Float64Array {
  const values = exponents(law, step, terms);
  const first = law.exponent(new Complex(0, NEAR_ZERO * step));
  into[0] = first.re;
  into.set(values.subarray(0, terms), 1);
  into[terms + 1] = first.im;
  into.set(values.subarray(values.length / 2, values.length / 2 + terms), terms + 2);
  return into;
}

/**
 * G(d), the integral of exp(k(z) - zd) g(z) dz / (2 pi i) up the imaginary axis, as a Fourier
 * series that all strikes share. With u = 2 pi j / L, the sum over all j of
 * phi(u) g(iu) exp(-iud) / L is G(d) plus its copies G(d + nL). g has no pole but perhaps at 1.
 */
export class SensitivitySeries {
  private readonly step: number;
  /** A plain array, since a typed one costs a sixth of the whole series to allocate. */
  private readonly harmonics: number[];
  private level = 0;
  /** What the pole at 1 gives the copies on the right, per unit of exp(-d). */
  private readonly ofPole: number;
  /** A bound on the sum's derivative in d, by which d's own rounding grows. */
  private slope = 0;

  private constructor(
    law: Law,
    weight: Weight,
    period: number,
    terms: number,
    private error: number,
  ) {
    this.step = (2 * Math.PI) / period;
    this.harmonics = new Array<number>(harmonicsLength(terms)).fill(0);
    const hasPole = weight.poles.includes(1) && !weight.factor;
    this.ofPole = hasPole ? -weight.scale / Math.expm1(period) : 0;
    this.fill(law, weight, terms);
  }

  /**
   * The series for abs(d) <= reach, whose copies and tail are within the tolerance, unless it needs
   * more than `limit` terms.
   */
  static of(
    law: Law,
    weight: Weight,
    reach: number,
    tolerance: number,
    limit: number,
  ): SensitivitySeries | undefined {
    const distance = Math.max(
      decayDistance(law, weight, -1, tolerance / 4),
      decayDistance(law, weight, 1, tolerance / 4),
    );
    const period = reach + Math.max(reach, distance);
    if (!(period < Infinity)) return undefined;
    const laws = weight.factor ? [law, ...weight.factor.laws] : [];
    // Above this frequency the weight is at most size u^degree.
    const least = Math.max(1, 1 / Math.sqrt(law.spread));
    const growth = Math.max(
      0,
      ...laws.map((each) => each.spread / 2 + each.cancellation(least) / least ** 2),
    );
    const degree = degreeOf(weight);
    // A rising power is larger at a term than just before it, by at most 2^degree.
    const size =
      (weightBoundAbove(weight, new Complex(0, least), growth) / least ** degree) *
      2 ** Math.max(degree, 0);
    const tail = new Tail(law, degree, period / 2).within(tolerance / size, limit);
    const terms = tail && Math.max(tail.terms, Math.ceil((least * period) / (2 * Math.PI)));
    if (terms === undefined || terms > limit) return undefined;
    return new SensitivitySeries(law, weight, period, terms | 1, tolerance);
  }

  /** `terms` is odd, so that with j = 0 the count is even. */
  private fill(law: Law, weight: Weight, terms: number): void {
    const { step, harmonics } = this;
    const count = terms + 1;
    const frequency = (j: number): number => (j || NEAR_ZERO) * step;
    const k = exponentsFromZero(law, step, terms, exponentColumn.take(2 * count));
    const cancelled = cancelledColumn.take(count);
    for (let j = 0; j < count; j++) {
      cancelled[j] = Math.abs(k[j]) + Math.abs(k[count + j]) + law.cancellation(frequency(j));
    }
    const factors = weight.factor?.over(k, cancelled, (each, into) =>
      exponentsFromZero(each, step, terms, into),
    );

    const phi = exponentials(k);
    const sines = harmonics.length / 2;
    let { error } = this;
    let slope = 0;
    for (let j = 0; j < count; j++) {
      const rational = rationalPart(weight, new Complex(0, frequency(j))).scale(step / Math.PI);
      const plain = new Complex(phi[j], phi[count + j]).times(rational);
      const term = plain.times(
        new Complex(factors ? factors.re[j] : 1, factors ? factors.im[j] : 0),
      );
      const size = term.abs();
      if (factors) error += plain.abs() * factors.error[j];
      error += size * Number.EPSILON * (PER_TERM + PER_INDEX * j + PER_EXPONENT * cancelled[j]);
      slope += size * j * step;
      if (j === 0) this.level = term.re / 2;
      else {
        harmonics[j - 1] = term.re;
        harmonics[sines + j - 1] = term.im;
      }
    }
    this.error = error;
    this.slope = slope;
  }

  at({ logStrike, logStrikeError }: LogStrike): Estimate {
    const ofPole = this.ofPole && this.ofPole * Math.exp(-logStrike);
    return {
      value: this.level + sumHarmonics(this.harmonics, this.step * logStrike) - ofPole,
      error:
        this.error +
        this.slope * logStrikeError +
        Math.abs(ofPole) * (PER_TERM * Number.EPSILON + logStrikeError),
    };
  }
}
