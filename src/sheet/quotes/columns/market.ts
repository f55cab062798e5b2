import type { MarketData } from "../../../core/calibration/quote";
import { Refusal, show } from "../../../core/refusal";
import { labelRefusal } from "../../layout/labels/advice";
import { zeroWarning } from "../../layout/values/blanks";
import { quote } from "../../text/cell";
import { numberIn } from "../../text/number";
import { MAX_RATE } from "../../text/slips";
import { assign } from "../structure/heading";
import { isMissing } from "../structure/sheet";
import type { Column, Table } from "../structure/table";
import {
  agreed,
  converterFor,
  groups,
  isFilled,
  median,
  type Numbers,
  positives,
  sorted,
} from "./numbers";
import { EXPIRY_HOUR, HOURS } from "./symbols";

/** Two spots of one day that differ by more than this share are two underlyings. */
const SAME_UNDERLYING = 0.15;

/** The table's columns that may give a quantity: a mere hint yields to `params`. */
function dropHints(table: Table, quantity: string, isStated: boolean): void {
  for (const column of table.of(quantity)) {
    if (isStated && column.headings[0].standing === "hint")
      table.passOver(column, `params gives ${quantity}.`);
  }
}

/** Rates, yields or discount factors, each for its entry's maturity. */
export function ratesIn(table: Table, quantity: string, maturities: readonly number[]): Numbers {
  const columns = table
    .of(quantity)
    .filter(({ cells }) => cells.some((cell) => cell || cell === 0));
  return agreed(table, columns, (column) => {
    const converter = converterFor(table, column);
    return (cell, index) => {
      if (isMissing(cell) || (cell === 0 && quantity === "discount")) return undefined;
      const value = converter.read(cell, { maturity: maturities[index] });
      const isDiscount = quantity === "discount";
      if (isDiscount ? value > 0 && value < 2 : Math.abs(value) <= MAX_RATE) return value;
      const [heading] = column.headings;
      throw labelRefusal(
        `${table.sheet.argument} has ${show(value)} under ${quote(heading.text)}, which is ${show(100 * value)}%.`,
        "If it is a percentage",
        heading.meaning.label,
        `${quantity} (%)`,
      );
    };
  });
}

/**
 * A cell that is filled once for an expiry holds for all of it. Where a 0 may be an empty cell,
 * another value at its expiry shows that it is.
 */
function byExpiry(
  table: Table,
  name: string,
  values: Numbers,
  maturities: readonly number[],
  isStated: boolean,
): Numbers {
  if (values.every((value) => value === undefined)) return values;
  const { sheet } = table;
  const mayBeBlank =
    values.includes(0) &&
    sheet.zeroMayBeBlank &&
    !table
      .of(name)
      .some(({ headings }) => headings[0].meaning.qualifiers.blanks?.value === "empty is 0");
  const isBlank = (index: number): boolean =>
    values[index] === undefined || (mayBeBlank && values[index] === 0);
  const filled = [...values];
  const bare: number[] = [];
  let hasRuns = false;
  for (const [maturity, indices] of groups(maturities)) {
    if (!(maturity > 0)) continue;
    let last = indices.find((index) => !isBlank(index));
    if (last === undefined) bare.push(indices[0]);
    const filledCount = indices.filter((index) => !isBlank(index)).length;
    hasRuns ||= filledCount === 1 && indices.length > 1;
    for (const index of last === undefined ? [] : indices) {
      if (isBlank(index)) filled[index] = values[last ?? index];
      else last = index;
    }
  }
  if (bare.length === 0 || !values.some(Boolean)) return filled;
  const isFirstOnly = !values.slice(1).some(Boolean) && values.length > 2;
  const isZero = values[bare[0]] === 0;
  if (isFirstOnly || hasRuns || (!isZero && !isStated)) {
    const where = isFirstOnly
      ? "filled in its first row only"
      : `empty for the expiry of ${sheet.view.nameOf(table.entries[bare[0]].line)}`;
    throw new Refusal(
      `The ${name} column of ${sheet.argument} is ${where}. Fill it down, or move it to params.`,
    );
  }
  if (isZero) table.notes.push(zeroWarning(name));
  return filled;
}

