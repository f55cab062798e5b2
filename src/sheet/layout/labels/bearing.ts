import type { Qualifiers } from "../../text/qualifiers";
import type { Aspect } from "../../text/scan";
import type { Measure } from "./words";

/** Measures of something a year. */
export const PER_TIME: readonly Measure[] = [
  "rate",
  "yield",
  "volatility",
  "variance",
  "vol of vol",
  "frequency",
];

const AMOUNTS: readonly Measure[] = ["price", "strike", "premium", "cash", "number"];

/** The measures on which an aspect, or one value of it, bears. On others it changes nothing. */
const BEARINGS: Readonly<Record<string, readonly Measure[] | "all">> = {
  scale: "all",
  thousands: AMOUNTS,
  millions: AMOUNTS,
  billions: AMOUNTS,
  period: ["time"],
  per: PER_TIME,
  compounding: ["rate", "yield"],
  form: ["volatility", "variance"],
  squared: ["volatility", "variance", "vol of vol"],
  side: ["rate", "yield"],
  base: ["strike", "premium"],
  payout: ["yield"],
  currency: ["rate", "yield", "price", "strike", "premium", "cash"],
  direction: ["probability"],
  size: ["jump"],
  log: ["jump", "price", "strike"],
  drift: ["jump"],
  "real-world": ["jump", "rate"],
  normal: ["volatility"],
  total: ["volatility", "variance"],
  real: ["rate"],
  "half-life": ["frequency"],
  inverse: ["frequency", "decay"],
  inverted: ["price", "strike"],
  "discount basis": ["rate"],
  change: ["price", "rate", "yield", "volatility", "variance"],
  rescaled: ["price"],
  negated: ["correlation", "jump", "skew", "number"],
  added: ["yield"],
  unclear: ["jump"],
  blanks: "all",
  noun: ["yield"],
};

export function bearsOn(qualifiers: Qualifiers, aspect: Aspect, measure: Measure): boolean {
  const value = qualifiers[aspect]?.value;
  const measures = value && (BEARINGS[value] ?? BEARINGS[aspect]);
  return measures === "all" || (measures?.includes(measure) ?? false);
}
