import { finish } from "../../core/job";
import type { Model } from "../../core/models/model";
import type { Underlying } from "../../core/models/underlying";
import type { Grid } from "../cells/cells";
import type { Pair } from "../text/pairs";
import { readAuditCase, readOwnMaturity, readOwnStrike } from "./auditCase";
import { firstEntry } from "./params";
import { SetRows } from "./setRows";
import { openTable } from "./table";

/** The first parameter set of a range, with whatever it says about the option. */
export interface FirstSet {
  readonly underlying: Underlying;
  /** Absent for a block. */
  readonly name?: string;
  readonly strike?: number;
  readonly maturity?: number;
  readonly tolerance?: number;
  /** How many sets the range holds. */
  readonly count: number;
}

/** Reads a range as CHECK reads its table. A model that the range names beats the fallback. */
export function readSelection(grid: Grid, fallbackModel: Model, pairs?: readonly Pair[]): FirstSet {
  const needs = { model: fallbackModel, marketSuffices: false };
  const layout = finish(openTable(grid, "The selection", needs, pairs));
  const rows = new SetRows(layout, false);
  const entry = firstEntry(layout);
  const namesModel = rows.row(entry, undefined).firstCell("model") !== undefined;
  const found = readAuditCase(
    rows,
    entry,
    rows.modelOf(entry, namesModel ? undefined : fallbackModel),
  );
  const maturity = readOwnMaturity(found) || undefined;
  const isBlock = layout.count <= 1 && layout.view.byColumn;
  return {
    underlying: found.set.market,
    name: isBlock ? undefined : String(rows.nameOf(entry)),
    strike: readOwnStrike(found, maturity),
    maturity,
    tolerance: found.row.number("eps") || undefined,
    count: Math.max(1, layout.count),
  };
}
