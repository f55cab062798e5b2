/**
 * Spellings by what they mean. A key is a quantity, with any qualifiers that its spellings imply,
 * as a pair would give it. A spelling after ~ is a fallback: it counts only where no other label
 * has that quantity.
 */
export type Words = Readonly<Record<string, string>>;

export const VALUATION_DATE = "valuation date";

export const MARKET_WORDS: Words = {
  S0:
    "spot, S, St, spot price, spot level, underlying price, underlying spot, stock price, " +
    "share price, asset price, index level, initial price, current price, ~spot rate, ~FX rate, " +
    "~exchange rate, ~FX spot, ~underlying level, ~underlying value, ~price of underlying, " +
    "~price of the underlying, ~und price, ~px last, ~common stock price, ~price per share, ~weighted average share price, ~spot ref, ~spot px, " +
    "~Kurs, ~Startkurs, ~Devisenkurs, Kassakurs, Aktienkurs, Spotkurs, Spotpreis, ~Basiswertkurs, ~Kurs des Basiswerts, " +
    "~Kurs des Basiswertes, ~cours de change, ~valeur du sous-jacent, ~Wechselkurs, ~Indexstand, ~cours, cours spot, prix spot, cours du sous-jacent, " +
    "prix du sous-jacent, cours de l'action, prix de l'action, cours au comptant, precio spot, " +
    "precio del subyacente, precio subyacente, precio de la accion, precio al contado, " +
    "precio del activo, ~precio actual, ~precio inicial, ~cotizacion, ~tipo de cambio",
  F:
    "forward, forward price, F0, fwd, fwd price, futures price, ~future price, ~futures, ~future, ~forward rate, " +
    "~outright, ~forward outright, ~ImplFwd, ~ImpFwd, ~Terminkurs, ~Terminpreis, ~prix a terme, " +
    "~cours a terme, ~prix forward, ~precio a plazo, ~precio forward, ~futuro",
  r:
    "rate, interest rate, interest, risk-free rate, risk-free, risk-free interest rate, " +
    "riskless rate, zero rate, discount rate, short rate, domestic rate, rf, rfr, rd, IR, " +
    "intr, ~int rate, ~r free, ~rf rate, ~r dom, ~rates, ~spot rate, ~funding rate, ~funding cost, " +
    "~financing rate, ~financing cost, ~cost of funds, ~cost of funding, ~funding, ~SOFR, ~term SOFR, ~constant maturity treasury, ~OIS, " +
    "~Euribor, ~Libor, ~ESTR, ~SONIA, ~SARON, ~TONA, ~EONIA, ~T-bill yield, ~treasury yield, ~deposit rate, ~depo rate, ~depo, " +
    "Zins, Zinssatz, ~Zinsen, ~Zinsrate, ~Marktzins, Inlandszins, taux, taux d'interet, taux sans risque, " +
    "taux d'interet sans risque, tasa, tasa de interes, tipo de interes, ~interes, " +
    "tasa libre de riesgo, ~tipo libre de riesgo, ~tipo sin riesgo, ~tipo domestico",
  "r (effective annual)": "~EAR, ~AER, ~APY, ~Effektivzins, ~TAE",
  "r (discount basis)": "~T-bill discount rate, ~bill discount rate",
  q:
    "dividend yield, dividend rate, div yield, div yld, foreign rate, for rate, divr, ~div rate, ~div y, ~dvd yld, " +
    "~dvd yield, ~eqy dvd yld, ~eqy dvd yld ind, ~eqy dvd yld 12m, ~dy, ~r for, ~Ausschuttungsrendite, ~payout rate, ~payout yield, ~convenience yield, ~lease rate, " +
    "Dividendenrendite, ~Div-Rendite, Auslandszins, ~Fremdwahrungszins, ~tipo extranjero, taux de dividende, " +
    "taux de dividendes, rendement du dividende, rendement des dividendes, ~rendement dividende, " +
    "tasa de dividendo, tasa de dividendos, rentabilidad por dividendo, rendimiento por dividendo, " +
    "rendimiento del dividendo, ~rendimiento de dividendos",
  "q (bare dividend)":
    "dividend, dividends, div, ~divs, ~dvd, Dividende, Dividenden, dividendes, dividendo, dividendos",
  "q (bare dividend, cash)": "~DPS, ~Bardividende",
  discount:
    "discount factor, DF, ~disc factor, ~ZCB, ~Diskontfaktor, ~Abzinsungsfaktor, " +
    "~facteur d'actualisation, ~factor de descuento",
  "ex-date": "ex-dividend date, ex-div date, ex-div, dividend date, div date, Ex-Tag",
  [VALUATION_DATE]:
    "valuation, val date, value date, pricing date, evaluation date, quote date, as of, " +
    "as of date, today, Bewertungstag, Bewertungsdatum, Stichtag, Bewertungsstichtag, " +
    "date de valorisation, date d'evaluation, fecha de valoracion, fecha de valuacion",
};

