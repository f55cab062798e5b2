import type { Job } from "../../job";
import type { Markets } from "../markets";
import { median, sum } from "../statistics";
import { type ExpiryPairs, withPremiums } from "./chain";
import { ParityLine } from "./line";
import { parityRate } from "./rates";

/** A market's forward or rate at one expiry, beside the one that parity gives. */
export interface Contradiction {
  readonly quantity: "F" | "r";
  readonly maturity: number;
  readonly stated: number;
  readonly implied: number;
  /** About how far it sets a call's vol from the put's. */
  readonly volatilityGap: number;
  /** False if one stale quote could account for it. */
  readonly isChecked: boolean;
}

/** A miss counts if it is this many standard errors, */
const SIGNIFICANT = 5;
/** this share of the pairs' spread, */
const SHARE_OF_SPREAD = 0.5;
/** and this share of their early-exercise premium, which depends on the model. */
const SHARE_OF_PREMIUM = 0.3;
/** Fewer standard errors will do if the nearest pairs all miss on one side, as on a bent line. */
const ONE_SIDED = { pairs: 9, significant: 2 };
/** At the money, vega is this times D F sqrt(T). */
const VEGA = 1 / Math.sqrt(2 * Math.PI);

/** Where parity and the market differ by more than the quotes' noise, the widest gap first. */
export function* contradictions(
  expiries: readonly ExpiryPairs[],
  markets: Markets,
  tick: number,
): Job<Contradiction[]> {
  const found: Contradiction[] = [];
  const isAmerican = markets.exercise === "american";
  for (const { maturity, own, pairs: quoted } of expiries) {
    const dated = markets.at(own, maturity);
    const { forward, discount } = dated.expiry;
    const pairs = isAmerican ? withPremiums(quoted, dated) : quoted;
    const line = new ParityLine(pairs, tick);
    const vega = VEGA * discount * forward * Math.sqrt(maturity);

    const { value, error, spread } = line.forward(discount);
    const miss = discount * Math.abs(value - forward);
    const premium = median(pairs.map((pair) => Math.abs(pair.premium)));
    const sides = pairs
      .slice(0, ONE_SIDED.pairs)
      .map((pair) =>
        Math.sign(pair.call - pair.put - pair.premium - discount * (forward - pair.strike)),
      );
    const isOneSided = Math.abs(sum(sides, (side) => side)) === ONE_SIDED.pairs;
    const significant = isOneSided ? ONE_SIDED.significant : SIGNIFICANT;
    const noise = Math.max(significant * error, SHARE_OF_SPREAD * spread, tick);
    if (miss > noise + SHARE_OF_PREMIUM * premium) {
      const volatilityGap = miss / vega;
      found.push({
        quantity: "F",
        maturity,
        stated: forward,
        implied: value,
        volatilityGap,
        isChecked: pairs.length > 1,
      });
    }

    const rate = isAmerican ? undefined : parityRate(line, maturity);
    const stated = -Math.log(discount) / maturity || 0;
    if (rate && Math.abs(rate.value - stated) > SIGNIFICANT * rate.error) {
      // As felt by an option worth the straddle at the money.
      const change = (pairs[0].call + pairs[0].put) * Math.abs(rate.value - stated) * maturity;
      const volatilityGap = change / vega;
      found.push({
        quantity: "r",
        maturity,
        stated,
        implied: rate.value,
        volatilityGap,
        isChecked: rate.isChecked,
      });
    }
    yield 0;
  }
  return found.sort((first, second) => second.volatilityGap - first.volatilityGap);
}
