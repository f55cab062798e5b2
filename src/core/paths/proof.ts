import type { Law } from "../models/law";
import type { Range } from "../ranges/range";
import { Tail } from "../series/terms";
import { type Basis, sharesAt } from "./basis";
import { INTERPOLATION_FACTOR, STENCIL } from "./cell";
import { type Claim, type Piece, stepsOf } from "./claim";
import type { Observer, Visit } from "./induction";
import { isSameStep, type LevyStep, type LevyTransition } from "./transition";

/** In units of 2^-52: what the FFTs lose at each level, an edge's recurrence, and an exponent. */
const PER_LEVEL = 16;
const PER_EDGE = 4;
const PER_EXPONENT = 6;

/** What the terms from N on add over one step, for each unit of a value's jumps and of its bends. */
interface Tails {
  readonly jumps: number;
  readonly bends: number;
}

/** By parts, abs(V_j) <= (2 / W) (jumps / u + bends / u^2), and a step multiplies that by env(u). */
function tailsOf(law: Law, step: number, { lower, upper }: Range, terms: number): Tails {
  const stepLaw = { ...law, logEnvelope: (frequency: number) => step * law.logEnvelope(frequency) };
  const after = (summand: "digital" | "put"): number =>
    new Tail(stepLaw, summand, upper - lower).after(terms - 1);
  return { jumps: Math.min(after("digital"), Number.MAX_VALUE), bends: after("put") };
}

/** Sizes, per unit of a claim's ceiling, that are usual for a barrier's jumps and for bends. */
const USUAL_JUMPS = 0.1;
const USUAL_BENDS = 8;

/** Roughly the series bound that so many terms will give, before any induction. */
export function expectedTail(law: Law, claim: Claim, range: Range, terms: number): number {
  const steps = stepsOf(claim);
  const shortest = Math.min(...steps);
  const count = steps.filter((step) => step < 1.1 * shortest).length;
  const { jumps, bends } = tailsOf(law, shortest, range, terms);
  const tail = USUAL_BENDS * bends + (claim.corridor ? USUAL_JUMPS * jumps : 0);
  return count * claim.ceiling.cash * tail;
}

/** Sums over a series' terms. */
interface Norms {
  /** Of abs(A) times 1, u and u^2, which bound the series and its derivatives. */
  readonly size: number;
  readonly slope: number;
  readonly curvature: number;
  /** A bound on the integral of the curvature's size, by Parseval. */
  readonly bending: number;
  /** A bound on the error of a cell's polynomial. */
  readonly interpolation: number;
}

/**
 * Adds up the errors of an induction in a Levy model. Expectation, the larger of two values and
 * knocking out never enlarge the greatest error over the range, so each date adds its own.
 */
export class Proof implements Observer {
  series = 0;
  boundary = 0;
  rounding: number;
  private readonly exponentSizes: Float64Array;
  private readonly placeError: number;
  /** Of the last step: its tails, the sum and the 2-norm of abs(phi), and the error of its length. */
  private last?: Tails & { step: LevyStep; sum: number; norm: number };
  private lengthError = 0;

  /** `inputError` is the relative rounding of forwards and discount factors. */
  constructor(
    private readonly law: Law,
    claim: Claim,
    private readonly basis: Basis,
    private readonly transition: LevyTransition,
    inputError: number,
    readonly slack: number,
  ) {
    const { lower, upper, terms, frequency } = basis;
    const { exponents } = transition;
    this.exponentSizes = new Float64Array(terms);
    for (let index = 1; index < terms; index++) {
      const size = Math.abs(exponents[2 * index]) + Math.abs(exponents[2 * index + 1]);
      this.exponentSizes[index] = size + law.cancellation(index * frequency);
    }
    const reach = Math.abs(lower) + Math.abs(upper);
    this.placeError = 4 * Number.EPSILON * reach + inputError * (claim.levelGain ?? 1);
    this.rounding = 2 * inputError * (claim.ceiling.cash + sharesAt(claim.ceiling, upper));
  }

