// Blotters as desks, brokers and students keep them, each with what it holds. `_` is an empty cell.

const ERROR_CELL = { type: "Error", basicType: "Error", basicValue: "#DIV/0!" };

const _ = null;
export const TODAY = 45736; // 2025-03-20
const [JUNE, SEPTEMBER] = [45828, 45919];

export type Holding = [quantity: number, type: string, K?: number, T?: number];
type Grid = unknown[][];

/** Ten calls bought, five puts sold and three shares sold, or so many lots of each. */
const usual = (lot = 1, shares = -3, [long, short] = [0.5, 0.25]): Holding[] => [
  [10 * lot, "call", 100, long],
  [-5 * lot, "put", 95, short],
  ...(shares ? [[shares, "stock"] as Holding] : []),
];
const DATED: [number, number] = [183 / 365, 92 / 365];
const USUAL = usual();
const OPTIONS = usual(1, 0);

const HEAD = ["type", "K", "T", "quantity"];
const [CALL, PUT, STOCK] = [
  ["call", 100, 0.5, 10],
  ["put", 95, 0.25, -5],
  ["stock", _, _, -3],
];
/** The usual book with one more column. */
const beside = (heading: unknown, ...cells: unknown[]): Grid =>
  [HEAD, CALL, PUT, STOCK].map((row, at) => [[heading, ...cells][at] ?? _, ...row]);
const sided = (heading: string, buy: unknown, sell: unknown): Grid => [
  [heading, ...HEAD],
  [buy, "call", 100, 0.5, 10],
  [sell, "put", 95, 0.25, 5],
  [sell, "stock", _, _, 3],
];
const named = (...rows: Grid): Grid => [...beside("name", "a", "b", "c"), ...rows];

