import type { Range } from "../ranges/range";
import { type Arena, arenaSource } from "./arena";
import type { Piece } from "./claim";
import { type Edge, type Fourier, PlainFourier } from "./fourier";
import { KernelFourier } from "./kernelFourier";

/** Longer transforms are built for each induction, which costs little beside it, and not kept. */
const MOST_TERMS_KEPT = 2 ** 14;
const kept = new Map<number, { arena: Arena | undefined; fourier: Fourier }>();
const activeArena = arenaSource();

/** `terms` is a power of two. */
function fourierOf(terms: number): Fourier {
  const arena = activeArena();
  const known = kept.get(terms);
  if (known && known.arena === arena) return known.fourier;
  const fourier = arena ? new KernelFourier(terms, arena) : new PlainFourier(terms);
  if (terms <= MOST_TERMS_KEPT) kept.set(terms, { arena, fourier });
  return fourier;
}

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
  }

  /** A series' samples over its whole period, valid until `combine`. */
  sample(held: Float64Array): Float64Array {
    return this.fourier.sample(held);
  }

  /** Takes the pieces, clipped and in order, that `combine` will use. */
  cut(pieces: readonly Piece[]): void {
    const { lower, upper, frequency } = this;
    const cut = { frequency, held: 1, paid: 0, ends: [1, 0, 1, 0], edges: [] as Edge[] };
    for (const piece of pieces) {
      const { cash } = piece;
      const length = piece.upper - piece.lower;
      const [atLower, atUpper] = [sharesAt(piece, piece.lower), sharesAt(piece, piece.upper)];
      cut.held -= length / (upper - lower);
      cut.paid += (cash * length - atUpper * Math.expm1(-length)) / (upper - lower);
      if (piece.lower === lower) cut.ends.splice(0, 2, 0, atLower);
      else
        cut.edges.push({
          angle: frequency * (piece.lower - lower),
          sign: -1,
          cash,
          shares: atLower,
        });
      if (piece.upper === upper) cut.ends.splice(2, 2, 0, atUpper);
      else
        cut.edges.push({
          angle: frequency * (piece.upper - lower),
          sign: 1,
          cash,
          shares: atUpper,
        });
    }
    this.fourier.cut(cut);
  }

  /** The coefficients of the value that is the pieces' where they lie, and else the samples'. */
  combine(values: Float64Array): void {
    this.fourier.project(values);
  }
}

/** shares exp(x), which is 0 without shares however large x is. */
export function sharesAt({ shares }: { readonly shares: number }, x: number): number {
  return shares === 0 ? 0 : shares * Math.exp(x);
}
