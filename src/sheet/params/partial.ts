import type { Job } from "../../core/job";
import type { Model } from "../../core/models/model";
import { gridOf, isEmptyOrZero } from "../cells/cells";
import type { Options } from "../options/options";
import { plain } from "../text/cell";
import type { ValuationDate } from "../text/maturity";
import { onlyEntry, readStatement } from "./params";
import type { StatedPillar } from "./pillars";
import { SetRows } from "./setRows";
import { openTable } from "./table";

/** What `params` states where nothing is required of it, as beside quotes. */
export interface PartialSet {
  /** S0, F, r, q and the model's parameters. One that is absent was not stated. */
  readonly values: Map<string, number>;
  readonly pillars: readonly StatedPillar[];
  readonly valuationDate: ValuationDate;
  /** Its T in years, if it has one. */
  maturity(valuationDate: ValuationDate): number | undefined;
  /** Whether eta and theta are the paper's Heston letters. */
  readonly junike: boolean;
}

/** One set, or nothing at all. `fallbackDate` is the valuation date if `params` has none. */
export function* readPartial(
  model: Model | undefined,
  params: unknown,
  options: Options,
  fallbackDate?: number,
): Job<PartialSet> {
  const junike = options.notation === "junike";
  if (gridOf(params).every((row) => row.every((cell) => isEmptyOrZero(plain(cell))))) {
    const maturity = (): undefined => undefined;
    return { values: new Map(), pillars: [], valuationDate: fallbackDate, maturity, junike };
  }
  const layout = yield* openTable(params, "params", { model, marketSuffices: true });
  const rows = new SetRows(layout, junike);
  const { given, pillars, valuationDate, row } = readStatement(
    rows,
    onlyEntry(layout),
    model,
    false,
    fallbackDate,
  );
  const maturity = (date: ValuationDate): number | undefined => row.years(date);
  return { values: given, pillars, valuationDate, maturity, junike: rows.junike };
}
