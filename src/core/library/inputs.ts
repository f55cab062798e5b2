import { loadKernelNow } from "../kernel/kernel";
import type { Market } from "../market/market";
import { type NamedPillar, PILLAR_QUANTITIES, withPillars } from "../market/pillars";
import type { Model } from "../models/model";
import { MODELS } from "../models/registry";
import type { Underlying } from "../models/underlying";
import { OPTION_TYPES, type OptionType } from "../option";
import { Refusal } from "../refusal";

/**
 * The market (`S0` with `q`, or `F`; and `r`) and the model's parameters, by their exact names.
 * A key such as `r@0.5` or `dividend@3M` is a pillar.
 */
export type Params = Readonly<Record<string, number | undefined>>;

const MARKET_NAMES = ["S0", "F", "r", "q"];
const PILLAR_KEY = /^(\w+)@(-?[\d.]+(?:e[-+]?\d+)?)([DWMY])?$/;
/** A tenor's years are its count times the first number over the second, as in cells. */
const PERIODS: Record<string, [number, number]> = {
  D: [1, 365],
  W: [7, 365],
  M: [1, 12],
  Y: [1, 1],
};
/** A larger number of years is probably a date. */
const LAST_PILLAR = 100;

export function modelNamed(name: string): Model {
  const wanted = String(name).toLowerCase();
  const model = MODELS.find((known) =>
    [known.name, ...known.aliases].some((label) => label.toLowerCase() === wanted),
  );
  // Every entry point names a model first, so this is before any price.
  loadKernelNow();
  if (model) return model;
  const names = MODELS.map((known) => known.name).join(", ");
  throw new Refusal(`model is "${String(name)}", but must be one of ${names}.`);
}

export function checkType(type: OptionType): OptionType {
  if (OPTION_TYPES.includes(type)) return type;
  throw new Refusal(`type is "${String(type)}", but must be one of ${OPTION_TYPES.join(", ")}.`);
}

/** A misspelt key would otherwise be a silent default. */
export function checkKeys(
  argument: string,
  given: object,
  known: readonly string[],
  isAlsoKnown?: (key: string) => boolean,
): void {
  if (typeof given !== "object" || given === null) {
    throw new Refusal(`${argument} must be an object with keys from ${known.join(", ")}.`);
  }
  const unknown = Object.keys(given).find((key) => !known.includes(key) && !isAlsoKnown?.(key));
  if (unknown === undefined) return;
  throw new Refusal(`${argument} has "${unknown}", which is not one of ${known.join(", ")}.`);
}

function pillarOf(key: string, value: number): NamedPillar {
  const [, name, count, period = "Y"] = PILLAR_KEY.exec(key) ?? [];
  const quantity = PILLAR_QUANTITIES.find((known) => known === name);
  const [length, perYear] = PERIODS[period];
  const maturity = (length * Number(count)) / perYear;
  if (quantity && Math.abs(maturity) <= LAST_PILLAR) return { quantity, maturity, value };
  throw new Refusal(
    `params has "${key}", but a pillar is one of ${PILLAR_QUANTITIES.join(", ")}, then @ and up to ${LAST_PILLAR} years or a tenor, as in r@0.5 or r@6M.`,
  );
}

export function pillarsIn(params: Params): NamedPillar[] {
  return Object.entries(params).flatMap(([key, value]) =>
    key.includes("@") && value !== undefined ? pillarOf(key, value) : [],
  );
}

export function marketOf(params: Params): Market {
  const { S0, F, r = 0, q } = params;
  const pillars = pillarsIn(params);
  const spot = S0 ?? F ?? pillars.find(({ quantity }) => quantity === "F")?.value;
  if (spot === undefined) throw new Refusal("params lacks S0. Give S0, or a forward F.");
  if (F !== undefined && (S0 ?? q) !== undefined) {
    throw new Refusal("params has F beside S0 or q, which it replaces. Give one or the other.");
  }
  const flat = { spot, rate: r, dividendYield: q ?? 0, spotIsForward: S0 === undefined };
  return pillars.length > 0 ? withPillars(flat, pillars) : flat;
}

/** The model's parameters in order, undefined where absent. */
export function givenValues(model: Model, params: Params): (number | undefined)[] {
  const names = model.parameters.flatMap(({ name, substitute }) =>
    substitute ? [name, substitute.name] : [name],
  );
  checkKeys("params", params, [...MARKET_NAMES, ...names], (key) => key.includes("@"));
  const values = model.parameters.map(({ name }) => params[name]);
  return model.parameters.map(({ name, substitute }, index) => {
    const other = substitute && params[substitute.name];
    if (!substitute || other === undefined) return values[index];
    const converted = substitute.convert(other, values.map(Number));
    if (values[index] === undefined && Number.isFinite(converted)) return converted;
    throw new Refusal(
      `params has ${substitute.name}, which needs the other parameters, a value above -1, and no ${name}.`,
    );
  });
}

export function underlyingOf(name: string, params: Params): Underlying {
  const model = modelNamed(name);
  const values = givenValues(model, params).map((given, index) => {
    const { name: label, omitted } = model.parameters[index];
    const value = given ?? omitted;
    if (value === undefined) throw new Refusal(`params lacks ${label}, which ${model.name} needs.`);
    return value;
  });
  return { ...marketOf(params), model, values };
}
