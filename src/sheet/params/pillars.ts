import type { Market } from "../../core/market/market";
import { type NamedPillar, type PillarQuantity, pillarsOf } from "../../core/market/pillars";
import { attempt, Refusal } from "../../core/refusal";
import { quote } from "../text/cell";
import { readYears, type ValuationDate } from "../text/maturity";
import { checkRateSlip } from "../text/slips";
import { type Bound, PILLARS } from "./binding";
import type { Row } from "./row";

/** A pillar with its label as the sheet has it. */
export interface StatedPillar extends NamedPillar {
  readonly label: string;
}

function maturityOf({ meaning }: Bound, row: Row, valuationDate: ValuationDate): number {
  const years = attempt(() => readYears(meaning.pillar, valuationDate, row.layout.neighbours));
  const name = `The pillar of ${quote(meaning.label.text)}`;
  if (years instanceof Refusal) throw new Refusal(years.message.replace(/^T\b/, () => name));
  if (years >= 0 || meaning.quantity === "dividend") return years;
  throw new Refusal(`${name} is before the valuation date. Remove it, or correct either date.`);
}

export function readPillars(row: Row, valuationDate: ValuationDate): StatedPillar[] {
  return row.fields(PILLARS).flatMap((bound) => {
    const quantity = bound.meaning.quantity as PillarQuantity;
    const label = bound.field.label.text;
    if (bound.field.isBare && row.cell(bound) !== 0) return [];
    const maturity = maturityOf(bound, row, valuationDate);
    const value = row.read(bound, { maturity });
    if (value !== undefined && (quantity === "r" || quantity === "q")) {
      checkRateSlip(quote(label), value);
    }
    return value === undefined ? [] : { quantity, maturity, value, label };
  });
}

const DESCRIPTIONS = {
  r: "Zero rate to that many years, continuously compounded",
  q: "Dividend yield to that many years, continuously compounded",
  F: "Forward price for delivery in that many years",
  discount: "Discount factor to that many years",
  dividend: "Cash dividend that goes ex in that many years",
};

/** Years that read back exactly, and never as a number with a thousands separator. */
export function yearsText(maturity: number): string {
  return String(maturity).replace(/^[1-9]\d*\.\d{3}$/, "$&0");
}

/** Rows that give a market its curves and dividends back. */
export function pillarRows(market: Market): [label: string, value: number, description: string][] {
  return pillarsOf(market).map(({ quantity, maturity, value }) => [
    `${quantity}@${yearsText(maturity)}`,
    value,
    DESCRIPTIONS[quantity],
  ]);
}
