import type { Range } from "../ranges/range";
import type { Piece } from "./claim";
import { type Fourier, fourierOf } from "./fourier";

/** The parts of pieces that lie in a range. */
export function clipped(pieces: readonly Piece[], { lower, upper }: Range): Piece[] {
  const inside: Piece[] = [];
  for (const { lower: from, upper: to, cash, shares } of pieces) {
    const piece = { lower: Math.max(from, lower), upper: Math.min(to, upper), cash, shares };
    if (piece.upper > piece.lower) inside.push(piece);
  }
  return inside;
}

/**
 * N cosines on a range. A claim's value on a date is N real coefficients V_j, the first halved.
 * The value of holding it is a series Re sum A_j exp(i u_j (x - a)), whose A_j are stored as pairs.
 */
export class Basis implements Range {
  readonly lower: number;
  readonly upper: number;
  /** pi / W, the step between frequencies. */
  readonly frequency: number;
  /** The step between samples. The n-th is at a + (n + 1/2) spacing. */
  readonly spacing: number;
  private readonly fourier: Fourier;
  /** 1 / (pi j), and 2 / (W (1 + u_j^2)). */
  private readonly harmonic: Float64Array;
  private readonly damped: Float64Array;
  /** Of the last pieces: the coefficients of what they pay, and the indicator of the rest. */
  private readonly paid: Float64Array;
  private readonly maskSeries: Float64Array;

  /** `terms` is a power of two. */
  constructor(
    { lower, upper }: Range,
    readonly terms: number,
  ) {
    const width = upper - lower;
    this.lower = lower;
    this.upper = upper;
    this.frequency = Math.PI / width;
    this.spacing = width / (2 * terms);
    this.fourier = fourierOf(terms);
    this.harmonic = new Float64Array(2 * terms);
    this.damped = new Float64Array(terms);
    for (let index = 1; index < 2 * terms; index++) this.harmonic[index] = 1 / (Math.PI * index);
    for (let index = 1; index < terms; index++) {
      this.damped[index] = 2 / (width * (1 + (index * this.frequency) ** 2));
    }
    this.paid = new Float64Array(terms);
    this.maskSeries = new Float64Array(4 * terms);
  }

  /** A series' samples over its whole period, valid until `combine`. */
  sample(held: Float64Array): Float64Array {
    return this.fourier.sample(held);
  }

  /** Takes the pieces, clipped and in order, that `combine` will use. */
  cut(pieces: readonly Piece[]): void {
    const { lower, upper, terms, harmonic, damped, paid, maskSeries } = this;
    const width = upper - lower;
    const first = pieces[0]?.lower === lower ? pieces[0] : undefined;
    const last = pieces.at(-1)?.upper === upper ? pieces.at(-1) : undefined;
    // At the range's ends every sine is 0 and every cosine 1 or -1.
    const [heldAtLower, sharesAtLower] = [first ? 0 : 1, first ? sharesAt(first, lower) : 0];
    let [heldAtUpper, sharesAtUpper] = [last ? 0 : 1, last ? sharesAt(last, upper) : 0];
    for (let index = 1; index < 2 * terms; index++) {
      heldAtUpper = -heldAtUpper;
      sharesAtUpper = -sharesAtUpper;
      maskSeries[2 * index] = 0;
      maskSeries[2 * index + 1] = (heldAtUpper - heldAtLower) * harmonic[index];
      if (index < terms) paid[index] = (sharesAtUpper - sharesAtLower) * damped[index];
    }
    paid[0] = 0;
    maskSeries[0] = 0.5;
    for (const piece of pieces) {
      const length = piece.upper - piece.lower;
      paid[0] += (piece.cash * length - sharesAt(piece, piece.upper) * Math.expm1(-length)) / width;
      maskSeries[0] -= length / (2 * width);
      if (piece !== first) this.addEdge(piece, piece.lower, -1);
      if (piece !== last) this.addEdge(piece, piece.upper, 1);
    }
    this.fourier.setMask(maskSeries);
  }

  /** The coefficients of the value that is the pieces' where they lie, and else the samples'. */
  combine(values: Float64Array): void {
    this.fourier.project(this.paid, values);
  }

  /** Adds the primitives of a piece's cosine integrals at one of its ends. */
  private addEdge(piece: Piece, x: number, sign: 1 | -1): void {
    const { terms, frequency, harmonic, damped, paid, maskSeries } = this;
    const angle = frequency * (x - this.lower);
    const [turnCos, turnSin] = [Math.cos(angle), Math.sin(angle)];
    const [cash, shares] = [2 * piece.cash, sharesAt(piece, x)];
    let cos: number = sign;
    let sin = 0;
    for (let index = 1; index < 2 * terms; index++) {
      const next = cos * turnCos - sin * turnSin;
      sin = sin * turnCos + cos * turnSin;
      cos = next;
      maskSeries[2 * index] -= sin * harmonic[index];
      maskSeries[2 * index + 1] -= cos * harmonic[index];
      if (index >= terms) continue;
      paid[index] +=
        cash * sin * harmonic[index] + shares * (cos + index * frequency * sin) * damped[index];
    }
  }
}

/** shares exp(x), which is 0 without shares however large x is. */
export function sharesAt({ shares }: { readonly shares: number }, x: number): number {
  return shares === 0 ? 0 : shares * Math.exp(x);
}
