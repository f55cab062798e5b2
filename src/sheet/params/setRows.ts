import type { Model } from "../../core/models/model";
import { Refusal } from "../../core/refusal";
import type { Field } from "../layout/fields";
import { kindOf } from "../layout/kind";
import type { Entry, Layout } from "../layout/layout";
import { isParameterOfSomeModel, NAME_KEYS, roleOf } from "../layout/vocabulary";
import { describe, isVacant } from "../text/cell";
import { MODEL_NAMES, modelNamed, unknownModel } from "../text/model";
import { bind, type Binding, Row } from "./row";

function isWords(cell: unknown): boolean {
  return typeof cell === "string" && kindOf(cell) === "text" && !/^(true|false)$/i.test(cell);
}

/** A sheet with xi and no eta, as CALIBRATE writes it, cannot be in the paper's letters. */
function usesOwnLetters({ entries }: Layout): boolean {
  const headers = new Set(entries.map((entry) => entry?.fields ?? []));
  const keys = new Set([...headers].flat().map(({ label }) => label.key));
  return keys.has("xi") && !keys.has("eta");
}

/** The rows of a range of parameter sets, each read with the labels of its own model. */
export class SetRows {
  /** The models that a column of the table names. Empty if there is no such column. */
  readonly models = new Set<Model>();
  /** Whether eta and theta are the paper's Heston letters. */
  readonly junike: boolean;
  private namesModels = false;
  private readonly bindings = new Map<readonly Field[], Map<Model | undefined, Binding>>();

  constructor(
    readonly layout: Layout,
    declaresJunike: boolean,
  ) {
    this.junike = declaresJunike && !usesOwnLetters(layout);
    for (const entry of layout.entries) {
      const row = entry && this.row(entry, undefined);
      const model = modelNamed(row?.firstCell("model"));
      if (model !== undefined) this.models.add(model);
      this.namesModels ||= row !== undefined && row.fields("model").length > 0;
    }
  }

  /** Whether a row may have columns of other models. */
  get isMixed(): boolean {
    return this.models.size > 0 && (this.layout.count > 1 || !this.layout.view.byColumn);
  }

  /** Refuses the whole range at once where no set could have a model. */
  requireModel(argument: Model | undefined): void {
    if (argument !== undefined || this.namesModels) return;
    throw new Refusal(
      `model is empty, and ${this.layout.argument} has no label "model". Name one of ${MODEL_NAMES}.`,
    );
  }

  row(entry: Entry, model: Model | undefined): Row {
    let byModel = this.bindings.get(entry.fields);
    if (byModel === undefined) this.bindings.set(entry.fields, (byModel = new Map()));
    let binding = byModel.get(model);
    if (binding === undefined) {
      binding = bind(entry.fields, (label) => roleOf(label, model, this.junike));
      byModel.set(model, binding);
    }
    return new Row(this.layout, entry, binding);
  }

  /** The model of a set: the argument's, or where that is empty, the one that the set names. */
  modelOf(entry: Entry, argument: Model | undefined): Model {
    const row = this.row(entry, undefined);
    const cells = row.fields("model").map((field) => row.cell(field));
    const named = [...new Set([argument, ...cells.map(modelNamed)])].filter((model) => !!model);
    if (named.length === 0) throw unknownModel(row.firstCell("model"));
    if (named.length === 1) return named[0];
    throw new Refusal(
      `model is ${named[0].name}, but ${this.layout.argument} says ${describe(named[1].name)}. ` +
        "Make them agree, or leave the model argument empty.",
    );
  }

  /** What the sheet calls a set: its name or id, else its first cell or text, else where it is. */
  nameOf(entry: Entry): string | number {
    const row = this.row(entry, undefined);
    const own = row.binding.others.filter(
      ({ line, label }) => line === undefined && !isParameterOfSomeModel(label),
    );
    const named = NAME_KEYS.flatMap((key) => own.filter(({ label }) => label.key === key));
    const leading = own.filter(
      (field) => field === entry.fields[0] && !/rmse|error/.test(field.label.key),
    );
    const cells = [
      ...[...named, ...leading].map((field) => row.cell(field)),
      ...own.map((field) => row.cell(field)).filter(isWords),
    ];
    const name = cells.find(
      (cell): cell is string | number =>
        (typeof cell === "string" && !isVacant(cell)) || (Number.isFinite(cell) && cell !== 0),
    );
    return name ?? this.layout.view.nameOf(entry.line);
  }
}
