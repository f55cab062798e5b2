import type { Grid } from "../cells/cells";

/** Which of two conventions a text follows. Evidence from several cells is or-ed together. */
export const NEITHER = 0;
export const FIRST = 1;
export const SECOND = 2;
export const BOTH = 3;

/** The search cannot pause, so it stops after this many texts. */
const MAX_TEXTS = 5_000;

type Evidence = (text: string) => number;

/** The other cells of a range, which can settle how `4,250` or `05/07/2025` is meant. */
export class Neighbours {
  private verdicts: Map<Evidence, number> | undefined;

  /** `wider` is another argument of the formula. It can raise a doubt, but never settles one. */
  constructor(
    private readonly grid: Grid,
    readonly wider?: Neighbours,
  ) {}

  /** The conventions that the range's texts follow. The range is searched once, when first asked. */
  follow(evidence: Evidence): number {
    this.verdicts ??= new Map();
    let verdict = this.verdicts.get(evidence);
    if (verdict === undefined) this.verdicts.set(evidence, (verdict = this.search(evidence)));
    return verdict;
  }

  private search(evidence: Evidence): number {
    let verdict = NEITHER;
    let texts = 0;
    for (const row of this.grid) {
      for (const cell of row) {
        if (typeof cell !== "string" || cell === "") continue;
        verdict |= evidence(cell);
        if (verdict === BOTH || ++texts === MAX_TEXTS) return verdict;
      }
    }
    return verdict;
  }
}

export const ALONE = new Neighbours([]);
