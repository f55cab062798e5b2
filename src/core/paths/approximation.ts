import type { Job } from "../job";
import type { Range } from "../ranges/range";
import { sharesAt } from "./basis";
import { type Affine, type Claim, stepsOf } from "./claim";
import { extrapolationWeights } from "./mesh";
import type { Jet, Series } from "./series";
import type { Solver } from "./solver";
import { inductionWork, matrixWork, MAX_MATRIX_ENTRIES, MAX_TERMS } from "./work";

/** A level in each dimension that can be refined. */
export interface Resolution {
  /** log2 N */
  readonly terms: number;
  /** A place in STATES. */
  readonly states: number;
  /** The level of an American's dates. */
  readonly dates: number;
}

export type Dimension = keyof Resolution;

const STATES = [8, 12, 16, 24, 32, 48, 64];
const MAX_LEVEL = 13;

/** A Bermudan's distance from the American goes with these powers of the step. */
const POWERS = [1, 1.5];
/** Weights that cancel the first of them, and both. Next to the boundary the fewer do better. */
const EXTRAPOLATIONS = [1, 2].map((count) => extrapolationWeights(POWERS.slice(0, count)));

/** A leg's value at any resolution, each induction being run once. */
export class Approximation {
  readonly dimensions: readonly Dimension[];
  /** The choices of weights for the last levels of dates. */
  readonly extrapolations: readonly (readonly number[])[];
  private readonly claims: Claim[] = [];
  private readonly solved = new Map<number, Series>();

  /** `today` is what an American pays at once, and `rangeError` what the solver's range costs. */
  constructor(
    readonly solver: Solver,
    private readonly build: (level: number) => Claim,
    readonly today: Affine | undefined,
    readonly rangeError = 0,
  ) {
    const { variance } = solver.process;
    this.dimensions = (["terms", variance && "states", today && "dates"] as const).filter(
      (dimension) => dimension !== undefined,
    );
    this.extrapolations = today ? EXTRAPOLATIONS : [[1]];
  }

  /** The same leg on another range. */
  on(range: Range, rangeError: number): Approximation {
    const { solver, today } = this;
    return new Approximation(solver.on(range), (level) => this.claimAt(level), today, rangeError);
  }

  claimAt(level: number): Claim {
    return (this.claims[level] ??= this.build(level));
  }

  /** The inductions that a resolution still lacks, finest first: a step's matrix gives its double's. */
  missing(resolution: Resolution): Resolution[] {
    const levels = this.today ? POWERS.length + 1 : 1;
    return Array.from({ length: levels }, (_, back) => ({
      ...resolution,
      dates: resolution.dates - back,
    })).filter((each) => !this.solved.has(keyOf(each)));
  }

  /** The work of one induction, or infinity where it is out of reach. */
  workOf({ terms: level, states, dates }: Resolution): number {
    const terms = 2 ** level;
    if (terms > MAX_TERMS || states >= STATES.length || dates > MAX_LEVEL) return Infinity;
    const claim = this.claimAt(dates);
    if (!this.solver.process.variance) return inductionWork(claim.stages.length, terms, 1);
    const count = STATES[states];
    const lengths = new Set(stepsOf(claim).map(Math.fround)).size;
    if (lengths * terms * count * count > MAX_MATRIX_ENTRIES) return Infinity;
    const fresh = this.today ? lengths / 16 : lengths;
    return inductionWork(claim.stages.length, terms, count) + matrixWork(fresh, terms, count);
  }

  /** One induction's series of holding on. */
  *run({ terms, states, dates }: Resolution): Job<Series> {
    return (yield* this.solver.solve(this.claimAt(dates), 2 ** terms, STATES[states])).filtered();
  }

  *solve(resolution: Resolution): Job<void> {
    for (const each of this.missing(resolution))
      this.solved.set(keyOf(each), yield* this.run(each));
  }

  /** The series of holding on, from one induction that has been run. */
  held(resolution: Resolution): Series {
    return this.solved.get(keyOf(resolution)) as Series;
  }

  /** The value at a resolution that has been solved, by each of the extrapolations. */
  at(resolution: Resolution, x: number): Jet[] {
    const { today } = this;
    if (!today) return [this.held(resolution).at(x)];
    const stock = sharesAt(today, x);
    const exercised: Jet = [today.cash + stock, stock, stock];
    const helds = [2, 1, 0].map((back) =>
      this.held({ ...resolution, dates: resolution.dates - back }).at(x),
    );
    // Fewer dates are exercised sooner, and their derivatives would then jump for nothing.
    const isHeld = helds[2][0] >= exercised[0];
    const levels = helds.map((held): Jet => {
      const [, slope, curvature] = isHeld ? held : exercised;
      return [Math.max(held[0], exercised[0]), slope, curvature];
    });
    return this.extrapolations.map((weights) => {
      // The weights add up to 1, so that equal values come back to the bit.
      const sum: Jet = [...levels[2]];
      for (let at = 0; at < weights.length - 1; at++) {
        const jet = levels[levels.length - weights.length + at];
        for (let order = 0; order < 3; order++) {
          sum[order] += weights[at] * (jet[order] - levels[2][order]);
        }
      }
      return sum;
    });
  }
}

function keyOf({ terms, states, dates }: Resolution): number {
  return (terms * 32 + states) * 32 + dates;
}
