import { fold } from "../../text/fold";
import { numberIn } from "../../text/number";
import { hasOwnScale } from "../../text/number";
import { assign, isSideAlone, quantityOf } from "../structure/heading";
import type { Column, Table } from "../structure/table";
import { GRID_CONTENTS, VALUES } from "../structure/words";
import { isFilled, sorted } from "./numbers";

/** The columns that can make a quote, in order of preference under each objective. */
const VOLATILITY_KINDS = [["vol"], ["bid vol", "ask vol"], ["variance"], ["total variance"]];
const PRICE_KINDS = [["price"], ["bid", "ask"]];
/** These serve only where no better price does. */
const LESSER_KINDS = [["settlement"], ["last"]];

export interface Kinds {
  /** The quantities of the preferred kind. */
  readonly preferred: readonly string[];
  readonly arePrices: boolean;
  /** Whether the table has several kinds to choose from. */
  readonly hasChoice: boolean;
}

function numbersOf({ cells }: Column): number[] {
  return cells.filter(Boolean).map(numberIn).filter(Number.isFinite);
}

/** "Vol" may be the volume, and "Price" the underlying's. */
function settleNames(table: Table): void {
  const others = (column: Column): Column[] =>
    table.of(...VALUES).filter((other) => other !== column && isFilled(other));
  for (const column of table.of("vol", "price")) {
    const { label, isPaired, qualifiers } = column.headings[0].meaning;
    if (isPaired || qualifiers.scale || others(column).length === 0) continue;
    const numbers = numbersOf(column);
    const isBare = /^((call|put|[cp]) ?)?vol$|^vol(call|put)$/.test(label.key);
    const hasOtherName = others(column).some(
      ({ headings }) => headings[0].meaning.label.key !== label.key,
    );
    if (
      isBare &&
      hasOtherName &&
      numbers.every(Number.isInteger) &&
      !column.cells.some(hasOwnScale)
    ) {
      table.passOver(column, "Its whole numbers are a volume.");
    }
    const ordered = label.key === "price" ? sorted(numbers) : [];
    const strikes = new Set(table.cellsOf("K").filter((_, index) => column.cells[index]));
    if (
      ordered.length > 3 &&
      strikes.size > 2 &&
      ordered[ordered.length - 1] < 1.005 * ordered[0]
    ) {
      for (const heading of column.headings) {
        assign(table.sheet.lexicon, heading, "S0", "It is the same at every strike.").standing =
          "fallback";
      }
    }
  }
}

/** Under a title that speaks of vols, a bare "Call" or "Bid" is one if it varies no more than vols do. */
function applyTitles(table: Table): void {
  const columns = table.of(...VALUES);
  const isBare = ({ headings: [heading] }: Column): boolean =>
    !heading.meaning.isPaired &&
    (isSideAlone(heading) || /^(call|put)?(bid|ask|offer|mid)$/.test(heading.meaning.label.key));
  const isFlat = (column: Column): boolean => {
    const numbers = sorted(numbersOf(column));
    return numbers[numbers.length - 1] < 4 * numbers[0];
  };
  const contents = GRID_CONTENTS.filter(([pattern]) =>
    table.captions.some((text) => pattern.test(fold(text))),
  );
  if (
    contents.map(([, name]) => name).join() !== "vol" ||
    !columns.every((column) => isBare(column) && isFlat(column))
  )
    return;
  for (const heading of columns.flatMap(({ headings }) => headings)) {
    const quantity = quantityOf(heading);
    assign(
      table.sheet.lexicon,
      heading,
      quantity === "price" ? "vol" : `${quantity} vol`,
      "A title says that these are vols.",
    );
  }
}

/**
 * Chooses the kind of value to prefer, and passes over the prices that a better one replaces.
 * Undefined if no column holds values.
 */
export function chooseKinds(table: Table, prefersPrices: boolean): Kinds | undefined {
  settleNames(table);
  applyTitles(table);
  const hasKind = (kind: readonly string[]): boolean =>
    kind.every((quantity) => table.of(quantity).length > 0) && table.of(...kind).some(isFilled);
  const [volatilities, prices, lesser] = [VOLATILITY_KINDS, PRICE_KINDS, LESSER_KINDS].map(
    (kinds) => kinds.filter(hasKind),
  );
  const usable = prices.length > 0 ? prices : lesser.slice(0, 1);
  const kept = [...volatilities, ...usable].flat();
  for (const column of table.of(...VALUES)) {
    if (kept.includes(quantityOf(column.headings[0]) ?? "") || kept.length === 0) continue;
    table.passOver(column, isFilled(column) ? "Another column has better values." : "It is empty.");
  }
  const [preferred] = prefersPrices ? [...usable, ...volatilities] : [...volatilities, ...usable];
  if (preferred === undefined) return undefined;
  // A row gives a quote for each panel with that kind, or else for each that it has.
  const columns = table.of(...preferred);
  const has = table.entries.map((_, index) =>
    columns.some(({ cells }) => cells[index] !== undefined),
  );
  const blocks = new Set(table.entries.filter((_, index) => has[index]).map(({ block }) => block));
  const order = table.entries.flatMap(({ block, position }, index) =>
    has[index] || position !== undefined || !blocks.has(block) ? index : [],
  );
  const { entries } = table;
  table.keep(order.sort((first, second) => entries[first].line - entries[second].line));
  for (const column of table
    .of(...VALUES)
    .filter((each) => !isFilled(each) && !columns.includes(each))) {
    table.passOver(column, "Another column has better values.");
  }
  return {
    preferred,
    arePrices: usable.includes(preferred),
    hasChoice: volatilities.length + prices.length > 1,
  };
}
