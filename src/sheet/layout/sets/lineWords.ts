/**
 * What the heading of a row or a column may say that it is. Most of these may as well name a scenario
 * or a stock, so `summaries.ts` asks the numbers too.
 */
export const LINE_WORDS = {
  statistic:
    "std|standard|robust err*|dev|deviation|se, st dev, t|z|p value|stat|statistic|ratio, statistic, " +
    "lower|upper ci, ci lower|upper|low|high, 90|95|99 ci|lower|upper, " +
    "90|95|99 % ci|lower|upper|conf* …, lower|upper 90|95|99 % …, lower|upper|ci 90|95|99, " +
    "conf low|high|int, hdi #, hdi # %, r hat, p|pr <|>|( …, 0.025|0.975, [ 0.025, 0.975 ], relative error, initial guess, %, ±, + / -, " +
    "$ se, standardfehler, erreur|ecart type, error estandar|tipico",
  limit:
    "lower|upper bound|bounds|limit|limits, unter*|ober* grenze|schranke, borne|limite inf*|sup*, " +
    "2.5|5|90|95|97.5|99 %, 90|95|99",
  bound: "min, max, min|max allowed, minimum, maximum, minimo, maximo, lower, upper, lb, ub",
  error: "se, s e, sd, std, err, error, uncertainty, move, perr, jac, gradient",
  change:
    "delta, variance, … change|chg|diff|difference|movement …, … bump|shift|shock|step|tolerance|sensitivity …, " +
    "p & l …, pnl …, veranderung, differenz, variation, ecart, variacion, diferencia",
  guess: "guess",
  start:
    "t, z, init, initial, start, init|initial|start|starting|original value*, x 0, startwert*, valeur|valor ini*, point de depart, vary, fixed",
  remark:
    "updated, last updated, as of, as of date, date, timestamp, source, note, notes, comment*, description, count",
  unit:
    "daily, weekly, monthly, quarterly, per day|week|month|quarter|period|step, in %, percent, decimal, " +
    "taglich, monatlich, quotidien*, mensuel*, diari*, mensual",
  total: "total, totals, totale, grand|sub total*, sum, summe, gesamt*, insgesamt, somme, suma",
  values:
    "value, values, opt, x opt, est, estimate*, coef*, fit, fitted, calibrated, fit|fitted|calibrated|final value, valeur|valor calibr*, calibrado, kalibriert, " +
    "result, optimum, optimal, mle, best, best fit, wert, schatzung, schatzwert, valeur, estimation, " +
    "valor, estimacion",
  scenario: "base, base case|line, mid, central, expected, normal, medium, likely, basis",
} as const;

/** What the corner of a table may say that its lines are. */
export const CORNER_WORDS = {
  scenarios: "scenario, scenarios, szenario, escenario, case, cases",
  stocks: "ticker, symbol, company, stock, aktie",
  sets: "set",
  bounds: "… bounds|limits|constraints|grenzen|bornes|limites",
  /** Above a column of labels, these head the labels. */
  names: "name, id",
} as const;
