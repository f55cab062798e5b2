import type { Side } from "./heading";

/** What an option's symbol tells. */
export interface Contract {
  readonly root: string;
  /** As text that reads as a date. */
  readonly expiry?: string;
  readonly strike: number;
  readonly type: Side;
  /** Whether it is of the kind that trades round the clock and expires at 08:00 UTC. */
  readonly isCrypto: boolean;
}

interface Format {
  readonly pattern: RegExp;
  readonly perStrike?: number;
  readonly isCrypto?: boolean;
}

const ROOT = String.raw`(?<root>[A-Z][A-Z\d.&]*?)`;
const STRIKE = String.raw`(?<strike>\d+(?:\.\d+)?)`;
const TYPE = "(?<type>C|P|CE|PE|CALL|PUT)";
const COMPACT = String.raw`(?<year>(?:20)?\d\d)(?<month>\d\d)(?<day>\d\d)`;
const NAMED = String.raw`(?<day>\d\d?)[ -]?(?<month>[A-Z]{3})[ -]?(?<year>(?:20)?\d\d)`;
const AMERICAN = String.raw`(?<month>\d\d?|[A-Z]{3})[/ ](?<day>\d\d?)[/ ]'?(?<year>(?:20)?\d\d)`;

const format = (pattern: string, more?: Omit<Format, "pattern">): Format => ({
  pattern: new RegExp(pattern),
  ...more,
});

/** Each with an example. The first that matches counts. */
const FORMATS: readonly Format[] = [
  // SPXW220610C00800000, and SPX 260417C440000
  format(String.raw`^(?:O:)?${ROOT} *${COMPACT}${TYPE}(?<strike>\d{8})$`, { perStrike: 1000 }),
  format(String.raw`^${ROOT} +${COMPACT}${TYPE}(?<strike>\d*00)$`, { perStrike: 1000 }),
  // .SPY250321C600
  format(`^[.-]?${ROOT}_?${COMPACT}${TYPE}${STRIKE}$`),
  // 18 Dec 100.00 (SPX1821L100): calls have the months A to L, and puts M to X
  format(String.raw`\(${ROOT}(?<year>\d\d)(?<day>\d\d)(?<code>[A-X])${STRIKE}(?:-\w+)?\)$`),
  // SPY|20210115|25.00C
  format(String.raw`^[$^]?${ROOT}\|${COMPACT}\|${STRIKE}W?${TYPE}$`),
  // BTC-16JAN26-82000-C, and BTC-USD-260116-82000-C
  format(`^${ROOT}(?:[-_]USD[CT]?)?-${NAMED}-${STRIKE}-${TYPE}(?:-USDT)?$`, { isCrypto: true }),
  format(`^${ROOT}(?:[-_]USD[CT]?)?-${COMPACT}-${STRIKE}-${TYPE}$`, { isCrypto: true }),
  // SPXW US 5/29/2020 C2050 Index
  format(String.raw`^${ROOT}(?: [A-Z]{2})? +${AMERICAN} +${TYPE}${STRIKE}(?: \w+)?$`),
  // SPY 03/21/2025 600.00 C, and NIFTY 21AUG25 24600 CE
  format(`^${ROOT} +${AMERICAN} +[$]?${STRIKE} *${TYPE}$`),
  format(`^${ROOT} +${NAMED} +[$]?${STRIKE} *${TYPE}$`),
  // XBT-50000-C, and DMO C440 Index
  format(`^${ROOT}[ -]${STRIKE}[ -]${TYPE}$`),
  format(`^${ROOT} ${TYPE} ?${STRIKE} (?:INDEX|EQUITY|COMDTY)$`),
];

const LONGEST_SYMBOL = 60;
const MONTHS_A_YEAR = 12;

export function contractOf(cell: unknown): Contract | undefined {
  if (typeof cell !== "string" || cell.length > LONGEST_SYMBOL || !/\d/.test(cell))
    return undefined;
  const symbol = cell.trim().toUpperCase();
  for (const { pattern, perStrike = 1, isCrypto = false } of FORMATS) {
    const parts = pattern.exec(symbol)?.groups;
    if (parts === undefined) continue;
    const { root, year, day, code } = parts;
    const letter = code === undefined ? NaN : code.charCodeAt(0) - "A".charCodeAt(0);
    const month = parts.month ?? (letter % MONTHS_A_YEAR) + 1;
    const isCall = code === undefined ? parts.type[0] === "C" : letter < MONTHS_A_YEAR;
    const expiry = year && `${year.padStart(4, "20")}-${month}-${day}`;
    const strike = Number(parts.strike) / perStrike;
    return { root, expiry, strike, type: isCall ? "call" : "put", isCrypto };
  }
  return undefined;
}
