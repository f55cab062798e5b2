import type { Arena } from "./arena";
import { type Cut, type Fourier, projectionTable, samplingTable, tableOf } from "./fourier";

/** The parts of the memory in order, and each one's doubles for each term. */
const [SAMPLING, PROJECTION, ROOTS, PAID, SAMPLES, MASK] = [0, 1, 2, 3, 4, 6];
const SIZES = [8, 4, 3, 1, 4, 4, 4, 4];
/** Doubles between two parts, so that they do not compete for the same lines of the cache. */
const PADDING = 40;

const NO_EDGE = { angle: 0, sign: 0, cash: 0, shares: 0 };
const NO_ENDS = [0, 0, 0, 0];

/** `PlainFourier` in WebAssembly. An FFT moves between two parts, and may end in either. */
export class KernelFourier implements Fourier {
  private readonly tables: Float64Array[];
  private readonly starts = [0];
  private readonly addresses: number[];
  private samples = SAMPLES;
  private mask = MASK;

  constructor(
    private readonly terms: number,
    private readonly arena: Arena,
  ) {
    const angle = Math.PI / terms;
    const roots = tableOf(1.5 * terms, (at) => [Math.cos(angle * at), -Math.sin(angle * at)]);
    this.tables = [samplingTable(terms), projectionTable(terms), roots];
    for (const [part, size] of SIZES.entries()) {
      this.starts.push(this.starts[part] + size * terms + PADDING);
    }
    this.addresses = this.starts.map((start) => arena.address(start));
  }

  /** The arena's doubles, with this object's tables in them. */
  private occupy(): Float64Array {
    const { arena, starts } = this;
    if (arena.tenant === this) return arena.doubles;
    const doubles = arena.reserve(starts[SIZES.length]);
    this.tables.forEach((table, part) => doubles.set(table, starts[part]));
    arena.tenant = this;
    return doubles;
  }

  private transform(part: number): number {
    const { arena, addresses: at, terms } = this;
    const end = arena.loops.sampleSeries(at[part], at[part + 1], terms, at[SAMPLING], at[ROOTS]);
    return end === at[part] ? part : part + 1;
  }

  sample(series: Float64Array): Float64Array {
    const { starts, terms } = this;
    const doubles = this.occupy();
    doubles.set(series, starts[SAMPLES]);
    doubles.fill(0, starts[SAMPLES] + series.length, starts[SAMPLES + 1]);
    this.samples = this.transform(SAMPLES);
    return doubles.subarray(starts[this.samples], starts[this.samples] + 4 * terms);
  }

  cut({ frequency, held, paid, ends, edges }: Cut): void {
    const { arena, addresses: at, starts, terms } = this;
    const doubles = this.occupy();
    doubles.fill(0, starts[PAID], starts[PAID + 1]).fill(0, starts[MASK], starts[MASK + 1]);
    for (let index = 0; index < Math.max(edges.length, 1); index++) {
      const { angle, sign, cash, shares } = edges[index] ?? NO_EDGE;
      const own = index === 0 ? ends : NO_ENDS;
      // prettier-ignore
      arena.loops.addEdge(
        at[MASK], at[PAID], terms, frequency,
        Math.cos(angle), Math.sin(angle), sign, cash, shares,
        own[0], own[1], own[2], own[3],
      );
    }
    doubles[starts[MASK]] = held / 2;
    doubles[starts[PAID]] = paid;
    this.mask = this.transform(MASK);
  }

  project(into: Float64Array): void {
    const { arena, addresses: at, starts, terms, samples } = this;
    const spare = samples === SAMPLES ? SAMPLES + 1 : SAMPLES;
    const sum = starts[spare] + 3 * terms;
    arena.doubles.copyWithin(sum, starts[PAID], starts[PAID] + terms);
    // prettier-ignore
    arena.loops.projectProduct(
      at[samples], at[this.mask], at[spare], arena.address(sum), terms, at[PROJECTION], at[ROOTS],
    );
    into.set(arena.doubles.subarray(sum, sum + terms));
  }
}
