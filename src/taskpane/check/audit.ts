import { attemptJob } from "../../core/attemptJob";
import type { Job } from "../../core/job";
import { MODELS } from "../../core/models/registry";
import { Refusal } from "../../core/refusal";
import type { Context, Grid, Result } from "../../sheet/cells/cells";
import { auditTable } from "../../sheet/formulas/shared/audit";
import type { CheckedSet } from "../../sheet/formulas/shared/auditReport";
import { auditReport } from "../../sheet/formulas/shared/auditReport";
import type { Fate } from "../../sheet/layout/fate";
import { parameterChoices, parameterFates } from "../../sheet/params/fates";
import { firstModelNamed, likeliestModel } from "../../sheet/params/likeliest";
import { modelNamed } from "../../sheet/text/model";
import { type Pair, pairsText } from "../../sheet/text/pairs";
import { pack, type Portable } from "../worker/portable";

/** Check's form as typed. An empty field is an omitted argument of CHECK. */
export interface CheckForm {
  model: string;
  K: string;
  T: string;
  eps: string;
  cumulantOrder: string;
}

export type Finding = Omit<CheckedSet, "underlying"> & { underlying?: Portable };

export interface Findings {
  /** Worst first. */
  sets: Finding[];
  /** What CHECK would spill: in the sheet's order, so that it lines up. */
  report: Result;
  /** The model that the labels suggest, where neither the form nor the table names one. */
  inferredModel?: string;
}

/** The findings, or why there are none, and what the labels were taken for either way. */
export interface Outcome {
  findings?: Findings;
  refusal?: string;
  fates: Fate[];
  choices: string[];
}

const SEVERITY = { misprices: 0, invalid: 1, undecided: 2, ok: 3 };

/** The larger of the cumulant range's and the own range's errors. Within eps, none is worse. */
function worstError({ audit, verdict }: Finding): number {
  if (!audit || verdict !== "misprices") return 0;
  return Math.max(Math.abs(audit.cumulant.error), Math.abs(audit.own?.error ?? 0));
}

export function* audit(
  context: Context,
  table: Grid,
  form: CheckForm,
  pairs: readonly Pair[] = [],
): Job<Outcome> {
  const inferredModel =
    form.model || firstModelNamed(table)
      ? undefined
      : likeliestModel(table, undefined, pairs)?.name;
  const model = modelNamed(inferredModel ?? form.model);
  const fates = yield* parameterFates(model, table, { pairs });
  const choices = parameterChoices(form.model && model ? [model] : [model ?? [], MODELS].flat());
  const order = form.cumulantOrder && `rule=cumulant; order=${form.cumulantOrder};`;
  const checked = yield* attemptJob(
    auditTable(
      context,
      inferredModel ?? form.model,
      table,
      form.K,
      form.T,
      form.eps,
      order + pairsText(pairs),
    ),
  );
  if (checked instanceof Refusal) return { refusal: checked.message, fates, choices };
  const sets = checked
    .filter((set) => set !== undefined)
    .map((set) => ({ ...set, underlying: set.underlying && pack(set.underlying) }))
    .sort((a, b) => SEVERITY[a.verdict] - SEVERITY[b.verdict] || worstError(b) - worstError(a));
  return { findings: { sets, report: auditReport(checked), inferredModel }, fates, choices };
}
