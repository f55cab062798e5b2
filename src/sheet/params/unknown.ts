// What may be passed over: a number under a label that is not read is refused if it may be an input.

import type { Model } from "../../core/models/model";
import { Refusal } from "../../core/refusal";
import { labelRefusal } from "../layout/advice";
import { asideOf, numberIn } from "../layout/asides";
import { holdsNumber } from "../layout/kind";
import { IGNORE } from "../layout/meaning";
import { describe, quote } from "../text/cell";
import { NO_LABEL } from "../text/label";
import { listOf } from "../text/nearest";
import type { Bound } from "./binding";
import type { StatedMarket } from "./market";
import {
  refuseForwardInputs,
  refuseRateInCaption,
  refuseRiskPremium,
  refuseTimeUnit,
} from "./omissions";
import { refuseOtherModel } from "./otherModel";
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

/** No rate is larger, even in basis points. */
const LARGEST_RATE = 1_000;
const LARGEST_DELTA_YIELD = 0.1;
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
  const target = vocabulary.pairedWith(text);
  if (target === IGNORE) return "The options say to ignore it";
  if (target === "name") return "It names the sets";
  // A second rate may be the foreign one.
  const isRate = meaning.quantity === "r" && !field.inCaption && holdsNumber(cell);
  if (excuse !== undefined) return isRate ? undefined : excuse;
  if (!holdsNumber(cell)) return "It holds names or other words";
  // Beside r1, r2 is a second rate and no R².
  if (field.label.key === "r2" && row.entry.fields.some(({ label }) => label.key === "r1"))
    return undefined;
  // Some textbooks write delta for the yield.
  const isSmall = numberIn(cell) > 0 && numberIn(cell) < LARGEST_DELTA_YIELD;
  const isLone = (): boolean =>
    !row.entry.fields.some(
      ({ label, position }) =>
        /gamma|vega/.test(label.key) ||
        (position < field.position && /^(call|put|option)(price|value)?$/.test(label.key)),
    );
  if (field.label.key === "delta" && isSmall && !expected.isMixed && isLone()) return undefined;
  // German warrants call the strike Basis. A day count has other numbers.
  const isBasis = field.label.key === "basis" && !/^(\d|1[0-3]|252|36[05]|\d\..*)$/.test(`${cell}`);
  if (isBasis && expected.needsStrike && !row.has("K")) return undefined;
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
    // The 0 beside a label that has no other values may be an empty cell.
    const isStated = namesOf(parameter).some(
      (name) => values.has(name) && (values.get(name) || row.has(name)),
    );
    if (!isStated && parameter.omitted === undefined) absent.push(parameter.name);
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
function displaced(row: Row, bound: Bound, values: Values, expected: Expected): string[] {
  const { label } = bound.field;
  const value = numberIn(row.cell(bound));
  const names = (expected.model?.parameters ?? [])
    .filter(({ name, omitted }) => omitted !== undefined && !values.has(name))
    .filter((parameter) => isNearOptional(label, parameter))
    .map(({ name }) => name);
  if (row.fields("muJ").some(({ meaning }) => meaning.isFallback)) {
    const isLikelier = value < 0 && value > -1 && (values.get("muJ") ?? 0) > 0;
    if (isLikelier || JUMP_WORDS.test(label.key)) names.push("muJ");
  }
  if (expected.needsStrike && !row.has("K") && label !== NO_LABEL) {
    const ratio = value / (values.get("S0") ?? values.get("F") ?? 100);
    const isOther =
      NOT_A_STRIKE.test(label.key) || row.layout.view.vocabulary.isParameter(label.text);
    if (ratio > 0.4 && ratio < 2.5 && !isOther) names.push("K");
  }
  return names;
}

function unknownLabel(
  row: Row,
  bound: Bound,
  absent: readonly string[],
  model: Model | undefined,
  isOnlyCandidate: boolean,
): Refusal {
  const { argument, view } = row.layout;
  const { label } = bound.field;
  const seen = `${argument} has ${describe(row.cell(bound))}`;
  const lack = `but no ${listOf(absent.slice(0, 4), "or")}`;
  if (label === NO_LABEL)
    return new Refusal(`${seen} with no label, ${lack}. Label it, or remove it.`);
  const lexicon = view.vocabulary.lexiconOf(model);
  const { condition, quantity } = suggestionFor(bound, absent, lexicon, isOnlyCandidate);
  const kind = bound.excuse === undefined ? "the unknown label" : "a second rate,";
  return labelRefusal(
    `${seen} under ${kind} ${quote(label.text)}, ${lack}.`,
    condition,
    label,
    quantity,
  );
}

/** Refuses a number that is not read while anything is absent that it might stand for. */
export function refuseUnread(row: Row, stated: StatedMarket, expected: Expected): void {
  const { model, isMixed } = expected;
  const { others } = row.binding;
  if (others.length === 0 && row.layout.captions.length === 0) return;
  refuseForwardInputs(row, stated.values);
  refuseRiskPremium(row);
  refuseTimeUnit(row);
  if (model && !isMixed) refuseOtherModel(row, model);
  const moneyness = others.find(
    (bound) =>
      bound.meaning.label.key === "moneyness" &&
      !bound.meaning.isPaired &&
      numberIn(row.cell(bound)),
  );
  if (moneyness && expected.needsStrike && !row.has("K")) {
    const { label } = moneyness.field;
    const problem = `${row.layout.argument} has ${quote(label.text)}, but no K.`;
    throw labelRefusal(problem, "If it is K over S0", label, "K (<of spot or % of spot>)");
  }
  const required = absentQuantities(row, stated, expected);
  const suspects = others.filter((bound) => !excuseFor(row, bound, expected));
  for (const bound of suspects) {
    const { label, pillar } = bound.meaning;
    if (pillar !== undefined) {
      const problem = `${quote(label.text)} looks like a pillar, but of no known quantity.`;
      throw labelRefusal(problem, "To say which", label, "<r, q, F, discount, dividend or ignore>");
    }
    const isNoRate = Math.abs(numberIn(row.cell(bound))) > LARGEST_RATE;
    const absent = [
      ...required.filter((name) => !(isNoRate && (name === "r" || name === "q"))),
      ...displaced(row, bound, stated.values, expected),
    ];
    if (absent.length === 0) continue;
    const isNeeded = required.length > 0 || absent[0] === "K";
    throw unknownLabel(row, bound, absent, model, isNeeded && suspects.length === 1);
  }
  refuseRateInCaption(row, required);
}
