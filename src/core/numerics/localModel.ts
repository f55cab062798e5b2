import { CholeskyDecomposition, Matrix } from "ml-matrix";

export interface Box {
  readonly lower: readonly number[];
  readonly upper: readonly number[];
  /** No coordinate moves further than this in one step. */
  readonly longestStep: readonly number[];
}

export function dot(first: readonly number[], second: readonly number[]): number {
  let sum = 0;
  for (let index = 0; index < first.length; index++) sum += first[index] * second[index];
  return sum;
}

function quadratic(matrix: readonly number[][], vector: readonly number[]): number {
  return dot(
    matrix.map((row) => dot(row, vector)),
    vector,
  );
}

/** The Gauss-Newton model of a sum of squares about a point in a box. */
export class LocalModel {
  /** J'J */
  readonly normal: number[][];
  private readonly gradient: number[];
  private readonly sumOfSquares: number;
  /** An estimate of the curvature that J'J lacks: the sum of each residual times its Hessian. */
  private readonly bending: number[][];
  /** J'J, with the bending where that has proved the better model. */
  private readonly curvature: number[][];
  /** Damping is a share of this, the largest curvature over a longest step. */
  private readonly stiffest: number;

  constructor(
    private readonly box: Box,
    private readonly point: readonly number[],
    private readonly columns: readonly number[][],
    residuals: readonly number[],
    previous?: LocalModel,
  ) {
    this.gradient = columns.map((column) => dot(column, residuals));
    this.normal = columns.map((first) => columns.map((second) => dot(first, second)));
    this.stiffest = Math.max(...this.normal.map((row, at) => row[at] * box.longestStep[at] ** 2));
    this.sumOfSquares = dot(residuals, residuals);
    this.bending = previous
      ? this.updatedBending(previous, residuals)
      : this.normal.map((row) => row.map(() => 0));
    this.curvature = this.normal;
    if (!previous?.isBetterBent(this)) return;
    const bent = this.normal.map((row, at) =>
      row.map((entry, other) => entry + this.bending[at][other]),
    );
    if (new CholeskyDecomposition(new Matrix(bent)).isPositiveDefinite()) this.curvature = bent;
  }

  private stepTo(target: readonly number[]): number[] {
    return target.map((value, at) => value - this.point[at]);
  }

  /** The secant update of Dennis, Gay and Welsch (1981). */
  private updatedBending(previous: LocalModel, residuals: readonly number[]): number[][] {
    const step = previous.stepTo(this.point);
    const change = this.gradient.map((value, at) => value - previous.gradient[at]);
    const wanted = this.gradient.map((value, at) => value - dot(previous.columns[at], residuals));
    const had = previous.bending.map((row) => dot(row, step));
    const along = dot(change, step);
    if (!(along > 0)) return previous.bending;
    const size = Math.min(1, Math.abs(dot(step, wanted) / dot(step, had)) || 1);
    const miss = wanted.map((value, at) => value - size * had[at]);
    const excess = dot(miss, step) / along;
    return previous.bending.map((row, at) =>
      row.map(
        (entry, other) =>
          size * entry +
          (miss[at] * change[other] +
            change[at] * miss[other] -
            excess * (change[at] * change[other])) /
            along,
      ),
    );
  }

  /** Whether the gain on the way to the next point was foreseen better with the bending. */
  private isBetterBent(next: LocalModel): boolean {
    const step = this.stepTo(next.point);
    const gain = this.sumOfSquares - next.sumOfSquares;
    const plain = -2 * dot(this.gradient, step) - quadratic(this.normal, step);
    const bent = plain - quadratic(this.bending, step);
    return gain < 0.2 * this.sumOfSquares && Math.abs(bent - gain) < Math.abs(plain - gain);
  }

  /** The damped step's end. Each coordinate that meets a wall stays there while the rest go on. */
  target(damping: number, gradient = this.gradient): number[] {
    const { point, curvature: normal, stiffest } = this;
    const { lower, upper, longestStep } = this.box;
    const target = [...point];
    let free = [...point.keys()].filter(
      (at) => point[at] !== (gradient[at] > 0 ? lower : upper)[at],
    );
    while (free.length > 0 && stiffest > 0 && stiffest < Infinity) {
      const moved = target.map((value, at) => value - point[at]);
      const system = new Matrix(free.length, free.length);
      const pull = new Matrix(free.length, 1);
      free.forEach((at, row) => {
        const added = (damping * stiffest) / longestStep[at] ** 2;
        free.forEach((other, column) => system.set(row, column, normal[at][other]));
        system.set(row, row, normal[at][at] + added);
        pull.set(row, 0, -gradient[at] - dot(normal[at], moved) - added * moved[at]);
      });
      const factors = new CholeskyDecomposition(system);
      if (!factors.isPositiveDefinite()) return this.target(10 * damping, gradient);
      const step = factors.solve(pull).to1DArray();
      const walls = free.map((at, row) => (step[row] < 0 ? lower : upper)[at]);
      const shares = free.map((at, row) => (step[row] ? (walls[row] - target[at]) / step[row] : 1));
      const share = Math.min(1, ...shares);
      free.forEach((at, row) => {
        const isStopped = share < 1 && shares[row] === share;
        const end = isStopped ? walls[row] : target[at] + share * step[row];
        target[at] = Math.min(Math.max(end, lower[at]), upper[at]);
      });
      free = share < 1 ? free.filter((_, row) => shares[row] > share) : [];
    }
    return target;
  }

  /**
   * The step again, allowing for the curvature that the residuals at its end reveal. It follows a
   * narrow, bent valley in far fewer steps.
   */
  corrected(damping: number, target: readonly number[], residuals: readonly number[]): number[] {
    const step = target.map((value, at) => value - this.point[at]);
    const gradient = this.columns.map(
      (column, at) => dot(column, residuals) - dot(this.normal[at], step),
    );
    return this.target(damping, gradient);
  }

  predictedGain(target: readonly number[]): number {
    const step = this.stepTo(target);
    return -2 * dot(this.gradient, step) - quadratic(this.curvature, step);
  }

  /** The step's length, as a share of the longest. */
  length(target: readonly number[]): number {
    const { point, box } = this;
    return Math.max(
      ...target.map((value, at) => Math.abs(value - point[at]) / box.longestStep[at]),
    );
  }
}
