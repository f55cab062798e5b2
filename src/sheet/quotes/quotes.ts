import { hasPillars, Markets } from "../../core/calibration/markets";
import type { Quote, StatedMarket } from "../../core/calibration/quote";
import type { Job } from "../../core/job";
import { attempt, Refusal } from "../../core/refusal";
import { QUOTES, tooMany } from "../cells/limits";
import type { PartialSet } from "../params/partial";
import type { ValuationDate } from "../text/maturity";
import { numberIn } from "../text/number";
import { readQuoteDate } from "./columns/dates";
import { withDeltaStrikes } from "./columns/deltas";
import { refuseSkews, refuseUnlikePrices, refuseUnlikeVols } from "./columns/evidence";
import { americanShare } from "./columns/flags";
import { chooseKinds, type Kinds } from "./columns/kinds";
import { readOwnMarkets } from "./columns/market";
import { readMaturities } from "./columns/maturities";
import { isFilled } from "./columns/numbers";
import { Only } from "./columns/only";
import { refuseDistantBlocks, refuseRepeats, refuseUnreadTickers } from "./columns/repeats";
import { expandSymbols } from "./columns/symbols";
import { inferTypes } from "./columns/types";
import { rescaled } from "./columns/units";
import { settleUnknowns } from "./columns/unknown";
import { levelsOf, quotesOf } from "./entries";
import { lacking, type Source } from "./source";
import { kindOf } from "./structure/sheet";
import { sideNamed } from "./structure/side";
import type { Table } from "./structure/table";

export interface Quotes {
  readonly quotes: Quote[];
  /** The one that the result needs, if any. */
  readonly valuationDate: ValuationDate;
  readonly kinds: Kinds;
  readonly american: ReturnType<typeof americanShare>;
  /** That of `params`, if the quotes took it from there. */
  readonly maturity: number | undefined;
  readonly table: Table;
}

export function statedMarket({ values, pillars }: PartialSet): StatedMarket {
  const [spot, forward, rate, dividendYield] = ["S0", "F", "r", "q"].map((name) =>
    values.get(name),
  );
  return { spot, forward, rate, dividendYield, pillars };
}

/** A list of all an exchange's products has futures and shares among its options. */
function dropOtherProducts(table: Table): void {
  const [types, strikes] = [
    table.cellsOf("type"),
    table.cellsOf("K").map((cell) => (numberIn(cell) === 0 ? undefined : cell)),
  ];
  if (!strikes.some(Boolean) || !types.some(sideNamed)) return;
  const options = table.entries.flatMap((_, index) =>
    strikes[index] || sideNamed(types[index]) ? index : [],
  );
  const others = table.entries.length - options.length;
  if (others === 0) return;
  table.notes.push(`Passed over: ${others} with neither a strike nor a type`);
  table.keep(options);
}

/** Keeps the quotes of one ticker and one day, and reads their maturities. */
function datedEntries(
  source: Source,
  table: Table,
  params: PartialSet,
): { years: number[]; valuationDate: ValuationDate; areOwn: boolean; maturity?: number } {
  const only = new Only(table, source.options.only);
  only.chooseTicker();
  const hasMaturity = Boolean(attempt(() => params.maturity(undefined)));
  const quoteDate = readQuoteDate(table, only, {
    valuationDate: params.valuationDate,
    hasMaturity,
  });
  if (table.entries.length > QUOTES.most) throw tooMany(table.sheet.argument, QUOTES);
  // One contract month, such as Apr-26, has no day but that which params gives.
  const [series, ...others] = new Set(table.cellsOf("T"));
  const isMonth = kindOf(series) === "text" || /^20\d\d[01]\d$/.test(String(series));
  for (const column of hasMaturity && isMonth && others.length === 0 ? table.of("T") : []) {
    table.passOver(column, "params gives the maturity.");
  }
  const { years, valuationDate } = readMaturities(table, quoteDate);
  if (years.every((each) => each === undefined)) {
    const maturity = params.maturity(valuationDate);
    if (!maturity) throw lacking(table.sheet, "T");
    return { years: years.map(() => maturity), valuationDate, areOwn: false, maturity };
  }
  const filled = table.map((index) => {
    const maturity = years[index];
    if (maturity === undefined) throw new Refusal("T is empty. Fill it in, or clear the row.");
    return maturity;
  });
  const areOwn = table
    .of("T")
    .some(({ isStated, headings }) => !isStated || headings[0].source === "symbol");
  return { years: filled, valuationDate, areOwn };
}

/** The quotes of a table, in whatever layout they came. */
export function* readQuotes(
  source: Source,
  table: Table,
  params: PartialSet,
  prefersPrices: boolean,
): Job<Quotes> {
  if (table.entries.length === 0) {
    throw new Refusal(`${table.sheet.argument} has a header but no numbers. Select its rows too.`);
  }
  const kinds = chooseKinds(table, prefersPrices);
  if (kinds === undefined) throw lacking(table.sheet, "vol", "vol, price, or bid and ask");
  expandSymbols(table);
  dropOtherProducts(table);
  yield 0;
  const { years, valuationDate, areOwn, maturity } = datedEntries(source, table, params);
  yield 0;
  const stated = statedMarket(params);
  const has = (name: string): boolean =>
    params.values.has(name) ||
    (name === "r"
      ? hasPillars(stated, "r", "discount")
      : name === "q" && hasPillars(stated, "q", "F", "dividend"));
  settleUnknowns(table, years, has);
  const own = readOwnMarkets(table, years, { ...stated, has });
  const markets = new Markets(stated, "european");
  yield 0;
  let quotes = quotesOf(table, years, own, levelsOf(markets, own, years), kinds);
  yield 0;
  refuseSkews(table, quotes);
  refuseUnreadTickers(table, quotes);
  refuseDistantBlocks(table, quotes);
  refuseRepeats(table, quotes, areOwn);
  if (table.of("delta").some(isFilled)) {
    quotes = withDeltaStrikes(
      table,
      quotes,
      (quote) => markets.at(quote.own, quote.maturity).market,
      source.options.delta,
    );
  } else refuseUnlikeVols(table, quotes);
  quotes = inferTypes(
    table,
    rescaled(table, quotes, markets),
    (quote) => markets.at(quote.own, quote.maturity).expiry,
  );
  if (kinds.arePrices) refuseUnlikePrices(table, quotes, markets);
  return { quotes, valuationDate, kinds, american: americanShare(table), maturity, table };
}
