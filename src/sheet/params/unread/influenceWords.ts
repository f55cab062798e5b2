/** A label that no quantity takes, although its number changes the price. */
export interface Influence {
  /** Any of these in the label, in the form of `text/phrases.ts`, and none of `except`. */
  readonly phrases: string;
  readonly except?: string;
  /** It matters only where the first quantity is given, and the second is not. */
  readonly beside?: string;
  readonly without?: string;
  /** Whether a 0 matters too, beside r and no q. */
  readonly mayBeZero?: boolean;
  readonly problem: string;
  /** When the pair is right, and its right side. */
  readonly condition: string;
  readonly pair: string;
}

/** A forward allows for all that moves it. */
const MOVES_FORWARD = { without: "F", problem: "which moves the forward." };
const ABOUT =
  "date, growth, freq*, count, ratio, tax, number, cover, shock, shift, bump, rho, risk, " +
  "sensitivity, day, days";

/** These are paid on top of q, even under a label that could stand for it. */
export const FEES: Influence = {
  ...MOVES_FORWARD,
  phrases:
    "borrow, borrowing cost|fee, lending fee|rate, htb, short fee, short sale|selling fee|cost, specialness, stock|securities loan|lending, " +
    "convenience, lease rate, *leihe*, leihgebuhr, cout d emprunt, pret emprunt, pret de titres, prestamo",
  except: ABOUT,
  condition: "If it is paid on top of q",
  pair: "q (added)",
};

export const INFLUENCES: readonly Influence[] = [
  FEES,
  {
    ...MOVES_FORWARD,
    phrases: "repo, reposatz, rebate rate",
    except: ABOUT,
    condition: "Allow for it in r or q. To say what it is",
    pair: "<q (added) or ignore>",
  },
  {
    ...MOVES_FORWARD,
    phrases:
      "storage, lagerkosten, stockage, almacenamiento, quanto, " +
      "basis|funding|xccy spread, xccy|currency basis, fwd|forward|swap points|pts|pips",
    except: ABOUT,
    condition: "Once r or q allows for it",
    pair: "<ignore>",
  },
  {
    ...MOVES_FORWARD,
    phrases: "carry",
    except: ABOUT,
    mayBeZero: true,
    condition: "To say what it is",
    pair: "<cost of carry, q (added) or ignore>",
  },
  {
    ...MOVES_FORWARD,
    phrases: "div, divs, divid*, special|cash|capital distribution*, *ausschuttung*",
    except: `${ABOUT}, yield, per year, *rendite, *quote`,
    condition: "If it is a cash dividend",
    pair: "dividend@<its ex-date>",
  },
  {
    phrases: "compound* periods|freq*",
    beside: "r",
    problem: 'which is not read. Mark r instead, as in "r (compounded quarterly)".',
    condition: "Once r is marked",
    pair: "<ignore>",
  },
  {
    phrases: "lambda|vol*|var* … risk prem*, price of vol*|var* risk, lambda … price of risk",
    beside: "kappa",
    problem: "but kappa and theta must be risk-neutral.",
    condition: "Once they are",
    pair: "<ignore>",
  },
];

/** Beside a yield, labels with these were made from it. */
export const FROM_YIELD_WORDS =
  "pv, present value, discount, factor, adjusted, less, net, points, pts, pips";

export const TIME_UNIT_WORDS =
  "time unit|units, unit|units of time, zeiteinheit, unite de temps, unidad de tiempo";

/** A label that says what the underlying is, and the words that make it a forward. */
export const UNDERLYING_WORDS = "underlying|asset|instrument type|class, underlying, option on";
export const FORWARD_WORDS = "… fut|future|futures|forward|fwd, … future|futures|forward contract";
export const FORWARD_FLAG_WORDS =
  "is|on future|futures|forward|fwd, is|on future|futures|forward|fwd ?";
export const ON_FUTURES_WORDS =
  "black 76, black - 76, on futures, on a|the … future, futures option|options";
export const YES_WORDS = "true, yes, y";

/** A label that switches dividends on or off, and the words for off. */
export const DIVIDEND_SWITCH_WORDS = "include|use|apply|with div* …, div* on / off";
export const NO_WORDS = "false, no, n, off";
export const UNUSED_WORDS = "not applied|used, unused, for information";

/** How a sentence mentions r or q. */
export const SENTENCE_WORDS = {
  r: "rate, rates, interest, discounted, discounting, compounded, funding, risk free, *zins*, taux, tasa, interes, r =",
  q: "divid*, q =, stock|share|index|asset yields|pays",
} as const;

/** A figure in such company may be a move, a margin or something else than the rate. */
export const OTHER_FIGURE_WORDS =
  "+, $, €, £, by, plus, minus, over, vol*, tax, growth, inflation, cut, hike, um";

export const DAILY_WORDS = "daily, per day, taglich*, tagesrenditen, quotidien*, journali*, diari*";

/** Models that are not priced here, by the parameter whose letter they use for something else. */
export const FOREIGN_MODEL_WORDS = {
  sigma:
    "bachelier, normal model, cev, sabr, shifted lognormal|black|sabr, svi, raw svi, displaced diffusion, vasicek, hull white",
  alpha: "sabr",
  xi: "schobel|schoebel zhu, stein stein, 3 / 2, rough|double|lifted|piecewise heston, … time dependent heston, heston nandi|hull white",
} as const;

/** What a title may have around the name of a model. */
export const MODEL_TITLE_WORDS =
  "the, model, modell, modele, modelo, parameters, params, inputs, calibration, fit, pricer, pricing, slice, stochastic, volatility";

/** A vol with one of these is Black's, whatever model it came from. */
export const BLACK_WORDS = "atm, implied, iv, bs, scholes, black vol*";

export const EXAMPLE_WORDS = "e g, example*, decimal*, z b";

export const JUMP_WORDS = "*jump*, *sprung*, saut*, salto*";

/** A strike under another name. */
export const MONEYNESS_WORDS =
  "moneyness, k|x|strike / f|s|spot|fwd|forward, s|f|spot / k|x|strike, log strike";

/** Prices near the spot that are no strike. */
export const NO_STRIKE_WORDS =
  "*spot*, forward*, fwd, high*, low*, clos*, open*, prev*, last, bid, ask, min*, max*, barrier*, target";
