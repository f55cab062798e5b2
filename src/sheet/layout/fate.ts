/** What became of a label, a heading, a caption or a stray number: one row of READ. */
export interface Fate {
  /** Its place in the range, from 1. Infinity where it concerns the range as a whole. */
  readonly row: number;
  readonly column: number;
  readonly text: string;
  /** The quantity, or empty where it was passed over. */
  readonly readAs: string;
  /** The first value under it, in the quantity's own units if it was read. */
  readonly value: string | number;
  readonly note: string;
}

/** In the order of the range, row by row. */
export function inOrder(fates: readonly Fate[]): Fate[] {
  return [...fates].sort((a, b) => a.row - b.row || a.column - b.column || 0);
}
