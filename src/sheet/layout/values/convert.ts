import { Refusal, show } from "../../../core/refusal";
import { plain, quote } from "../../text/cell";
import { isDateText, readDate } from "../../text/date";
import { keyOf } from "../../text/label";
import { isTenor, MAX_YEARS, readYears } from "../../text/maturity";
import type { Neighbours } from "../../text/neighbours";
import { hasOwnScale, readNumber } from "../../text/number";
import { ASPECTS } from "../../text/scan";
import { LabelRefusal, pairText, restated } from "../labels/advice";
import type { Meaning } from "../labels/meaning";
import type { Column } from "./column";
import { EFFECTS, type Surroundings } from "./effects";
import { periodOf } from "./period";
import { powerOf, shifted } from "./scale";

export type { Column, Surroundings };

/** Reads the cells under one label. */
export interface Converter {
  /** The cell in the quantity's own units: years for a maturity, a serial number for a date. */
  read(cell: unknown, around?: Surroundings): number;
  /** The qualifiers that were found, for READ. */
  readonly note: string;
}

const NOTHING_AROUND: Surroundings = {};
/** Among vols typed as 20, a smaller one is a cell that shows 20%. */
const SMALLEST_TYPED_VOL = 0.5;

function nameOf({ quantity = "", label }: Meaning): string {
  return label.key === keyOf(quantity) ? quantity : `${quantity} (${quote(label.text)})`;
}

function timeConverter(column: Column, neighbours: Neighbours): Converter {
  const period = periodOf(column);
  return {
    note: period === undefined || period instanceof LabelRefusal ? "" : `In ${period.name}.`,
    read(cell, { valuationDate } = NOTHING_AROUND) {
      const value = plain(cell);
      const isSpelledOut = typeof value === "string" && (isTenor(value) || isDateText(value));
      if (period === undefined || isSpelledOut) return readYears(value, valuationDate, neighbours);
      const count = readNumber(value, "T", neighbours);
      // A date under "Expiry (days)" would be 125 years of days.
      const years = period instanceof LabelRefusal ? count / 365 : period.years(count);
      if (years > MAX_YEARS) return readYears(value, valuationDate, neighbours);
      if (period instanceof LabelRefusal) throw period;
      return years;
    },
  };
}

function noteOn({ qualifiers }: Meaning, power: number | LabelRefusal): string {
  const words = ASPECTS.flatMap((aspect) =>
    aspect === "noun" || aspect === "scale" ? [] : (qualifiers[aspect]?.words ?? []),
  );
  const { scale, basis } = qualifiers;
  const isFraction = power === 0 && scale?.value === "percent";
  const notes = [
    scale && power !== 0 ? `In ${scale.value}.` : "",
    isFraction ? "The cells hold fractions, as those formatted as % do." : "",
    basis === undefined ? "" : `Annualised at ${basis} a year.`,
    words.length > 0 ? `Marked ${words.map(quote).join(", ")}.` : "",
  ];
  return notes.filter(Boolean).join(" ");
}

/** `others` are the range's other columns, which can settle how its percentages were typed. */
export function converterOf(
  column: Column,
  neighbours: Neighbours,
  others: readonly Column[] = [],
): Converter {
  const { meaning } = column;
  if (meaning.measure === "time") return timeConverter(column, neighbours);
  const name = nameOf(meaning);
  if (meaning.measure === "date") {
    return { note: "", read: (cell) => readDate(cell, `The ${meaning.quantity}`, neighbours) };
  }
  const power = powerOf(column, others);
  const isBare = power === 0 && Object.keys(meaning.qualifiers).length === 0;
  const mayMix = meaning.measure === "volatility" && meaning.qualifiers.scale?.source !== "pair";
  return {
    note: noteOn(meaning, power),
    read(cell, around = NOTHING_AROUND) {
      let value = readNumber(cell, name, neighbours);
      if (isBare && typeof cell === "number") return value;
      if (value === 0) return meaning.qualifiers.direction?.value === "down" ? 1 : value;
      if (!hasOwnScale(cell)) {
        if (power instanceof LabelRefusal) throw power;
        if (power === -2 && mayMix && value > 0 && value < SMALLEST_TYPED_VOL) {
          throw new Refusal(
            `${name} is ${show(value)} among percentages. Enter it as the others are. If it is ${show(value)}%, ` +
              `add the option ${pairText(meaning.label, restated(meaning, ["scale"], "<%>"))}`,
          );
        }
        value = shifted(value, power);
      }
      for (const effect of EFFECTS) value = effect(value, meaning, around, cell);
      return value;
    },
  };
}
