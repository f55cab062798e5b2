import type { Model } from "../../core/models/model";
import { Refusal } from "../../core/refusal";
import { kindOf } from "../layout/kind";
import type { Entry, Layout } from "../layout/layout";
import type { Field } from "../layout/sections/fields";
import { describe, isVacant } from "../text/cell";
import { MODEL_NAMES, modelNamed, unknownModel } from "../text/model";
import { Binding, type Bound } from "./binding";
import { NAME_KEYS } from "./company/dialectWords";
import { Gaps } from "./gaps";
import { Row } from "./row";

function isWords(cell: unknown): boolean {
  return typeof cell === "string" && kindOf(cell) === "text" && !/^(true|false)$/i.test(cell);
}

/** The sets under one header, and how each model reads that header. */
interface Table {
  readonly entries: Entry[];
  readonly readings: Map<Model | undefined, { binding: Binding; gaps: Gaps }>;
}

/** The rows of a range of parameter sets, each read with the labels of its own model. */
export class SetRows {
  /** The models that a column of the table names. Empty if there is no such column. */
  readonly models = new Set<Model>();
  /** Whether eta and theta are the paper's Heston letters. */
  readonly junike: boolean;
  private namesModels = false;
  private readonly tables = new Map<readonly Field[], Table>();
  private readonly places = new Map<Entry, number>();

  constructor(
    readonly layout: Layout,
    declaresJunike: boolean,
  ) {
    for (const entry of layout.entries) {
      if (entry === undefined) continue;
      const table: Table = this.tables.get(entry.fields) ?? { entries: [], readings: new Map() };
      this.tables.set(entry.fields, table);
      this.places.set(entry, table.entries.push(entry) - 1);
    }
    // A sheet with xi and no eta, as CALIBRATE writes it, cannot be in the paper's letters.
    const labels = [...this.tables.keys()].flat().map(({ label }) => label);
    const has = (name: string): boolean => labels.some(({ key }) => key === name);
    this.junike = declaresJunike && (has("eta") || !has("xi"));
    const { vocabulary } = layout.view;
    this.namesModels = labels.some(({ text }) => vocabulary.quantityOf(text) === "model");
    for (const entry of this.namesModels ? this.places.keys() : []) {
      const model = modelNamed(this.row(entry, undefined).firstCell("model"));
      if (model !== undefined) this.models.add(model);
    }
  }

  /** Whether a row may have columns of other models. */
  get isMixed(): boolean {
    return this.models.size > 0 && (this.layout.count > 1 || !this.layout.view.byColumn);
  }

  /** The first set under each header. */
  get firstEntries(): Entry[] {
    return [...this.tables.values()].map(({ entries }) => entries[0]);
  }

  /** Refuses the whole range at once where no set could have a model. */
  requireModel(argument: Model | undefined): void {
    if (argument !== undefined || this.namesModels) return;
    throw new Refusal(
      `model is empty, and ${this.layout.argument} has no label "model". Name one of ${MODEL_NAMES}.`,
    );
  }

  row(entry: Entry, model: Model | undefined): Row {
    const { layout, junike } = this;
    const { entries, readings } = this.tables.get(entry.fields) as Table;
    let reading = readings.get(model);
    if (reading === undefined) {
      const lexicon = layout.view.vocabulary.lexiconOf(model);
      const texts = (): string[] => this.texts(entries[0]);
      const binding = new Binding(layout, entries, { model, lexicon, junike, texts });
      readings.set(model, (reading = { binding, gaps: new Gaps(layout, binding) }));
    }
    return new Row(layout, reading.binding, reading.gaps, this.places.get(entry) ?? 0);
  }

  /** The model of a set: the argument's, or where that is empty, the one that the set names. */
  modelOf(entry: Entry, argument: Model | undefined): Model {
    if (argument !== undefined && !this.namesModels) return argument;
    const row = this.row(entry, undefined);
    const cells = [row.firstCell("model"), ...row.fields("model").map((each) => row.cell(each))];
    const named = [...new Set([argument, ...cells.map(modelNamed)])].filter((model) => !!model);
    // Among sets that name their models, one that names an unknown model is not the argument's.
    const isStranger = this.models.size > 0 && isWords(cells[0]) && !cells.some(modelNamed);
    if (named.length === 0 || isStranger) throw unknownModel(cells[0]);
    if (named.length === 1) return named[0];
    throw new Refusal(
      `model is ${named[0].name}, but ${this.layout.argument} says ${describe(named[1].name)}. ` +
        "Make them agree, or leave the model argument empty.",
    );
  }

  /** What the sheet calls a set: its name or id, else its first cell or text, else where it is. */
  nameOf(entry: Entry): string | number {
    const row = this.row(entry, undefined);
    const cells = this.nameFields(row).flatMap(([bound, mustBeWords]) => {
      const cell = row.cell(bound);
      return mustBeWords && !isWords(cell) ? [] : [cell];
    });
    const name = cells.find(
      (cell): cell is string | number =>
        (typeof cell === "string" && !isVacant(cell)) || (Number.isFinite(cell) && cell !== 0),
    );
    return name ?? this.layout.view.nameOf(entry.line);
  }

  private readonly names = new Map<Binding, [Bound, boolean][]>();

  /** The fields that may name a set, best first, and whether each does so only with words. */
  private nameFields({ binding, entry }: Row): [Bound, boolean][] {
    let fields = this.names.get(binding);
    if (fields !== undefined) return fields;
    const { vocabulary } = this.layout.view;
    const pairedWith = ({ field }: Bound): string | undefined =>
      vocabulary.pairedWith(field.label.text);
    const own = binding.others.filter(
      ({ field, excuse }) =>
        field.line === undefined && !vocabulary.quantityOf(field.label.text) && !excuse,
    );
    const sure = [
      ...own.filter((bound) => pairedWith(bound) === "name"),
      ...NAME_KEYS.flatMap((key) => own.filter(({ field }) => field.label.key === key)),
      ...own.filter(
        ({ field }) => field === entry.fields[0] && !/rmse|error/.test(field.label.key),
      ),
    ];
    fields = [...sure, ...own].map((bound, at) => [bound, at >= sure.length]);
    this.names.set(binding, fields);
    return fields;
  }

  private texts({ fields, line }: Entry): string[] {
    const { view, captions } = this.layout;
    const own = fields.flatMap((field) => [
      ...field.remarks,
      view.textAt(field.line ?? line, field.position) ?? "",
    ]);
    return [...captions.map(({ text }) => text), ...own];
  }
}
