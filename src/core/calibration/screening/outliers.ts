import { blackAt } from "../../black/black";
import { median } from "../statistics";
import type { Valued } from "./valuation";

/** A vol is compared with the median of this many at the nearest strikes, */
const NEIGHBOURS = 4;
/** and is absurd if it is this many times off and also makes an arbitrage with them */
const SUSPECT = 2;
/** by this factor in price. */
const MARGIN = 1.2;
/** Beyond this many standard deviations a low vol makes no arbitrage, but this far below all is absurd. */
const WING = 3;
const FAR_TOO_LOW = 2.5;
/** In forwards: a strike at which any call is worthless. */
const FAR_STRIKE = 1e9;
/** Within this of the vols on both sides, in logarithms, it needs no closer look. */
const ALIKE = 0.2;
/** With no neighbours, it is absurd if this many times off the median of all. */
const FAR_OFF = 10;
/** Above 500% a vol is absurd unless the whole chain is near that. */
const CEILING = 5;

const volatilityOf = ({ screened }: Valued): number => screened.volatility ?? NaN;

const deviationOf = (quote: Valued): number => volatilityOf(quote) * Math.sqrt(quote.maturity);

/**
 * Whether the quote's price is outside the bounds that its neighbours set. A price is convex in the
 * strike, so it is below every chord over it, and above every chord that is extended to it.
 */
function makesArbitrage(quote: Valued, neighbours: readonly Valued[], isHigh: boolean): boolean {
  const sign = quote.logStrike < 0 ? -1 : 1;
  const pointOf = (of: Valued): { strike: number; price: number } => {
    const strike = Math.exp(of.logStrike);
    const timeValue = strike * Math.exp(blackAt(of.logStrike, deviationOf(of)).logValue);
    return { strike, price: timeValue + Math.max(sign * (1 - strike), 0) };
  };
  const { strike, price } = pointOf(quote);
  const worthless = { strike: sign < 0 ? 0 : FAR_STRIKE, price: 0 };
  const points = [worthless, ...neighbours.map(pointOf)];
  return points.some((low) =>
    points.some((high) => {
      const share = (strike - low.strike) / (high.strike - low.strike);
      if (!(low.strike < high.strike)) return false;
      const chord = low.price + share * (high.price - low.price);
      if (isHigh) return share >= 0 && share <= 1 && price > MARGIN * chord;
      return (share <= 0 || share >= 1) && MARGIN * price < chord;
    }),
  );
}

function isAbsurd(expiry: readonly Valued[], at: number, usual: number): boolean {
  const volatility = volatilityOf(expiry[at]);
  if (volatility > Math.max(CEILING, SUSPECT * usual)) return true;
  if (expiry.length < NEIGHBOURS)
    return volatility > FAR_OFF * usual || volatility < usual / FAR_OFF;
  const isLike = (other?: Valued): boolean =>
    other !== undefined && Math.abs(Math.log(volatility / volatilityOf(other))) < ALIKE;
  if (isLike(expiry[at - 1]) && isLike(expiry[at + 1])) return false;
  const first = Math.max(0, Math.min(at - NEIGHBOURS / 2, expiry.length - NEIGHBOURS - 1));
  const neighbours = expiry
    .slice(first, first + NEIGHBOURS + 1)
    .filter((near) => near !== expiry[at]);
  const volatilities = neighbours.map(volatilityOf);
  const ratio = volatility / median(volatilities);
  if (ratio <= SUSPECT && ratio >= 1 / SUSPECT) return false;
  const isInWing = Math.abs(expiry[at].logStrike) > WING * deviationOf(expiry[at]);
  return (
    (isInWing && FAR_TOO_LOW * volatility < Math.min(...volatilities)) ||
    makesArbitrage(expiry[at], neighbours, ratio > 1)
  );
}

/** The quotes whose vol cannot be true beside the others. Each expiry is in order of strike. */
export function absurdQuotes(expiries: readonly (readonly Valued[])[]): Valued[] {
  const used = expiries.map((expiry) => expiry.filter(({ screened }) => !screened.reason));
  const all = used.flat().map(volatilityOf);
  if (all.length < 3) return [];
  const usual = median(all);
  return used.flatMap((expiry) => expiry.filter((_, at) => isAbsurd(expiry, at, usual)));
}
