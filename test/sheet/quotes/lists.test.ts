import { BLANKS, ERROR_CELL, filled, transpose } from "../support";
import {
  _,
  beside,
  blocks,
  expectSurface,
  EXPIRIES,
  FAR,
  long,
  MARKET,
  NEAR,
  RATES,
  ROWS,
  seen,
  STRIKES,
  TODAY,
  UNDATED,
  wide,
} from "./surface";

type Case = [sheet: unknown[][], used: number, params?: string, options?: string];

const VOLS = wide("K,T,vol", ({ K, T, vol }) => [K, T, vol]);
const first = (K: number, cell: unknown) => (K === STRIKES[0] ? cell : _);

const DOWNLOADS: Record<string, Case> = {
  "stacked chains mirrored about the strike, with the spot and date in their titles": [
    blocks((_expiry, rows) => [
      [_],
      ["DEMO INDEX", "Last: 500", "Change:  1.5"],
      ["Date: March 2, 2026 at 6:01 PM EST", "Bid: 499", "Ask: 501", "Size: 1*1", "Volume: 0"],
      ...wide(
        "Expiration Date,Calls,Last Sale,Net,Bid,Ask,Volume,IV,Delta,Strike,Puts,Last Sale,Net,Bid,Ask,Volume,IV,Delta",
        ({ month, day, K, call, put, vol }) => [
          `Fri ${month} ${day} 2026`,
          call.occ,
          call.last,
          0,
          call.bid,
          call.ask,
          3,
          vol,
          0.5,
          K,
          put.occ,
          put.last,
          0,
          put.bid,
          put.ask,
          0,
          0,
          -0.5,
        ],
        rows,
      ),
    ]),
    20,
    "",
  ],
  "a chain whose strikes and expiries are only in its symbols": [
    [
      ["DMO (DEMO INDEX)", 500, 2.17],
      ["Mar 02 2026 @ 16:15 ET", "Bid", 499, "Ask", 501, "Size", "1x2", "Vol", 3382117],
      ...wide(
        "Calls,Last Sale,Net,Bid,Ask,Vol,Open Int,Puts,Last Sale,Net,Bid,Ask,Vol,Open Int",
        ({ month, day, K, call, put }) =>
          [call, put].flatMap(({ letter, last, bid, ask }) => [
            `26 ${month} ${K}.00 (DMO26${day}${{ CApr: "D", CMay: "E", PApr: "P", PMay: "Q" }[letter + month]}${K})`,
            last,
            0,
            bid,
            ask,
            K % 7,
            12,
          ]),
      ),
    ],
    20,
    "",
  ],
  "two header rows, dashes, lakhs and vols in percent": [
    [
      ["CALLS", _, "PUTS"],
      ...wide(
        ",OI,VOLUME,IV,LTP,BID QTY,BID,ASK,STRIKE,BID QTY,BID,ASK,LTP,IV,VOLUME,OI",
        ({ K, call, put, vol }) => [
          _,
          "-",
          "1,16,740",
          100 * vol,
          call.last,
          75,
          call.bid,
          call.ask,
          K,
          75,
          put.bid,
          put.ask,
          put.last,
          100 * vol,
          "-",
          3,
        ],
        NEAR,
      ),
    ],
    10,
    `${MARKET}; T=2026-04-17`,
  ],
  "calls and puts side by side under their dates": [
    [
      ["DATE", TODAY, _, "DMO US 4/17/26 C500 Index", _, "Source: vendor"],
      ["EXPIRY", 46129],
      ["DEMO500", 500],
      ["VOLIDX", 32.27],
      ["CALLS", _, _, _, _, "PUTS"],
      ...wide(
        "STRIKE,Last Price,Bid,Ask,,STRIKE,Last Price,Bid,Ask",
        ({ K, call, put }) => [K, "N/A", call.bid, call.ask, _, K, put.last, put.bid, put.ask],
        NEAR,
      ),
    ],
    10,
    "",
  ],
  "a title for each expiry among the rows, with its rate and forward": [
    [
      ["Calls", _, _, _, _, _, "Puts"],
      "Strike,Ticker,Bid,Ask,IVM,Volm,Strike,Ticker,Bid,Ask,IVM,Volm".split(","),
      ...blocks(({ day, month, days, F }, rows) => {
        const title = `${day}-${month}-26 (${days}d); CSize 100; R 3.00; IFwd ${F}`;
        return [
          [title, _, _, _, _, _, title],
          ...rows.map(({ K, call, put, vol, iso }) =>
            [call, put].flatMap(({ letter, bid, ask }) => [
              K,
              `DMO ${+iso.slice(5, 7)}/${day}/26 ${letter}${K}`,
              bid,
              ask,
              100 * vol,
              5,
            ]),
          ),
        ];
      }),
    ],
    20,
    "",
  ],
  "a broker's blocks under a table of the underlying": [
    [
      ["Stock quote and option quote for DMO on 3/2/26 16:31:41"],
      [_],
      ["UNDERLYING"],
      "LAST,LX,Net Chng,BID,BX,ASK,AX,Size,Volume".split(","),
      [500, "Q", 1.2, 499.9, "P", 500.1, "P", "1 x 2", "10,624"],
      [_],
      ["UNDERLYING EXTRA INFO"],
      "LAST,Div,Div.Freq,Yield,PE,Beta".split(","),
      [500, 1.25, "Q", 0.011, 22.5, 1.1],
      ...blocks(({ day, month, days }, rows) => [
        [_],
        [`${day} ${month.toUpperCase()} 26  (${days})  100 (Weeklys)`],
        ...wide(
          ",,Impl Vol,Open.Int,BID,BX,ASK,AX,Exp,Strike,BID,BX,ASK,AX,Impl Vol,Open.Int",
          ({ K, call, put, vol }) => [
            _,
            _,
            `${100 * vol}%`,
            "<empty>",
            call.bid,
            "C",
            call.ask,
            "P",
            `${day} ${month.toUpperCase()} 26`,
            K,
            put.bid,
            "P",
            put.ask,
            "C",
            "--",
            4,
          ],
          rows,
        ),
      ]),
    ],
    20,
    "",
  ],
  "rows that head each expiry, over dates with no year": [
    [
      "Expiry Group,Exp. Date,Last,Change,Bid,Ask,Volume,Strike,Last,Change,Bid,Ask,Volume".split(
        ",",
      ),
      ...blocks(({ long, month, day }, rows) => [
        [`${long} ${day}, 2026`],
        ...rows.map(({ K, call, put }) => [
          _,
          `${month} ${day}`,
          call.last,
          "--",
          call.bid,
          call.ask,
          "--",
          K,
          put.last,
          0.1,
          put.bid,
          put.ask,
          7,
        ]),
      ]),
    ],
    20,
  ],
  "calls above puts, with the expiry in the symbols": [
    (["call", "put"] as const).flatMap((side) => [
      [side === "call" ? "Calls" : "Puts"],
      ["In The Money"],
      ...wide(
        "Contract Name,Last Trade Date (EST),Strike,Last Price,Bid,Ask,Change,% Change,Volume,Open Interest,Implied Volatility",
        (row) => [
          row[side].occ,
          TODAY - (row.K % 9),
          row.K,
          row[side].last,
          row[side].bid,
          row[side].ask,
          0,
          0,
          "-",
          3,
          row.vol,
        ],
        NEAR,
      ),
    ]),
    10,
  ],
  "headings in square brackets, with times in seconds": [
    wide(
      "[QUOTE_UNIXTIME], [QUOTE_READTIME], [QUOTE_DATE], [QUOTE_TIME_HOURS], [UNDERLYING_LAST], [EXPIRE_DATE], [EXPIRE_UNIX], [DTE], [C_DELTA], [C_IV], [C_LAST], [C_SIZE], [C_BID], [C_ASK], [STRIKE], [P_BID], [P_ASK], [P_SIZE], [P_DELTA], [P_IV], [STRIKE_DISTANCE], [STRIKE_DISTANCE_PCT]",
      ({ iso, days, K, call, put, vol }) => [
        1772485200,
        " 2026-03-02 16:00",
        " 2026-03-02",
        16,
        500,
        ` ${iso}`,
        1772485200 + 86400 * days,
        days,
        0.5,
        vol,
        call.last,
        " 1 x 1",
        call.bid,
        call.ask,
        K,
        put.bid,
        put.ask,
        " 1 x 1",
        -0.5,
        " ",
        Math.abs(K - 500),
        0.05,
      ],
    ),
    20,
    "",
  ],
  "headings with a letter for the side": [
    wide(
      "ticker,cOpra,pOpra,stkPx,expirDate,yte,strike,cVolu,cOi,cBidPx,cValue,cAskPx,pBidPx,pValue,pAskPx,cBidIv,cMidIv,cAskIv,smoothSmvVol,pBidIv,pMidIv,pAskIv,iRate,divRate,residualRateData,delta,driftlessTheta,extVol,spot_px,trade_date",
      ({ iso, T, K, call, put, vol }) => [
        "DMO",
        call.occ,
        put.occ,
        500,
        iso,
        T,
        K,
        1,
        2,
        call.bid,
        call.last,
        call.ask,
        put.bid,
        put.last,
        put.ask,
        vol - 0.001,
        vol,
        vol + 0.001,
        0.3,
        vol - 0.001,
        vol,
        vol + 0.001,
        0.03,
        0.01,
        T / 100,
        0.5,
        -K / 1e4,
        K / 2000,
        _,
        "2026-03-02",
      ],
    ),
    20,
    "",
  ],
  "two snapshots of each quote, and of the underlying's bid and ask": [
    long(
      "underlying_symbol,quote_date,root,expiration,strike,option_type,open,close,trade_volume,bid_size_1545,bid_1545,ask_size_1545,ask_1545,underlying_bid_1545,underlying_ask_1545,bid_eod,ask_eod,underlying_bid_eod,underlying_ask_eod,vwap,delivery_code",
      ({ serial, K, letter, bid, ask, last }) => [
        "^DMO",
        TODAY,
        "DMO",
        serial,
        K,
        letter,
        0,
        last,
        1,
        5,
        bid,
        5,
        ask,
        499.9,
        500.1,
        bid + 1,
        ask + 1,
        501,
        502,
        last,
        _,
      ],
    ),
    20,
    RATES,
  ],
  "strikes in thousandths, and no spot": [
    long(
      "secid,date,symbol,exdate,last_date,cp_flag,strike_price,best_bid,best_offer,volume,impl_volatility,optionid,cfadj,am_settlement,contract_size,ss_flag,forward_price,exercise_style",
      ({ iso, code, K, letter, bid, ask, vol, F }) => [
        108105,
        20260302,
        `DMO ${code}${letter}${1000 * K}`,
        +iso.replaceAll("-", ""),
        20260227 - (K % 3),
        letter,
        1000 * K,
        bid,
        ask,
        0,
        vol,
        1e8 + K,
        1,
        0,
        100,
        0,
        F,
        "E",
      ],
    ),
    20,
    "r=0.03",
  ],
  "strikes in thousandths, and nothing to compare them with": [
    long(
      "date,exdate,cp_flag,strike_price,best_bid,best_offer",
      ({ serial, K, letter, bid, ask }) => [TODAY, serial, letter, 1000 * K, bid, ask],
    ),
    20,
    "",
  ],
  "an exchange's file of all its products": [
    [
      ...long(
        "INSTRUMENT,SYMBOL,EXPIRY_DT,STRIKE_PR,OPTION_TYP,OPEN,CLOSE,SETTLE_PR,CONTRACTS,VAL_INLAKH,TIMESTAMP",
        ({ day, month, K, letter, price, last }) => [
          "OPTIDX",
          "DEMO",
          `${day}-${month}-2026`,
          K,
          `${letter}E`,
          0,
          last,
          price,
          3,
          K / 7,
          "02-MAR-2026",
        ],
      ),
      ["FUTIDX", "DEMO", "17-Apr-2026", 0, "XX", 501, 501.2, 501.3, 9, 1.5, "02-MAR-2026"],
      ["OPTSTK", "OTHER", "17-Apr-2026", 90, "CE", 1, 1.2, 1.3, 9, 1.5, "02-MAR-2026"],
    ],
    20,
    UNDATED,
    "only=demo",
  ],
  "settlements, some marked as a bid or an ask, with a total": [
    [
      ...long(
        "Strike,Type,Open,High,Low,Last,Change,Settle,Estimated Volume,Prior Day Open Interest",
        ({ K, type, price }) => [K, type, "-", "12.50B", "-", "12.50A", "UNCH", price, 0, 3],
        NEAR,
      ),
      ["Total", _, _, _, _, _, _, _, 1200, 30],
    ],
    10,
    `${UNDATED}; T=46D`,
  ],
  "premiums in coin, with a future for each expiry": [
    long(
      "instrument_name,underlying_price,bid_price,ask_price,mark_price,interest_rate,time_to_maturity",
      ({ day, month, K, letter, bid, ask, price, F, T }) => [
        `XBT-${day}${month.toUpperCase()}26-${K}-${letter}`,
        F,
        ...[bid, ask, price].map((each) => each / (F * Math.exp(-0.03 * T))),
        0.03,
        T,
      ],
    ),
    20,
    "",
  ],
  "the underlying's price under Price, and the date in a footer": [
    [
      ...long(
        "Symbol,Price~,Type,Strike,Exp Date,Bid,Mid,Ask,Last,Time",
        ({ serial, K, type, bid, ask, price, last }) => [
          "DMO",
          500,
          type,
          K,
          serial,
          bid,
          price,
          ask,
          last,
          TODAY - (K % 4),
        ],
      ),
      ["Downloaded from example.com as of 2026-03-02 08:14pm CDT"],
    ],
    20,
    RATES,
  ],
  "symbols alone": [
    long("Symbol,Bid,Ask", ({ iso, K, letter, bid, ask }) => [
      `DMO ${iso.slice(5).replace("-", "/")}/2026 ${K}.00 ${letter}`,
      bid,
      ask,
    ]),
    20,
  ],
  "German headings": [
    long("Basispreis,Verfall,Typ,Geld,Brief", ({ iso, K, type, bid, ask }) => [
      `${K},00`,
      iso.split("-").reverse().join("."),
      type,
      ...[bid, ask].map((each) => each.toFixed(6).replace(".", ",")),
    ]),
    20,
  ],
};

