import FFT from "fft.js";

/** f(j) for j = 0..count - 1, four numbers each. */
function tableOf(count: number, entry: (index: number) => number[]): Float64Array {
  const table = new Float64Array(4 * count);
  for (let index = 0; index < count; index++) table.set(entry(index), 4 * index);
  return table;
}

/**
 * Moves between N terms and 4N samples at the angles t = (n + 1/2) pi / 2N, which go once round the
 * circle; the first half lies in the range. Complex numbers are stored as pairs. Each direction is
 * one complex FFT of half the real length (Makhoul 1980).
 */
export class Fourier {
  private readonly long: FFT;
  private readonly short: FFT;
  private readonly toSamples: Float64Array;
  private readonly toTerms: Float64Array;
  private readonly input: Float64Array;
  private readonly output: Float64Array;

  constructor(private readonly terms: number) {
    const { cos, sin } = Math;
    const angle = Math.PI / (4 * terms);
    this.long = new FFT(2 * terms);
    this.short = new FFT(terms);
    this.input = new Float64Array(4 * terms);
    this.output = new Float64Array(2 * terms);
    this.toSamples = tableOf(2 * terms, (index) => {
      const [one, three] = [angle * index, 3 * angle * index];
      return [
        (cos(one) - sin(three)) / 2,
        (sin(one) + cos(three)) / 2,
        (cos(one) + sin(three)) / 2,
        (cos(three) - sin(one)) / 2,
      ];
    });
    this.toTerms = tableOf(terms, (index) => {
      const [one, five] = [angle * index, 5 * angle * index];
      const scale = (index === 0 ? 0.25 : 0.5) / terms;
      return [
        scale * (cos(one) - sin(five)),
        scale * (sin(one) + cos(five)),
        scale * (cos(one) + sin(five)),
        scale * (cos(five) - sin(one)),
      ];
    });
  }

  /** The samples of Re sum A_j exp(ijt), for up to 2N complex A_j. */
  sample(series: Float64Array, samples: Float64Array): void {
    const { input, toSamples: table } = this;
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
    this.long.transform(samples, input);
  }

  /**
   * The first N cosine coefficients of a product, the first halved, added to `base`. They are exact
   * where one factor has N terms and the other 2N.
   */
  project(first: Float64Array, second: Float64Array, base: Float64Array, into: Float64Array): void {
    const { terms, input, output, toTerms: table } = this;
    const last = 4 * terms - 1;
    for (let index = 0; index < 2 * terms; index++) {
      const at = 2 * index;
      input[index] = first[at] * second[at] + first[last - at] * second[last - at];
    }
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

/** Longer transforms are built for each price, which costs little beside it, and not kept. */
const MOST_TERMS_KEPT = 2 ** 14;
const kept = new Map<number, Fourier>();

/** `terms` is a power of two. */
export function fourierOf(terms: number): Fourier {
  const fourier = kept.get(terms) ?? new Fourier(terms);
  if (terms <= MOST_TERMS_KEPT) kept.set(terms, fourier);
  return fourier;
}
