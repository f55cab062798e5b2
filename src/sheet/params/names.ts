import type { Model } from "../../core/models/model";
import { Refusal } from "../../core/refusal";
import type { Meaning } from "../layout/labels/meaning";
import { roleOf, Vocabulary } from "../layout/labels/vocabulary";
import type { Options } from "../options/options";
import { describe } from "../text/cell";
import { listOf, nearest } from "../text/nearest";

/** What a cell names under the options, if that is one of `names`. `subject` opens the message. */
export function readNamed(
  cell: unknown,
  subject: string,
  names: readonly string[],
  model: Model,
  { pairs, notation }: Options,
): Meaning & { readonly quantity: string } {
  const lexicon = new Vocabulary(pairs).lexiconOf(model);
  const own = lexicon.meaningOf(typeof cell === "string" ? cell : "");
  const quantity = own.isPaired ? own.quantity : roleOf(own.label, model, notation === "junike");
  if (quantity !== undefined && names.includes(quantity) && own.pillar === undefined) {
    return { ...(quantity === own.quantity ? own : lexicon.assign(own.label, quantity)), quantity };
  }
  if (quantity === "eta") {
    throw new Refusal(
      `${subject} eta, which authors use for both theta and xi. Write theta for the long-run ` +
        "variance or xi for the vol of vol. In the paper's letters, notation=junike makes it theta.",
    );
  }
  const guess =
    typeof cell === "string" && !own.pillar ? ` Did you mean ${nearest(cell, names)}?` : "";
  throw new Refusal(`${subject} ${describe(cell)}.${guess} It must be ${listOf(names, "or")}.`);
}

export function readName(...inputs: Parameters<typeof readNamed>): string {
  return readNamed(...inputs).quantity;
}