const SHEETS: Record<string, Case> = {
  "a block for each expiry": [
    blocks(({ T }, rows) => [
      ["Maturity", T],
      ...wide("Strike,Vol", ({ K, vol }) => [K, vol], rows),
      [_],
    ]),
    10,
  ],
  "blocks with their own forwards": [
    blocks(({ serial, F }, rows) => [
      ["Expiry", serial, "Forward", F],
      ...wide("Strike,Vol", ({ K, vol }) => [K, vol], rows),
    ]),
    10,
    "r=0.03; valuation date=2026-03-02",
  ],
  "blocks under a bare tenor": [
    blocks(({ tenor }, rows) => [[tenor], ...wide("Strike,Vol", ({ K, vol }) => [K, vol], rows)]),
    10,
  ],
  "blocks under a bare date": [
    blocks(({ serial }, rows) => [[serial], ...wide("Strike,Vol", ({ K, vol }) => [K, vol], rows)]),
    10,
  ],
  "blocks under a sentence": [
    [
      ["As of 2 March 2026"],
      ...blocks(({ long, day }, rows) => [
        [`Options expiring ${long} ${day}, 2026`],
        ...wide("Strike,Call,Put", ({ K, call, put }) => [K, call.price, put.price], rows),
      ]),
    ],
    20,
    UNDATED,
  ],
  "tenors among the rows of one header": [
    [
      ["Strike", "Vol"],
      ...blocks(({ tenor }, rows) => [[tenor], ...rows.map(({ K, vol }) => [K, vol])]),
    ],
    10,
  ],
  "blocks side by side, of different lengths": [
    beside(
      [["T", NEAR[0].T], ...wide("K,vol", ({ K, vol }) => [K, vol], NEAR)],
      [["T", FAR[0].T], ...wide("K,vol", ({ K, vol }) => [K, vol], FAR.slice(1))],
    ),
    9,
  ],
  "calls and puts under each expiry": [
    [
      ["Strike", "46D", _, "88D"],
      [_, "Call", "Put", "Call", "Put"],
      ...STRIKES.map((K, at) => [
        K,
        ...[NEAR, FAR].flatMap((rows) => [rows[at].call.price, rows[at].put.price]),
      ]),
    ],
    20,
  ],
  "bid and ask under a word for vols": [
    [
      ["Strike", "Expiry", "Implied vol"],
      ...wide([_, _, "Bid", "Ask"], ({ K, T, vol }) => [K, T, vol - 0.01, vol + 0.01]),
    ],
    10,
  ],
  "sides above a header, with the strike first": [
    [
      [_, _, "Puts", _, "Calls"],
      ...wide("Strike,T,Bid,Ask,Bid,Ask", ({ K, T, call, put }) => [
        K,
        T,
        put.bid,
        put.ask,
        call.bid,
        call.ask,
      ]),
    ],
    20,
  ],
  "puts left of the strike, and nothing to say so": [
    wide(
      "Bid,Ask,Strike,Bid,Ask",
      ({ K, call, put }) => [put.bid, put.ask, K, call.bid, call.ask],
      NEAR,
    ),
    10,
    `${UNDATED}; T=46D`,
  ],
  "calls and puts under a title for vols": [
    [["Implied volatilities"], ...wide("K,T,Call,Put", ({ K, T, vol }) => [K, T, vol, vol])],
    20,
  ],
  "sides glued to their names": [
    wide("K,T,callbid,callask,putbid,putask", ({ K, T, call, put }) => [
      K,
      T,
      call.bid,
      call.ask,
      put.bid,
      put.ask,
    ]),
    20,
  ],
  "names that pandas has numbered": [
    wide("Strike,T,Bid,Ask,Bid.1,Ask.1", ({ K, T, call, put }) => [
      K,
      T,
      call.bid,
      call.ask,
      put.bid,
      put.ask,
    ]),
    20,
  ],
  "bid and ask in brackets after a vol": [
    wide("K,T,Vol (bid),Vol (ask)", ({ K, T, vol }) => [K, T, vol - 0.01, vol + 0.01]),
    10,
  ],
  "types as 1 and -1": [
    long("K,T,cp,price", ({ K, T, type, price }) => [K, T, type === "call" ? 1 : -1, price]),
    20,
  ],
  "an underlying for each expiry": [
    wide("K,T,vol,Underlying", ({ K, T, vol, F }) => [K, T, vol, F]),
    10,
    "r=0.03",
  ],
  "a contract month, with its day in params": [
    wide("Contract Month,Strike,IV", ({ K, vol }) => ["APR-26", K, vol], NEAR),
    5,
    `${UNDATED}; T=46D`,
  ],
  "expiries in milliseconds": [
    wide("expirationDate,strike,IV", ({ K, serial, vol }) => [
      (serial - 25_569) * 864e5 + 72e6,
      K,
      vol,
    ]),
    10,
  ],
  "empty cells between the market's labels and values": [
    [["Spot", _, 500], ["r", _, 0.03], ["q", _, 0.01], ...VOLS],
    10,
    "",
  ],
  "spot over strike": [wide("S/K,T,vol", ({ K, T, vol }) => [500 / K, T, vol]), 10],
  "the log of forward over strike": [
    wide("ln(F/K),T,vol", ({ K, F, T, vol }) => [Math.log(F / K), T, vol]),
    10,
  ],
  "prices paid at expiry": [
    long("K,T,type,Price (undiscounted)", ({ K, T, type, price, discount }) => [
      K,
      T,
      type,
      price / discount,
    ]),
    20,
  ],
  "forward premiums": [
    long("K,T,type,Forward premium", ({ K, T, type, price, discount }) => [
      K,
      T,
      type,
      price / discount,
    ]),
    20,
  ],
  "prices in cents": [
    long("K,T,type,Price (cents)", ({ K, T, type, price }) => [K, T, type, 100 * price]),
    20,
  ],
  "prices in pence, as the strikes are": [
    long("K,T,type,Price (pence)", ({ K, T, type, price }) => [K, T, type, price]),
    20,
  ],
  "yesterday's vols and their changes": [
    wide("K,T,IV (prev),IV,IV chg", ({ K, T, vol }) => [K, T, 0.3, vol, vol - 0.3]),
    10,
  ],
  "a row of units": [
    [
      ["Strike", "Maturity", "Vol"],
      ...wide("USD,days,%", ({ K, days, vol }) => [K, days, 100 * vol]),
    ],
    10,
  ],
  "a column of units": [
    wide("Strike,Tenor,Unit,Vol", ({ K, days, vol }) => [K, days, "D", vol]),
    10,
  ],
  "a footnote with the unit": [
    [...wide("K,T,vol", ({ K, days, vol }) => [K, days, vol]), ["Maturities are in days"]],
    10,
  ],
  "merged expiries and rates": [
    wide("Expiry,r,Strike,Vol", ({ K, serial, vol }) => [first(K, serial), first(K, 0.03), K, vol]),
    10,
    "S0=500; q=0.01; valuation date=2026-03-02",
  ],
  "merged strikes": [
    long("Strike,T,Type,Price", ({ K, T, type, price }) => [
      type === "call" ? K : _,
      T,
      type,
      price,
    ]),
    20,
  ],
  "one empty rate": [
    wide("K,T,vol,r", ({ K, T, vol }) => [K, T, vol, K === 475 ? _ : 0.03]),
    10,
    "S0=500; q=0.01",
  ],
  "discount factors and forwards": [
    wide("K,T,vol,DF,Fwd", ({ K, T, vol, discount, F }) => [K, T, vol, discount, F]),
    10,
    "",
  ],
  "domestic and foreign rates in percent": [
    wide("K,T,vol,rd (%),rf (%)", ({ K, T, vol }) => [K, T, vol, 3, 1]),
    10,
    "S0=500",
  ],
  "the market to the right": [
    beside(VOLS, [
      ["Spot", 500],
      ["Rate", 0.03],
      ["Dividend yield", 0.01],
    ]),
    10,
    "",
  ],
  "the market to the left": [
    beside([["Inputs"], ["Spot", 500], ["r", 0.03], ["q", 0.01], ["kappa", 2]], VOLS),
    10,
    "",
  ],
  "the market in a header above": [
    [["Spot", "Rate", "q"], [500, 0.03, 0.01], [_], ...VOLS],
    10,
    "",
  ],
  "the market below": [[...VOLS, [_], ["Spot", 500], ["r", 0.03], ["q", 0.01]], 10, ""],
  "the market in a title": [[["Demo vols, spot = 500, r = 3%, q = 1%"], ...VOLS], 10, ""],
  "a list that runs across, under its market": [
    [["Spot", 500], ["r", 0.03], ["q", 0.01], ...transpose(VOLS)],
    10,
    "",
  ],
  "strikes as text in percent": [
    wide("Strike,T,vol", ({ K, T, vol }) => [`${K / 5}%`, T, vol]),
    10,
  ],
  "forward moneyness": [wide("K/F,T,vol", ({ K, F, T, vol }) => [K / F, T, vol]), 10],
  "log moneyness": [
    wide("ln(K/F),T,total variance", ({ K, F, T, vol }) => [Math.log(K / F), T, vol * vol * T]),
    10,
  ],
  "moneyness beside strikes": [
    wide("Moneyness,Strike,T,IV", ({ K, T, vol }) => [500 / K, K, T, vol]),
    10,
  ],
  "premiums in percent of the spot": [
    long("K,T,type,Premium (% of spot)", ({ K, T, type, price }) => [K, T, type, price / 5]),
    20,
  ],
  "last prices alone": [long("K,T,type,Last", ({ K, T, type, price }) => [K, T, type, price]), 20],
  "a volume called Vol": [
    wide("Strike,T,Bid,Ask,Vol", ({ K, T, call }) => [K, T, call.bid, call.ask, K % 4]),
    10,
  ],
  "a model's vols beside the market's": [
    wide("K,T,Market vol,Model vol,Error", ({ K, T, vol }) => [K, T, vol, 0.3, 0.3 - vol]),
    10,
  ],
  "expiries under Date": [wide("Date,Strike,IV", ({ K, serial, vol }) => [serial, K, vol]), 10],
  "expiries under Date, beside years": [
    wide("Date,T,Strike,IV", ({ K, serial, T, vol }) => [serial, T, K, vol]),
    10,
    UNDATED,
  ],
  "one day of several": [
    [
      ...wide("date,expiry,K,vol", ({ K, serial, vol }) => [TODAY, serial, K, vol]),
      ...ROWS.map(({ K, serial }) => [TODAY + 1, serial, K, 0.5]),
    ],
    10,
    UNDATED,
    "only=2026-03-02",
  ],
  "a mean in the last row": [
    [...wide(",K,T,vol", ({ K, T, vol }) => [K - 449, K, T, vol]), ["mean", 500, 0.18, 0.27]],
    10,
  ],
  "a ticker called MAX": [wide("Ticker,K,T,vol", ({ K, T, vol }) => ["MAX", K, T, vol]), 10],
  "a flag": [
    [
      ...wide("K,T,vol,Use", ({ K, T, vol }) => [K, T, vol, true]),
      [500, 1, 0.9, false],
      [500, 2, 0.9, _],
    ],
    10,
  ],
  "errors and words among the values": [
    [
      ...VOLS,
      [400, 1, ERROR_CELL],
      [410, 1, "#N/A Field Not Applicable"],
      [420, 1, "no market"],
      [ERROR_CELL, 1, 0.2],
      [430, "#VALUE!", 0.2],
    ],
    10,
  ],
  "headings that only pairs explain": [
    wide("Kurs,Frist,Wert", ({ K, days, vol }) => [K, days, 100 * vol]),
    10,
    MARKET,
    "Kurs=K; Frist=T (days); Wert=vol (%)",
  ],
  "bids and asks that are vols": [
    wide("Strike,Texp,Bid,Ask", ({ K, T, vol }) => [K, T, vol - 0.01, vol + 0.01]),
    10,
    MARKET,
    "Bid=bid vol; Ask=ask vol",
  ],
};

