import type { Job } from "../../core/job";
import type { PillarQuantity } from "../../core/market/pillars";
import { Refusal, show } from "../../core/refusal";
import { labelRefusal } from "../layout/labels/advice";
import { Lexicon } from "../layout/labels/lexicon";
import { CURVE_WORDS, QUOTE_MEASURES, QUOTE_WORDS } from "../layout/labels/quoteWords";
import { CONTRACT_WORDS, MARKET_WORDS } from "../layout/labels/words";
import type { PartialSet } from "../params/partial";
import { type StatedPillar, yearsText } from "../params/pillars";
import { quote } from "../text/cell";
import { showDate } from "../text/date";
import { isTenor, type ValuationDate } from "../text/maturity";
import { numberIn } from "../text/number";
import { hasOwnScale } from "../text/number";
import { datesIn, readQuoteDate } from "./columns/dates";
import { ratesIn } from "./columns/market";
import { readMaturities } from "./columns/maturities";
import { isFilled, median, type Numbers, positives } from "./columns/numbers";
import { Only } from "./columns/only";
import type { Source } from "./source";
import { assign, headingRefusal } from "./structure/heading";
import type { Column, Table } from "./structure/table";

const CURVE_LEXICON = new Lexicon(
  [CURVE_WORDS, MARKET_WORDS, CONTRACT_WORDS, QUOTE_WORDS],
  QUOTE_MEASURES,
);
const CURVE = { keys: ["ex-date", "T", "date"], values: ["r", "discount", "q", "F", "dividend"] };
/** A smaller "dividend" may be a yield, and a smaller "forward rate" one of interest. */
const LARGEST_RATE = 0.2;

export interface Curve {
  readonly pillars: StatedPillar[];
  /** S0, and flat rates that stand in the table's titles. */
  readonly values: Map<string, number>;
  readonly valuationDate: number | undefined;
}

/** A curve or a schedule of dividends as a table, if the range is one. */
export function findCurve(source: Source): Job<Table | undefined> {
  return source.list(CURVE_LEXICON, CURVE);
}

function doubt(
  table: Table,
  { headings: [heading] }: Column,
  problem: string,
  condition: string,
  quantity: string,
): Refusal {
  const name = heading.text === "" ? "a column with no heading" : quote(heading.text);
  return headingRefusal(
    `${table.sheet.argument} has ${name}, ${problem}`,
    condition,
    heading,
    quantity,
  );
}

/** Settles which column dates the rows, and what a bare "dividend" or a "forward rate" is. */
function settleColumns(table: Table): void {
  const own = (...quantities: string[]): Column[] =>
    table.of(...quantities).filter((column) => !column.isStated && isFilled(column));
  const rename = ({ headings }: Column, quantity: string): void =>
    headings.forEach((heading) => assign(table.sheet.lexicon, heading, quantity));
  const [exDate] = own("ex-date");
  const days = exDate ?? (own("T").length === 0 ? own("date")[0] : undefined);
  for (const column of exDate ? own("T", "date") : [])
    table.passOver(column, "A dividend counts from its ex-date.");
  if (days) rename(days, "T");
  for (const column of own("q", "r", "F")) {
    const { qualifiers, isPaired, label, quantity } = column.headings[0].meaning;
    const typical = median(column.cells.map((cell) => numberIn(cell) || undefined));
    if (isPaired) continue;
    if (qualifiers.noun && !qualifiers.scale && !column.cells.some(hasOwnScale)) {
      if (
        days ||
        qualifiers.payout?.value !== undefined ||
        (typical >= LARGEST_RATE && own("r").length === 0)
      )
        rename(column, "dividend");
      else if (own("r", "discount").length === 0) {
        throw doubt(
          table,
          column,
          `whose ${show(typical)} may be a yield or an amount.`,
          "Write =q for a yield. For cash",
          "dividend (cash)",
        );
      }
    } else if (exDate && quantity === "q") table.passOver(column, "The amounts are used instead.");
    else if (quantity === "r" && /\b(par|swap)\b/i.test(label.text)) {
      throw doubt(
        table,
        column,
        "but par and swap rates are not zero rates. Give zero rates or discount factors.",
        "If they are",
        "r",
      );
    } else if (
      quantity === "F" &&
      /rate/i.test(label.text) &&
      (typical < LARGEST_RATE || own("r", "discount").length > 0)
    ) {
      throw doubt(
        table,
        column,
        "which may be forward interest rates.",
        "Write =F for forward prices. To leave them out",
        "ignore",
      );
    }
  }
  for (const column of table.columns.filter(
    ({ headings }) => headings[0].meaning.quantity === undefined,
  )) {
    if (column.isStated || column.cells.every((cell) => !(numberIn(cell) % 1)) || exDate) {
      table.passOver(column, "Unknown, and no curve.");
    } else
      throw doubt(
        table,
        column,
        "which is not known.",
        "Write =r, =q or =F if it is one. Otherwise",
        "ignore",
      );
  }
}

