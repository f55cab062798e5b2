// Layouts that would be misread, and are refused.

import { Refusal } from "../../core/refusal";
import { quote } from "../text/cell";
import { fold } from "../text/fold";
import { qualifiersIn } from "../text/qualifiers";
import { headedLine } from "./headings";
import type { Outline, Section } from "./sections";
import type { View } from "./view";

export function refuseValuesBeforeLabels(
  view: View,
  { sections, loose }: Outline,
  name: string,
): void {
  const [first, last] = [sections[0], sections[sections.length - 1]];
  if (last.valued.length > 0 || first.known.length === 0) return;
  const before = loose.find(({ index }) => index === first.heading - 1);
  if (before === undefined || before.values < before.filled) return;
  // Rows numbered 1, 2, 3 are not values.
  const cells = first.known.map((position) => Number(view.at(before.index, position)));
  const counts = cells.every((cell, index) => cell < 100 && cell === cells[0] + index);
  if (counts || cells.every((cell) => !cell)) return;
  throw new Refusal(
    `${name} has values before their labels. Put each value to the right of its label, or below it.`,
  );
}

/** Under "EUR, USD", a second line with only a rate is no set: the two rates belong to one. */
export function refuseCurrencyColumns(view: View, section: Section, name: string): void {
  if (section.valued.length !== 2) return;
  const lines = section.valued.map((line) => headedLine(view, section, line));
  const [first, second] = lines.map(({ line, position }) => view.textAt(line, position) ?? "");
  const isCurrency = (text: string): boolean => {
    const { payout, side } = qualifiersIn(fold(text), "label");
    return (side ?? payout)?.words === fold(text);
  };
  const counts = lines.map(({ numbers }) => numbers.filter(Boolean).length);
  if (Math.min(...counts) > 1 || !first || !isCurrency(first) || !isCurrency(second)) return;
  throw new Refusal(
    `${name} has rates under ${quote(first)} and ${quote(second)}. Give each a label of its own: ` +
      "q for the currency that the spot prices, and r for the other.",
  );
}

/** "Spot, 150, Rate, 4%" above columns of sets would give one of them a spot of 4%. */
export function refusePairsAmongSets(
  view: View,
  { known, valued, labels }: Section,
  name: string,
): void {
  for (const position of view.byColumn ? known : []) {
    const line = valued.find(
      (each) =>
        view.kindAt(each, position) === "label" && view.kindAt(each + 1, position) === "value",
    );
    if (line === undefined) continue;
    const [own, other] = [labels.get(position)?.text ?? "", `${view.at(line, position)}`];
    throw new Refusal(
      `${name} has ${quote(other)} among the values of ${quote(own)}. Give each label a row of its own.`,
    );
  }
}
