import FFT from "fft.js";

/** An end of a piece inside the range, with the piece's cash, and its shares' value there. */
export interface Edge {
  readonly angle: number;
  /** 1 at a piece's upper end, and -1 at its lower. */
  readonly sign: number;
  readonly cash: number;
  readonly shares: number;
}

/** Where a claim is held on a date, and what it pays elsewhere. */
export interface Cut {
  /** pi / W */
  readonly frequency: number;
  /** The averages over the range of the indicator of holding, and of the payment. */
  readonly held: number;
  readonly paid: number;
  /** That indicator and the value of the shares paid, at a and then at b. */
  readonly ends: readonly number[];
  readonly edges: readonly Edge[];
}

/**
 * Moves between N terms and 4N samples at the angles t = (n + 1/2) pi / 2N, which go once round the
 * circle; the first half lies in the range. Complex numbers are stored as pairs. Each direction is
 * one complex FFT of half the real length (Makhoul 1980). All inductions share these objects, so
 * what one holds lasts only until its user yields.
 */
export interface Fourier {
  /** The samples of Re sum A_j exp(ijt), for N terms. They last until `project`. */
  sample(series: Float64Array): Float64Array;
  /** Takes the cut that `project` will use. */
  cut(cut: Cut): void;
  /**
   * The first N cosine coefficients, the first halved, of the sampled series where the claim is held
   * and of the payment elsewhere. They are exact, as only 2N terms of the indicator bear on them.
   */
  project(into: Float64Array): void;
}

export function tableOf(count: number, entry: (index: number) => number[]): Float64Array {
  const { length } = entry(0);
  const table = new Float64Array(length * count);
  for (let index = 0; index < count; index++) table.set(entry(index), length * index);
  return table;
}

const { cos, sin, PI } = Math;

/** For each term, its factor in the FFT's input at 2N - j, and its conjugate's at j. */
export function samplingTable(terms: number): Float64Array {
  return tableOf(2 * terms, (index) => {
    const [one, three] = [(PI * index) / (4 * terms), (3 * PI * index) / (4 * terms)];
    const factors = [cos(one) - sin(three), sin(one) + cos(three)];
    return [...factors, cos(one) + sin(three), cos(three) - sin(one)].map((each) => each / 2);
  });
}

/** For each coefficient, the factors of the FFT's output at j and at N - j. */
export function projectionTable(terms: number): Float64Array {
  return tableOf(terms, (index) => {
    const [one, five] = [(PI * index) / (4 * terms), (5 * PI * index) / (4 * terms)];
    const scale = (index === 0 ? 0.25 : 0.5) / terms;
    const factors = [cos(one) - sin(five), sin(one) + cos(five)];
    return [...factors, cos(one) + sin(five), cos(five) - sin(one)].map((each) => scale * each);
  });
}

export class PlainFourier implements Fourier {
  private readonly long: FFT;
  private readonly short: FFT;
  private readonly sampling: Float64Array;
  private readonly projection: Float64Array;
  private readonly input: Float64Array;
  private readonly samples: Float64Array;
  private readonly mask: Float64Array;
  private readonly paid: Float64Array;

  constructor(private readonly terms: number) {
    this.long = new FFT(2 * terms);
    this.short = new FFT(terms);
    this.sampling = samplingTable(terms);
    this.projection = projectionTable(terms);
    this.input = new Float64Array(4 * terms);
    this.samples = new Float64Array(4 * terms);
    this.mask = new Float64Array(4 * terms);
    this.paid = new Float64Array(terms);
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

  /** Each integral of a cosine is a sum of primitives. At the range's ends their sines are 0. */
  cut({ frequency, held, paid: average, ends, edges }: Cut): void {
    const { terms, mask, paid } = this;
    const damping = (u: number): number => (2 * frequency) / (PI * (1 + u * u));
    for (let index = 1; index < 2 * terms; index++) {
      const parity = 1 - 2 * (index % 2);
      mask[2 * index] = 0;
      mask[2 * index + 1] = (parity * ends[2] - ends[0]) / (PI * index);
      if (index < terms) paid[index] = (parity * ends[3] - ends[1]) * damping(index * frequency);
    }
    for (const { angle, sign, cash, shares } of edges) {
      const turnCos = cos(angle);
      const turnSin = sin(angle);
      let cosine = sign * turnCos;
      let sine = sign * turnSin;
      for (let index = 1; index < 2 * terms; index++) {
        const harmonic = 1 / (PI * index);
        const u = index * frequency;
        mask[2 * index] -= sine * harmonic;
        mask[2 * index + 1] -= cosine * harmonic;
        if (index < terms) {
          paid[index] += 2 * cash * sine * harmonic + shares * (cosine + u * sine) * damping(u);
        }
        const next = cosine * turnCos - sine * turnSin;
        sine = sine * turnCos + cosine * turnSin;
        cosine = next;
      }
    }
    mask[0] = held / 2;
    paid[0] = average;
    this.sample(mask, mask);
  }

  project(into: Float64Array): void {
    const { terms, input, samples, mask, paid, projection: table } = this;
    const last = 4 * terms - 1;
    for (let at = 0; at < last; at += 2) {
      input[at / 2] = samples[at] * mask[at] + samples[last - at] * mask[last - at];
    }
    const output = samples;
    this.short.transform(output, input);
    for (let index = 0; index < terms; index++) {
      const mirror = 2 * ((terms - index) & (terms - 1));
      into[index] =
        paid[index] +
        output[2 * index] * table[4 * index] +
        output[2 * index + 1] * table[4 * index + 1] +
        output[mirror] * table[4 * index + 2] +
        output[mirror + 1] * table[4 * index + 3];
    }
  }
}
