// The numbers of a contract: its strike, maturity, levels, rebate and payout.

import { DAYS_A_YEAR } from "../../core/book/scenario";
import { Refusal, show } from "../../core/refusal";
import { labelRefusal } from "../layout/labels/advice";
import { IGNORE } from "../layout/labels/meaning";
import { sendsBlanksAsZero } from "../layout/values/blanks";
import { type Converter, converterOf } from "../layout/values/convert";
import { quote } from "../text/cell";
import { dateInNumber, isDateText } from "../text/date";
import { keyOf } from "../text/label";
import { expired, isTenor, type ValuationDate } from "../text/maturity";
import { numberIn } from "../text/number";
import { type Blotter, narrowed } from "./blotter";
import { type BlotterColumn, columnsOf, isBlank, mostly } from "./columns";

export const TERM_ROLES = ["K", "T", "lower", "upper", "barrier", "rebate", "payout"];

/** What params say that bears on those numbers. */
export interface Setting {
  readonly spot?: number;
  readonly valuationDate?: ValuationDate;
}

/** Whether a cell is empty, or says in words that its term does not apply. */
export function isAbsent(cell: unknown): boolean {
  return isBlank(cell) || (typeof cell === "string" && ["n/a", "na", "none"].includes(keyOf(cell)));
}

export function isDate(cell: unknown): boolean {
  return (
    (typeof cell === "string" && isDateText(cell)) || !Number.isNaN(dateInNumber(numberIn(cell)))
  );
}

/** An expiry date outranks a count of days, which goes stale, and a strike its % of the spot. */
function columnsToRead(
  { columns }: Blotter,
  role: string,
  { valuationDate }: Setting,
): BlotterColumn[] {
  const all = columns.filter((column) => column.role === role);
  const isPreferred = ({ meaning, cells }: BlotterColumn): boolean =>
    role === "T"
      ? mostly(cells, isDate) === (valuationDate !== undefined)
      : !meaning.qualifiers.scale;
  const preferred = columnsOf(all, role).filter(isPreferred);
  return preferred.length > 0 ? preferred : all;
}

/** Whether a T of 0 is an empty cell, as on the desktop, rather than today. */
function isZeroEmpty({ columns, view }: Blotter, maturities: readonly unknown[]): boolean {
  const isSpelledOut = (cell: unknown): boolean =>
    isDate(cell) || (typeof cell === "string" && isTenor(cell));
  if (mostly(maturities, isSpelledOut)) return true;
  const zeros = maturities.filter((cell) => cell === 0).length;
  const neverZero = columnsOf(columns, "type", "name", "side", "exercise", "K");
  const looksMerged = zeros > 1 && zeros < maturities.length;
  const hasSigns = looksMerged || neverZero.some(({ cells }) => cells.includes(0));
  return hasSigns && sendsBlanksAsZero(view.grid);
}

export class Terms {
  /** Of the columns that are read, which others of their role do not outrank. */
  readonly converters = new Map<BlotterColumn, Converter>();
  private readonly isZeroEmpty: boolean;

  /** `indices` are the lines that are held. */
  constructor(
    blotter: Blotter,
    indices: readonly number[],
    readonly setting: Setting,
  ) {
    for (const column of TERM_ROLES.flatMap((role) => columnsToRead(blotter, role, setting))) {
      this.converters.set(column, converterOf(narrowed(column, indices), blotter.neighbours));
    }
    const maturities = this.columns("T").flatMap((column) => narrowed(column, indices).cells);
    this.isZeroEmpty = isZeroEmpty(blotter, maturities);
  }

  has(role: string, index: number): boolean {
    return this.columns(role).some(({ cells }) => !isAbsent(cells[index]));
  }

  /** The number that the columns of a role agree on; undefined if they are all empty. */
  number(role: string, index: number, within = 0): number | undefined {
    const filled = this.columns(role).filter(({ cells }) => !isAbsent(cells[index]));
    const numbers = filled.map((column) =>
      (this.converters.get(column) as Converter).read(column.cells[index], this.setting),
    );
    const odd = numbers.findIndex((number) => Math.abs(number - numbers[0]) > within);
    if (odd < 0) return numbers[0];
    const [first, other] = [filled[0].meaning.label, filled[odd].meaning.label];
    throw labelRefusal(
      `${quote(first.text)} and ${quote(other.text)} are both ${role}, but give ${show(numbers[0], 6)} and ${show(numbers[odd], 6)}.`,
      "To use the first",
      other,
      IGNORE,
    );
  }

  maturity(index: number): number {
    const years = this.number("T", index, 1 / DAYS_A_YEAR);
    if (years !== undefined && years >= 0) return years;
    const cells = this.columns("T").map((column) => column.cells[index]);
    if (years !== undefined) throw expired(cells.find(Boolean), this.setting.valuationDate);
    if (cells.includes(0) && !this.isZeroEmpty) return 0;
    throw new Refusal(
      "T is empty. Fill it in each option's row, merged or not. For an expiry today, write 0D.",
    );
  }

  private columns(role: string): BlotterColumn[] {
    return [...this.converters.keys()].filter((column) => column.role === role);
  }
}
