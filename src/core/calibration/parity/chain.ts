import type { Candidate } from "../candidate";
import { byExpiry, twinsOf } from "../expiries";
import type { DatedMarket } from "../markets";
import type { MarketData } from "../quote";
import { evenSample } from "../statistics";
import type { Pair } from "./line";

/** The pairs of one expiry. */
export interface ExpiryPairs {
  readonly maturity: number;
  /** Of the pair nearest the money. */
  readonly own: MarketData | undefined;
  /** Nearest the money first. */
  readonly pairs: readonly Pair[];
}

/** Of American options only so many pairs are used, none with a straddle this many times the least. */
const AMERICAN = { pairs: 11, straddle: 1.5, atLeast: 3 };

/** The expiries at which some strike has a price for both the call and the put. */
export function pairsByExpiry(candidates: readonly Candidate[]): ExpiryPairs[] {
  const priced = candidates.flatMap(({ price, quote, strike, maturity, type, own }) =>
    typeof price !== "string" && price.value > 0 && quote.weight !== 0
      ? { price, strike, maturity, type, own }
      : [],
  );
  return byExpiry(priced).flatMap((group) => {
    const twins = twinsOf(group).sort(
      (first, second) =>
        first.call.price.value +
        first.put.price.value -
        (second.call.price.value + second.put.price.value),
    );
    if (twins.length === 0) return [];
    const pairs = twins.map(({ call, put }) => ({
      strike: call.strike,
      call: call.price.value,
      put: put.price.value,
      spread: (call.price.halfSpread ?? NaN) + (put.price.halfSpread ?? NaN) || 0,
      premium: 0,
    }));
    const { maturity, own } = twins[0].call;
    return { maturity, own, pairs };
  });
}

/**
 * American pairs near the money, with their premiums in this market. Both legs take the vol of the
 * cheaper, whose premium is small.
 */
export function withPremiums(pairs: readonly Pair[], { inverter }: DatedMarket): Pair[] {
  const most = AMERICAN.straddle * (pairs[0].call + pairs[0].put);
  const near = pairs.filter(({ call, put }, rank) => rank < AMERICAN.atLeast || call + put <= most);
  return evenSample(near, AMERICAN.pairs).map((pair) => {
    const [cheaper, dearer] =
      pair.call < pair.put ? (["call", "put"] as const) : (["put", "call"] as const);
    const known = inverter.fromPrice(cheaper, pair.strike, pair[cheaper]);
    if (!known) return pair;
    const other = inverter.fromVolatility(dearer, pair.strike, known.volatility);
    return { ...pair, premium: (cheaper === "call" ? 1 : -1) * (known.premium - other.premium) };
  });
}
