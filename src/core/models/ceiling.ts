import type { Complex } from "../numerics/complex";

/** A straight piece of a path in the upper half plane. Only `from` may be on the real axis. */
export interface Piece {
  readonly from: Complex;
  readonly to: Complex;
  /** A real point where k is finite. Ceilings are tightest if the path starts near it. */
  readonly origin: number;
  /** Whether the ceiling must also hold straight above each point of the piece. */
  readonly andAbove: boolean;
}

/**
 * At z = from + t (to - from), Re k(z) <= (1 - t) start + t end + t (1 - t) bulge. In this form the
 * drifts of a law's parts still cancel when their ceilings are added.
 */
export interface Ceiling {
  readonly start: number;
  readonly end: number;
  readonly bulge: number;
  /** abs(k(z)) <= growth (1 + abs(z))^2, on the piece and above it. */
  readonly growth: number;
}

export function sumOfCeilings(first: Ceiling, second: Ceiling): Ceiling {
  return {
    start: first.start + second.start,
    end: first.end + second.end,
    bulge: first.bulge + second.bulge,
    growth: first.growth + second.growth,
  };
}

/** The most that Re(k(z) - zd) can be on the piece. */
export function peakOf(ceiling: Ceiling, { from, to }: Piece, logStrike: number): number {
  const start = ceiling.start - from.re * logStrike;
  const end = ceiling.end - to.re * logStrike;
  const excess = ceiling.bulge - Math.abs(end - start);
  return Math.max(start, end) + (excess <= 0 ? 0 : (excess * excess) / (4 * ceiling.bulge));
}

/** Of k(z) = linear z + quadratic z^2, with quadratic >= 0. */
export function polynomialCeiling(linear: number, quadratic: number, { from, to }: Piece): Ceiling {
  const [across, up] = [to.re - from.re, to.im - from.im];
  return {
    start: linear * from.re + quadratic * (from.re - from.im) * (from.re + from.im),
    end: linear * to.re + quadratic * (to.re - to.im) * (to.re + to.im),
    bulge: quadratic * Math.max(0, (up - across) * (up + across)),
    growth: Math.abs(linear) + quadratic,
  };
}

/**
 * Of finitely many jumps, k(z) = count (exp(q(z)) - 1), whatever the phase of exp(q): this covers
 * every peak to which abs(phi) can rise again. abs(exp(q)) must fall upward, and lie under a convex
 * function of t whose logarithms at the ends are given.
 */
export function finiteJumpCeiling(count: number, logStart: number, logEnd: number): Ceiling {
  return {
    start: count * Math.expm1(logStart),
    end: count * Math.expm1(logEnd),
    bulge: 0,
    growth: count * (1 + Math.exp(Math.max(logStart, logEnd))),
  };
}

interface Vertex {
  readonly z: Complex;
  /** Re k(z) */
  readonly height: number;
  /** V(z), the integral of m(ds) / abs(s - z)^2. */
  readonly mass: number;
  /** abs(z - origin) / Im z, which is at least abs(s - origin) / abs(s - z) for every real s. */
  readonly secant: number;
}

/**
 * The ceiling of a law whose jump sizes are a mixture of exponentials, so that k is a Rogers
 * function (Kwasnicki 2019). With z and s measured from any origin where k is finite,
 *
 *     k(z) - k(0) = drift z + integral over real s of z / (s - z) m(ds),   m >= 0.
 *
 * So one value of k gives V(z) = Im((k(z) - k(0)) / z) / Im z, and V bounds what k can do nearby.
 * By Cauchy and Schwarz, k leaves its chord from a to b by at most
 * abs(z - a) abs(z - b) sqrt(V(a) V(b)) abs(z) / Im z; and straight above z, Re k rises by at most
 * V(z) Re(z)^2 / 4.
 */
export function rogersCeiling(
  exponent: (z: Complex) => Complex,
  realExponent: (s: number) => number,
): (piece: Piece) => Ceiling {
  let origin = NaN;
  let atOrigin = NaN;
  let curvature: number | undefined;
  // A path has two edges, each of whose pieces starts where its last ended.
  let latest: Vertex | undefined;
  let previous: Vertex | undefined;

  function vertexAt(z: Complex): Vertex {
    if (latest?.z === z) return latest;
    if (previous?.z === z) return previous;
    const k = exponent(z);
    const across = z.re - origin;
    const norm = across * across + z.im * z.im;
    const mass = Math.max(0, ((k.im * across) / z.im - (k.re - atOrigin)) / norm);
    previous = latest;
    return (latest = { z, height: k.re, mass, secant: Math.sqrt(norm) / z.im });
  }

  return (piece) => {
    const { from, to } = piece;
    if (piece.origin !== origin) {
      origin = piece.origin;
      atOrigin = realExponent(origin);
      latest = previous = undefined;
    }
    // k(z) / (z (z - 1)) is a positive mixture of (s - 1/2) / (s - z), with s outside (0, 1).
    curvature ??= 4 * Math.abs(realExponent(0.5));
    const low = Math.min(from.im, to.im);
    const clearance = Math.max(low, Math.min(from.re, to.re, 1 - from.re, 1 - to.re));
    const reach = 1 + Math.max(Math.abs(from.re) + from.im, Math.abs(to.re) + to.im);
    const growth = curvature * (2 + reach / clearance);
    // Re k(z) <= k(Re z), which is convex.
    if (low === 0) {
      return { start: realExponent(from.re), end: realExponent(to.re), bulge: 0, growth };
    }

    const first = vertexAt(from);
    const second = vertexAt(to);
    const length = to.minus(from).abs();
    const secant = Math.max(first.secant, second.secant);
    const bulge = length * length * secant * Math.sqrt(first.mass) * Math.sqrt(second.mass);
    let rise = 0;
    if (piece.andAbove) {
      const across = Math.max(Math.abs(from.re - origin), Math.abs(to.re - origin));
      const stretched = across * (1 + length / (2 * low));
      rise = (Math.max(first.mass, second.mass) * stretched * stretched) / 4;
    }
    return { start: first.height + rise, end: second.height + rise, bulge, growth };
  };
}
