import { forwardPrice, interestTo, type Market } from "../../market/market";
import { type NamedPillar, type PillarQuantity, withPillars } from "../../market/pillars";
import { show } from "../../refusal";
import { byExpiry } from "../expiries";
import { hasLevel, marketOfQuote } from "../markets";
import type { ScreenedQuote, StatedMarket } from "../quote";
import { median } from "../statistics";

/** One market for all the quotes, as flat values and the pillars that replace them. */
export interface ResultMarket {
  readonly flat: Market;
  readonly pillars: NamedPillar[];
  readonly notes: string[];
}

export type Located = ScreenedQuote & Required<Pick<ScreenedQuote, "market" | "forward" | "rate">>;

/** Logs of forwards or discounts this near are the same but for rounding. */
const SAME = 1e-13;
/** Those of one expiry that differ by more than this get a note. */
const SCATTERED = 1e-4;

function flatPart({ spot, rate, dividendYield, spotIsForward }: Market): Market {
  return { spot, rate, dividendYield, spotIsForward };
}

function isSameFlat(first: Market, second: Market): boolean {
  return (
    !first.curves &&
    !second.curves &&
    first.spot === second.spot &&
    first.rate === second.rate &&
    first.dividendYield === second.dividendYield &&
    first.spotIsForward === second.spotIsForward
  );
}

/** Each flat value from params, or where that is silent, from the first quote to expire. */
function flatValues(stated: StatedMarket, first: Market): Market {
  const { spot, spotIsForward } = hasLevel(undefined, stated)
    ? marketOfQuote(undefined, stated)
    : first;
  const ownYield = first.curves?.yields ? 0 : first.dividendYield;
  const dividendYield = spotIsForward ? 0 : (stated.dividendYield ?? ownYield);
  return { spot, rate: stated.rate ?? first.rate, dividendYield, spotIsForward };
}

const forwardMiss = (market: Market, { maturity, forward }: Located): number =>
  Math.abs(Math.log(forwardPrice(market, maturity) / forward));
const rateMiss = (market: Market, { maturity, rate }: Located): number =>
  Math.abs(interestTo(market, maturity) - rate * maturity);

/** The market that gives each quote the forward and the rate that it was read with. */
export function resultMarket(quotes: readonly Located[], stated: StatedMarket): ResultMarket {
  let pillars = [...(stated.pillars ?? [])];
  if (quotes.length === 0) {
    return { flat: flatPart(marketOfQuote(undefined, stated)), pillars, notes: [] };
  }
  const expiries = byExpiry(quotes);
  const first = expiries[0][0].market;
  if (quotes.every(({ market }) => isSameFlat(market, first))) {
    return { flat: flatPart(first), pillars: [], notes: [] };
  }

  const flat = flatValues(stated, first);
  const distinct = expiries.flatMap((expiry) =>
    expiry.filter(
      ({ market, maturity }, at) =>
        market !== expiry[at - 1]?.market || maturity !== expiry[at - 1].maturity,
    ),
  );
  const original = pillars;
  const replace = (
    replaced: readonly PillarQuantity[],
    valueOf: (quote: Located) => number,
  ): void => {
    const added = expiries.map((expiry) => ({
      quantity: replaced[0],
      maturity: expiry[0].maturity,
      value: median(expiry.map(valueOf)),
    }));
    pillars = [...pillars.filter(({ quantity }) => !replaced.includes(quantity)), ...added];
  };
  const widest = (miss: typeof rateMiss): number => {
    const market = withPillars(flat, pillars);
    return distinct.reduce((most, quote) => Math.max(most, miss(market, quote)), 0);
  };

  if (widest(rateMiss) > SAME) replace(["r", "discount"], ({ rate }) => rate);
  if (widest(forwardMiss) > SAME) {
    const differByYield = quotes.every(
      ({ market }) => market.spot === flat.spot && !market.spotIsForward && !market.curves?.yields,
    );
    if (differByYield) replace(["q", "F"], ({ market }) => market.dividendYield);
    if (!differByYield || widest(forwardMiss) > SAME) {
      replace(["F", "q", "dividend"], ({ forward }) => forward);
    }
  }
  if (pillars === original) return { flat, pillars, notes: [] };

  const notes = ["The quotes have rates or forwards of their own, which the pillars carry"];
  const scatter = Math.max(widest(rateMiss), widest(forwardMiss));
  if (scatter > SCATTERED) {
    notes.push(
      `Within an expiry they are up to ${show(100 * scatter, 2)}% from its pillar, their median`,
    );
  }
  return { flat, pillars, notes };
}
