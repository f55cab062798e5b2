import type { Model, SearchInterval } from "../models/model";

interface Scale {
  readonly to: (value: number) => number;
  readonly from: (coordinate: number) => number;
}

const SCALES: Record<SearchInterval["scale"], Scale> = {
  linear: { to: (value) => value, from: (coordinate) => coordinate },
  log: { to: Math.log, from: Math.exp },
  square: { to: (value) => value * value, from: Math.sqrt },
};

/** One step may multiply a parameter by e^1.5. */
const LONGEST_LOG_STEP = 1.5;
/** Or move it by this many times its example. */
const LONGEST_STEP = 2;

/** The free parameters of a model, on the scales where calibration steps. */
export class Coordinates {
  readonly lower: number[];
  readonly upper: number[];
  readonly longestStep: number[];
  private readonly free: { index: number; search: SearchInterval; scale: Scale }[];

  /** @param held the value of each parameter that is not to be fitted */
  constructor(
    private readonly model: Model,
    private readonly held: readonly (number | undefined)[],
  ) {
    this.free = model.parameters
      .map(({ search }, index) => ({ index, search, scale: SCALES[search.scale] }))
      .filter(({ index }) => held[index] === undefined);
    this.lower = this.free.map(({ search, scale }) => scale.to(search.lower));
    this.upper = this.free.map(({ search, scale }) => scale.to(search.upper));
    this.longestStep = this.free.map(({ index, search, scale }) => {
      const example = Math.abs(model.parameters[index].example) || 0.1;
      return search.scale === "log" ? LONGEST_LOG_STEP : LONGEST_STEP * scale.to(example);
    });
  }

  /** The point nearest to these values within the search intervals. */
  pointOf(values: readonly number[]): number[] {
    return this.free.map(({ index, search, scale }) =>
      scale.to(Math.min(Math.max(values[index], search.lower), search.upper)),
    );
  }

  valuesAt(point: readonly number[]): number[] {
    const values = this.held.map((value) => value ?? NaN);
    this.free.forEach(({ index, search, scale }, at) => {
      if (point[at] === this.lower[at]) values[index] = search.lower;
      else values[index] = point[at] === this.upper[at] ? search.upper : scale.from(point[at]);
    });
    return values;
  }

  /** The parameters at an end of their interval. An optional one that is absent does not count. */
  atBound(point: readonly number[]): string[] {
    const values = this.valuesAt(point);
    return this.free.flatMap(({ index }, at) => {
      const { name, omitted } = this.model.parameters[index];
      const gap = Math.min(point[at] - this.lower[at], this.upper[at] - point[at]);
      const absent = omitted !== undefined && Math.abs(values[index] - omitted) < 1e-3;
      return gap <= 1e-6 * this.longestStep[at] && !absent ? [name] : [];
    });
  }
}
