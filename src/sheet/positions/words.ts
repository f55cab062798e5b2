import type { Words } from "../layout/labels/words";

/** A blotter's headings, beside K, T and the market's. */
export const POSITION_WORDS: Words = {
  K: "strk, strike pr, strike px, strike level, precio ejercicio",
  T: "exp, expires, expiry dt, fecha vencimiento, vto, ~mat",
  type:
    "option type, option typ, opt type, put/call, call/put, P/C, C/P, PC, CP, CE/PE, PE/CE, put call, " +
    "call put, put or call, call or put, cp flag, right, kind, payoff, payoff type, instrument type, " +
    "product type, security type, sec type, contract type, asset type, barrier type, knock, " +
    "knock type, in/out, Typ, Art, Optionstyp, Optionsart, type d'option, tipo, tipo de opcion",
  exercise:
    "exercise style, exercise type, ex style, style, option style, ex type, A/E, E/A, Amer/Euro, American/European, European/American, Am/Eu, Eu/Am, " +
    "Ausubung, Ausubungsart, Ausuebungsart, Stil, exercice, type d'exercice, style d'exercice, " +
    "ejercicio, tipo de ejercicio, estilo",
  side:
    "B/S, S/B, buy/sell, sell/buy, buy sell, buy or sell, L/S, long/short, short/long, long short, " +
    "long or short, bought/sold, direction, dir, way, action, ~sign, Seite, Richtung, K/V, " +
    "Kauf/Verkauf, sens, A/V, achat/vente, lado, sentido, C/V, compra/venta, direccion",
  quantity:
    "qty, quantities, units, net quantity, net qty, signed quantity, signed qty, net position, " +
    "net pos, position size, position qty, position quantity, trade qty, trade quantity, traded qty, open qty, open quantity, total qty, " +
    "total quantity, number of options, no of options, ~position, ~pos, ~size, ~holding, " +
    "~holdings, ~net, ~number, ~n, ~options, ~# options, ~count, ~nb, ~amount, ~volume, ~trade size, " +
    "Anzahl, Menge, Stuck, Stueck, Stuckzahl, Stueckzahl, Stk, ~Bestand, quantite, qte, ~nombre, " +
    "cantidad, unidades, ~posicion",
  contracts:
    "lots, lot count, # contracts, # of contracts, #contracts, no of contracts, no contracts, " +
    "num contracts, number of contracts, nb contracts, contract count, net contracts, # lots, " +
    "# of lots, no of lots, number of lots, net lots, cts, ctrs, Kontrakte, Anzahl Kontrakte, " +
    "Kontraktanzahl, contrats, nombre de contrats, nb contrats, nb de contrats, nombre de lots, " +
    "contratos, lotes, numero de contratos, no de contratos, no contratos",
  shares:
    "# shares, # of shares, no of shares, number of shares, share count, Aktien, Anzahl Aktien, " +
    "actions, nombre d'actions, acciones, titulos",
  bought:
    "buy, buys, long, longs, buy qty, long qty, qty bought, qty long, bought qty, buy quantity, " +
    "contracts bought, long quantity, quantity bought, long position, Kauf, gekauft, achat, achats, compra, compras",
  sold:
    "sell, sells, short, shorts, sell qty, short qty, qty sold, qty short, sold qty, sell quantity, " +
    "contracts sold, written, short quantity, quantity sold, short position, Verkauf, verkauft, vente, ventes, venta, ventas",
  multiplier:
    "mult, multi, contract multiplier, contract size, contract unit, contract units, ctr size, " +
    "lot size, market lot, point value, value per point, price multiplier, shares per contract, " +
    "shares/contract, units per contract, units/contract, shares per lot, units per lot, " +
    "trading unit, shares per option, notional per contract, big point value, valeur du point, valor del punto, per contract, per point, $/pt, $/point, Multiplikator, Kontraktwert, Kontraktgrosse, Kontraktgroesse, " +
    "Kontraktgröße, Losgrosse, Losgröße, Punktwert, multiplicateur, quotite, taille du contrat, " +
    "taille de contrat, taille contrat, taille du lot, multiplicador, tamano del contrato, " +
    "tamano de contrato, tamano contrato, tamano del lote",
  payout: "pay out, payout amount, cash payout, digital payout, Auszahlung",
  dates:
    "exercise dates, monitoring, monitoring dates, monitoring frequency, observation, " +
    "observations, observation dates, observation frequency, obs, obs dates, obs freq, fixings, " +
    "fixing dates, schedule, exercise schedule, frequency, freq, Termine, Ausubungstermine, " +
    "Beobachtung, dates d'exercice, dates d'observation, frequence, fechas, fechas de ejercicio, " +
    "frecuencia",
  lower:
    "lower barrier, low barrier, down barrier, barrier low, barrier lower, barrier down, " +
    "lower level, LB, untere Barriere, barriere basse, barriere inferieure, barrera inferior",
  upper:
    "upper barrier, high barrier, up barrier, barrier high, barrier upper, barrier up, " +
    "upper level, UB, obere Barriere, barriere haute, barriere superieure, barrera superior",
  barrier:
    "barrier level, barrier price, ~H, trigger, trigger level, KO level, KI level, KO barrier, " +
    "KI barrier, knock-out level, knock-in level, Barriere, Schwelle, barrera",
  rebate: "cash rebate, Ruckvergutung, remise, reembolso",
  name:
    "position name, trade name, leg name, label, ~description, ~id, ~trade id, ~position id, " +
    "~deal id, ~ref, ~reference, ~trade ref, ~trade, ~deal, ~leg, ~instrument, ~security, " +
    "~contract, ~product, ~option, ~#, ~no, ~nr, Bezeichnung, ~Beschreibung, nom, libelle, " +
    "~nombre, ~descripcion",
  underlying:
    "underlier, underlyer, undl, und, u/l, underlying symbol, underlying ticker, underlying name, " +
    "root, pair, ccy pair, currency pair, ~ticker, ~symbol, ~sym, ~tradingsymbol, ~stock, ~asset, ~company, ~issuer, ~RIC, ~BBG ticker, ~Bloomberg ticker, " +
    "~index, Basiswert, sous-jacent, subyacente, activo subyacente",
  currency: "ccy, curr, cur, crncy, Wahrung, Waehrung, devise, divisa, moneda",
  status: "state, trade status, active, live, include, included, statut, estado",
  vol: "sigma, volatility, Vola, Volatilitat, volatilite, volatilidad",
};

