import { AMOUNTS, totalOf, valuePositions } from "../../core/book/valuation";
import type { Job } from "../../core/job";
import { Refusal } from "../../core/refusal";
import type { Context, Grid } from "../../sheet/cells/cells";
import { readBook, requireAll } from "../../sheet/formulas/shared/book";
import type { Fate } from "../../sheet/layout/fate";
import { positionFates } from "../../sheet/positions/fates";
import { type Pair, pairsText } from "../../sheet/text/pairs";
import { pack } from "../worker/portable";
import { type Axes, axesOf } from "./axes";
import { type BookDraft, gridIn, type MarketDraft, paramsOf } from "./draft";
import type { Book } from "./profits";

/** What does not move with the sliders. */
export interface Study {
  book: Book;
  axes: Axes;
  valuationDate?: number;
  /** The book's value and Greeks, or why one is missing. */
  total: Record<(typeof AMOUNTS)[number], number | string>;
  /** Each position's value, or why it has none. */
  values: (number | string)[];
}

/**
 * The eps of options on many dates in the chart and the heat map, per unit of the strike. With a
 * stochastic variance the finer one would take seconds for each step of a slider.
 */
const [FINE, ROUGH] = [1e-5, 1e-4];

const plainly = (amount: number | Refusal): number | string =>
  amount instanceof Refusal ? amount.message : amount;

/** What each label of a blotter was taken for, whether or not the book can be valued. */
export function* bookFates(grid: Grid, pairs: Pair[]): Job<Fate[]> {
  return (yield* positionFates(grid, { pairs }, true)) ?? [];
}

/** Reads and values the book as BOOK does. Refuses one with a position that has no price. */
export function* studyBook(context: Context, draft: BookDraft, market: MarketDraft): Job<Study> {
  const { underlying, valuationDate, entries, accuracy } = yield* readBook(context, {
    model: market.modelName,
    params: paramsOf(market),
    positions: gridIn(draft, market),
    options: "pairs" in draft ? pairsText(draft.pairs) : undefined,
  });
  const positions = requireAll(entries);
  const valuations = yield* valuePositions(underlying, positions, accuracy);
  const pathTolerance = underlying.model.parameters.some(({ name }) => name === "v0")
    ? ROUGH
    : FINE;
  const names = positions.map(({ name }) => name);
  const total = totalOf(valuations, names);
  if (total.value instanceof Refusal) throw total.value;
  return {
    book: { underlying: pack(underlying), positions, accuracy: { ...accuracy, pathTolerance } },
    axes: axesOf(underlying, positions),
    valuationDate: typeof valuationDate === "number" ? valuationDate : undefined,
    total: Object.fromEntries(
      AMOUNTS.map((name) => [name, plainly(total[name])]),
    ) as Study["total"],
    values: valuations.map(({ value }) => plainly(value)),
  };
}
