/**
 * What may be said of a quantity, by aspect. An aspect takes one value: where a text has several,
 * the first listed here. Phrases are in lower case without accents, and the longest one counts.
 */
export const QUALIFIER_WORDS = {
  scale: {
    decimal:
      "decimal, decimals, fraction, fractions, dezimal, dezimalzahl, decimale, tanto por uno",
    percent:
      "%, percent, per cent, pct, percentage, percentages, perc, pc, vol points, vol pts, x 100, divide by 100, multiplied by 100, percentage points, porcentuales, " +
      "prozent, prozentpunkte, v h, vh, pour cent, pourcent, pourcents, pourcentage, por ciento, " +
      "porciento, porcentaje, porcentual, per cento, percento, percentuale, procent, por cento",
    "basis points":
      "% squared, variance points, variance pts, bp, bps, b p, bips, basis point, basis points, basispunkte, basispunkten, pb, pdb, points de base, " +
      "puntos basicos, puntos base",
    permille: "‰, permille, per mille, promille, pour mille, por mil",
    thousands:
      "000, 000 s, thousand, thousands, in 1,000, in 1.000, thsd, tsd, tausend, teur, tchf, tusd, milliers, miles",
    millions: "million, millions, mn, mio, millionen, millones",
    billions: "billion, billions, bn, mrd, milliarden, milliards",
  },
  period: {
    years:
      "years, year, y, yr, yrs, year fraction, yearfrac, fraction of a year, fraction of year, months / 12, weeks / 52, " +
      "jahr, jahre, jahren, an, ans, annee, annees, ano, anos, anni",
    "trading days":
      "trading, business, working, trd, b / d, b d, t d, w d, j o, bank days, banking days, exchange days, de cotation, de mercado, open days, excl weekends, excluding weekends, excludes weekends, without weekends, ouvres, habiles, " +
      "trading days, trading day, business days, business day, working days, bus days, biz days, " +
      "workdays, weekdays, networkdays, market days, sessions, bd, bds, td, wd, bdays, busdays, " +
      "days / 252, bus / 252, handelstage, handelstagen, borsentage, borsentagen, arbeitstage, " +
      "arbeitstagen, werktage, werktagen, bankarbeitstage, geschaftstage, jours ouvres, " +
      "jours ouvrables, jours de bourse, seances, dias habiles, dias laborables, dias bursatiles, " +
      "dias de negociacion, sesiones, dias uteis",
    "days or years":
      "day count, days / 365, days / 360, d / 365, tage / 365, jours / 365, dias / 365",
    days:
      "days, day, d, dte, dtm, dys, cd, tag, tage, tagen, kalendertage, kalendertagen, j, jour, " +
      "jours, dia, dias",
    weeks: "weeks, week, w, wk, wks, wo, woche, wochen, semaine, semaines, semana, semanas",
    months: "months, month, m, mo, mon, mos, mth, mths, monat, monate, monaten, mois, mes, meses",
    quarters: "quarters, quarter, qtrs, qtr, quartale, quartalen, trimestres",
    hours: "hours, hrs, h, stunden, heures, horas",
    minutes: "minutes, mins, minuten, minutos",
  },
  /** The time over which a vol or a rate is measured. */
  per: {
    annual:
      "annual, annually, once a year, pegged, annualised, annualized, ann, yearly, p a, pa, per annum, per year, per yr, per y, a year, " +
      "/ year, / yr, jahrlich, jahrliche, jahrlicher, annualisiert, annualisierte, pro jahr, annuel, annuellement, anualmente, " +
      "annuelle, annualise, annualisee, par an, anual, anualizada, anualizado, por ano, al ano",
    daily:
      "p d, d / d, 1 / d, 1 trading day, per sqrt day, daily, per day, a day, / day, 1 day, 1 d, one day, per trading day, per business day, daily units, per daily, dly, tagl, taglich, " +
      "tagliche, taglicher, pro tag, je tag, quotidien, quotidienne, journalier, journaliere, " +
      "par jour, diaria, diario, por dia",
    weekly:
      "weekly, wkly, wochentl, per week, per weekly, a week, / week, wochentlich, wochentliche, pro woche, hebdomadaire, " +
      "par semaine, semanal, por semana",
    monthly:
      "p m, monthly, per month, per monthly, a month, / month, mthly, mtl, monatl, mens, monatlich, monatliche, monatlicher, pro monat, " +
      "mensuel, mensuelle, par mois, mensual, por mes",
    quarterly:
      "p q, 3 monthly, quarterly, per quarter, vierteljahrlich, pro quartal, trimestriel, trimestral",
    "semi-annual":
      "semi annual, semi annually, semiannual, semiannually, 6 monthly, half yearly, half year, halbjahrlich, " +
      "semestriel, semestral",
    "per period":
      "per period, per step, not scaled, unscaled, to maturity total, over the period, not annualised, not annualized, unannualised, unannualized, for the period",
  },
  compounding: {
    continuous:
      "continuous, continuously, cont, cts, cc, c c, stetig, stetige, stetiger, kontinuierlich, " +
      "continu, continue, continua, continuo, nacc",
    simple:
      "simple, simply, linear, money market, act / 360, actual / 360, act 360, 30 / 360, a / 360, einfach, " +
      "einfache, einfacher, lineaire, lineal",
    "effective annual":
      "exponentiell, compounded p a, effective annual, annual effective, ear, aer, apy, naca, effektiv, effektiver, " +
      "effektivzins, actuariel, tae, e a, efectiva anual, efectivo anual",
    "bond equivalent": "bond equivalent, bey, s a, nacs",
    quarterly: "nacq",
    monthly: "nacm",
    compounded:
      "compounded, compounding, compound, compounds, comp, verzinsung, verzinst, zinseszins, compose, " +
      "composition, capitalisation, compuesto, compuesta, capitalizacion",
    discrete:
      "effective, eff, efectiva, m =, discrete, discretely, diskret, diskrete, diskreter, discret, discreto",
  },
  form: {
    squared:
      "squared, sigma squared, power 2, hoch 2, second moment, square, sq, quadrat, quadriert, carre, cuadrado",
    root: "square before, square it, to be squared, sin elevar al cuadrado, sqrt, root, square root, square roots, wurzel, racine, racine carree, raiz, raiz cuadrada",
    variance: "variance, variances, var, varianz, varianza",
    vol:
      "vol, vols, volatility, volatilities, sigma, sd, stdev, std dev, standard deviation, standard deviations, vola, volatilitat, " +
      "volatilite, volatilidad, ecart type, std, iv, standardabweichung, desviacion tipica",
  },
  side: {
    foreign:
      "foreign, base currency, base ccy, ccy 1, ausland, auslandisch, auslandischer, fremdwahrung, " +
      "etranger, etrangere, extranjera, extranjero, foranea",
    domestic:
      "domestic, dom, local, quote currency, quote ccy, term currency, term ccy, terms currency, terms ccy, ccy 2, " +
      "inland, inlandisch, inlandischer, domestique, domestica, domestico, nacional",
  },
  base: {
    forward:
      "x forward, x fwd, of forward, of the forward, of fwd, of f, / f, forward moneyness, du forward",
    spot:
      "x spot, x s, x s 0, rel, of spot, of the spot, of s, of s 0, / s, / s 0, / spot, of underlying, of the underlying, " +
      "moneyness, vom spot, vom kurs, des kurses, du spot, du cours, del spot",
  },
  payout: {
    yield: "yield, / price, rendite, rendement, rendimiento, rentabilidad",
    cash:
      "cash, per share, a share, / share, / sh, dps, amount, absolute, abs, points, pts, " +
      "index points, je aktie, pro aktie, betrag, bar, par action, montant, por accion, importe",
    currency:
      "$, €, £, ¥, ₹, usd, eur, gbp, chf, jpy, aud, nzd, cad, sek, nok, dkk, hkd, sgd, cny, cnh, " +
      "inr, brl, mxn, zar, pln, krw, try, rub, ars, huf, czk, idr, thb, twd, ils, gbx, pence, cents, cent, euro cents, euro cent, eurocent, eurocents, us cents, centimes, centimos, ct, kr, zł, dollar, dollars, euro, euros, pounds, sterling, rs",
  },
  direction: {
    up: "up, upward, upwards, positive, aufwarts, hausse, subida, alza",
    down: "complement, neg, down, downward, downwards, downside, negative, crash, fall, drop, abwarts, abwartssprung, abwartssprungs, nach unten, baisse, baissier, bajada, baja, bajista",
  },
  /** How a jump's size is measured. */
  size: {
    log: "log, ln, logarithm, logarithmic, logarithmisch",
    relative:
      "relative, % change, percent change, percentage change, arithmetic, proportional, relativ, relatif, relativo",
  },
  /** What makes a label another quantity than it seems. */
  sense: {
    "real-world": "expected return, real world, physical",
    drift: "drift, derive, deriva",
    normal: "normal, bachelier, bp vol, bpvol",
    total: "total, cumulative, integrated",
    real: "real, inflation adjusted, realzins, reel",
    "half-life": "half life, halflife, halbwertszeit, demi vie, vida media",
    inverse:
      "inverse, reciprocal, waiting time, time constant, time scale, timescale, between, kehrwert, zwischen, entre",
    inverted: "inverted",
    "discount basis": "discount basis, bank discount",
    change: "shock, shift, bump, change, chg, spread, increment, sensitivity",
    rescaled: "hundreds, discounted, present value, lakh, lakhs, crore",
    negated: "negated",
    added: "added",
    unclear: "unclear",
    "length of year": "length of year",
  },
  /** What an empty cell means in a column. */
  blanks: { merged: "merged", "empty is 0": "empty is 0" },
  /** A bare "dividend" may be a yield or an amount. */
  noun: { dividend: "bare dividend" },
} as const;

