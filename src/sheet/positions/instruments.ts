// What each line holds: its description, its strike and maturity, and its dates and levels.

import { optionOf, type Terms } from "../../core/book/instrument";
import type { Instrument } from "../../core/book/position";
import { DAYS_A_YEAR } from "../../core/book/scenario";
import { Refusal, show } from "../../core/refusal";
import { labelRefusal } from "../layout/advice";
import { numberIn } from "../layout/asides";
import { sendsBlanksAsZero } from "../layout/blanks";
import { type Converter, converterOf } from "../layout/convert";
import { IGNORE } from "../layout/meaning";
import { describe, quote } from "../text/cell";
import { dateInNumber, isDateText } from "../text/date";
import { expired, type ValuationDate } from "../text/maturity";
import { checkDirection } from "../text/pathType";
import { readSchedule } from "../text/schedule";
import { type Blotter, narrowed } from "./blotter";
import { type BlotterColumn, columnsOf, isBlank, isNumeric, mostly } from "./columns";
import { type Description, descriptionNamed, joined } from "./description";

/** What params and the options say that bears on a blotter. */
export interface Setting {
  readonly spot?: number;
  readonly valuationDate?: ValuationDate;
  /** Of the puts and calls that state none. */
  readonly exercise?: "american" | "european";
}

const isDate = (cell: unknown): boolean =>
  (typeof cell === "string" && isDateText(cell)) || !Number.isNaN(dateInNumber(numberIn(cell)));

export class Instruments {
  private readonly converters = new Map<BlotterColumn, Converter>();
  private readonly byRole = new Map<string, BlotterColumn[]>();
  /** Whether a T of 0 is an empty cell rather than today. */
  private readonly isZeroEmpty: boolean;

  constructor(
    private readonly blotter: Blotter,
    indices: readonly number[],
    private readonly setting: Setting,
  ) {
    const { columns, neighbours, view } = blotter;
    for (const role of [
      "type",
      "exercise",
      "K",
      "T",
      "dates",
      "lower",
      "upper",
      "barrier",
      "rebate",
      "payout",
    ]) {
      let found = columns.filter((column) => column.role === role);
      // An expiry date outranks a count of days, which goes stale; a price outranks a % of the spot.
      const dated = found.filter(({ cells }) => role === "T" && mostly(cells, isDate));
      const others = found.filter((column) => !dated.includes(column));
      if (role === "T")
        found =
          (setting.valuationDate !== undefined && dated.length > 0) || others.length === 0
            ? dated
            : others;
      const priced = found.filter(({ meaning }) => !meaning.qualifiers.scale);
      if (role === "K" && priced.length > 0) found = priced;
      this.byRole.set(role, found);
      for (const column of found) {
        this.converters.set(column, converterOf(narrowed(column, indices), neighbours));
      }
    }
    const maturities = this.columns("T").flatMap((column) => narrowed(column, indices).cells);
    const hasEmptyZero = columnsOf(columns, "type", "name", "side", "exercise", "K").some(
      ({ cells }) => cells.includes(0),
    );
    this.isZeroEmpty =
      mostly(maturities, (cell) =>
        typeof cell === "string" ? Number.isNaN(numberIn(cell)) : isDate(cell),
      ) ||
      (sendsBlanksAsZero(view.grid) &&
        (hasEmptyZero || maturities.filter((cell) => cell === 0).length > 1) &&
        maturities.some((cell) => cell !== 0));
  }

  /** Whether a column was read, rather than outranked by another of its role. */
  converterOf(column: BlotterColumn): Converter | undefined {
    return this.converters.get(column);
  }

  description(index: number): Description {
    let known: Description = {};
    for (const { role, cells } of [...this.columns("type"), ...this.columns("exercise")]) {
      const cell = cells[index];
      if (isBlank(cell)) continue;
      const more = descriptionNamed(cell, role === "exercise");
      if (more === undefined) {
        const choices =
          role === "exercise"
            ? "European, American or Bermudan"
            : "put, call, stock, or one such as digital call, American put, knock-out call or one-touch";
        throw new Refusal(`${role} is ${describe(cell)}, but must be ${choices}.`);
      }
      known = joined(known, more, cell);
    }
    return known;
  }

