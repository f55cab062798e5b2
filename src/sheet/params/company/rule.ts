import type { Model } from "../../../core/models/model";
import type { Lexicon } from "../../layout/labels/lexicon";
import type { Meaning } from "../../layout/labels/meaning";
import type { Column } from "../../layout/values/column";
import { numberIn } from "../../text/number";

/** What a rule may look at besides the columns. */
export interface Setting {
  readonly model: Model | undefined;
  readonly lexicon: Lexicon;
  /** Whether eta and theta are the paper's Heston letters. */
  readonly junike: boolean;
  /** The range's words that are no labels: titles, names and notes. */
  texts(): readonly string[];
}

/** Gives each column its meaning, in the same order. */
export type Rule = (columns: readonly Column[], setting: Setting) => Meaning[];

export const meaningsOf = (columns: readonly Column[]): Meaning[] =>
  columns.map(({ meaning }) => meaning);
export const firstNumber = (column?: Column): number =>
  column?.cells.map(numberIn).find(Boolean) ?? NaN;
