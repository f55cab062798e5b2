// Rows and columns of numbers that are no sets. A name only raises the question; the numbers answer it.

import { IGNORE } from "../labels/meaning";
import type { Section } from "../sections/section";
import type { View } from "../view";
import { type HeadedLine, headedLine, listedBy, type Role } from "./headings";
import { BESIDE, isTotal, isUnnamed, RULES, sharesNothing, SMALL_MOVE, type Table } from "./proofs";

/** A line of numbers that is no set, with the cell that heads it. */
export interface Skipped {
  readonly line: number;
  readonly position: number;
  readonly reason: string;
}

function isInQuestion(role: Role | undefined): boolean {
  return role !== undefined && (role in RULES || role === "start");
}

function tableOf(view: View, section: Section): Table {
  const headed = (line: number): HeadedLine => headedLine(view, section, line);
  // A total, or a column of ±, may hold no number at all.
  const wordy = section.wordy
    .map(headed)
    .filter(({ role }) => role === "total" || (view.byColumn && role === "statistic"));
  const valued = section.valued.map(headed);
  const lines = [...valued, ...wordy].sort((first, second) => first.line - second.line);
  const said = listedBy(view, section);
  const listed = said === "bounds" ? undefined : said;
  const quantities = section.known.map((at) =>
    view.vocabulary.quantityOf(section.labels.get(at)?.text ?? ""),
  );
  const spotOf = ({ numbers }: HeadedLine): number => numbers[quantities.indexOf("S0")] ?? 0;
  const named = valued.filter(({ role, paired }) => paired !== IGNORE && !isInQuestion(role));
  const values = listed ? undefined : named.find(({ role }) => role === "values");
  // Beside the values, a line with a tiny spot and no number of theirs is about them, whatever its name.
  const isAbout = (line: HeadedLine): boolean =>
    values !== undefined &&
    !line.paired &&
    spotOf(line) > 0 &&
    spotOf(line) <= SMALL_MOVE * spotOf(values) &&
    sharesNothing(line, values);
  const sets = named.filter((line) => !isAbout(line));
  const spots = sets.map(spotOf).filter((spot) => spot > 0);
  return {
    quantities,
    lines: lines.map((line) =>
      isAbout(line) && !isInQuestion(line.role) ? { ...line, role: "change" } : line,
    ),
    sets,
    bounds: lines.filter(({ role }) => role === "bound" || role === "limit").slice(0, 2),
    isList: listed !== undefined && !sets.some(({ role }) => role === "values"),
    listsStocks: listed === "stocks",
    leastSpot: spots.length > 0 ? Math.min(...spots) : 0,
    isBlock: sets.length === 1 && listed !== "scenarios",
  };
}

/** The reason for each line that its own numbers show to be no set. */
function provenReasons(table: Table): Map<HeadedLine, string> {
  const reasons = new Map<HeadedLine, string>();
  const sets = new Set(table.sets);
  const kept: HeadedLine[] = [];
  let [main, groupStart] = [table.sets[0] ?? table.lines[0], 0];
  for (const line of table.lines) {
    const [proof, reason = ""] = (line.role && RULES[line.role]) ?? [];
    const sums = (start: number): boolean => isTotal(line, kept.slice(start), table);
    if (line.paired === IGNORE) reasons.set(line, "The options say to ignore it.");
    else if (proof?.(line, main, table)) reasons.set(line, reason);
    else if (line.role === "total" && (sums(groupStart) || sums(0))) {
      reasons.set(line, "It is a total of the sets before it.");
      groupStart = kept.length;
    } else {
      kept.push(line);
      if (sets.has(line)) main = line;
    }
  }
  return reasons;
}

/** The lines of a section that hold numbers but are no sets. */
export function skippedLines(view: View, section: Section): Skipped[] {
  if (section.valued.length < 2) return [];
  const table = tableOf(view, section);
  const { lines, sets } = table;
  const reasons = provenReasons(table);
  // One line of values among proven bounds or errors is the report of a fit, and so is all of it.
  const isProven = [...reasons.keys()].some(({ role }) => isInQuestion(role));
  const isReport = sets.length === 1 && isProven;
  const chosen = lines.find(({ paired }) => paired === "value");
  for (const line of lines) {
    const isBeside = chosen
      ? line !== chosen
      : isReport && line !== sets[0] && (isUnnamed(sets[0]) || line.role === "start");
    if (isBeside && !reasons.has(line)) reasons.set(line, BESIDE);
  }
  if (reasons.size === lines.length) return [];
  return [...reasons].map(([{ line, position }, reason]) => ({ line, position, reason }));
}
