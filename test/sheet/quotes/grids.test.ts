import { BLANKS, filled, transpose } from "../support";
import {
  _,
  beside,
  expectSurface,
  EXPIRIES,
  FAR,
  grid,
  MARKET,
  NEAR,
  RATES,
  seen,
  STRIKES,
  TODAY,
  UNDATED,
  volAt,
} from "./surface";

type Case = [sheet: unknown[][], used?: number, params?: string, options?: string];

const across = (label: unknown, cell: (expiry: (typeof EXPIRIES)[number]) => unknown) => [
  label,
  ...EXPIRIES.map(cell),
];
const [EDGE, ...BODY] = grid("Strike");
const years = ({ T }: { T: number }) => T;
const shifted = (by: number) => grid("Strike", undefined, undefined, ({ vol }) => vol + by);

/** Each holds with its edges swapped too. */
const EITHER_WAY: Record<string, Case> = {
  tenors: [grid(_)],
  years: [grid(_, years)],
  dates: [grid(_, ({ serial }) => serial)],
  "dates as text": [grid(_, ({ iso }) => iso)],
  "vols in percent, with nothing to say so": [
    grid(_, undefined, undefined, ({ vol }) => 100 * vol),
  ],
  "words around the edges": [
    grid(
      _,
      ({ tenor }) => `IV ${tenor}`,
      (K) => `K=${K}`,
    ),
  ],
  "strikes as text in percent": [grid(_, undefined, (K) => `${K / 5}%`)],
  "strikes formatted as percent": [grid(_, undefined, (K) => K / 500)],
  moneyness: [grid("Moneyness", years, (K) => K / 500)],
  "percent of the spot": [grid("% of spot", years, (K) => K / 5)],
  "ATM among the strikes": [grid(_, undefined, (K) => (K === 500 ? "ATM" : K))],
  "log moneyness with a 0": [grid("ln(K/S)", undefined, (K) => Math.log(K / 500))],
  "total variances": [grid("Total variance", years, undefined, ({ vol, T }) => vol * vol * T)],
  variances: [grid("Variance", years, undefined, ({ vol }) => vol * vol)],
  "prices of calls": [grid("Call prices", undefined, undefined, ({ call }) => call.price)],
  "prices of puts that do not say so": [
    grid("Premium", undefined, undefined, ({ put }) => put.price),
  ],
  "tenors and years": [
    [across("Tenor", ({ days }) => `${Math.round(days / 7)}W`), across("Years", years), ...BODY],
  ],
  "dates and days": [
    [across("Expiry", ({ serial }) => serial), across("Days", ({ days }) => days), ...BODY],
    10,
    UNDATED,
  ],
  "forwards before the edge": [[across("Forward", ({ F }) => F), EDGE, ...BODY], 10, "r=0.03"],
  "forwards and rates after the edge": [
    [EDGE, across("Fwd", ({ F }) => F), across("Rate (%)", () => 3), ...BODY],
    10,
    "",
  ],
  "rates and yields after the body": [
    [EDGE, ...BODY, across("r", () => 0.03), across("q", () => 0.01)],
    10,
    "S0=500",
  ],
  "discount factors": [
    [EDGE, ...BODY, across("Discount factor", ({ discount }) => discount)],
    10,
    "S0=500; q=0.01",
  ],
  "an average": [[EDGE, ...BODY, across("Average", () => 0.27)]],
  "moneyness beside strikes": [
    [["Moneyness", ...EDGE], ...BODY.map((row) => [Number(row[0]) / 500, ...row])],
  ],
  "unnamed moneyness beside strikes": [
    [[_, _, ...EDGE.slice(1)], ...BODY.map((row) => [Number(row[0]) / 500, ...row])],
  ],
  "numbered rows": [[[_, ...EDGE], ...BODY.map((row, at) => [at + 1, ...row])]],
};

