import { contourPrice } from "../contour/price";
import { Pricer } from "../european/pricer";
import { CHERNOFF, type Method } from "../method";
import { isCertain, meanOf } from "../models/law";
import type { Underlying } from "../models/underlying";
import type { Estimate } from "../numerics/estimate";
import { centred, type Range, shifted, type Truncation } from "../ranges/range";
import { Refusal } from "../refusal";
import { toleranceFloor } from "../tolerance";
import { seriesLimit } from "./limit";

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

/** One put and its independent reference price, against which ranges are tried. */
export class Trial {
  readonly pricer: Pricer;
  /** The eps in force. */
  readonly tolerance: number;
  readonly logStrike: number;
  /** K exp(-rT), which turns a series' values into prices. */
  readonly unit: number;
  readonly reference: number;
  private readonly referenceError: number;
  private readonly mean: number;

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
    this.mean = meanOf(this.pricer.law);
    const { value, error } = this.referenceEstimate();
    this.reference = this.pricer.toPrice("put", strike, value);
    this.referenceError = this.unit * error;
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
    const limit = seriesLimit(this.pricer.law, range, this.logStrike);
    const put = unit * limit.value;
    if (!Number.isFinite(put)) {
      throw new Refusal("params overflow double precision on this range. Check their scale.");
    }
    const error = put - reference;
    const doubt = unit * limit.error + this.referenceError;
    const worstError = Math.min(Math.abs(error) + doubt, unit * (range.tailBound ?? Infinity));
    const misses = Math.abs(error) - doubt > tolerance;
    const verdict = misses ? "misprices" : worstError <= tolerance ? "ok" : "undecided";
    return { ...centred(range, this.mean), put, error, worstError, verdict };
  }
}
