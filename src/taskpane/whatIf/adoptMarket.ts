import { attemptJob } from "../../core/attemptJob";
import type { Job } from "../../core/job";
import { MODELS } from "../../core/models/registry";
import { Refusal } from "../../core/refusal";
import type { Fate } from "../../sheet/layout/fate";
import { parameterChoices, parameterFates } from "../../sheet/params/fates";
import { firstModelNamed, likeliestModel } from "../../sheet/params/likeliest";
import { readOneSet } from "../../sheet/params/params";
import { readModel } from "../../sheet/text/model";
import type { Pair } from "../../sheet/text/pairs";
import { pickCells } from "../compare/pick";
import type { Selection } from "../workbook/workbook";
import { pack } from "../worker/portable";
import type { WhatIfOpening } from "./opening";

export interface AdoptedMarket {
  /** The market and model, or why the cells give none. */
  outcome: WhatIfOpening | string;
  fates: Fate[];
  choices: string[];
}

/** Reads a selection as `params`, under the model that it names or best fits. */
export function* adoptMarket(
  { source, grid, selected }: Selection,
  modelName: string,
  pairs: Pair[],
): Job<AdoptedMarket> {
  const cells = selected ? pickCells(grid, selected) : grid;
  const named = firstModelNamed(cells) ?? firstModelNamed(grid) ?? readModel(modelName);
  const model = likeliestModel(cells, named, pairs) ?? named;
  const set = yield* attemptJob(readOneSet(model, cells, { pairs }));
  const fates = yield* parameterFates(model, cells, { pairs });
  if (set instanceof Refusal) {
    return { outcome: set.message, fates, choices: parameterChoices([model, ...MODELS]) };
  }
  const outcome = {
    name: `${set.market.model.name} of ${source}`,
    underlying: pack(set.market),
    valuationDate: typeof set.valuationDate === "number" ? set.valuationDate : undefined,
  };
  return { outcome, fates, choices: parameterChoices([model]) };
}
