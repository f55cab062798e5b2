import type { Job } from "../../core/job";
import type { Model } from "../../core/models/model";
import { attempt, Refusal } from "../../core/refusal";
import { type Grid, isEmpty, sentences } from "../cells/cells";
import { type Fate, inOrder } from "../layout/fate";
import { holdsNumber } from "../layout/kind";
import type { Layout } from "../layout/layout";
import { zeroWarning } from "../layout/values/blanks";
import type { Options } from "../options/options";
import { describe, isVacant, quote } from "../text/cell";
import { NO_LABEL } from "../text/label";
import { numberIn } from "../text/number";
import { pairLabel } from "../text/pairs";
import type { Bound } from "./binding";
import { likeliestModel } from "./likeliest";
import type { Row } from "./row";
import { parameterSetOf } from "./set";
import { SetRows } from "./setRows";
import { readStatement, type Statement } from "./statement";
import { openTable } from "./table";
import { excuseFor } from "./unread/excuses";
import { namesOf } from "./values";

/** A cell as READ shows it. */
function shownCell(cell: unknown): string | number {
  if (typeof cell === "number" && Number.isFinite(cell)) return cell;
  if (isEmpty(cell)) return "";
  return typeof cell === "string" ? cell : describe(cell);
}

/** What the label's brackets say, where none of it has an effect. */
function idleRemark({ meaning }: Bound, applied: string): string {
  const remark = /[([](.*)[)\]]/.exec(meaning.label.text)?.[1];
  const isIdle = remark && !applied && !meaning.isPaired && remark !== meaning.quantity;
  return isIdle ? `${quote(remark)} changes nothing` : "";
}

/** Heston's eta is named by the parameter that it gave, and a dated dividend by its date. */
function quantityOf(bound: Bound, row: Row, stated: Statement | undefined): string {
  const { quantity = "", pillar, label, qualifiers } = bound.meaning;
  if (pillar !== undefined) return `${quantity}@${pillar}`;
  if (stated?.pillars.some((each) => each.label === label.text)) return "dividend";
  if (qualifiers.sense?.value === "added") return "q";
  if (quantity !== "eta") return quantity;
  const eta = numberIn(row.cell(bound));
  return ["xi", "theta"].find((name) => stated?.values.get(name) === eta) ?? "";
}

type Reading = Pick<Fate, "readAs" | "value" | "note">;

function readingOf(bound: Bound, rows: readonly Row[], stated: Statement | undefined): Reading {
  const row = rows.find((each) => !isVacant(each.cell(bound))) ?? rows[0];
  const cell = row.cell(bound);
  const readAs = quantityOf(bound, row, stated);
  if (readAs === "model") return { readAs, value: shownCell(cell), note: "" };
  if (readAs === "F" && stated && !stated.values.has("F") && numberIn(cell)) {
    return { readAs: "", value: shownCell(cell), note: "It follows from S0, r and q." };
  }
  if (readAs === "discount" && row.firstCell("r") !== undefined) {
    return { readAs: "", value: shownCell(cell), note: "r is given." };
  }
  const pillar = stated?.pillars.find(({ label }) => label === bound.field.label.text);
  const around = { valuationDate: row.valuationDate(), spot: stated?.values.get("S0") };
  const read = pillar?.value ?? attempt(() => row.read(bound, around));
  const applied = row.binding.converter(bound).note;
  const notes = [
    bound.meaning.isPaired ? "As the options say" : "",
    applied,
    idleRemark(bound, applied),
    read === undefined ? "It is empty" : "",

    rows.some((each) => each.hasDoubtfulZero(bound)) ? zeroWarning("It") : "",
  ];
  if (read instanceof Refusal) return { readAs, value: shownCell(cell), note: read.message };
  return { readAs, value: read ?? "", note: sentences(notes) };
}

