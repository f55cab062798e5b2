import type { Job } from "../../job";
import { Refusal, show } from "../../refusal";
import type { Candidate } from "../candidate";
import { type Exercise, hasLevel, hasPillars, Markets } from "../markets";
import { pairsByExpiry } from "../parity/chain";
import { type Contradiction, contradictions } from "../parity/contradiction";
import { parityMarket } from "../parity/forwards";
import type { MarketData, StatedMarket } from "../quote";

/** The market that the quotes are read in. */
export interface MarketChoice {
  readonly markets: Markets;
  /** What is left of a quote's own market. */
  own(candidate: Candidate): MarketData | undefined;
  /** Present where the forwards come from parity: the longest maturity that they serve. */
  readonly parityReach?: number;
  readonly notes: string[];
}

/** In vol: parity replaces q = 0 if they differ by this much, and a given market is questioned at this. */
const MATTERS = 1e-4;
const WORTH_A_NOTE = 2e-3;
/** The last yield is extended to this many times its maturity. A stale spot makes it wild beyond. */
const REACH = 4;

function statesForward(stated: StatedMarket, candidates: readonly Candidate[]): boolean {
  const states = (data?: MarketData): boolean =>
    Boolean(data?.forward) || data?.dividendYield !== undefined;
  return (
    states(stated) ||
    hasPillars(stated, "q", "F", "dividend") ||
    candidates.some(({ own }) => states(own))
  );
}

function contradictionNote(found: Contradiction, exercise: Exercise): string {
  const { quantity, maturity, stated, implied } = found;
  const digits = quantity === "F" ? 6 : 3;
  const advice = quantity === "F" ? "Use forward=parity" : "Leave r out and use forward=parity";
  return (
    `Put-call parity contradicts the market given: at T = ${show(maturity, 3)} it has ` +
    `${quantity} = ${show(implied, digits)}, not ${show(stated, digits)}. ${advice}` +
    (exercise === "european" ? ", or exercise=american if that applies" : "")
  );
}

function parityNote(rates: readonly unknown[] | undefined): string {
  if (rates?.length) return "Forwards and rates are from put-call parity";
  const note = "Forwards are from put-call parity";
  return rates ? `${note}, which cannot tell the rate here: r is taken as 0` : note;
}

/** The market that was given, unless parity is asked for or contradicts a default of q = 0. */
export function* chooseMarket(
  candidates: readonly Candidate[],
  stated: StatedMarket,
  tick: number,
  exercise: Exercise,
  asksForParity: boolean,
): Job<MarketChoice> {
  const expiries = pairsByExpiry(candidates);
  const asGiven = { markets: new Markets(stated, exercise), own: ({ own }: Candidate) => own };
  if (expiries.length === 0) {
    if (!asksForParity) return { ...asGiven, notes: [] };
    throw new Refusal(
      "Forwards from parity need a call and a put with prices at the same strike and expiry, and quotes has none.",
    );
  }
  const hasForward = statesForward(stated, candidates);
  if (!asksForParity && (hasForward || candidates.some(({ own }) => hasLevel(own, stated)))) {
    const found = yield* contradictions(expiries, asGiven.markets, tick);
    const hasRate =
      stated.rate !== undefined ||
      hasPillars(stated, "r", "discount") ||
      candidates.some(({ own }) => own?.rate !== undefined);
    const isOpen = ({ quantity, volatilityGap }: Contradiction): boolean =>
      !hasForward && volatilityGap > MATTERS && (quantity === "F" || !hasRate);
    if (!found.some(isOpen)) {
      const worst = found.filter(({ isChecked }) => isChecked || expiries.length === 1).slice(0, 1);
      return {
        ...asGiven,
        notes: worst
          .filter(({ volatilityGap }) => volatilityGap > WORTH_A_NOTE)
          .map((each) => contradictionNote(each, exercise)),
      };
    }
  }

  const { forwards, rates } = yield* parityMarket(expiries, stated, tick, exercise);
  if (forwards.length === 0) {
    throw new Refusal(
      "The calls and puts of quotes give no forward above 0. Check that strikes and prices are in the same units.",
    );
  }
  const kept = stated.pillars?.filter(
    ({ quantity }) => quantity === "r" || quantity === "discount",
  );
  const implied = {
    spot: stated.spot ?? expiries[0].own?.spot,
    rate: stated.rate ?? rates?.[0]?.value,
    pillars: [...(rates ?? kept ?? []), ...forwards],
  };
  return {
    markets: new Markets(implied, exercise),
    own: ({ own }) => (own?.rate === undefined ? undefined : { rate: own.rate }),
    parityReach: REACH * forwards[forwards.length - 1].maturity,
    notes: [parityNote(rates)],
  };
}
