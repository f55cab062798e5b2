import { checkPositive } from "../checks";
import { contourPrice, priceByIntegral } from "../contour/price";
import { Expiry } from "../market/expiry";
import { CHERNOFF, isUnchecked, type Method } from "../method";
import { isCertain, type Law, meanOf } from "../models/law";
import { checkUnderlying, type Underlying } from "../models/underlying";
import type { Estimate } from "../numerics/estimate";
import { type OptionType, type Payoff, payoffOf } from "../option";
import { chernoffRange } from "../ranges/chernoff";
import { centred, type Range, type Truncation } from "../ranges/range";
import { rangeByRule, requireUsable } from "../ranges/rules";
import { Refusal, show } from "../refusal";
import { type Expansion, expansionFor, type LawSource } from "../series/expansion";
import { errorBoundAt, type Requirement } from "../series/plan";
import { Requirements } from "../series/requirements";
import { TERM_LIMIT } from "../series/terms";
import { toleranceFor } from "../tolerance";

/** How one strike was priced. Its value and error are undiscounted, per unit of the payoff. */
export interface Solution extends Estimate {
  readonly expansion?: Expansion;
}

/** A series needs too many terms, or its rounding exceeds eps, or another way costs less. */
export type Obstacle = "terms" | "rounding" | "cost";

interface Recent {
  readonly requirement: Requirement;
  readonly expansion: Expansion | undefined;
  /** In currency, at any strike that the requirement covers. Infinite unless a short series of puts. */
  readonly worstError: number;
}

/**
 * A longer series costs more than the contour integrals of several strikes. The choice cannot
 * depend on how many strikes there are, since a price is a function of its own arguments.
 */
const SHORT_SERIES = 2 ** 13;
/** One node of the integral costs about as much as this many terms. */
const TERMS_PER_NODE = 16;

/** Prices the options of one maturity: by the chosen rule, else Chernoff's, else by contour. */
export class Pricer implements LawSource {
  readonly expiry: Expiry;
  private builtLaw: Law | undefined;
  private readonly requirements: Requirements;
  /** What the last strike used, which spares the next a look in the cache. */
  private recent: Recent | undefined;

  constructor(
    readonly underlying: Underlying,
    readonly maturity: number,
    readonly method: Method,
  ) {
    checkUnderlying(underlying, maturity);
    this.expiry = new Expiry(underlying, maturity);
    this.requirements = new Requirements(this.expiry);
  }

  get law(): Law {
    return (this.builtLaw ??= this.underlying.model.law(this.underlying.values, this.maturity));
  }

  /** The eps in force at a strike, after checking both. */
  tolerance(payoff: Payoff, strike: number, eps?: number): number {
    checkPositive("K", strike);
    return toleranceFor(payoff, strike, this.expiry.spot, eps);
  }

  /** The series that `price` would sum at this strike, for other pricers of the same law to share. */
  sharedSeries(payoff: Payoff, strike: number, tolerance: number): Expansion | undefined {
    if (isUnchecked(this.method)) return undefined;
    return this.seriesFor(payoff, strike, this.expiry.logStrike(strike), tolerance, SHORT_SERIES);
  }

  /**
   * Within eps of the exact price, unless the method is unchecked. Allocates nothing per strike.
   *
   * @param shared a series of this law, which is summed if its bound meets eps here
   */
  price(type: OptionType, strike: number, eps?: number, shared?: Expansion): number {
    const payoff = payoffOf(type);
    const tolerance = this.tolerance(payoff, strike, eps);
    if (type === "call" && this.expiry.parityError > tolerance) {
      throw new Refusal(
        `eps is ${show(tolerance)}, finer than a double can hold a call on this forward. Use ${show(2 * this.expiry.parityError, 2)} or more.`,
      );
    }
    const logStrike = this.expiry.logStrike(strike);
    const isShared =
      shared?.plan.payoff === payoff &&
      logStrike <= shared.plan.highestLogStrike &&
      this.serves(shared, logStrike, tolerance / this.expiry.unit(payoff, strike), TERM_LIMIT);
    const expansion = isShared
      ? shared
      : this.seriesFor(payoff, strike, logStrike, tolerance, SHORT_SERIES);
    const value = expansion
      ? expansion.series.at(logStrike)
      : this.solve(payoff, strike, tolerance).value;
    return this.toPrice(type, strike, value);
  }

  /** The same computation as `price`, with its error and origin. */
  solve(payoff: Payoff, strike: number, tolerance: number): Solution {
    const logStrike = this.expiry.logStrike(strike);
    const short = this.seriesFor(payoff, strike, logStrike, tolerance, SHORT_SERIES);
    const expansion = short ?? this.seriesFor(payoff, strike, logStrike, tolerance, TERM_LIMIT);
    if (!expansion) return this.withoutSeries(payoff, strike, tolerance);
    const integral = short ? undefined : this.cheaperThan(expansion, strike, tolerance);
    if (integral) return integral;
    const error = errorBoundAt(expansion.plan, logStrike, this.expiry);
    return { value: expansion.series.at(logStrike), error, expansion };
  }

  toPrice(type: OptionType, strike: number, value: number): number {
    const { expiry } = this;
    const price = expiry.price(type, strike, value);
    if (!Number.isFinite(price)) {
      throw new Refusal("params overflow double precision at this K and T. Check their scale.");
    }
    if (this.maturity === 0 && payoffOf(type) === "put") return expiry.lowerBound(type, strike);
    return isUnchecked(this.method) ? price : expiry.bounded(type, strike, price);
  }

  /** E[log S_T] */
  meanLogPrice(): number {
    return Math.log(this.expiry.forward) + meanOf(this.law);
  }

