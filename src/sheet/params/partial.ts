import type { Job } from "../../core/job";
import type { Model } from "../../core/models/model";
import { gridOf, isEmptyOrZero } from "../cells/cells";
import type { Options } from "../options/options";
import { isVacant, plain } from "../text/cell";
import type { ValuationDate } from "../text/maturity";
import { namesUnit } from "../text/qualifiers";
import { onlyEntry } from "./params";
import type { StatedPillar } from "./pillars";
import type { Row } from "./row";
import { SetRows } from "./setRows";
import { readStatement } from "./statement";
import { openTable } from "./table";

/** What `params` states where nothing is required of it, as beside quotes. */
export interface PartialSet {
  /** S0, F, r, q and the model's parameters. One that is absent was not stated. */
  readonly values: Map<string, number>;
  readonly pillars: readonly StatedPillar[];
  readonly valuationDate: ValuationDate;
  /** Its T in years, if it has one. */
  maturity(valuationDate: ValuationDate): number | undefined;
  /** With no model, every labelled value besides the market's, as it is written. */
  readonly others: readonly (readonly [label: string, value: number | string])[];
  /** Whether eta and theta are the paper's Heston letters. */
  readonly junike: boolean;
}

const MARKET = /^(S0|F|r|q|discount|dividend|ex-date|cost of carry|valuation date|ignore)$/;

function othersOf(row: Row): PartialSet["others"] {
  return row.binding.all.flatMap((bound) => {
    const [{ label, quantity = "" }, cell] = [bound.meaning, row.cell(bound)];
    const isValue = typeof cell === "number" || (typeof cell === "string" && !isVacant(cell));
    const isKept = isValue && label.text !== "" && !bound.field.isBare && !MARKET.test(quantity);
    if (!isKept || (cell === 0 && !row.layout.view.vocabulary.isParameter(label.text))) return [];
    // A unit or a description may qualify the value, so it goes with the label.
    const remarks = bound.field.remarks.filter(namesUnit).map((unit) => ` (${unit})`);
    return [[label.text + remarks.join(""), cell] as const];
  });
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
    return {
      values: new Map(),
      pillars: [],
      others: [],
      valuationDate: fallbackDate,
      maturity,
      junike,
    };
  }
  const layout = yield* openTable(params, "params", { model, marketSuffices: true }, options.pairs);
  const rows = new SetRows(layout, junike);
  const demands = { model, needsParameters: false, fallbackDate };
  const { values, pillars, valuationDate, row } = readStatement(rows, onlyEntry(layout), demands);
  const maturity = (date: ValuationDate): number | undefined => row.years(date);
  return { values, pillars, valuationDate, maturity, others: othersOf(row), junike: rows.junike };
}
