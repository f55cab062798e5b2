import type { Job } from "../../core/job";
import { readSelection } from "../../sheet/params/selection";
import { readModel } from "../../sheet/text/model";
import { brief, whole } from "../format";
import type { Selection } from "../workbook/workbook";
import { type Draft, draftOf, marketLabels, openingOf } from "./draft";
import { firstModelNamed, likeliestModel, pickCells } from "./pick";

/** The form filled from cells, and a report of all that was not simply read from them. */
export function* adopt(
  { source, grid, selected }: Selection,
  current: Draft,
): Job<{ draft: Draft; report: string }> {
  const cells = selected ? pickCells(grid, selected) : grid;
  yield 0.5;
  // A model named beside the cells settles what their labels leave open.
  const model = firstModelNamed(grid) ?? readModel(current.modelName);
  const { underlying, strike, maturity, tolerance, count } = readSelection(
    cells,
    likeliestModel(cells, model) ?? model,
  );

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
