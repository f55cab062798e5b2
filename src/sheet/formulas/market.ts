import type { Job } from "../../core/job";
import { withPillars } from "../../core/market/pillars";
import { Refusal } from "../../core/refusal";
import { type Argument, type Context, type Result, shown } from "../cells/cells";
import { VALUATION_DATE } from "../layout/labels/words";
import { readOptions } from "../options/options";
import type { PartialSet } from "../params/partial";
import { findCurve, readCurve } from "../quotes/curve";
import { pillarPairs } from "../quotes/pillars";
import { readQuotes } from "../quotes/quotes";
import { readParams, screen } from "../quotes/request";
import { QUOTE_LEXICON, Source } from "../quotes/source";
import { QUOTE_LIST } from "../quotes/structure/header";
import type { Table } from "../quotes/structure/table";
import { answer } from "./shared/request";

/** Flat values by name, the valuation date, and the rows of the pillars. */
interface MarketRows {
  readonly values: ReadonlyMap<string, number>;
  readonly valuationDate: number | undefined;
  readonly pillars: Result;
}

function* findTable(source: Source): Job<{ table: Table; isChain: boolean }> {
  const chain = yield* source.list(QUOTE_LEXICON, QUOTE_LIST);
  const table = chain ?? (yield* findCurve(source));
  if (table) return { table, isChain: chain !== undefined };
  throw new Refusal(
    "table has no known header. It needs T with r, discount, q or F; or ex-date with dividend; or an option chain with calls and puts.",
  );
}

function fromCurve(source: Source, table: Table, params: PartialSet): MarketRows {
  const curve = readCurve(source, table, params);
  const values = new Map([...curve.values, ...params.values]);
  const pillars = [...params.pillars, ...curve.pillars];
  const spotIsForward =
    !values.has("S0") && (values.has("F") || pillars.some(({ quantity }) => quantity === "F"));
  // Pillars that contradict each other are refused here, rather than in every formula.
  withPillars(
    { spot: values.get("S0") ?? 1, rate: values.get("r") ?? 0, dividendYield: 0, spotIsForward },
    pillars,
  );
  const rows = [
    ...pillarPairs(params.pillars),
    ...curve.pillars.map(({ label, value }) => [label, value]),
  ];
  return { values, valuationDate: curve.valuationDate, pillars: rows };
}

function* fromChain(source: Source, table: Table, params: PartialSet): Job<MarketRows> {
  const read = yield* readQuotes(source, table, params, true);
  const hasForwards = read.quotes.every(({ own, rejected }) => rejected ?? own?.forward);
  const forward = source.options.forward ?? (hasForwards ? undefined : "parity");
  const { screening, valuationDate } = yield* screen(read, params, { ...source.options, forward });
  const { spot, rate, dividendYield, spotIsForward } = screening.flat;
  const flat = spotIsForward ? { F: spot, r: rate } : { S0: spot, r: rate, q: dividendYield };
  return {
    values: new Map(Object.entries(flat)),
    valuationDate,
    pillars: pillarPairs(screening.pillars),
  };
}

function* report(tableCells: Argument, paramCells: Argument, optionCells: Argument): Job<Result> {
  const source = yield* Source.of(tableCells, "table", readOptions(optionCells));
  const { table, isChain } = yield* findTable(source);
  const params = yield* readParams(undefined, paramCells, source.options, function* () {
    return (yield* findTable(source)).table;
  });
  const { values, valuationDate, pillars } = isChain
    ? yield* fromChain(source, table, params)
    : fromCurve(source, table, params);
  const rows: Result = [
    ...["S0", "F", "r", "q"].flatMap((name) =>
      values.has(name) ? [[name, Number(values.get(name))]] : [],
    ),
    ...(valuationDate === undefined ? [] : [[VALUATION_DATE, valuationDate]]),
    ...params.others.map(([label, value]) => [
      label,
      Number.isFinite(Number(value)) ? Number(value) : shown(value),
    ]),
    ...pillars,
  ];
  if (rows.length > 0) return rows;
  throw new Refusal("table has no pillars after the valuation date, and params is empty.");
}

export function market(
  _: Context,
  table: Argument,
  params: Argument,
  options: Argument,
): Job<Result> {
  return answer(report(table, params, options), options);
}
