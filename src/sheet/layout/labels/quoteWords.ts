import type { Measure, Measures, Words } from "./words";

/**
 * A quote's values. Each may also have "call" or "put" before or after it.
 */
const VALUE_WORDS: Words = {
  vol:
    "volatility, IV, implied vol, implied volatility, impl vol, ivol, sigma, vols, market vol, " +
    "market IV, mid vol, mid IV, Black vol, BS vol, ~IVM, ~IVs, ~volatilities, ~implied vols, " +
    "~implied volatilities, ~impl volatility, ~imp vol, ~imp volt, ~imp volatility, ~IV mid, " +
    "~vol mid, ~ivol mid, ~mark IV, ~mark vol, ~IV mark, ~settlement vol, ~settle vol, " +
    "~mid implied volatility, ~Vola, ~Volatilitat, ~volatilite, " +
    "~volatilidad, ~quoted vol, ~observed vol, ~target vol",
  "bid vol":
    "bid IV, bid volatility, vol bid, IV bid, ~IVB, ~ivol bid, ~bid ivol, ~bid implied vol, " +
    "~bid implied volatility, ~implied vol bid, ~implied volatility bid, ~volatility bid",
  "ask vol":
    "ask IV, ask volatility, offer vol, vol ask, IV ask, ~IVA, ~ivol ask, ~ask ivol, " +
    "~ask implied vol, ~ask implied volatility, ~implied vol ask, ~implied volatility ask, " +
    "~volatility ask, ~vol offer",
  variance: "variances, implied variance, ~var, ~Varianz, ~varianza",
  "total variance": "total variances, total var, total implied variance, implied total variance",
  price:
    "premium, mid, mid price, market price, option price, prices, ~premiums, ~forward premium, " +
    "~fwd premium, ~undiscounted price, ~premia, ~midpoint, " +
    "~mid px, ~px mid, ~mid quote, ~mark, ~mark price, ~option premium, ~option value, ~Preis, " +
    "~Pramie, ~Optionspreis, ~prix, ~prime, ~precio, ~prima",
  bid:
    "bid price, ~best bid, ~best bid price, ~bid px, ~px bid, ~close bid, ~closing bid, ~CF bid, " +
    "~Geld, ~Geldkurs, ~achat, ~compra",
  ask:
    "ask price, offer, offer price, ~best ask, ~best offer, ~best ask price, ~ask px, ~px ask, " +
    "~close ask, ~closing ask, ~CF ask, ~Brief, ~Briefkurs, ~vente, ~venta",
  settlement:
    "settle, settlement price, settle price, settle pr, SttlmPric, settl, settl price, sett price, " +
    "px settle, daily settlement, daily settlement price, daily settlem price, DSP, ~OQP close, " +
    "Abrechnungspreis, cours de compensation",
  last:
    "last price, last sale, last trade, last traded price, last trade price, LTP, latest, px last, " +
    "last px, LastPric, CF last, ~close, ~close price, ~closing price, ~ClsPric, ~Letzter, " +
    "~dernier, ~ultimo",
};

