import type { Market } from "../market/market";

/** One market quote: a volatility, a price, or a bid and an ask, whose mean is then the price. */
export interface Quote {
  readonly market: Market;
  readonly strike: number;
  readonly maturity: number;
  /** Needed with a price. */
  readonly type?: "put" | "call";
  /** Of the quote's squared error; 1 if absent. */
  readonly weight?: number;
  readonly volatility?: number;
  readonly price?: number;
  readonly bid?: number;
  readonly ask?: number;
}
