// A number that is not read, and has no excuse, is refused while an input is absent that it may be.

import type { Model } from "../../../core/models/model";
import { Refusal } from "../../../core/refusal";
import { kindOf } from "../../layout/kind";
import { labelRefusal } from "../../layout/labels/advice";
import { STRIKE_WORDS } from "../../layout/labels/asideWords";
import { speaksOf } from "../../layout/labels/clauses";
import { isUsual } from "../../layout/values/sizes";
import { describe, quote } from "../../text/cell";
import { NO_LABEL } from "../../text/label";
import { listOf } from "../../text/nearest";
import { numberIn } from "../../text/number";
import { mentions } from "../../text/phrases";
import type { Bound } from "../binding";
import type { StatedMarket } from "../market";
import type { Row } from "../row";
import { namesOf, type Values } from "../values";
import { excuseFor, type Expected, isAboutStrikes, isNoRate } from "./excuses";
import { refuseFuture, refuseInfluence, refuseLoneExDate, refuseUnusedYield } from "./influences";
import { FORWARD_WORDS, JUMP_WORDS, MONEYNESS_WORDS, NO_STRIKE_WORDS } from "./influenceWords";
import { refuseLostLabel } from "./lostLabels";
import { refuseForeignModel, refuseOtherModel } from "./otherModel";
import { refuseRateInSentence } from "./sentences";
import { isNearOptional, suggestionFor } from "./suggestion";

const isOfFutures = mentions(FORWARD_WORDS);
const isOfJumps = mentions(JUMP_WORDS);
const isMoneyness = mentions(MONEYNESS_WORDS);
const namesStrike = mentions(STRIKE_WORDS);
const isNoStrike = mentions(NO_STRIKE_WORDS);

/** Whether a label with no value starts a section in which no label is known: "Dividends", "Level, 3%". */
function isTitle(row: Row, bound: Bound): boolean {
  const { view, count } = row.layout;
  const { line, position } = bound.field.labelAt;
  const kinds = [-1, 1, 2].map((step) => view.kindAt(line, position + step));
  const isEmpty = view.byColumn && count === 1 && kindOf(row.cell(bound)) === "blank";
  return isEmpty && kinds[0] === "blank" && kinds[1] === "text" && kinds[2] !== "label";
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
    (row.has(names[0]) && !row.fields(names[0]).every((bound) => isTitle(row, bound))) ||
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
    if (isLikelier || isOfJumps(label.text)) names.push("muJ");
  }
  // An exchange rate is the spot only where nothing else has a price.
  const isRateAsSpot = row
    .fields("S0")
    .some(({ meaning }) => meaning.isFallback && /^(fx|exchange)rate$/.test(meaning.label.key));
  if (isRateAsSpot && label.words.includes("price")) names.push("S0");
  if (expected.needsStrike && !row.has("K") && label !== NO_LABEL) {
    const ratio = value / (values.get("S0") ?? values.get("F") ?? 100);
    const isOther =
      isNoStrike(label.words.join(" ")) || row.layout.view.vocabulary.isParameter(label.text);
    if (
      (namesStrike(label.text) && !isAboutStrikes(row, bound)) ||
      (ratio > 0.4 && ratio < 2.5 && !isOther)
    )
      names.push("K");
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
  const { condition, quantity } = suggestionFor(bound, absent, lexicon, isOnlyCandidate, model);
  const kind = bound.excuse === undefined ? "the unknown label" : "a second rate,";
  return labelRefusal(
    `${seen} under ${kind} ${quote(label.text)}, ${lack}.`,
    condition,
    label,
    quantity,
  );
}

function refuseMoneyness(row: Row): void {
  for (const bound of row.binding.others) {
    const { label, isPaired } = bound.meaning;
    if (isPaired || !isMoneyness(label.text) || !numberIn(row.cell(bound))) continue;
    const problem = `${row.layout.argument} has ${quote(label.text)}, but no K.`;
    throw labelRefusal(problem, "If it is K over S0", label, "K (<of spot or % of spot>)");
  }
}

/** A number with no label after words, as in "Currency, USD, 3%", may be the rate. */
function refuseStrayRate({ layout: { argument, strays, view } }: Row): void {
  for (const { line, position } of strays) {
    const cell = view.at(line, position);
    const words = view.byColumn ? view.textAt(line - 1, position) : view.textAt(line, position - 1);
    if (words === undefined || !isUsual("rate", numberIn(cell))) continue;
    const seen = `${argument} has ${describe(cell)} after ${quote(words)}`;
    throw new Refusal(`${seen}, but no r. Give r a label and a value, even 0.`);
  }
}

export function refuseUnread(row: Row, stated: StatedMarket, expected: Expected): void {
  const { model, isMixed } = expected;
  const { others } = row.binding;
  const { captions, strays } = row.layout;
  if (model) refuseForeignModel(row);
  refuseLostLabel(row, stated.values, expected.needsStrike);
  refuseUnusedYield(row, stated.values);
  refuseFuture(row, stated.values);
  if (others.length + captions.length + strays.length === 0) return;
  for (const bound of others) refuseInfluence(row, bound, stated.values);
  if (model && !isMixed) refuseOtherModel(row, model);
  if (expected.needsStrike && !row.has("K")) refuseMoneyness(row);
  const required = absentQuantities(row, stated, expected);
  const suspects = others.filter((bound) => !excuseFor(row, bound, expected));
  for (const bound of suspects) {
    const { label, pillar } = bound.meaning;
    if (pillar !== undefined) {
      const problem = `${quote(label.text)} looks like a pillar, but of no known quantity.`;
      throw labelRefusal(problem, "To say which", label, "<r, q, F, discount, dividend or ignore>");
    }
    const absent = [
      ...required.filter((name) => (name !== "r" && name !== "q") || !isNoRate(row, bound)),
      ...displaced(row, bound, stated.values, expected),
    ];
    if (absent.length === 0) continue;
    const isNeeded = required.length > 0 || absent[0] === "K";
    const hasOtherVol =
      absent[0] === "sigma" &&
      others.some((other) => other !== bound && speaksOf("volatility", other.field.label.text));
    // Under "Futures", the one price may as well be F.
    const mayBeForward =
      absent[0] === "S0" && [label, ...captions].some(({ text }) => isOfFutures(text));
    throw unknownLabel(
      row,
      bound,
      absent,
      model,
      isNeeded && suspects.length === 1 && !mayBeForward && !hasOtherVol,
    );
  }
  refuseLoneExDate(row);
  refuseRateInSentence(row, required);
  if (required.includes("r")) refuseStrayRate(row);
}