export const QUOTE_WORDS: Words = {
  ...VALUE_WORDS,
  ...Object.fromEntries(
    Object.keys(VALUE_WORDS).flatMap((value) => [
      [`call ${value}`, ""],
      [`put ${value}`, ""],
    ]),
  ),
  K: "strk, StrkPric, strike pr, strike px, strike prc, strike level, opt strike px, ~ejercicio",
  moneyness:
    "spot moneyness, relative strike, relative strikes, rel strike, % of spot, pct of spot, " +
    "percent of spot, % spot, % strike, K/S, K/S0, K / S, strike/spot, strike / spot, Moneyness K/S",
  "forward moneyness":
    "fwd moneyness, % of forward, % of fwd, % forward, % fwd, K/F, K / F, strike/forward, " +
    "strike / forward",
  "log moneyness": "log strike, log forward moneyness, forward log moneyness, ln moneyness",
  delta: "deltas, BS delta",
  T:
    "exp, exp date, exdate, expir date, expire date, expires, expiry dt, XpryDt, expirations, " +
    "expiry datetime, expiration datetime, expiry time, expiration time, expiry timestamp, " +
    "expiration timestamp, time to exp, yte, Texp, mat date, expiry group, " +
    "opt expire dt, yearfrac, ~expire unix, ~contract month, " +
    "~expiry month, ~last trading day, ~last trade date or contract month",
  "T (days)": "DyEx, days to exp, days left, days remaining",
  unit: "units, time unit, tenor unit, period unit, Einheit, unite, unidad",
  date:
    "dates, timestamp, time stamp, datetime, date time, trade date, trading date, TradDt, BizDt, " +
    "business date, data date, observation date, snapshot, snapshot date, snapshot time, " +
    "quote time, quote datetime, quote readtime, price date, close date, Datum, fecha",
  "morning expiry": "am settlement, am set flag, am settled",
  type:
    "option type, call/put, put/call, C/P, P/C, CP, PC, cp flag, right, put call, call put, " +
    "put or call, call or put, opt type, option typ, OptnTp, opt put call, PutCallInd, " +
    "~contract type, ~Typ, ~tipo",
  ticker:
    "symbol, root, option root, underlying symbol, underlying ticker, TckrSymb, ~act symbol, " +
    "~und symbol, ~secid, ~stock, ~asset, ~pair, ~currency pair, ~ccy pair, ~product, " +
    "~underlier, ~base currency, ~company, ~Basiswert, ~sous-jacent, ~subyacente",
  contract: "contract symbol, contract name, option symbol, instrument, instrument name",
  weight: "weights, w, wt",
  include: "included, use, used, keep, active, enabled, valid, selected, use in fit, in fit",
  exclude: "excluded, omit, skip, drop, outlier, stale",
  style: "exercise, exercise style, exercise type, option style",
  S0:
    "~underlying, ~underlying last, ~underlying close, ~underlying mid, ~active underlying price, " +
    "~UndrlygPric, ~und px, ~undl price, ~opt undl px, " +
    "~stk px, ~index price, ~stock px, ~ref spot, ~ref price",
  "spot bid": "underlying bid",
  "spot ask": "underlying ask",
  F:
    "~implied forward, ~impl fwd, ~imp fwd, ~IFwd, ~forwards, ~fwds, ~future, ~futures, " +
    "~fut price, ~futures settle, ~underlying future, ~ATM forward",
  "forward points": "fwd points, fwd pts, forward pts, swap points",
  r: "~iRate",
  q: "~IDiv yield, ~implied dividend yield",
};

function measured(measure: Measure, values: readonly string[]): Measures {
  const named = values.flatMap((value) => [value, `call ${value}`, `put ${value}`]);
  return Object.fromEntries(named.map((quantity) => [quantity, measure]));
}

export const QUOTE_MEASURES: Measures = {
  ...measured("volatility", ["vol", "bid vol", "ask vol"]),
  ...measured("premium", ["price", "bid", "ask", "settlement", "last"]),
  date: "date",
  "spot bid": "price",
  "spot ask": "price",
};

/** The columns of a curve or of a schedule of dividends, beside those of the market. */
export const CURVE_WORDS: Words = {
  "dividend (cash)":
    "amount, cash amount, cash dividend, cash dividends, dividend amount, div amount, DPS, " +
    "dividend per share, gross amount, gross dividend, ~Betrag, ~montant, ~importe",
  "ex-date": "ex/eff date, ex date, ex-day, dividend ex-date, ex-dividend",
  T: "pillar, pillars, node, end date",
  r: "zero, zeros, zero rates, zero yield, spot rate, spot rates, zero coupon rate, ~par rate, ~par yield",
  discount: "discounts, discount factors",
};
