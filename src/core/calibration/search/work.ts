import type { Budget } from "../../contour/integral";

/** Work is counted in terms of a series, so that a limit on it does not depend on the clock. */
export const COST = {
  plan: 300,
  inversion: 40,
  /** Of one term at one strike. */
  harmonic: 1 / 60,
  /** Of a contour integral: its path, each of its nodes, and a usual one in all. */
  path: 800,
  node: 12,
  contour: 2000,
};

/** About a millisecond. */
const BETWEEN_PAUSES = 30_000;

export function seriesCost(terms: number, strikes: number): number {
  return terms * (1 + COST.harmonic * strikes);
}

/** What a fit has spent. */
export class Work {
  spent = 0;
  private paused = 0;

  /** Whether enough has been done since the last pause to offer another. */
  isDue(): boolean {
    if (this.spent - this.paused < BETWEEN_PAUSES) return false;
    this.paused = this.spent;
    return true;
  }

  /** Runs an integral on at most so many nodes, and counts those that it took. */
  integrate<Result>(nodes: number, integral: (budget: Budget) => Result): Result {
    const budget = { nodes };
    const result = integral(budget);
    this.spent += COST.path + COST.node * (nodes - budget.nodes);
    return result;
  }
}
