import { type Calibration, fitModel } from "../../core/calibration/fit";
import type { Objective } from "../../core/calibration/quote";
import { type Job, within } from "../../core/job";
import { CHERNOFF } from "../../core/method";
import type { Model, Parameter } from "../../core/models/model";
import type { Underlying } from "../../core/models/underlying";
import { attempt, Refusal } from "../../core/refusal";
import { type Context, type Result, sentences, shown } from "../cells/cells";
import { VALUATION_DATE } from "../layout/labels/words";
import { methodOf, type Options } from "../options/options";
import { parameterPairs } from "../params/block";
import { readName } from "../params/names";
import type { PartialSet } from "../params/partial";
import { valuesOf } from "../params/set";
import { pillarPairs } from "./pillars";
import { readScreened, type Screened } from "./request";
import type { Source } from "./source";

export interface Fit extends Screened {
  /** The fitted model in the market that reprices the quotes. */
  readonly underlying: Underlying;
  readonly calibration: Calibration;
  readonly objective: Objective;
}

/** The share of a fit's progress that reading its quotes counts for. */
const READING = 0.1;

function namesOf({ name, substitute }: Parameter): string[] {
  return substitute ? [name, substitute.name] : [name];
}

/** Which parameters are held. The market always is, so naming it is allowed. */
function readFixed(model: Model, { values, junike }: PartialSet, options: Options): boolean[] {
  const names = [...model.parameters.flatMap(namesOf), "S0", "F", "r", "q"];
  const notation = junike ? "junike" : undefined;
  const read = (text: string): string =>
    readName(text, "The option fix has", names, model, { ...options, notation });
  const isName = (text: string): boolean => !(attempt(() => read(text)) instanceof Refusal);
  // "kappa rho" is two names, but "vol of vol" is one.
  const held = (options.fix ?? []).flatMap((text) => {
    const words = text.trim().split(/\s+/);
    return words.every(isName) && !isName(text) ? words.map(read) : read(text);
  });
  return model.parameters.map((parameter, index, all) => {
    const { name, omitted, substitute } = parameter;
    if (!namesOf(parameter).some((each) => held.includes(each))) return false;
    if (omitted === undefined && !namesOf(parameter).some((each) => values.has(each))) {
      throw new Refusal(`The option fix holds ${name}, but params gives it no value. Add one.`);
    }
    // A substitute is converted with the parameter after it, which must then be known too.
    const partner = all[index + 1]?.name;
    const needsPartner =
      substitute &&
      (held.includes(substitute.name)
        ? !held.includes(partner)
        : !values.has(name) && !values.has(partner));
    if (needsPartner) {
      throw new Refusal(
        `${substitute.name} depends on both ${name} and ${partner}. Fix ${partner} too, or give and fix ${name}.`,
      );
    }
    return true;
  });
}

/** Reads CALIBRATE's quotes and params, and fits the model. */
export function* fitQuotes(
  context: Context,
  model: Model,
  source: Source,
  paramCells: unknown,
): Job<Fit> {
  const { options } = source;
  const { objective = "vol", rule, order, terms } = options;
  const method = (rule ?? order ?? terms) === undefined ? CHERNOFF : methodOf(options, context);
  const { params, ...screened } = yield* within(
    readScreened(model, source, paramCells),
    0,
    READING,
  );
  const fixed = readFixed(model, params, options);
  // A start of 0 may be an empty cell, and is no loss to leave out.
  const start = valuesOf(model, params.values).map((value, index) =>
    fixed[index] ? (value ?? model.parameters[index].omitted) : value || undefined,
  );
  const { screening } = screened;
  const calibration = yield* within(
    fitModel(model, screening, { objective, start, fixed, method }),
    READING,
    1,
  );
  const underlying = { ...screening.market, model, values: calibration.values };
  return { ...screened, underlying, calibration, objective };
}

/** How many quotes are left out for each reason, in order of first appearance. */
export function reasonCounts({ leftOut }: Calibration): [reason: string, count: number][] {
  const counts = new Map<string, number>();
  for (const { reason } of leftOut) counts.set(reason, (counts.get(reason) ?? 0) + 1);
  return [...counts];
}

/** All of a fit's notes but the count of what it left out. */
export function remarksOn({ calibration: { atBound, notes: ofFit }, notes }: Fit): string[] {
  return [atBound.length > 0 ? `On a bound: ${atBound.join(", ")}` : "", ...ofFit, ...notes];
}

/** What CALIBRATE spills. It reads back as `params`. */
export function fitReport(fit: Fit): Result {
  const {
    underlying: { model, values },
    screening,
    calibration,
    valuationDate,
  } = fit;
  const rows: Result = parameterPairs({ ...screening.flat, model, values });
  if (valuationDate !== undefined)
    rows.splice(rows.length - values.length, 0, [VALUATION_DATE, valuationDate]);
  const { rmse, maxError, used, iterations, status, leftOut } = calibration;
  const counts = reasonCounts(calibration).map(([reason, count]) => `${count} ${reason}`);
  const [bound, ...remarks] = remarksOn(fit);
  return [
    ...rows,
    ["rmse", shown(rmse)],
    ["maxError", shown(maxError)],
    ["quotes", used],
    ["iterations", iterations],
    ["status", status],
    ["leftOut", leftOut.length],
    [
      "notes",
      sentences([bound, counts.length > 0 ? `Left out: ${counts.join(", ")}` : "", ...remarks]),
    ],
    ...(fit.maturity === undefined ? [] : [["T", fit.maturity]]),
    ...pillarPairs(screening.pillars),
  ];
}
