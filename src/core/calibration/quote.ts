import type { Market } from "../market/market";
import type { NamedPillar } from "../market/pillars";

export const MAX_QUOTES = 50_000;

/** What a fit's errors are measured in. */
export type Objective = "vol" | "price";

/** Whatever was not stated is absent, not 0: parity may then supply it. */
export interface MarketData {
  readonly spot?: number;
  readonly forward?: number;
  readonly rate?: number;
  readonly dividendYield?: number;
}

/** What `params` says of the market. */
export interface StatedMarket extends MarketData {
  readonly pillars?: readonly NamedPillar[];
}

/** One option as its source quotes it, with every kind of value that the source has. */
export interface Quote {
  readonly strike: number;
  readonly maturity: number;
  /** Needed with a price. */
  readonly type?: "put" | "call";
  /** Of the quote's squared error; 1 if absent. */
  readonly weight?: number;
  /** It takes precedence over the stated market. */
  readonly own?: MarketData;
  readonly volatility?: number;
  readonly bidVolatility?: number;
  readonly askVolatility?: number;
  /** A mid, mark or settlement price. It takes precedence over the mean of bid and ask. */
  readonly price?: number;
  readonly bid?: number;
  readonly ask?: number;
  /** The last trade, which may be days old. Used only if no quote has another price. */
  readonly last?: number;
  /** The reader's own reason to leave it out. Nothing else need then be valid. */
  readonly rejected?: string;
}

export type LeftOutReason =
  | "expired"
  | "no bid"
  | "crossed"
  | "outside arbitrage bounds"
  | "zero weight"
  | "no value"
  | "placeholder vol"
  | "absurd vol"
  | "in the money"
  | "no forward"
  | "no spread";

/** A quote as the fit sees it. One that is left out has as much as could be worked out. */
export interface ScreenedQuote {
  strike: number;
  maturity: number;
  /** As quoted, or else the one that is out of the money. */
  type: "put" | "call";
  /** Why it is left out: a `LeftOutReason`, or the reader's own. Absent if it is used. */
  reason?: string;
  weight: number;
  market?: Market;
  forward?: number;
  rate?: number;
  /** As quoted, or the price of the quoted vol. It includes `premium`. */
  price?: number;
  /** What the right to exercise early is worth, under `exercise=american`. */
  premium?: number;
  volatility?: number;
  bidVolatility?: number;
  askVolatility?: number;
}
