import type { Job } from "../../core/job";
import type { Context, Grid, Result } from "../../sheet/cells/cells";
import { auditTable } from "../../sheet/formulas/shared/audit";
import type { CheckedSet } from "../../sheet/formulas/shared/auditReport";
import { auditReport } from "../../sheet/formulas/shared/auditReport";
import { firstModelNamed, likeliestModel } from "../compare/pick";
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

const SEVERITY = { misprices: 0, invalid: 1, undecided: 2, ok: 3 };

/** The larger of the cumulant range's and the own range's errors. Within eps, none is worse. */
function worstError({ audit, verdict }: Finding): number {
  if (!audit || verdict !== "misprices") return 0;
  return Math.max(Math.abs(audit.cumulant.error), Math.abs(audit.own?.error ?? 0));
}

export function* audit(context: Context, table: Grid, form: CheckForm): Job<Findings> {
  const inferredModel =
    form.model || firstModelNamed(table) ? undefined : likeliestModel(table)?.name;
  const checked = yield* auditTable(
    context,
    inferredModel ?? form.model,
    table,
    form.K,
    form.T,
    form.eps,
    form.cumulantOrder && `rule=cumulant; order=${form.cumulantOrder}`,
  );
  const sets = checked
    .filter((set) => set !== undefined)
    .map((set) => ({ ...set, underlying: set.underlying && pack(set.underlying) }))
    .sort((a, b) => SEVERITY[a.verdict] - SEVERITY[b.verdict] || worstError(b) - worstError(a));
  return { sets, report: auditReport(checked), inferredModel };
}
