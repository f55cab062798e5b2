// What may be passed over: a number under a label that is not read is refused if it may be an input.

import type { Model } from "../../core/models/model";
import { MODELS } from "../../core/models/registry";
import { Refusal } from "../../core/refusal";
import { LabelRefusal, labelRefusal } from "../layout/advice";
import { asideOf, looksLikeRate, numberIn } from "../layout/asides";
import { holdsNumber } from "../layout/kind";
import { IGNORE } from "../layout/meaning";
import { describe, quote } from "../text/cell";
import { NO_LABEL } from "../text/label";
import { listOf } from "../text/nearest";
import { fold } from "../text/qualifiers";
import type { Bound } from "./binding";
import type { StatedMarket } from "./market";
import type { Row } from "./row";
import { isNearOptional, suggestionFor } from "./suggestion";
import { namesOf, type Values } from "./values";

/** What a reader must have found before it may pass over a label that it does not know. */
export interface Expected {
  readonly model: Model | undefined;
  /** False where the model's parameters are optional, as a calibration's start is. */
  readonly needsParameters: boolean;
  /** True where other models' columns are to be expected. */
  readonly isMixed: boolean;
  /** True where the set's own strike will be used, and the forward if it has none. */
  readonly needsStrike?: boolean;
  /** The quantities that come from elsewhere, as those do that WHATIF varies. */
  readonly supplied?: readonly string[];
}

/** Market data that changes the forward even beside r and q, by what a pair could make of it. */
const FORWARD_INPUTS: readonly (readonly [RegExp, string, string])[] = [
  [
    /\b(borrow(?! date)|borrowing (cost|fee)|lending fee|(stock|securities) (loan|lending)|convenience|lease rate|\w*leihe\w*|leihgebuhr|emprunt|pret de titres|prestamo)\b/,
    "If it is paid on top of q",
    "q (added)",
  ],
  [
    /\b(repo\w{0,4}|rebate|storage|quanto|carry|basis spread|funding spread|(fwd|forward|swap) (points|pts))\b/,
    "Allow for it in r or q. To say what it is",
    "<q (added) or ignore>",
  ],
  [
    /^(?!.*(date|yield|growth|freq|count|ratio|tax|number|per year))(?=.*\bdiv(idend\w*|s)?\b)/,
    "If it is a cash dividend",
    "dividend@<its ex-date>",
  ],
];
const LARGEST_FIRST = [...MODELS].sort((a, b) => b.parameters.length - a.parameters.length);
const JUMP_WORDS = /jump|sprung|saut|salto/;
/** Prices near the spot that are no strike. */
const NOT_A_STRIKE =
  /spot|forward|fwd|high|low|close|open|prev|last|bid|ask|min|max|barrier|target/;

/** Several words, then a year or the serial number of a date in this century. */
function isDatedTitle({ field }: Bound, cell: unknown): boolean {
  if (field.label.words.length < 3 || typeof cell !== "number" || !Number.isInteger(cell))
    return false;
  return (cell >= 2000 && cell < 2100) || (cell >= 36_526 && cell < 73_051);
}

/** Why a field that is not read cannot be an input, or undefined if it may be one. */
export function excuseFor(row: Row, bound: Bound, expected: Expected): string | undefined {
  const { field, meaning, excuse } = bound;
  const { text } = field.label;
  const cell = row.cell(bound);
  const { vocabulary } = row.layout.view;
  if (meaning.quantity === IGNORE) {
    const target = vocabulary.pairedWith(text);
    return target === IGNORE
      ? "The options say to ignore it"
      : `A set of this model has no ${target}`;
  }
  // A second rate may be the foreign one.
  const isRate = meaning.quantity === "r" && !field.inCaption && holdsNumber(cell);
  if (excuse !== undefined) return isRate ? undefined : excuse;
  if (!holdsNumber(cell)) return "It holds names or other words";
  if (isDatedTitle(bound, cell)) return "A title with a date";
  // Rows are often numbered in a first column that has no header.
  const isFirst = field === row.entry.fields[0];
  if (field.label === NO_LABEL && isFirst && Number.isInteger(Number(cell))) return "Row numbers";
  const isForeign =
    (expected.isMixed || expected.model === undefined) && vocabulary.isParameter(text);
  return isForeign ? "A parameter of another model" : asideOf(field.label, cell);
}

