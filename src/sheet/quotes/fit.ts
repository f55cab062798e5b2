import { calibrate, type Calibration } from "../../core/calibration/calibrate";
import type { Quote } from "../../core/calibration/quotes";
import type { Job } from "../../core/job";
import type { Market } from "../../core/market/market";
import { CHERNOFF } from "../../core/method";
import type { Model } from "../../core/models/model";
import type { Underlying } from "../../core/models/underlying";
import { Refusal } from "../../core/refusal";
import { type Context, gridOf, isEmptyOrZero, type Result, sentences, shown } from "../cells/cells";
import { roleOf, VALUATION_DATE } from "../layout/vocabulary";
import { methodOf, type Options, readOptions } from "../options/options";
import { parameterPairs } from "../params/block";
import { type Given, rolesOf } from "../params/given";
import { onlyEntry, readStatement } from "../params/params";
import { marketOf, valuesOf } from "../params/set";
import { SetRows } from "../params/setRows";
import { openTable } from "../params/table";
import { readRole } from "../params/variation";
import { labelOf } from "../text/label";
import { readModel } from "../text/model";
import type { Backdrop } from "./market";
import { readQuotes } from "./quotes";

export interface Fit {
  /** The fitted model in the market that is reported with it. */
  readonly underlying: Underlying;
  readonly quotes: Quote[];
  readonly calibration: Calibration;
  readonly objective: "vol" | "price";
  readonly valuationDate?: number;
  /** Choices that were made in reading the quotes. */
  readonly notes: string[];
}

/** `params` may be empty where the quotes carry the market. */
function* readBackdrop(
  params: unknown,
  model: Model,
  options: Options,
): Job<Backdrop & { junike: boolean }> {
  const junike = options.notation === "junike";
  if (gridOf(params).every((row) => row.every(isEmptyOrZero))) {
    return { given: new Map(), valuationDate: undefined, junike };
  }
  const layout = yield* openTable(params, "params", { model, marketSuffices: true });
  const rows = new SetRows(layout, junike);
  const { given, valuationDate } = readStatement(rows, onlyEntry(layout), model, false);
  if (given.has("S0") && given.has("F")) {
    throw new Refusal("params has both S0 and F. Keep one, or give quotes a column F.");
  }
  return { given, valuationDate, junike: rows.junike };
}

/** Which parameters are held. The market always is, so naming it is allowed. */
function readFixed(model: Model, given: Given, fix: readonly string[], junike: boolean): boolean[] {
  const roles = [...model.parameters.flatMap(rolesOf), "S0", "F", "r", "q"];
  // "kappa rho" is two names, but "vol of vol" is one.
  const names = fix.flatMap((text) => {
    const words = text.trim().split(/\s+/);
    return words.every((word) => roleOf(labelOf(word), model)) && !roleOf(labelOf(text), model)
      ? words
      : text;
  });
  const held = names.map((name) => readRole(name, "The option fix has", roles, model, junike));
  return model.parameters.map((parameter, index, all) => {
    const { name, omitted, substitute } = parameter;
    if (!rolesOf(parameter).some((role) => held.includes(role))) return false;
    if (omitted === undefined && !rolesOf(parameter).some((role) => given.has(role))) {
      throw new Refusal(`The option fix holds ${name}, but params gives it no value. Add one.`);
    }
    // A substitute is converted with the parameter after it, which must then be known too.
    const partner = all[index + 1]?.name;
    const needsPartner =
      substitute &&
      (held.includes(substitute.name)
        ? !held.includes(partner)
        : !given.has(name) && !given.has(partner));
    if (needsPartner) {
      throw new Refusal(
        `${substitute.name} depends on both ${name} and ${partner}. Fix ${partner} too, or give and fix ${name}.`,
      );
    }
    return true;
  });
}

function isSameMarket(a: Market, b: Market): boolean {
  return a.spot === b.spot && a.rate === b.rate && a.dividendYield === b.dividendYield;
}

/** The market to report: the one that all quotes share, else `params`, else the first to expire. */
function reportedMarket(quotes: readonly Quote[], given: Given): { market: Market; note?: string } {
  const first = quotes.reduce((best, quote) => (quote.maturity < best.maturity ? quote : best));
  if (quotes.every(({ market }) => isSameMarket(market, first.market)))
    return { market: first.market };
  const { spot, rate, dividendYield, spotIsForward } = first.market;
  const merged: Given = new Map([["r", rate], ["q", dividendYield], ...given]);
  if (!given.has("S0") && !given.has("F")) merged.set(spotIsForward ? "F" : "S0", spot);
  const note =
    "The quotes have rates or forwards of their own, which the fit used. The market above is " +
    "that of params, or where params is silent, that of the shortest maturity";
  return { market: marketOf(merged, "params"), note };
}

/** Reads CALIBRATE's arguments and fits the model. */
export function* fitQuotes(
  context: Context,
  modelCell: unknown,
  quoteCells: unknown,
  params: unknown,
  optionCells: unknown,
): Job<Fit> {
  const model = readModel(modelCell);
  const options = readOptions(optionCells);
  const { objective = "vol", rule, order, terms } = options;
  const method = (rule ?? order ?? terms) === undefined ? CHERNOFF : methodOf(options, context);
  const backdrop = yield* readBackdrop(params, model, options);
  const fixed = readFixed(model, backdrop.given, options.fix ?? [], backdrop.junike);
  // A start of 0 may be an empty cell, and is no loss to leave out.
  const start = valuesOf(model, backdrop.given).map((value, index) =>
    fixed[index] ? (value ?? model.parameters[index].omitted) : value || undefined,
  );
  const { quotes, valuationDate, notes } = yield* readQuotes(
    quoteCells,
    backdrop,
    objective === "price",
  );
  const calibration = yield* calibrate(model, quotes, { objective, start, fixed, method });
  const { market, note } = reportedMarket(
    calibration.fitted.map(({ index }) => quotes[index]),
    backdrop.given,
  );
  return {
    underlying: { ...market, model, values: calibration.values },
    quotes,
    calibration,
    objective,
    valuationDate: typeof valuationDate === "number" ? valuationDate : undefined,
    notes: note === undefined ? notes : [...notes, note],
  };
}

function leftOutNote({ leftOut }: Calibration): string | undefined {
  const counts = new Map<string, number>();
  for (const { reason } of leftOut) counts.set(reason, (counts.get(reason) ?? 0) + 1);
  const parts = [...counts].map(([reason, count]) => `${count} ${reason}`);
  return parts.length > 0 ? `Left out: ${parts.join(", ")}` : undefined;
}

/** What CALIBRATE spills. It reads back as `params`. */
export function fitReport({ underlying, calibration, valuationDate, notes }: Fit): Result {
  const rows: Result = parameterPairs(underlying);
  if (valuationDate !== undefined) {
    rows.splice(rows.length - underlying.values.length, 0, [VALUATION_DATE, valuationDate]);
  }
  const { rmse, maxError, used, iterations, status, leftOut, atBound } = calibration;
  const boundNote = atBound.length > 0 ? `On a bound: ${atBound.join(", ")}` : undefined;
  return [
    ...rows,
    ["rmse", shown(rmse)],
    ["maxError", shown(maxError)],
    ["quotes", used],
    ["iterations", iterations],
    ["status", status],
    ["leftOut", leftOut.length],
    ["notes", sentences([boundNote, leftOutNote(calibration), ...notes])],
  ];
}
