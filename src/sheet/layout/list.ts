import type { Job } from "../../core/job";
import { type Grid, isEmptyOrZero } from "../cells/cells";
import { type Capacity, tooMany } from "../cells/limits";
import { PauseTimer } from "../cells/pauseTimer";
import { describe } from "../text/cell";
import { Neighbours } from "../text/neighbours";
import { isNumberText } from "../text/number";
import type { Fate } from "./fate";
import type { Lexicon } from "./labels/lexicon";
import { IGNORE, qualified, settleRates } from "./labels/meaning";
import type { Column } from "./values/column";
import { indices, type View, viewByRows } from "./view";

export interface ListColumn extends Column {
  readonly position: number;
}

/** A header and the lines after it. */
export interface List {
  readonly view: View;
  readonly heading: number;
  /** Every position with a label or a filled cell. A column's cells are those of `lines`. */
  readonly columns: readonly ListColumn[];
  /** The filled lines after the header, less any that repeat it. */
  readonly lines: readonly number[];
  readonly neighbours: Neighbours;
  /** The filled cells before the header. */
  readonly captions: readonly Fate[];
}

/** A header is looked for in this many lines and positions. */
const CORNER = 200;

function textAt(view: View, line: number, position: number): string {
  const cell = view.at(line, position);
  return typeof cell === "string" && !isNumberText(cell) ? cell : "";
}

/** The line that names the most quantities; of equal ones, the first. */
function bestHeading(view: View, lexicon: Lexicon): { view: View; line: number; count: number } {
  const { lines, positions } = view;
  const across = indices(positions).slice(0, CORNER);
  let best = { view, line: 0, count: 0 };
  for (const line of indices(lines).slice(0, CORNER)) {
    const texts = across.map((position) => textAt(view, line, position)).filter(Boolean);
    const named = texts.map((text) => lexicon.meaningOf(text).quantity);
    const count = new Set(named.filter((quantity) => quantity && quantity !== IGNORE)).size;
    if (count > best.count) best = { view, line, count };
  }
  return best;
}

/** Finds a list in either orientation. Undefined if no line names two quantities. */
export function* openList(
  grid: Grid,
  lexicon: Lexicon,
  argument: string,
  capacity: Capacity,
): Job<List | undefined> {
  const byRows = yield* viewByRows(grid, argument, capacity);
  const [across, down] = [byRows, byRows.transposed()].map((each) => bestHeading(each, lexicon));
  const { view, line: heading, count } = down.count > across.count ? down : across;
  if (count < 2) return undefined;
  const positions = indices(view.positions);
  const pauseTimer = new PauseTimer(64);
  const lines: number[] = [];
  for (let line = heading + 1; line < view.lines.end; line++) {
    if (pauseTimer.isDue()) yield 0;
    const isFilled = positions.some((position) => !isEmptyOrZero(view.at(line, position)));
    const repeats = positions.every((at) => view.at(line, at) === view.at(heading, at));
    if (isFilled && !repeats && lines.push(line) > capacity.most) throw tooMany(argument, capacity);
  }
  const captions = indices({ start: view.lines.start, end: heading }).flatMap((line) =>
    positions.flatMap((position): Fate[] => {
      const cell = view.at(line, position);
      if (isEmptyOrZero(cell)) return [];
      const text = typeof cell === "string" ? cell : describe(cell);
      const note = "It stands before the header.";
      return [{ ...view.place(line, position), text, readAs: "", value: "", note }];
    }),
  );
  const titles = captions.slice(0, CORNER).map(({ text }) => text);
  const meanings = settleRates(
    positions.map((position) =>
      titles.reduce(
        (meaning, title) => qualified(meaning, title, "caption"),
        lexicon.meaningOf(textAt(view, heading, position)),
      ),
    ),
  );
  const columns = positions
    .map((position, index) => ({
      position,
      meaning: meanings[index],
      cells: lines.map((line) => view.at(line, position)),
    }))
    .filter(({ meaning, cells }) => meaning.label.text !== "" || !cells.every(isEmptyOrZero));
  return { view, heading, columns, lines, neighbours: new Neighbours(grid), captions };
}