export const READ: Record<string, [Grid, Holding[], options?: string]> = {
  "signed quantities": [[HEAD, CALL, PUT, STOCK], USUAL],
  "positions across": [HEAD.map((heading, at) => [heading, CALL[at], PUT[at], STOCK[at]]), USUAL],
  "buy and sell": [sided("side", "buy", "sell"), USUAL],
  "B/S": [sided("B/S", "B", "S"), USUAL],
  "L/S": [sided("L/S", "L", "S"), USUAL],
  "long and short under Position": [sided("Position", "Long", "Short"), USUAL],
  "Bought and Sold": [sided("Action", "Bought", "Sold"), USUAL],
  "BOT and SLD": [sided("Action", "BOT", "SLD"), USUAL],
  "to open": [sided("Transaction", "Buy to Open", "SELL_TO_OPEN"), USUAL],
  "sides as 1 and -1": [sided("Direction", 1, -1), USUAL],
  "sides as + and -": [sided("Side", "+", "-"), USUAL],
  "sides under an unknown heading": [sided("Koop/Verkoop", "Buy", "Sell"), USUAL],
  "sides under no heading": [sided("", "Long", "Short"), USUAL],
  "signs that agree with the side": [beside("Side", "Buy", "Sell", "Sell"), USUAL],
  "Type over the sides and Side over the types": [
    [
      ["Type", "Side", "Strike", "Expiry", "Qty"],
      ["Buy", "Call", 100, "6M", 10],
      ["Sell", "Put", 95, "3M", 5],
    ],
    OPTIONS,
  ],
  "columns of long and short": [
    [
      ["C/P", "Strike", "T", "Long", "Short"],
      ["C", 100, 0.5, 12, 2],
      ["P", 95, 0.25, _, 5],
      ["Stock", _, _, _, 3],
    ],
    USUAL,
  ],
  "bought, sold and net": [
    [
      ["C/P", "Strike", "T", "Bought", "Sold", "Net"],
      ["C", 100, 0.5, 12, 2, 10],
      ["P", 95, 0.25, _, 5, -5],
    ],
    OPTIONS,
  ],
  "accountants' brackets and thousands": [
    [HEAD, ["call", "$100.00", "0.5", "10,000"], ["put", "$95.00", "0.25", "(5,000)"]],
    usual(1000, 0),
  ],
  "lots and contract size": [
    [
      ["Type", "Strike", "Expiry", "Lots", "Contract size"],
      ["C", 100, SEPTEMBER, 10, 100],
      ["P", 95, JUNE, -5, 100],
      ["Stock", _, _, -300, _],
    ],
    usual(100, -300, DATED),
  ],
  "lots, lot size and their product": [
    [
      ["Symbol", "CE/PE", "Strike Price", "Expiry Date", "B/S", "Lots", "Lot Size", "Qty", "LTP"],
      ["NIFTY", "CE", 100, "19-Sep-2025", "B", 10, 75, 750, 6.2],
      ["NIFTY", "PE", 95, "20-Jun-2025", "S", 5, 75, 375, 1.7],
    ],
    usual(75, 0, DATED),
  ],
  "lots and their product alone": [
    [
      ["Type", "K", "T", "Lots", "Quantity"],
      ["C", 100, 0.5, 10, 500],
      ["P", 95, 0.25, -5, -250],
    ],
    usual(50, 0),
  ],
  "contracts beside shares": [
    [
      ["Type", "K", "T", "Contracts", "Shares", "Multiplier"],
      ["C", 100, 0.5, 10, _, 100],
      ["P", 95, 0.25, -5, _, 100],
      ["Stock", _, _, _, -300, 100],
    ],
    usual(100, -300),
  ],
  "a multiplier in the heading": [[["type", "K", "T", "Qty (x100)"], CALL, PUT], usual(100, 0)],
  "thousands in the heading": [
    [["type", "K", "T", "Quantity (000s)"], CALL, PUT, STOCK],
    usual(1000, -3000),
  ],
  "a multiplier in the title": [
    [["Equity options, contract size 100"], [], HEAD, CALL, PUT, STOCK],
    usual(100),
  ],
  "a multiplier in two cells above": [[["Multiplier", 50], [], HEAD, CALL, PUT], usual(50, 0)],
  "a multiplier in two cells below": [[HEAD, CALL, PUT, [], ["Multiplier", 50]], usual(50, 0)],
  "a multiplier in a footnote": [[HEAD, CALL, PUT, ["* 100 shares per contract"]], usual(100, 0)],
  "a line of units": [
    [
      ["Type", "Strike", "Maturity", "Quantity"],
      [_, "(USD)", "(months)", _],
      ["call", 100, 6, 10],
      ["put", 95, 3, -5],
    ],
    OPTIONS,
  ],
  "days to expiry": [
    [
      ["Type", "Strike", "DTE", "Qty"],
      ["call", 100, 183, 10],
      ["put", 95, 92, -5],
    ],
    usual(1, 0, DATED),
  ],
  "an expiry date beside stale days": [
    [
      ["Type", "Strike", "Expiry", "Days", "Qty"],
      ["call", 100, "2025-09-19", 190, 10],
      ["put", 95, "2025-06-20", 99, -5],
    ],
    usual(1, 0, DATED),
  ],
  "strikes in % of the spot": [
    [
      ["type", "Strike (% of spot)", "T", "quantity"],
      ["call", 1, 0.5, 10],
      ["put", 0.95, 0.25, -5],
    ],
    OPTIONS,
  ],
  "dashes in a stock's row": [[HEAD, CALL, PUT, ["Shares", "-", "n/a", -3]], USUAL],
  "a broker's statement": [
    [
      ["Account U1234567: open positions as of 2025-03-20"],
      [
        "Asset Class",
        "Symbol",
        "Description",
        "Expiry",
        "Strike",
        "Put/Call",
        "Multiplier",
        "Position",
        "Avg Price",
        "Cost Basis",
        "Mkt Value",
        "Unrealized P&L",
        "Currency",
      ],
      [
        "OPT",
        "XYZ   250919C00100000",
        "XYZ 19SEP25 100 C",
        20250919,
        100,
        "C",
        100,
        10,
        5.5,
        5500,
        6100,
        600,
        "USD",
      ],
      [
        "OPT",
        "XYZ   250620P00095000",
        "XYZ 20JUN25 95 P",
        20250620,
        95,
        "P",
        100,
        -5,
        2,
        -1000,
        -850,
        150,
        "USD",
      ],
      ["STK", "XYZ", "XYZ CORP", _, _, _, 1, -300, 98, -29400, -30000, -600, "USD"],
      ["Total", _, _, _, _, _, _, _, _, -24900, -24750, 150, _],
    ],
    usual(100, -300, DATED),
  ],
  "a risk report": [
    [
      [
        "Trade ID",
        "Trade Date",
        "Book",
        "Underlying",
        "Asset class",
        "Style",
        "C/P",
        "Strike",
        "Maturity",
        "B/S",
        "Quantity",
        "Premium",
        "IV",
        "Delta",
        "Notional",
        "Spot",
      ],
      [
        90211,
        45700,
        "EQD1",
        "XYZ US Equity",
        "Equity",
        "E",
        "C",
        100,
        SEPTEMBER,
        "B",
        10,
        6,
        0.21,
        0.55,
        1000,
        100,
      ],
      [
        90212,
        45701,
        "EQD1",
        "XYZ US Equity",
        "Equity",
        "E",
        "P",
        95,
        JUNE,
        "S",
        5,
        2,
        0.23,
        -0.27,
        475,
        100,
      ],
      [90213, 45701, "EQD1", "XYZ", "Equity", _, _, _, _, "S", 3, _, _, 1, 300, 100],
    ],
    usual(1, -3, DATED),
  ],
  "a trade price": [beside("Trade price", 6, 2, 99), USUAL],
  "a market value": [beside("Market value", 60, -10, -300), USUAL],
  "amounts under an unknown heading": [beside("Koers", 6.13, 1.72, 99.4), USUAL],
  "an item number": [beside("Pos.", 1, 2, 3), USUAL],
  "a total": [named(["Total", _, _, _, 2]), USUAL],
  "a total under the types": [[HEAD, CALL, PUT, STOCK, [], ["TOTAL:", _, _, 2]], USUAL],
  "a total with no heading": [[HEAD, CALL, PUT, STOCK, [_, _, _, 2]], USUAL],
  "a total on top": [[HEAD, ["Net", _, _, 2], CALL, PUT, STOCK], USUAL],
  subtotals: [
    [
      HEAD,
      CALL,
      ["call Total", _, _, 10],
      PUT,
      ["Subtotal puts", _, _, -5],
      STOCK,
      ["Grand Total", _, _, 2],
    ],
    USUAL,
  ],
  "subtotals by expiry": [
    [HEAD, CALL, [_, _, "6M Total", 10], PUT, ["Subtotal", _, 0.25, -5]],
    OPTIONS,
  ],
  "a position named Total": [beside("name", "Total", "Net", "Total hedge"), USUAL],
  "the share Total": [beside("Ticker", "Total", "Total", "Total"), USUAL],
  "headings of sections, and a header again": [
    [["Options"], HEAD, CALL, PUT, [], ["Hedges"], HEAD, STOCK, ["Source: back office"]],
    USUAL,
  ],
  "empty rows at the end": [[HEAD, CALL, PUT, STOCK, [], [], []], USUAL],
  "a ticker merged over its rows": [beside("Underlying", "XYZ", _, _), USUAL],
  "a weekly root": [beside("Root", "SPX", "SPXW", "SPX"), USUAL],
  "one of two tickers": [beside("Ticker", "XYZ", "XYZ", "ABC"), OPTIONS, "only=xyz"],
  "American Express": [
    beside("Description", "AMERICAN EXPRESS CO", "American Express 95", "American Express"),
    USUAL,
  ],
  "names that agree": [beside("name", "Long call", "Short put", "Short stock"), USUAL],
  "a flat line": [[HEAD, CALL, PUT, ["call", 120, 1, 0]], OPTIONS],
  "a digital's payout": [
    [
      ["Product", "C/P", "K", "T", "Qty", "Payout"],
      ["Vanilla", "C", 100, 0.5, 10, _],
      ["Digital", "P", 95, 0.25, -2, 1000],
    ],
    [
      [10, "call", 100, 0.5],
      [-2000, "digitalput", 95, 0.25],
    ],
  ],
  "sides inside the types": [
    [HEAD, ["Long Call", 100, 0.5, 10], ["Put (short)", 95, 0.25, 5]],
    OPTIONS,
  ],
  "sides as 1 and -1 under Position": [sided("Position", 1, -1), USUAL],
  "sales in the heading": [
    [
      ["type", "K", "T", "Qty (short)"],
      ["put", 95, 0.25, 5],
    ],
    [USUAL[1]],
  ],
  "thousands as k": [[["type", "K", "T", "Qty (k)"], CALL, PUT], usual(1000, 0)],
  "thousands in the title": [[["Quantities in thousands"], HEAD, CALL, PUT], usual(1000, 0)],
  "a year in the title": [[["Contracts of 2025"], HEAD, CALL, PUT], OPTIONS],
  "a multiplier that is in the quantities": [
    [["Quantities include the multiplier of 100"], HEAD, CALL, PUT],
    OPTIONS,
  ],
  "a country that is no exercise": [beside("Country", "US", "US", "US"), USUAL],
  "initials that are no exercise": [beside("Dealer", "AM", "AM", "EU"), USUAL],
  "a position's value": [beside("Position value", 60, -20, -300), USUAL],
  "an index with no heading": [beside(_, 0, 1, 2), USUAL],
  "a total that adds up the strikes too": [named(["Total", _, 195, 0.75, 2]), USUAL],
  "purchases as C beside calls as C": [
    [
      ["C/V", ...HEAD],
      ["C", "C", 100, 0.5, 10],
    ],
    [USUAL[0]],
  ],
  "signed numbers under Long/Short": [[["type", "K", "T", "Long/Short"], CALL, PUT], OPTIONS],
  "a heading that explains the signs": [[["type", "K", "T", "Qty (- = sold)"], CALL, PUT], OPTIONS],
  "a negative purchase": [[["type", "K", "T", "Qty bought"], CALL, PUT], OPTIONS],
  "headings of two lines": [
    [
      [_, _, _, "Bought", "Sold"],
      ["Type", "Strike", "Expiry", "Qty", "Qty"],
      CALL,
      ["put", 95, 0.25, _, 5],
    ],
    OPTIONS,
  ],
  German: [
    [
      [
        "Bezeichnung",
        "Typ",
        "Basispreis",
        "Verfall",
        "K/V",
        "Anzahl",
        "Kontraktgröße",
        "Einstandskurs",
      ],
      ["a", "Kaufoption", "100,00", "19.09.2025", "K", 10, 5, "6,10"],
      ["b", "Put", "95,00", "20.06.2025", "V", 5, 5, "1,80"],
      ["c", "Aktie", _, _, "V", 3, _, "99,10"],
      ["Summe", _, _, _, _, 18, _, _],
    ],
    usual(5, -3, DATED),
  ],
  French: [
    [
      [
        "Libellé",
        "Sens",
        "Quantité",
        "Type",
        "Prix d'exercice",
        "Échéance",
        "Quotité",
        "Prime",
        "Exercice",
      ],
      ["a", "Achat", 10, "Call", 100, "19/09/2025", 10, 6, "Européenne"],
      ["b", "Vente", 5, "Option de vente", 95, "20/06/2025", 10, 2, "Européenne"],
      ["c", "Vente", 3, "Action", _, _, _, _, _],
    ],
    usual(10, -3, DATED),
  ],
  Spanish: [
    [
      [
        "Nombre",
        "Tipo",
        "Precio de ejercicio",
        "Vencimiento",
        "C/V",
        "Contratos",
        "Multiplicador",
        "Prima",
      ],
      ["a", "Opción de compra", 100, SEPTEMBER, "C", 10, 100, 6],
      ["b", "Put", 95, JUNE, "V", 5, 100, 2],
      ["c", "Acciones", _, _, "V", 300, 1, _],
    ],
    usual(100, -300, DATED),
  ],
  "any language, by pairs": [
    [
      ["Soort", "Uitoefenprijs", "Looptijd", "Aantal", "Factor", "Rij"],
      ["call", 100, 6, 10, 100, 7],
      ["put", 95, 3, -5, 100, 7],
    ],
    usual(100, 0),
    "Uitoefenprijs=K; Looptijd=T (months); Aantal=quantity; Factor=multiplier; Rij=ignore",
  ],
};

