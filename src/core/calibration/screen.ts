import type { Job } from "../job";
import type { Market } from "../market/market";
import { type NamedPillar, withPillars } from "../market/pillars";
import { Refusal } from "../refusal";
import { type Candidate, candidatesOf, tickOf } from "./candidate";
import { byExpiry } from "./expiries";
import { type Exercise, hasLevel, hasPillars } from "./markets";
import {
  type LeftOutReason,
  MAX_QUOTES,
  type Objective,
  type Quote,
  type ScreenedQuote,
  type StatedMarket,
} from "./quote";
import { chooseMarket, type MarketChoice } from "./screening/marketChoice";
import { absurdQuotes } from "./screening/outliers";
import { type Located, resultMarket } from "./screening/resultMarket";
import { deselected, type Selection } from "./screening/selection";
import { kindOf, type Valued, valueQuote, volatilitiesDisagree } from "./screening/valuation";
import { weighBySpread } from "./screening/weights";

export interface ScreenOptions {
  readonly select?: Selection;
  readonly forward?: "parity";
  readonly weights?: "equal" | "spread";
  readonly exercise?: Exercise;
  /** The objective: the kind of value to take from a quote that has both, and the spread's unit. */
  readonly prefers?: Objective;
}

export interface Screening {
  /** In the order given. */
  readonly quotes: ScreenedQuote[];
  /** It gives the quotes their forwards and rates: `flat` with `pillars`. */
  readonly market: Market;
  readonly flat: Market;
  readonly pillars: NamedPillar[];
  /** The kind of value that was taken from quotes that have both. */
  readonly taken: Objective;
  readonly exercise: Exercise;
  readonly notes: string[];
}

/** Quotes valued between two pauses. */
const BATCH = 64;

/** Why prices are taken although vols are preferred, if they are. A vol is made with some forward. */
function reasonForPrices(
  candidates: readonly Candidate[],
  choice: MarketChoice,
): string | undefined {
  const count = (kind: "price" | "volatility"): number =>
    candidates.filter((candidate) => candidate.type && typeof candidate[kind] !== "string").length;
  const volatilities = count("volatility");
  if (volatilities === 0 || count("price") < volatilities / 2) return undefined;
  // Forward pillars, so that quotes read in a fit's result are read as the fit read them.
  const isOnPillars = (candidate: Candidate): boolean => !choice.own(candidate)?.forward;
  if (hasPillars(choice.markets.stated, "F") && candidates.every(isOnPillars)) {
    return "the vols beside them were made with other forwards";
  }
  if (choice.markets.exercise === "american") return "the vols beside them may be European";
  return volatilitiesDisagree(candidates) ? "the vols of calls and puts disagree" : undefined;
}

function leaveOut(quotes: readonly Valued[], reason: LeftOutReason): void {
  for (const { screened } of quotes) screened.reason ??= reason;
}

function leaveOutUnreliable(valued: readonly Valued[], select: Selection, tick: number): void {
  const expiries = byExpiry(valued);
  // An absurd twin must not unseat its in-the-money partner, nor a run of those shelter one.
  const outOfTheMoney = expiries.map((expiry) => expiry.filter((quote) => !quote.isInTheMoney));
  leaveOut(absurdQuotes(outOfTheMoney), "absurd vol");
  if (!valued.some(({ isInTheMoney, screened }) => isInTheMoney || screened.premium)) return;
  for (const expiry of expiries) leaveOut(deselected(expiry, select, tick), "in the money");
  // With select=all, the vol of an in-the-money price is as vague as it comes.
  const isExempt = ({ isInTheMoney, timeValue }: Valued): boolean =>
    select === "all" && isInTheMoney && timeValue !== undefined;
  leaveOut(
    absurdQuotes(expiries).filter((quote) => !isExempt(quote)),
    "absurd vol",
  );
}

function unvalued({ strike, maturity, type, weight = 1 }: Quote, reason: string): ScreenedQuote {
  return { strike, maturity, type: type ?? "call", weight, reason };
}

/** Settles the market, and each quote's price, vol and weight or the reason to leave it out. */
export function* screenQuotes(
  quotes: readonly Quote[],
  stated: StatedMarket,
  options: ScreenOptions = {},
): Job<Screening> {
  const { select = "auto", exercise = "european", prefers = "vol" } = options;
  if (quotes.length > MAX_QUOTES) {
    throw new Refusal("quotes has more than 50,000 quotes. Select fewer.");
  }
  const atSight = candidatesOf(quotes);
  const candidates = atSight.filter((candidate) => typeof candidate !== "string");
  const tick = tickOf(candidates);
  const choice = yield* chooseMarket(
    candidates,
    stated,
    tick,
    exercise,
    options.forward === "parity",
  );
  const reason = prefers === "vol" ? reasonForPrices(candidates, choice) : undefined;
  const taken = reason ? "price" : prefers;

  const valued: Valued[] = [];
  const screened: ScreenedQuote[] = [];
  for (const [index, candidate] of atSight.entries()) {
    if (typeof candidate === "string") screened.push(unvalued(quotes[index], candidate));
    else if (candidate.maturity > (choice.parityReach ?? Infinity)) {
      screened.push(unvalued(quotes[index], "no forward"));
    } else {
      const dated = choice.markets.at(choice.own(candidate), candidate.maturity);
      const quote = valueQuote(candidate, dated, kindOf(candidate, taken));
      valued.push(quote);
      screened.push(quote.screened);
    }
    if (index % BATCH === BATCH - 1) yield index / quotes.length;
  }

  leaveOutUnreliable(valued, select, tick);
  if (options.weights === "spread") weighBySpread(valued, prefers);

  const located = screened.filter((quote): quote is Located => quote.market !== undefined);
  const used = located.filter((quote) => quote.reason === undefined);
  // If all have expired, say, none has a market, yet one may name the spot that params lacks.
  const named = (): StatedMarket => quotes.find(({ own }) => hasLevel(own, {}))?.own ?? stated;
  const base = located.length > 0 || hasLevel(undefined, stated) ? choice.markets.stated : named();
  const { flat, pillars, notes } = resultMarket(used.length > 0 ? used : located, base);
  const priceNote = reason ? [`Prices were used, as ${reason}`] : [];
  return {
    quotes: screened,
    market: withPillars(flat, pillars),
    ...{ flat, pillars, taken, exercise },
    notes: [...choice.notes, ...priceNote, ...notes],
  };
}
