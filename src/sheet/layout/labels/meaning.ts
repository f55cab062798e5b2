import { fold } from "../../text/fold";
import type { Label } from "../../text/label";
import { memoize } from "../../text/memo";
import { isAllQualifiers, type Qualifiers, qualifiersIn } from "../../text/qualifiers";
import { ASPECTS } from "../../text/scan";
import { bearsOn } from "./bearing";
import { captionQualifiers } from "./clauses";
import type { Measure } from "./words";

/** The quantity of a label that the user asked to have passed over. */
export const IGNORE = "ignore";

/** What a label is taken for. */
export interface Meaning {
  readonly label: Label;
  /** Its canonical name, such as "S0", "kappa" or "bid". Undefined if the label is not known. */
  readonly quantity: string | undefined;
  readonly measure: Measure;
  /** Those that bear on its measure. */
  readonly qualifiers: Qualifiers;
  readonly pillar?: string;
  /** Whether a pair in the options said so. */
  readonly isPaired: boolean;
  /** Whether it yields to any other label of the same quantity. */
  readonly isFallback: boolean;
  /** What it is instead where it has to yield. */
  readonly otherwise?: Meaning;
}

/** The qualifiers that bear on a measure. Of each aspect, the first list that has it counts. */
export function merge(measure: Measure, ...lists: readonly Qualifiers[]): Qualifiers {
  const merged: Record<string, unknown> = {};
  for (const list of lists) {
    for (const aspect of ASPECTS) {
      if (bearsOn(list, aspect, measure)) merged[aspect] ??= list[aspect];
    }
    for (const name of ["basis", "tenor", "unknown"] as const) {
      if (list[name] !== undefined) merged[name] ??= list[name];
    }
  }
  return merged;
}

/** Thousands of formulas may read one block, with the same titles and descriptions each time. */
const REMEMBERED = {
  unit: new WeakMap<Meaning, (text: string) => Meaning>(),
  caption: new WeakMap<Meaning, (text: string) => Meaning>(),
};
const LONGEST_CAPTION = 300;

/** What a label's own unit or description says. Its words need no lead, unless they are in prose. */
function ownQualifiers(folded: string, measure: Measure): Qualifiers[] {
  // A description says where a rate is earned.
  if (/^money market( rate| yield| fund| account)?$/.test(folded)) return [];
  const all = qualifiersIn(folded === "vols" ? "vol points" : folded, "unit");
  if (isAllQualifiers(folded)) return [all];
  const form = all.form?.isInProse || / is |=/.test(folded) ? undefined : all.form;
  const scale = measure === "decay" ? all.scale : undefined;
  const size =
    all.size && !all.size.isInProse ? { ...all.size, source: "hint" as const } : undefined;
  return [{ size, scale }, qualifiersIn(folded, "caption"), { form }];
}

/**
 * A meaning with what another cell says of it: a "unit" is a cell of units or a description that
 * belongs to this label alone, and a "caption" a title, a header above or a footnote.
 */
export function qualified(meaning: Meaning, text: string, place: "unit" | "caption"): Meaning {
  if (meaning.quantity === undefined || text.length > LONGEST_CAPTION) return meaning;
  let remembered = REMEMBERED[place].get(meaning);
  if (remembered === undefined) {
    remembered = memoize((each) => qualify(meaning, each, place));
    REMEMBERED[place].set(meaning, remembered);
  }
  return remembered(text);
}

/** One small word in a cell may be a unit that is not known. So may any words beside a decay rate or a strike. */
function mayBeUnit(text: string, measure: Measure): boolean {
  const isWord = /^(in |en )?(\p{Ll}+|\p{L}{2,4}\.)$/u.test(text) || /decay|strike/.test(measure);
  return isWord && qualifiersIn(fold(text), "label").unknown !== undefined;
}

function qualify(meaning: Meaning, text: string, place: "unit" | "caption"): Meaning {
  const folded = fold(text);
  const said = (place === "caption" ? captionQualifiers : ownQualifiers)(folded, meaning.measure);
  // The label's "days" may be told apart by another cell.
  const { period } = said.find((each) => each.period?.value === "trading days") ?? {};
  const isVague =
    meaning.qualifiers.period?.value === "days" &&
    !meaning.isPaired &&
    !/cal|kal/i.test(meaning.label.text);
  const qualifiers = merge(
    meaning.measure,
    isVague ? { period } : {},
    meaning.qualifiers,
    ...said.map((each) => ({ ...each, tenor: undefined })),
    { unknown: place === "unit" && mayBeUnit(text, meaning.measure) ? folded : undefined },
  );
  const isSame = [...ASPECTS, "unknown" as const].every(
    (aspect) => qualifiers[aspect] === meaning.qualifiers[aspect],
  );
  return isSame ? meaning : sided({ ...meaning, qualifiers });
}

/** The foreign rate of a currency pair is its yield. */
export function sided(meaning: Meaning): Meaning {
  if (meaning.quantity !== "r" || meaning.qualifiers.side?.value !== "foreign") return meaning;
  return { ...meaning, quantity: "q", measure: "yield" };
}

/** `rf` is the risk-free rate, except beside a domestic one. */
export function settleRates(meanings: readonly Meaning[]): Meaning[] {
  const hasDomestic = meanings.some(
    ({ quantity, label, qualifiers }) =>
      quantity === "r" && (/^(rd|rdom|domestic.*)$/.test(label.key) || qualifiers.side),
  );
  return meanings.map((meaning) =>
    hasDomestic && meaning.label.key === "rf" && !meaning.isPaired && !meaning.qualifiers.side
      ? { ...meaning, quantity: "q", measure: "yield" }
      : meaning,
  );
}
