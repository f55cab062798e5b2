import type { Payoff } from "../option";
import { KERNEL_HEX } from "./binary";
import { PART_LENGTH, POLYNOMIAL } from "./parts";

interface KernelExports {
  readonly memory: WebAssembly.Memory;
  workspace(): number;
  exponents(output: number, count: number, step: number, parts: number, partCount: number): void;
  cosineTransform(
    output: number,
    count: number,
    step: number,
    lower: number,
    parts: number,
    partCount: number,
  ): void;
  transformChanges(
    output: number,
    count: number,
    step: number,
    lower: number,
    parts: number,
    partCount: number,
    lawCount: number,
  ): void;
  exponentials(re: number, count: number): void;
  fillHarmonics(at: number, count: number, terms: number, width: number, isPut: boolean): number;
  foldHarmonics(output: number, cosines: number, count: number): void;
  sumHarmonics(folded: number, count: number, angle: number): number;
}

/** A kind from parts.ts, and then its numbers. */
export type KernelPart = readonly number[];

/** A put's or a digital's series, as series/series.ts defines it. */
export interface KernelSeries {
  readonly payoff: Payoff;
  readonly lower: number;
  readonly width: number;
  readonly terms: number;
}

const PAGE_BYTES = 65536;
/** Room for all the Greeks of a maturity, and little enough to stay in the processor's cache. */
const RESIDENT_BYTES = 2 ** 18;
/** Searching so few costs less than keeping a map. */
const MOST_RESIDENTS = 32;

/** The WebAssembly SIMD versions of the hot loops, which series/harmonics.ts defines. */
export class Kernel {
  private readonly exports: KernelExports;
  /** Memory holds folded harmonics from `start` to `top`, and then the latest call's work. */
  private readonly start: number;
  private top: number;
  private doubles: Float64Array;
  /** Whose harmonics are there, so that a chain of strikes computes and folds them once. */
  private residents: object[] = [];
  /** Where each starts. The last entry is `top`. */
  private readonly addresses: number[];
  /** The place of the one to be summed. */
  private selected = 0;

  /** Code that keeps tables in memory between calls makes its own instance of `module`. */
  constructor(
    readonly module: WebAssembly.Module,
    instance: WebAssembly.Instance,
  ) {
    this.exports = instance.exports as unknown as KernelExports;
    this.top = this.start = this.exports.workspace();
    this.addresses = [this.start];
    this.doubles = new Float64Array(this.exports.memory.buffer);
  }

  /** Makes room for this many doubles at `top`. */
  private reserve(length: number): void {
    const missing = this.top + 8 * (length - this.doubles.length);
    if (missing <= 0) return;
    this.exports.memory.grow(Math.ceil(missing / PAGE_BYTES));
    this.doubles = new Float64Array(this.exports.memory.buffer);
  }

  private result(length: number): Float64Array {
    return this.doubles.subarray(this.top / 8, this.top / 8 + length);
  }

  /** Puts the parts after a result of this length, and gives their address. */
  private loadParts(parts: readonly KernelPart[], length: number): number {
    this.reserve(length + PART_LENGTH * parts.length);
    for (let part = 0; part < parts.length; part++) {
      const first = this.top / 8 + length + PART_LENGTH * part;
      for (let at = 0; at < parts[part].length; at++) this.doubles[first + at] = parts[part][at];
    }
    return this.top + 8 * length;
  }

  /** Re k(iu) and then Im k(iu) at u = step, 2 step, ..., valid until the kernel's next call. */
  exponents(parts: readonly KernelPart[], step: number, terms: number): Float64Array {
    const even = terms + (terms % 2);
    this.exports.exponents(this.top, even, step, this.loadParts(parts, 2 * even), parts.length);
    return this.result(2 * even);
  }

  /** exp of an even number of complex values, real parts first; valid as long. */
  exponentials(values: Float64Array): Float64Array {
    this.reserve(values.length);
    this.doubles.set(values, this.top / 8);
    this.exports.exponentials(this.top, values.length / 2);
    return this.result(values.length);
  }

