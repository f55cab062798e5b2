import type { Job } from "../../core/job";
import { MODELS } from "../../core/models/registry";
import { attempt, Refusal } from "../../core/refusal";
import type { Fate } from "../../sheet/layout/fate";
import { parameterChoices, parameterFates } from "../../sheet/params/fates";
import { firstModelNamed, likeliestModel } from "../../sheet/params/likeliest";
import { type FirstSet, readSelection } from "../../sheet/params/selection";
import { readModel } from "../../sheet/text/model";
import type { Pair } from "../../sheet/text/pairs";
import { brief, whole } from "../format";
import type { Selection } from "../workbook/workbook";
import { type Draft, draftOf, marketLabels, openingOf } from "./draft";
import { pickCells } from "./pick";

/** What came of a selection: a draft and its report, or why there is none. */
export interface Adoption {
  draft?: Draft;
  report: string;
  fates: Fate[];
  choices: string[];
}

export function* adopt(
  { source, grid, selected }: Selection,
  current: Draft,
  pairs: readonly Pair[] = [],
): Job<Adoption> {
  const cells = selected ? pickCells(grid, selected) : grid;
  yield 0.5;
  // A model named beside the cells settles what their labels leave open.
  const named = firstModelNamed(grid) ?? readModel(current.modelName);
  const model = likeliestModel(cells, named, pairs) ?? named;
  const set = attempt(() => readSelection(cells, model, pairs));
  const isRefused = set instanceof Refusal;
  const shown = isRefused ? model : set.underlying.model;
  const fates = yield* parameterFates(shown, cells, { pairs });
  // Until the labels are understood, the model is a guess.
  const choices = parameterChoices(isRefused ? [model, ...MODELS] : [shown]);
  return { ...(isRefused ? { report: set.message } : fill(source, set, current)), fates, choices };
}

/** The form filled from a set, and a report of all that was not simply read from it. */
function fill(source: string, set: FirstSet, current: Draft): { draft: Draft; report: string } {
  const { underlying, strike, maturity, tolerance, count } = set;

  const draft = draftOf(
    openingOf(source, underlying, { K: strike, T: maturity, eps: tolerance }),
    current,
  );
  const { texts } = draft;
  const notes = [`Read ${source} as ${underlying.model.name}.`];
  if (count > 1) notes.push(`This is the first of ${whole(count)} sets; Check takes them all.`);

  // The old strike means nothing beside a new spot.
  const [spot] = marketLabels(draft);
  const isSameSpot = texts[spot] === current.texts[spot];
  if (strike === undefined) {
    texts.K = isSameSpot ? current.texts.K : texts[spot];
    if (!isSameSpot) notes.push(`K is now ${brief(underlying.spot, 8)}, at the money.`);
  }
  texts.T ||= current.texts.T;
  texts.eps ||= current.texts.eps;
  if (maturity === undefined) notes.push(`T is still ${texts.T}.`);
  return { draft, report: notes.join(" ") };
}
