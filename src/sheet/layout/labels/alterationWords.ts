import { PER_TIME } from "./bearing";
import type { Measure } from "./words";

/** Whole remarks, in the form of `text/phrases.ts`, and whether they make a number something else. */
export interface AlterationWords {
  readonly alters: boolean;
  readonly phrases: string;
  /** The measures or quantities of which that holds. All, if there are none. */
  readonly on?: readonly (Measure | "S0" | "r")[];
  /** It holds only of a value above this. */
  readonly above?: number;
}

const PRICES: readonly Measure[] = ["price", "strike"];

/** Remarks that no qualifier converts. The first row that has a remark decides. */
export const ALTERATION_WORDS: readonly AlterationWords[] = [
  // What defines, bounds, cites or annualises a quantity.
  { alters: false, phrases: "… =|<|>|≤|≥|is|from|based|not …, … as per …, … e g …, … sqrt # …" },

  // Scales and functions.
  { alters: true, on: PRICES, phrases: "/ 100, … per|pro|par|por|je 10|100|1000" },
  { alters: false, phrases: "/ 100, 1 x" },
  { alters: false, on: PRICES, phrases: "normalised|normalized" },
  { alters: false, on: ["rate", "yield", "jump", "volatility"], phrases: "log|ln, log scale" },
  { alters: false, on: ["volatility"], phrases: "sqrt, square root" },
  {
    alters: true,
    phrases:
      "x|/|^ # …, … in x|/ # …, # x|×, + 1, 1 +, 10 ^|squared …, 1 e …, 10|100|1000 s, units of # …, " +
      "times|mal|fois|divided|multipli*|geteilt|divise|dividido … # …, scaled|rescaled by # …, " +
      "half, halved, twice, double, doubled, cubed, scaled, rescaled, normalised|normalized, " +
      "standardised|standardized, transformed, odds, persistence, logit, exp, *tanh, fisher …, " +
      "tens, tenths, hundredths, thousandths, # nds|ths, ticks, pips, log|ln, " +
      "log 10|scale, sqrt, square root, squared, inverse, reciprocal",
  },

  // A sign that the value lacks, or a factor in place of a change.
  {
    alters: true,
    on: ["correlation", "jump", "skew"],
    above: 0,
    phrases:
      "abs* …, magnitude, negative, minus, down*, loss, drop, … sign …, - *, gross, multiplier, factor, 1 + *",
  },
  { alters: true, on: ["volatility"], above: 0.99, phrases: "abs*, $, €, £" },

  // Another unit of time.
  {
    alters: true,
    on: ["time"],
    phrases: "… half year* …, fortnight*, semest*, decade*, hourly, ms, sec, secs, *second*",
  },
  {
    alters: false,
    on: PER_TIME,
    phrases:
      "… per|pro|par|por|je sqrt|share|unit|jump|rate|yield|swap|curve|forma|ann*|contract|desk|broker|policy …, " +
      "per # # …, per # /|- # …",
  },
  {
    alters: true,
    on: PER_TIME,
    phrases:
      "… per|pro|par|por|je *|# …, … each|every day|week|month|quarter|period|step, sqrt t, x sqrt t, " +
      "qtr*, fortnight*, hourly, bi week*|month*, semest*, trimes*, halbjahr*, tages|wochen|monats wert|zins|vol*",
  },

  // Other quantities that sheets keep under a parameter's name.
  { alters: false, on: ["rate"], phrases: "over night|# …, over the …" },
  {
    alters: true,
    on: ["r"],
    phrases:
      "carry, net carry, cost of carry, net of …, less|minus|excess|over|above …, - q …, " +
      "… differential …, div* adj* …",
  },
  {
    alters: true,
    on: ["strike"],
    phrases: "delta, delta strike, put|call delta, offset, … otm|itm …",
  },
  { alters: true, on: ["S0"], phrases: "forward|future|futures, forward|future|futures price" },
  { alters: true, on: ["vol of vol"], phrases: "var, variance" },
  { alters: true, on: ["correlation"], phrases: "r 2|squared, cov, covariance" },
  { alters: true, on: ["frequency"], phrases: "ar 1 …, ar coefficient, … autocorr* …" },
];

/** What may stand before a unit, as in "in ticks" and "al giorno". */
export const UNIT_LEADS = /^(?:in|en|al|ao|na|om|i|в|за) /;