const GRIDS: Record<string, Case> = {
  ...EITHER_WAY,
  ...Object.fromEntries(
    Object.entries(EITHER_WAY).map(([name, [sheet, ...rest]]) => [
      `${name}, turned`,
      [transpose(sheet), ...rest] as Case,
    ]),
  ),
  "a title that gives the unit": [
    [["Implied vols by strike and maturity in days"], ...grid("Strike", ({ days }) => days)],
  ],
  "a title over the maturities": [[["Strike", "Implied vol"], ...grid(_, years)]],
  "a title that gives the unit of the maturities": [
    [[_, "Days to expiry"], ...grid("Strike", ({ days }) => days)],
  ],
  "a title that says moneyness": [
    [["Demo vol surface by moneyness (%)"], ...grid(_, undefined, (K) => K / 5)],
  ],
  "a title with the date": [
    [["Demo surface as of 2 March 2026"], ...grid(_, ({ serial }) => serial)],
    10,
    UNDATED,
  ],
  "the date in the corner": [[[TODAY, "46D", "88D"], ...BODY]],
  "the spot in the corner": [grid(500)],
  "a corner with a slash": [grid("Strike / Expiry (days)", ({ days }) => days)],
  "a column of types": [
    [["Type", ...EDGE], ...BODY.map((row) => [Number(row[0]) < 500 ? "P" : "C", ...row])],
  ],
  "a title and a footnote that name no contents": [
    [["Demo closing prices"], ...grid(_), ["Source: desk, changes daily"]],
  ],
  "offsets from the spot": [
    transpose(grid(_, undefined, (K) => `${K < 500 ? "" : "+"}${K / 5 - 100}%`)),
  ],
  "a title for spot over strike": [[["Vols by S/K"], ...grid(_, undefined, (K) => 500 / K)]],
  "the market beside it": [
    beside(grid(_), [
      ["Spot", 500],
      ["r", 0.03],
      ["q", 0.01],
    ]),
    10,
    "",
  ],
  "the market in one row above it": [
    [["Spot", 500, "Rate", 0.03, "q", 0.01], ...grid(_, years)],
    10,
    "",
  ],
  "the market below it": [[...grid(_), [_], ["Spot", 500]], 10, RATES],
  "one maturity": [
    [["Spot", 500], ["Strike", "46D"], ...NEAR.map(({ K, vol }) => [K, vol])],
    5,
    RATES,
  ],
  "two grids, of other maturities": [
    [
      ["Short"],
      ["Strike", "46D"],
      ...NEAR.map(({ K, vol }) => [K, vol]),
      [_],
      ["Long"],
      ["Strike", "88D"],
      ...FAR.map(({ K, vol }) => [K, vol]),
    ],
  ],
  "a grid of bids and a grid of asks": [
    [["Bid vols"], ...shifted(-0.01), [_], ["Ask vols"], ...shifted(0.01)],
  ],
  "a grid of calls and a grid of puts": [
    [
      ["Call prices"],
      ...grid("K", years, undefined, ({ call }) => call.price),
      ["Put prices"],
      ...grid("K", years, undefined, ({ put }) => put.price),
    ],
    20,
  ],
  "bids and asks under each strike": [
    [
      ["Tenor", ...STRIKES.flatMap((K) => [K, _])],
      [_, ...STRIKES.flatMap(() => ["Bid", "Ask"])],
      ...EXPIRIES.map(({ tenor, T }) => [
        tenor,
        ...STRIKES.flatMap((K) => [volAt(K, T) - 0.01, volAt(K, T) + 0.01]),
      ]),
    ],
  ],
  "dates, forwards and two rows of strikes": [
    [
      ["Expiry", "Exp Date", "ImpFwd", ...STRIKES.map((K) => `${K / 5}%`)],
      [_, _, _, ...STRIKES],
      ...EXPIRIES.map(({ tenor, serial, F, T }) => [
        tenor,
        serial,
        F,
        ...STRIKES.map((K) => 100 * volAt(K, T)),
      ]),
    ],
  ],
  "a corner that only a pair explains": [
    grid("Niveau", years, (K) => K / 5),
    10,
    MARKET,
    "Niveau=moneyness",
  ],
};

describe.each(BLANKS)("with empty cells as %p", (blank) => {
  test.each(Object.entries(GRIDS))(
    "%s",
    (_name, [sheet, used = 10, params = MARKET, options = ""]) => {
      expectSurface(seen(filled(sheet, blank), params, `select=all; ${options}`), used);
    },
  );
});