  /** Re(phi(u) exp(-iu lower)) at the same u, and valid as long. */
  cosineTransform(
    parts: readonly KernelPart[],
    lower: number,
    step: number,
    terms: number,
  ): Float64Array {
    const even = terms + (terms % 2);
    const address = this.loadParts(parts, even);
    this.exports.cosineTransform(this.top, even, step, lower, address, parts.length);
    return this.result(even);
  }

  /** That transform's change from the first law to each later one, in equal parts of the result. */
  transformChanges(
    laws: readonly (readonly KernelPart[])[],
    lower: number,
    step: number,
    terms: number,
  ): Float64Array {
    const even = terms + (terms % 2);
    const length = even * (laws.length - 1);
    const most = Math.max(...laws.map((parts) => parts.length));
    const padded: KernelPart[] = [];
    for (const parts of laws) {
      for (let at = 0; at < most; at++) padded.push(parts[at] ?? [POLYNOMIAL, 0, 0]);
    }
    const address = this.loadParts(padded, length);
    this.exports.transformChanges(this.top, even, step, lower, address, most, laws.length);
    return this.result(length);
  }

  /** `coefficients` must not change between calls. */
  sumHarmonics(coefficients: ArrayLike<number>, angle: number): number {
    if (!this.select(coefficients)) {
      const address = this.admit(coefficients, coefficients.length);
      this.doubles.set(coefficients, this.top / 8);
      this.exports.foldHarmonics(address, this.top, coefficients.length / 2);
    }
    return this.sumSelected(angle);
  }

  /** Computes and selects a series' harmonics. Gives what multiplies exp(-x) in a put's sum. */
  loadSeries(series: KernelSeries, parts: readonly KernelPart[], length: number): number {
    const { payoff, lower, width, terms } = series;
    const address = this.admit(series, length);
    const even = terms + (terms % 2);
    const { exports, top } = this;
    const loaded = this.loadParts(parts, even);
    exports.cosineTransform(top, even, Math.PI / width, lower, loaded, parts.length);
    const level = exports.fillHarmonics(top, length / 2, terms, width, payoff === "put");
    exports.foldHarmonics(address, top, length / 2);
    return level;
  }

  /** Selects the harmonics of a series or an array, unless they are not in memory. */
  select(owner: object): boolean {
    if (this.residents[this.selected] === owner) return true;
    const place = this.residents.indexOf(owner);
    if (place >= 0) this.selected = place;
    return place >= 0;
  }

  sumSelected(angle: number): number {
    const address = this.addresses[this.selected];
    const count = (this.addresses[this.selected + 1] - address) >> 4;
    return this.exports.sumHarmonics(address, count, angle);
  }

  /** Selects a new place for this many doubles, with as many free above it, and gives its address. */
  private admit(owner: object, length: number): number {
    const isFull = this.top - this.start + 8 * length > RESIDENT_BYTES;
    if (isFull || this.residents.length === MOST_RESIDENTS) {
      this.residents = [];
      this.top = this.start;
    }
    this.reserve(2 * length);
    this.selected = this.residents.push(owner) - 1;
    this.addresses[this.selected + 1] = this.top += 8 * length;
    return this.addresses[this.selected];
  }
}

let kernel: Kernel | undefined;
let loading: Promise<void> | undefined;

function binary(): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(KERNEL_HEX.match(/../g) ?? [], (digits) => parseInt(digits, 16));
}

/** The kernel, or undefined where the TypeScript path is in use. */
export function activeKernel(): Kernel | undefined {
  return kernel;
}

export function setKernel(next: Kernel | undefined): void {
  kernel = next;
}

/**
 * Starts the kernel where WebAssembly SIMD is available and allowed. The two paths differ in
 * their last bits, so a thread awaits this before its first price.
 */
export function loadKernel(): Promise<void> {
  loading ??= (async (): Promise<void> => {
    try {
      const { module, instance } = await WebAssembly.instantiate(binary());
      setKernel(new Kernel(module, instance));
    } catch {
      // The TypeScript path gives the same guarantee, more slowly.
    }
  })();
  return loading;
}

/** For callers that cannot wait. Some browsers refuse this on their main thread. */
export function loadKernelNow(): void {
  if (loading) return;
  loading = Promise.resolve();
  try {
    const module = new WebAssembly.Module(binary());
    setKernel(new Kernel(module, new WebAssembly.Instance(module)));
  } catch {
    // As above.
  }
}
