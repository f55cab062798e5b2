// A line's signed quantity: its units, and whichever of side, sign and type says that it is sold.

import type { Instrument } from "../../core/book/position";
import { attempt, Refusal } from "../../core/refusal";
import { isEmpty } from "../cells/cells";
import { labelRefusal } from "../layout/labels/advice";
import { describe, isVacant, quote } from "../text/cell";
import { numberIn } from "../text/number";
import type { Blotter } from "./blotter";
import { type BlotterColumn, columnsOf, isBlank } from "./columns";
import { descriptionNamed } from "./description";
import { isOfOtherParty } from "./headings";
import { namesSale, saysSold } from "./remarks";
import { isForeign, sideNamed, type Sign } from "./side";
import { Units } from "./units";

/** Reads the cells of one column of sides. */
function sideReader(column: BlotterColumn): (index: number) => Sign | undefined {
  const { meaning, cells } = column;
  if (!meaning.isPaired && isOfOtherParty(meaning.label)) {
    const problem = `${quote(meaning.label.text)} may be the other party's side.`;
    throw labelRefusal(problem, "If it is this book's", meaning.label, "side");
  }
  const [admitsForeign, hasPlus] = [isForeign(column), cells.includes("+")];
  return (index) => {
    const cell = cells[index];
    if (isBlank(cell)) return hasPlus && isVacant(cell) && !isEmpty(cell) ? -1 : undefined;
    const number = numberIn(cell);
    const side = number === 1 || number === -1 ? number : sideNamed(cell, admitsForeign);
    if (side) return side;
    throw new Refusal(`side is ${describe(cell)}, but must be buy or sell, B or S, long or short.`);
  };
}

export class Quantities {
  /** Whether anything says which positions are sold. */
  readonly isSigned: boolean;
  private readonly units: Units;
  private readonly sides: ((index: number) => Sign | undefined)[];
  private readonly types: BlotterColumn[];
  /** The signs that the sizes have on the lines whose side is a sale. */
  private readonly saleSigns = new Set<number>();

  /** `indices` are the lines that are held. */
  constructor(blotter: Blotter, indices: readonly number[]) {
    this.units = new Units(blotter, indices);
    this.sides = columnsOf(blotter.columns, "side").map(sideReader);
    this.types = columnsOf(blotter.columns, "type");
    let hasNegative = false;
    for (const index of indices) {
      const counts = attempt(() => this.units.counts(index));
      if (counts instanceof Refusal || counts.length === 0) continue;
      const sign = counts.some(({ count }) => count < 0) ? -1 : 1;
      hasNegative ||= sign < 0;
      if (attempt(() => this.side(index)) === -1) this.saleSigns.add(sign);
    }
    const hasSold = this.units.sizes.some(({ role }) => role === "sold");
    this.isSigned = hasSold || hasNegative || this.sides.length > 0 || this.saleSigns.size > 0;
  }

  /** `remarks` are the line's names, notes and headings. */
  at(index: number, instrument: Instrument, remarks: readonly string[]): number {
    const type = instrument.product === "stock" ? "stock" : instrument.type;
    const [units, side] = [this.units.at(index, type === "stock"), this.side(index)];
    const areSalesNegative = this.saleSigns.has(-1) && !this.saleSigns.has(1);
    if (side !== undefined && units >= 0) return side * units + 0;
    if (side === undefined ? units <= 0 || areSalesNegative : side === -1 && areSalesNegative)
      return units;
    if (side !== undefined) {
      const clash =
        side === 1
          ? "bought with a quantity below 0"
          : "sold with a quantity below 0, and other sales are above 0";
      throw new Refusal(
        `It is ${clash}, so it may be long or short. Let the side or the sign say it.`,
      );
    }
    if (this.sides.length > 0) {
      throw new Refusal(
        "side is empty, so it may be bought or sold. Fill it in each row, merged or not.",
      );
    }
    const remark = remarks.find((text) => (this.isSigned ? namesSale(text, type) : saysSold(text)));
    if (remark === undefined) return units;
    throw new Refusal(
      `${quote(remark)} says that it is sold, but its quantity is above 0. Make it negative, or add a column side.`,
    );
  }

  private side(index: number): Sign | undefined {
    const inTypes = this.types.map(({ cells }) => sideNamed(descriptionNamed(cells[index])?.side));
    const said = [...this.sides.map((read) => read(index)), ...inTypes].filter(Boolean);
    if (new Set(said).size <= 1) return said[0];
    throw new Refusal(
      "One column says that it is bought, and another sold. Correct one, or pass it over with the option <heading>=ignore",
    );
  }
}
