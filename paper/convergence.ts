import { assessRules } from "../src/core/audit/compare";
import { seriesLimit } from "../src/core/audit/limit";
import { finish } from "../src/core/job";
import { Expiry } from "../src/core/market/expiry";
import type { Method } from "../src/core/method";
import { type Law, meanOf } from "../src/core/models/law";
import { lawOf } from "../src/core/models/underlying";
import type { Range } from "../src/core/ranges/range";
import { putPartialSums, Series } from "../src/core/series/series";
import type { Case } from "./cases";
import { microseconds } from "./timing";

/** The paper tries N = 10, 20, 30 and so on. */
const PAPER_STEP = 10;
const MOST_TERMS = 1_000_000;

/** The paper's [-L, L], as the core's range for log(S_T / F). */
function centredRange(law: Law, halfWidth: number): Range {
  const mean = meanOf(law);
  return { lower: mean - halfWidth, upper: mean + halfWidth };
}

/** The COS series of one option on [-L, L]. By parity its put and call have the same error. */
export class Convergence {
  private readonly law: Law;
  private readonly range: Range;
  private readonly logStrike: number;
  private readonly unit: number;

  constructor(
    private readonly option: Omit<Case, "call">,
    halfWidth: number,
  ) {
    const expiry = new Expiry(option.underlying, option.maturity);
    this.law = lawOf(option.underlying, option.maturity);
    this.range = centredRange(this.law, halfWidth);
    this.logStrike = expiry.logStrike(option.strike);
    this.unit = expiry.unit("put", option.strike);
  }

  /** The put from the terms k = 0..N. */
  put(terms: number): number {
    return this.unit * new Series(this.law, "put", this.range, terms).at(this.logStrike);
  }

  /** The same in constant memory. Each call adds a term, from k = 0. */
  partialSums(): () => number {
    const next = putPartialSums(this.law, this.range, this.logStrike);
    return () => this.unit * next();
  }

  /** The error that no number of terms removes. */
  limitError(): number {
    return this.unit * seriesLimit(this.law, this.range, this.logStrike).value - this.option.put;
  }

  /**
   * The paper's N: the first multiple of the step at which the error is within eps. There is none
   * where the limit is outside eps, even if the sums cross the band on their way.
   */
  fewestTerms(tolerance: number, step = PAPER_STEP): number | undefined {
    if (!(Math.abs(this.limitError()) <= tolerance)) return undefined;
    const next = this.partialSums();
    for (let terms = 0; terms <= MOST_TERMS; terms++) {
      const error = next() - this.option.put;
      if (terms > 0 && terms % step === 0 && Math.abs(error) <= tolerance) return terms;
    }
    throw new Error(`The series is not within ${tolerance} after ${MOST_TERMS} terms.`);
  }

  /** Microseconds for one price, with nothing cached. */
  time(terms: number): number {
    return microseconds(() => this.put(terms));
  }
}

/** The N from which the error stays within eps, which is what COMPARE shows. */
export function settlingTerms(option: Case, method: Method, tolerance: number): number | undefined {
  const { underlying, strike, maturity } = option;
  return finish(assessRules(underlying, strike, maturity, tolerance, [method])).rows[0].terms;
}
