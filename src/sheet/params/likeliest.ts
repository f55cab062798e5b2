import type { Model } from "../../core/models/model";
import { MODELS } from "../../core/models/registry";
import type { Grid } from "../cells/cells";
import { Vocabulary } from "../layout/labels/vocabulary";
import { plain } from "../text/cell";
import { modelNamed } from "../text/model";
import type { Pair } from "../text/pairs";
import { labelsInText } from "./table";
import { namesOf } from "./values";

/** How far into a table its labels are looked for, down and across. */
const MARGIN = 50;

function cornerOf(grid: Grid): unknown[] {
  return grid.slice(0, MARGIN).flatMap((row) => row.slice(0, MARGIN).map(plain));
}

export function firstModelNamed(grid: Grid): Model | undefined {
  return cornerOf(grid).map(modelNamed).find(Boolean);
}

/** How many of a model's parameters some cells label. A fallback counts for half. */
export function namedParameters(
  model: Model,
  cells: readonly unknown[],
  pairs?: readonly Pair[],
): number {
  const lexicon = new Vocabulary(pairs).lexiconOf(model);
  const texts = new Set(cells.filter((cell) => typeof cell === "string"));
  const meanings = [...texts].flatMap(labelsInText).map(lexicon.meaningOf);
  const scores = model.parameters.map((parameter) => {
    const own = meanings.filter(({ quantity = "" }) => namesOf(parameter).includes(quantity));
    return Math.max(0, ...own.map(({ isFallback }) => (isFallback ? 0.5 : 1)));
  });
  return scores.reduce((sum, score) => sum + score);
}

/**
 * The model with the most parameters labelled, less half a point for each that is not. `current`
 * wins a tie.
 */
export function likeliestModel(
  grid: Grid,
  current?: Model,
  pairs?: readonly Pair[],
): Model | undefined {
  const cells = cornerOf(grid);
  const [best] = [...(current ? [current] : []), ...MODELS]
    .map((model) => ({ model, named: namedParameters(model, cells, pairs) }))
    .filter(({ named }) => named > 0)
    .map(({ model, named }) => ({ model, score: 3 * named - model.parameters.length }))
    .sort((first, second) => second.score - first.score);
  return best?.model ?? current;
}
