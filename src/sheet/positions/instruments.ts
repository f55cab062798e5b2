// What each line holds, from its description and its terms.

import { optionOf } from "../../core/book/instrument";
import type { Instrument } from "../../core/book/position";
import { refuseIf } from "../../core/checks";
import { Refusal, show } from "../../core/refusal";
import { describe } from "../text/cell";
import { checkDirection } from "../text/productType";
import { readSchedule } from "../text/schedule";
import type { Blotter } from "./blotter";
import { type BlotterColumn, columnsOf } from "./columns";
import { type Description, descriptionNamed, joined } from "./description";
import { isAbsent, type Terms } from "./terms";

const CHOICES: Readonly<Record<string, string>> = {
  type: "put, call, stock, or one such as digital call, American put, knock-out call or one-touch",
  exercise: "European, American or Bermudan",
};

/** Why a description is no option's, if it is not. */
function faultOf({ type, isBarrier, knock }: Description): string | undefined {
  if (type === "future") {
    return "type is a future or forward, which a book cannot hold. Enter it as a call bought and a put sold at its price.";
  }
  if (!type) return "type says neither put, call nor stock. Fill it in each row, merged or not.";
  if (isBarrier && !knock) {
    return "type says barrier, but neither in nor out. Write it as knock-out call or knock-in put.";
  }
  return undefined;
}

export class Instruments {
  private readonly descriptions: BlotterColumn[];
  private readonly schedules: BlotterColumn[];
  private readonly hasPayouts: boolean;

  /** `exercise` is that of the puts and calls that state none. */
  constructor(
    private readonly blotter: Blotter,
    private readonly terms: Terms,
    private readonly exercise?: "american" | "european",
  ) {
    this.descriptions = columnsOf(blotter.columns, "type", "exercise");
    this.schedules = columnsOf(blotter.columns, "dates");
    this.hasPayouts = columnsOf(blotter.columns, "payout").length > 0;
  }

  description(index: number): Description {
    return this.descriptions.reduce<Description>((known, { role = "", cells }) => {
      const cell = cells[index];
      if (isAbsent(cell)) return known;
      const more = descriptionNamed(cell, role === "exercise");
      if (more) return joined(known, more, cell);
      throw new Refusal(`${role} is ${describe(cell)}, but must be ${CHOICES[role]}.`);
    }, {});
  }

  at(index: number): Instrument {
    const { terms } = this;
    const description = this.description(index);
    const { isDigital, mayBeStock, knock, direction } = description;
    const isStock = !description.type && mayBeStock && !terms.has("K", index);
    if (isStock || description.type === "stock") return { product: "stock" };
    refuseIf(faultOf(description));
    const type = description.type as "put" | "call" | "touch";

    const maturity = terms.maturity(index);
    const [lower, upper] = this.levels(index, description);
    if (knock) checkDirection(direction, lower, upper);
    const dates = this.dates(index, maturity);
    const isPlain = !isDigital && !knock && !dates;
    return optionOf({
      type: isDigital && type !== "touch" ? `digital${type}` : type,
      exercise: description.exercise ?? (isPlain ? this.exercise : undefined),
      knock,
      strike: type === "touch" ? undefined : terms.number("K", index),
      maturity,
      dates,
      lower,
      upper,
      rebate: terms.number("rebate", index),
    });
  }

  /** What a digital or a touch pays. */
  payout(index: number, instrument: Instrument): number {
    const paysCash = "type" in instrument && !["put", "call"].includes(instrument.type);
    if (!paysCash || !this.hasPayouts) return 1;
    const payout = this.terms.number("payout", index);
    if (payout !== undefined && payout > 0 && !this.terms.has("rebate", index)) return payout;
    throw new Refusal(
      "payout must be above 0 for each digital or touch, which can then have no rebate.",
    );
  }

  private dates(index: number, maturity: number): number[] | undefined {
    const cells = this.schedules.map(({ cells }) => cells[index]).filter((cell) => !isAbsent(cell));
    if (cells.length === 0) return undefined;
    return readSchedule(
      [cells],
      this.terms.setting.valuationDate,
      this.blotter.neighbours,
    )(maturity);
  }

  /** One column of levels needs the type to say on which side they lie: the spot may have crossed one. */
  private levels(index: number, { direction, knock }: Description): (number | undefined)[] {
    const [lower, upper, level] = ["lower", "upper", "barrier"].map((role) =>
      this.terms.number(role, index),
    );
    if (level === undefined) return [lower, upper];
    if (!knock || (direction === "down" && lower === undefined)) return [level, upper];
    if (direction === "up" && upper === undefined) return [lower, level];
    throw new Refusal(
      `barrier is ${show(level)}, but type does not say whether it is hit going up or down. Write it as down-and-out put, or head the levels lower and upper.`,
    );
  }
}
