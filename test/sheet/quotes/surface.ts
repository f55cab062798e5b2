// One made-up market, priced by Black and Scholes's formula, for sheets to lay out in many ways.

import { black, filled, records, run } from "../support";

export const _ = null;
export const [SPOT, RATE, YIELD] = [500, 0.03, 0.01];
/** 2 March 2026. */
export const TODAY = 46083;
export const RATES = "r=0.03; q=0.01";
export const UNDATED = `S0=500; ${RATES}`;
export const MARKET = `${UNDATED}; valuation date=2026-03-02`;
export const STRIKES = [450, 475, 500, 525, 550];

export const EXPIRIES = [
  { days: 46, iso: "2026-04-17", month: "Apr", long: "April", day: 17 },
  { days: 88, iso: "2026-05-29", month: "May", long: "May", day: 29 },
].map((expiry) => {
  const T = expiry.days / 365;
  const code = expiry.iso.slice(2).replaceAll("-", "");
  const [F, discount] = [SPOT * Math.exp((RATE - YIELD) * T), Math.exp(-RATE * T)];
  return { ...expiry, T, code, F, discount, serial: TODAY + expiry.days, tenor: `${expiry.days}D` };
});
export type Expiry = (typeof EXPIRIES)[number];

export const volAt = (K: number, T: number) => 0.25 - 0.3 * Math.log(K / SPOT) + 0.1 * T;

export function optionsOf(expiry: Expiry) {
  return STRIKES.map((K) => {
    const vol = volAt(K, expiry.T);
    const { call, put } = black({ S0: SPOT, r: RATE, q: YIELD, sigma: vol, K, T: expiry.T });
    const sided = (price: number, letter: string) => ({
      ...{ price, letter, bid: price - 0.05, ask: price + 0.05, last: 1.3 * price },
      type: letter === "C" ? "call" : "put",
      occ: `DMO${expiry.code}${letter}${String(1000 * K).padStart(8, "0")}`,
    });
    return { ...expiry, K, vol, call: sided(call, "C"), put: sided(put, "P") };
  });
}
export type Row = ReturnType<typeof optionsOf>[number];
export type Side = Row["call"];
export const ROWS = EXPIRIES.flatMap(optionsOf);
export const [NEAR, FAR] = EXPIRIES.map(optionsOf);

const split = (header: string | unknown[]) =>
  typeof header === "string" ? header.split(",").map((cell) => cell || _) : header;

/** A row for each strike and expiry. */
export const wide = (header: string | unknown[], row: (row: Row) => unknown[], rows = ROWS) => [
  split(header),
  ...rows.map(row),
];

/** A row for each option. */
export const long = (header: string, row: (row: Row & Side) => unknown[], rows = ROWS) => [
  split(header),
  ...rows.flatMap((each) => [each.call, each.put].map((side) => row({ ...each, ...side }))),
];

/** A block for each expiry. */
export const blocks = (block: (expiry: Expiry, rows: Row[]) => unknown[][]) =>
  EXPIRIES.flatMap((expiry) => block(expiry, optionsOf(expiry)));

/** Strikes down and expiries across. */
export const grid = (
  corner: unknown,
  top: (expiry: Expiry) => unknown = ({ tenor }) => tenor,
  side: (K: number) => unknown = (K) => K,
  body: (row: Row) => unknown = ({ vol }) => vol,
) => [
  [corner, ...EXPIRIES.map(top)],
  ...STRIKES.map((K) => [side(K), ...ROWS.filter((row) => row.K === K).map(body)]),
];

export const beside = (left: unknown[][], right: unknown[][]) =>
  Array.from({ length: Math.max(left.length, right.length) }, (_, at) => [
    ...filled([...left, []], null)[Math.min(at, left.length)],
    null,
    ...(right[at] ?? []),
  ]);

/** The rows of QUOTES, as objects. */
export function seen(sheet: unknown[][], params: unknown = MARKET, options: unknown = _) {
  const result = run("QUOTES", _, sheet, params, options);
  if (result[0][0].error) throw new Error(result[0][0].message);
  return records(result);
}

/** Holds the quotes that are used to the market that made them. */
export function expectSurface(quotes: any[], count: number) {
  const used = quotes.filter((quote) => quote.used);
  for (const { K, T, vol, F, r } of used) {
    const row = ROWS.find((each) => Math.abs(each.K - K) + Math.abs(each.T - T) < 1e-6);
    expect({ K, T, isKnown: row !== undefined }).toEqual({ K, T, isKnown: true });
    expect(vol).toBeCloseTo(row!.vol, 4);
    expect(F).toBeCloseTo(row!.F, 2);
    expect(r).toBeCloseTo(RATE, 3);
  }
  expect(used).toHaveLength(count);
}

export function calibrated(...given: unknown[]) {
  const rows = run("CALIBRATE", ...given);
  if (rows[0][0].error) throw new Error(rows[0][0].message);
  return Object.fromEntries(rows);
}
