import type { Quote } from "../../core/calibration/quotes";
import type { Job } from "../../core/job";
import { Refusal } from "../../core/refusal";
import { QUOTES, tooMany } from "../cells/limits";
import { Pace } from "../cells/pace";
import type { Field } from "../layout/fields";
import type { Layout } from "../layout/layout";
import { quoteRoleOf } from "../layout/vocabulary";
import { bind, type Binding, Row } from "../params/row";
import { refuseMisspeltColumns } from "../params/unknown";
import { isFailure } from "../text/cell";
import type { ValuationDate } from "../text/maturity";
import { readPlainType } from "../text/optionType";
import { checkVolatilitySlip } from "../text/slips";
import { type Backdrop, quoteMarket, refuseDoubtfulRates } from "./market";
import { inferTypes } from "./types";

export interface Quotes {
  readonly quotes: Quote[];
  readonly valuationDate: ValuationDate;
  /** Choices that were made in reading them. */
  readonly notes: string[];
}

/** The columns that can make a quote, in order of preference under each objective. */
const VOLS = [["vol"], ["bid vol", "ask vol"]];
const PRICES = [["price"], ["bid", "ask"]];
/** A chain has its columns once for each type. */
const TYPES = [undefined, "call", "put"] as const;

interface Source {
  readonly roles: readonly string[];
  readonly isVolatility: boolean;
  /** Of all its quotes; "column" if each row has its own. */
  readonly type: "put" | "call" | "column" | undefined;
}

/** For each kind of value in order of preference, the columns that hold it. */
function findSources(rows: readonly Row[], prefersPrices: boolean): Source[][] {
  const isFilled = (role: string): boolean => rows.some((row) => row.firstCell(role) !== undefined);
  const untyped = isFilled("type") ? ("column" as const) : undefined;
  const kinds = (prefersPrices ? [...PRICES, ...VOLS] : [...VOLS, ...PRICES]).map((kind) =>
    TYPES.map((type) => ({
      roles: kind.map((role) => (type === undefined ? role : `${type} ${role}`)),
      isVolatility: VOLS.includes(kind),
      type: type ?? untyped,
    })).filter(({ roles }) => roles.every((role) => rows[0].has(role)) && roles.some(isFilled)),
  );
  return kinds.filter((sources) => sources.length > 0);
}

/** A market value; an error or "n/a" in its place means that there is no quote. */
function quotedValue(row: Row, role: string): number | undefined {
  return isFailure(row.firstCell(role)) ? undefined : row.number(role);
}

function valuesOf(row: Row, { roles, isVolatility, type }: Source): Partial<Quote> {
  const [first, second] = roles.map((role) => quotedValue(row, role));
  if (isVolatility) {
    const mid = first && second && first <= second ? (first + second) / 2 : undefined;
    const volatility = roles.length === 1 ? first : mid;
    checkVolatilitySlip("vol", volatility ?? 0);
    return { volatility };
  }
  const values = roles.length === 1 ? { price: first || undefined } : { bid: first, ask: second };
  if (type !== "column") return { ...values, type };
  return first || second ? { ...values, type: readPlainType(row.firstCell("type")) } : values;
}

function quotesOf(row: Row, sources: Source[], backdrop: Backdrop, isWeighted: boolean): Quote[] {
  const strike = row.number("K");
  const maturity = row.years(row.valuationDate() ?? backdrop.valuationDate);
  if (strike === undefined || maturity === undefined) {
    throw new Refusal(
      `${strike === undefined ? "K" : "T"} is empty. Fill it in, or clear the row.`,
    );
  }
  const market = quoteMarket((role) => row.number(role), backdrop.given);
  const weight = isWeighted ? row.number("weight") : undefined;
  return sources.map((source) => ({ market, strike, maturity, weight, ...valuesOf(row, source) }));
}

/** Says where among the quotes a refusal arose. */
export function located(error: unknown, place: string): unknown {
  return error instanceof Refusal ? new Refusal(`quotes, ${place}: ${error.message}`) : error;
}

/** The rows of a layout that has a list's header, K and T at least. Otherwise there are none. */
export function listedRows(layout: Layout): Row[] {
  const bindings = new Map<readonly Field[], Binding>();
  const rows = layout.entries.flatMap((entry) => {
    if (entry === undefined) return [];
    const binding = bindings.get(entry.fields) ?? bind(entry.fields, quoteRoleOf);
    bindings.set(entry.fields, binding);
    return new Row(layout, entry, binding);
  });
  return rows.length > 0 && rows[0].has("K") && rows[0].has("T") ? rows : [];
}

/** Quotes from a list; undefined if no column holds vols or prices. */
export function* readQuoteList(
  listed: readonly Row[],
  backdrop: Backdrop,
  prefersPrices: boolean,
): Job<Quotes | undefined> {
  // Notes and totals under the list have neither a strike nor a maturity.
  const rows = listed.filter((row) => (row.firstCell("K") ?? row.firstCell("T")) !== undefined);
  const [sources, ...unused] = rows.length > 0 ? findSources(rows, prefersPrices) : [];
  if (sources === undefined) return undefined;
  if (rows.length * sources.length > QUOTES.most) throw tooMany("quotes", QUOTES);
  refuseDoubtfulRates(rows, backdrop.given);
  refuseMisspeltColumns(rows, backdrop.given);
  const isWeighted = rows.some((row) => row.firstCell("weight") !== undefined);
  const pace = new Pace(16);
  const quotes: Quote[] = [];
  for (const row of rows) {
    if (pace.isDue()) yield 0;
    try {
      quotes.push(...quotesOf(row, sources, backdrop, isWeighted));
    } catch (error) {
      throw located(error, row.layout.view.nameOf(row.entry.line));
    }
  }
  const valuationDate = rows[0].valuationDate() ?? backdrop.valuationDate;
  const used = sources.flatMap(({ roles }) => roles).join(", ");
  const notes = unused.length > 0 ? [`Of several columns of values, the fit used: ${used}`] : [];
  const [{ isVolatility, type }] = sources;
  if (isVolatility || type !== undefined) return { quotes, valuationDate, notes };
  const inferred = inferTypes(quotes);
  notes.push(`The prices have no type, and can only be ${inferred.reading}`);
  return { quotes: inferred.quotes, valuationDate, notes };
}
