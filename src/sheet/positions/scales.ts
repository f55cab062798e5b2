// What headings, titles and notes say that the sizes count.

import { Refusal } from "../../core/refusal";
import { labelRefusal } from "../layout/labels/advice";
import { quote } from "../text/cell";
import { fold, tokensOf } from "../text/fold";
import { readNumber } from "../text/number";
import { type Blotter, indicesOf } from "./blotter";
import { type BlotterColumn, columnsOf, SIZE_ROLES } from "./columns";
import { textOf } from "./lines";
import { multiplierIn } from "./multiplier";
import { SIZE_REMARKS } from "./words";

const SCALES: Readonly<Record<string, number>> = { thousands: 1e3, millions: 1e6, billions: 1e9 };
const FACTORS = new Map(
  Object.entries(SIZE_REMARKS).flatMap(([factor, words]) =>
    words.split(" ").map((word) => [word, Number(factor)] as const),
  ),
);
const OF_SIZES =
  /\b(quantit\w+|qty|positions?|sizes?|shares|units|anzahl|cantidad\w*) (are )?(in|en)\b/;
const OF_MONEY = /[$€£¥]|\b(usd|eur|gbp|chf|jpy|values?|amounts?|p&l|pnl|premiums?|notionals?)\b/;

function notesOf(blotter: Blotter): string[] {
  const notes = indicesOf(blotter, "caption").map((index) => textOf(blotter.columns, index));
  return [...blotter.titles, ...notes];
}

/** The unit under a heading, where the first line has units. */
function unitOf({ kinds }: Blotter, { cells: [first] }: BlotterColumn): string {
  return kinds[0] === "caption" && typeof first === "string" ? first : "";
}

function scaleOf({ meaning }: BlotterColumn): number | undefined {
  return SCALES[meaning.qualifiers.scale?.value ?? ""];
}

/** The one multiplier that the titles, notes or headings state, if they do. */
export function statedMultiplier(blotter: Blotter): number | undefined {
  const { columns, kinds } = blotter;
  const [top, bottom] = [kinds.indexOf("position"), kinds.lastIndexOf("position")];
  const isOfSection = (index: number): boolean =>
    index > top && index < bottom && multiplierIn(textOf(columns, index)) !== undefined;
  if (indicesOf(blotter, "caption").some(isOfSection)) {
    throw new Refusal(
      "positions states a multiplier for one section. Give a column multiplier instead.",
    );
  }
  const headings = columnsOf(blotter.columns, ...SIZE_ROLES)
    .filter((column) => !column.meaning.isPaired && !scaleOf(column))
    .map((column) => `${column.meaning.label.text} ${unitOf(blotter, column)}`.trim());
  const texts = [
    ...notesOf(blotter).map((text) => multiplierIn(text)),
    ...headings.map((text) => multiplierIn(text, true)),
  ];
  const [first, second] = new Set(
    texts.flatMap((text) => (text ? readNumber(text, "The multiplier", blotter.neighbours) : [])),
  );
  if (second === undefined) return first;
  throw new Refusal(
    `positions states the multipliers ${first} and ${second}. Give a column multiplier.`,
  );
}

/** What a column's sizes are times, as under "Qty (000s)". A unit that is not known is refused. */
export function factorOf(blotter: Blotter, column: BlotterColumn): number {
  const { label, qualifiers, isPaired } = column.meaning;
  const scale = scaleOf(column);
  const doubt = (unit: string): Refusal =>
    labelRefusal(
      `${quote(label.text)} may be in ${quote(unit)}, which is not a plain count.`,
      "To take its numbers as they stand",
      label,
      `${column.role} (decimal)`,
    );
  if (scale && qualifiers.scale?.source !== "caption") return scale;
  if (isPaired) return 1;
  if (scale) {
    const notes = notesOf(blotter).map(fold);
    if (notes.some((note) => OF_SIZES.test(note))) return scale;
    if (!notes.some((note) => OF_MONEY.test(note))) throw doubt(qualifiers.scale?.words ?? "");
  }
  const units = tokensOf([...label.remarks, fold(unitOf(blotter, column))].join(" "));
  return units.reduce((product, unit) => {
    const factor = FACTORS.get(unit) ?? (/^[\d/,;:=()]/.test(unit) ? 1 : undefined);
    if (factor === undefined) throw doubt(unit);
    return product * factor;
  }, 1);
}
