import { BLANKS, expectRefusal, filled, one, transpose } from "../support";
import {
  _,
  beside,
  blocks,
  expectSurface,
  grid,
  long,
  MARKET,
  ROWS,
  seen,
  TODAY,
  UNDATED,
  volAt,
  wide,
} from "./surface";

type Case = [sheet: unknown[][], words: string, params?: string];

const VOLS = wide("K,T,vol", ({ K, T, vol }) => [K, T, vol]);
const OTHER = grid("Strike", undefined, undefined, ({ vol }) => vol / 2);
const [EDGE, ...BODY] = grid("Strike");
const smile = (rows: typeof ROWS) => wide("Strike,Vol", ({ K, vol }) => [K, vol], rows);
const withColumn = (label: string, cell: (row: (typeof ROWS)[0]) => unknown) =>
  wide(`K,T,vol,${label}`, (row) => [row.K, row.T, row.vol, cell(row)]);

const REFUSED: Record<string, Case> = {
  "two grids side by side": [beside(grid("Strike"), OTHER), "second grid"],
  "two grids side by side with no corner": [beside(grid(_), grid(_)), "second grid"],
  "two grids of the same options": [
    [...grid("Strike"), [_], ["Yesterday"], ...OTHER],
    "second grid",
  ],
  "a second body under the same edge": [[...grid("Strike"), [_], ...OTHER.slice(1)], "second grid"],
  "a second grid of something else": [
    [...grid("Strike"), ["Bid-ask spreads"], ["Strike", "1Y"], [500, 0.01]],
    "Bid-ask spreads",
  ],
  "a list under a grid": [[...grid("Strike"), [_], ...VOLS], "no table"],
  "a grid under a list": [[...VOLS, [_], ...grid("Strike")], "second grid"],
  "two columns for one maturity": [[["Strike", "3M", "3M"], ...BODY], "two columns"],
  "grids of two underlyings": [
    [...grid("Strike"), [_], ["Strike", "1Y"], ...[180, 200, 220].map((K) => [K, 0.3])],
    "one underlying",
  ],
  "strikes below 0": [grid(_, undefined, (K) => K / 500 - 1.01), "ln(K/F)"],
  "skews beside the vol at the money": [
    grid(
      _,
      undefined,
      (K) => (K === 500 ? "ATM" : K),
      ({ K, T, vol }) => (K === 500 ? vol : vol - volAt(500, T)),
    ),
    "differences",
  ],
  "local vols": [[["Local volatility"], ...grid("Strike")], "Local volatility"],
  "prices that no title names": [
    grid(_, undefined, undefined, ({ call }) => call.price),
    "call price",
  ],
  "total variances that no title names": [
    grid(_, undefined, undefined, ({ vol, T }) => vol * vol * T),
    "total variance",
  ],
  "a maturity that cannot be read": [
    [[...EDGE, "Next"], ...BODY.map((row) => [...row, 0.3])],
    '"Next"',
  ],
  "a maturity that cannot be read, first": [[["Strike", "Front", "88D"], ...BODY], "Front"],
  "a month with no day": [[["Strike", "Apr-26", "May-26"], ...BODY], "Apr-26"],
  "a strike that cannot be read": [[EDGE, ...BODY, ["Wing", 0.3, 0.3]], '"Wing"'],
  "a row with no strike": [[EDGE, ...BODY, [_, 0.3, 0.3]], "K is empty"],
  "a column with no maturity": [[EDGE, ...BODY.map((row) => [...row, 0.3])], "no heading"],
  "an unknown row near the spot": [[["Ref", 501.3, 502.4], EDGE, ...BODY], "Ref"],
  "days with no unit": [grid("Strike", ({ days }) => days), "days"],
  "months with no unit": [
    wide("K,Maturity,vol", ({ K, days, vol }) => [K, days > 50 ? 6 : 3, vol]).concat([
      [500, 12, 0.3],
    ]),
    "Maturity=T",
  ],
  "deltas with no convention": [
    transpose([
      [_, "1M", "3M"],
      ["25P", 0.1, 0.1],
      ["ATM", 0.09, 0.09],
      ["25C", 0.1, 0.1],
    ]),
    "delta=spot",
  ],
  "two tickers": [withColumn("Ticker", ({ days }) => (days > 50 ? "AAA" : "BBB")), "only=BBB"],
  "two tickers under Underlying": [
    withColumn("Underlying", ({ days }) => (days > 50 ? "AAA" : "BBB")),
    "only=BBB",
  ],
  "two tickers under Name": [
    [...withColumn("Name", () => "AAA"), ...ROWS.map(({ K, T }) => [K, T, 0.4, "BBB"])],
    "AAA",
  ],
  "two tickers in the symbols": [
    long("Symbol,Bid,Ask", ({ occ, days, bid, ask }) => [days > 50 ? occ : `X${occ}`, bid, ask]),
    "only=XDMO",
  ],
  "two tickers in titles": [
    blocks(({ days }, rows) => [
      [days > 50 ? "AAA" : "BBB", "Last: 500"],
      ...wide("K,T,vol", ({ K, T, vol }) => [K, T, vol], rows),
    ]),
    "AAA",
  ],
  "two spots": [withColumn("Spot", ({ days }) => (days > 50 ? 500 : 400)), "several underlyings"],
  "two quote dates": [withColumn("Quote date", ({ K }) => TODAY - (K % 2)), "only=2026-03-02"],
  "two lists of the same options": [
    [["Market"], ...VOLS, ["Model"], ...wide("K,T,vol", ({ K, T }) => [K, T, 0.3])],
    "second table",
  ],
  "two columns of vols": [withColumn("IV", () => 0.3), "twice"],
  "two columns of vols of one name": [withColumn("vol", () => 0.3), "second table"],
  "a block whose expiry cannot be read": [
    blocks(({ days }, rows) => [[days > 50 ? "Back month" : "46D"], ...smile(rows)]),
    "second table",
  ],
  "several expiries, with T in params": [
    wide("Series,Strike,Vol", ({ K, month, vol }) => [month, K, vol]),
    "expiry",
    `${UNDATED}; T=46D`,
  ],
  "no maturity anywhere": [smile(ROWS.slice(0, 5)), "T in params"],
  "an expiry and a count of days that disagree": [
    wide("K,Expiry,DTE,vol", ({ K, serial, vol }) => [K, serial, 10, vol]),
    "T twice",
  ],
  "a mean that is none": [
    [...wide(",K,T,vol", ({ K, T, vol }) => [1, K, T, vol]), ["mean", 470, 0.18, 0.27]],
    '"mean"',
  ],
  "a repo rate": [withColumn("Repo", () => 0.004), "Repo"],
  "an unknown column like a forward": [withColumn("Ref", ({ F }) => F), "Ref=F"],
  "a rate in percent": [withColumn("interestRate", () => 4.23), "interestRate=r (%)"],
  "a rate for one expiry of two": [
    withColumn("r", ({ K, days }) => (K === 475 && days < 50 ? 0.02 : _)),
    "Fill it down",
  ],
  "forward points": [withColumn("Fwd points", () => 12.5), "outright"],
  "a cash dividend with no date": [withColumn("Dividend ($)", () => 1.5), "cash"],
  "trading days": [
    wide("K,Trading days to expiry,vol", ({ K, days, vol }) => [K, days, vol]),
    "trading days",
  ],
  "normal vols": [wide("K,T,Normal vol", ({ K, T, vol }) => [K, T, 500 * vol]), "Normal vol"],
  "bids and asks that may be vols": [
    wide("K,T,Bid,Ask", ({ K, T, vol }) => [K, T, vol - 0.01, vol + 0.01]),
    "Bid=bid vol; Ask=ask vol",
  ],
  "vols under Call and Put": [
    wide("K,T,Call,Put", ({ K, T, vol }) => [K, T, vol, vol]),
    "Call=call vol; Put=put vol",
  ],
  "calls and puts under each other's names": [
    wide("K,T,Call,Put", ({ K, T, call, put }) => [K, T, put.price, call.price]),
    "types",
  ],
  "prices for a whole contract": [
    long("K,T,type,price", ({ K, T, type, price }) => [K, T, type, 100 * price]),
    "units",
  ],
  "a flag that is neither": [
    withColumn("Include", ({ K }) => (K === 475 ? "maybe" : 1)),
    '"maybe"',
  ],
};

describe.each(BLANKS)("with empty cells as %p", (blank) => {
  test.each(Object.entries(REFUSED))("refuses %s", (_name, [sheet, words, params = MARKET]) => {
    expectRefusal(one("CALIBRATE", "BS", filled(sheet, blank), params), words);
  });
});

test.each([
  ["an unknown column like a forward", 10],
  ["two tickers", 5],
  ["two quote dates", 6],
  ["two columns of vols", 10],
  ["bids and asks that may be vols", 10],
])("the option that ends the refusal of %s settles it", (name, used) => {
  const [sheet] = REFUSED[name];
  const { message } = one("CALIBRATE", "BS", sheet, MARKET);
  const [, option] = /option (?:such as )?(.*)$/.exec(message) ?? [];
  expectSurface(seen(sheet, MARKET, option), used);
});

test("only names what there is to choose from", () => {
  expectRefusal(
    one("CALIBRATE", "BS", REFUSED["two tickers"][0], MARKET, "only=CCC"),
    '"BBB" and "AAA"',
  );
  expectRefusal(one("CALIBRATE", "BS", VOLS, MARKET, "only=2026-03-02"), "no quote dates");
});
