// Reasons to refuse a blotter whose every cell could be read.

import type { Position } from "../../core/book/position";
import { Refusal, show } from "../../core/refusal";
import type { Fate } from "../layout/fate";
import { adviceRefusal, labelRefusal } from "../layout/labels/advice";
import { IGNORE } from "../layout/labels/meaning";
import type { Options } from "../options/options";
import { describe, quote } from "../text/cell";
import { keyOf } from "../text/label";
import type { Blotter } from "./blotter";
import { type BlotterColumn, columnsOf, LEXICON, SIZE_ROLES } from "./columns";
import { isNotional } from "./headings";
import { statedMultiplier } from "./scales";
import { NO_WORDS } from "./words";

const NOES = new Set(NO_WORDS.split(", ").map(keyOf));
/** Strikes this many times off the spot, all of them, are in other units. */
const FAR = 12;

/** Why the headings do not make a book, if they do not. */
export function missingColumn({ columns }: Blotter): Refusal | undefined {
  const has = (...roles: string[]): boolean =>
    columns.some(({ role }) => roles.includes(role ?? ""));
  const needs = [["type"], SIZE_ROLES, ...(has("K") || has("T") ? [["T"]] : [])];
  const [role] = needs.find((roles) => !has(...roles)) ?? [];
  if (role === undefined) return undefined;
  const unknown = columns.filter((column) => !column.role && column.meaning.label.text !== "");
  const notional =
    role === "quantity" ? unknown.find(({ meaning }) => isNotional(meaning.label)) : undefined;
  const problem = `positions has no column ${role}. It needs type, K, T and quantity.`;
  if (notional) {
    return labelRefusal(
      problem,
      "If this counts units of the underlying, not money",
      notional.meaning.label,
      role,
    );
  }
  return adviceRefusal(problem, `If it has another heading, add the option <heading>=${role}`);
}

/** Refuses a line that a column such as Active switches off. */
export function checkStatus(columns: readonly BlotterColumn[], index: number): void {
  for (const { meaning, cells } of columns) {
    const cell = cells[index];
    const isOff =
      cell === false ||
      (cell === 0 && cells.includes(1)) ||
      (typeof cell === "string" && NOES.has(keyOf(cell)));
    if (!isOff) continue;
    throw new Refusal(
      `${quote(meaning.label.text)} is ${describe(cell)}, so it may not be held. Delete the row or that mark.`,
    );
  }
}

/** Refuses strikes that cannot be of this spot. */
export function checkStrikes(
  { columns }: Blotter,
  positions: readonly (Position | Refusal)[],
  spot: number,
): void {
  const strikes = positions.flatMap((position) => {
    const instrument = position instanceof Refusal ? undefined : position.instrument;
    return instrument && "strike" in instrument && instrument.type !== "touch"
      ? instrument.strike
      : [];
  });
  const [low, high] = [Math.min(...strikes), Math.max(...strikes)];
  const [column] = columnsOf(columns, "K");
  if (
    !(low > 0 && low <= high) ||
    column.meaning.isPaired ||
    (high * FAR > spot && low < FAR * spot)
  )
    return;
  throw labelRefusal(
    `The strikes run from ${show(low, 6)} to ${show(high, 6)}, but the spot is ${show(spot, 6)}. Check params and the units.`,
    "To say what they are",
    column.meaning.label,
    "<K, or K (% of spot)>",
  );
}

/** Other functions pass over a contract size in params, which here would lose it. */
export function checkMultiplierInParams(
  blotter: Blotter,
  unread: readonly Fate[],
  { pairs }: Options,
): void {
  if (columnsOf(blotter.columns, "multiplier").length > 0 || statedMultiplier(blotter)) return;
  const lexicon = LEXICON.withPairs(pairs);
  for (const { text, value } of unread) {
    const { quantity, label } = lexicon.meaningOf(text);
    if (quantity !== "multiplier" || value === 1) continue;
    throw labelRefusal(
      `params has ${quote(text)}, but a book takes its multiplier from positions. Give it a column there.`,
      "If the quantities are in units already",
      label,
      IGNORE,
    );
  }
}