function fieldFates(rows: SetRows, sets: readonly Row[], model: Model | undefined): Fate[] {
  const [row] = sets;
  const { layout, binding, entry } = row;
  const read = attempt(() => readStatement(rows, entry, { model, needsStrike: false }));
  const stated = read instanceof Refusal ? undefined : read;
  const expected = { model, needsParameters: true, isMixed: rows.isMixed };
  const used = new Set(binding.used);
  const fates = binding.all.flatMap((bound): Fate[] => {
    const { label, labelAt, isBare } = bound.field;
    const first = bound.cells.find((cell) => !isVacant(cell));
    // A label with nothing under it is listed with the captions.
    const isCaption = layout.captions.some(
      ({ line, position }) => line === labelAt.line && position === labelAt.position,
    );
    if (!used.has(bound) && (isCaption || (label === NO_LABEL && !bound.cells.some(holdsNumber))))
      return [];
    const place = layout.view.place(labelAt.line, labelAt.position);
    if (used.has(bound)) return [{ ...place, text: label.text, ...readingOf(bound, sets, stated) }];
    const excuse = bound.meaning.quantity && !bound.excuse && isBare ? "A description" : undefined;
    const holder = sets.find((each) => each.cell(bound) === first) ?? row;
    const unknown = label === NO_LABEL ? "It has no label" : "The label is not known";
    const reason =
      excuse ??
      excuseFor(holder, bound, expected) ??
      bound.excuse ??
      `${unknown}, and nothing is missing`;
    return [
      { ...place, text: label.text, readAs: "", value: shownCell(first), note: `${reason}.` },
    ];
  });
  const complete = stated && model && attempt(() => parameterSetOf(model, stated, layout.argument));
  const refusal = [read, complete].find((each) => each instanceof Refusal);
  return refusal === undefined ? fates : withRefusal(fates, refusal);
}

function isNamedIn(message: string, { text }: Fate): boolean {
  return text !== "" && message.includes(` ${pairLabel(text)}=`);
}

/** A refusal goes to the label that its pair names, or else into a row of its own, after the rest. */
function withRefusal(fates: readonly Fate[], { message }: Refusal): Fate[] {
  const unsettled = fates.map((fate) => ({
    ...fate,
    note: fate.note.replace(", and nothing is missing", ""),
  }));
  if (fates.some(({ note }) => note === message)) return unsettled;
  const culprit = unsettled.find((fate) => isNamedIn(message, fate));
  if (culprit === undefined) return [...unsettled, wholeRefusal(message)];
  culprit.note = message;
  return unsettled;
}

/** The row for what concerns no one cell. */
function wholeRefusal(note: string): Fate {
  return { row: Infinity, column: Infinity, text: "", readAs: "", value: "", note };
}

function leftoverFates({ view, skipped, strays, captions, entries }: Layout): Fate[] {
  const passed = (line: number, position: number, note: string, value: unknown): Fate => ({
    ...view.place(line, position),
    text: view.textAt(line, position) ?? "",
    readAs: "",
    value: shownCell(value),
    note,
  });
  const fields = entries.find(Boolean)?.fields ?? [];
  const firstNumber = (line: number): unknown =>
    fields.map(({ position }) => view.at(line, position)).find((cell) => numberIn(cell));
  const note = "A title, a heading or a note.";
  return [
    ...skipped.map(({ line, position, reason }) =>
      passed(line, position, reason, firstNumber(line)),
    ),
    ...strays.map(({ line, position }) =>
      passed(line, position, "It has no label.", view.at(line, position)),
    ),
    ...captions.map(({ line, position }) => passed(line, position, note, "")),
  ];
}

/** The labels of the tables that are about something else, each with its first number. */
function otherTableFates(grid: Grid, { otherTables = [] }: Layout): Fate[] {
  return otherTables.flatMap(({ subject, texts, lines, positions }) =>
    (texts.length > 0 ? texts : [{ line: lines.start, position: positions.start, text: "" }]).map(
      ({ line, position, text }) => ({
        row: line + 1,
        column: position + 1,
        text,
        readAs: "",
        value: numberBy(grid, line, position),
        note: subject
          ? `It is part of another table, as ${quote(subject)} shows.`
          : "It is part of a two-way table.",
      }),
    ),
  );
}

