import { integrate, NODE_BUDGET } from "../contour/integral";
import type { LogStrike } from "../market/expiry";
import { type Dependence, ParameterFactor } from "../models/differences";
import type { Law } from "../models/law";
import type { Estimate } from "../numerics/estimate";
import { SensitivitySeries } from "../series/sensitivitySeries";
import type { Weight } from "../series/weight";

/** A derivative is given once its error is below this share of it, plus `ABSOLUTE` of its unit. */
const RELATIVE = 2e-7;
const ABSOLUTE = 2e-9;
/** What tails and steps may cost, in that unit. The bound on dk/dp is loose, so it needs less. */
const TARGET = 1e-12;
const PARAMETER_TARGET = 2e-10;
/** The steps to try, as powers of two times the parameter. Larger ones have less rounding. */
const STEP_POWERS = [-8, -11, -5, -14, -2, -17, -20, -23, -26, -29];
/** Up to this many terms a series comes before the contour integral, and up to that many after. */
const SHORT_SERIES = 2 ** 12;
const LONG_SERIES = 2 ** 16;
/** One series serves the strikes within this many standard deviations of the forward. */
const LEAST_REACH = 4;

function isAccurate({ value, error }: Estimate, unit: number): boolean {
  return error <= RELATIVE * Math.abs(value) + ABSOLUTE * unit;
}

/** A derivative in a parameter or in T. */
export interface Differentiation {
  readonly dependence: Dependence;
  readonly order: 1 | 2;
  /** The derivative's natural size, against that of the price. */
  readonly unit: number;
}

/**
 * One derivative of the undiscounted payoff, at any strike of one maturity. It is the payoff's
 * integral with another weight, summed as a series where that is short, and by contour elsewhere.
 */
export class Sensitivity {
  private readonly weights = new Map<number, Weight | undefined>();
  private readonly series = new Map<number, SensitivitySeries | undefined>();

  constructor(
    private readonly law: Law,
    private readonly weight: Weight,
    private readonly by?: Differentiation,
  ) {}

  /** Its value to `isAccurate`, where `unit` is its natural size without the differentiation. */
  at(locus: LogStrike, unit: number): number | undefined {
    const natural = unit * (this.by?.unit ?? 1);
    return (
      this.firstAccurate(natural, (weight, level) => this.bySeries(weight, level, locus, false)) ??
      this.byContour(locus, natural) ??
      this.firstAccurate(natural, (weight, level) => this.bySeries(weight, level, locus, true))
    );
  }

  /** Tries the steps in turn, until one is accurate. */
  private firstAccurate(
    unit: number,
    method: (weight: Weight, level: number) => Estimate | undefined,
  ): number | undefined {
    for (let level = 0; level < (this.by ? STEP_POWERS.length : 1); level++) {
      const weight = this.weightAt(level);
      const estimate = weight && method(weight, level);
      if (estimate && isAccurate(estimate, unit)) return estimate.value;
    }
    return undefined;
  }

  private weightAt(level: number): Weight | undefined {
    const { by, weight, weights } = this;
    if (!by) return weight;
    if (!weights.has(level)) {
      const factor = ParameterFactor.of(by.dependence, by.order, 2 ** STEP_POWERS[level]);
      weights.set(level, factor && { ...weight, factor });
    }
    return weights.get(level);
  }

  private bySeries(
    weight: Weight,
    level: number,
    locus: LogStrike,
    isLong: boolean,
  ): Estimate | undefined {
    const { law, series } = this;
    // The reach is on a ladder, so that each result is a function of its own strike.
    const least = LEAST_REACH * Math.sqrt(law.spread);
    const rung = Math.max(0, Math.ceil(Math.log2(Math.abs(locus.logStrike) / least)));
    if (!(least > 0 && rung < Infinity)) return undefined;
    const key = 2 * (rung * STEP_POWERS.length + level) + Number(isLong);
    // Where the first step's series is too long, so are the others.
    if (level > 0 && series.has(key - 2 * level) && !series.get(key - 2 * level)) return undefined;
    if (!series.has(key)) {
      const tolerance = this.by ? PARAMETER_TARGET * this.by.unit : TARGET;
      const limit = isLong ? LONG_SERIES : SHORT_SERIES;
      series.set(key, SensitivitySeries.of(law, weight, least * 2 ** rung, tolerance, limit));
    }
    return series.get(key)?.at(locus);
  }

  private byContour(locus: LogStrike, unit: number): number | undefined {
    const { law } = this;
    const accuracy = {
      target: (this.by ? PARAMETER_TARGET : TARGET) * unit,
      limit: (ABSOLUTE / 2) * unit,
      relative: RELATIVE / 2,
      budget: { nodes: NODE_BUDGET },
    };
    return this.firstAccurate(unit, (weight) => integrate({ law, ...locus, weight }, accuracy));
  }
}
