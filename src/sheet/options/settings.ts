import { type Rule, RULES } from "../../core/method";
import { Refusal } from "../../core/refusal";
import { isEmpty } from "../cells/cells";
import { isQuantity } from "../layout/labels/quantities";
import { UNPAIRED } from "../layout/labels/vocabulary";
import { describe, quote } from "../text/cell";
import { byKey, keyOf, labelOf } from "../text/label";
import { listOf, nearest, slipsBetween } from "../text/nearest";
import { isNumberText, readNumber } from "../text/number";
import type { Pair } from "../text/pairs";

/** What a formula chose. A function ignores the options that do not concern it. */
export interface Options {
  readonly rule?: Rule;
  readonly order?: number;
  readonly terms?: number;
  readonly units?: "log" | "spot";
  readonly notation?: "junike";
  readonly objective?: "vol" | "price";
  /** Labels as typed: what they name depends on the model. */
  readonly fix?: readonly string[];
  readonly errors?: "text";
  /** The ticker or quote date to use, as typed. */
  readonly only?: string;
  readonly select?: "auto" | "otm" | "all";
  readonly forward?: "parity";
  readonly weights?: "equal" | "spread";
  readonly delta?: "spot" | "forward" | "spot premium" | "forward premium";
  readonly exercise?: "american" | "european";
  readonly show?: "details";
  /** Names as typed, in order. */
  readonly greeks?: readonly string[];
  /** What the user says that labels mean, in order. */
  readonly pairs?: readonly Pair[];
}

type Name = Exclude<keyof Options, "pairs">;

const withPremium = (delta: string): string =>
  `${delta} premium, ${delta} premium adjusted, ${delta} pa`;

/** Each choice with its spellings, the first of which is its name. */
const CHOICE_WORDS: Partial<Record<Name, readonly string[]>> = {
  rule: RULES.map((rule) => `${rule}, ${rule}s`),
  units: ["log", "spot"],
  notation: ["junike"],
  objective: ["vol, vols, volatility", "price, prices"],
  errors: ["text"],
  select: ["auto", "otm, out of the money", "all"],
  forward: ["parity, put-call parity"],
  weights: ["equal", "spread, spreads"],
  delta: ["spot", "forward, fwd", withPremium("spot"), withPremium("forward")],
  exercise: ["american", "european"],
  show: ["details, detail"],
};
/** What parts the items of a list. A parameter's name may have spaces. */
const LIST_SEPARATORS: Partial<Record<Name, RegExp>> = {
  fix: /[,;+&]| and /,
  greeks: / and |[,;+&\s]/,
};
const NAMES = (
  "rule order terms units notation fix objective errors only select forward weights delta " +
  "exercise show greeks"
).split(" ") as Name[];
const NAME_BY_KEY = byKey(NAMES.map((name) => [name, [name]] as const));
const CHOICES = new Map(
  Object.entries(CHOICE_WORDS).map(([name, choices]) => [
    name,
    byKey(choices.map((words) => [words.split(", ")[0], words.split(", ")])),
  ]),
);
const LONGEST_LIST = 1_000;

export function nameOf(cell: unknown): Name | undefined {
  return typeof cell === "string" ? NAME_BY_KEY.get(keyOf(cell)) : undefined;
}

function choiceOf(name: Name, cell: unknown): string | undefined {
  if (typeof cell !== "string") return undefined;
  // "spot (premium)" is not "spot".
  return CHOICES.get(name)?.get(keyOf(name === "delta" ? cell.replace(/[()]/g, " ") : cell));
}

export function isRule(cell: unknown): boolean {
  return choiceOf("rule", cell) !== undefined;
}

function readSetting(name: Name, cell: unknown): string | number {
  if (name === "order" || name === "terms") return readNumber(cell, name);
  if (name === "only") return typeof cell === "string" ? cell.trim() : describe(cell);
  const choice = choiceOf(name, cell);
  if (choice !== undefined) return choice;
  const choices = [...new Set(CHOICES.get(name)?.values())];
  const guess = typeof cell === "string" ? ` Did you mean ${nearest(cell, choices)}?` : "";
  throw new Refusal(
    `The option ${name} is ${describe(cell)}.${guess} It must be ${listOf(choices, "or")}.`,
  );
}

function unknownOption(label: unknown): Refusal {
  const guess =
    typeof label === "string" ? ` Did you mean ${nearest(label, [...NAMES, ...RULES])}?` : "";
  return new Refusal(
    `options has the unknown option ${describe(label)}.${guess} Write options as in ` +
      '"rule=cumulant; order=6", and what a label means as in "Zins=r (%)" or "nc=ignore".',
  );
}

/** A piece with no label: a number is the order, and a rule's name the rule. */
function labelBare(cell: unknown): [Name, unknown] {
  if (typeof cell === "number" || (typeof cell === "string" && isNumberText(cell))) {
    return ["order", cell];
  }
  if (isRule(cell)) return ["rule", cell];
  if (nameOf(cell) === undefined) throw unknownOption(cell);
  throw new Refusal(`The option ${quote(String(cell))} has no value. Write it as name=value.`);
}

function suits(name: Name, value: string): boolean {
  if (name === "fix") return UNPAIRED.isParameter(value);
  if (name === "only" || name === "greeks") return keyOf(value) !== "ignore";
  return choiceOf(name, value) !== undefined;
}

/** Whether a label is an option's name, perhaps misspelt, as in "unit=spot" or "fixed=kappa". */
function meansOption(label: string, value: string): boolean {
  const key = keyOf(label);
  const isNear = (name: string): boolean =>
    key[0] === name[0] &&
    (slipsBetween(key, name) <= Math.max(1, name.length / 4) || key.startsWith(name));
  return NAMES.some((name) => isNear(name) && suits(name, value));
}

/** A sheet may have a label that is also an option's name, so "delta=sigmaJ" is a pair. */
function pairOf(label: unknown, value: unknown): Pair | undefined {
  if (typeof label !== "string" || typeof value !== "string" || isEmpty(label)) return undefined;
  if (!isQuantity(labelOf(value)) || meansOption(label, value)) return undefined;
  return { label: label.trim(), quantity: value.trim() };
}

/** Options from their pieces: each a label and its value, or a value alone. */
export function collect(pieces: readonly (readonly unknown[])[]): Options {
  const options: Partial<Record<keyof Options, unknown>> = {};
  const append = (name: keyof Options, items: readonly unknown[]): void => {
    options[name] = [options[name] ?? [], items].flat().slice(0, LONGEST_LIST);
  };
  for (const piece of pieces) {
    const pair = pairOf(piece[0], piece[1]);
    if (pair !== undefined) {
      append("pairs", [pair]);
      continue;
    }
    const [name, cell] = piece.length === 1 ? labelBare(piece[0]) : [nameOf(piece[0]), piece[1]];
    if (name === undefined) throw unknownOption(piece[0]);
    if (isEmpty(cell)) continue;
    const separator = LIST_SEPARATORS[name];
    if (separator !== undefined) {
      const items = (typeof cell === "string" ? cell : describe(cell)).split(separator);
      append(
        name,
        items.filter((item) => !isEmpty(item)),
      );
      continue;
    }
    const value = readSetting(name, cell);
    if ((options[name] ?? value) !== value) {
      throw new Refusal(`options gives ${name} twice: ${options[name]} and ${value}. Keep one.`);
    }
    options[name] = value;
  }
  return options as Options;
}
