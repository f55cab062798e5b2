import type { Job } from "../../../core/job";
import { Refusal } from "../../../core/refusal";
import { QUOTES, tooMany } from "../../cells/limits";
import { PauseTimer } from "../../cells/pauseTimer";
import { settleRates } from "../../layout/labels/meaning";
import { describe } from "../../text/cell";
import { numberIn } from "../../text/number";
import { type Axis, maturityAxes, strikeAxes, typeAxes } from "./axes";
import { bodyHeadings, contentsOf, qualify } from "./contents";
import { isSpread } from "./delta";
import { edgeCell, type Frame, secondGrid } from "./edge";
import { findFrame } from "./frame";
import { type Heading, quantityOf } from "./heading";
import { strikesRunDown } from "./orientation";
import { Scope, stateForAll } from "./scope";
import type { Sheet } from "./sheet";
import { Table } from "./table";
import { type Statement, Titles } from "./titles";
import { statement } from "./titleText";

/** The axes along one edge, as the columns of the table that they fill. */
class Edge {
  private readonly axes: readonly (Axis & { target: unknown[] })[];
  /** What tells each row or column from the others. */
  readonly keys: string[];
  readonly areSpreads: boolean[];

  constructor(table: Table, axes: readonly Axis[], name: string) {
    const used = axes.filter(({ heading }) => quantityOf(heading));
    this.axes = used.map((axis, at) => ({
      ...axis,
      target: table.columnFor(axis.heading, false, `${name} ${at}`).cells,
    }));
    const places = axes[0]?.cells ?? [];
    this.keys = places.map((_, at) => used.map(({ cells }) => cells[at]).join(" "));
    this.areSpreads = places.map((_, at) => used.some(({ cells }) => isSpread(cells[at])));
  }

  fill(index: number, at: number): void {
    for (const { target, cells } of this.axes) target[index] = cells[at];
  }
}

/** Turns the grids of a sheet into entries of one table. */
class GridReader {
  readonly table: Table;
  readonly titles: Titles;
  private readonly scope = new Scope();
  /** The entries that have a bid and await an ask, or the reverse. */
  private readonly halves = new Map<string, number>();
  private contents: string | undefined;
  private blocks = 0;

  constructor(
    private readonly sheet: Sheet,
    private readonly spot: number | undefined,
  ) {
    this.table = new Table(sheet);
    this.titles = new Titles(this.table);
  }

  /** What the texts around a grid state, and those texts with the ones in its corner and margin. */
  private surroundings(frame: Frame): { statements: Statement[]; captions: string[] } {
    const { sheet, titles, scope } = this;
    const labels = [...frame.top, ...frame.side].flatMap((strip) => strip.labels);
    for (const { line, position } of labels) sheet.pass(line, position, "A title.");
    for (const line of frame.titles) scope.add(titles.read(line, frame.titles.includes(line + 1)));
    for (const label of frame.top.flatMap((strip) => strip.labels)) {
      if (!quantityOf(label) || label.side)
        scope.add(titles.read(label.line, false, [label.position]));
    }
    for (const line of frame.footers) {
      const stated = titles.read(line, frame.footers.includes(line + 1));
      const isInside = line < frame.lines[frame.lines.length - 1];
      if (stated.length > 0 && isInside) throw secondGrid(sheet, sheet.view.nameOf(line));
      scope.add(stated);
    }
    scope.settle();
    const margins = frame.side.flatMap(({ cells }) =>
      cells
        .flatMap((cell) => (typeof cell === "string" && edgeCell(cell) === undefined ? cell : []))
        .slice(0, 2),
    );
    const texts = [...this.table.captions.splice(0), ...labels.map(({ text }) => text), ...margins];
    return { statements: scope.all(), captions: [...new Set(texts)] };
  }

  /** A row of Call and Put under the top edge. */
  private sidesOf({ kinds }: Frame): Axis[] {
    if (!kinds?.every(({ side }) => side)) return [];
    const cells = kinds.map(({ side }) => side);
    return [
      {
        heading: statement(this.sheet, kinds[0], [kinds[0].text, "type"], cells[0], "").heading,
        cells,
      },
    ];
  }

  *add(frame: Frame, beside: readonly Statement[]): Job<void> {
    const { sheet, table } = this;
    const { statements, captions } = this.surroundings(frame);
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
    const headings = [...down, ...across].map(({ heading }) => heading);
    const others = captions.filter(
      (text) => !headings.some((each) => each.text === text && quantityOf(each)),
    );
    settleRates(headings.map(({ meaning }) => meaning)).forEach((meaning, index) => {
      const heading = Object.assign(headings[index], { meaning });
      if (quantityOf(heading) !== "K")
        qualify(
          heading,
          others.filter((text) => !text.includes("\\")),
        );
      // A corner such as K\T holds two.
      const { line, position } = heading;
      sheet.record(
        heading,
        headings.slice(0, index).filter((each) => each.line === line && each.position === position)
          .length,
      );
    });
    this.contents = contentsOf(sheet, others) ?? this.contents;
    const [first, block] = [table.entries.length, this.blocks++];
    const [rows, columns] = [
      new Edge(table, down, `down ${block}`),
      new Edge(table, across, `across ${block}`),
    ];
    const body = bodyHeadings(sheet, frame, others, this.contents);
    yield* this.addBody(frame, block, rows, columns, body);
    const twice = columns.keys.findIndex(
      (key, at) => columns.keys.indexOf(key) < at && body[columns.keys.indexOf(key)] === body[at],
    );
    if (twice >= 0 && isDown) {
      throw new Refusal(
        `${sheet.argument} is a grid with two columns under ${describe(across[0].cells[twice])}. Keep one, or write Bid and Ask, or Call and Put, under them.`,
      );
    }
    statements.forEach(({ heading, cell }, slot) => {
      const { cells } = table.columnFor(heading, true, slot);
      for (let index = first; index < table.entries.length; index++) cells[index] = cell;
    });
  }

  private *addBody(
    frame: Frame,
    block: number,
    rows: Edge,
    columns: Edge,
    body: readonly Heading[],
  ): Job<void> {
    const { sheet, table, halves } = this;
    const targets = body.map((heading) => table.columnFor(heading, false, block).cells);
    const pauseTimer = new PauseTimer(16);
    for (const [row, line] of frame.lines.entries()) {
      if (pauseTimer.isDue()) yield 0;
      for (const [column, position] of frame.positions.entries()) {
        const cell = sheet.at(line, position);
        // A hole is no quote, but a risk reversal may well be 0.
        if (cell === null || (cell === 0 && !rows.areSpreads[row] && !columns.areSpreads[column]))
          continue;
        const [half] = /^(bid|ask)/.exec(quantityOf(body[column]) ?? "") ?? [];
        const key = half && `${rows.keys[row]}|${columns.keys[column]}`;
        let index = half ? halves.get(`${key}|${half}`) : undefined;
        if (index === undefined) {
          index = table.add({ line, position, block, panel: 0 });
          if (index === QUOTES.most) throw tooMany(sheet.argument, QUOTES);
          rows.fill(index, row);
          columns.fill(index, column);
          if (half) halves.set(`${key}|${half === "bid" ? "ask" : "bid"}`, index);
        } else halves.delete(`${key}|${half}`);
        targets[column][index] = cell;
        body[column].value ??= cell;
      }
    }
  }
}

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
  reader.titles.refuseRows();
  stateForAll(reader.table, beside);
  return start < end ? reader.table : undefined;
}
