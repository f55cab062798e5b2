import type { Model } from "../../core/models/model";
import { MODELS } from "../../core/models/registry";
import { byKey, keyOf, type Label } from "../text/label";

/** A role is what a label stands for, under its canonical name: "S0", "kappa", "bid". */
export type Spellings = readonly (readonly [role: string, spellings: readonly string[]])[];

function spelled(table: Record<string, string>): Spellings {
  return Object.entries(table).map(([role, others]) => [role, [role, ...others.split(", ")]]);
}

export const VALUATION_DATE = "valuation date";

export const MARKET_LABELS = spelled({
  S0:
    "spot, S, St, spot price, spot level, underlying price, underlying spot, stock price, " +
    "share price, asset price, index level, initial price, current price",
  F: "forward, forward price, F0, fwd, fwd price, futures price",
  r:
    "rate, interest rate, interest, risk-free rate, risk-free, risk-free interest rate, " +
    "riskless rate, zero rate, discount rate, short rate, domestic rate, rf, rfr, rd, IR",
  q: "dividend yield, dividend, dividends, dividend rate, div, div yield, div yld, foreign rate",
  [VALUATION_DATE]:
    "valuation, val date, value date, pricing date, evaluation date, quote date, " +
    "as of, as of date, today",
});

export const CONTRACT_LABELS = spelled({
  K: "strike, strikes, strike price, exercise price",
  T:
    "maturity, maturities, expiry, expiries, expiration, tenor, tenors, term, tau, TTM, TTE, " +
    "time to maturity, time to expiry, time to expiration, maturity date, expiry date, " +
    "expiration date, days, weeks, months, years",
});

/** What a sheet of parameter sets may record beside them. */
const AUDIT_LABELS = spelled({
  model: "model name, model type",
  eps: "epsilon, tolerance, tol, error tolerance",
  order: "cumulant order, cumulants, nc",
  L: "half-width, range L",
  lower: "lower bound, lower limit, range lower",
  upper: "upper bound, upper limit, range upper",
});

const VOLATILITY = "vol, volatility, IV, implied vol, implied volatility, impl vol, ivol";
const QUOTED: Record<string, string> = {
  vol: `${VOLATILITY}, sigma, vols, market vol, market IV, mid vol, mid IV, Black vol, BS vol`,
  price: "premium, mid, mid price, market price, option price, prices",
  bid: "bid price",
  ask: "ask price, offer, offer price",
  "bid vol": "bid IV, bid volatility, vol bid, IV bid",
  "ask vol": "ask IV, ask volatility, offer vol, vol ask, IV ask",
};

/** A chain has these columns once for calls and once for puts: "call bid", "put bid". */
function ofOneType(type: string): Spellings {
  return spelled(QUOTED).map(([role, spellings]) => [
    `${type} ${role}`,
    [
      ...spellings.flatMap((spelling) => [`${type} ${spelling}`, `${spelling} ${type}`]),
      ...(role === "price" ? [type, `${type}s`] : []),
    ],
  ]);
}

export const QUOTE_LABELS: Spellings = [
  ...spelled(QUOTED),
  ...spelled({
    type: "option type, call/put, put/call, C/P, P/C, CP, PC, cp flag, right",
    weight: "weights, w, wt",
  }),
  ...ofOneType("call"),
  ...ofOneType("put"),
];

/** Whether authors disagree on this model's eta and theta: Heston, and what builds on it. */
export function hasHestonLetters(model: Model): boolean {
  return ["theta", "xi"].every((name) => model.parameters.some((each) => each.name === name));
}

export function labelsOfModel(model: Model): Spellings {
  const named = model.parameters.flatMap((each) => [each, each.substitute ?? []].flat());
  const labels: Spellings = named.map(({ name, aliases }) => [name, [name, ...aliases]]);
  return hasHestonLetters(model) ? [...labels, ["eta", ["eta"]]] : labels;
}

const COMMON_LABELS = [...MARKET_LABELS, ...CONTRACT_LABELS, ...AUDIT_LABELS];
const COMMON_ROLES = byKey(COMMON_LABELS);
const MODEL_ROLES = new Map(
  MODELS.map((model) => [model, byKey([...labelsOfModel(model), ...COMMON_LABELS])]),
);
const QUOTE_ROLES = byKey([...MARKET_LABELS, ...CONTRACT_LABELS, ...QUOTE_LABELS]);
const PARAMETER_ROLES = MODELS.map((model) => byKey(labelsOfModel(model)));
const ALL_KEYS = new Set(
  [COMMON_ROLES, QUOTE_ROLES, ...PARAMETER_ROLES].flatMap((roles) => [...roles.keys()]),
);
const SYMBOLS = new Set(
  [...COMMON_LABELS, ...MODELS.flatMap(labelsOfModel)].map(([role]) => keyOf(role)),
);

