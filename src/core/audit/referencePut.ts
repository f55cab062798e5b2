import { contourPrice } from "../contour/price";
import { Pricer } from "../european/pricer";
import { CHERNOFF, type Method } from "../method";
import { isCertain, meanOf } from "../models/law";
import type { Underlying } from "../models/underlying";
import type { Estimate } from "../numerics/estimate";
import { putTruncationBound } from "../ranges/chernoff";
import { centred, type Range, shifted, type Truncation } from "../ranges/range";
import { attempt, Refusal } from "../refusal";
import { toleranceFloor } from "../tolerance";
import { seriesLimit, sharperLimit } from "./limit";

export type Verdict = "ok" | "misprices" | "undecided";

/** What summing on a range, without end, would give. The range is for the centred log return. */
export interface Finding extends Range {
  readonly put: number;
  /** Signed, against the reference. */
  readonly error: number;
  /** The most that abs(error) can be, allowing for how well both numbers are known. */
  readonly worstError: number;
  readonly verdict: Verdict;
}

const REFERENCE_PRECISION = 3e-14;
/** Per unit of K. Neither the series nor the reference could show a smaller error than this. */
const NEGLIGIBLE_ERROR = 1e-14;

/** One put and its independent reference price, against which ranges are tried. */
export class ReferencePut {
  readonly pricer: Pricer;
  /** The eps in force. */
  readonly tolerance: number;
  readonly logStrike: number;
  /** K exp(-rT), which turns a series' values into prices. */
  readonly unit: number;
  readonly reference: number;
  private readonly referenceError: number;
  private knownMean: number | undefined;

  constructor(
    underlying: Underlying,
    readonly strike: number,
    maturity: number,
    tolerance: number | undefined,
  ) {
    this.pricer = new Pricer(underlying, maturity, CHERNOFF);
    this.tolerance = this.pricer.tolerance("put", strike, tolerance);
    this.logStrike = this.pricer.expiry.logStrike(strike);
    this.unit = this.pricer.expiry.unit("put", strike);
    const { value, error } = this.referenceEstimate();
    this.reference = this.pricer.toPrice("put", strike, value);
    this.referenceError = this.unit * error;
  }

  private get mean(): number {
    return (this.knownMean ??= meanOf(this.pricer.law));
  }

  /** The contour integral, which shares only k with the series; else a proved, tighter series. */
  private referenceEstimate(): Estimate {
    const { pricer, strike } = this;
    const { law, expiry } = pricer;
    const tighter = Math.max(this.tolerance / 100, toleranceFloor("put", strike, expiry.spot));
    for (const precision of isCertain(law) ? [] : [REFERENCE_PRECISION, tighter / this.unit]) {
      const estimate = contourPrice(law, "put", expiry.locate(strike), precision);
      if (estimate) return estimate;
    }
    return pricer.solve("put", strike, tighter);
  }

  /** A rule's own range for Y, or undefined where S_T is certain and there is nothing to sum. */
  rangeOf(method: Method): Truncation | undefined {
    if (isCertain(this.pricer.law)) return undefined;
    return this.pricer.ownRange(method, this.strike, this.tolerance);
  }

  uncentred(range: Range): Range {
    return shifted(range, this.mean);
  }

  judge(range: Truncation | undefined): Finding {
    const { unit, tolerance, reference } = this;
    if (!range)
      return { lower: 0, upper: 0, put: reference, error: 0, worstError: 0, verdict: "ok" };
    const { law } = this.pricer;
    const { lower, upper } = centred(range, range.halfWidth === undefined ? this.mean : 0);
    const negligible = Math.min(NEGLIGIBLE_ERROR, tolerance / (100 * unit));
    const bound = putTruncationBound(law, range, this.logStrike, negligible);
    if (bound <= negligible) {
      return { lower, upper, put: reference, error: 0, worstError: unit * bound, verdict: "ok" };
    }
    const limit = this.limitOn(range);
    const put = unit * limit.value;
    if (!Number.isFinite(put)) {
      throw new Refusal("params overflow double precision on this range. Check their scale.");
    }
    const error = put - reference;
    const doubt = unit * limit.error + this.referenceError;
    const proved = unit * (range.tailBound ?? Infinity);
    const least = Math.abs(error) - doubt;
    const worstError = Math.min(Math.abs(error) + doubt, proved);
    let verdict: Verdict = worstError <= tolerance ? "ok" : "undecided";
    // Two proofs that contradict each other show a fault in the arithmetic, not in the range.
    if (least > tolerance) {
      verdict = least <= proved && this.isConfirmed(least / 4) ? "misprices" : "undecided";
    }
    return { lower, upper, put, error, worstError, verdict };
  }

  /** The series' limit, found again where its rounding would leave the verdict open. */
  private limitOn(range: Truncation): Estimate {
    const { pricer, logStrike, unit } = this;
    const limit = seriesLimit(pricer.law, range, logStrike);
    const margin = Math.abs(Math.abs(unit * limit.value - this.reference) - this.tolerance);
    if (!(margin <= unit * limit.error + this.referenceError)) return limit;
    const sharper = sharperLimit(pricer.law, range, logStrike);
    return sharper && sharper.error < limit.error ? sharper : limit;
  }

  /** Whether the price on Chernoff's range, to this precision, leaves room for the reference. */
  private isConfirmed(precision: number): boolean {
    const { pricer, strike, unit } = this;
    const solved = attempt(() => pricer.solve("put", strike, Math.max(precision, this.tolerance)));
    if (solved instanceof Refusal) return true;
    const gap = Math.abs(unit * solved.value - this.reference);
    return gap <= unit * solved.error + this.referenceError;
  }
}
