import { type Basis, clipped, sharesAt } from "./basis";
import { Cell } from "./cell";
import type { Affine, Piece } from "./claim";

/** Finds where exercise pays more than holding on, and bounds what a wrong choice there costs. */
export class Boundaries {
  /** exp(x) at the samples -1 to 2N, which enclose the range. */
  private readonly growth: Float64Array;
  private readonly cell: Cell;

  constructor(private readonly basis: Basis) {
    const { lower, spacing, terms } = basis;
    this.growth = new Float64Array(2 * terms + 2);
    for (let at = 0; at < this.growth.length; at++) {
      this.growth[at] = Math.exp(lower + (at - 0.5) * spacing);
    }
    this.cell = new Cell(basis);
  }

  /**
   * The intervals of exercise; negative rates give two boundaries, and the fold may add more. The
   * choice changes only once that has gained more than `slack` in sum, so a ripple makes none.
   */
  find(samples: Float64Array, payoff: Affine, slack: number): Piece[] {
    const { growth } = this;
    const { cash, shares } = payoff;
    const wrap = samples.length - 1;
    const edges: number[] = [];
    let sign = 1;
    let gained = 0;
    let since = 0;
    for (let at = 0; at < growth.length; at++) {
      if (!(gained > 0)) {
        gained = 0;
        since = at;
      }
      gained += sign * (cash + shares * growth[at] - samples[(at - 1) & wrap]);
      if (!(gained > slack)) continue;
      edges.push(since === 0 ? -Infinity : this.cell.fit(samples, payoff, since - 1).root());
      sign = -sign;
      gained = 0;
    }
    const pieces: Piece[] = [];
    for (let at = 0; at < edges.length; at += 2) {
      pieces.push({ lower: edges[at], upper: edges[at + 1] ?? Infinity, cash, shares });
    }
    return clipped(pieces, this.basis);
  }

  /**
   * A bound, `floor` or more, on what the better choice gains over that of the pieces, anywhere in
   * the range. `curvature` bounds the held value's, and clears most cells at a glance; the others
   * are judged by their polynomials, whose own error is the caller's to add.
   */
  regret(
    samples: Float64Array,
    payoff: Affine,
    pieces: readonly Piece[],
    curvature: number,
    floor: number,
  ): number {
    const { growth, cell } = this;
    const { lower, upper, spacing, terms } = this.basis;
    const { cash, shares } = payoff;
    const wrap = samples.length - 1;
    const edges = [lower, ...pieces.flatMap((piece) => [piece.lower, piece.upper]), upper];
    let regret = floor;
    for (let part = 0; part + 1 < edges.length; part++) {
      const [from, to] = [edges[part], edges[part + 1]];
      if (from === to) continue;
      const sign = part % 2 === 0 ? 1 : -1;
      const last = Math.min(Math.round((to - lower) / spacing), 2 * terms);
      for (let index = Math.round((from - lower) / spacing); index <= last; index++) {
        const left = sign * (cash + shares * growth[index] - samples[(index - 1) & wrap]);
        const right = sign * (cash + shares * growth[index + 1] - samples[index]);
        const bulge = ((curvature + Math.abs(shares) * growth[index + 1]) * spacing * spacing) / 8;
        if (left + bulge <= regret && right + bulge <= regret) continue;
        const stock = Math.abs(sharesAt(payoff, lower + (index + 0.5) * spacing));
        const most = cell.fit(samples, payoff, index).most(sign, from, to, floor);
        regret = Math.max(regret, most + stock * payoffError(spacing));
      }
    }
    return regret;
  }
}

/** The relative error of exp(x) in a cell's polynomial: Taylor's remainder, and rounding. */
function payoffError(spacing: number): number {
  return (spacing / 2) ** 16 / 2e13 + 32 * Number.EPSILON;
}