/** Blotters with no one meaning, and a word of the refusal that their total must be. */
export const REFUSED: Record<string, [Grid, word: string]> = {
  "a purchase below 0": [beside("Side", "Buy", "Buy", "Sell"), "long or short"],
  "sales of both signs": [
    [
      ["Side", ...HEAD],
      ["Sell", ...CALL],
      ["Sell", ...PUT],
    ],
    "long or short",
  ],
  "a merged side": [
    [
      ["Side", ...HEAD],
      ["Sell", ...CALL],
      [_, "put", 95, 0.25, 5],
    ],
    "side is empty",
  ],
  "an unknown side": [sided("Side", "Buy", "Assign"), "Assign"],
  "FIX's sides": [sided("Side", 1, 2), "side is 2"],
  "a merged expiry": [[HEAD, ["call", 100, JUNE, 10], ["put", 95, _, -5]], "T is empty"],
  "a merged maturity": [[HEAD, CALL, ["put", 95, _, -5], ["put", 90, _, 5]], "T is empty"],
  "a merged multiplier": [beside("Multiplier", 100, _, _), "multiplier is empty"],
  "a merged type": [[HEAD, CALL, [_, 110, 0.5, -10]], "type"],
  "a missing strike": [[HEAD, CALL, ["put", _, 0.25, -5]], "K is empty"],
  "an error in a quantity": [[HEAD, CALL, ["put", 95, 0.25, ERROR_CELL]], "#DIV/0!"],
  "an expired option": [[HEAD, CALL, ["put", 95, TODAY - 1, -5]], "expired"],
  "days with no unit": [[HEAD, ["call", 100, 30, 10], ["put", 95, 91, -5]], "T=T (days)"],
  "two tickers": [beside("Ticker", "AAPL", "MSFT", "AAPL"), "only=AAPL"],
  "two tickers in symbols": [
    beside("Symbol", "AAPL250919C00100000", "MSFT250620P00095000", "AAPL"),
    "only=AAPL",
  ],
  "two tickers over sections": [[HEAD, ["AAPL"], CALL, ["MSFT"], PUT], "only=AAPL"],
  "two tickers in names": [
    [
      ["name", ...HEAD],
      ["AAPL call", ...CALL],
      ["MSFT put", "put", 400, 1, 1],
    ],
    "only=AAPL",
  ],
  "two currencies": [beside("Ccy", "USD", "EUR", "USD"), "Ccy=ignore"],
  "two spots": [beside("Underlying price", 100, 400, 100), "=ignore"],
  "a vol for each position": [beside("Vol", 0.25, 0.3, _), "Vol=ignore"],
  "an unknown factor": [beside("Faktor", 100, 100, 1), "Faktor="],
  "numbers with no heading": [beside(_, 100, 100, 1), "no heading"],
  "a size beside contracts": [
    [
      ["type", "K", "T", "Contracts", "Size"],
      [...CALL, 100],
      [...PUT, 100],
    ],
    "Size=",
  ],
  "a notional for a quantity": [[["type", "K", "T", "Notional"], CALL, PUT], "Notional=quantity"],
  "a future": [[HEAD, CALL, ["FUT", _, 0.25, -3]], "future"],
  cash: [[HEAD, CALL, ["Cash", _, _, 5000]], "Cash"],
  "a hedge with no type": [named(["Hedge", _, _, _, 2]), "type"],
  "a total return swap": [named(["Total return swap", _, _, _, 1000]), "named like a total"],
  "an exotic": [beside("Style", "European", "Asian", _), "Asian"],
  "an American by name alone": [beside("name", "a", "American put", "c"), "says american"],
  "Americans by title alone": [
    [["All options are American style"], HEAD, CALL, PUT],
    "says american",
  ],
  "a knock-out in a comment": [beside("Comment", "knock-out at 120", _, _), "knock-out"],
  "a sale by name alone": [
    [
      ["name", ...HEAD],
      ["Long call", ...CALL],
      ["Short put", "put", 95, 0.25, 5],
    ],
    "sold",
  ],
  "sales by section alone": [
    [HEAD, ["Long positions"], CALL, ["Short positions"], ["put", 95, 0.25, 5]],
    "sold",
  ],
  "a cancelled trade": [beside("Status", "Live", "Cancelled", "Live"), "Cancelled"],
  "a line that is switched off": [beside("Include", "Y", "N", "Y"), "Include"],
  "a level on a plain option": [beside("Barrier", 120, _, _), "neither in nor out"],
  "a barrier with no dates": [
    [
      [...HEAD, "upper"],
      ["knock-out call", 100, 1, 1, 120],
    ],
    "dates is empty",
  ],
  "a barrier on no known side": [
    [
      [...HEAD, "Barrier", "dates"],
      ["knock-in put", 100, 1, 1, 120, 4],
    ],
    "up or down",
  ],
  "strikes as fractions": [[HEAD, ["call", 1, 0.5, 10], ["put", 0.95, 0.25, -5]], "% of spot"],
  "two tables side by side": [
    [
      [...HEAD, _, ...HEAD],
      [...CALL, _, ...PUT],
    ],
    "twice",
  ],
  "sides in an unknown tongue": [sided("Suunta", "Osto", "Myynti").slice(0, 3), "Suunta=<side"],
  "the client's side": [sided("Client side", "Sell", "Buy"), "other party"],
  "a flag for sales": [sided("Short?", false, true), "Short?="],
  "a flag for Americans": [beside("American?", "N", "Y", _), "American?="],
  "sales known only by their value": [
    [
      [...HEAD, "Market value"],
      [...CALL, 61],
      ["put", 95, 0.25, 5, -9],
    ],
    "Sign the",
  ],
  "an amount for each contract": [beside("Nominal", 100, 100, 1), "Nominal="],
  "an unknown unit": [[["type", "K", "T", "Qty (lakh)"], CALL], "lakh"],
  "a point that may part thousands": [[HEAD, ["call", 100, "6M", "10.000"]], "10 or 10000"],
  "a second trade under merged cells": [[HEAD, CALL, [_, _, _, 10]], "type"],
  "two companies": [beside("Company", "Apple", "Microsoft", "Apple"), "only=APPLE"],
  "two indices": [beside("Index", "STOXX 50", "STOXX 600", "STOXX 50"), "only=STOXX50"],
  "two tickers in descriptions": [
    beside("Security", "AAPL 19SEP25 100 C", "MSFT 20JUN25 95 P", "AAPL"),
    "only=AAPL",
  ],
  "rates of exchange": [beside("FX rate", 1, 1.08, 1), "FX rate=ignore"],
  "a lookback in brackets": [[HEAD, ["Call (lookback)", 100, 0.5, 10]], "lookback"],
  "two accounts": [
    [
      [...HEAD, "quantity"],
      [...CALL, 10],
    ],
    "twice",
  ],
  "money for a size": [
    [
      ["type", "K", "T", "Amount"],
      ["call", 100, 0.5, "$1,000.00"],
    ],
    "money",
  ],
  "a multiplier for one section": [[HEAD, CALL, ["Listed, contract size 100"], PUT], "one section"],
  "an untyped line of the share Total": [
    [
      ["Ticker", ...HEAD],
      ["Total", ...CALL],
      ["Total", _, _, _, -3],
    ],
    "type",
  ],
  "expiries over sections": [
    [HEAD, [_, _, JUNE], ["call", 100, _, 10], ["put", 95, _, -5]],
    "T is empty",
  ],
  "a sale that lacks its sign": [
    [
      ["name", ...HEAD],
      ["Short call", ...CALL],
      ["hedge", ...STOCK],
    ],
    "sold",
  ],
  "sales by a footnote alone": [[HEAD, CALL, ["All options are sold"]], "sold"],
  "no header": [[CALL, PUT], "header"],
  "no positions": [[HEAD], "no position"],
};
