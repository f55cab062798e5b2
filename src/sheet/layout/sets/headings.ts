// The lines of a section by what they are called.

import { labelOf } from "../../text/label";
import { numberIn } from "../../text/number";
import { classifier, isOneOf } from "../../text/phrases";
import type { Section } from "../sections/section";
import type { View } from "../view";
import { CORNER_WORDS, LINE_WORDS } from "./lineWords";

export type Role = keyof typeof LINE_WORDS;

/** A row or a column of numbers, and the texts before its first label. */
export interface HeadedLine {
  readonly line: number;
  readonly position: number;
  readonly isNamed: boolean;
  /** What its name says that it is, unless a pair does. */
  readonly role: Role | undefined;
  readonly paired: string | undefined;
  /** One for each known label, and 0 where there is none. */
  readonly numbers: readonly number[];
}

const roleNamed = classifier<Role>(LINE_WORDS, isOneOf);
const cornerNamed = classifier(CORNER_WORDS, isOneOf);

/** The texts that head a line. Statistics may be headed halfway down, under the market data. */
function namesOf(view: View, { known }: Section, line: number): [text: string, at: number][] {
  const names: [string, number][] = [];
  const end = view.byColumn ? known[known.length - 1] : known[0] + 1;
  for (let at = view.positions.start; at < end; at++) {
    const cell = view.at(line, at);
    if (typeof cell !== "string" || cell.trim() === "") continue;
    if (!known.includes(at) || view.kindAt(line, at) === "text") names.push([cell, at]);
  }
  return names;
}

/** An error follows a column of ±, and its relative size, "(5.0%)", may follow that. */
function followsSign(view: View, { known }: Section, line: number): boolean {
  const last = known[known.length - 1];
  const gaps = /%\)$/.test(`${view.at(line, last)}`) ? [0, 1, 2] : [0, 1];
  return view.byColumn && gaps.some((gap) => /^(±|\+\/-)$/.test(`${view.at(line - gap, last)}`));
}

function roleOf(text: string): Role | undefined {
  // Most names of sets are one word, which need not be taken apart.
  if (/^[a-z\d]+$/i.test(text)) return roleNamed(text);
  const { words, remarks } = labelOf(text);
  return roleNamed(text) ?? roleNamed(words.join(" ") || remarks.join(" "));
}

export function headedLine(view: View, section: Section, line: number): HeadedLine {
  const names = namesOf(view, section, line);
  const paired = names.map(([text]) => view.vocabulary.pairedWith(text)).find(Boolean);
  const named = names.flatMap(([text]) => roleOf(text) ?? []);
  const role = followsSign(view, section, line) ? "statistic" : named.at(-1);
  return {
    line,
    position: names.at(-1)?.[1] ?? view.positions.start,
    isNamed: names.length > 0,
    role: paired === undefined ? role : undefined,
    paired,
    numbers: section.known.map((position) => numberIn(view.at(line, position)) || 0),
  };
}

/** What the header says that each line is, if anything. */
export function listedBy(view: View, section: Section): keyof typeof CORNER_WORDS | undefined {
  const names = namesOf(view, section, section.heading);
  const said = names.map(([text]) => cornerNamed(labelOf(text).words.join(" "))).find(Boolean);
  return said === "names" && view.byColumn ? undefined : said;
}
