import type { Job } from "../../../core/job";
import type { Market } from "../../../core/market/market";
import { Refusal } from "../../../core/refusal";
import { type CellError, errorCell, isEmpty, isEmptyOrZero } from "../../cells/cells";
import { checkResultSize } from "../../cells/limits";
import { broadcast, isSingle, type Operand, type Shape } from "../../cells/operand";
import { PauseTimer } from "../../cells/pauseTimer";
import type { Sets } from "../../params/params";
import { type MarketSet, maturityOf, strikeOf } from "../../params/set";
import type { Cells } from "../../text/argument";
import { describe } from "../../text/cell";

/** The arguments of a formula that broadcast. */
export interface Axes<Kind extends Market> {
  readonly sets: Sets<MarketSet<Kind>>;
  readonly maturities: Cells;
  /** K, x or n: what varies while the work for one set and maturity is shared. */
  readonly points: Cells;
}

/** What a formula computes in each cell. */
export interface Evaluator<Kind extends Market, State, Value> {
  /** Further arguments that broadcast, such as `type`. */
  readonly extras?: readonly Operand<unknown>[];
  /** Whether a point of 0 is meant, rather than an empty cell. */
  readonly keepsZero?: boolean;
  /** How many result cells each value will take. */
  readonly width?: number;
  /** Whether a cell often takes milliseconds. */
  readonly isSlow?: boolean;
  prepare(market: Kind, maturity: number): State;
  evaluate(state: State, point: number, row: number, column: number): Value;
}

export type EvaluatedGrid<Value> = (Value | CellError | "")[][];

/** Strikes that share a series cost less than a look at the clock; a new series takes up to 30 ms. */
const SHARING_CELLS_PER_LOOK = 16;
const SEPARATE_CELLS_PER_LOOK = 2;

/** Evaluates cell after cell, and prepares again only when the set or the maturity changes. */
class Cursor<Kind extends Market, State, Value> {
  private isStale = true;
  private setIndex = -1;
  private set: MarketSet<Kind> | CellError | undefined;
  private maturityCell: unknown;
  private state: State | undefined;
  private failure: CellError | undefined;

  constructor(
    private readonly axes: Axes<Kind>,
    private readonly evaluator: Evaluator<Kind, State, Value>,
  ) {}

  /** `isSameState` promises that the set and maturity are those of the last call. */
  at(row: number, column: number, isSameState = false): Value | CellError | "" {
    if (!isSameState) this.isStale = true;
    const { points } = this.axes;
    const cell = points.at(row, column);
    if (typeof cell !== "number" && isEmpty(cell)) return "";
    try {
      const point = Number.isFinite(cell) ? (cell as number) : points.number(cell);
      if (point === 0 && !this.evaluator.keepsZero) return "";
      if (this.isStale) this.moveTo(row, column);
      if (this.state === undefined) return this.failure ?? "";
      const isStrikeText = typeof cell === "string" && points.name === "K";
      const at = isStrikeText ? strikeOf(this.set as MarketSet, cell, points) : point;
      return this.evaluator.evaluate(this.state, at, row, column);
    } catch (error) {
      return errorCell(error);
    }
  }

  private moveTo(row: number, column: number): void {
    const { sets, maturities } = this.axes;
    this.isStale = false;
    const index = (sets.rows === 1 ? 0 : row) * sets.columns + (sets.columns === 1 ? 0 : column);
    const cell = maturities.at(row, column);
    if (index === this.setIndex && cell === this.maturityCell) return;
    if (index !== this.setIndex) this.set = sets.at(row, column);
    const { set } = this;
    this.setIndex = index;
    this.maturityCell = cell;
    this.state = this.failure = undefined;
    if (set === undefined) return;
    try {
      if ("error" in set) this.failure = set;
      else this.state = this.evaluator.prepare(set.market, maturityOf(set, cell, maturities));
    } catch (error) {
      this.failure = errorCell(error);
    }
  }
}

/** Only inside a range does an empty cell stand for "no option here". */
export function requirePoint(points: Cells, keepsZero = false): void {
  const cell = points.at(0, 0);
  if (keepsZero ? !isEmpty(cell) : !isEmptyOrZero(cell) && cell !== "0") return;
  const wanted = keepsZero ? "a number" : "a number above 0";
  throw new Refusal(`${points.name} is ${describe(cell)}, but must be ${wanted}.`);
}

function* evaluateRange<Kind extends Market, State, Value>(
  { sets, maturities }: Axes<Kind>,
  cursor: Cursor<Kind, State, Value>,
  { rows, columns }: Shape,
  isSlow = false,
): Job<EvaluatedGrid<Value>> {
  // Walk the way that keeps the set and the maturity fixed, so that each is prepared once.
  const downColumns = rows > 1 && sets.rows === 1 && maturities.rows === 1;
  const sharesState =
    downColumns || (columns > 1 && sets.columns === 1 && maturities.columns === 1);
  const lines = downColumns ? columns : rows;
  const steps = downColumns ? rows : columns;
  const stride = sharesState ? SHARING_CELLS_PER_LOOK : SEPARATE_CELLS_PER_LOOK;
  const pauseTimer = new PauseTimer(
    isSlow ? 1 : Math.min(stride, Math.max(steps, SEPARATE_CELLS_PER_LOOK)),
  );
  const result: EvaluatedGrid<Value> = [];
  for (let line = 0; line < lines; line++) {
    for (let step = 0; step < steps; step++) {
      const row = downColumns ? step : line;
      const column = downColumns ? line : step;
      const value = cursor.at(row, column, sharesState && step > 0);
      if (columns === 1) result.push([value]);
      else (result[row] ??= new Array(columns))[column] = value;
      if (pauseTimer.isDue()) yield (line * steps + step) / (lines * steps);
    }
  }
  return result;
}

/** Broadcasts the arguments as Excel does. A bad cell is an error in its own place. */
export function* evaluateGrid<Kind extends Market, State extends object, Value>(
  axes: Axes<Kind>,
  evaluator: Evaluator<Kind, State, Value>,
): Job<EvaluatedGrid<Value>> {
  const { sets, maturities, points } = axes;
  const shape = broadcast([points, maturities, sets, ...(evaluator.extras ?? [])]);
  const { width } = evaluator;
  if (width === undefined) checkResultSize(shape.rows, shape.columns);
  else checkResultSize(shape.rows * shape.columns, width);
  if (isSingle(points)) requirePoint(points, evaluator.keepsZero);
  const cursor = new Cursor(axes, evaluator);
  if (isSingle(shape)) return [[cursor.at(0, 0)]];
  return yield* evaluateRange(axes, cursor, shape, evaluator.isSlow);
}
