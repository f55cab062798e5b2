import type { Job } from "../job";
import type { Law } from "../models/law";
import { Complex } from "../numerics/complex";
import type { Basis } from "./basis";
import type { Collocation } from "./collocation";
import { apply, Exponential } from "./matrix";
import { isSameStep, type Transition } from "./transition";
import { MAX_MATRIX_ENTRIES } from "./work";

/** A step's matrix for each frequency so far. */
interface Step {
  readonly length: number;
  matrices: Float64Array;
}

/** Multiplications between two yields: a few milliseconds. */
const WORK_PER_YIELD = 2 ** 18;

/**
 * Heston's and Bates's step: for each frequency, a matrix over the states of the variance. One
 * serves every date with that step, and its square the double step. They are kept for any later
 * induction on the same range, while there is room.
 */
export class VarianceTransition implements Transition {
  readonly today: Float64Array;
  private steps: Step[] = [];

  constructor(
    private readonly collocation: Collocation,
    private readonly jumps: Law,
  ) {
    this.today = collocation.today;
  }

  private find(length: number): Step | undefined {
    return this.steps.find((step) => isSameStep(step.length, length));
  }

  /** Drops the matrices of all other lengths of step, unless there is room for so many more doubles. */
  private makeRoom(doubles: number, lengths: readonly number[]): void {
    const total = this.steps.reduce((sum, { matrices }) => sum + matrices.length, doubles);
    if (total <= 2 * MAX_MATRIX_ENTRIES) return;
    this.steps = this.steps.filter((step) => lengths.some((each) => isSameStep(step.length, each)));
  }

  *prepare({ terms, frequency }: Basis, lengths: readonly number[]): Job<void> {
    const { states } = this.collocation;
    const entries = 2 * states * states;
    const generator = new Float64Array(entries);
    const exponential = new Exponential(states);
    let work = 0;
    for (const length of Float64Array.from(lengths).sort()) {
      const step = this.find(length) ?? { length, matrices: new Float64Array(0) };
      const known = step.matrices.length / entries;
      if (known >= terms) continue;
      this.makeRoom(terms * entries, lengths);
      const matrices = new Float64Array(terms * entries);
      matrices.set(step.matrices);
      const halves = this.find(length / 2)?.matrices;
      for (let index = known; index < terms; index++) {
        const [from, to] = [index * entries, (index + 1) * entries];
        if (halves && halves.length >= to) {
          matrices.set(exponential.square(halves.subarray(from, to)), from);
        } else {
          const u = index * frequency;
          this.collocation.generator(u, this.jumps.exponent(new Complex(0, u)), generator);
          matrices.set(exponential.of(generator, length), from);
        }
        work += states ** 3;
        if (work < WORK_PER_YIELD) continue;
        work = 0;
        yield 0;
      }
      step.matrices = matrices;
      if (known === 0) this.steps.push(step);
    }
  }

  back(length: number, values: Float64Array, held: Float64Array): void {
    apply((this.find(length) as Step).matrices, values, held, this.collocation.states);
  }
}
