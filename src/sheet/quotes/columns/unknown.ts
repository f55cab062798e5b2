import { MODELS } from "../../../core/models/registry";
import { show } from "../../../core/refusal";
import { asideOf } from "../../layout/labels/asides";
import { quote } from "../../text/cell";
import { keyOf } from "../../text/label";
import { slipsBetween } from "../../text/nearest";
import { numberIn } from "../../text/number";
import { assign, headingRefusal } from "../structure/heading";
import type { Column, Table } from "../structure/table";
import { groups, median, sorted } from "./numbers";

/** The optional columns, whose absence nothing else would reveal. */
const OPTIONAL = ["r", "q", "F", "weight"];
const MARKET_DATA: readonly (readonly [RegExp, string])[] = [
  [/^(fwd|forward|futures?)/, "F"],
  [/^(div|dvd|idiv|repo|borrow|carry|lease)/, "q"],
  [/^(rates?|yields?|yld|funding|financing|zins|taux|tasa|libor|sofr|euribor|ois)/, "r"],
  [/^disc/, "discount"],
];
const PARAMETERS = new Set(
  MODELS.flatMap(({ parameters }) => parameters.map(({ name }) => keyOf(name))),
);
/** A rate in percent is no larger than this. */
const LARGEST_RATE = 15;
/** Values of one expiry that differ by less than this share are one value. */
const SAME = 1e-3;

function refuse(
  table: Table,
  { headings: [heading] }: Column,
  value: number,
  doubt: string,
  quantity: string,
): never {
  const { argument } = table.sheet;
  const problem =
    heading.text === ""
      ? `${argument} has ${show(value)} with no label. ${doubt}`
      : `${argument} has ${show(value)} under the unknown label ${quote(heading.text)}. ${doubt}`;
  throw headingRefusal(
    problem,
    `If it is not needed, write =ignore. If it is ${quantity.split(" (")[0]}`,
    heading,
    quantity,
  );
}

/** An optional column's name that is one slip of the hand from this one. */
function misspelt(table: Table, key: string): { spelling: string; quantity: string } | undefined {
  return [...table.sheet.lexicon.spellings()].find(
    ({ spelling, quantity }) =>
      OPTIONAL.includes(quantity) &&
      spelling.length > 3 &&
      !spelling.startsWith("~") &&
      table.of(quantity).length === 0 &&
      slipsBetween(key, keyOf(spelling)) <= 1,
  );
}

/**
 * Passes over or refuses each column of numbers that has no known name. What varies from strike to
 * strike describes an option; what holds for a whole expiry may be the market.
 */
export function settleUnknowns(
  table: Table,
  maturities: readonly number[],
  inParams: (quantity: string) => boolean,
): void {
  const has = (...names: string[]): boolean =>
    names.some((name) => inParams(name) || table.of(name).length > 0);
  const expiries = [...groups(maturities).values()];
  const strikes = sorted(table.cellsOf("K").map(numberIn));
  const isLevel = (value: number): boolean =>
    value > 0.8 * strikes[0] && value < 1.25 * strikes[strikes.length - 1];
  const unknowns = table.columns.filter(
    ({ headings }) => headings[0].meaning.quantity === undefined,
  );
  const levels: Column[] = [];
  for (const column of unknowns) {
    const { label } = column.headings[0].meaning;
    const values = column.cells.map((cell) => numberIn(cell) || undefined);
    const ranges = expiries
      .map((indices) => sorted(indices.map((index) => values[index])))
      .filter(({ length }) => length);
    const typical = median(values);
    const near = label.key && !Number.isNaN(typical) ? misspelt(table, label.key) : undefined;
    if (near) refuse(table, column, typical, `Did you mean ${near.spelling}?`, near.quantity);
    const isOfExpiry =
      ranges.length > 0 &&
      ranges.every((range) => range[range.length - 1] - range[0] <= SAME * Math.abs(range[0]));
    const isAside = asideOf(label, typical) !== undefined || PARAMETERS.has(label.key);
    const isWhole = ranges.every((range) => Number.isInteger(range[0]));
    const named = MARKET_DATA.find(([pattern]) =>
      label.words.some((word) => pattern.test(word)),
    )?.[1];
    const varies = new Set(ranges.map((range) => range[0])).size > 1;
    if (!isOfExpiry || (isAside && !named && !(column.isStated && isLevel(typical)))) {
      table.passOver(
        column,
        isOfExpiry ? "It is no market data." : "Unknown, and it describes each option.",
      );
    } else if (named && !(has("F") && named !== "r" && named !== "discount" && !inParams("F"))) {
      refuse(table, column, typical, "It may be market data.", named);
    } else if (
      isLevel(typical) &&
      !has("F") &&
      (varies ? !isWhole || ranges.every((range) => isLevel(range[0])) : !has("S0", "spot bid"))
    ) {
      if (column.isStated && !varies) levels.push(column);
      else
        refuse(
          table,
          column,
          typical,
          `It may be the ${varies ? "forward" : "spot"}.`,
          varies ? "F" : "S0",
        );
    } else if (
      !isWhole &&
      Math.abs(typical) < LARGEST_RATE &&
      !isLevel(typical) &&
      !(has("r", "discount") && has("q", "F"))
    ) {
      const quantity = has("r", "discount") ? "q" : "r";
      refuse(
        table,
        column,
        typical,
        `It may be a rate, and ${quantity} is missing.`,
        quantity + (Math.abs(typical) > 0.25 ? " (%)" : ""),
      );
    } else table.passOver(column, "Unknown, and nothing that it could be is missing.");
  }
  // A name with a number among the strikes, in a title, is the underlying with its price.
  for (const column of levels) {
    const [heading] = column.headings;
    if (
      levels.length > 1 &&
      median(column.cells.map(numberIn)) !== median(levels[0].cells.map(numberIn))
    ) {
      refuse(
        table,
        column,
        numberIn(heading.value),
        "It may be the spot, and so may another.",
        "S0",
      );
    }
    for (const each of column.headings)
      assign(table.sheet.lexicon, each, "S0", "Its number lies among the strikes.").standing =
        "hint";
    table.notes.push(`S0 is the number beside ${quote(heading.text)}`);
  }
}
