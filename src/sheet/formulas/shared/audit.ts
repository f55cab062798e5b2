import { auditSet } from "../../../core/audit/audit";
import { type Job, within } from "../../../core/job";
import { chooseMethod, CUMULANT_ORDERS, DEFAULT_CUMULANT_ORDER } from "../../../core/method";
import type { Model } from "../../../core/models/model";
import { Refusal } from "../../../core/refusal";
import { type Context, errorCell, fitMessage } from "../../cells/cells";
import { checkResultSize } from "../../cells/limits";
import { PauseTimer } from "../../cells/pauseTimer";
import type { Entry } from "../../layout/layout";
import { type Options, readOptions } from "../../options/options";
import { readAuditCase, readOwnRange } from "../../params/auditCase";
import { Contracts } from "../../params/contracts";
import { SetRows } from "../../params/setRows";
import { openTable } from "../../params/table";
import { readOptionalModel } from "../../text/model";
import { readTolerance } from "../../text/single";
import { AUDIT_HEADER, type CheckedSet } from "./auditReport";
import { verdictMessage } from "./verdict";

/** What all the sets of one audit share. */
interface Terms {
  readonly rows: SetRows;
  readonly model: Model | undefined;
  readonly contracts: Contracts;
  readonly tolerance: number | undefined;
  /** Undefined leaves it to the sheet's own column. */
  readonly cumulantOrder: number | undefined;
  readonly markovOrder: number;
}

/** With no rule, an order that a cumulant range can have is the cumulant range's. */
function ordersOf(
  options: Options,
  context: Context,
): Pick<Terms, "cumulantOrder" | "markovOrder"> {
  const { order } = options;
  const rule = options.rule ?? (CUMULANT_ORDERS.includes(order ?? 0) ? "cumulant" : "markov");
  chooseMethod({ rule, order });
  const markov = chooseMethod(
    { order: rule === "markov" ? order : undefined },
    context.defaultOrder,
  );
  return { cumulantOrder: rule === "cumulant" ? order : undefined, markovOrder: markov.order };
}

function* checkSet(entry: Entry, terms: Terms): Job<CheckedSet> {
  const { rows, markovOrder } = terms;
  const name = rows.nameOf(entry);
  let cumulantOrder = terms.cumulantOrder ?? DEFAULT_CUMULANT_ORDER;
  let model: Model | undefined;
  const identity = {
    name: String(name),
    numericName: typeof name === "number" ? name : undefined,
    position: entry.line,
    markovOrder,
  };
  try {
    model = rows.modelOf(entry, terms.model);
    const found = readAuditCase(rows, entry, model, !terms.contracts.hasStrike);
    const { row, set } = found;
    cumulantOrder = terms.cumulantOrder ?? (row.number("order") || cumulantOrder);
    const tolerance = terms.tolerance ?? (row.number("eps") || undefined);
    const options = { cumulantOrder, markovOrder, ownRange: readOwnRange(row) };
    const audit = yield* auditSet(set.market, terms.contracts.of(found), tolerance, options);
    const message = fitMessage(verdictMessage(audit, options));
    const { verdict } = audit;
    const warnings = [...found.warnings, ...audit.warnings];
    const underlying = set.market;
    return {
      ...identity,
      cumulantOrder,
      modelName: model.name,
      verdict,
      message,
      warnings,
      underlying,
      audit,
    };
  } catch (error) {
    const { error: kind, message } = errorCell(error);
    const verdict = kind === "value" ? "invalid" : "undecided";
    return { ...identity, cumulantOrder, modelName: model?.name, verdict, message, warnings: [] };
  }
}

/** Audits each set of a table, in order; an empty row gives undefined. Arguments are CHECK's. */
export function* auditTable(
  context: Context,
  modelCell: unknown,
  table: unknown,
  K: unknown,
  T: unknown,
  eps: unknown,
  optionCells: unknown,
): Job<(CheckedSet | undefined)[]> {
  const model = readOptionalModel(modelCell);
  const options = readOptions(optionCells);
  const layout = yield* openTable(table, "table", { model, marketSuffices: false }, options.pairs);
  const { entries } = layout;
  if (layout.count === 0)
    throw new Refusal("table has labels but no numbers. Select its sets too.");
  checkResultSize(entries.length + 1, AUDIT_HEADER.length);
  const rows = new SetRows(layout, options.notation === "junike");
  rows.requireModel(model);
  const contracts = new Contracts(K, T, layout.neighbours, layout.count);
  if (
    !contracts.hasMaturity &&
    !rows.firstEntries.some((each) => rows.row(each, undefined).has("T"))
  ) {
    throw new Refusal(
      "T is omitted, and table has no column T. Give a maturity such as 1 or 6M, or name the " +
        "column in the options, as in Plazo=T (days)",
    );
  }
  const terms = {
    rows,
    model,
    contracts,
    tolerance: readTolerance(eps),
    ...ordersOf(options, context),
  };
  const pauseTimer = new PauseTimer(16);
  const sets: (CheckedSet | undefined)[] = [];
  for (const [index, entry] of entries.entries()) {
    const [from, to] = [index / entries.length, (index + 1) / entries.length];
    sets.push(entry && (yield* within(checkSet(entry, terms), from, to)));
    if (pauseTimer.isDue()) yield to;
  }
  return sets;
}
