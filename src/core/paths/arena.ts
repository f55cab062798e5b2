import { activeKernel, type Kernel } from "../kernel/kernel";

/** The loops of kernel/assembly/paths. */
export type Loops = Readonly<
  Record<
    "addEdge" | "sampleSeries" | "projectProduct" | "multiplyMatrices" | "applyMatrices",
    (...numbers: number[]) => number
  >
>;

const PAGE_BYTES = 65536;

/** An instance of the kernel with a memory of its own, in which a user's tables can stay. */
export class Arena {
  readonly loops: Loops;
  /** The address of the first double. */
  readonly base: number;
  doubles: Float64Array;
  /** Whose tables it holds. */
  tenant: unknown;
  private readonly memory: WebAssembly.Memory;

  constructor(module: WebAssembly.Module) {
    const { exports } = new WebAssembly.Instance(module);
    this.loops = exports as Loops;
    this.memory = exports.memory as WebAssembly.Memory;
    this.base = (exports.workspace as () => number)();
    this.doubles = new Float64Array(this.memory.buffer, this.base);
  }

  /** Makes room for so many doubles, which may end all earlier views of them. */
  reserve(length: number): Float64Array {
    const missing = 8 * (length - this.doubles.length);
    if (missing > 0) {
      this.memory.grow(Math.ceil(missing / PAGE_BYTES));
      this.doubles = new Float64Array(this.memory.buffer, this.base);
    }
    return this.doubles;
  }

  address(index: number): number {
    return this.base + 8 * index;
  }
}

/** Gives one arena of the kernel in use, or undefined where the TypeScript path is. */
export function arenaSource(): () => Arena | undefined {
  const arenas = new WeakMap<Kernel, Arena | undefined>();
  return () => {
    const kernel = activeKernel();
    if (kernel && !arenas.has(kernel)) {
      try {
        arenas.set(kernel, new Arena(kernel.module));
      } catch {
        // Some browsers refuse this on their main thread.
        arenas.set(kernel, undefined);
      }
    }
    return kernel && arenas.get(kernel);
  };
}
