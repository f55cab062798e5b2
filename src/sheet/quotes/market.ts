import type { Market } from "../../core/market/market";
import { Refusal, show } from "../../core/refusal";
import type { Given } from "../params/given";
import type { Row } from "../params/row";
import { marketOf } from "../params/set";
import type { ValuationDate } from "../text/maturity";

/** What `params` says about the market. A quote's own columns take precedence. */
export interface Backdrop {
  readonly given: Given;
  readonly valuationDate: ValuationDate;
}

/** The market of one quote. A forward beats a spot, being made for that quote's maturity. */
export function quoteMarket(own: (role: string) => number | undefined, params: Given): Market {
  const given: Given = new Map();
  for (const role of ["r", "q"]) given.set(role, own(role) ?? params.get(role) ?? 0);
  for (const source of [own, (role: string) => params.get(role)]) {
    const role = source("F") ? "F" : "S0";
    const spot = source(role);
    if (spot) return marketOf(given.set(role, spot), "params");
  }
  return marketOf(given, "params");
}

/** Refuses a column of rates whose zeros may be empty cells that stand for another rate. */
export function refuseDoubtfulRates(rows: readonly Row[], params: Given): void {
  for (const role of ["r", "q"]) {
    const stated = params.get(role);
    const isZero = (row: Row): boolean => row.fields(role).some((field) => row.cell(field) === 0);
    if (stated && rows.every(isZero)) {
      throw new Refusal(
        `The ${role} column of quotes is all 0 or empty, but params has ${role} = ${show(stated)}. ` +
          "Remove the one that does not apply.",
      );
    }
    const isFilled = rows.map((row) => row.firstCell(role) !== undefined);
    if (rows.length > 2 && isFilled.lastIndexOf(true) === 0) {
      throw new Refusal(
        `The ${role} column of quotes is filled in its first row only. Fill it down, or move it to params.`,
      );
    }
  }
}
