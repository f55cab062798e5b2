import { Refusal } from "../../../core/refusal";
import type { Label } from "../../text/label";
import { pairLabel } from "../../text/pairs";
import { type Aspect, ASPECTS } from "../../text/scan";
import type { Meaning } from "./meaning";

/** A refusal that is about a label rather than one cell, so that it holds for every row. */
export class LabelRefusal extends Refusal {}

/** Excel shows an error's message only if it has fewer than 255 characters. */
const LONGEST_MESSAGE = 254;

export function pairText(label: Label, quantity: string): string {
  return `${pairLabel(label.text)}=${quantity}`;
}

/** A refusal that ends with a pair. If there is too little room, the problem is what is cut. */
export function adviceRefusal(problem: string, advice: string): LabelRefusal {
  const room = LONGEST_MESSAGE - advice.length - 1;
  const start = problem.length <= room ? problem : `${problem.slice(0, Math.max(0, room - 3))}...`;
  return new LabelRefusal(`${start} ${advice}`);
}

/** `condition` says when the pair is right, as in "If it is the rate". */
export function labelRefusal(
  problem: string,
  condition: string,
  label: Label,
  quantity: string,
): LabelRefusal {
  return adviceRefusal(problem, `${condition}, add the option ${pairText(label, quantity)}`);
}

/** Qualifiers that a pair must repeat, since it replaces the label's. The rest say nothing new. */
const UNSAID = /^(annual|continuous|years|currency|yield|dividend|domestic|foreign|up|unclear)$/;

/** A meaning as a pair would give it, with `change` in place of what it said of `aspects`. */
export function restated(meaning: Meaning, aspects: readonly Aspect[] = [], change = ""): string {
  const { quantity, qualifiers, pillar } = meaning;
  const kept = ASPECTS.flatMap((aspect) => {
    const qualifier = qualifiers[aspect];
    if (qualifier === undefined || aspects.includes(aspect)) return [];
    // The label's units hold under a pair anyway.
    if (qualifier.source !== "pair" && (aspect === "scale" || aspect === "period")) return [];
    if (qualifier.source !== "pair" && qualifier.source !== "label") return [];
    return UNSAID.test(qualifier.value) && qualifier.source === "label" ? [] : [qualifier.words];
  });
  const basis = qualifiers.basis === undefined ? [] : [`${qualifiers.basis} a year`];
  const words = [...kept, ...basis, change].filter(Boolean).join(", ");
  return `${quantity}${pillar === undefined ? "" : `@${pillar}`}${words && ` (${words})`}`;
}
