/** The words by which the structure of quotes is found. Column names are in layout/quoteWords. */

const VOLATILITIES = ["vol", "bid vol", "ask vol", "variance", "total variance"];
export const PREMIUMS = ["price", "bid", "ask", "settlement", "last"];
export const VALUES = [...VOLATILITIES, ...PREMIUMS];
export const RELATIVE = ["moneyness", "forward moneyness", "log moneyness", "log spot moneyness"];
export const STRIKES = ["K", ...RELATIVE, "delta"];
/** What may have one value for each expiry. */
export const MARKET = ["S0", "F", "r", "q", "discount", "forward points"];
/** What a title, or a label beside its value, may state for the rows under it. */
export const STATED = [...MARKET, "T", "valuation date", "date", "ticker", "type", "style"];

/** For calls, then for puts. A single letter counts only at either end. */
export const SIDE_WORDS = [/\bcalls?\b|^ce?\b(?!\/)| ce?$/i, /\bputs?\b|^pe?\b(?![/&])| pe?$/i];

/** The time of day at which a column was recorded. */
export const SNAPSHOT = /[\s_]+(eod|1545)$/i;

/** Remarks that make a column of values another than the market's of today. */
export const SECONDARY = /\b(prev\w*|prior|yesterday|t ?- ?1|old|model|fit\w*|theo\w*|hist\w*)\b/;

/** Prices that are paid at expiry, and prices that may be in hundredths of the strike's unit. */
export const UNDISCOUNTED =
  /\b(un|non.?|not )discounted|\b(forward|fwd) (premi|value|option)|\((forward|fwd)\)/;
export const IN_CENTS = /\b(cents|pence|gbx)\b|¢/;

/** What pandas adds to the second column of a name. */
export const REPEAT_MARK = /(\.1|_[xy])$/;

/** A column with one of these words is no input, unless its whole name is one. */
export const ASIDE_WORDS = new Set(
  (
    "volume volu volm vlm oi open opn size sz qty quantity lots contracts trades " +
    "change chg chng net %chg %change diff distance spread high low prev previous prior vwap avg " +
    "gamma vega theta rho phi vanna volga charm greeks prob probability itm otm intrinsic " +
    "extrinsic breakeven theo theoretical model fitted fit error err residual hist historical " +
    "realised realized rank percentile time hours unixtime updated exchange bx ax lx exch id " +
    "turnover multiplier currency name description notes comment source from"
  ).split(" "),
);

/** Columns of words that are no input, but may tell underlyings apart. */
export const NAME_WORDS = /name|description|currency|source/;

/** Ratios as they are written. The first that matches counts. */
export const RELATIVE_STRIKES: readonly (readonly [RegExp, string])[] = [
  [
    /\b(ln|log) ?\(? ?((k|strike) ?\/ ?(s0?|spot)|(s0?|spot) ?\/ ?(k|strike))\b/,
    "log spot moneyness",
  ],
  [/\b(ln|log)[ _(-]*(k|f\b|strike|moneyness|forward|fwd)/, "log moneyness"],
  [
    /\b((k|strike) ?\/ ?(f|forward|fwd)|(f|forward|fwd) ?\/ ?(k|strike))\b|(%|percent|pct) (of )?(the )?(forward|fwd|atmf)|(forward|fwd) moneyness/,
    "forward moneyness",
  ],
  [
    /\b((k|strike) ?\/ ?(s0?|spot)|(s0?|spot) ?\/ ?(k|strike))\b|(%|percent|pct) (of )?(the )?spot|moneyness|relative strike|strikes? (\(|in |as |\(in )?%/,
    "moneyness",
  ],
];

/** A ratio with the strike below. */
export const INVERSE = /\b(s0?|f|spot|forward|fwd) ?\/ ?(k|strike)\b/;

/** What a grid's captions may say that it holds. The first that matches counts. */
export const GRID_CONTENTS: readonly (readonly [RegExp, string])[] = [
  [
    /\b(local|forward|fwd|normal|bachelier|historical|realised|realized)[ -]vol|\b(spreads?|changes?|chg|errors?|residuals?|diff(erence)?s?|weights?|vegas?|gammas?|volumes?|open interest|bumps?|shifts?)\b/,
    "other",
  ],
  [/\btotal (implied )?var/, "total variance"],
  [/\b(vols?|ivs?|ivols?|sigma|volatili\w+|vola|smiles?)\b/, "vol"],
  [/\b(variances?|varianz\w*)\b/, "variance"],
  [/\b(prices?|premi(a|ums?)|preise?|prix|precios?|settlements?)\b/, "price"],
];

/** Words that make a date in a title an expiry, or the day of the quotes. */
export const EXPIRY_WORDS = /\b(exp(ir\w*)?|maturit\w*|tenor|verfall\w*|echeance|vencimiento)\b/;
export const QUOTE_DAY_WORDS =
  /\b(as o[fn]|asof|valuation|date|quoted?s?|close|downloaded|updated|trade date|stand)\b/;

/** The last price in a title is the underlying's. */
export const LEVEL_WORDS = /^(last|last ?price|last ?sale|close|price|level|index|underlying.*)$/;

/** Rows that sum up the others, by the statistic that each word names. */
export const SUMMARY_WORDS =
  /^(?:(?<mean>mean|average|avg|mittelwert|moyenne|media|promedio)|(?<sum>(grand |sub)?totals?|sum|summe)|min(imum)?|max(imum)?|median|count|std|st ?dev|sd)\W*$/i;

/** Roots whose options settle at the open, with the roots of the same index that do not. */
export const MORNING_ROOTS: Readonly<Record<string, readonly string[]>> = {
  SPX: ["SPXW", "SPXPM", "SPXQ"],
  NDX: ["NDXP"],
  RUT: ["RUTW", "RUTQ"],
  DJX: ["DJXW"],
};
/** Other roots of one underlying. */
export const ROOT_ALIASES: Readonly<Record<string, string>> = { VIXW: "VIX" };
