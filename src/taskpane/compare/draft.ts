import { checkPositive } from "../../core/checks";
import { type NamedPillar, pillarsOf, withPillars } from "../../core/market/pillars";
import { DEFAULT_CUMULANT_ORDER } from "../../core/method";
import type { Model } from "../../core/models/model";
import { checkUnderlying, type Underlying } from "../../core/models/underlying";
import { attempt, Refusal } from "../../core/refusal";
import { parameterPairs } from "../../sheet/params/block";
import { readMaturity } from "../../sheet/text/maturity";
import { readModel } from "../../sheet/text/model";
import { readNumber } from "../../sheet/text/number";
import { checkSlips } from "../../sheet/text/slips";
import { pack, type Portable } from "../worker/portable";

/** A case to show in Compare. `inputs` go by the fields' labels; those left out are emptied. */
export interface Opening {
  name: string;
  modelName: string;
  inputs: Record<string, number | undefined>;
  pillars?: readonly NamedPillar[];
  cumulantOrder?: number;
}

/** Compare's form as typed. */
export interface Draft {
  /** The case's name, until it is edited. */
  name?: string;
  modelName: string;
  texts: Record<string, string>;
  /** The curves and dividends of the set that was opened. They have no fields. */
  pillars?: readonly NamedPillar[];
  markovOrder: number;
  cumulantOrder: number;
}

/** The put that the rules are compared on. */
export interface Put {
  underlying: Portable;
  strike: number;
  maturity: number;
  /** eps, where it is not the default. */
  tolerance?: number;
}

/** A form without mistakes. */
export interface Scenario {
  put: Put;
  markovOrder: number;
  cumulantOrder: number;
}

export interface Reading {
  scenario?: Scenario;
  /** Messages by the label of the field that they concern. */
  problems: Record<string, string>;
}

export function openingOf(
  name: string,
  underlying: Underlying,
  contract: { K?: number; T?: number; eps?: number },
): Opening {
  const flat = Object.fromEntries(parameterPairs({ ...underlying, curves: undefined }));
  const inputs = { ...flat, ...contract };
  const all = pillarsOf(underlying);
  const pillars = all.length > 0 ? all : undefined;
  return { name, modelName: underlying.model.name, inputs, pillars };
}

export function draftOf(
  opening: Opening,
  current: Pick<Draft, "markovOrder"> & Partial<Draft>,
): Draft {
  const texts = Object.entries(opening.inputs).map(([label, value]) => [label, textOf(value)]);
  return {
    name: opening.name,
    modelName: opening.modelName,
    texts: Object.fromEntries(texts),
    pillars: opening.pillars,
    markovOrder: current.markovOrder,
    cumulantOrder: opening.cumulantOrder ?? current.cumulantOrder ?? DEFAULT_CUMULANT_ORDER,
  };
}

/** The shortest text that reads back as `value`, so that the pane prices what the cells price. */
function textOf(value: number | undefined): string {
  if (value === undefined) return "";
  return value !== 0 && Math.abs(value) < 1e-3 ? value.toExponential() : String(value);
}

/** The same market and option under another model, at its example values. */
export function withModel(draft: Draft, model: Model): Draft {
  const examples = model.parameters.map(({ name, example }) => [name, textOf(example)]);
  const texts = { ...draft.texts, ...Object.fromEntries(examples) };
  return { ...draft, name: undefined, modelName: model.name, texts };
}

export function marketLabels({ texts }: Draft): string[] {
  return "F" in texts ? ["F", "r"] : ["S0", "r", "q"];
}

/** Whether pillars replace the flat value of a field. */
export function isCurve({ pillars = [] }: Draft, label: string): boolean {
  return pillars.some(({ quantity }) => quantity === label);
}

/** The field that a refusal is about: messages name the argument at fault before any other. */
export function fieldOf(message: string, draft: Draft): string | undefined {
  const parameters = readModel(draft.modelName).parameters.map(({ name }) => name);
  const labels = [...marketLabels(draft), ...parameters, "K", "T", "eps"];
  return message.split(/\W+/).find((word) => labels.includes(word));
}

/** Reads the form with the parsers and checks of the cells. */
export function readDraft(draft: Draft): Reading {
  const problems: Record<string, string> = {};
  const isEmpty = (label: string): boolean => !draft.texts[label]?.trim();

  function read(label: string, whenEmpty?: number): number {
    if (isEmpty(label)) {
      if (whenEmpty === undefined) problems[label] = `Enter a value for ${label}.`;
      return whenEmpty ?? NaN;
    }
    const text = draft.texts[label];
    const value = attempt(() => (label === "T" ? readMaturity(text) : readNumber(text, label)));
    if (!(value instanceof Refusal)) return value;
    problems[label] = value.message;
    return NaN;
  }

  const model = readModel(draft.modelName);
  const [spotLabel] = marketLabels(draft);
  const spotIsForward = spotLabel === "F";
  const flat: Underlying = {
    model,
    values: model.parameters.map(({ name, omitted }) => read(name, omitted)),
    spot: read(spotLabel),
    rate: read("r", 0),
    dividendYield: spotIsForward ? 0 : read("q", 0),
    spotIsForward,
  };
  const [strike, maturity, tolerance] = [read("K"), read("T"), read("eps", 0) || undefined];
  if (Object.keys(problems).length > 0) return { problems };

  const market = attempt(() => withPillars(flat, draft.pillars ?? []));
  const underlying = market instanceof Refusal ? flat : { ...flat, ...market };
  if (market instanceof Refusal) problems[spotLabel] = market.message;
  const checks = [
    () => checkUnderlying(underlying, maturity),
    () => checkSlips(underlying),
    () => checkPositive("K", strike),
    // At T = 0 there is a payoff, but no density and no range to compare.
    () => checkPositive("T", maturity),
    () => checkPositive("eps", tolerance ?? 1),
  ];
  for (const refusal of checks.map((check) => attempt(check))) {
    if (!(refusal instanceof Refusal)) continue;
    problems[fieldOf(refusal.message, draft) ?? model.parameters[0].name] ??= refusal.message;
  }
  if (Object.keys(problems).length > 0) return { problems };

  const { markovOrder, cumulantOrder } = draft;
  const put = { underlying: pack(underlying), strike, maturity, tolerance };
  return { problems, scenario: { put, markovOrder, cumulantOrder } };
}
