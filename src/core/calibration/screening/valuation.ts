import { type Candidate, type Mid, requireType } from "../candidate";
import { byExpiry, twinsOf } from "../expiries";
import type { Inversion } from "../inversion";
import type { DatedMarket } from "../markets";
import type { LeftOutReason, Objective, ScreenedQuote } from "../quote";
import { median } from "../statistics";

/** A candidate in its market, with what screening needs to know of it. */
export interface Valued {
  readonly strike: number;
  readonly maturity: number;
  /** As quoted. */
  readonly type: "put" | "call" | undefined;
  /** d = log(K / F) */
  readonly logStrike: number;
  readonly isInTheMoney: boolean;
  /** Present where the vol was taken from the price: that price less its lower bound. */
  timeValue?: number;
  /** Half the spread, as a price and as a vol. */
  halfSpread?: Record<Objective, number>;
  vega?: number;
  readonly screened: ScreenedQuote;
}

/** Vols of twins near the money that differ by more than this were made with another forward. */
const DISCORD = 0.01;
const NEAREST_TWINS = 5;

const isMid = (value: Mid | LeftOutReason): value is Mid => typeof value !== "string";

/** Whether the quoted vols of calls and puts contradict each other where they should agree best. */
export function volatilitiesDisagree(candidates: readonly Candidate[]): boolean {
  const complete = candidates.flatMap(({ price, volatility, strike, maturity, type }) =>
    isMid(price) && isMid(volatility) ? { price, volatility, strike, maturity, type } : [],
  );
  const gaps = byExpiry(complete).flatMap((group) =>
    twinsOf(group)
      .map(({ call, put }) => ({
        straddle: call.price.value + put.price.value,
        gap: Math.abs(call.volatility.value - put.volatility.value),
      }))
      .sort((first, second) => first.straddle - second.straddle)
      .slice(0, NEAREST_TWINS)
      .map(({ gap }) => gap),
  );
  return median(gaps) > DISCORD;
}

function hasNone({ quote }: Candidate, kind: Objective): boolean {
  const { volatility, bidVolatility, askVolatility, price, bid, ask, last } = quote;
  const value =
    kind === "vol" ? (volatility ?? bidVolatility ?? askVolatility) : (price ?? bid ?? ask ?? last);
  return value === undefined;
}

/** The kind of value to take: the preferred one, unless this quote has only the other. */
export function kindOf(candidate: Candidate, preferred: Objective): Objective {
  if (!hasNone(candidate, preferred)) return preferred;
  return preferred === "vol" ? "price" : "vol";
}

/** The vols of the bid and the ask, where they were not quoted as vols. */
function addSpread(valued: Valued, candidate: Candidate, dated: DatedMarket, mid: Inversion): void {
  const { quote, price, volatility, strike } = candidate;
  const { screened } = valued;
  if (isMid(volatility) && volatility.halfSpread !== undefined) {
    valued.halfSpread = { vol: volatility.halfSpread, price: volatility.halfSpread * mid.vega };
    screened.bidVolatility = quote.bidVolatility;
    screened.askVolatility = quote.askVolatility;
  } else if (isMid(price) && price.halfSpread !== undefined && candidate.type) {
    const { type } = screened;
    const { european, inverter } = dated;
    // An American's price moves less with the vol than its European part does.
    const gearing =
      mid.premium > 0 ? european.fromVolatility(type, strike, mid.volatility).vega / mid.vega : 1;
    const volatilityAt = (side = NaN): number | undefined =>
      european.fromPrice(type, strike, mid.price - mid.premium + gearing * (side - mid.price))
        ?.volatility;
    screened.bidVolatility = volatilityAt(quote.bid);
    screened.askVolatility = volatilityAt(quote.ask);
    const hasFloor = !valued.isInTheMoney || (quote.bid ?? 0) > inverter.lowerBound(type, strike);
    valued.halfSpread = {
      vol: hasFloor ? price.halfSpread / mid.vega : Infinity,
      price: price.halfSpread,
    };
  }
}

/** A candidate's price and vol in its market, from the one of them that is of this kind. */
export function valueQuote(candidate: Candidate, dated: DatedMarket, kind: Objective): Valued {
  const { quote, strike, maturity, type, price, volatility } = candidate;
  const { market, expiry, inverter } = dated;
  const logStrike = expiry.logStrike(strike);
  const screened: ScreenedQuote = {
    strike,
    maturity,
    type: type ?? (logStrike < 0 ? "put" : "call"),
    weight: quote.weight ?? 1,
    market,
    forward: expiry.forward,
    rate: dated.rate,
  };
  const isInTheMoney = screened.type === "put" ? logStrike > 0 : logStrike < 0;
  const valued: Valued = { strike, maturity, type, logStrike, isInTheMoney, screened };

  const source = kind === "vol" ? volatility : price;
  let mid: Inversion | undefined;
  if (!isMid(source)) screened.reason = source;
  else if (kind === "vol") mid = inverter.fromVolatility(screened.type, strike, source.value);
  else {
    screened.price = source.value;
    valued.timeValue = source.value - inverter.lowerBound(requireType(candidate), strike);
    mid = inverter.fromPrice(screened.type, strike, source.value);
    if (!mid) screened.reason = "outside arbitrage bounds";
  }
  // A vendor's vol is no better than the market that it was made from.
  if (price === "no bid" || price === "crossed") screened.reason = price;
  if (quote.weight === 0) screened.reason = "zero weight";
  if (!mid) return valued;
  screened.price = mid.price;
  screened.volatility = mid.volatility;
  if (inverter !== dated.european) screened.premium = mid.premium;
  valued.vega = mid.vega;
  addSpread(valued, candidate, dated, mid);
  return valued;
}
