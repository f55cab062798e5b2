import type { Entry } from "../layout/layout";
import type { ValuationDate } from "../text/maturity";
import { readMarket, type StatedMarket } from "./market";
import type { Row } from "./row";
import type { SetRows } from "./setRows";
import type { Expected } from "./unread/excuses";
import { refuseUnread } from "./unread/unread";
import { readParameters } from "./values";

/** What one set states, before anything is required of it. */
export interface Statement extends StatedMarket {
  readonly row: Row;
  readonly valuationDate: ValuationDate;
}

export interface Demands extends Partial<Omit<Expected, "isMixed">> {
  /** The valuation date where the set has none. */
  readonly fallbackDate?: number;
}

export function readStatement(rows: SetRows, entry: Entry, demands: Demands): Statement {
  const { model, needsParameters = true, needsStrike, supplied } = demands;
  const row = rows.row(entry, model);
  const valuationDate = row.valuationDate() ?? demands.fallbackDate;
  const stated = readMarket(row, valuationDate);
  if (model !== undefined) readParameters(row, model, rows, stated.values);
  const { isMixed } = rows;
  refuseUnread(row, stated, { model, needsParameters, needsStrike, supplied, isMixed });
  return { row, values: stated.values, pillars: stated.pillars, valuationDate };
}
