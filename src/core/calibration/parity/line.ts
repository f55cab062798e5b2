import { evenSample, median, sum } from "../statistics";

// Put-call parity is a line in the strike: C - P = D (F - K).

/** The call and the put of one strike. */
export interface Pair {
  readonly strike: number;
  readonly call: number;
  readonly put: number;
  /** The sum of their half spreads, or 0 if either has none. */
  readonly spread: number;
  /** The call's early-exercise premium less the put's. */
  readonly premium: number;
}

export interface Estimate {
  readonly value: number;
  /** Its standard error. */
  readonly error: number;
}

export interface Slope extends Estimate {
  /** Whether it rests on more than the two pairs that any line fits. */
  readonly isChecked: boolean;
}

interface Point {
  readonly strike: number;
  readonly difference: number;
  readonly straddle: number;
  readonly spread: number;
  /** Proportional to the standard deviation of `difference`. */
  readonly noise: number;
}

/** A pair this many standard deviations off the line is stale. */
const STALE = 4;
const NORMAL_PER_MEDIAN = 1.4826;
const REFITS = 5;
/** With fewer pairs their scatter says little of their noise. */
const ENOUGH_PAIRS = 4;
/** A price with no spread and nothing to check it against is taken to be this many ticks off. */
const UNCHECKED_TICKS = 3;

/** Parity at one expiry, fitted so that stale pairs have no say. */
export class ParityLine {
  private readonly points: Point[];
  /** The half nearest the money, where quotes are freshest. */
  private readonly near: Point[];

  /** @param tick the step to which prices are rounded */
  constructor(
    pairs: readonly Pair[],
    private readonly tick: number,
  ) {
    const usualSpread = median(pairs.map(({ spread }) => spread));
    this.points = pairs
      .map(({ strike, call, put, spread, premium }) => ({
        strike,
        difference: call - put - premium,
        straddle: call + put,
        spread,
        noise: usualSpread > 0 ? Math.max(spread || usualSpread, usualSpread / 4) : call + put,
      }))
      .sort((first, second) => first.straddle - second.straddle);
    this.near = this.points.slice(0, Math.max(7, Math.ceil(pairs.length / 2)));
  }

  private withoutStale(residual: (point: Point) => number): Point[] {
    const misses = this.near.map((point) => Math.abs(residual(point)) / point.noise);
    const usualMiss = median(misses);
    return this.points.filter((point) => {
      const { noise, spread } = point;
      const byScatter = STALE * NORMAL_PER_MEDIAN * usualMiss * noise;
      // To be further off than the spread is an arbitrage, unless most pairs are.
      const bySpread = spread > 0 ? Math.max(spread, 2 * usualMiss * noise) : Infinity;
      const limit = Math.max(Math.min(byScatter, bySpread), spread / 2, 2 * this.tick);
      return Math.abs(residual(point)) <= limit;
    });
  }

  /** The standard deviation of a point's difference, from the scatter of those kept. */
  private scatter(
    kept: readonly Point[],
    residual: (point: Point) => number,
    fitted: number,
  ): (point: Point) => number {
    const freedom = Math.max(kept.length - fitted, 1);
    const variance = sum(kept, (point) => (residual(point) / point.noise) ** 2) / freedom;
    // Student's t has heavy tails at few degrees of freedom.
    const scale = Math.sqrt(variance) * (1 + 3 / freedom);
    const floor = ({ spread }: Point): number =>
      kept.length < ENOUGH_PAIRS ? spread / 2 || UNCHECKED_TICKS * this.tick : 0;
    return (point) => Math.max(scale * point.noise, this.tick / 2, floor(point));
  }

  /** Siegel's (1982) repeated median of slopes, which half the pairs cannot move. */
  private roughDiscount(): number {
    const sample = evenSample(this.near, 25);
    const slopes = sample.map((from) =>
      median(
        sample
          .filter(({ strike }) => strike !== from.strike)
          .map((to) => (from.difference - to.difference) / (to.strike - from.strike)),
      ),
    );
    return median(slopes);
  }

  /** D, by weighted least squares on the fresh pairs. Undefined without two strikes. */
  discount(): Slope | undefined {
    let discount = this.roughDiscount();
    let level = median(this.near.map(({ strike, difference }) => difference + discount * strike));
    const residual = ({ strike, difference }: Point): number =>
      difference + discount * strike - level;
    const weight = ({ noise }: Point): number => 1 / (noise * noise);
    let [error, isChecked] = [NaN, false];
    for (let refit = 0; refit < REFITS && Number.isFinite(discount); refit++) {
      const kept = this.withoutStale(residual);
      isChecked = kept.length > 2;
      const total = sum(kept, weight);
      const centre = sum(kept, (point) => weight(point) * point.strike) / total;
      const lever = (point: Point): number => weight(point) * (point.strike - centre);
      const inertia = sum(kept, (point) => lever(point) * (point.strike - centre));
      discount = -sum(kept, (point) => lever(point) * point.difference) / inertia;
      level = sum(kept, (point) => weight(point) * point.difference) / total + discount * centre;
      const deviation = this.scatter(kept, residual, 2);
      error = Math.sqrt(sum(kept, (point) => (lever(point) * deviation(point)) ** 2)) / inertia;
    }
    return discount > 0 && error >= 0 ? { value: discount, error, isChecked } : undefined;
  }

  /**
   * F at this discount. Pairs near the money count most, as a wrong discount moves them least.
   * `spread` and `misfit` are the mean spread of the fresh pairs and their root mean square miss.
   */
  forward(discount: number): Estimate & { spread: number; misfit: number } {
    const implied = ({ strike, difference }: Point): number => strike + difference / discount;
    let forward = median(this.near.map(implied));
    const residual = (point: Point): number => discount * (implied(point) - forward);
    const weight = ({ noise, straddle }: Point): number => 1 / (noise * straddle) ** 2;
    // A median of the fresh half again sheds the stale pairs that the first one leaned to.
    forward = median(this.withoutStale(residual).slice(0, this.near.length).map(implied));
    const kept = this.withoutStale(residual);
    const total = sum(kept, weight);
    const mean = (of: (point: Point) => number): number =>
      sum(kept, (point) => weight(point) * of(point)) / total;
    forward = mean(implied);
    const deviation = this.scatter(kept, residual, 1);
    const variance = mean((point) => weight(point) * deviation(point) ** 2) / total;
    return {
      value: forward,
      error: Math.sqrt(variance) / discount,
      spread: mean(({ spread }) => spread),
      misfit: Math.sqrt(mean((point) => residual(point) ** 2)),
    };
  }
}
