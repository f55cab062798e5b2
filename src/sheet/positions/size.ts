// How many units a line holds, from its side, its sizes and its multiplier.

import { attempt, Refusal, show } from "../../core/refusal";
import { isEmpty } from "../cells/cells";
import { labelRefusal } from "../layout/advice";
import { numberIn } from "../layout/asides";
import { IGNORE } from "../layout/meaning";
import { describe, isVacant, quote } from "../text/cell";
import { readNumber } from "../text/number";
import { fold } from "../text/qualifiers";
import type { Blotter } from "./blotter";
import { type BlotterColumn, columnsOf, isBlank, SIZE_ROLES } from "./columns";
import { descriptionNamed } from "./description";
import { isOfOtherParty } from "./headings";
import { saysSold } from "./remarks";
import { factorOf, statedMultiplier } from "./scales";
import { hasForeignSell, sideNamed, type Sign } from "./side";
import { FOREIGN_SIDE_HEADINGS } from "./words";

const areClose = (first: number, second: number): boolean =>
  Math.abs(first - second) <= 1e-9 * Math.abs(first);

export class Sizes {
  private readonly sizes: BlotterColumn[];
  private readonly sides: BlotterColumn[];
  private readonly types: BlotterColumn[];
  private readonly foreign: boolean[];
  private readonly multipliers: BlotterColumn[];
  private readonly stated: number | undefined;
  private readonly factors: Map<BlotterColumn, number>;
  /** The signs that the sizes have on the lines that are sold, and on all lines. */
  private readonly soldSigns = new Set<number>();
  private readonly signs = new Set<number>();

  /** `indices` are the lines that are held. */
  constructor(
    private readonly blotter: Blotter,
    private readonly indices: readonly number[],
  ) {
    const { columns } = blotter;
    this.sizes = columns.filter(({ role }) => SIZE_ROLES.includes(role ?? ""));
    this.sides = columnsOf(columns, "side");
    this.types = columnsOf(columns, "type");
    this.foreign = this.sides.map(
      ({ meaning, cells }) =>
        hasForeignSell(cells) || FOREIGN_SIDE_HEADINGS.test(fold(meaning.label.text)),
    );
    this.multipliers = columnsOf(columns, "multiplier");
    this.stated = statedMultiplier(blotter);
    this.factors = new Map(this.sizes.map((column) => [column, factorOf(blotter, column)]));
    const theirs = this.sides.find(
      ({ meaning }) => !meaning.isPaired && isOfOtherParty(meaning.label),
    );
    if (theirs) {
      const { label } = theirs.meaning;
      throw labelRefusal(
        `${quote(label.text)} may be the other party's side.`,
        "If it is this book's",
        label,
        "side",
      );
    }
    for (const index of indices) {
      const signs = this.sizes.map(
        (size) => Math.sign(Number(attempt(() => this.number(size, index)))) || 0,
      );
      const sign = signs.includes(-1) ? -1 : Math.max(...signs);
      this.signs.add(sign);
      if (attempt(() => this.side(index)) === -1) this.soldSigns.add(sign);
    }
  }

  /** Whether anything says which positions are sold. */
  get isSigned(): boolean {
    const hasSold = this.sizes.some(({ role }) => role === "sold");
    return hasSold || this.sides.length > 0 || this.signs.has(-1) || this.soldSigns.size > 0;
  }

  /** Signed units. `remarks` are the line's names, notes and headings. */
  at(index: number, isStock: boolean, remarks: readonly string[]): number {
    const units = this.units(index, isStock);
    const side = this.side(index);
    if (side === undefined) {
      if (units <= 0 || (this.soldSigns.has(-1) && !this.soldSigns.has(1))) return units;
      if (this.sides.length > 0) {
        throw new Refusal(
          "side is empty, so it may be bought or sold. Fill it in each row, merged or not.",
        );
      }
      const remark = this.isSigned ? undefined : remarks.find(saysSold);
      if (remark === undefined) return units;
      throw new Refusal(
        `${quote(remark)} says that it is sold, but its quantity is above 0. Make it negative, or add a column side.`,
      );
    }
    if (units >= 0) return side * units + 0;
    if (side === -1 && !this.soldSigns.has(1)) return units;
    const others = side === 1 ? "" : ", and other sales are above 0";
    throw new Refusal(
      `It is ${side === 1 ? "bought" : "sold"} with a quantity below 0${others}, so it may be long or short. Let the side or the sign say it.`,
    );
  }

  private sideIn(column: number, index: number): Sign | undefined {
    const cell = this.sides[column].cells[index];
    const number = numberIn(cell);
    if (isVacant(cell) && !isEmpty(cell) && this.sides[column].cells.includes("+")) return -1;
    return number === 1 || number === -1 ? number : sideNamed(cell, this.foreign[column]);
  }