export const CONTRACT_WORDS: Words = {
  K:
    "strike, strikes, strike price, exercise price, ~X, Basispreis, Ausubungspreis, " +
    "prix d'exercice, precio de ejercicio",
  T:
    "maturity, maturities, expiry, expiries, expiration, tenor, tenors, term, tau, TTM, TTE, " +
    "time to maturity, time to expiry, time to expiration, expected term, expected life, maturity date, expiry date, " +
    "expiration date, ~Texp, ~exp date, ~exercise date, ~T-t, " +
    "Laufzeit, Restlaufzeit, Falligkeit, Faelligkeit, Verfall, Verfallstag, Verfallsdatum, " +
    "maturite, echeance, date d'echeance, ~duree, vencimiento, fecha de vencimiento, " +
    "tiempo al vencimiento, tiempo hasta el vencimiento, ~plazo",
  "T (days)": "days, ~DTM, ~Tage, ~Resttage, ~jours, ~dias",
  "T (weeks)": "weeks",
  "T (months)": "months, ~Monate, ~mois, ~meses",
  "T (years)": "years, ~Jahre, ~annees, ~anos, ~year fraction",
};

/** How a quantity's numbers are measured, which decides the qualifiers that bear on it. */
export type Measure =
  | "price"
  | "strike"
  | "premium"
  | "cash"
  | "rate"
  | "yield"
  | "discount"
  | "volatility"
  | "variance"
  | "vol of vol"
  | "correlation"
  | "probability"
  | "jump"
  | "skew"
  | "frequency"
  | "decay"
  | "time"
  | "date"
  | "number";

export type Measures = Readonly<Record<string, Measure>>;

export const MEASURES: Measures = {
  S0: "price",
  F: "price",
  K: "strike",
  T: "time",
  r: "rate",
  q: "yield",
  discount: "discount",
  dividend: "cash",
  "ex-date": "date",
  [VALUATION_DATE]: "date",
};

/** How a title or a footnote names all the quantities of a measure. These and the next are phrases. */
export const MEASURE_WORDS: Partial<Record<Measure, string>> = {
  rate: "r, rate, rates, interest, zins*, satze, taux, tasa, tasas, tipos",
  yield: "q, rates, yield, yields, div*, *rendite, *renditen, rendement, rendements, taux, tasas",
  volatility: "sigma, iv, ivs, vol, vols, vola, volas, volatili*",
  variance: "v 0, theta, variance, variances, varianz*",
  jump: "mu j, jump mean|size, mean jump",
  skew: "theta",
  correlation: "rho, correlation*, korrelation",
  probability: "probabilit*",
  "vol of vol": "xi, vol of vol",
  frequency: "lambda, kappa, intensity",
  time: "days are, day counts, t, time, times, maturit*, expir*, tenor, tenors, term, terms, *laufzeit*, echeance*, vencimiento*, plazo*",
  price: "s 0, spot, spots, price, prices, forward, forwards, kurs, kurse, cours, prix, precio*",
  strike: "k, strike, strikes, levels … of spot, basispreis, price, prices",
  premium: "premium*, premia, price, prices, prime, primes, prima, primas",
};

/** A clause with one of these speaks of every number. */
export const EVERY_NUMBER_WORDS =
  "all inputs|values|parameters, parameters|all per, parameters are, units, figures, angaben";

/** Words before a symbol in brackets that make the label something else: "Std error (kappa)". */
export const OF_A_QUANTITY_WORDS =
  "d, n, exp, log, ln, abs, logit, tanh, atanh, se, sd, std, stdev, err, error, min, max, lower, " +
  "upper, bound, guess, prior, step, range, delta, gamma, vega, time, runtime, elapsed, volume, " +
  "notional, size, cap, weight, t, p";

export const RATE_NAME_WORDS =
  "sofr, ois, libor, euribor, estr, sonia, saron, tona, treasury, t bill, ust, bund, zero, risk free";

/** The words that may lead up to a label in a sentence. After others, as in "Growth rate", it is another. */
export const LEAD_WORDS = "with, and, assum*, at, using, mit, und, avec, et, con, y, -";

/** Labels so general that a quantity in brackets after them is what they mean: "Rate (q)". */
export const GENERAL_WORDS =
  "rate, taux, tasa, vol, volatility, spot, underlying price, price, eta";