function absentQuantities(
  row: Row,
  { values, pillars }: StatedMarket,
  expected: Expected,
): string[] {
  const { model, needsParameters, supplied = [] } = expected;
  const has = (...names: string[]): boolean =>
    names.some((name) => values.has(name) || pillars.some(({ quantity }) => quantity === name));
  const absent = has("S0", "F") ? [] : ["S0"];
  for (const parameter of needsParameters && model ? model.parameters : []) {
    if (!has(...namesOf(parameter)) && parameter.omitted === undefined) absent.push(parameter.name);
  }
  // The 0 beside a mere description may be an empty cell.
  const states = (...names: string[]): boolean =>
    row.has(names[0]) ||
    names.some((name) => values.get(name) || pillars.some(({ quantity }) => quantity === name));
  if (!states("r", "discount")) absent.push("r");
  if (!states("q", "F", "dividend")) absent.push("q");
  return absent.filter((name) => !supplied.includes(name));
}

/** What a field might stand for although nothing is missing. */
function displaced(
  row: Row,
  bound: Bound,
  values: Values,
  { model, needsStrike }: Expected,
): string[] {
  const { label } = bound.field;
  const optional = (model?.parameters ?? []).filter(
    (each) => each.omitted !== undefined && !values.has(each.name) && isNearOptional(label, each),
  );
  const isLooseJump = row.fields("muJ").some(({ meaning }) => meaning.isFallback);
  const value = numberIn(row.cell(bound));
  const isBetterJump = value < 0 && value > -1 && (values.get("muJ") ?? 0) > 0;
  const ratio = value / (values.get("S0") ?? values.get("F") ?? 100);
  const isNearSpot = ratio > 0.4 && ratio < 2.5 && !NOT_A_STRIKE.test(label.key);
  return [
    ...optional.map(({ name }) => name),
    ...(isLooseJump && (JUMP_WORDS.test(label.key) || isBetterJump) ? ["muJ"] : []),
    ...(needsStrike &&
    !row.has("K") &&
    isNearSpot &&
    label !== NO_LABEL &&
    !row.layout.view.vocabulary.isParameter(label.text)
      ? ["K"]
      : []),
  ];
}

function refuseForwardInputs(row: Row, values: Values): void {
  // A forward allows for them all.
  if (values.has("F")) return;
  for (const bound of row.binding.others) {
    const { meaning, field, excuse } = bound;
    const cell = row.cell(bound);
    if (meaning.quantity === IGNORE || !holdsNumber(cell) || numberIn(cell) === 0) continue;
    const words = field.label.words.join(" ");
    const found = FORWARD_INPUTS.slice(0, excuse ? 1 : undefined).find(([names]) =>
      names.test(words),
    );
    if (found === undefined || Math.abs(numberIn(cell)) > 10_000) continue;
    const problem = `${row.layout.argument} has ${describe(cell)} under ${quote(field.label.text)}, which moves the forward.`;
    const isPercent =
      found[2] === "q (added)" &&
      typeof cell === "number" &&
      !field.label.remarks.length &&
      cell >= 0.2;
    throw labelRefusal(
      problem,
      found[1],
      field.label,
      isPercent ? "q (added, <% or bp>)" : found[2],
    );
  }
}

/** A title that mentions a rate which the sheet does not give: "Priced at 3% interest". */
function refuseRateInCaption(row: Row, absent: readonly string[]): void {
  if (!absent.includes("r") && !absent.includes("q")) return;
  const { layout, binding } = row;

  const names = {
    r: /\b(rates?|interest|risk.free|\w*zins\w*|taux|tasa|interes)\b|\br ?=|^\p{L}+ ?[:=] ?\d([.,]\d+)? ?%$/u,
    q: /\bdivid|\bq ?=/,
  };
  const notes = binding.others
    .map((bound) => row.cell(bound))
    .filter((cell): cell is string => typeof cell === "string" && cell.includes("="));
  for (const text of [...layout.captions.map((caption) => caption.text), ...notes]) {
    if (!/[1-9][\d.,]* ?%|= ?0?[.,]\d/.test(text) || layout.view.vocabulary.pairedWith(text))
      continue;
    if (/\be\.?g\b|example|decimal|z\. ?b\b/i.test(text)) continue;
    const name = (["r", "q"] as const).find(
      (each) => absent.includes(each) && names[each].test(fold(text)),
    );
    if (name === undefined) continue;
    throw new LabelRefusal(
      `${layout.argument} says ${quote(text)}, but has no ${name}. Give ${name} a label and a value, even 0.`,
    );
  }
}