/** Words that change nothing, among them phrases that hide a qualifier's word. */
export const NEUTRAL_WORDS =
  "the, of, in, to, at, as, is, are, all, and, for, en, de, du, des, la, le, el, del, der, die, " +
  "im, bis, zur, al, value, level, input, params, assumed, assumption, constant, flat, current, today, " +
  "now, heute, hoy, selected, almost none, front month, front months, back months, initial, close, closing, last, mid, mark, ref, reference, market, mkt, implied, impl, imp, calibrated, fitted, " +
  "estimated, estimate, est, historical, hist, historic, realised, realized, trailing, expected, " +
  "atm, nominal, calendar, cal, act / 365, actual / 365, act 365, act / act, act / 365 f, sofr, " +
  "ois, libor, euribor, estr, sonia, saron, tona, tlref, selic, cdi, tiie, ruonia, jibar, treasury, t bill, ust, bund, swap, zero, " +
  "risk free, riskless, risk neutral, underlying, stock, share, equity, index, asset, option, fx, " +
  "grant, grant date, measurement date, remaining, left, life, tenor, restants, restantes, verbleibend, until, till, number of, no of, heston, bates, merton, kou, black, scholes, bs, " +
  "model, lognormal, log normal, variance gamma, variance swap, stochastic vol, stochastic volatility, " +
  "simple example, simple assumption, simple average, simple model, simple estimate, linear interpolation, " +
  "last trading day, next business day, following business day, business day adjusted, least squares, to the year, change log, root mean square, mean variance, vol model, month of, " +
  "down jumps only, downward jumps only, only down, only downward, plus spread, incl spread, including spread, per share / price, vol of vol, vol surface, log return, log returns, total return, real time, effective fed funds, eff fed funds, effective date, inverse years, inverse time, expiry, maturity, expiration, " +
  "erwartet, erwartete, erwarteter, attendu, attendue, esperada, esperado, aktuell, aktueller, aktuelle, implizit, implizite, historische, kalibriert, risikolos, " +
  "risikoloser, risikofrei, risikofreier, schluss, actuel, actuelle, implicite, historique, " +
  "sans risque, cloture, calendaires, actual, implicita, historica, libre de riesgo, sin riesgo, " +
  "cierre, naturales, calendario";

