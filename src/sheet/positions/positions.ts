import { checkPositionCount } from "../../core/book/limits";
import type { Instrument, Position } from "../../core/book/position";
import type { Job } from "../../core/job";
import type { Underlying } from "../../core/models/underlying";
import { attempt, Refusal, show } from "../../core/refusal";
import type { Grid } from "../cells/cells";
import { PauseTimer } from "../cells/pauseTimer";
import type { Fate } from "../layout/fate";
import { LabelRefusal } from "../layout/labels/advice";
import { IGNORE } from "../layout/labels/meaning";
import type { Options } from "../options/options";
import { quote } from "../text/cell";
import { dateInNumber, showDate } from "../text/date";
import type { ValuationDate } from "../text/maturity";
import { fateOfOther } from "./asides";
import { type Blotter, narrowed, openBlotter } from "./blotter";
import { checkMultiplierInParams, checkStatus, checkStrikes, missingColumn } from "./checks";
import { columnsOf, isBlank, isNumeric, mostly, ROLES } from "./columns";
import { Instruments } from "./instruments";
import { textOf } from "./lines";
import { Quantities } from "./quantities";
import { checkClaims } from "./remarks";
import { sideNamed } from "./side";
import { Terms } from "./terms";
import { linesHeld } from "./underlyings";

/** One line of a blotter that is, or may be, a position. */
export interface Entry {
  /** Its own name, or else its type, strike and maturity as typed. */
  readonly name: string | number;
  /** What a message calls it. */
  readonly place: string;
  readonly position: Position | Refusal;
}

/** What a blotter is read beside. */
export interface BookParams {
  readonly underlying: Underlying;
  readonly valuationDate: ValuationDate;
  /** The labels of params that were passed over. */
  readonly unread: readonly Fate[];
}

function nameOf({ columns }: Blotter, index: number): string | number | undefined {
  const named = columnsOf(columns, "name").sort(
    (a, b) => +a.meaning.isFallback - +b.meaning.isFallback,
  );
  const name = named.map(({ cells }) => cells[index]).find((cell) => !isBlank(cell));
  return typeof name === "string" || Number.isFinite(name) ? (name as string | number) : undefined;
}

function termsOf({ columns }: Blotter, index: number): string {
  const cells = ["exercise", "type", "K", "T"].flatMap((role) =>
    columnsOf(columns, role).map(({ cells }) => {
      const cell = cells[index];
      if (typeof cell !== "number")
        return typeof cell === "string" && !isBlank(cell) ? cell.trim() : "";
      const date = role === "T" ? dateInNumber(cell) : NaN;
      return cell === 0 ? "" : Number.isNaN(date) ? show(cell, 6) : showDate(date);
    }),
  );
  return cells.filter(Boolean).join(" ");
}

/** Reads a blotter. A bad line is an entry with its refusal; a doubt about a column refuses all. */
export function* readPositions(
  grid: Grid,
  { underlying, valuationDate, unread }: BookParams,
  options: Options,
): Job<Entry[]> {
  const blotter = yield* openBlotter(grid, options);
  if (blotter === undefined) {
    throw new Refusal(
      "positions has no header. Select the blotter with its headings: type, K, T and quantity.",
    );
  }
  const missing = missingColumn(blotter);
  if (missing) throw missing;
  const { columns, kinds, titles, view, lines } = blotter;
  const indices = linesHeld(blotter, options.only);
  checkPositionCount(indices.length);
  if (indices.length === 0) throw new Refusal("positions has a header, but no position under it.");
  const quantities = new Quantities(blotter, indices);
  checkMultiplierInParams(blotter, unread, options);
  for (const column of columns.filter(({ role }) => !ROLES.includes(role ?? ""))) {
    const fate = fateOfOther(narrowed(column, indices), {
      underlying,
      isSigned: quantities.isSigned,
    });
    if (fate instanceof Refusal) throw fate;
  }

  const { spot } = underlying;
  const terms = new Terms(blotter, indices, { spot, valuationDate });
  const instruments = new Instruments(blotter, terms, options.exercise);
  const texts = columns.filter(
    ({ role, cells }) =>
      role !== IGNORE && ["name", "status", undefined].includes(role) && !mostly(cells, isNumeric),
  );
  const statuses = columnsOf(columns, "status");
  const last = indices[indices.length - 1];
  const footnotes = kinds.flatMap((kind, index) =>
    kind === "caption" && index > last ? textOf(columns, index) : [],
  );
  const general = [...titles, ...footnotes].slice(0, 20);
  let section = "";

  function read(index: number): Omit<Position, "name"> {
    if (kinds[index] === "unsure") {
      throw new Refusal(
        "It is named like a total, but may be a position. Leave it out, or give it another name and its type.",
      );
    }
    checkStatus(statuses, index);
    const instrument: Instrument = instruments.at(index);
    const own = texts.map(({ cells }) => cells[index]).filter((cell) => typeof cell === "string");
    const isStated = (instruments.description(index).exercise ?? options.exercise) !== undefined;
    const remarks = [...own, section, ...general];
    for (const remark of remarks) checkClaims(remark, instrument, isStated);
    const units = quantities.at(index, instrument, remarks);
    return { instrument, quantity: units * instruments.payout(index, instrument) };
  }

  const pauseTimer = new PauseTimer(16);
  const held = new Set(indices);
  const entries: Entry[] = [];
  for (const index of kinds.keys()) {
    if (kinds[index] === "caption") {
      const heading = textOf(columns, index);
      section = sideNamed(heading) ? `${heading} positions` : heading;
    }
    if (!held.has(index)) continue;
    const line = view.nameOf(lines[index]);
    const name = nameOf(blotter, index);
    const place = `In ${line} of positions${name === undefined ? "" : `, ${quote(String(name).slice(0, 20))}`}`;
    const position = attempt(() => ({ name: place, ...read(index) }));
    if (position instanceof LabelRefusal) throw position;
    entries.push({ name: name ?? (termsOf(blotter, index) || line), place, position });
    if (pauseTimer.isDue()) yield 0;
  }
  checkStrikes(
    blotter,
    entries.map(({ position }) => position),
    spot,
  );
  return entries;
}
