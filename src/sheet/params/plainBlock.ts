import { kou } from "../../core/models/kou";
import type { Model } from "../../core/models/model";
import { checkUnderlying, type Underlying } from "../../core/models/underlying";
import { attempt } from "../../core/refusal";
import type { Grid } from "../cells/cells";
import { kindOf } from "../layout/kind";
import { alterationOf } from "../layout/labels/alterations";
import { type Meaning, qualified } from "../layout/labels/meaning";
import { UNPAIRED } from "../layout/labels/vocabulary";
import { figuresIn } from "../layout/sections/captions";
import { LARGEST_YIELD } from "../layout/values/effects";
import { fold } from "../text/fold";
import { isSentence } from "../text/label";
import { memoize } from "../text/memo";
import type { Neighbours } from "../text/neighbours";
import { hasCurrency, numberInText } from "../text/number";
import { qualifiersIn } from "../text/qualifiers";
import { ASPECTS } from "../text/scan";
import { checkSlips } from "../text/slips";

/** Slots 0 to 2 are S0, r and q; the model's parameters follow. */
const MARKET = ["S0", "r", "q"];
const FIRST_PARAMETER = MARKET.length;
const YIELD = 2;
const KOU_P = kou.parameters.findIndex(({ name }) => name === "p");
const NO_SLOT = -1;

/** A label that needs no conversion and no evidence from its value has a slot. */
interface Slotted {
  readonly slot: number;
  /** The largest value that is beyond doubt. */
  readonly most: number;
  /** Whether a text beside it only describes it. */
  describe(text: string): { readonly isIdle: boolean };
}

/** Qualifiers that only repeat what a quantity is, alone or with the measure of which that holds. */
const IDLE = new Set(
  "annual, continuous, decimal, yield, up, dividend, log jump, vol volatility, variance variance, currency price".split(
    ", ",
  ),
);

function isIdle({ qualifiers, pillar, isFallback, measure }: Meaning): boolean {
  const values = ASPECTS.flatMap((aspect) => qualifiers[aspect]?.value ?? []);
  const areIdle = values.every((value) => IDLE.has(value) || IDLE.has(`${value} ${measure}`));
  return areIdle && !isFallback && pillar === undefined && qualifiers.unknown === undefined;
}

/** A sentence beside the spot may qualify the other labels. */
function isNote(remark: string): boolean {
  const said = qualifiersIn(fold(remark), "caption");
  return isSentence(remark) && ASPECTS.some((aspect) => aspect !== "payout" && said[aspect]);
}

const slotTables = new Map<Model, (text: string) => Slotted>();

function slotTable(model: Model): (text: string) => Slotted {
  let table = slotTables.get(model);
  if (table === undefined) {
    const names = [...MARKET, ...model.parameters.map(({ name }) => name)];
    table = memoize((text) => {
      const lexicon = UNPAIRED.lexiconOf(model);
      const meaning = lexicon.meaningOf(text);
      const isPlain = isIdle(meaning) && !alterationOf(meaning, [], 1, lexicon);
      const slot = isPlain ? names.indexOf(meaning.quantity ?? "") : NO_SLOT;
      const describe = memoize((remark) => ({
        isIdle:
          UNPAIRED.anyMeaning(remark).quantity === undefined &&
          kindOf(remark) === "text" &&
          !figuresIn(remark).length &&
          !(meaning.measure === "price" && isNote(remark)) &&
          !alterationOf(meaning, [remark], 1, lexicon) &&
          isIdle(qualified(meaning, remark, "unit")),
      }));
      return { slot, describe, most: meaning.qualifiers.noun ? LARGEST_YIELD / 2 : Infinity };
    });
    slotTables.set(model, table);
  }
  return table;
}

/** The numbers by slot, NaN where absent; undefined unless every cell is as plain as can be. */
function readSlots(model: Model, grid: Grid, neighbours: Neighbours): number[] | undefined {
  const count = FIRST_PARAMETER + model.parameters.length;
  const width = grid[0].length;
  const slots: number[] = [];
  if (typeof grid[0][0] === "number") {
    if (grid.length * width !== count || (width > 1 && grid.length > 1)) return undefined;
    for (let index = 0; index < count; index++) {
      const cell = width === 1 ? grid[index][0] : grid[0][index];
      if (typeof cell !== "number") return undefined;
      slots.push(cell);
    }
    return slots;
  }
  const isAbove = grid.length === 2 && typeof grid[1][0] === "number";
  const length = isAbove ? width : grid.length;
  if (length > count || (!isAbove && width > 3)) return undefined;
  const slotOf = slotTable(model);
  for (let slot = 0; slot < count; slot++) slots.push(NaN);
  for (let index = 0; index < length; index++) {
    const label = isAbove ? grid[0][index] : grid[index][0];
    const cell = isAbove ? grid[1][index] : grid[index][1];
    if (typeof label !== "string") return undefined;
    const { slot, most, describe } = slotOf(label);
    if (!isAbove && width === 3) {
      const remark = grid[index][2];
      if (typeof remark !== "string" || !describe(remark).isIdle) return undefined;
    }
    if (slot === NO_SLOT || !Number.isNaN(slots[slot])) return undefined;
    if (slot === YIELD && hasCurrency(cell)) return undefined;
    const value = typeof cell === "string" ? numberInText(cell, label, neighbours) : cell;
    if (typeof value !== "number" || !(Math.abs(value) < most)) return undefined;
    slots[slot] = value;
  }
  if (Number.isNaN(slots[1])) slots[1] = 0;
  if (Number.isNaN(slots[2])) slots[2] = 0;
  return slots;
}

/**
 * The usual block, read without searching for its layout: known labels, each once, with numbers
 * beside or below them; or bare numbers. Anything else gives undefined and is left to the full
 * reader, which would read these blocks the same way.
 */
export function readPlainBlock(
  model: Model,
  grid: Grid,
  neighbours: Neighbours,
): Underlying | undefined {
  const slots = grid.length === 0 ? undefined : readSlots(model, grid, neighbours);
  if (slots === undefined || !(slots[0] > 0)) return undefined;
  const values = slots.slice(FIRST_PARAMETER);
  for (let index = 0; index < values.length; index++) {
    if (!Number.isNaN(values[index])) continue;
    const { omitted } = model.parameters[index];
    if (omitted === undefined) return undefined;
    values[index] = omitted;
  }
  // Kou writes q for 1 - p.
  if (model === kou && Math.abs(slots[YIELD] + values[KOU_P] - 1) < 1e-9) return undefined;
  const underlying = {
    model,
    values,
    spot: slots[0],
    rate: slots[1],
    dividendYield: slots[2],
    spotIsForward: false,
  };
  // The full reader knows the label, and so the pair that would settle it.
  if (attempt(() => checkSlips(underlying)) !== undefined) return undefined;
  checkUnderlying(underlying);
  return underlying;
}
