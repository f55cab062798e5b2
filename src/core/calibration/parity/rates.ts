import { accrual, type Pillar } from "../../market/curve";
import { sum } from "../statistics";
import type { ParityLine, Slope } from "./line";

/** An expiry keeps its own rate if its standard error is below this. */
const PRECISE = 0.0025;
/** All expiries together must do this well, or else parity tells no rate. */
const ROUGH = 0.02;
/** A rate outside these comes from stale or American quotes, not from any currency. */
const PLAUSIBLE = { lowest: -0.02, highest: 1 };

/** The zero rate that one expiry's parity gives, if it is a plausible one. */
export function parityRate(line: ParityLine, maturity: number): Slope | undefined {
  const discount = line.discount();
  if (!discount) return undefined;
  const value = -Math.log(discount.value) / maturity;
  const error = discount.error / (discount.value * maturity);
  return value >= PLAUSIBLE.lowest && value <= PLAUSIBLE.highest
    ? { ...discount, value, error }
    : undefined;
}

/**
 * A rate for each expiry. A discount near 1 drowns in the quotes' noise, so a short expiry takes
 * its rate from the curve of those that are precise, or else all take one weighted mean. Undefined
 * where even that is noise.
 */
export function parityRates(
  expiries: readonly { maturity: number; line: ParityLine }[],
): number[] | undefined {
  const all = expiries.flatMap(({ maturity, line }) => {
    const rate = parityRate(line, maturity);
    return rate ? { maturity, ...rate } : [];
  });
  const checked = all.filter(({ isChecked }) => isChecked);
  const estimates = checked.length > 0 ? checked : all;
  const precise: Pillar[] = estimates.filter(({ error }) => error <= PRECISE);
  if (precise.length > 0) {
    return expiries.map(({ maturity }) => accrual(precise, maturity) / maturity);
  }
  const precision = sum(estimates, ({ error }) => 1 / error ** 2);
  if (!(precision >= 1 / ROUGH ** 2)) return undefined;
  const mean = sum(estimates, ({ value, error }) => value / error ** 2) / precision;
  return expiries.map(() => mean);
}
