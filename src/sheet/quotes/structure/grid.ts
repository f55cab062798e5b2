import type { Job } from "../../../core/job";
import { Refusal } from "../../../core/refusal";
import { QUOTES, tooMany } from "../../cells/limits";
import { Pace } from "../../cells/pace";
import { labelRefusal } from "../../layout/advice";
import { numberIn } from "../../layout/asides";
import { qualified, settleRates } from "../../layout/meaning";
import { describe, quote } from "../../text/cell";
import { fold } from "../../text/qualifiers";
import { type Axis, maturityAxes, strikeAxes, strikesRunDown, typeAxes } from "./axes";
import { isSpread } from "./delta";
import { edgeCell, findFrame, type Frame, secondGrid } from "./frame";
import { assign, type Heading, isSideAlone, quantityOf } from "./heading";
import { stateForAll } from "./list";
import { Scope } from "./scope";
import type { Sheet } from "./sheet";
import { Table } from "./table";
import { type Statement, Titles } from "./titles";
import { statement } from "./titleText";
import { GRID_CONTENTS, VALUES } from "./words";

/** What the captions say that a grid holds. */
function contentsOf(sheet: Sheet, captions: readonly string[]): string | undefined {
  const read = captions.map((text) => sheet.read(text));
  const paired = read.find(
    (each) => each.meaning.isPaired && VALUES.includes(quantityOf(each) ?? ""),
  );
  if (paired) return quantityOf(paired);
  // "Strike price" and "Spot price" do not speak of the body.
  const speaking = read.filter(
    (each) =>
      !each.meaning.isPaired && (!quantityOf(each) || VALUES.includes(quantityOf(each) ?? "")),
  );
  for (const [pattern, contents] of GRID_CONTENTS) {
    const caption = speaking.find(({ text }) =>
      pattern.test(fold(text).replace(/(strike|spot|stock|exercise|forward) prices?|change:/g, "")),
    );
    if (caption === undefined) continue;
    if (contents !== "other") return contents;
    throw labelRefusal(
      `${sheet.argument} has a grid under ${quote(caption.text)}, which does not say implied vols or prices.`,
      "Leave it out. If it holds vols",
      caption.meaning.label,
      "vol",
    );
  }
  return undefined;
}

/** "Bid" in a grid of vols is a bid vol. */
function withKind(contents: string, kind: string | undefined): string {
  if (kind === "bid" || kind === "ask") return contents === "price" ? kind : `${kind} vol`;
  return kind === undefined || kind === "price" || kind === "last" ? contents : kind;
}

/** Turns the grids of a sheet into entries of one table. */
class GridReader {
  readonly table: Table;
  readonly titles: Titles;
  private readonly scope = new Scope();
  /** The entries so far by their edges, so that a bid finds its ask. */
  private readonly entries = new Map<string, number>();
  private contents: string | undefined;
  private blocks = 0;

  constructor(
    private readonly sheet: Sheet,
    private readonly spot: number | undefined,
  ) {
    this.table = new Table(sheet);
    this.titles = new Titles(this.table);
  }

  /** The texts around a grid, with those of its corner and its margin. */
  private captionsOf({ top, side }: Frame): string[] {
    const { sheet, table } = this;
    const labels = [...top, ...side].flatMap((strip) => strip.labels);
    const margins = side.flatMap(({ cells }) =>
      cells.filter((cell) => typeof cell === "string" && edgeCell(cell) === undefined).slice(0, 2),
    );
    for (const { line, position } of labels) sheet.pass(line, position, "A title.");
    const texts = [...table.captions.splice(0), ...labels.map(({ text }) => text), ...margins];
    return [...new Set(texts as string[])];
  }

