import { peakOf, type Piece } from "../models/ceiling";
import { Complex } from "../numerics/complex";
import { boundAlongRay, weightBound } from "../series/weight";
import { type Crossing, crossingOf, type Integrand, Path } from "./path";

/** The trapezoid rule at t = 0, +-step, ..., +-count step on one path. */
export interface Quadrature {
  readonly path: Path;
  readonly step: number;
  readonly count: number;
  /** A bound on its error, but for rounding. */
  readonly bound: number;
}

/** The evaluations of k that may still be made. */
export interface Budget {
  nodes: number;
}

/** The outer leans to try. Above pi / 4 a Gaussian factor would grow. */
const LEANS = [0.6, 0.3, 0.12, 0.04, 0.012, 0.003];
/** Where the integrand decays to one side only, the inner lean is such a share of the outer. */
const INNER_SHARES = [1 / 6, 0.6];
/** An edge's pieces are this long in t, and their last ends where cosh t is 10^26. */
const PIECE = 0.75;
const MAX_PIECES = 80;
const PIECE_GROWTH = Math.exp(PIECE);
/** A chord leans further out than its hyperbola, by at most cosh(PIECE / 2) and a little. */
const CHORD_LEAN = 1.08;
/** An edge is given up where log abs(integrand) rises by this much. */
const MAX_RISE = 20;
/** The leans that one chord of the cut spans. */
const CUT_CHORD = 0.4;
const MAX_CUTS = 12;
/** Steps are multiples of this, so that every t is exact. */
const STEP_GRAIN = 2 ** -40;

/** The largest `growth` among the laws that the weight takes differences of. */
function growthOn({ weight }: Integrand, piece: Piece, own: number): number {
  let growth = own;
  for (const law of weight.factor?.laws ?? []) growth = Math.max(growth, law.ceiling(piece).growth);
  return growth;
}

/** The chords of one hyperbola, with a bound on the integral of the modulus along them. */
class Edge {
  readonly vertices: Complex[];
  /** M, up to each vertex. */
  readonly masses = [0];
  /** About what a cut at each vertex would leave out. It only says where a cut is worth bounding. */
  readonly remainders = [Infinity];
  private readonly path: Path;
  private highest = Infinity;
  private hasEnded = false;

  constructor(
    private readonly integrand: Integrand,
    private readonly crossing: Crossing,
    readonly lean: number,
    private readonly budget: Budget,
  ) {
    this.path = new Path(crossing, lean);
    this.vertices = [this.path.point(1)];
  }

  /** Whether the edge gets to this vertex without the integrand growing too large. */
  reaches(index: number): boolean {
    while (this.vertices.length <= index && !this.hasEnded) this.extend();
    return index < this.vertices.length;
  }

  private extend(): void {
    const { integrand, crossing, vertices } = this;
    const { law, weight, logStrike } = integrand;
    const index = vertices.length;
    const from = vertices[index - 1];
    const to = this.path.point(PIECE_GROWTH ** index);
    const piece = { from, to, origin: crossing.centre, andAbove: false };
    const ceiling = law.ceiling(piece);
    const growth = growthOn(integrand, piece, ceiling.growth);
    const peak = peakOf(ceiling, piece, logStrike) - crossing.logUnit;
    const size = weightBound(weight, from, to, growth) * to.minus(from).abs();
    const mass = this.masses[index - 1] + size * Math.exp(peak);
    if (index === 1) this.highest = Math.max(peak, 0) + MAX_RISE;
    this.budget.nodes--;
    this.hasEnded = !(peak <= this.highest && mass < Infinity);
    if (this.hasEnded) return;
    vertices.push(to);
    this.masses.push(mass);
    this.remainders.push(size * Math.exp(ceiling.end - to.re * logStrike - crossing.logUnit));
  }
}

/**
 * What is lost by stopping at the ellipse t = index PIECE: half the integral of the modulus along
 * it from edge to edge, and the rest of the path, which may go straight up from there.
 */
