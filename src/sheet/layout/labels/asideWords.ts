// Labels that are no input. Lists are in the form of `text/phrases.ts`.

/** One of these anywhere in a label settles what its number is. */
export const ASIDE_WORDS = {
  "A statistic of the fit":
    "*mse*, *error*, rms, cpu, sse, ssr, rss, mae, mape, aae, ape, arpe, err, loss, objective, " +
    "residual*, chi, chi sqr, red chi, r 2|squared, aic, bic, log lik, likelihood, feller, converged, " +
    "success, iter, iters, iteration*, niter, nfev, evaluations, elapsed, runtime, seconds, cos|n|num|of terms, " +
    "allowance, exit flag, statistic, truncation, gradient, anderson darling, kolmogorov, std err, p|t value|stat, fehler, erreur",
  "A result":
    "pv, npv, payoff, intrinsic, pnl, p & l, chg, skewness, kurtosis, d|nd 1|2, delta, gamma, vega, theta, rho, vanna, volga, " +
    "charm, option|mc|model|bs|theo* price|value, moneyness, break even, parity, sharpe",
  "A term of the trade":
    "notional, quantity, quantite, cantidad, qty, position, multiplier, lots, contracts, commission, transaction, ltv, aum, hedge ratio, bezugsverhaltnis, debt / equity",
} as const;

/** These settle it too, unless the number could be a rate, as it is in "Call money". */
export const LOOSE_ASIDE_WORDS = {
  "A result": "put, call, premium, optionspreis, pramie, prime, prima",
  "A description":
    "name, label, set, test, trade, deal, tranche, leg, series, item, problem, question, example, scenario, shock, case, id, code, ticker, symbol, isin, index, no, nr, num, number, " +
    "row, terms, rank, grade, marks, options, observed, strikes used, answer, anzahl, numero, run, seed, date, datetime, time, timestamp, updated, created, version, source, currency, " +
    "ccy, book, desk, trader, note, notes, comment*, description, remark*, title, status, calibrated, " +
    "calibration, fit, cost, quotes, nquotes, points, observations, obs, n, count, left, size, type, " +
    "weight, bound, parameter*, param, params, input, inputs, volume, oi, shares, outstanding, cap, high, low, smax, smin, dt, vesting, confidence, page, lag, window, bump, shift, lookback, beta, probability, p / e, steps, paths, simulations, " +
    "year, quarter, month, week, day, basis, datum, szenario, nom, fecha, nombre, escenario",
} as const;

/** Among other such words and no unknown ones, these may hold any number. */
export const ANY_NUMBER_WORDS =
  "put, call, premium, optionspreis, pramie, prime, prima, cost, fit, weight, bound, time, dt, " +
  "calibration, size, version, scenario, szenario, escenario, name, case, shock";

const GREEKS = "delta|gamma|vega|theta|rho|vanna|volga";
export const OPTION_GREEK_WORDS = `call|put|option ${GREEKS}`;
export const GREEK_WORDS = `${GREEKS}|price|premium, ${OPTION_GREEK_WORDS}|price|premium`;

/** Words that go with those of a result. */
export const RESULT_WORDS = "price, european, american, mc";

/** A label with one of these may be market data, whatever its other words. */
export const MARKET_DATA_WORDS =
  "r, q, rate, rates, yield, yields, div*, dvd, repo, borrow*, carry, funding, financing, interest, " +
  "zins*, taux, tasa";

/** But these are not. */
export const OTHER_RATE_WORDS = "r squared, tax|forfeiture|attrition|exit rate, open interest";

export const STRIKE_WORDS =
  "strike, struck, exercise … price|level, *basispreis, ausubungs*, exercice, ejercicio";

/** With one of these, such a label says something about strikes, and is none. */
export const ABOUT_STRIKES_WORDS =
  "n, no, num, number, count, min*, max*, lowest, highest, range, step, spacing, interval, pv";

/** The ends of the strikes that were fitted, but elsewhere the legs of a spread. */
export const STRIKE_END_WORDS = "low, lower, high, higher, upper";

/** An aside with one of these may be that input, where there is no other. */
export const LEVEL_WORDS = {
  K: `${STRIKE_WORDS}, option price`,
  S0: "spot, price, level, fmv, value of, *kurs, cours, precio",
} as const;

export const PRICE_WORDS =
  "price, prices, bid, ask, mid, last, close, fair|option|model value, preis, prix, precio";

/** A formula with one of these may be the only trace of a yield. */
export const YIELD_SYMBOLS = "q*, div*, dvd, d, dt, b, bt, delta*, y, yt, rf*, r f*";

/** Asides that are also names of an input: where that is absent and the sheet has none of their kind. */
export const DOUBTFUL_ASIDE_WORDS = {
  r: "cost, book cost, rho, prime",
  q: "delta, r 2",
  K: "basis",
} as const;
