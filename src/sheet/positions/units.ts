// How many units a line holds, from its columns of sizes and its multiplier.

import { Refusal, show } from "../../core/refusal";
import { type LabelRefusal, labelRefusal } from "../layout/labels/advice";
import { IGNORE } from "../layout/labels/meaning";
import { quote } from "../text/cell";
import { numberIn } from "../text/number";
import { hasCurrency, readNumber } from "../text/number";
import type { Blotter } from "./blotter";
import { type BlotterColumn, columnsOf, isBlank, SIZE_ROLES } from "./columns";
import { factorOf, statedMultiplier } from "./scales";

/** One column's size on one line. Those of bought and sold count as one. */
interface Count {
  readonly column: BlotterColumn;
  readonly count: number;
}

/** Text that is ten, or in much of Europe ten thousand. */
const POINT_OR_THOUSANDS = /^\D?[1-9]\d{0,2}\.\d{3}\D?$/;

const isFlow = ({ role }: BlotterColumn): boolean => role === "bought" || role === "sold";
const areClose = (first: number, second: number): boolean =>
  Math.abs(first - second) <= 1e-9 * Math.abs(first);

function disagreement(first: Count, second: Count): LabelRefusal {
  const said = ({ column, count }: Count): string =>
    `${quote(column.meaning.label.text)} is ${show(count)}`;
  const isWeaker = isFlow(first.column) || first.column.meaning.isFallback;
  return labelRefusal(
    `${said(first)}, but ${said(second)}, and either may be the size.`,
    "To settle it",
    (isWeaker ? first : second).column.meaning.label,
    `<multiplier or ${IGNORE}>`,
  );
}

/** Refuses sizes that are of two accounts or two tables, are money, or are sold with either sign. */
function checkSizes(sizes: readonly BlotterColumn[], indices: readonly number[]): void {
  for (const [at, { meaning, role, cells }] of sizes.entries()) {
    const { text } = meaning.label;
    const held = indices.map((index) => cells[index]);
    const signs = new Set(held.map((cell) => Math.sign(numberIn(cell))));
    if (
      sizes.slice(0, at).some((other) => other.meaning.label.text === text && other.role === role)
    ) {
      throw new Refusal(`positions has ${quote(text)} twice. Select one of them, or add them up.`);
    }
    if (role === "sold" && signs.has(1) && signs.has(-1)) {
      throw new Refusal(
        `${quote(text)} has sales of both signs. Give one column quantity, negative if sold.`,
      );
    }
    if (held.some(hasCurrency) && !meaning.isPaired) {
      throw labelRefusal(
        `${quote(text)} holds money, but must count units.`,
        "If it does",
        meaning.label,
        role ?? "",
      );
    }
  }
}

export class Units {
  readonly sizes: readonly BlotterColumn[];
  private readonly multipliers: readonly BlotterColumn[];
  private readonly stated: number | undefined;
  private readonly factors: ReadonlyMap<BlotterColumn, number>;
  /** Whether some text has a point that can only be a decimal one. */
  private readonly hasDecimalPoint: boolean;
  private commonLot: number | undefined;

  /** `indices` are the lines that are held. */
  constructor(
    private readonly blotter: Blotter,
    private readonly indices: readonly number[],
  ) {
    const { columns } = blotter;
    this.sizes = columns.filter(({ role }) => SIZE_ROLES.includes(role ?? ""));
    checkSizes(columnsOf(columns, ...SIZE_ROLES), indices);
    const isOne = (cell: unknown): boolean => isBlank(cell) || numberIn(cell) === 1;
    this.stated = statedMultiplier(blotter);
    this.multipliers = columnsOf(columns, "multiplier").filter(
      ({ cells }) => this.stated || !cells.every(isOne),
    );
    this.factors = new Map(this.sizes.map((column) => [column, factorOf(blotter, column)]));
    this.hasDecimalPoint = columns.some(({ cells }) =>
      cells.some(
        (cell) => typeof cell === "string" && /^\D?(0\.\d+|\d+\.(\d\d?|\d{4,}))$/.test(cell),
      ),
    );
  }

