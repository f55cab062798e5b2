import { type Screening, screenQuotes } from "../../core/calibration/screen";
import type { Job } from "../../core/job";
import type { Model } from "../../core/models/model";
import { Refusal } from "../../core/refusal";
import type { Options } from "../options/options";
import { type PartialSet, readPartial } from "../params/partial";
import { datesIn } from "./columns/dates";
import { type Quotes, readQuotes, statedMarket } from "./quotes";
import type { Source } from "./source";
import { quantityOf } from "./structure/heading";
import type { Table } from "./structure/table";

/** Quotes as a fit sees them. */
export interface Screened {
  readonly screening: Screening;
  readonly valuationDate: number | undefined;
  /** That of `params`, if the quotes have none of their own. */
  readonly maturity: number | undefined;
  /** Choices that were made in reading and screening them. */
  readonly notes: string[];
}

/** `params`, whose dated pillars may count from a date that only the table has. */
export function* readParams(
  model: Model | undefined,
  cells: unknown,
  options: Options,
  table: () => Job<Table>,
): Job<PartialSet> {
  let params: PartialSet;
  try {
    params = yield* readPartial(model, cells, options);
  } catch (error) {
    if (!(error instanceof Refusal) || !error.message.includes("valuation date")) throw error;
    const found = yield* table();
    const [column] = found.of("valuation date", "date");
    const date = column && datesIn(found, column).find((each) => typeof each === "number");
    if (typeof date !== "number") throw error;
    params = yield* readPartial(model, cells, options, Math.floor(date));
  }
  if (params.values.has("S0") && params.values.has("F")) {
    throw new Refusal("params has both S0 and F. Keep one, or give quotes a column F.");
  }
  return params;
}

/** Names the columns that were fitted, where the table has several kinds. */
function choiceNote({ table, kinds }: Quotes, { taken }: Screening): string[] {
  // Where prices were taken in place of vols, the screening says so.
  if (!kinds.hasChoice || (taken === "price" && !kinds.arePrices)) return [];
  const headings = table.of(...kinds.preferred).flatMap((column) => column.headings);
  const names = [undefined, "call", "put"].flatMap((side) =>
    kinds.preferred.flatMap((quantity) => {
      const isThere = headings.some(
        (heading) => heading.side === side && quantityOf(heading) === quantity,
      );
      return isThere ? [side, quantity].filter(Boolean).join(" ") : [];
    }),
  );
  return [`Of several columns of values, the fit used: ${names.join(", ")}`];
}

/** Prices that are all marked American are taken as such, unless the option says otherwise. */
function exerciseOf({ american, kinds }: Quotes, { exercise }: Options): Options["exercise"] {
  return exercise ?? (american === "all" && kinds.arePrices ? "american" : undefined);
}

function exerciseNote(
  { american, kinds }: Quotes,
  { exercise, taken }: Screening,
  options: Options,
): string[] {
  const fitsPrices = kinds.arePrices || taken === "price";
  if (american === "none" || options.exercise !== undefined || !fitsPrices) return [];
  return exercise === "american"
    ? ["The prices were taken as American, as they are marked"]
    : ["Quotes that are marked American were taken as European. Add exercise=american"];
}

export function* screen(read: Quotes, params: PartialSet, options: Options): Job<Screened> {
  const { select, forward, weights, objective: prefers } = options;
  const exercise = exerciseOf(read, options);
  const screening = yield* screenQuotes(read.quotes, statedMarket(params), {
    select,
    forward,
    weights,
    exercise,
    prefers,
  });
  const notes = [
    ...choiceNote(read, screening),
    ...read.table.notes,
    ...exerciseNote(read, screening, options),
    ...screening.notes,
  ];
  const valuationDate = typeof read.valuationDate === "number" ? read.valuationDate : undefined;
  return { screening, valuationDate, maturity: read.maturity, notes };
}

/** Reads the quotes and `params` of a formula, and screens the quotes. */
export function* readScreened(
  model: Model | undefined,
  source: Source,
  cells: unknown,
): Job<Screened & { params: PartialSet }> {
  const { options } = source;
  const params = yield* readParams(model, cells, options, () => source.quotes({}));
  const table = yield* source.quotes(statedMarket(params));
  const read = yield* readQuotes(source, table, params, options.objective === "price");
  return { ...(yield* screen(read, params, options)), params };
}
