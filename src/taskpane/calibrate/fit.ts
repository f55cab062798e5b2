import type { Calibration } from "../../core/calibration/fit";
import type { Objective } from "../../core/calibration/quote";
import type { Job } from "../../core/job";
import { Refusal } from "../../core/refusal";
import type { Context, Grid, Result } from "../../sheet/cells/cells";
import type { Fate } from "../../sheet/layout/fate";
import { readOptions } from "../../sheet/options/options";
import { type BlockRow, parameterBlock } from "../../sheet/params/block";
import { fatesIn } from "../../sheet/quotes/fates";
import { type Fit, fitQuotes, fitReport, reasonCounts, remarksOn } from "../../sheet/quotes/fit";
import { Source } from "../../sheet/quotes/source";
import { readModel } from "../../sheet/text/model";
import type { Pair } from "../../sheet/text/pairs";
import { type Opening, openingOf } from "../compare/draft";
import type { WhatIfOpening } from "../whatIf/opening";
import { pack } from "../worker/portable";
import { type FitForm, optionsText, paramsText } from "./form";
import { type Smile, smilesOf } from "./smiles";

export interface Fitted {
  modelName: string;
  objective: Objective;
  summary: Pick<Calibration, "status" | "used" | "rmse" | "maxError">;
  /** The flat market and the fitted parameters. */
  block: BlockRow[];
  hasPillars: boolean;
  leftOut: [reason: string, count: number][];
  notes: string[];
  smiles: Smile[];
  /** What CALIBRATE would spill, and the `params` and `options` with which it would. */
  report: Result;
  params: string;
  options: string;
  /** The fit on one of its own options. */
  opening: Opening;
  whatIf: WhatIfOpening;
}

/** What the labels were taken for, with the fit or the reason why there is none. */
export interface Outcome {
  fates: Fate[];
  fitted?: Fitted;
  refusal?: string;
}

/** The same header over many blocks is listed once. */
function distinct(fates: readonly Fate[]): Fate[] {
  const seen = new Set<string>();
  return fates.filter(({ text, readAs, note }) => {
    const key = `${text.replace(/\d+/g, "")}|${readAs}|${note}`;
    return !seen.has(key) && seen.add(key);
  });
}

function describeFit(result: Fit): Omit<Fitted, "params" | "options"> {
  const { underlying, screening, calibration, objective, valuationDate } = result;
  const { model, values } = underlying;
  const { status, used, rmse, maxError } = calibration;
  const smiles = smilesOf(result);
  // The shortest maturity has the heaviest tails, so its at-the-money quote tests a range hardest.
  const [{ maturity, forward, points }] = smiles;
  const distance = ({ strike }: { strike: number }): number => Math.abs(strike - forward);
  const { strike } = points.reduce((best, each) => (distance(each) < distance(best) ? each : best));
  const name = `${model.name} fit`;
  return {
    modelName: model.name,
    objective,
    summary: { status, used, rmse, maxError },
    block: parameterBlock({ ...screening.flat, model, values }),
    hasPillars: screening.pillars.length > 0,
    leftOut: reasonCounts(calibration),
    notes: remarksOn(result).filter(Boolean),
    smiles,
    report: fitReport(result),
    opening: openingOf(name, underlying, { K: strike, T: maturity }),
    whatIf: { name, underlying: pack(underlying), valuationDate },
  };
}

export function* fit(
  context: Context,
  table: Grid,
  form: FitForm,
  pairs: readonly Pair[],
): Job<Outcome> {
  const [params, options] = [paramsText(form), optionsText(form, pairs)];
  const source = yield* Source.of(table, "quotes", readOptions(options));
  try {
    const result = yield* fitQuotes(context, readModel(form.model), source, params);
    return {
      fates: distinct(fatesIn(source)),
      fitted: { ...describeFit(result), params, options },
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { fates: distinct(fatesIn(source, error)), refusal: error.message };
  }
}
