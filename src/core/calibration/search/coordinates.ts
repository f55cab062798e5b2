import type { Model, SearchInterval } from "../../models/model";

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
/** A coordinate at 0 has this share of its step as its size. */
const LEAST_SIZE = 3e-3;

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

  /** The free parameters, but for an optional one that has come out as absent. */
  present(point: readonly number[]): { at: number; name: string }[] {
    const values = this.valuesAt(point);
    return this.free.flatMap(({ index }, at) => {
      const { name, omitted } = this.model.parameters[index];
      return omitted !== undefined && Math.abs(values[index] - omitted) < 1e-3 ? [] : { at, name };
    });
  }

  /** The parameters at an end of their interval. */
  atBound(point: readonly number[]): string[] {
    const gap = (at: number): number =>
      Math.min(point[at] - this.lower[at], this.upper[at] - point[at]);
    return this.present(point)
      .filter(({ at }) => gap(at) <= 1e-6 * this.longestStep[at])
      .map(({ name }) => name);
  }

  /** The distance over which prices are about linear in a coordinate, and no more than a step. */
  sizeAt(point: readonly number[], at: number): number {
    const step = this.longestStep[at];
    if (this.free[at].search.scale === "log") return step;
    return Math.min(Math.max(Math.abs(point[at]), LEAST_SIZE * step), step);
  }

  /** For each coordinate, a move that about doubles its parameter, or its example if that is larger. */
  farMoves(point: readonly number[]): number[] {
    return this.free.map(({ search }, at) =>
      Math.max(this.longestStep[at] / 2, search.scale === "log" ? 0 : Math.abs(point[at])),
    );
  }

  /** How far apart two points are, in longest steps. */
  distance(first: readonly number[], second: readonly number[]): number {
    return Math.max(
      ...first.map((value, at) => Math.abs(value - second[at]) / this.longestStep[at]),
    );
  }
}