  *add(frame: Frame, beside: readonly Statement[]): Job<void> {
    const { sheet, table, titles, scope } = this;
    const corners = frame.top
      .flatMap(({ labels }) => labels)
      .filter((label) => !quantityOf(label) || label.side);
    for (const line of frame.titles) scope.add(titles.read(line, frame.titles.includes(line + 1)));
    for (const { line, position } of corners) scope.add(titles.read(line, false, [position]));
    for (const line of frame.footers) {
      const stated = titles.read(line, frame.footers.includes(line + 1));
      if (stated.length > 0 && line < frame.lines[frame.lines.length - 1]) {
        throw secondGrid(sheet, sheet.view.nameOf(line));
      }
      scope.add(stated);
    }
    scope.settle();
    const statements = scope.over({ headings: [], run: 0, start: 0 }, 1);
    const recorded = sheet.headings;
    const captions = this.captionsOf(frame);
    for (const heading of recorded) if (heading.source) sheet.record(heading);
    const level = [...statements, ...beside].find(
      ({ heading }) =>
        /^(S0|F)$/.test(quantityOf(heading) ?? "") && (heading.standing !== "hint" || !this.spot),
    );
    const spot = numberIn(level?.cell) || this.spot;
    const isDown = strikesRunDown(sheet, frame, captions, spot);
    const strikes = strikeAxes(sheet, isDown ? frame.side : frame.top, captions, spot);
    const maturities = maturityAxes(sheet, isDown ? frame.top : frame.side, captions);
    const down = [...(isDown ? strikes : maturities), ...typeAxes(sheet, frame.side)];
    const across = [...(isDown ? maturities : strikes), ...this.sidesOf(frame)];
    const axes = [...down, ...across];
    const meanings = settleRates(axes.map(({ heading }) => heading.meaning));
    axes.forEach(({ heading }, index) => {
      heading.meaning = meanings[index];
      const isOwn = (text: string): boolean =>
        axes.some((axis) => axis.heading.text === text && quantityOf(axis.heading));
      if (quantityOf(heading) !== "K")
        this.qualify(
          heading,
          captions.filter((text) => !isOwn(text) && !text.includes("\\")),
        );
      sheet.record(
        heading,
        index < down.length
          ? 0
          : Number(
              down.some(
                (axis) =>
                  axis.heading.line === heading.line && axis.heading.position === heading.position,
              ),
            ),
      );
    });
    const first = table.entries.length;
    const others = captions.filter(
      (text) => !axes.some(({ heading }) => heading.text === text && quantityOf(heading)),
    );
    yield* this.addBody(frame, down, across, this.bodyHeadings(frame, others));
    statements.forEach(({ heading, cell }, slot) => {
      const { cells } = table.columnFor(heading, true, slot);
      for (let index = first; index < table.entries.length; index++) cells[index] = cell;
    });
  }

  private qualify(heading: Heading, captions: readonly string[]): void {
    for (const text of captions) heading.meaning = qualified(heading.meaning, text, "caption");
  }

  private sidesOf({ kinds }: Frame): Axis[] {
    if (!kinds?.every(({ side }) => side)) return [];
    const cells = kinds.map(({ side }) => side);
    const { heading } = statement(this.sheet, kinds[0], [kinds[0].text, "type"], cells[0], "");
    return [{ heading, cells }];
  }

  /** What each column of the body holds. */
  private bodyHeadings(frame: Frame, captions: readonly string[]): Heading[] {
    const { sheet } = this;
    const named = contentsOf(sheet, captions);
    const said = (this.contents = named ?? this.contents);
    const text = fold(captions.join(" ; "));
    const [bid, ask] = [/\bbids?\b/.test(text), /\b(asks?|offers?)\b/.test(text)];
    const place = { line: frame.lines[0], position: frame.positions[0] };
    const caption = captions.find((each) => contentsOf(sheet, [each])) ?? "";
    const made = new Map<string, Heading>();
    return frame.positions.map((_, index) => {
      const kind = frame.kinds?.[index];
      const ofColumn = kind && !isSideAlone(kind) ? quantityOf(kind) : undefined;
      const quantity = withKind(
        said ?? "vol",
        ofColumn ?? (bid === ask ? undefined : bid ? "bid" : "ask"),
      );
      let heading = made.get(quantity);
      if (heading === undefined) {
        heading = {
          ...sheet.read("", ofColumn ? kind : place),
          text: ofColumn ? (kind?.text ?? "") : "",
        };
        heading.meaning = sheet.read(caption).meaning.isPaired
          ? sheet.read(caption).meaning
          : heading.meaning;
        if (quantityOf(heading) !== quantity) assign(sheet.lexicon, heading, quantity);
        heading.note = said ? "The body of a grid." : UNNAMED;
        this.qualify(heading, captions);
        made.set(quantity, sheet.record(heading, 1));
      }
      return heading;
    });
  }