  /** A line's sizes before any multiplier, smallest first. */
  counts(index: number): Count[] {
    const filled = this.sizes.filter(({ cells }) => !isBlank(cells[index]));
    // Two columns of one kind have to agree, also where one is empty.
    const counts = this.sizes
      .filter((column) => !isFlow(column) && filled.some(({ role }) => role === column.role))
      .map((column) => ({
        column,
        count: filled.includes(column) ? this.number(column, index) : 0,
      }));
    const flows = filled.filter(isFlow);
    const signed = flows.map((flow) => {
      const count = this.number(flow, index);
      return flow.role === "sold" ? -Math.abs(count) : count;
    });
    if (flows.length > 0) {
      counts.push({ column: flows[0], count: signed.reduce((sum, count) => sum + count) });
    }
    return counts.sort((first, second) => Math.abs(first.count) - Math.abs(second.count));
  }

  /** Negative if any of the line's sizes is. */
  at(index: number, isStock: boolean): number {
    const counts = this.counts(index);
    if (counts.length === 0) {
      if (this.sizes.some(({ cells }) => cells[index] === 0)) return 0;
      throw new Refusal("quantity is empty. Give the number held, or 0.");
    }
    const sign = counts.some(({ count }) => count < 0) ? -1 : 1;
    const multiplier = this.multiplier(index, isStock);
    const [small, large] = [counts[0], counts[counts.length - 1]];
    const [least, most] = [Math.abs(small.count), Math.abs(large.count)];
    if (least === most) return sign * most * this.lotOf(counts, multiplier ?? 1, isStock);
    // Lots, and beside them the units that they make.
    const lot =
      multiplier ?? (small.column.role === "contracts" ? this.lotBetween(small, large) : 1);
    if (counts.length === 2 && areClose(most, least * lot)) return sign * most;
    throw disagreement(small, large);
  }

  /** The multiplier, unless the line's size is in shares already. */
  private lotOf(counts: readonly Count[], multiplier: number, isStock: boolean): number {
    const shares = counts.find(({ column }) => column.role === "shares");
    const isBesideContracts =
      this.sizes.some(({ role }) => role === "contracts") &&
      counts.some(({ column }) => column.role !== "contracts");
    if (isStock) return shares || isBesideContracts ? 1 : multiplier;
    if (!shares || multiplier === 1) return multiplier;
    const { label } = shares.column.meaning;
    throw labelRefusal(
      `${quote(label.text)} counts shares, but there is a multiplier too. Take that out.`,
      "If it counts contracts",
      label,
      "quantity",
    );
  }

  /** The ratio of two columns, if it is one whole number while their sizes vary; or else 1. */
  private lotBetween(small: Count, large: Count): number {
    if (this.commonLot !== undefined) return this.commonLot;
    const lot = Math.abs(large.count / small.count);
    const pairs = this.indices
      .map((index) => [small, large].map(({ column }) => Math.abs(numberIn(column.cells[index]))))
      .filter(([lots, units]) => lots > 0 && units > 0 && lots !== units);
    const isCommon =
      Number.isInteger(lot) &&
      new Set(pairs.map(([lots]) => lots)).size > 1 &&
      pairs.every(([lots, units]) => areClose(units, lot * lots));
    return (this.commonLot = isCommon ? lot : 1);
  }

  private number(column: BlotterColumn, index: number): number {
    const { cells, role = "" } = column;
    const cell = cells[index];
    const bare =
      role === "multiplier" && typeof cell === "string"
        ? cell.replace(/^[x×]|([x×]|shares|units)$/i, "")
        : cell;
    const number = readNumber(bare, role, this.blotter.neighbours);
    const isDoubtful =
      typeof cell === "string" && POINT_OR_THOUSANDS.test(cell) && Math.abs(number) < 1000;
    if (!isDoubtful || this.hasDecimalPoint) return number * (this.factors.get(column) ?? 1);
    throw new Refusal(
      `${role} is ${quote(cell)}, which could mean ${show(number)} or ${show(1000 * number)}. Enter it as a number.`,
    );
  }

  /** Undefined where nothing states one. */
  private multiplier(index: number, isStock: boolean): number | undefined {
    const filled = this.multipliers.filter(({ cells }) => !isBlank(cells[index]));
    const numbers = [...new Set(filled.map((column) => this.number(column, index)))];
    if (numbers.length === 1 && numbers[0] > 0) return numbers[0];
    if (numbers.length > 0) {
      const shown = numbers.map((number) => show(number)).join(" and ");
      throw new Refusal(`multiplier is ${shown}, but must be one number above 0.`);
    }
    if (isStock) return undefined;
    if (this.stated || this.multipliers.length === 0) return this.stated;
    throw new Refusal(
      "multiplier is empty, but other rows have one. Fill it in each option's row, merged or not.",
    );
  }
}
