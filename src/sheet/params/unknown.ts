import type { Model } from "../../core/models/model";
import { Refusal } from "../../core/refusal";
import type { Field } from "../layout/fields";
import { isTime, kindOf } from "../layout/kind";
import {
  isDescriptive,
  isParameterOfSomeModel,
  labelsOfModel,
  MARKET_LABELS,
  QUOTE_LABELS,
} from "../layout/vocabulary";
import { describe, quote } from "../text/cell";
import { keyOf, NO_LABEL } from "../text/label";
import { listOf, nearest, slipsBetween } from "../text/nearest";
import { type Given, rolesOf } from "./given";
import type { Row } from "./row";

/** What a reader must have found before it may pass over a label that it does not know. */
export interface Expected {
  readonly model: Model | undefined;
  /** False where the model's parameters are optional, as a calibration's start is. */
  readonly needsParameters: boolean;
  /** True where other models' columns are to be expected. */
  readonly isMixed: boolean;
}

function holdsNumber(cell: unknown): boolean {
  return kindOf(cell) === "value" && !isTime(cell);
}

/** Several words, then a year or the serial number of a date in this century. */
function isDatedTitle({ label }: Field, cell: unknown): boolean {
  if (label.words.length < 3 || typeof cell !== "number" || !Number.isInteger(cell)) return false;
  return (cell >= 2000 && cell < 2100) || (cell >= 36_526 && cell < 73_051);
}

function isSuspect(row: Row, field: Field, { model, isMixed }: Expected): boolean {
  const cell = row.cell(field);
  if (!holdsNumber(cell) || isDescriptive(field.label) || isDatedTitle(field, cell)) return false;
  // Rows are often numbered in a first column that has no header.
  if (field.label === NO_LABEL && field === row.entry.fields[0])
    return !Number.isInteger(Number(cell));
  return !((isMixed || model === undefined) && isParameterOfSomeModel(field.label));
}

function absentRoles(row: Row, given: Given, { model, needsParameters }: Expected): string[] {
  const absent = given.has("S0") || given.has("F") ? [] : ["S0"];
  for (const parameter of needsParameters && model ? model.parameters : []) {
    const isGiven = rolesOf(parameter).some((role) => given.has(role));
    if (!isGiven && parameter.omitted === undefined) absent.push(parameter.name);
  }
  if (!row.has("r")) absent.push("r");
  if (!row.has("q") && !given.has("F")) absent.push("q");
  return absent;
}

/** An optional parameter, such as CGMY's sigma, that a label may be a misspelling of. */
function optionalRolesNear({ label }: Field, given: Given, model: Model | undefined): string[] {
  const isNear = (spelling: string): boolean => {
    const key = keyOf(spelling);
    return label.key.includes(key) || slipsBetween(label.key, key) <= Math.max(1, key.length / 3);
  };
  return (model?.parameters ?? [])
    .filter(({ name, omitted }) => omitted !== undefined && !given.has(name))
    .filter(({ name, aliases }) => [name, ...aliases].some(isNear))
    .map(({ name }) => name);
}

function suggestion(text: string, roles: readonly string[], model: Model | undefined): string {
  const labels = [...MARKET_LABELS, ...(model ? labelsOfModel(model) : [])];
  const candidates = labels.filter(([role]) => roles.includes(role));
  const spelling = nearest(
    text,
    candidates.flatMap(([, spellings]) => spellings),
  );
  const role = candidates.find(([, spellings]) => spellings.includes(spelling))?.[0];
  const [typed, valid] = [keyOf(text), keyOf(spelling)];
  if (slipsBetween(typed, valid) > 0.6 * Math.max(typed.length, valid.length)) return "";
  return `Did you mean ${role === spelling ? spelling : `${spelling} (${role})`}? `;
}

/** Refuses an unknown label with a number while anything is absent that it might stand for. */
export function refuseUnknownLabels(row: Row, given: Given, expected: Expected): void {
  const { argument } = row.layout;
  let required: string[] | undefined;
  for (const field of row.binding.others) {
    if (!isSuspect(row, field, expected)) continue;
    required ??= absentRoles(row, given, expected);
    const absent = [...required, ...optionalRolesNear(field, given, expected.model)];
    if (absent.length === 0) continue;
    const value = describe(row.cell(field));
    const lack = `but no ${listOf(absent.slice(0, 4), "or")}`;
    if (field.label === NO_LABEL) {
      throw new Refusal(`${argument} has ${value} with no label, ${lack}. Label it, or remove it.`);
    }
    throw new Refusal(
      `${argument} has ${value} under the unknown label ${quote(field.label.text)}, ${lack}. ` +
        suggestion(field.label.text, absent, expected.model) +
        "Rename it, or add what is missing.",
    );
  }
}

/** The optional columns of quotes, whose absence nothing else would reveal. */
const OPTIONAL_COLUMNS = [...MARKET_LABELS, ...QUOTE_LABELS].filter(([role]) =>
  ["r", "q", "F", "weight"].includes(role),
);

/** What exchanges and vendors list beside a quote. */
const MARKET_COLUMNS =
  /^(volume|oi|openint(erest)?|last(price)?|close|change|spread|delta|gamma|vega|theta|moneyness)$/;

/**
 * Refuses a column of numbers that may be a misspelt optional one: any unknown column while r
 * or q is missing, and otherwise one that is a slip of the hand away.
 */
export function refuseMisspeltColumns(rows: readonly Row[], params: Given): void {
  const [first] = rows;
  const absent = OPTIONAL_COLUMNS.filter(([role]) => !first.has(role));
  const has = (role: string): boolean => first.has(role) || params.has(role);
  const hasRates = has("r") && (has("q") || has("F"));
  for (const field of first.binding.others) {
    const { label } = field;
    if (label === NO_LABEL || isDescriptive(label) || MARKET_COLUMNS.test(label.key)) continue;
    const isNear = (spelling: string): boolean =>
      spelling.length > 3 && slipsBetween(label.key, keyOf(spelling)) <= 1;
    const near = absent.flatMap(([, spellings]) => spellings).find(isNear);
    if (hasRates && near === undefined) continue;
    if (!rows.some((row) => row.binding === first.binding && holdsNumber(row.cell(field))))
      continue;
    const advice = near ? `Did you mean ${near}?` : "It may be a rate, and r or q is missing.";
    throw new Refusal(
      `quotes has numbers under the unknown label ${quote(label.text)}. ${advice} ` +
        `Rename or remove the column${near ? "" : ", or give r and q"}.`,
    );
  }
}
