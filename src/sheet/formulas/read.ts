import type { Job } from "../../core/job";
import { type Argument, type Context, gridOf, type Result, shown } from "../cells/cells";
import { checkResultSize } from "../cells/limits";
import type { Fate } from "../layout/fate";
import { type Options, readOptions } from "../options/options";
import { parameterFates } from "../params/fates";
import { positionFates } from "../positions/fates";
import { quoteFates } from "../quotes/fates";
import { keyOf } from "../text/label";
import { readOptionalModel } from "../text/model";
import { answer } from "./shared/request";

const HEADER = ["row", "column", "text", "readAs", "value", "note"] as const;

/** Labels that neither quotes nor positions have. */
const OF_SETS = /^(model|v0|kappa|xi|lambda|nu|alpha|Y)$/;

const OF_CHECK = /^(K|T|eps|order|L|lower|upper)$/;

function withScope(fate: Fate): Fate {
  if (!OF_CHECK.test(fate.readAs) || fate.note.includes("=")) return fate;
  return { ...fate, note: `${fate.note} CHECK uses it, but the pricing functions do not.`.trim() };
}

const used = (fates: readonly Fate[]): Fate[] => fates.filter(({ readAs }) => readAs !== "");

/** A range is taken for parameter sets, positions or quotes: whichever reads more of its labels. */
function* fatesOf(model: Argument, range: Argument, options: Options): Job<Fate[]> {
  const grid = gridOf(range);
  const sets = (yield* parameterFates(readOptionalModel(model), grid, options)).map(withScope);
  const has = (quantity: RegExp): boolean => sets.some(({ readAs }) => quantity.test(readAs));
  const isSigma = sets.some(({ text, readAs }) => readAs === "sigma" && keyOf(text) === "sigma");
  const [spot, vol] = ["S0", "sigma"].map((name) => sets.find(({ readAs }) => readAs === name));
  // Quotes do not have their one vol in a block with the spot.
  const isBlock = spot && spot.column === vol?.column && !has(/^[KT]$/);
  if (has(OF_SETS) || (isSigma && spot) || isBlock) return sets;
  const other = (yield* positionFates(grid, options)) ?? (yield* quoteFates(grid, options));
  const count = used(other ?? []).length;
  return other !== undefined && count > 0 && count >= used(sets).length ? other : sets;
}

function* report(model: Argument, range: Argument, options: Argument): Job<Result> {
  const fates = yield* fatesOf(model, range, readOptions(options));
  checkResultSize(fates.length + 1, HEADER.length);
  return [[...HEADER], ...fates.map((fate) => HEADER.map((name) => shown(fate[name])))];
}

export function read(
  _context: Context,
  model: Argument,
  range: Argument,
  options: Argument,
): Job<Result> {
  return answer(report(model, range, options), options);
}
