import { twinsOf } from "../expiries";
import type { ScreenedQuote } from "../quote";
import { median } from "../statistics";
import type { Valued } from "./valuation";

export type Selection = "auto" | "otm" | "all";

/** One vol point. */
const POINT = 0.01;
/** An early-exercise premium is that of Black-Scholes, which may be this far from a model's. */
const PREMIUM_DOUBT = 0.25;
/** Fewer breaches than this are stale quotes, not the noise of all. */
const LEAST_BREACHES = 3;

/**
 * The relative noise of in-the-money prices that have no spread to show it. Time value per unit of strike
 * is positive and falls away from the money, so each breach of that is a sample of the noise.
 */
function noiseOf(expiry: readonly Valued[], type: "put" | "call"): number {
  const outward = expiry.filter(
    (quote) => quote.type === type && quote.isInTheMoney && quote.timeValue !== undefined,
  );
  if (type === "call") outward.reverse();
  const breaches = outward.flatMap(({ timeValue = 0, screened: { price = 0 } }, at) => {
    const nearer = Math.max(outward[at - 1]?.timeValue ?? Infinity, 0);
    const breach = Math.max(-timeValue, timeValue - nearer);
    return breach > 0 && price > 0 ? breach / price : [];
  });
  return breaches.length >= LEAST_BREACHES ? 2 * median(breaches) : 0;
}

/** Whether an American that would pay if exercised now has a vol that its premium puts in doubt. */
function hangsOnPremium(
  { type, strike, market, premium = 0 }: ScreenedQuote,
  vega: number,
): boolean {
  const wouldPay = market && (type === "put" ? strike > market.spot : strike < market.spot);
  return Boolean(wouldPay) && PREMIUM_DOUBT * premium > POINT * vega;
}

/** Those of one expiry's quotes that are in the money and do not pin their vol to a point. */
function unpinned(expiry: readonly Valued[], tick: number): Valued[] {
  const noise = { put: noiseOf(expiry, "put"), call: noiseOf(expiry, "call") };
  const used = expiry.filter(({ screened }) => screened.reason === undefined);
  const bySpread = used.filter(({ isInTheMoney, halfSpread, timeValue, vega = 0, screened }) => {
    if (hangsOnPremium(screened, vega)) return true;
    if (!isInTheMoney) return false;
    if (halfSpread?.price) return !(halfSpread.vol <= POINT);
    if (timeValue === undefined) return false;
    const uncertainty = Math.max(tick / 2, noise[screened.type] * (screened.price ?? 0));
    return uncertainty > Math.min(POINT * vega, timeValue);
  });
  const byTwin = twinsOf(used).flatMap(({ call, put }) => {
    const gap = (call.screened.volatility ?? NaN) - (put.screened.volatility ?? NaN);
    return Math.abs(gap) > POINT ? [call, put].filter(({ isInTheMoney }) => isInTheMoney) : [];
  });
  return [...bySpread, ...byTwin];
}

/** The in-the-money quotes of one expiry that `select` leaves out. */
export function deselected(expiry: readonly Valued[], select: Selection, tick: number): Valued[] {
  if (select === "auto") return unpinned(expiry, tick);
  return select === "otm" ? expiry.filter(({ isInTheMoney }) => isInTheMoney) : [];
}
