/** One point of a curve, or one cash dividend by its ex-date. */
export interface Pillar {
  /** In years. */
  readonly maturity: number;
  readonly value: number;
}

/**
 * Continuously compounded zero rates, at maturities above 0 in ascending order; never empty.
 * Rate times maturity is linear between pillars, and the rate is flat beyond the ends.
 */
export type Curve = readonly Pillar[];

/** The index of the first pillar at or after a maturity, or the curve's length. */
function nextPillar(curve: Curve, maturity: number): number {
  let [low, high] = [0, curve.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (curve[middle].maturity < maturity) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The zero rate times the maturity. */
export function accrual(curve: Curve, maturity: number): number {
  const next = nextPillar(curve, maturity);
  if (next === 0 || next === curve.length) return curve[Math.max(next - 1, 0)].value * maturity;
  const [before, after] = [curve[next - 1], curve[next]];
  const span = after.maturity - before.maturity;
  return (
    ((after.maturity - maturity) / span) * (before.value * before.maturity) +
    ((maturity - before.maturity) / span) * (after.value * after.maturity)
  );
}

/** The same with every rate taken as positive, which scales the rounding of `accrual`. */
export function accrualSize(curve: Curve, maturity: number): number {
  const next = nextPillar(curve, maturity);
  const near = curve.slice(Math.max(next - 1, 0), next + 1);
  return accrual(
    near.map((pillar) => ({ ...pillar, value: Math.abs(pillar.value) })),
    maturity,
  );
}

/** The instantaneous rate just before a maturity: the side that passing time moves to. */
export function instantaneousRate(curve: Curve, maturity: number): number {
  const next = nextPillar(curve, maturity);
  if (next === 0 || next === curve.length) return curve[Math.max(next - 1, 0)].value;
  const [before, after] = [curve[next - 1], curve[next]];
  const gain = after.value * after.maturity - before.value * before.maturity;
  return gain / (after.maturity - before.maturity);
}