  private *addBody(frame: Frame, down: Axis[], across: Axis[], headings: Heading[]): Job<void> {
    const { sheet, table } = this;
    const block = this.blocks++;

    const used = (axes: Axis[]): (Axis & { target: unknown[] })[] =>
      axes
        .filter(({ heading }) => heading.meaning.quantity !== "ignore")
        .map((axis, slot) => ({
          ...axis,
          target: table.columnFor(
            axis.heading,
            false,
            100 * block + slot + (axes === down ? 0 : 50),
          ).cells,
        }));
    const [rows, columns] = [used(down), used(across)];
    const keysOf = (axes: Axis[], count: number): string[] =>
      Array.from({ length: count }, (_, index) => axes.map(({ cells }) => cells[index]).join(" "));
    const [rowKeys, columnKeys] = [
      keysOf(rows, frame.lines.length),
      keysOf(columns, frame.positions.length),
    ];
    const targets = headings.map((heading) => table.columnFor(heading, false, block).cells);
    const hasSpread = (axes: Axis[], index: number): boolean =>
      axes.some(({ cells }) => isSpread(cells[index]));
    const spreads = frame.positions.map((_, index) => hasSpread(columns, index));
    const pace = new Pace(16);
    for (const [row, line] of frame.lines.entries()) {
      if (pace.isDue()) yield 0;
      const isSpreadRow = hasSpread(rows, row);
      for (const [column, position] of frame.positions.entries()) {
        const cell = sheet.at(line, position);
        // A hole is no quote, but a risk reversal may well be 0.
        if (cell === null || (cell === 0 && !isSpreadRow && !spreads[column])) continue;
        const quantity = quantityOf(headings[column]) ?? "";
        const key = `${rowKeys[row]}|${columnKeys[column]}`;
        const isHalf = /^(bid|ask)/.test(quantity);
        let index = isHalf ? this.entries.get(`${key}|${quantity}`) : undefined;
        if (index === undefined) {
          index = table.add({ line, position, block, panel: 0 });
          for (const { target, cells } of rows) target[index] = cells[row];
          for (const { target, cells } of columns) target[index] = cells[column];
          const other = quantity.replace(/^\w+/, (half) => (half === "bid" ? "ask" : "bid"));
          if (isHalf) this.entries.set(`${key}|${other}`, index);
        } else this.entries.delete(`${key}|${quantity}`);
        targets[column][index] = cell;
        headings[column].value ??= cell;
      }
    }
    if (table.entries.length > QUOTES.most) throw tooMany(sheet.argument, QUOTES);
    const twice = columnKeys.findIndex((key, at) =>
      columnKeys.some(
        (other, before) => before < at && other === key && headings[before] === headings[at],
      ),
    );
    if (twice >= 0 && columns.some(({ heading }) => quantityOf(heading) === "T")) {
      throw new Refusal(
        `${sheet.argument} is a grid with two columns under ${describe(columns[0].cells[twice])}. Keep one, or write Bid and Ask, or Call and Put, under them.`,
      );
    }
  }
}

/** The note on a body that no caption describes, whose numbers must then look like vols. */
export const UNNAMED = "The body of a grid, taken for vols.";

/** The grids of a sheet as a table, or undefined if it has none. `spot` tells the edges apart. */
export function* readGrid(sheet: Sheet, spot: number | undefined): Job<Table | undefined> {
  const reader = new GridReader(sheet, spot);
  const beside = reader.titles.liftBlocksBeside();
  const { start, end } = sheet.view.lines;
  for (let line = start; line < end;) {
    const frame = findFrame(sheet, line);
    if (frame === undefined) {
      if (line === start) return undefined;
      throw secondGrid(sheet, sheet.view.nameOf(line));
    }
    yield* reader.add(frame, beside);
    line = frame.end;
  }
  stateForAll(reader.table, beside);
  return start < end ? reader.table : undefined;
}
