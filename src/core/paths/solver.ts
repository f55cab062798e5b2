import type { Job } from "../job";
import type { Range } from "../ranges/range";
import { Basis } from "./basis";
import type { Claim } from "./claim";
import { Collocation, varianceSpan } from "./collocation";
import { induce } from "./induction";
import type { Process } from "./process";
import { Series } from "./series";
import { LevyTransition, type Transition } from "./transition";
import { VarianceTransition } from "./variance";

/** A refinement compares three resolutions, and never goes back. */
const TRANSITIONS_KEPT = 3;

/** Runs inductions of one process on one range, which share their transitions. */
export class Solver {
  private readonly transitions = new Map<number, Transition>();

  /** The states of the variance are laid out for `layout`, which a Greek's bump leaves alone. */
  constructor(
    readonly process: Process,
    readonly range: Range,
    private readonly maturity: number,
    private readonly layout: Process = process,
  ) {}

  /** The same range and states for another process. */
  for(process: Process): Solver {
    return new Solver(process, this.range, this.maturity, this.layout);
  }

  on(range: Range): Solver {
    return new Solver(this.process, range, this.maturity, this.layout);
  }

  /** Frees Heston's matrices. */
  release(): void {
    this.transitions.clear();
  }

  *solve(claim: Claim, terms: number, states: number): Job<Series> {
    const basis = new Basis(this.range, terms);
    const key = this.process.variance ? states : terms;
    const transition = this.transitions.get(key) ?? this.transitionOf(basis, states);
    this.transitions.set(key, transition);
    if (this.transitions.size > TRANSITIONS_KEPT) {
      this.transitions.delete(Math.min(...this.transitions.keys()));
    }
    return new Series(this.range, yield* induce(claim, basis, transition));
  }

  private transitionOf(basis: Basis, states: number): Transition {
    const { levy, variance } = this.process;
    if (!variance) return new LevyTransition(levy, basis);
    const span = varianceSpan(this.layout.variance ?? variance, this.maturity, states);
    return new VarianceTransition(new Collocation(variance, span, states), levy);
  }
}
