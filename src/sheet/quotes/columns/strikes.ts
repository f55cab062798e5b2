import { Refusal, show } from "../../../core/refusal";
import { labelRefusal } from "../../layout/labels/advice";
import { quote } from "../../text/cell";
import { fold } from "../../text/fold";
import { numberIn } from "../../text/number";
import { hasOwnScale, readNumber } from "../../text/number";
import { deltaPointOf } from "../structure/delta";
import { headingRefusal, quantityOf } from "../structure/heading";
import { isMissing } from "../structure/sheet";
import type { Column, Table } from "../structure/table";
import { INVERSE, PREMIUMS, RELATIVE } from "../structure/words";
import {
  addNote,
  agreed,
  type CellReader,
  converterFor,
  isFilled,
  median,
  type Numbers,
  sorted,
} from "./numbers";

/** An entry's spot and forward. Each refuses if the market lacks it. */
export interface Levels {
  spot(index: number): number;
  forward(index: number): number;
  /** A spot or a forward, if there is one. */
  any(index: number): number | undefined;
}

/** Strikes that are all beyond this factor of the spot are in other units. */
const FAR_FACTOR = 5;

function isAround(value: number, level: number, factor = 3): boolean {
  return value < factor * level && value > level / factor;
}

function plainNumbers({ cells }: Column): number[] {
  return sorted(cells.map((cell) => (hasOwnScale(cell) ? undefined : numberIn(cell) || undefined)));
}

/** Percentages with a sign, as -10% and +10%, are distances from the money. */
function areOffsets({ cells }: Column): boolean {
  return cells.some((cell) => hasOwnScale(cell) && /^\s*[-+−]/.test(String(cell)));
}

/** No price changes by more than its strike does, and some change by nearly as much. */
function steepestSlope(table: Table, { cells }: Column): number {
  const [prices] = table.of(...PREMIUMS);
  const slopes = cells.map((cell, index) => {
    const step = (values: unknown[]): number =>
      Math.abs(numberIn(values[index]) - numberIn(values[index - 1]));
    return prices && numberIn(cell) > numberIn(cells[index - 1])
      ? step(prices.cells) / step(cells)
      : undefined;
  });
  const ordered = sorted(slopes);
  return ordered[Math.floor(0.75 * ordered.length)];
}

/** What a column of strikes must be multiplied by, as its size beside the spot shows. */
function amountsReader(table: Table, column: Column, levels: Levels): CellReader {
  const converter = converterFor(table, column);
  const [heading] = column.headings;
  const numbers = plainNumbers(column);
  const [lowest, middle, highest] = [
    numbers[0],
    numbers[numbers.length >> 1],
    numbers[numbers.length - 1],
  ];
  const level = median(table.entries.map((_, index) => levels.any(index)));
  const isOffset = areOffsets(column);
  if (lowest < 0 && highest < 1) {
    throw new Refusal(
      `${table.sheet.argument} has strikes such as ${show(lowest)}. Head them ln(K/F) or ln(K/S) if they are logs, or give offsets as moneyness such as 90%.`,
    );
  }
  const isFar = lowest > FAR_FACTOR * level || highest < level / FAR_FACTOR;
  const isThousandths =
    numbers.length > 0 &&
    numbers.every((strike) => strike % 10 === 0) &&
    (Number.isNaN(level)
      ? isAround(steepestSlope(table, column), 6e-4, 4)
      : isFar && isAround(middle / 1000, level));
  // Cells that show 90% hold 0.9.
  const isFraction = isFar && lowest <= 1 && highest >= 1 && isAround(middle, 1, 1.5);
  if (isThousandths || isFraction) {
    const note = `The strikes were read as ${isThousandths ? "thousandths" : "fractions of the spot"}`;
    addNote(column, `${note}.`);
    if (!table.notes.includes(note)) table.notes.push(note);
  } else if (isFar && !column.isStated) {
    const problem = `${table.sheet.argument} has strikes such as ${show(middle)}, all far from the spot ${show(level)}.`;
    if (heading.meaning.label.text !== "") {
      throw labelRefusal(
        problem,
        "Check the spot. If they are moneyness",
        heading.meaning.label,
        "moneyness",
      );
    }
    throw new Refusal(
      `${problem} Check the spot. If they are moneyness, write that in the grid's corner.`,
    );
  }
  return (cell, index) => {
    if (hasOwnScale(cell))
      return (
        (Number(isOffset) + readNumber(cell, "K", table.sheet.neighbours)) * levels.spot(index)
      );
    const strike = converter.read(cell);
    return (
      (isThousandths ? strike / 1000 : isFraction ? strike * levels.spot(index) : strike) ||
      undefined
    );
  };
}

