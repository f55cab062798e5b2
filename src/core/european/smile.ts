import { PINNED_DOWN, requireTimeLeft, volatilityOf } from "../black/implied";
import { timeValueByContour, timeValueOf } from "../contour/timeValue";
import { isUnchecked } from "../method";
import { isCertain } from "../models/law";
import { Refusal, show } from "../refusal";
import type { Pricer } from "./pricer";

/** A model's price is computed again, more precisely, unless its volatility is this certain. */
const SHARP = 1e-8;
/** log of the smallest time value that a double holds to full precision. */
const LOG_SMALLEST = -700;

/** The Black volatility of a model's price, computed as precisely as the wing needs. */
export function modelVolatility(pricer: Pricer, strike: number, eps?: number): number {
  const { law, maturity, expiry } = pricer;
  const tolerance = pricer.tolerance("put", strike, eps);
  requireTimeLeft(maturity);
  if (isCertain(law)) return 0;
  const locus = expiry.locate(strike);
  const unchecked = isUnchecked(pricer.method);
  const { value, error, expansion } = pricer.solve("put", strike, tolerance);
  // An unchecked price is taken as it is, and only its rounding is in doubt.
  const put = { value, error: unchecked ? (expansion?.plan.rounding.allowance ?? error) : error };

  let best = volatilityOf(timeValueOf(put, locus.logStrike), locus.logStrike, maturity);
  if (!unchecked && !(best && best.error <= SHARP)) {
    const wing = timeValueByContour(law, locus);
    const representable = wing !== undefined && wing.logValue > LOG_SMALLEST;
    const second = representable ? volatilityOf(wing, locus.logStrike, maturity) : undefined;
    if (second && !(best && best.error < second.error)) best = second;
  }
  if (best && best.error <= PINNED_DOWN) return best.value;
  throw new Refusal(
    `K is ${show(strike)}, where the price is too near a no-arbitrage bound for its error bound to pin down a volatility. Use a strike nearer the forward, ${show(expiry.forward, 6)}.`,
    "unavailable",
  );
}