  visit({ stage, step, held, samples, pieces, boundaries }: Visit): void {
    const { lower, upper, terms } = this.basis;
    const norms = this.account(held);
    const edges = pieces.flatMap((piece) =>
      [piece.lower, piece.upper].filter((x) => x > lower && x < upper).map((x) => ({ piece, x })),
    );
    let jumps = 0;
    if (stage.exercise && boundaries) {
      const regret =
        boundaries.regret(samples, stage.exercise, pieces, norms.curvature, this.slack) +
        norms.interpolation;
      this.boundary += regret;
      jumps = edges.length * regret;
    } else {
      for (const { piece, x } of edges) jumps += this.jumpAt(piece, x, samples, norms.slope);
    }
    // A piece's slope is monotone, so its two ends and its curvature add to twice the larger end.
    let [bends, paid] = [(edges.length + 2) * norms.slope + norms.bending, 0];
    for (const piece of pieces) {
      const stock = Math.abs(sharesAt(piece, piece.upper));
      bends += 2 * stock;
      paid = Math.max(paid, Math.abs(piece.cash) + stock);
    }
    const tails = this.take(step);
    this.series += jumps * tails.jumps + bends * tails.bends;
    const transforms = PER_LEVEL * Math.log2(4 * terms) * (tails.norm + 1) * norms.size;
    const recurrences = PER_EDGE * (edges.length * tails.sum + 4) * (norms.size + paid);
    // The density over a step is at most 2 sum / W, and an edge may be misplaced by rounding.
    const misplaced = (jumps * this.placeError * 2 * tails.sum) / (upper - lower);
    this.rounding += Number.EPSILON * (transforms + recurrences) + misplaced;
  }

  /** Counts the rounding of today's series, and of summing it at a point. */
  close(series: Float64Array): void {
    const { size, slope } = this.account(series);
    this.rounding += slope * 2 * this.placeError + PER_LEVEL * Number.EPSILON * size;
  }

  private jumpAt(piece: Piece, x: number, samples: Float64Array, slope: number): number {
    const { lower, spacing } = this.basis;
    const held = samples[Math.floor((x - lower) / spacing)];
    return Math.abs(piece.cash + sharesAt(piece, x) - held) + (slope * spacing) / 2;
  }

  private take(length: number): NonNullable<Proof["last"]> {
    const step = this.transition.stepOf(length);
    this.lengthError = PER_EXPONENT * Number.EPSILON * length + Math.abs(length - step.length);
    if (this.last && isSameStep(this.last.step.length, step.length)) return this.last;
    const { factors } = step;
    let sum = 0;
    let squares = 0;
    for (let at = 0; at < factors.length; at += 2) {
      const square = factors[at] * factors[at] + factors[at + 1] * factors[at + 1];
      sum += Math.sqrt(square);
      squares += square;
    }
    const tails = tailsOf(this.law, length * (1 - 1e-11), this.basis, this.basis.terms);
    return (this.last = { ...tails, step, sum, norm: Math.sqrt(squares) });
  }

  /** The norms of a series, after counting the rounding of the step that made it. */
  private account(held: Float64Array): Norms {
    const { exponentSizes } = this;
    const { terms, frequency, spacing } = this.basis;
    let size = 0;
    let slope = 0;
    let curvature = 0;
    let squares = 0;
    let interpolation = 0;
    let exponent = 0;
    for (let index = 0; index < terms; index++) {
      const term = Math.sqrt(held[2 * index] ** 2 + held[2 * index + 1] ** 2);
      const u = index * frequency;
      const bent = term * u * u;
      let power = u * spacing;
      for (let order = 1; order < STENCIL; order *= 2) power *= power;
      size += term;
      slope += term * u;
      curvature += bent;
      squares += bent * bent;
      interpolation += term * power;
      exponent += term * exponentSizes[index];
    }
    this.rounding += exponent * this.lengthError;
    const bending = (Math.PI / frequency) * Math.sqrt(squares);
    interpolation *= INTERPOLATION_FACTOR;
    return { size, slope, curvature, bending, interpolation };
  }
}