/** A refusal that names a label of another table goes to that label. */
function joined(own: readonly Fate[], others: readonly Fate[]): Fate[] {
  const refusals = own.filter(
    ({ row, note }) => row === Infinity && others.some((each) => isNamedIn(note, each)),
  );
  const noteOn = (fate: Fate): string =>
    refusals.find(({ note }) => isNamedIn(note, fate))?.note ?? fate.note;
  return inOrder([
    ...own.filter((fate) => !refusals.includes(fate)),
    ...others.map((fate) => ({ ...fate, note: noteOn(fate) })),
  ]);
}

/** The number beside a cell, or else below it. */
function numberBy(grid: Grid, row: number, column: number): number | "" {
  const cells = [grid[row][column + 1], grid[row + 1]?.[column]];
  return cells.map(numberIn).find(Number.isFinite) ?? "";
}

/** The fates of every header under every model that reads it. One that reads a label speaks for it. */
function layoutFates(layout: Layout, named: Model | undefined, options: Options): Fate[] {
  const rows = new SetRows(layout, options.notation === "junike");
  const groups = new Map<unknown, { model: Model | undefined; sets: Row[] }>();
  const likeliest = named ?? likeliestModel(layout.view.grid, undefined, options.pairs);
  for (const entry of layout.entries) {
    if (entry === undefined) continue;
    const own = attempt(() => rows.modelOf(entry, named));
    const model = own instanceof Refusal ? likeliest : own;
    const row = rows.row(entry, model);
    if (!groups.get(row.binding)?.sets.push(row)) groups.set(row.binding, { model, sets: [row] });
  }
  const byCell = new Map<string, Fate>();
  const all = [...groups.values()].flatMap(({ model, sets }) => fieldFates(rows, sets, model));
  for (const fate of [...all, ...leftoverFates(layout)]) {
    const key = `${fate.row} ${fate.column} ${fate.text}`;
    const earlier = byCell.get(key);
    if (earlier === undefined || (!earlier.readAs && fate.readAs)) byCell.set(key, fate);
  }
  const fates = inOrder([...byCell.values()]);
  const { origin } = layout;
  return origin ? fates.map((fate) => ({ ...fate, ...origin[fate.row - 1] })) : fates;
}

/** Where no layout is found, the texts are listed all the same, so that pairs can name them. */
function unreadFates(grid: Grid, refusal: Refusal): Fate[] {
  const fates = grid.slice(0, CORNER).flatMap((cells, row) =>
    cells.slice(0, CORNER).flatMap((text, column): Fate[] => {
      if (typeof text !== "string" || isVacant(text) || !Number.isNaN(numberIn(text))) return [];
      const value = numberBy(grid, row, column);
      const note = "The label is not known.";
      return [{ row: row + 1, column: column + 1, text, readAs: "", value, note }];
    }),
  );
  return [...fates, wholeRefusal(refusal.message)];
}

const CORNER = 50;

/** How a range of parameter sets is understood. With no model, the likeliest is taken. */
export function* parameterFates(
  model: Model | undefined,
  grid: Grid,
  options: Options,
): Job<Fate[]> {
  try {
    const needs = { model, marketSuffices: model === undefined };
    const layout = yield* openTable(grid, "The range", needs, options.pairs);
    return joined(layoutFates(layout, model, options), otherTableFates(grid, layout));
  } catch (error) {
    if (error instanceof Refusal) return unreadFates(grid, error);
    throw error;
  }
}

/** The quantities that a label of a parameter set may be said to be. */
export function parameterChoices(models: readonly Model[]): string[] {
  const parameters = models.flatMap(({ parameters }) => parameters.flatMap(namesOf));
  return [
    ...new Set(["S0", "F", "r", "q", ...parameters, "K", "T", "valuation date", "eps", "name"]),
  ];
}
