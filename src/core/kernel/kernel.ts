import { KERNEL_BASE64 } from "./binary";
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
  sumHarmonics(cosines: number, count: number, cos: number, sin: number): number;
}

/** A kind from parts.ts, and then its numbers. */
export type KernelPart = readonly number[];

const PAGE_BYTES = 65536;

/** The WebAssembly SIMD versions of the hot loops, which series/harmonics.ts defines. */
export class Kernel {
  private readonly exports: KernelExports;
  private readonly offset: number;
  private workspace: Float64Array;
  /** The coefficients now in the workspace, so that a chain of strikes copies them once. */
  private resident: Float64Array | undefined;

  /** Code that keeps tables in memory between calls makes its own instance of `module`. */
  constructor(
    readonly module: WebAssembly.Module,
    instance: WebAssembly.Instance,
  ) {
    this.exports = instance.exports as unknown as KernelExports;
    this.offset = this.exports.workspace();
    this.workspace = new Float64Array(this.exports.memory.buffer, this.offset);
  }

  private reserve(length: number): void {
    const missing = 8 * (length - this.workspace.length);
    if (missing <= 0) return;
    this.exports.memory.grow(Math.ceil(missing / PAGE_BYTES));
    this.workspace = new Float64Array(this.exports.memory.buffer, this.offset);
  }

  /** Puts the parts after the first `length` doubles of the workspace, and gives their address. */
  private loadParts(parts: readonly KernelPart[], length: number): number {
    this.reserve(length + PART_LENGTH * parts.length);
    this.resident = undefined;
    for (let part = 0; part < parts.length; part++) {
      const start = length + PART_LENGTH * part;
      for (let at = 0; at < parts[part].length; at++) this.workspace[start + at] = parts[part][at];
    }
    return this.offset + 8 * length;
  }

  /** Re k(iu) and then Im k(iu) at u = step, 2 step, ..., valid until the kernel's next call. */
  exponents(parts: readonly KernelPart[], step: number, terms: number): Float64Array {
    const even = terms + (terms % 2);
    this.exports.exponents(this.offset, even, step, this.loadParts(parts, 2 * even), parts.length);
    return this.workspace.subarray(0, 2 * even);
  }

  /** Re(phi(u) exp(-iu lower)) at u = step, 2 step, ..., valid until the kernel's next call. */
  cosineTransform(
    parts: readonly KernelPart[],
    lower: number,
    step: number,
    terms: number,
  ): Float64Array {
    const even = terms + (terms % 2);
    const address = this.loadParts(parts, even);
    this.exports.cosineTransform(this.offset, even, step, lower, address, parts.length);
    return this.workspace;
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
    this.exports.transformChanges(this.offset, even, step, lower, address, most, laws.length);
    return this.workspace.subarray(0, length);
  }

  sumHarmonics(coefficients: Float64Array, cos: number, sin: number): number {
    if (this.resident !== coefficients) {
      this.reserve(coefficients.length);
      this.workspace.set(coefficients);
      this.resident = coefficients;
    }
    return this.exports.sumHarmonics(this.offset, coefficients.length / 2, cos, sin);
  }
}

let kernel: Kernel | undefined;
let loading: Promise<void> | undefined;

function binary(): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(KERNEL_BASE64), (character) => character.charCodeAt(0));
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
