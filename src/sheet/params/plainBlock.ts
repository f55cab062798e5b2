import type { Model } from "../../core/models/model";
import { checkUnderlying, type Underlying } from "../../core/models/underlying";
import type { Grid } from "../cells/cells";
import { kindOf } from "../layout/kind";
import { roleOf } from "../layout/vocabulary";
import { labelOf, unitNamed } from "../text/label";
import { memoize } from "../text/memo";
import type { Neighbours } from "../text/neighbours";
import { numberInText } from "../text/number";
import { checkSlips } from "../text/slips";

/** Slots 0 to 2 are S0, r and q; the model's parameters follow. */
const MARKET_ROLES = ["S0", "r", "q"];
const FIRST_PARAMETER = MARKET_ROLES.length;
const NO_SLOT = -1;

const slotTables = new Map<Model, (text: string) => { slot: number }>();

function slotTable(model: Model): (text: string) => { slot: number } {
  let table = slotTables.get(model);
  if (table === undefined) {
    const roles = [...MARKET_ROLES, ...model.parameters.map(({ name }) => name)];
    table = memoize((text) => {
      const label = labelOf(text);
      const role = label.unit === undefined ? roleOf(label, model) : undefined;
      return { slot: role === undefined ? NO_SLOT : roles.indexOf(role) };
    });
    slotTables.set(model, table);
  }
  return table;
}

const remarkOf = memoize((text) => ({
  isDescription: kindOf(text) === "text" && unitNamed(text) === undefined,
}));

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
    if (!isAbove && width === 3) {
      const remark = grid[index][2];
      if (typeof remark !== "string" || !remarkOf(remark).isDescription) return undefined;
    }
    const { slot } = slotOf(label);
    if (slot === NO_SLOT || !Number.isNaN(slots[slot])) return undefined;
    const value = typeof cell === "string" ? numberInText(cell, label, neighbours) : cell;
    if (typeof value !== "number" || !Number.isFinite(value)) return undefined;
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
  const underlying = {
    model,
    values,
    spot: slots[0],
    rate: slots[1],
    dividendYield: slots[2],
    spotIsForward: false,
  };
  checkSlips(underlying);
  checkUnderlying(underlying);
  return underlying;
}