describe.each(BLANKS)("with empty cells as %p", (blank) => {
  test.each(Object.entries({ ...DOWNLOADS, ...SHEETS }))(
    "%s",
    (_name, [sheet, used, params = MARKET, options = ""]) => {
      expectSurface(seen(filled(sheet, blank), params, `select=all; ${options}`), used);
    },
  );
});

test.each(Object.entries(DOWNLOADS))(
  "pasted as text: %s",
  (_name, [sheet, used, params = MARKET, options = ""]) => {
    const texts = filled(sheet, "").map((row) => row.map(String));
    expectSurface(seen(texts, params, `select=all; ${options}`), used);
  },
);

test("every row has a fate", () => {
  const [sheet] = SHEETS["errors and words among the values"];
  expect(
    seen(sheet)
      .slice(EXPIRIES.length * STRIKES.length)
      .map(({ reason }) => reason),
  ).toEqual([
    "no value",
    "no value",
    "not a number",
    "no strike or maturity",
    "no strike or maturity",
  ]);
});

test("one price with no type is left out, and spoils no other", () => {
  const typed = long("K,T,type,price", ({ K, T, type, price }) => [K, T, type, price]);
  const quotes = seen([...typed, [500, 1, "straddle", 90], [500, 2, _, 60]], MARKET, "select=all");
  expectSurface(quotes, 20);
  expect(quotes.slice(20).map(({ reason }) => reason)).toEqual(
    Array(2).fill("not a put or a call"),
  );
});
