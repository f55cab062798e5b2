// Layouts that would be misread, and are refused.

import { Refusal } from "../../../core/refusal";
import { quote } from "../../text/cell";
import { fold } from "../../text/fold";
import { labelOf } from "../../text/label";
import { namesUnit, qualifiersIn } from "../../text/qualifiers";
import { labelRefusal } from "../labels/advice";
import { isInput, mayNameSet } from "../parts/islands";
import { type HeadedLine, headedLine, listedBy } from "../sets/headings";
import type { View } from "../view";
import type { Outline } from "./outline";
import type { Section } from "./section";

/** Another block stands beside the first of a table's sets, if anywhere. */
const MOST_LINES = 40;
const MOST_STATISTICS = 4;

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

/** Under "EUR, USD" or "Years, Months", a line with just one number is no set: it belongs to the other. */
export function refuseSplitSet(view: View, section: Section, name: string): void {
  if (section.valued.length !== 2) return;
  const lines = section.valued.map((line) => headedLine(view, section, line));
  const [first, second] = lines.map(({ line, position }) => view.textAt(line, position) ?? "");
  const isCurrency = (text: string): boolean => {
    const { payout, side } = qualifiersIn(fold(text), "label");
    return !!(side ?? payout);
  };
  const counts = lines.map(({ numbers }) => numbers.filter(Boolean).length);
  if (Math.min(...counts) > 1 || !first || first === second) return;
  const under = `under ${quote(first)} and ${quote(second)}.`;
  if (namesUnit(first) && namesUnit(second) && counts[0] !== counts[1])
    throw new Refusal(`${name} has one number in two parts, ${under} Give it in one cell.`);
  // Two stocks in two currencies have a spot each.
  const isBare = [first, second].every((text) => !text.includes(" "));
  if (!isCurrency(first) || !isCurrency(second) || (!isBare && counts[0] === counts[1])) return;
  throw new Refusal(
    `${name} has rates ${under} Give each a label of its own: ` +
      "q for the currency that the spot prices, and r for the other.",
  );
}

/** The bounds or the errors of a fit, selected without its values. */
export function refuseReportWithoutValues(view: View, section: Section, name: string): void {
  if (section.valued.length > MOST_STATISTICS) return;
  const lines = section.valued.map((line) => headedLine(view, section, line));
  const listed = listedBy(view, section);
  const isStatistic = ({ role }: HeadedLine): boolean =>
    role === "limit" ||
    (role === "statistic" && !listed) ||
    (role === "bound" && listed === "bounds");
  const text = lines.every(isStatistic) && view.textAt(lines[0].line, lines[0].position);
  if (!text || !/\p{L}{3}/u.test(text)) return;
  const problem = `${name} has numbers under ${quote(text)}, which is about parameters, but no values of them.`;
  throw labelRefusal(
    problem,
    "Select those too. If these are the values",
    labelOf(text),
    "<value or name>",
  );
}

/** With "Spot, 150, Rate, 4%" above columns of sets, one of them would have a spot of 4%. */
export function refuseLabelsAmongValues(
  view: View,
  { known, valued, labels }: Section,
  name: string,
): void {
  const textOf = (position: number): string => labels.get(position)?.text ?? "";
  const own = known.map((position) => view.vocabulary.quantityOf(textOf(position)));
  for (const line of valued.slice(0, MOST_LINES)) {
    for (const position of known) {
      const text = view.kindAt(line, position) === "label" && view.textAt(line, position);
      if (!text || !isInput(view, text) || mayNameSet(text)) continue;
      const next = [view.kindAt(line + 1, position), view.kindAt(line, position + 1)];
      if (own.includes(view.vocabulary.quantityOf(text)) || !next.includes("value")) continue;
      throw new Refusal(
        `${name} has ${quote(text)} among the values of ${quote(textOf(position))}. Put all labels in one row or one column.`,
      );
    }
  }
}