/** What a column that changes nothing holds, by any one word of its heading. */
export const ASIDE_WORDS: Readonly<Record<string, string>> = {
  "A price or a value, which the model replaces":
    "price prices px prem premium premiums premia value val mv mtm mark market mkt pv npv cost " +
    "total net spot basis proceeds paid received debit credit cash amount consideration entry fill avg average " +
    "last ltp low high close settle settlement bid ask mid theo fair intrinsic extrinsic breakeven exposure " +
    "preis kurs kaufpreis kaufkurs einstand einstandskurs einstandspreis pramie praemie wert " +
    "marktwert kurswert betrag prix prime cours valeur valorisation montant pru precio prima " +
    "valor coste costo importe",
  "A profit, a cost or a margin":
    "pnl p&l p/l pl upl profit loss gain gains gain/loss profit/loss return unrealized unrealised " +
    "realized realised change chg fee fees comm commission commissions brokerage tax margin " +
    "g/v guv gewinn verlust gebuhr gebuhren provision ergebnis frais resultat comision ganancia pyg",
  "A risk or a statistic of the market":
    "delta gamma vega theta rho vanna volga charm iv ivol implied impl implizite implicite " +
    "implicita moneyness itm otm oi interest volume prob probability var",
  "A description":
    "id ref no nr num # number row line item ticket order account acct book portfolio desk " +
    "trade deal held age trader broker counterparty cpty client exchange venue region country " +
    "sector category class theme fund owner manager settlement note notes comment comments remark remarks tag group strategy leg conid isin cusip sedol wkn date time timestamp traded opened " +
    "datum handelstag handelsdatum kaufdatum konto depot compte fecha cuenta",
};

/** A heading with one of these may scale or alter a position, whatever its other words. */
export const DOUBTFUL_WORDS =
  "ratio factor weight leverage gearing participation multiple mult multiplier size lot lots " +
  "point tick fx cap floor barrier ko ki strike qty quantity faktor gewicht bezugsverhaltnis " +
  "parite facteur poids peso side sign american bermudan digital binary early " +
  "exercise knock filled deliverable shares units";

/** The same, unless another word says what it holds, as in "Buy price". */
export const SIDED_WORDS = "long short buy sell";

/** Headings of texts that may read like a type or a side without being one. */
export const FREE_TEXT_WORDS =
  "name label description strategy structure leg book desk account portfolio note notes comment " +
  "comments remark remarks view bezeichnung beschreibung strategie nom libelle nombre descripcion " +
  "estrategia";

/** Headings that may also be of one contract. */
export const MEASURE_WORDS = "value val amount number wert betrag valeur montant valor importe";

/** Headings that may hold units or money. Beside a quantity they are its worth. */
export const NOTIONAL_WORDS = "notional nominal nominale notionnel nocional nennwert";

export const SIDE_WORDS = {
  buy:
    "buy, B, bought, bot, long, L, +, buy to open, buy to close, BTO, BTC, buy to cover, " +
    "purchase, purchased, we buy, Kauf, kaufen, gekauft, achat, achete, acheteur, compra, " +
    "comprar, comprado, comprada, largo, larga, buyer, holder, owned, Kaufer, acquisto, koop",
  sell:
    "sell, S, V, sold, sld, short, SS, sell to open, sell to close, STO, STC, sell short, sold short, " +
    "short sell, sale, write, written, we sell, Verkauf, verkaufen, verkauft, Stillhalter, vente, " +
    "vendu, vendeur, venta, vender, vendido, vendida, corto, corta, seller, writer, Verkaufer, vendita, verkoop, venda",
};

