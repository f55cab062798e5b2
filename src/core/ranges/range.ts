export interface Range {
  readonly lower: number;
  readonly upper: number;
}

/** A range [a, b] for Y = log(S_T / F). */
export interface Truncation extends Range {
  /** A bound on the truncation error per unit of the payoff's maximum, where the rule gives one. */
  readonly tailBound?: number;
  /** Where present, a put adds mass min(1, weight exp(a - d)) to that bound. */
  readonly lowerTail?: { readonly mass: number; readonly weight: number };
  /** Whether a root in the cumulant rule had a negative argument. */
  readonly negativeRoot?: boolean;
  /** L, where the range is E[Y] +- L. */
  readonly halfWidth?: number;
}

export function shifted(range: Range, by: number): Range {
  return { lower: range.lower + by, upper: range.upper + by };
}

/** The range for the centred log return Y - E[Y], exactly symmetric where the rule is. */
export function centred(range: Truncation, mean: number): Range {
  const { halfWidth } = range;
  return halfWidth === undefined ? shifted(range, -mean) : { lower: -halfWidth, upper: halfWidth };
}

/** False where moments overflowed or the law is too narrow for doubles to resolve. */
export function isUsable({ lower, upper }: Range): boolean {
  return upper - lower > 1e-100 && upper - lower < 1e100;
}
