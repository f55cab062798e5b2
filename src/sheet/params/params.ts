import type { Job } from "../../core/job";
import type { Model } from "../../core/models/model";
import { Refusal } from "../../core/refusal";
import { type CellError, errorCell, type Grid, gridOf } from "../cells/cells";
import { showCount } from "../cells/limits";
import { type Operand, requireSingle } from "../cells/operand";
import { PauseTimer } from "../cells/pauseTimer";
import type { Entry, Layout } from "../layout/layout";
import type { Options } from "../options/options";
import { Neighbours } from "../text/neighbours";
import { readPlainBlock } from "./plainBlock";
import { RecentReadings } from "./recent";
import { marketOf, type MarketSet, type ParameterSet, parameterSetOf, setOf } from "./set";
import { SetRows } from "./setRows";
import { readStatement } from "./statement";
import { gridOfParamsText, openTable } from "./table";
import { refuseDailyFit } from "./unread/dailyFit";

/** The sets of `params`. In a table, a bad one is its error and an empty row is undefined. */
export interface Sets<Set> extends Operand<Set | CellError | undefined> {
  readonly neighbours: Neighbours;
}

class SetList<Set> implements Sets<Set> {
  readonly name = "params";
  readonly rows: number;
  readonly columns: number;

  constructor(
    private readonly sets: readonly (Set | CellError | undefined)[],
    readonly neighbours: Neighbours,
    private readonly isRow = false,
  ) {
    this.rows = isRow ? 1 : sets.length;
    this.columns = isRow ? sets.length : 1;
  }

  at(row: number, column: number): Set | CellError | undefined {
    return this.sets[this.sets.length === 1 ? 0 : this.isRow ? column : row];
  }
}

export function firstEntry(layout: Layout): Entry {
  const entry = layout.entries.find((each) => each !== undefined);
  if (entry === undefined) throw new Refusal(`${layout.argument} has labels but no values.`);
  return entry;
}

/** The entry of a block, for functions that cannot take a table. */
export function onlyEntry(layout: Layout): Entry {
  if (layout.count <= 1) return firstEntry(layout);
  throw new Refusal(`params has ${showCount(layout.count)} sets, but this function takes one.`);
}

function* readEach<Set>(layout: Layout, read: (entry: Entry) => Set): Job<Sets<Set>> {
  if (layout.count <= 1) return new SetList([read(firstEntry(layout))], layout.neighbours);
  const pauseTimer = new PauseTimer(16);
  const sets: (Set | CellError | undefined)[] = [];
  for (const entry of layout.entries) {
    if (pauseTimer.isDue()) yield 0;
    try {
      sets.push(entry && read(entry));
    } catch (error) {
      sets.push(errorCell(error));
    }
  }
  return new SetList(sets, layout.neighbours, layout.view.byColumn);
}

/** The usual block, which needs no job. Undefined leaves `params` to `readSets`. */
export function readPlainSet(
  model: Model | undefined,
  params: unknown,
  options: Options,
): Sets<ParameterSet> | undefined {
  if (model === undefined || options.notation !== undefined || options.pairs !== undefined)
    return undefined;
  let grid: Grid = gridOf(params);
  if (grid.length === 1 && grid[0].length === 1 && typeof grid[0][0] === "string") {
    if (!grid[0][0].includes("=")) return undefined;
    grid = gridOfParamsText(grid[0][0]);
  }
  const neighbours = new Neighbours(grid);
  const market = readPlainBlock(model, grid, neighbours);
  if (market === undefined) return undefined;
  return new SetList([{ market, valuationDate: undefined, statedForward: undefined }], neighbours);
}

const RECENT = new RecentReadings<Sets<ParameterSet>>();

/** `params` in any form. With no model, each set must name its own. */
export function* readSets(
  model: Model | undefined,
  params: unknown,
  options: Options,
): Job<Sets<ParameterSet>> {
  const cells = gridOf(params);
  const pairs = (options.pairs ?? []).flatMap(({ label, quantity }) => [label, quantity]);
  const setting = [model, options.notation, ...pairs];
  const known = RECENT.find(cells, setting);
  if (known !== undefined) return known;
  const grid = RECENT.copyOf(cells);
  const value = yield* readAfresh(model, grid ?? params, options);
  if (grid !== undefined) RECENT.keep({ grid, setting, value });
  return value;
}

function* readAfresh(
  model: Model | undefined,
  params: unknown,
  options: Options,
): Job<Sets<ParameterSet>> {
  const layout = yield* openTable(
    params,
    "params",
    { model, marketSuffices: false },
    options.pairs,
  );
  const rows = new SetRows(layout, options.notation === "junike");
  rows.requireModel(model);
  return yield* readEach(layout, (entry) => {
    const own = rows.modelOf(entry, model);
    const set = parameterSetOf(own, readStatement(rows, entry, { model: own }), "params");
    refuseDailyFit(layout, set.market);
    return set;
  });
}

/** The one set of `params`, for a function that cannot take a table. */
export function* readOneSet(
  model: Model | undefined,
  params: unknown,
  options: Options,
): Job<ParameterSet & { readonly neighbours: Neighbours }> {
  const sets = readPlainSet(model, params, options) ?? (yield* readSets(model, params, options));
  requireSingle(sets, "this function takes one");
  return { ...(sets.at(0, 0) as ParameterSet), neighbours: sets.neighbours };
}

/** Only the market of `params`. Any model's parameters may stand beside it. */
export function* readMarkets(params: unknown, options: Options = {}): Job<Sets<MarketSet>> {
  const layout = yield* openTable(
    params,
    "params",
    { model: undefined, marketSuffices: true },
    options.pairs,
  );
  const rows = new SetRows(layout, false);
  return yield* readEach(layout, (entry) => {
    const stated = readStatement(rows, entry, {});
    return setOf(marketOf(stated.values, "params", stated.pillars), stated);
  });
}
