import { GREEK_WORDS } from "../../layout/labels/asideWords";
import type { Meaning } from "../../layout/labels/meaning";
import type { Column } from "../../layout/values/column";
import { isOneOf } from "../../text/phrases";

const isGreek = isOneOf(GREEK_WORDS);

/** Theta and rho among the Greeks are results, where the parameters have labels of their own. */
export function withoutGreeks(columns: readonly Column[]): Meaning[] {
  const meanings = columns.map(({ meaning }) => meaning);
  const keys = meanings.map(({ label }) => label.key);
  const isTwice = keys.indexOf("theta") !== keys.lastIndexOf("theta");
  const leads = (at: number): boolean =>
    isTwice && keys[at] === "delta" && keys[at + 1] === "theta";
  const anchors = keys.flatMap((key, at) => (/(vega|gamma)$/.test(key) || leads(at) ? at : []));
  const isSure = (at: number): boolean =>
    !keys[at].endsWith("gamma") ||
    [at - 1, at + 1].some((each) => /(delta|vega)$/.test(keys[each] ?? ""));
  if (!anchors.some(isSure)) return meanings;
  const distances = keys.map((_, at) => {
    const joins = (anchor: number): boolean =>
      keys.slice(Math.min(at, anchor), Math.max(at, anchor) + 1).every(isGreek);
    // Greeks are listed from delta on, so a label before them is the further.
    return Math.min(
      ...anchors.filter(joins).map((anchor) => (at < anchor ? 3 : 1) * Math.abs(at - anchor)),
    );
  });
  return meanings.map((meaning, at) => {
    const { quantity, isPaired, isFallback } = meaning;
    if (quantity === undefined || isPaired || distances[at] === Infinity) return meaning;
    const hasOther = meanings.some(
      (other, index) => other.quantity === quantity && distances[index] > distances[at],
    );
    // NIG has a gamma of its own, so a delta is a Greek only in a run of three.
    const isInside =
      keys[at] === "delta"
        ? (keys[at - 1] === "gamma" && keys[at + 1] === "vega") ||
          (keys[at + 1] === "gamma" && /^(vega|theta)$/.test(keys[at + 2] ?? ""))
        : at > anchors[0];
    return hasOther || isFallback || isInside ? { ...meaning, quantity: undefined } : meaning;
  });
}
