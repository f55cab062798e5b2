import { attemptJob } from "../../core/attemptJob";
import type { Job } from "../../core/job";
import { attempt, Refusal } from "../../core/refusal";
import { type Grid, shown } from "../cells/cells";
import { type Fate, inOrder } from "../layout/fate";
import { LabelRefusal } from "../layout/labels/advice";
import { doubtfulZeros, sendsBlanksAsZero, zeroWarning } from "../layout/values/blanks";
import type { Options } from "../options/options";
import { describe } from "../text/cell";
import { numberIn } from "../text/number";
import { fateOfOther } from "./asides";
import { type Blotter, indicesOf, narrowed, openBlotter } from "./blotter";
import { missingColumn } from "./checks";
import { type BlotterColumn, isBlank, ROLES, SIZE_ROLES } from "./columns";
import { asideNamed } from "./headings";
import { type LineKind, textOf } from "./lines";
import { multiplierIn } from "./multiplier";
import { Quantities } from "./quantities";
import { isDate, TERM_ROLES, Terms } from "./terms";
import { linesHeld } from "./underlyings";

const LINE_NOTES: Record<LineKind, string> = {
  total: "A total: it is no contract, and it sums others.",
  caption: "A heading or a note: it has no quantity and no contract.",
  unsure: "It is named like a total, but may be a position, so it is refused.",
  position: "It is of another underlying than the option only names.",
};

function shownCell(cell: unknown): string | number {
  if (cell === undefined) return "";
  return typeof cell === "string" || typeof cell === "number" ? shown(cell) : describe(cell);
}

function columnFate(
  blotter: Blotter,
  column: BlotterColumn,
  indices: readonly number[],
  terms: Terms,
  isSigned: boolean,
): Fate {
  const { role = "", meaning, position } = column;
  const held = narrowed(column, indices);
  const first = held.cells.find((cell) => !isBlank(cell));
  const fate = {
    ...blotter.view.place(blotter.heading, position),
    text: meaning.label.text,
    value: shownCell(first),
  };
  if (!ROLES.includes(role)) {
    const reason = fateOfOther(held, { isSigned });
    return { ...fate, readAs: "", note: reason instanceof Refusal ? reason.message : reason };
  }
  const converter = terms.converters.get(column);
  if (!converter && TERM_ROLES.includes(role)) {
    return { ...fate, readAs: "", note: `Another column gives ${role}.` };
  }
  const isNumber = converter && first !== undefined;
  const read = isNumber ? attempt(() => converter.read(first)) : numberIn(first);
  const hasMultiplier = blotter.columns.some((other) => other.role === "multiplier");
  const stated = [...blotter.titles, meaning.label.text]
    .map((text) => multiplierIn(text, text === meaning.label.text))
    .find(Boolean);
  const mayBeEmpty =
    (role === "T" || SIZE_ROLES.includes(role)) &&
    doubtfulZeros(held.cells) &&
    sendsBlanksAsZero(blotter.view.grid);
  const notes = [
    role === meaning.quantity ? "" : "Known by its cells.",
    isNumber ? converter.note : "",
    role === "T" && isDate(first) ? "Expiry dates, from the valuation date of params." : "",
    mayBeEmpty ? `${zeroWarning("It")}.` : "",
    read instanceof LabelRefusal ? read.message : "",
    SIZE_ROLES.includes(role) && !hasMultiplier && stated ? `Options are times ${stated}.` : "",
    role === "contracts" && !hasMultiplier && !stated
      ? "With no column multiplier, a contract is one unit."
      : "",
  ];
  const value = typeof read === "number" && Number.isFinite(read) ? read : fate.value;
  return { ...fate, readAs: role, value, note: notes.filter(Boolean).join(" ") };
}

/** A title or a note is read if it states the multiplier. */
function withMultiplier(fate: Fate, text: string): Fate {
  const stated = multiplierIn(text);
  if (stated === undefined) return fate;
  return {
    ...fate,
    readAs: "multiplier",
    value: shown(numberIn(stated)),
    note: "For the options that have none of their own.",
  };
}

/**
 * What became of each heading, title and line that is no position. Undefined if the range is no
 * blotter, unless `isKnown` to be one.
 */
export function* positionFates(
  grid: Grid,
  options: Options,
  isKnown = false,
): Job<Fate[] | undefined> {
  const blotter = yield* attemptJob(openBlotter(grid, options));
  if (blotter === undefined || blotter instanceof Refusal) return undefined;
  const { columns, kinds, lines, view, captions } = blotter;
  const has = (...roles: string[]): boolean =>
    columns.some(({ role }) => roles.includes(role ?? ""));
  // Quotes have a volume too.
  const isSized = columns.some(
    ({ role = "", meaning }) =>
      SIZE_ROLES.includes(role) && !(meaning.isFallback && asideNamed(meaning.label)),
  );
  const isBlotter = has("type", "K") && (isSized || has("side"));
  if (!isKnown && !isBlotter) return undefined;

  const chosen = attempt(() => linesHeld(blotter, options.only));
  const indices = chosen instanceof Refusal ? indicesOf(blotter, "position") : chosen;
  const terms = new Terms(blotter, indices, {});
  const quantities = attempt(() => new Quantities(blotter, indices));
  const isSigned = quantities instanceof Refusal || quantities.isSigned;
  const fates = columns.map((column) => columnFate(blotter, column, indices, terms, isSigned));
  const problem =
    missingColumn(blotter) ?? [chosen, quantities].find((each) => each instanceof Refusal);
  if (problem) {
    const at = Math.max(
      fates.findIndex(({ readAs }) => readAs === "underlying"),
      0,
    );
    fates[at] = { ...fates[at], note: `${fates[at].note} ${problem.message}`.trim() };
  }

  const held = new Set(indices);
  for (const [index, kind] of kinds.entries()) {
    if (kind === "position" && held.has(index)) continue;
    const column = columns.find(({ cells }) => !isBlank(cells[index])) ?? columns[0];
    const text = String(shownCell(column.cells[index] ?? undefined));
    const value = columns
      .map(({ cells }) => cells[index])
      .find((cell) => cell !== 0 && typeof cell === "number");
    const fate = {
      ...view.place(lines[index], column.position),
      text,
      readAs: "",
      value: shownCell(value),
      note: LINE_NOTES[kind],
    };
    fates.push(kind === "caption" ? withMultiplier(fate, textOf(columns, index)) : fate);
  }
  const lineOf = ({ row, column }: Fate): number => (view.byColumn ? column : row);
  const titled = captions.map((fate) => {
    const line = captions.filter((other) => lineOf(other) === lineOf(fate));
    return withMultiplier(fate, line.map(({ text }) => text).join(" "));
  });
  return inOrder([...titled, ...fates]);
}