/** Refuses a block that is another model's, where one of its labels would be misread in this one. */
function refuseOtherModel(row: Row, model: Model): void {
  const { vocabulary } = row.layout.view;
  const texts = row.binding.all.flatMap((bound) =>
    holdsNumber(row.cell(bound)) || row.cell(bound) === 0 ? bound.field.label.text : [],
  );
  const used = model.parameters.flatMap(namesOf).flatMap((name) => row.fields(name));
  for (const other of LARGEST_FIRST) {
    if (other.parameters.length <= model.parameters.length) continue;
    const quantityOf = (text: string): string | undefined => {
      const { quantity, isFallback } = vocabulary.lexiconOf(other).meaningOf(text);
      return isFallback && text.length > 5 ? undefined : quantity;
    };
    const theirs = texts.map(quantityOf);
    const count = (name: string | undefined): number =>
      theirs.filter((each) => each === name).length;
    const lacking = other.parameters.filter((each) => !namesOf(each).some(count)).length;
    const misread = used.find(({ meaning: { label, quantity, isPaired } }) => {
      const meant = quantityOf(label.text);
      return !isPaired && meant !== undefined && meant !== quantity && count(meant) === 1;
    });
    if (lacking > (other.parameters.length > 4 ? 1 : 0) || misread === undefined) continue;
    const { label } = misread.field;
    throw labelRefusal(
      `${row.layout.argument} holds the parameters of ${other.name}, where ${quote(label.text)} is not ` +
        `${model.name}'s ${misread.meaning.quantity}. Use that model.`,
      `Or give ${model.name} a value of its own under another label. Then`,
      label,
      IGNORE,
    );
  }
}

/** Refuses a number that is not read while anything is absent that it might stand for. */
export function refuseUnread(row: Row, stated: StatedMarket, expected: Expected): void {
  const { argument, captions } = row.layout;
  const { model, isMixed } = expected;
  const suspects = row.binding.others.filter((bound) => !excuseFor(row, bound, expected));
  if (row.binding.others.length === 0 && captions.length === 0) return;
  refuseForwardInputs(row, stated.values);
  const required = absentQuantities(row, stated, expected);
  if (model && !isMixed && row.binding.others.length > 1) refuseOtherModel(row, model);
  for (const bound of suspects) {
    const cell = row.cell(bound);
    // No rate is in the hundreds, even in basis points.
    const mayBeRate = looksLikeRate(cell) || !(Math.abs(numberIn(cell)) > 1_000);
    const absent = [
      ...required.filter((name) => mayBeRate || (name !== "r" && name !== "q")),
      ...displaced(row, bound, stated.values, expected),
    ];
    if (absent.length === 0) continue;
    const lack = `but no ${listOf(absent.slice(0, 4), "or")}`;
    const { label } = bound.field;
    if (label === NO_LABEL) {
      throw new Refusal(
        `${argument} has ${describe(cell)} with no label, ${lack}. Label it, or remove it.`,
      );
    }
    const lexicon = row.layout.view.vocabulary.lexiconOf(model);
    const { condition, quantity } = suggestionFor(
      bound,
      absent,
      lexicon,
      suspects.length === 1 && (required.length > 0 || absent[0] === "K"),
    );
    const problem = `${argument} has ${describe(cell)} under ${bound.excuse ? "a second rate," : "the unknown label"} ${quote(label.text)}, ${lack}.`;
    throw labelRefusal(problem, condition, label, quantity);
  }
  refuseRateInCaption(row, required);
}