  at(index: number): Instrument {
    const description = this.description(index);
    const { type, isDigital, isBarrier, mayBeStock, knock, direction } = description;
    const hasStrike = this.columns("K").some(
      ({ cells }) => !isBlank(cells[index]) && isNumeric(cells[index]),
    );
    if (type === "stock" || (!type && mayBeStock && !hasStrike)) return { product: "stock" };
    if (type === "future") {
      throw new Refusal(
        "type is a future or forward, which a book cannot hold. Enter it as a call bought and a put sold at its price.",
      );
    }
    if (!type)
      throw new Refusal(
        "type says neither put, call nor stock. Fill it in each row, merged or not.",
      );
    if (isBarrier && !knock)
      throw new Refusal(
        "type says barrier, but neither in nor out. Write it as knock-out call or knock-in put.",
      );

    const maturity = this.maturity(index);
    const { lower, upper } = this.levels(index, description);
    if (knock) checkDirection(direction, lower, upper);
    const schedule = this.columns("dates")
      .map(({ cells }) => cells[index])
      .filter((cell) => !isBlank(cell));
    const { valuationDate } = this.setting;
    const isPlain = !isDigital && !knock && schedule.length === 0;
    const terms: Terms = {
      type: isDigital && type !== "touch" ? `digital${type}` : type,
      exercise: description.exercise ?? (isPlain ? this.setting.exercise : undefined),
      knock,
      strike: type === "touch" ? undefined : this.number("K", index),
      maturity,
      dates:
        schedule.length > 0
          ? readSchedule([schedule], valuationDate, this.blotter.neighbours)(maturity)
          : undefined,
      lower,
      upper,
      rebate: this.number("rebate", index),
    };
    return optionOf(terms);
  }

  /** What a digital or a touch pays. */
  payout(index: number, instrument: Instrument): number {
    const paysCash =
      "type" in instrument && instrument.type !== "put" && instrument.type !== "call";
    if (!paysCash || columnsOf(this.blotter.columns, "payout").length === 0) return 1;
    const payout = this.number("payout", index);
    if (payout !== undefined && payout > 0 && !this.number("rebate", index)) return payout;
    throw new Refusal(
      "payout must be above 0 for each digital or touch, which can then have no rebate.",
    );
  }

  private columns(role: string): BlotterColumn[] {
    return this.byRole.get(role) ?? [];
  }

  /** The number that the columns of a role agree on; undefined if they are all empty. */
  private number(role: string, index: number, within = 0): number | undefined {
    const filled = this.columns(role).filter(({ cells }) => !isBlank(cells[index]));
    const numbers = filled.map((column) =>
      (this.converters.get(column) as Converter).read(column.cells[index], this.setting),
    );
    const odd = numbers.findIndex((number) => Math.abs(number - numbers[0]) > within);
    if (odd < 0) return numbers[0];
    const [first, { label }] = [filled[0].meaning.label, filled[odd].meaning];
    throw labelRefusal(
      `${quote(first.text)} and ${quote(label.text)} are both ${role}, but give ${show(numbers[0], 6)} and ${show(numbers[odd], 6)}.`,
      "To use the first",
      label,
      IGNORE,
    );
  }

  private maturity(index: number): number {
    const years = this.number("T", index, 1 / DAYS_A_YEAR);
    const cells = this.columns("T").map((column) => column.cells[index]);
    if (years === undefined) {
      if (cells.includes(0) && !this.isZeroEmpty) return 0;
      throw new Refusal(
        "T is empty. Fill it in each option's row, merged or not. For an expiry today, write 0D.",
      );
    }
    if (years < 0)
      throw expired(
        cells.find((cell) => !isBlank(cell)),
        this.setting.valuationDate,
      );
    return years;
  }

  /** One column of levels needs the type to say on which side they lie: the spot may have crossed one. */
  private levels(index: number, { direction, knock }: Description): Pick<Terms, "lower" | "upper"> {
    const [lower, upper, level] = ["lower", "upper", "barrier"].map((role) =>
      this.number(role, index),
    );
    if (level === undefined) return { lower, upper };
    if (!knock) return { lower: level };
    if (direction === "down" && lower === undefined) return { lower: level, upper };
    if (direction === "up" && upper === undefined) return { lower, upper: level };
    throw new Refusal(
      `barrier is ${show(level)}, but type does not say whether it is hit going up or down. Write it as down-and-out put, or head the levels lower and upper.`,
    );
  }
}