/** Kauf, achat and compra, under a heading of those languages or beside a V. */
export const FOREIGN_BUYS = "K, A, C";
export const FOREIGN_SIDE_HEADINGS =
  /k\/v|a\/v|c\/v|kauf|achat|compra|seite|richtung|sens|lado|sentido/;

/** What a cell may say of an instrument, beyond the types of the pricing functions. */
export const INSTRUMENT_WORDS = {
  stock:
    "stock, stocks, STK, S, share, shares, common stock, stock hedge, Aktie, Aktien, action, " +
    "actions, accion, acciones",
  /** Of an option these name the asset class. */
  "stock, unless an option":
    "equity, equities, EQ, underlying, spot, ETF, index, cash equity, hedge, delta hedge, Basiswert, sous-jacent, " +
    "subyacente",
  call: "Kaufoption, option d'achat, opcion de compra",
  put: "Verkaufsoption, option de vente, opcion de venta",
  american: "amerikanisch, americain, americaine, americana, americano",
  european: "europaisch, europaeisch, europeen, europeenne, europea, europeo",
  bermudan: "bermudisch, bermudien, bermudienne, bermudeenne, bermudena",
  up: "up",
  down: "down",
  barrier: "barrier, barrier option, Barriere, barrera",
  future: "future, futures, FUT, FUTIDX, FUTSTK, forward, fwd, Termingeschaft, futuro",
  nothing:
    "option, options, OPT, OPTIDX, OPTSTK, equity option, index option, stock option, FX option, " +
    "equity and index options, vanilla, plain vanilla, listed, OTC, none, n/a, XX, limit, market, " +
    "margin, opcion",
};

/** Only under the heading of the exercise. */
export const EXERCISE_LETTERS = { american: "A, US", european: "E, Eu, Eur", bermudan: "B" };

/** Whose side a column gives is not certain under these. */
export const OTHER_PARTY_WORDS = "client customer counterparty cpty kunde contrepartie cliente";

/** What may stand beside a heading of sizes, and the factor that it gives them. */
export const SIZE_REMARKS: Readonly<Record<string, string>> = {
  1:
    "in of no number net signed total open current filled held lot lots contract contracts share " +
    "shares unit units option options qty quantity position for is if and or negative positive neg " +
    "pos minus plus long short buy sell bought sold stuck stk kontrakte contrats contratos x s",
  100: "hundred hundreds",
  1000: "k thousand thousands tsd tausend milliers miles",
  1000000: "m mm mn mio million millions millionen millones",
};

export const TOTAL_WORDS =
  "total totals subtotal subtotals sum net summe gesamt gesamtsumme zwischensumme ergebnis " +
  "average avg mean count gesamtergebnis saldo somme totaux suma totales";
/** Words that may stand beside those and leave no doubt that the row is a sum. */
export const TOTAL_COMPANIONS =
  "grand sub sous general book portfolio position positions all overall of the";

/** A trade with one of these in a cell of its own is not simply held. */
export const DEAD_WORDS =
  "closed, cancelled, canceled, cxl, void, voided, rejected, deleted, expired, exercised, " +
  "assigned, unwound, terminated, matured, pending, inactive, knocked out, knocked in, " +
  "geschlossen, storniert, verfallen, ausgeubt, annule, annulee, cloture, cloturee, cancelado, " +
  "cancelada, cerrado, cerrada, anulado";
/** The same, under a heading such as Active. */
export const NO_WORDS = "no, N, false, off, nein, non";

/** Option roots that trade on another root's underlying. */
export const SAME_UNDERLYING: Readonly<Record<string, string>> = {
  SPXW: "SPX",
  NDXP: "NDX",
  RUTW: "RUT",
  VIXW: "VIX",
};

/** Capitals that open a description and are no ticker. */
export const JARGON =
  "ATM ATMF OTM ITM KO KI DKO DKI DNT OT NT RR BF CALL PUT CALLS PUTS LONG SHORT BUY SELL STOCK " +
  "HEDGES STOCKS OPTIONS SHARES BOUGHT SOLD WRITTEN TOTAL NOTE NOTES DIGI DIG BER FLY CAL HEDGE LEG OPT POS TRD EU US AM OTC JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC";

/** A table's spellings as lists. */
export function spelled<Meaning extends string>(
  table: Readonly<Record<Meaning, string>>,
): [Meaning, string[]][] {
  return Object.entries<string>(table).map(([meaning, words]) => [
    meaning as Meaning,
    words.split(", "),
  ]);
}

/** The names of a scenario, beside those of r, q and the parameters. */
export const SHIFT_WORDS = {
  spot: "spot, underlying, price, spot price, stock, stock price, S, Kurs, cours, precio, subyacente",
  vol: "vol, vols, volatility, implied vol, IV, Vola, Volatilitat, volatilite, volatilidad",
  days: "days, day, calendar days, Tage, jours, dias",
};
/** Words beside such a name that say nothing new, or that give its unit. */
export const SHIFT_FILLERS =
  "shift shifts shock shocks move moves change bump passing passed elapsed ahead forward pts pt " +
  "points point in";
