import type { Law } from "../models/law";
import type { Payoff } from "../option";

/** The most terms that a price is summed to before another method takes over. */
export const TERM_LIMIT = 2 ** 17;

/** The power of u that bounds a series' coefficients. */
const DEGREES = { put: -2, digital: -1, density: 0 };
export type Summand = Payoff | "density" | number;

/**
 * A tail that has no 1 / u^2 to close it ends here. That amounts to averaging the result over
 * strikes within 1e-34 of K, which no double can tell from K.
 */
export const HIGHEST_FREQUENCY = 1e34;

/** The integral of u^degree. */
export function integralOfPower(degree: number, from: number, to: number): number {
  if (degree === -2) return 1 / from - 1 / to;
  if (degree === -1) return Math.log(to / from);
  return (to ** (degree + 1) - from ** (degree + 1)) / (degree + 1);
}

/** Beyond this index no double tells one frequency's phase from the next. */
const FARTHEST = 2 ** 80;
/** `2 ** power` would cost as much as the envelope there. */
const POWERS_OF_TWO = Array.from({ length: 128 }, (_, power) => 2 ** power);
/** Blocks shrink by these ratios on the way down from the far tail, spending these shares. */
const DESCENT = [0.7, 0.87, 0.95, 0.98];
const DESCENT_SHARE = [0.1, 0.25, 0.55, 1];
const ASCENT = 1.02;

/**
 * Bounds what a series on a range of this width leaves out. The j-th term is at most
 * (2 / W) env(u) u^p, where p is 0 for a density, -1 for a digital and -2 for a put, whose terms
 * have the further factor `putFactor`. As env does not increase, the terms beyond N sum to at most
 * (2 / pi) times the integral of env(u) u^p from N pi / W, which is bounded block by block.
 */
export class Tail {
  readonly step: number;
  private readonly known: number[] = [NaN];
  private readonly degree: number;

  constructor(
    readonly law: Law,
    summand: Summand,
    width: number,
  ) {
    this.step = Math.PI / width;
    this.degree = typeof summand === "number" ? summand : DEGREES[summand];
  }

  private envelope(index: number): number {
    return Math.exp(this.law.logEnvelope(index * this.step));
  }

  /** env(u) at j = 2^power, where the rounding allowance and the search for N both look. */
  envelopeAtPower(power: number): number {
    const { known } = this;
    while (known.length <= power) known.push(NaN);
    if (Number.isNaN(known[power])) known[power] = this.envelope(POWERS_OF_TWO[power]);
    return known[power];
  }

  /** 2 / pi times the integral of u^p between two indices. */
  private weight(from: number, to: number): number {
    return (2 / Math.PI) * integralOfPower(this.degree, from * this.step, to * this.step);
  }

  /** The same from an index on, as one block. */
  private lastWeight(from: number): number {
    const frequency = from * this.step;
    const end = this.degree < -1 ? Infinity : Math.max(HIGHEST_FREQUENCY, 1e17 * frequency);
    return (2 / Math.PI) * integralOfPower(this.degree, frequency, end);
  }

  /** A bound on the terms after j = terms. */
  after(terms: number): number {
    if (terms === 0) return this.envelope(1) * this.weight(0.5, 1.5) + this.after(1);
    let sum = 0;
    for (let from = terms, ratio = ASCENT; from < FARTHEST; ratio = Math.min(2, ratio * ASCENT)) {
      const height = this.envelope(from);
      const rest = height * this.lastWeight(from);
      if (!(rest > sum / 50)) return sum + rest;
      sum += height * this.weight(from, from * ratio);
      from *= ratio;
    }
    return Infinity;
  }

  /** Nearly the fewest terms whose bound is within the budget, unless that is above the limit. */
  within(budget: number, limit: number): { terms: number; bound: number } | undefined {
    let terms = 16;
    let bound: number;
    for (let power = 4; ; power++, terms *= 2) {
      const height = this.envelopeAtPower(power);
      bound = height * this.lastWeight(terms);
      if (bound <= budget / 16) break;
      const hopeless = terms >= 2 * limit && !(height * this.weight(terms / 2, terms) <= budget);
      if (hopeless || terms > FARTHEST) return undefined;
    }
    for (let level = 0; level < DESCENT.length; level++) {
      while (terms > 1) {
        const fewer = Math.floor(terms * DESCENT[level]) || 1;
        const wider = bound + this.envelope(fewer) * this.weight(fewer, terms);
        if (!(wider <= budget * DESCENT_SHARE[level])) break;
        terms = fewer;
        bound = wider;
      }
    }
    return terms <= limit ? { terms, bound } : undefined;
  }
}

/** The put's j-th coefficient is at most (K + F exp(a)) / u^2; this is that over K / u^2. */
export function putFactor(lower: number, logStrike: number): number {
  return 1 + Math.exp(Math.min(0, lower - logStrike));
}