function cutBound(
  integrand: Integrand,
  crossing: Crossing,
  [left, right]: readonly [Edge, Edge],
  index: number,
  path: Path,
  allowed: number,
): number {
  const { law, weight, logStrike } = integrand;
  const { centre: origin, radius, logUnit } = crossing;
  const stretch = PIECE_GROWTH ** index;
  const semiAxis = (radius * (stretch + 1 / stretch)) / 2;
  const chords = Math.ceil((right.lean - left.lean) / CUT_CHORD);
  const angle = (right.lean - left.lean) / chords;
  let bound = 0;
  let growth = 0;
  for (let chord = 1, from = left.vertices[index]; chord <= chords; chord++) {
    const to =
      chord === chords
        ? right.vertices[index]
        : new Path(crossing, left.lean + chord * angle).point(stretch);
    // Each arc lies above its chord.
    const piece = { from, to, origin, andAbove: true };
    const ceiling = law.ceiling(piece);
    growth = growthOn(integrand, piece, Math.max(growth, ceiling.growth));
    const low = new Complex(from.re, Math.min(from.im, to.im));
    const size = weightBound(weight, low, new Complex(to.re, semiAxis), growth);
    bound += (angle * semiAxis * size * Math.exp(peakOf(ceiling, piece, logStrike) - logUnit)) / 2;
    if (!(bound <= allowed)) return Infinity;
    from = to;
  }
  const from = path.point(stretch);
  const ray = { law, weight, from, origin, growth, logUnit: logUnit + from.re * logStrike };
  return bound + boundAlongRay(ray, (allowed - bound) / 2, allowed - bound);
}

/**
 * Between two edges that are s to either side of the path, the step h costs at most
 * (M(left) + M(right)) / (exp(2 pi s / h) - 1) (Trefethen and Weideman 2014, theorem 5.1).
 */
function quadratureBetween(
  integrand: Integrand,
  crossing: Crossing,
  outer: Edge,
  other: Edge,
  target: number,
): Quadrature | undefined {
  const edges = outer.lean < other.lean ? ([outer, other] as const) : ([other, outer] as const);
  const otherLean = other.lean * (other.lean * outer.lean > 0 ? CHORD_LEAN : 1);
  const halfWidth = Math.abs(outer.lean - otherLean) / 2;
  const path = new Path(crossing, (outer.lean + otherLean) / 2);
  // The bounds are for t > 0, and the integral is 1 / pi times the imaginary part of that half.
  const allowed = (Math.PI * target) / 2;
  for (let index = 1, cuts = 0; index <= MAX_PIECES && cuts < MAX_CUTS; index++) {
    if (!outer.reaches(index)) break;
    if (!(outer.remainders[index] <= allowed)) continue;
    if (!other.reaches(index)) break;
    if (!(other.remainders[index] <= allowed)) continue;
    cuts++;
    const cut = cutBound(integrand, crossing, edges, index, path, allowed);
    if (!(cut <= allowed)) continue;
    const mass = outer.masses[index] + other.masses[index];
    const longest = (2 * Math.PI * halfWidth) / Math.log1p(mass / (2 * allowed - cut));
    // The cut falls halfway between two nodes.
    const count = Math.max(1, Math.ceil((index * PIECE) / longest - 0.5));
    const step = STEP_GRAIN * Math.round((index * PIECE) / (count + 0.5) / STEP_GRAIN);
    const bound = (cut + mass / Math.expm1((2 * Math.PI * halfWidth) / step)) / Math.PI;
    return { path, step, count, bound };
  }
  return undefined;
}

/** Rules whose bound is within the target, on ever straighter paths that need ever more nodes. */
export function* quadratures(
  integrand: Integrand,
  target: number,
  budget: Budget,
): Generator<Quadrature, void, void> {
  const crossing = crossingOf(integrand);
  const edge = (lean: number): Edge => new Edge(integrand, crossing, lean, budget);
  for (const lean of LEANS) {
    if (budget.nodes <= 0) return;
    const [left, right] = [edge(-lean), edge(lean)];
    const upright = quadratureBetween(integrand, crossing, left, right, target);
    if (upright) yield upright;
    for (const share of INNER_SHARES) {
      for (const outer of [left, right]) {
        const leaning = quadratureBetween(
          integrand,
          crossing,
          outer,
          edge(share * outer.lean),
          target,
        );
        if (leaning) yield leaning;
      }
    }
  }
}