/** An "underlying" beside a spot, of options on coin, or that varies by expiry, is each expiry's future. */
function findForwards(table: Table, maturities: readonly number[]): void {
  const spots = table.of("S0").filter((column) => isFilled(column) && !column.isStated);
  const isUnderlying = ({ headings }: Column): boolean =>
    /^underlying/.test(headings[0].meaning.label.key) && !headings[0].meaning.isPaired;
  const isIndex = ({ headings }: Column): boolean =>
    /^(index|spot)/.test(headings[0].meaning.label.key);
  const isCoin = table.cellsOf(EXPIRY_HOUR).includes(HOURS.crypto);
  const varies = ({ headings, cells }: Column): boolean => {
    const levels = [...groups(maturities).values()].map((indices) =>
      median(indices.map((index) => numberIn(cells[index]) || undefined)),
    );
    const ordered = sorted(levels);
    return (
      headings[0].meaning.label.key === "underlying" &&
      ordered[ordered.length - 1] > 1.001 * ordered[0]
    );
  };
  const futures = spots.filter(
    (column) => isUnderlying(column) && (isCoin || spots.some(isIndex) || varies(column)),
  );
  for (const heading of futures.flatMap(({ headings }) => headings)) {
    assign(table.sheet.lexicon, heading, "F", "It is the future of each expiry.").standing =
      "fallback";
  }
}

function spotsIn(table: Table): Numbers {
  const [spots, bids, asks] = ["S0", "spot bid", "spot ask"].map((quantity) =>
    positives(table, quantity),
  );
  const mids = spots.map(
    (spot, index) => spot ?? ((Number(bids[index]) + Number(asks[index])) / 2 || undefined),
  );
  const ordered = sorted([...new Set(mids)]);
  const [lowest, highest] = [ordered[0], ordered[ordered.length - 1]];
  if (highest > lowest * (1 + SAME_UNDERLYING)) {
    const [heading] = table.of("S0", "spot bid")[0].headings;
    throw labelRefusal(
      `${table.sheet.argument} has spots from ${show(lowest)} to ${show(highest)}, so it may hold several underlyings or days.`,
      "Select one. If they are forwards",
      heading.meaning.label,
      "F",
    );
  }
  // A spot that is given once holds for every row.
  return ordered.length === 1 ? mids.map(() => lowest) : mids;
}

/** What each entry says of its own market. `stated` is what `params` does. */
export function readOwnMarkets(
  table: Table,
  maturities: readonly number[],
  stated: MarketData & { has(quantity: string): boolean },
): (MarketData | undefined)[] {
  const [points] = table.of("forward points").filter(isFilled);
  if (points && table.of("F").length === 0) {
    throw labelRefusal(
      `${table.sheet.argument} has forward points, whose size depends on the pair. Give outright forwards.`,
      "To use r and q instead",
      points.headings[0].meaning.label,
      "ignore",
    );
  }
  findForwards(table, maturities);
  for (const quantity of ["S0", "F", "r", "q"]) dropHints(table, quantity, stated.has(quantity));
  const discounts = ratesIn(table, "discount", maturities);
  const [rates, yields] = (["r", "q"] as const).map((name) => {
    const read = ratesIn(table, name, maturities);
    const ofParams = name === "r" ? stated.rate : stated.dividendYield;
    if (ofParams && read.length > 0 && read.every((value) => value === 0)) {
      throw new Refusal(
        `The ${name} column of ${table.sheet.argument} is all 0 or empty, but params has ${name} = ${show(ofParams)}. ` +
          "Remove the one that does not apply.",
      );
    }
    // A discount factor is exact, where a rate beside it may compound in any way.
    const values = read.map((value, index) => {
      const discount = name === "r" && maturities[index] > 0 ? discounts[index] : undefined;
      return discount === undefined ? value : -Math.log(discount) / maturities[index];
    });
    return byExpiry(
      table,
      name,
      values,
      maturities,
      stated.has(name) || (name === "q" && table.of("F").length > 0),
    );
  });
  const spots = spotsIn(table);
  const hasSpot = stated.has("S0") || stated.has("F") || spots.some(Boolean);
  const forwards = byExpiry(table, "F", positives(table, "F"), maturities, hasSpot);
  return table.map((index) => {
    const own = {
      spot: spots[index],
      forward: forwards[index],
      rate: rates[index],
      dividendYield: yields[index],
    };
    return (own.spot ?? own.forward ?? own.rate ?? own.dividendYield) === undefined
      ? undefined
      : own;
  });
}
