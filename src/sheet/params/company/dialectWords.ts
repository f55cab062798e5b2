/** A label that means a quantity only in some company. Labels are given by their keys. */
export interface Dialect {
  readonly labels: readonly string[];
  /** As a pair would give it. */
  readonly meaning: string;
  /** Labels or quantities that must all be there, and those that must not. */
  readonly beside?: readonly string[];
  readonly without?: readonly string[];
  /** The bounds of its number, as a fraction. */
  readonly within?: readonly [least: number, most: number];
  /** Whether a 0 within them counts, although it may be an empty cell. */
  readonly mayBeZero?: boolean;
}

const NO_YIELD = ["q", "F", "cost of carry"];
const SMALL = [-0.15, 0.15] as const;

export const DIALECTS: readonly Dialect[] = [
  // PyFENG
  { labels: ["sigma"], meaning: "v0", beside: ["vov", "mr"] },
  // R's NMOF
  { labels: ["vj"], meaning: "sigmaJ (variance)", beside: ["muj"] },
  { labels: ["muj"], meaning: "meanJump", beside: ["vj"] },
  // MATLAB's blsprice, and textbooks
  { labels: ["price"], meaning: "S0", beside: ["strike", "rate", "time"], without: ["S0", "F"] },
  {
    labels: ["yield"],
    meaning: "q",
    beside: ["r"],
    without: [...NO_YIELD, "coupon", "premiumreceived"],
    within: SMALL,
  },
  // With a strike or a maturity beside it, this may be the option's price.
  {
    labels: [
      "last",
      "lastprice",
      "close",
      "closeprice",
      "closingprice",
      "schlusskurs",
      "preciodecierre",
    ],
    meaning: "S0",
    without: ["S0", "F", "K", "T"],
  },
  // Haug, and R's fOptions. Beside an a, b is the end of a range or the size of a jump.
  {
    labels: ["b"],
    meaning: "cost of carry",
    beside: ["r", "sigma"],
    without: [...NO_YIELD, "a"],
    within: SMALL,
  },
  {
    labels: ["b"],
    meaning: "cost of carry",
    beside: ["r", "s"],
    without: [...NO_YIELD, "a"],
    within: SMALL,
    mayBeZero: true,
  },
  { labels: ["v"], meaning: "sigma", beside: ["r", "b"], without: ["sigma"] },
  // A large epsilon is no tolerance.
  { labels: ["epsilon"], meaning: "xi", without: ["xi", "eta"], within: [0.05, Infinity] },
  // QuantLib's BlackCalculator takes the vol over the whole life.
  { labels: ["stddev"], meaning: "sigma (total)", beside: ["F", "discount"] },
  // FX desks
  { labels: ["baserate"], meaning: "q", beside: ["quoterate"], without: NO_YIELD },
  { labels: ["quoterate"], meaning: "r", beside: ["baserate"], without: ["r"] },
];

/** Labels whose word, such as "annual", holds for the whole sheet. */
export const CONVENTION_WORDS =
  "compounding, *verzinsung*, *unit, *units, *einheit*, rate|vol* type|convention|basis|period|frequency";

/** A column with one of these gives the unit of the one before it. */
export const UNIT_COLUMN_WORDS = "*unit, *units, einheit, unite, unidad, period";

/** The time from which a textbook counts to the maturity T. */
export const START_TIME_WORDS = "current|valuation|start time …, time now|today, t 0";

/** A label that says how strikes are given, and the words that make them no prices. */
export const STRIKE_TYPE_WORDS = {
  label: "strike|k type|convention|mode|basis|format|unit|units",
  relative: "rel, relativ*, %, pct, percent*, moneyness, delta, offset",
} as const;

/** A yield of 0, in words. */
export const NONE_WORDS = "none, nil, zero, keine, aucun, aucune, neant, ninguno";

/** Labels of a set's name, best first. */
export const NAME_KEYS =
  "name setname label set scenario case id setid ticker symbol underlying asset index".split(" ");

export const DAYS_A_YEAR_WORDS =
  "days per|in|a|/ … year, tage pro|im jahr, jours par an, dias por|al|del ano";

/** Labels of the length of a year. Where that is 252 or so, the sheet's days may be trading days. */
export const YEAR_LENGTH_WORDS = `${DAYS_A_YEAR_WORDS}, basis, day count, annuali* factor`;

export const NO_WEEKEND_WORDS =
  "weekends … not counted|included, weekends … excluded|ignored, excl*|without|no weekends, " +
  "business|bus 252, bus / 252, ohne wochenende*, hors week end*, sin fines de semana";

/** The paper's Heston letters. */
export const JUNIKE: readonly Dialect[] = [
  { labels: ["eta"], meaning: "theta" },
  { labels: ["theta"], meaning: "xi" },
];