/** How a pillar is to be written: as its date or tenor where the table has one. */
function pillarText(
  table: Table,
  index: number,
  years: number,
  valuationDate: ValuationDate,
): string {
  const cells = table
    .of("T")
    .map((column) => column.cells[index])
    .filter(Boolean);
  const tenor =
    cells.length === 1 && typeof cells[0] === "string" && isTenor(cells[0])
      ? cells[0].replaceAll(" ", "")
      : undefined;
  const date = Number(valuationDate) + 365 * years;
  const isDated = cells.some((cell) => !(numberIn(cell) < 10_000) && !isTenor(String(cell)));
  return (
    tenor ??
    (isDated && Math.abs(date - Math.round(date)) < 1e-6
      ? showDate(Math.round(date))
      : yearsText(years))
  );
}

/** The pillars of a curve or of a schedule of dividends. */
export function readCurve(source: Source, table: Table, params: PartialSet): Curve {
  if (table.entries.length === 0)
    throw new Refusal(`${table.sheet.argument} has a header but no numbers. Select its rows too.`);
  settleColumns(table);
  const only = new Only(table, source.options.only);
  only.chooseTicker();
  const stated = readQuoteDate(table, only, {
    valuationDate: params.valuationDate,
    hasMaturity: false,
  }).date;
  // Dates can be written as pillars before it is known from when they count.
  const dates = table.of("T").length === 1 ? datesIn(table, table.of("T")[0]) : [];
  const known = typeof stated === "number" ? Math.floor(stated) : stated;
  const earliest = dates.reduce<number>(
    (least, date) => (typeof date === "number" ? Math.min(least, date) : least),
    Infinity,
  );
  const isUndated = known === undefined && earliest < Infinity;
  const date = isUndated ? Math.floor(earliest) - 1 : (params.valuationDate ?? known);
  const { years } = readMaturities(table, { date, isStamp: false });
  const maturities = years.map((each) => (isUndated ? NaN : (each ?? NaN)));
  const columns: [PillarQuantity, Numbers][] = [
    ...(["r", "discount", "q"] as const).map((name): [PillarQuantity, Numbers] => [
      name,
      ratesIn(table, name, maturities),
    ]),
    ["F", positives(table, "F")],
    ["dividend", positives(table, "dividend")],
  ];
  const values = new Map<string, number>();
  const spot = positives(table, "S0").find(Boolean);
  if (spot) values.set("S0", spot);
  const hasDiscounts = columns[1][1].some(Boolean);
  const pillars = columns.flatMap(([quantity, numbers]) => {
    const first = numbers.find((value) => value !== undefined);
    if (first === undefined) return [];
    if (table.of(quantity).every(({ isStated }) => isStated))
      return values.set(quantity, first) && [];
    if (quantity === "r" && hasDiscounts) {
      for (const column of table.of("r"))
        table.passOver(column, "The discount factors are used instead.");
      return [];
    }
    const isDoubtful =
      table.sheet.zeroMayBeBlank &&
      numbers.includes(0) &&
      numbers.some((value) => Math.abs(value ?? 0) > 0.005);
    return table
      .map((index): StatedPillar[] => {
        const [value, maturity] = [numbers[index], years[index]];
        if (value === undefined || (quantity === "dividend" && Number(maturity) <= 0)) return [];
        if (maturity === undefined || Number.isNaN(maturity))
          throw new Refusal("T is empty. Fill it in, or clear the row.");
        if (maturity < 0) throw new Refusal("T is before the valuation date. Leave the row out.");
        if (
          value === 0 &&
          isDoubtful &&
          !table.of(quantity)[0].headings[0].meaning.qualifiers.blanks
        ) {
          const [{ meaning }] = table.of(quantity)[0].headings;
          throw labelRefusal(
            `${quantity} is 0 in ${table.sheet.view.nameOf(table.entries[index].line)}, and desktop Excel sends an empty cell as 0. Type a dash for no value.`,
            "If it is 0",
            meaning.label,
            `${quantity} (empty is 0)`,
          );
        }
        return [
          {
            quantity,
            maturity,
            value,
            label: `${quantity}@${pillarText(table, index, maturity, date)}`,
          },
        ];
      })
      .flat();
  });
  return {
    pillars,
    values,
    valuationDate: !isUndated && typeof date === "number" ? date : undefined,
  };
}
