import type { Market } from "../../core/market/market";
import { type NamedPillar, PILLAR_QUANTITIES, pillarsOf } from "../../core/market/pillars";
import { Refusal } from "../../core/refusal";
import { converterOf } from "../layout/convert";
import { Lexicon } from "../layout/lexicon";
import { MARKET_WORDS } from "../layout/words";
import { isVacant, quote } from "../text/cell";
import { readYears, type ValuationDate } from "../text/maturity";
import type { Row } from "./row";

/** A pillar with its label as the sheet has it. */
export interface StatedPillar extends NamedPillar {
  readonly label: string;
}

const MARKET = new Lexicon([MARKET_WORDS]);

export function readPillars(row: Row, valuationDate: ValuationDate): StatedPillar[] {
  const { neighbours } = row.layout;
  return row.fields("@").flatMap((field) => {
    const [cell, meaning] = [row.cell(field), MARKET.meaningOf(field.label.text)];
    const quantity = PILLAR_QUANTITIES.find((each) => each === meaning.quantity);
    if (quantity === undefined) throw new Refusal(`${quote(field.label.text)} is no pillar.`);
    if (isVacant(cell)) return [];
    const maturity = readYears(meaning.pillar, valuationDate, neighbours);
    const value = converterOf({ meaning, cells: [cell] }, neighbours).read(cell, { maturity });
    return { quantity, maturity, value, label: field.label.text };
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
function yearsText(maturity: number): string {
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