function ratiosReader(table: Table, column: Column, levels: Levels): CellReader {
  const [heading] = column.headings;
  const quantity = quantityOf(heading) ?? "";
  const numbers = plainNumbers(column);
  const isLog = quantity.startsWith("log");
  const all = sorted(column.cells.map(numberIn));
  const middle = numbers[numbers.length >> 1];
  const isPercent = isLog ? Math.max(-numbers[0], numbers[numbers.length - 1]) >= 5 : middle > 10;
  const isRatio =
    all[0] >= 0 && isAround(all[all.length >> 1], numbers.length > 0 && isPercent ? 100 : 1);
  const isOffset = !isLog && areOffsets(column);
  const isInverse =
    [heading.text, heading.source ?? ""].some((text) => INVERSE.test(fold(text))) &&
    !heading.meaning.isPaired;
  if (!isLog && !isRatio && !isOffset) {
    throw headingRefusal(
      `${table.sheet.argument} has ${show(all[0])} under ${quote(heading.text)}, but moneyness must be K / S0, around 1 or 100.`,
      "If it is ln(K / F)",
      heading,
      "log moneyness",
    );
  }
  const isOfForward = quantity === "forward moneyness" || quantity === "log moneyness";
  const note = `Moneyness was read as ${isLog ? "the log of " : ""}K / ${isOfForward ? "F" : "S0"}`;
  const isPlain =
    /^(log)?moneyness$/.test(heading.meaning.label.key) &&
    !heading.meaning.label.remarks.some((remark) => /\p{L}/u.test(remark));
  if (isPlain && !table.notes.includes(note)) table.notes.push(note);
  return (cell, index) => {
    const read = readNumber(cell, quantity, table.sheet.neighbours);
    const value = isPercent && !hasOwnScale(cell) ? read / 100 : read;
    const stated = isLog ? Math.exp(value) : isOffset ? 1 + value : value;
    const ratio = isInverse ? 1 / stated : stated;
    return ratio * (isOfForward ? levels.forward(index) : levels.spot(index)) || undefined;
  };
}

/** Each entry's strike, from amounts or from moneyness. NaN where its cell holds an error. */
export function readStrikes(table: Table, levels: Levels): Numbers {
  const amounts = table.of("K").filter(isFilled);
  const columns =
    amounts.length > 0
      ? amounts
      : table
          .of(...RELATIVE)
          .filter(isFilled)
          .slice(0, 1);
  for (const column of columns.length > 0 ? table.of(...RELATIVE, "delta") : []) {
    if (!columns.includes(column)) table.passOver(column, "Another column gives the strikes.");
  }
  const sameKind = amounts.length > 0 ? amounts : table.of(...RELATIVE).filter(isFilled);
  const errors = new Set<number>();
  const strikes = agreed(table, sameKind, (column) => {
    const quantity = quantityOf(column.headings[0]) ?? "";
    const read = (quantity === "K" ? amountsReader : ratiosReader)(table, column, levels);
    return (cell, index) => {
      if (typeof cell === "number") return read(cell, index);
      if (isMissing(cell)) return void errors.add(index);
      if (deltaPointOf(cell)?.kind !== "atm") return read(cell, index);
      const isForward = /forward|^log moneyness/.test(quantity) || /atm ?f/i.test(String(cell));
      const note = `ATM was read as a strike at the ${isForward ? "forward" : "spot"}`;
      if (!table.notes.includes(note)) table.notes.push(note);
      return isForward ? levels.forward(index) : levels.spot(index);
    };
  });
  return strikes.map((strike, index) => strike ?? (errors.has(index) ? NaN : undefined));
}