  private side(index: number): Sign | undefined {
    const said = this.sides.flatMap(({ cells }, column) => {
      const side = this.sideIn(column, index);
      if (side || isBlank(cells[index])) return side ?? [];
      throw new Refusal(
        `side is ${describe(cells[index])}, but must be buy or sell, B or S, long or short.`,
      );
    });
    for (const { cells } of this.types) {
      const { side } = descriptionNamed(cells[index]) ?? {};
      if (side) said.push(side === "buy" ? 1 : -1);
    }
    if (new Set(said).size <= 1) return said[0];
    throw new Refusal(
      "One column says that it is bought, and another sold. Ignore one with an option such as Action=ignore",
    );
  }

  private number(column: BlotterColumn, index: number): number {
    const { cells, role = "" } = column;
    const cell = cells[index];
    const bare =
      role === "multiplier" && typeof cell === "string" ? cell.replace(/^[x×]|[x×]$/i, "") : cell;
    return readNumber(bare, role, this.blotter.neighbours) * (this.factors.get(column) ?? 1);
  }

  /** Undefined where nothing states one. */
  private multiplier(index: number, isStock: boolean): number | undefined {
    const filled = this.multipliers.filter(({ cells }) => !isBlank(cells[index]));
    const [multiplier, other = multiplier] = filled.map((column) => this.number(column, index));
    if (multiplier !== undefined) {
      if (multiplier > 0 && other === multiplier) return multiplier;
      throw new Refusal(
        `multiplier is ${[...new Set([multiplier, other])].map((each) => show(each)).join(" and ")}, but must be one number above 0.`,
      );
    }
    if (isStock) return undefined;
    const isOne = (cell: unknown): boolean => isBlank(cell) || numberIn(cell) === 1;
    if (this.stated || this.multipliers.every(({ cells }) => cells.every(isOne)))
      return this.stated;
    throw new Refusal(
      "multiplier is empty, but other rows have one. Fill it in each option's row, merged or not.",
    );
  }

  /** The ratio of two columns of sizes, if it is one whole number and they vary: a lot size. */
  private commonRatio(larger: BlotterColumn, smaller: BlotterColumn, ratio: number): boolean {
    const lots = this.indices
      .map((index) => [larger, smaller].map(({ cells }) => Math.abs(numberIn(cells[index]))))
      .filter(([units, count]) => units > 0 && count > 0 && units !== count);
    const varies = new Set(lots.map(([, count]) => count)).size > 1;
    return (
      varies &&
      Number.isInteger(ratio) &&
      lots.every(([units, count]) => areClose(units, ratio * count))
    );
  }

  private units(index: number, isStock: boolean): number {
    const filled = this.sizes.filter(({ cells }) => !isBlank(cells[index]));
    if (filled.length === 0) {
      if (
        this.sizes.some(
          ({ cells }) =>
            cells[index] === 0 || (cells[index] && isVacant(cells[index]) && this.sizes.length > 1),
        )
      )
        return 0;
      throw new Refusal("quantity is empty. Give the number held, or 0.");
    }
    const multiplier = this.multiplier(index, isStock);
    const flows = filled.filter(({ role }) => role === "bought" || role === "sold");
    const counts = filled
      .filter((column) => !flows.includes(column))
      .map((column) => ({ column, count: this.number(column, index) }));
    if (flows.length > 0) {
      const signed = flows.map(
        (flow) => (flow.role === "sold" ? -1 : 1) * Math.abs(this.number(flow, index)),
      );
      counts.push({ column: flows[0], count: signed.reduce((sum, count) => sum + count) });
    }
    counts.sort((first, second) => Math.abs(first.count) - Math.abs(second.count));
    const [small, large] = [counts[0], counts[counts.length - 1]];
    const sign = counts.some(({ count }) => count < 0) ? -1 : 1;
    const [count, most] = [Math.abs(small.count), Math.abs(large.count)];
    const hasContracts = this.sizes.some(({ role }) => role === "contracts");
    if (count === most) {
      // Beside a column of contracts, a stock's size in another column counts shares.
      const isShares =
        isStock &&
        (hasContracts
          ? filled.some(({ role }) => role !== "contracts")
          : small.column.role === "shares");
      return sign * count * (isShares ? 1 : (multiplier ?? 1));
    }
    const isInUnits =
      multiplier === undefined
        ? small.column.role === "contracts" &&
          this.commonRatio(large.column, small.column, most / count)
        : areClose(most, count * multiplier);
    if (isInUnits && counts.length === 2) return sign * most;
    const { label } = (small.column.meaning.isFallback ? small : large).column.meaning;
    throw labelRefusal(
      `${quote(small.column.meaning.label.text)} is ${show(small.count)}, but ${quote(large.column.meaning.label.text)} is ${show(large.count)}, and either may be the size.`,
      "To settle it",
      label,
      `<multiplier or ${IGNORE}>`,
    );
  }
}
