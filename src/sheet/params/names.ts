import type { Model } from "../../core/models/model";
import type { Options } from "../options/options";
import { readRole } from "./variation";

/** The quantity that a cell names, if it is one of `names`. `subject` opens the message. */
export function readName(
  cell: unknown,
  subject: string,
  names: readonly string[],
  model: Model,
  options: Options,
): string {
  return readRole(cell, subject, names, model, options.notation === "junike");
}