/** A label of more words than this is not two names of one thing. */
const MOST_WORDS = 7;

/** The role of a label, or of one that says the same thing twice, as "Mean reversion κ" does. */
function lookUp(roles: ReadonlyMap<string, string>, { key, words }: Label): string | undefined {
  const whole = roles.get(key);
  if (whole !== undefined || words.length > MOST_WORDS) return whole;
  for (let cut = 1, length = 0; cut < words.length; cut++) {
    length += words[cut - 1].length;
    const role = roles.get(key.slice(0, length));
    if (role !== undefined && role === roles.get(key.slice(length))) return role;
  }
  return undefined;
}

/** What a label stands for in a parameter set. `junike` asks for the paper's Heston letters. */
export function roleOf(label: Label, model?: Model, junike = false): string | undefined {
  if (label.pillar !== undefined) return "@";
  if (model === undefined) return lookUp(COMMON_ROLES, label);
  if (junike && hasHestonLetters(model)) {
    if (label.key === "eta") return "theta";
    if (label.key === "theta") return "xi";
  }
  return lookUp(MODEL_ROLES.get(model) ?? COMMON_ROLES, label);
}

export function isMarketLabel(label: Label): boolean {
  return MARKET_LABELS.some(([role]) => role === roleOf(label));
}

export function quoteRoleOf(label: Label): string | undefined {
  return lookUp(QUOTE_ROLES, label);
}

export function isParameterOfSomeModel(label: Label): boolean {
  return PARAMETER_ROLES.some((roles) => lookUp(roles, label) !== undefined);
}

/** Whether a label means something in some argument, which is enough to find the labels. */
export function isKnown(label: Label): boolean {
  if (ALL_KEYS.has(label.key) || label.pillar !== undefined) return true;
  return (
    label.words.length > 1 &&
    ((roleOf(label) ?? quoteRoleOf(label)) !== undefined || isParameterOfSomeModel(label))
  );
}

const OTHER_QUANTITIES = new Set(
  (
    "ignore name quantity side multiplier exercise dates rebate last discount moneyness delta " +
    "ticker symbol variance settlement include contract forwardmoneyness logmoneyness unit " +
    "totalvariance volume exdate forwardpoints calllast putlast barrier"
  ).split(" "),
);

/** Whether a label names what a pair in the options may assign. */
export function isQuantity(label: Label): boolean {
  return isKnown(label) || OTHER_QUANTITIES.has(label.key) || label.pillar !== undefined;
}

/** Whether a label is a canonical name rather than a synonym. */
export function isSymbol(label: Label): boolean {
  return SYMBOLS.has(label.key);
}

/** Labels of a set's name, best first. */
export const NAME_KEYS: readonly string[] =
  "name setname label set scenario case id setid ticker symbol underlying asset index".split(" ");

const DESCRIPTIVE_WORDS = new Set(
  (
    "name label set scenario case id ticker symbol isin index # no nr num number row run seed " +
    "date datetime time timestamp updated created version source currency ccy book desk trader " +
    "note notes comment comments description remark remarks title status converged success " +
    "calibrated calibration fit rms mse sse ssr rss mae mape aae ape arpe err loss cost objective " +
    "residual residuals chi2 r2 aic bic loglik likelihood feller iterations iteration iter iters " +
    "niter nfev evaluations quotes nquotes points observations obs n count left elapsed seconds " +
    "runtime notional quantity qty position size multiplier put call type weight terms bound " +
    "allowance parameter parameters param params input inputs"
  ).split(" "),
);
/** A label with one of these may be market data, however descriptive its other words. */
const MARKET_WORDS = /^(r|q|rates?|yields?|div\w*|repo|borrow|carry|spot|forward)$/;

/** Whether a label describes a set, as name, date and rmse do, so that its number is not needed. */
export function isDescriptive({ key, words }: Label): boolean {
  if (words.some((word) => MARKET_WORDS.test(word))) return false;
  return /rmse|error/.test(key) || words.some((word) => DESCRIPTIVE_WORDS.has(word));
}