/** These change nothing in brackets, but before a quantity they make another: "Average rate". */
export const REMARK_WORDS =
  "updated, observed, recalibrated, contractual, vesting, residual, original, weighted, average, long, short, leg, month end, " +
  "end of month, year end, day count convention";

/** Beside one of these, "daily" says how often something is done, unless the value says otherwise. */
export const ACTIVITY_WORDS =
  "returns, log, data, close, closes, fixing, fixings, prices, observations, sampling, sampled, " +
  "average, reset, resets, roll, update, paid, pay, payer, payments, distributions, " +
  "factsheet, bulletin, calibration, refit, fit, sample, review, options, expiry, series, distributing, hedging, earnings, marks, renditen, rendements, rendimientos";

/** So it does after any participle, as in "refitted monthly", but for these. */
export const MEASURING_WORDS = "compounded, expressed, quoted, measured, stated, scaled, entered";

/** Words for the quantities themselves, among which a qualifier still speaks of the number. */
export const SUBJECT_WORDS =
  "rate rates interest probability prob chance jump jumps move moves size mean avg run term terms " +
  "time price strike spot form unit units use enter return returns that count diffusion instantaneous starting " +
  "zins zinssatz taux tasa tipo sprung saut sauts salto saltos wahrscheinlichkeit eines probabilite " +
  "probabilidad langfristige terme largo plazo initiale inicial laufzeit restlaufzeit echeance vencimiento";

/** So it does before one of these, as in "months to the roll" and "variance of the fund". */
export const SEQUEL_WORDS = "to until till left remaining of bis der des de del hasta jusqu";

/** With one of these, a compounding may be what the rate had before. */
export const UNDOING_WORDS =
  "converted, removed, ignored, was, ex, originally, umgerechnet, converti*";

/** Among words that are not known, these are no units: "a quarter of a year", "w latach". */
export const SINGULAR_WORDS = "d, j, w, m, h, day, week, month, quarter, tag, jour, dia, mes, mon";

/** What follows one of these says where a number came from, not what it is. */
export const SOURCE_WORDS =
  "from, based on, using, same curve, set by, suppressed by, adds to, contributes to, source, via, see, e g, eg, aus, selon, segun";

export const SIMPLE_WORDS = "simple, simply, linear, einfach*, lineaire, lineal";

export const MINOR_UNIT_WORDS =
  "pence, p, gbx, cent, cents, euro|us cent|cents, centimes, centimos, ct, c";

/** From 1 on, as in "six months". */
export const NUMBER_WORDS = "one two three four five six seven eight nine ten eleven twelve";

export const NEGATIONS = "not, no, non, nicht, kein, pas";

/** In a sentence, a qualifier counts only after one of these. */
export const CONNECTIVES = "in, en, as, is, are, report, als, sind, sont, son, (, :, =";
