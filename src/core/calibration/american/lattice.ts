import { blackAt } from "../../black/black";
import { carryTo, escrow, escrowedSpot, interestTo, type Market } from "../../market/market";

/** The lattice reaches this many standard deviations from the forward. */
const REACH = 4.5;
/** The square of the nodes' spacing, over the variance of a longest step. */
const STRETCH = 2;
/** Over the last step, only nodes this near the strike have any time value. */
const NEAR_STRIKE = 3;

/** The market on one date of the lattice. */
interface Stage {
  readonly time: number;
  /** Of the escrowed spot. */
  readonly forward: number;
  readonly discount: number;
  /** The dividends still to come, just after this date and just before it. */
  readonly escrowAfter: number;
  readonly escrowBefore: number;
}

/** About `steps` equal steps, moved so that every ex-date ends one. */
function stagesOf(market: Market, maturity: number, steps: number, split: number): Stage[] {
  const dividends = (market.curves?.dividends ?? []).filter((paid) => paid.maturity <= maturity);
  const times = [0];
  for (const end of [...dividends.map((paid) => paid.maturity), maturity]) {
    const start = times[times.length - 1];
    const count = split * Math.ceil((steps * (end - start)) / maturity);
    for (let left = count - 1; left >= 0; left--) times.push(end - ((end - start) * left) / count);
  }
  const spot = escrowedSpot(market, maturity);
  return times.map((time) => {
    const escrowAfter = escrow(market, maturity, time);
    const due = dividends.reduce((sum, paid) => sum + (paid.maturity === time ? paid.value : 0), 0);
    const forward = spot * Math.exp(carryTo(market, time));
    const discount = Math.exp(-interestTo(market, time));
    return { time, forward, discount, escrowAfter, escrowBefore: escrowAfter + due };
  });
}

/**
 * A trinomial lattice for Black-Scholes on curves and escrowed dividends, whose last step is
 * Black's formula (Broadie and Detemple 1996). It gives the American less the European on the same
 * nodes, so most of its error cancels.
 */
export class Lattice {
  private readonly stages: Stage[];
  private readonly longestStep: number;

  /** Each of the `steps` is cut into `split`. */
  constructor(market: Market, maturity: number, steps: number, split: number) {
    this.stages = stagesOf(market, maturity, steps, split);
    this.longestStep = maturity / (steps * split);
  }

  /** The best that exercise on any date is worth if the spot follows its forward. */
  certainValue(sign: number, strike: number): number {
    let best = 0;
    for (const { forward, discount, escrowAfter, escrowBefore } of this.stages) {
      const spot = forward + (sign > 0 ? escrowBefore : escrowAfter);
      best = Math.max(best, discount * sign * (spot - strike));
    }
    return best;
  }

  /** @param sign 1 for a call, -1 for a put */
  premium(sign: number, strike: number, volatility: number): number {
    const { stages, longestStep } = this;
    const last = stages.length - 1;
    const spacing = volatility * Math.sqrt(STRETCH * longestStep);
    const deviation = volatility * Math.sqrt(stages[last].time);
    const half = Math.min(last, Math.ceil(((REACH + deviation) * deviation) / spacing));
    const levels = new Float64Array(2 * half + 1);
    for (let node = 0; node < levels.length; node++)
      levels[node] = Math.exp((node - half) * spacing);
    const chanceAfter = (stage: number): number =>
      (stages[stage + 1].time - stages[stage].time) / (2 * STRETCH * longestStep);
    // What a step adds to the mean level. Dividing by it keeps every forward exact.
    const convexity = 2 * (Math.cosh(spacing) - 1);
    let growth = 1;
    for (let stage = 0; stage < last - 1; stage++) growth *= 1 + convexity * chanceAfter(stage);

    // Values are discounted to today throughout.
    const lastStep = (struck: number): Float64Array => {
      const { forward, discount, time } = stages[last];
      const remaining = volatility * Math.sqrt(time - stages[last - 1].time);
      return levels.map((level) => {
        const ratio = (struck * growth) / (forward * level);
        const isNear =
          ratio * levels[Math.min(half + NEAR_STRIKE, 2 * half)] > 1 &&
          ratio < levels[Math.min(half + NEAR_STRIKE, 2 * half)];
        const timeValue = isNear ? Math.exp(blackAt(Math.log(ratio), remaining).logValue) : 0;
        const intrinsic = Math.max(sign * ((forward * level) / growth - struck), 0);
        return discount * (intrinsic + struck * timeValue);
      });
    };
    const european = lastStep(strike);
    const finalDividend = sign > 0 ? stages[last].escrowBefore : 0;
    const american = finalDividend > 0 ? lastStep(strike - finalDividend) : european.slice();

    for (let stage = last - 1; stage >= 0; stage--) {
      const chance = stage === last - 1 ? 0 : chanceAfter(stage);
      growth /= 1 + convexity * chance;
      const { forward, discount, escrowAfter, escrowBefore } = stages[stage];
      const slope = (sign * discount * forward) / growth;
      const cash = sign * discount * ((sign > 0 ? escrowBefore : escrowAfter) - strike);
      const reach = Math.min(stage, half - 1);
      const stay = 1 - 2 * chance;
      let americanBelow = american[half - reach - 1];
      let europeanBelow = european[half - reach - 1];
      for (let node = half - reach; node <= half + reach; node++) {
        const americanHere = american[node];
        const europeanHere = european[node];
        const held = stay * americanHere + chance * (americanBelow + american[node + 1]);
        const exercised = slope * levels[node] + cash;
        american[node] = held > exercised ? held : exercised;
        european[node] = stay * europeanHere + chance * (europeanBelow + european[node + 1]);
        americanBelow = americanHere;
        europeanBelow = europeanHere;
      }
    }
    return american[half] - european[half];
  }
}
