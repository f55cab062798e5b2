import { type Job, within } from "../../job";
import type { Model } from "../../models/model";
import { leastSquares, type LeastSquaresFit } from "../../numerics/leastSquares";
import type { Coordinates } from "./coordinates";
import type { Pricing } from "./smile";
import { scatteredStart } from "./starts";
import { type Precision, Surface, type SurfaceState } from "./surface";
import type { Target } from "./target";
import { thinned } from "./thinning";

type Fit = LeastSquaresFit<SurfaceState>;

export interface Found {
  readonly fit: Fit;
  readonly surface: Surface;
  /** Whether the user's start was kept without trying another. */
  readonly isFromUser: boolean;
}

const ROUGH: Precision = {
  accuracy: 1e-5,
  nodes: 10_000,
  jacobian: { share: 1e-2, coarsest: 3e-4 },
};
const PRECISE: Precision = {
  accuracy: 1e-8,
  nodes: 600_000,
  jacobian: { share: 1e-4, coarsest: 1e-6 },
};
const ROUGH_SEARCH = { gain: 1e-5, iterations: 100 };

/** The work allowed: to one start, to the scattered ones together, before a rival, and in all. */
const WORK = { start: 3e6, scattered: 1e6, rivals: 3e7, all: 3e8 };
const SCATTERED_STARTS = 6;
/** So many rough fits are refined, if their sums of squares are within this factor of the best. */
const RIVALS = { most: 3, factor: 1.01, factorIfThinned: 1.1 };
/** Rough fits are at one minimum if their sums of squares or their points are this near. */
const SAME = { factor: 1.001, distance: 0.3 };
/** A search is abandoned that near to a known minimum, once its sum is within this factor. */
const RETRACING = 1.2;
/** Refined fits that differ by this share are equally good. */
const NOISE = 1e-6;

/** Of equally good fits, the first that converged is kept. */
function isBetter(fit: Fit, best: Fit): boolean {
  const margin = fit.converged && !best.converged ? NOISE : -NOISE;
  return fit.sumOfSquares < best.sumOfSquares * (1 + margin);
}

/**
 * Searches in two stages. From each start, a rough fit to a sample of the quotes comes near a
 * minimum. The best of those are then refined on all the quotes, at full accuracy.
 */
export class Search {
  private readonly sample: Surface;
  private readonly whole: Surface;
  private readonly roughs: Fit[] = [];
  /** The rough fits that have been refined. */
  private readonly refined: Fit[] = [];
  private best: Fit | undefined;

  constructor(
    private readonly model: Model,
    private readonly coordinates: Coordinates,
    targets: readonly Target[],
    private readonly pricing: Pricing,
  ) {
    this.sample = new Surface(model, coordinates, thinned(targets), pricing, ROUGH);
    this.whole = new Surface(model, coordinates, targets, pricing, PRECISE);
  }

  private get spent(): number {
    return this.pricing.work.spent;
  }

  private get isPerfect(): boolean {
    return this.best !== undefined && this.best.sumOfSquares <= this.whole.perfect;
  }

  private isNear(point: readonly number[], known: Fit): boolean {
    return this.coordinates.distance(point, known.point) < SAME.distance;
  }

  private *roughFit(start: readonly number[], limit: number): Job<Fit | undefined> {
    const stops = (point: readonly number[], sumOfSquares: number): boolean =>
      this.spent > limit ||
      this.roughs.some((known) => {
        const ratio = sumOfSquares / known.sumOfSquares;
        return known.converged && ratio > 1 && ratio < RETRACING && this.isNear(point, known);
      });
    const point = this.coordinates.pointOf(start);
    const fit = yield* leastSquares(this.sample, point, { ...ROUGH_SEARCH, stops });
    if (fit) this.roughs.push(fit);
    return fit;
  }

  private *refine(rough: Fit): Job<void> {
    this.refined.push(rough);
    const limits = { damping: rough.damping, stops: () => this.spent > WORK.all };
    const fit = yield* leastSquares(this.whole, rough.point, limits);
    if (!fit || (this.best && !isBetter(fit, this.best))) return;
    const iterations = rough.iterations + fit.iterations;
    this.best = { ...fit, iterations, normal: fit.normal ?? rough.normal };
  }

  /** Rough fits from the starts and then from others around them, until one is perfect. */
  private *explore(starts: readonly number[][]): Job<void> {
    const count = starts.length + (this.coordinates.lower.length > 1 ? SCATTERED_STARTS : 0);
    let end = Infinity;
    for (let index = 0; index < count && this.spent < end && !this.isPerfect; index++) {
      if (index === starts.length) end = this.spent + WORK.scattered;
      const start =
        starts[index] ?? scatteredStart(this.model, starts[index % starts.length], index);
      const search = this.roughFit(start, Math.min(this.spent + WORK.start, end));
      const rough = yield* within(search, index / count, (index + 1) / count);
      // Only refinement can rank fits that are perfect to the rough accuracy.
      const isClose = rough && rough.sumOfSquares <= this.sample.perfect;
      if (isClose && this.spent < WORK.rivals) yield* within(this.refine(rough), 0, 0);
    }
  }

  private *refineTheBest(): Job<void> {
    const least = Math.min(...this.roughs.map(({ sumOfSquares }) => sumOfSquares));
    // The sort is stable, so of fits that are equal but for noise the earliest start's comes first.
    const rank = ({ sumOfSquares }: Fit): number => Math.max(sumOfSquares / least, SAME.factor);
    const ranked = [...this.roughs].sort((first, second) => rank(first) - rank(second));
    const isThinned = this.sample.targets.length < this.whole.targets.length;
    const factor = isThinned ? RIVALS.factorIfThinned : RIVALS.factor;
    const accuracy = Math.sqrt(this.sample.perfect);
    const most = this.refined.length + RIVALS.most;
    for (const rough of ranked) {
      if (this.isPerfect) return;
      const isKnown = this.refined.some(
        (known) =>
          Math.abs(Math.log(rough.sumOfSquares / known.sumOfSquares)) < Math.log(SAME.factor) ||
          this.isNear(rough.point, known),
      );
      const isClose = Math.sqrt(rough.sumOfSquares) <= Math.sqrt(factor * least) + accuracy;
      const isRival = isClose && this.refined.length < most && this.spent < WORK.rivals;
      const isNeeded = rough === ranked[0] || (!this.best && this.spent < WORK.all);
      if (!isKnown && (isRival || isNeeded)) yield* this.refine(rough);
    }
  }

  /** @param keepsFirst whether the first start's fit is kept if it converges inside the bounds */
  *run(starts: readonly number[][], keepsFirst: boolean): Job<Found | undefined> {
    const found = (isFromUser: boolean): Found | undefined =>
      this.best && { fit: this.best, surface: this.whole, isFromUser };
    if (keepsFirst) {
      const rough = yield* within(this.roughFit(starts[0], WORK.start), 0, 0.1);
      if (rough) yield* within(this.refine(rough), 0.1, 0.3);
      const { best, coordinates } = this;
      const isSettled = best?.converged && coordinates.atBound(best.point).length === 0;
      if (isSettled || this.isPerfect) return found(true);
    }
    const others = keepsFirst && starts.length > 1 ? starts.slice(1) : starts;
    yield* within(this.explore(others), 0.3, 0.7);
    yield* within(this.refineTheBest(), 0.7, 1);
    return found(false);
  }
}
