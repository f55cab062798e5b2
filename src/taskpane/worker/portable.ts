import type { Market } from "../../core/market/market";
import type { Underlying } from "../../core/models/underlying";
import { readModel } from "../../sheet/text/model";

/** An underlying as plain data. A model holds functions, so it crosses threads by name. */
export interface Portable extends Market {
  modelName: string;
  values: readonly number[];
}

export function pack({ model, ...rest }: Underlying): Portable {
  return { ...rest, modelName: model.name };
}

export function unpack({ modelName, ...rest }: Portable): Underlying {
  return { ...rest, model: readModel(modelName) };
}
