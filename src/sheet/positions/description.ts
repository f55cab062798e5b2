// What an instrument is, gathered from however many columns say a part of it.

import type { Terms } from "../../core/book/instrument";
import { Refusal } from "../../core/refusal";
import { describe } from "../text/cell";
import { byKey, keyOf } from "../text/label";
import { memoize } from "../text/memo";
import { contractTypeNamed } from "../text/pathType";
import { sideNamed } from "./side";
import { EXERCISE_LETTERS, INSTRUMENT_WORDS, spelled } from "./words";

export interface Description extends Pick<Terms, "exercise" | "knock"> {
  readonly type?: "put" | "call" | "touch" | "stock" | "future";
  readonly direction?: "down" | "up" | "double";
  /** As in "Short put". */
  readonly side?: "buy" | "sell";
  readonly isDigital?: true;
  readonly isBarrier?: true;
  /** A word such as "equity", which is a stock unless the row is an option. */
  readonly mayBeStock?: true;
}

const WORDS = byKey(spelled(INSTRUMENT_WORDS));
const LETTERS = byKey(spelled(EXERCISE_LETTERS));
const MEANINGS: Record<keyof typeof INSTRUMENT_WORDS, Description> = {
  stock: { type: "stock" },
  "stock, unless an option": { mayBeStock: true },
  call: { type: "call" },
  put: { type: "put" },
  american: { exercise: "american" },
  european: { exercise: "european" },
  bermudan: { exercise: "bermudan" },
  up: { direction: "up" },
  down: { direction: "down" },
  barrier: { isBarrier: true },
  future: { type: "future" },
  nothing: {},
};

function contractIn(text: string): Description | undefined {
  const contract = contractTypeNamed(text);
  if (contract?.type === "digitalput") return { ...contract, type: "put", isDigital: true };
  if (contract?.type === "digitalcall") return { ...contract, type: "call", isDigital: true };
  return contract && { ...contract, type: contract.type };
}

function instrumentIn(text: string): Description | undefined {
  const whole = contractIn(text);
  if (whole) return whole;
  const word = WORDS.get(keyOf(text));
  if (word) return MEANINGS[word];
  // "Down-and-out" or "digital" leaves it to another column to say put or call.
  const part = /\p{L}/u.test(text) ? contractIn(`${text} put`) : undefined;
  return part && { ...part, type: undefined };
}

function descriptionIn(text: string): Description | undefined {
  // What stands in brackets is no mere remark here: "Call (short)", "Put (lookback)".
  const words = text
    .replace(/[()[\]]/g, " ")
    .replace(/^(\p{L}+)(-| de )(?=call|put)/iu, "$1 ")
    .trim()
    .split(/\s+/);
  const whole = instrumentIn(words.join(" "));
  if (whole || words.length < 2) return whole;
  for (const [word, rest] of [
    [words[0], words.slice(1)],
    [words.at(-1), words.slice(0, -1)],
  ] as const) {
    const [side, instrument] = [sideNamed(word), instrumentIn(rest.join(" "))];
    if (side && instrument) return { ...instrument, side: side === 1 ? "buy" : "sell" };
  }
  return undefined;
}

const remembered = memoize((text) => ({ description: descriptionIn(text) }));

/** What a cell says of an instrument. `isExercise` admits the letters A, E and B. */
export function descriptionNamed(cell: unknown, isExercise = false): Description | undefined {
  if (typeof cell !== "string") return undefined;
  const letter = isExercise ? LETTERS.get(keyOf(cell)) : undefined;
  return letter ? MEANINGS[letter] : remembered(cell).description;
}

/** Adds what one more cell says. */
export function joined(known: Description, more: Description, cell: unknown): Description {
  const all: Record<string, unknown> = { ...known };
  for (const [facet, value] of Object.entries(more)) {
    if (value === undefined) continue;
    if ((all[facet] ??= value) !== value) {
      throw new Refusal(
        `One column says ${all[facet]}, but another ${describe(cell)}. Correct one.`,
      );
    }
  }
  return all;
}
