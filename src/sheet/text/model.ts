import type { Model } from "../../core/models/model";
import { MODELS } from "../../core/models/registry";
import { Refusal } from "../../core/refusal";
import { describe } from "./cell";
import { byKey, keyOf } from "./label";
import { listOf, nearest } from "./nearest";
import { singleCell } from "./single";

const spellingsOf = (model: Model): string[] => [model.name, ...model.aliases];
const MODEL_BY_KEY = byKey(MODELS.map((model) => [model, spellingsOf(model)] as const));

export const MODEL_NAMES = listOf(
  MODELS.map(({ name }) => name),
  "or",
);

/** The model that a cell names, as in "heston", "Black–Scholes" or "Heston model". */
export function modelNamed(cell: unknown): Model | undefined {
  if (typeof cell !== "string") return undefined;
  const key = keyOf(cell);
  return MODEL_BY_KEY.get(key) ?? MODEL_BY_KEY.get(key.replace(/model$|(19|20)\d\d$/, ""));
}

export function unknownModel(cell: unknown): Refusal {
  const guess =
    typeof cell === "string" && cell.trim() !== ""
      ? ` Did you mean ${modelNamed(nearest(cell, MODELS.flatMap(spellingsOf)))?.name}?`
      : "";
  return new Refusal(`model is ${describe(cell)}.${guess} It must be ${MODEL_NAMES}.`);
}

/** The model argument, or undefined where it is omitted or empty. */
export function readOptionalModel(argument: unknown): Model | undefined {
  const cell = singleCell(argument, "model");
  if (cell === undefined) return undefined;
  const model = modelNamed(cell);
  if (model === undefined) throw unknownModel(cell);
  return model;
}

export function readModel(argument: unknown): Model {
  const model = readOptionalModel(argument);
  if (model === undefined) throw unknownModel(undefined);
  return model;
}
