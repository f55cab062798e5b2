// Small square complex matrices, row by row, with each entry stored as a pair. The size is a
// multiple of 4.

import { arenaSource } from "./arena";

const activeArena = arenaSource();
/** The most doubles of matrices that the kernel holds at a time. */
const MOST_RESIDENT = 2 ** 20;

/** product = first second, two rows and two columns at a time. */
function multiply(
  first: Float64Array,
  second: Float64Array,
  product: Float64Array,
  size: number,
): void {
  const stride = 2 * size;
  for (let row = 0; row < size * stride; row += 2 * stride) {
    for (let column = 0; column < stride; column += 4) {
      let aRe = 0;
      let aIm = 0;
      let bRe = 0;
      let bIm = 0;
      let cRe = 0;
      let cIm = 0;
      let dRe = 0;
      let dIm = 0;
      for (let left = row, right = column; left < row + stride; left += 2, right += stride) {
        const upperRe = first[left];
        const upperIm = first[left + 1];
        const lowerRe = first[left + stride];
        const lowerIm = first[left + stride + 1];
        let re = second[right];
        let im = second[right + 1];
        aRe += upperRe * re - upperIm * im;
        aIm += upperRe * im + upperIm * re;
        cRe += lowerRe * re - lowerIm * im;
        cIm += lowerRe * im + lowerIm * re;
        re = second[right + 2];
        im = second[right + 3];
        bRe += upperRe * re - upperIm * im;
        bIm += upperRe * im + upperIm * re;
        dRe += lowerRe * re - lowerIm * im;
        dIm += lowerRe * im + lowerIm * re;
      }
      const at = row + column;
      product[at] = aRe;
      product[at + 1] = aIm;
      product[at + 2] = bRe;
      product[at + 3] = bIm;
      product[at + stride] = cRe;
      product[at + stride + 1] = cIm;
      product[at + stride + 2] = dRe;
      product[at + stride + 3] = dIm;
    }
  }
}

/** Column j of `results`, in pairs, is the j-th matrix times column j of the real `values`. */
export function apply(
  matrices: Float64Array,
  values: Float64Array,
  results: Float64Array,
  size: number,
): void {
  const columns = values.length / size;
  const entries = 2 * size * size;
  const arena = activeArena();
  if (!arena) {
    for (let column = 0, at = 0; column < columns; column++) {
      for (let result = 2 * column; result < results.length; result += 2 * columns) {
        let re = 0;
        let im = 0;
        for (let value = column; value < values.length; value += columns, at += 2) {
          re += matrices[at] * values[value];
          im += matrices[at + 1] * values[value];
        }
        results[result] = re;
        results[result + 1] = im;
      }
    }
    return;
  }
  const most = Math.min(Math.floor(MOST_RESIDENT / entries), columns);
  const atValues = most * entries;
  const atResults = atValues + values.length;
  const atSpare = atResults + results.length;
  const doubles = arena.reserve(atSpare + 2 * size);
  doubles.set(values, atValues);
  // The next date of an induction usually takes the same step.
  const { tenant } = arena;
  const isResident = tenant instanceof WeakSet && tenant.has(values) && tenant.has(matrices);
  for (let first = 0; first < columns; first += most) {
    const count = Math.min(most, columns - first);
    if (!isResident) doubles.set(matrices.subarray(first * entries, (first + count) * entries));
    const [from, to] = [arena.address(atValues + first), arena.address(atResults + 2 * first)];
    arena.loops.applyMatrices(arena.base, count, size, from, to, columns, arena.address(atSpare));
  }
  if (!isResident) arena.tenant = most === columns && new WeakSet([values, matrices]);
  results.set(doubles.subarray(atResults, atSpare));
}

/** 1 / n! */
const TAYLOR = [1, 1, 1 / 2, 1 / 6, 1 / 24, 1 / 120, 1 / 720, 1 / 5040, 1 / 40320, 1 / 362880];

/** Exponentials of matrices of one size, by scaling and squaring. */
export class Exponential {
  private readonly arena = activeArena();
  /** In the kernel's memory if there is one, and so only good until its user yields. */
  private work: Float64Array[] = [];

  constructor(private readonly size: number) {}

  private matrices(): Float64Array[] {
    const { arena, size } = this;
    if (arena ? arena.tenant !== this : this.work.length === 0) {
      const length = 2 * size * size;
      const doubles = arena?.reserve(5 * length) ?? new Float64Array(5 * length);
      this.work = [0, 1, 2, 3, 4].map((at) => doubles.subarray(at * length, (at + 1) * length));
      if (arena) arena.tenant = this;
    }
    return this.work;
  }

  private multiply(first: Float64Array, second: Float64Array, product: Float64Array): void {
    const { arena, size } = this;
    if (!arena) multiply(first, second, product, size);
    else
      arena.loops.multiplyMatrices(first.byteOffset, second.byteOffset, product.byteOffset, size);
  }

  /** A matrix's square, until the next call. */
  square(matrix: Float64Array): Float64Array {
    const [copy, product] = this.matrices();
    copy.set(matrix);
    this.multiply(copy, copy, product);
    return product;
  }

  /** exp(time matrix) until the next call: Taylor's series to order 9, on a step whose norm is under 1. */
  of(matrix: Float64Array, time: number): Float64Array {
    const { size } = this;
    const [once, twice, thrice] = this.matrices();
    let [, , , sum, next] = this.work;
    let norm = 0;
    for (let row = 0; row < matrix.length; row += 2 * size) {
      let rowSum = 0;
      for (let at = row; at < row + 2 * size; at++) rowSum += Math.abs(matrix[at]);
      norm = Math.max(norm, time * rowSum);
    }
    const squarings = Math.min(Math.max(Math.ceil(Math.log2(norm)), 1), 100);
    const step = time / 2 ** squarings;
    for (let at = 0; at < once.length; at++) once[at] = step * matrix[at];
    this.multiply(once, once, twice);
    this.multiply(twice, once, thrice);
    // Horner's rule in the cube (Paterson and Stockmeyer 1973).
    for (let at = 0; at < sum.length; at++) sum[at] = TAYLOR[9] * thrice[at];
    for (let order = 6; order >= 0; order -= 3) {
      const linear = TAYLOR[order + 1];
      const quadratic = TAYLOR[order + 2];
      for (let at = 0; at < sum.length; at++) sum[at] += linear * once[at] + quadratic * twice[at];
      for (let at = 0; at < sum.length; at += 2 * size + 2) sum[at] += TAYLOR[order];
      if (order === 0) break;
      this.multiply(sum, thrice, next);
      [sum, next] = [next, sum];
    }
    for (let done = 0; done < squarings; done++) {
      this.multiply(sum, sum, next);
      [sum, next] = [next, sum];
    }
    return sum;
  }
}
