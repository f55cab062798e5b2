import FFT from "fft.js";
import { type Arena, arenaSource } from "./arena";

/**
 * Moves between N terms and 4N samples at the angles t = (n + 1/2) pi / 2N, which go once round the
 * circle; the first half lies in the range. Complex numbers are stored as pairs. Each direction is
 * one complex FFT of half the real length (Makhoul 1980). All inductions share these objects, so
 * what one holds lasts only until its user yields.
 */
export interface Fourier {
  /** The samples of Re sum A_j exp(ijt), for N terms. They last until `project`. */
  sample(series: Float64Array): Float64Array;
  /** Takes a second series, of 2N terms. */
  setMask(series: Float64Array): void;
  /** The first N cosine coefficients of the two's product, the first halved, added to `base`. Exact. */
  project(base: Float64Array, into: Float64Array): void;
}

function tableOf(count: number, entry: (index: number) => number[]): Float64Array {
  const { length } = entry(0);
  const table = new Float64Array(length * count);
  for (let index = 0; index < count; index++) table.set(entry(index), length * index);
  return table;
}

const { cos, sin, PI } = Math;

/** For each term, its factor in the FFT's input at 2N - j, and its conjugate's at j. */
function samplingTable(terms: number): Float64Array {
  return tableOf(2 * terms, (index) => {
    const [one, three] = [(PI * index) / (4 * terms), (3 * PI * index) / (4 * terms)];
    const factors = [cos(one) - sin(three), sin(one) + cos(three)];
    return [...factors, cos(one) + sin(three), cos(three) - sin(one)].map((each) => each / 2);
  });
}

/** For each coefficient, the factors of the FFT's output at j and at N - j. */
function projectionTable(terms: number): Float64Array {
  return tableOf(terms, (index) => {
    const [one, five] = [(PI * index) / (4 * terms), (5 * PI * index) / (4 * terms)];
    const scale = (index === 0 ? 0.25 : 0.5) / terms;
    const factors = [cos(one) - sin(five), sin(one) + cos(five)];
    return [...factors, cos(one) + sin(five), cos(five) - sin(one)].map((each) => scale * each);
  });
}

class PlainFourier implements Fourier {
  private readonly long: FFT;
  private readonly short: FFT;
  private readonly sampling: Float64Array;
  private readonly projection: Float64Array;
  private readonly input: Float64Array;
  private readonly samples: Float64Array;
  private readonly mask: Float64Array;

  constructor(private readonly terms: number) {
    this.long = new FFT(2 * terms);
    this.short = new FFT(terms);
    this.sampling = samplingTable(terms);
    this.projection = projectionTable(terms);
    this.input = new Float64Array(4 * terms);
    this.samples = new Float64Array(4 * terms);
    this.mask = new Float64Array(4 * terms);
  }

  sample(series: Float64Array, into = this.samples): Float64Array {
    const { input, sampling: table } = this;
    const end = input.length;
    input.fill(0);
    input[0] = input[1] = series[0];
    for (let at = 2; at < series.length; at += 2) {
      const re = series[at];
      const im = series[at + 1];
      input[end - at] += re * table[2 * at] - im * table[2 * at + 1];
      input[end - at + 1] += re * table[2 * at + 1] + im * table[2 * at];
      input[at] += re * table[2 * at + 2] + im * table[2 * at + 3];
      input[at + 1] += re * table[2 * at + 3] - im * table[2 * at + 2];
    }
    this.long.transform(into, input);
    return into;
  }

  setMask(series: Float64Array): void {
    this.sample(series, this.mask);
  }

  project(base: Float64Array, into: Float64Array): void {
    const { terms, input, samples, mask, projection: table } = this;
    const last = 4 * terms - 1;
    for (let at = 0; at < last; at += 2) {
      input[at / 2] = samples[at] * mask[at] + samples[last - at] * mask[last - at];
    }
    const output = samples;
    this.short.transform(output, input);
    for (let index = 0; index < terms; index++) {
      const mirror = 2 * ((terms - index) & (terms - 1));
      into[index] =
        base[index] +
        output[2 * index] * table[4 * index] +
        output[2 * index + 1] * table[4 * index + 1] +
        output[mirror] * table[4 * index + 2] +
        output[mirror + 1] * table[4 * index + 3];
    }
  }
}

/** Doubles between two buffers, so that they do not compete for the same lines of the cache. */
const PADDING = 40;

/** The same in WebAssembly. */
class KernelFourier implements Fourier {
  private readonly tables: Float64Array[];
  /** Where the three tables and then four buffers begin. */
  private readonly starts: number[];
  /** Of the buffers, those of the samples and of the mask; the first of each two is for the series. */
  private samples = 0;
  private mask = 0;

  constructor(
    private readonly terms: number,
    readonly arena: Arena,
  ) {
    const roots = tableOf(1.5 * terms, (at) => [cos((PI * at) / terms), -sin((PI * at) / terms)]);
    this.tables = [samplingTable(terms), projectionTable(terms), roots];
    this.starts = [0, 8, 12, 15, 19, 23, 27, 31].map((size, at) => size * terms + at * PADDING);
  }

  private transform(series: Float64Array, buffer: number): number {
    const { arena, starts, terms } = this;
    if (arena.tenant !== this) {
      arena.tenant = this;
      this.tables.forEach((table, at) => arena.reserve(starts[7]).set(table, starts[at]));
    }
    const start = starts[buffer];
    arena.doubles.set(series, start);
    arena.doubles.fill(0, start + series.length, start + 4 * terms);
    const [own, spare] = [arena.address(start), arena.address(starts[buffer + 1])];
    const end = arena.loops.sampleSeries(own, spare, terms, arena.base, arena.address(starts[2]));
    return end === own ? buffer : buffer + 1;
  }

  sample(series: Float64Array): Float64Array {
    this.samples = this.transform(series, 3);
    const start = this.starts[this.samples];
    return this.arena.doubles.subarray(start, start + 4 * this.terms);
  }

  setMask(series: Float64Array): void {
    this.mask = this.transform(series, 5);
  }

  project(base: Float64Array, into: Float64Array): void {
    const { arena, starts, terms } = this;
    const spare = starts[this.samples === 3 ? 4 : 3];
    const sum = spare + 3 * terms;
    arena.doubles.set(base, sum);
    arena.loops.projectProduct(
      arena.address(starts[this.samples]),
      arena.address(starts[this.mask]),
      arena.address(spare),
      arena.address(sum),
      terms,
      arena.address(starts[1]),
      arena.address(starts[2]),
    );
    into.set(arena.doubles.subarray(sum, sum + terms));
  }
}

/** Longer transforms are built for each induction, which costs little beside it, and not kept. */
const MOST_TERMS_KEPT = 2 ** 14;
const kept = new Map<number, { arena: Arena | undefined; fourier: Fourier }>();
const activeArena = arenaSource();

/** `terms` is a power of two. */
export function fourierOf(terms: number): Fourier {
  const arena = activeArena();
  const known = kept.get(terms);
  if (known && known.arena === arena) return known.fourier;
  const fourier = arena ? new KernelFourier(terms, arena) : new PlainFourier(terms);
  if (terms <= MOST_TERMS_KEPT) kept.set(terms, { arena, fourier });
  return fourier;
}