  /** The rule's own range for the centred log return, before any rounding outward. */
  range(strike: number, eps?: number): Range {
    const tolerance = this.tolerance("put", strike, eps);
    if (isCertain(this.law)) return { lower: 0, upper: 0 };
    return centred(this.ownRange(this.method, strike, tolerance), meanOf(this.law));
  }

  /** A rule's own range for Y, with the bound that it gives. */
  ownRange(method: Method, strike: number, tolerance: number): Truncation {
    const requirement = this.requirements.own("put", strike, tolerance);
    const own = rangeByRule(this.law, method, requirement.tolerance, requirement.logStrike);
    if (method.rule !== "chernoff") return requireUsable(own, method);
    // The search is rough, so the shared range may have the better end. Either end is valid.
    const shared = this.requirements.shared("put", strike, tolerance);
    const { lower, upper } = chernoffRange(this.law, shared.tolerance, shared.logStrike);
    const best = { ...own, lower: Math.max(own.lower, lower), upper: Math.min(own.upper, upper) };
    return requireUsable(best, method);
  }

  private recall(requirement: Requirement): Recent {
    if (this.recent?.requirement === requirement) return this.recent;
    const { expiry } = this;
    const expansion = expansionFor(this, this.method, requirement);
    let worstError = Infinity;
    if (expansion && requirement.payoff === "put" && expansion.plan.terms <= SHORT_SERIES) {
      // The bound rises with K, but for the rounding of d, which adds under one unit.
      const error = errorBoundAt(expansion.plan, requirement.logStrike, expiry) + Number.EPSILON;
      worstError = error * expiry.unit("put", expiry.forward * Math.exp(requirement.logStrike));
    }
    return (this.recent = { requirement, expansion, worstError });
  }

  /** The sum that was asked for. With `terms` the range is part of the experiment: it is not rounded. */
  private uncheckedSeries(
    payoff: Payoff,
    strike: number,
    tolerance: number,
  ): Expansion | undefined {
    const { method, requirements } = this;
    if (isCertain(this.law)) return undefined;
    if (method.terms === undefined)
      return this.recall(requirements.shared(payoff, strike, tolerance)).expansion;
    // The cumulant range and a given number of terms leave nothing for a requirement to decide.
    if (method.rule === "cumulant") return this.recall(requirements.shared(payoff, 1, 1)).expansion;
    return this.recall(requirements.own(payoff, strike, tolerance)).expansion;
  }

  private seriesFor(
    payoff: Payoff,
    strike: number,
    logStrike: number,
    tolerance: number,
    mostTerms: number,
  ): Expansion | undefined {
    const { method, expiry } = this;
    if (this.maturity === 0) return undefined;
    if (isUnchecked(method)) return this.uncheckedSeries(payoff, strike, tolerance);
    const { requirement, expansion, worstError } = this.recall(
      this.requirements.shared(payoff, strike, tolerance),
    );
    if (worstError <= tolerance) return expansion;
    const allowed = tolerance / expiry.unit(payoff, strike);
    if (this.serves(expansion, logStrike, allowed, mostTerms)) return expansion;
    if (method.rule === "chernoff") return undefined;
    const second = expansionFor(this, CHERNOFF, requirement);
    return this.serves(second, logStrike, allowed, mostTerms) ? second : undefined;
  }

  private serves(
    expansion: Expansion | undefined,
    logStrike: number,
    allowed: number,
    mostTerms: number,
  ): boolean {
    if (!expansion || expansion.plan.terms > mostTerms) return false;
    return errorBoundAt(expansion.plan, logStrike, this.expiry) <= allowed;
  }

  /** Why the chosen rule's series was passed over for this put. */
  obstacle(strike: number, tolerance: number): Obstacle {
    const { expiry } = this;
    const expansion = this.recall(this.requirements.shared("put", strike, tolerance)).expansion;
    if (!expansion) return "terms";
    const allowed = tolerance / expiry.unit("put", strike);
    return this.serves(expansion, expiry.logStrike(strike), allowed, TERM_LIMIT)
      ? "cost"
      : "rounding";
  }

  /** The contour integral, if it costs less than this series. */
  private cheaperThan(
    { plan }: Expansion,
    strike: number,
    tolerance: number,
  ): Estimate | undefined {
    const { expiry, law } = this;
    const allowed = tolerance / expiry.unit(plan.payoff, strike) - expiry.relativeError;
    const budget = { nodes: plan.terms / TERMS_PER_NODE };
    const integral = priceByIntegral(law, plan.payoff, expiry.locate(strike), allowed, budget);
    return integral && { value: integral.value, error: integral.error + expiry.relativeError };
  }

  private withoutSeries(payoff: Payoff, strike: number, tolerance: number): Estimate {
    const { expiry, law } = this;
    const locus = expiry.locate(strike);
    const { logStrike, logStrikeError } = locus;
    const allowed = tolerance / expiry.unit(payoff, strike) - expiry.relativeError;
    let estimate: Estimate | undefined;
    if (!isCertain(law)) estimate = contourPrice(law, payoff, locus, allowed);
    else if (payoff === "put") {
      estimate = { value: Math.max(0, -Math.expm1(-logStrike)), error: logStrikeError };
    } else if (this.maturity === 0 || Math.abs(logStrike) > logStrikeError) {
      estimate = { value: logStrike > 0 ? 1 : 0, error: 0 };
    }
    if (estimate && estimate.error <= allowed) {
      return { value: estimate.value, error: estimate.error + expiry.relativeError };
    }
    throw new Refusal(
      `eps is ${show(tolerance)}, which neither the series nor the contour integral reaches for these params at K = ${show(strike)}, T = ${show(this.maturity)}. Try a larger eps.`,
    );
  }
}
