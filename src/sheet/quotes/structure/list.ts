import type { Job } from "../../../core/job";
import { PauseTimer } from "../../cells/pauseTimer";
import { IGNORE } from "../../layout/labels/meaning";
import { numberIn } from "../../text/number";
import { secondGrid } from "./edge";
import { type Header, headerAt, type Shape } from "./header";
import { type Heading, passOver, quantityOf, type Side } from "./heading";
import { type Panel, panelsOf } from "./panels";
import { Rows } from "./rows";
import { Scope, stateForAll } from "./scope";
import { kindOf, type Sheet } from "./sheet";
import { Table } from "./table";
import { type Statement, Titles } from "./titles";
import { statement } from "./titleText";
import { NAME_WORDS, PREMIUMS } from "./words";

/** The first header is looked for in this many lines. */
const MOST_TITLES = 200;
/** A list is as wide as a header may be, and as tall where it runs across. */
const WIDEST = 500;
/** What a merged cell may hold for its run. Rates and forwards go by expiry instead. */
const MERGED = ["K", "moneyness", "T", "unit", "type", "ticker", "S0", "valuation date", "date"];

/** The cells with their runs filled in, if most are blank and none repeats the one before it. */
function unmerged(cells: unknown[]): unknown[] {
  const filled = cells.filter(Boolean).length;
  const repeats = cells.some((cell, index) => cell && cell === cells[index - 1]);
  if (!cells[0] || repeats || 2 * filled > cells.length || cells.length < 3) return cells;
  let last: unknown;
  return cells.map((cell) => (last = cell || last));
}

/** Calls' prices fall as the strike rises, and puts' rise. */
function sideBySlope(
  sheet: Sheet,
  { headings }: Panel,
  lines: readonly number[],
): Side | undefined {
  const [strikes, prices] = [["K"], PREMIUMS].map((quantities) => {
    const position = headings.find((each) => quantities.includes(quantityOf(each) ?? ""))?.position;
    return lines.map((line) => numberIn(sheet.at(line, position ?? -1)) || NaN);
  });
  const slope = (index: number): number =>
    Math.sign((strikes[index] - strikes[index - 1]) * (prices[index] - prices[index - 1])) || 0;
  const sum = lines.reduce((total, _, index) => total + slope(index), 0);
  return sum === 0 ? undefined : sum < 0 ? "call" : "put";
}

/** Turns the blocks of a list into entries of a table. */
class ListReader {
  readonly table: Table;
  readonly titles: Titles;
  readonly scope = new Scope();
  private blocks = 0;

  constructor(
    private readonly sheet: Sheet,
    private readonly shape: Shape,
  ) {
    this.table = new Table(sheet);
    this.titles = new Titles(this.table);
  }

  addBlock(header: Header, lines: readonly number[]): void {
    if (lines.length === 0) return;
    const panels = panelsOf(header.headings, this.shape);
    const runs = panels[panels.length - 1].run + 1;
    const block = this.blocks++;
    this.scope.settle();
    panels.forEach((panel, index) => {
      const statements = this.scope.over(panel, runs);
      const side = panel.side ?? this.mirroredSide(panels, panel, statements, lines);
      const typed =
        side && statement(this.sheet, { line: -1, position: -1 }, ["side", "type"], side);
      if (typed && panel.side) typed.heading.standing = "firm";
      const others = statements.filter(({ heading }) => !side || quantityOf(heading) !== "type");
      const stated = typed ? [typed, ...others] : others;
      this.addPanel(panel, this.linesOf(panel, panels, lines), stated, { block, panel: index });
    });
  }

  /** Two runs on either side of one strike are calls and puts, though nothing may say so. */
  private mirroredSide(
    panels: readonly Panel[],
    panel: Panel,
    statements: readonly Statement[],
    lines: readonly number[],
  ): Side | undefined {
    const isTyped = [...panel.headings, ...statements.map(({ heading }) => heading)].some(
      (heading) => /^(type|contract)$/.test(quantityOf(heading) ?? ""),
    );
    if (isTyped || panels.length !== 2 || panels[1].run !== 1) return undefined;
    const slopes = panels.map((each) => sideBySlope(this.sheet, each, lines));
    if (slopes[0] && slopes[1]) return slopes[0] === slopes[1] ? undefined : slopes[panel.run];
    const strike = panel.headings.find((heading) => quantityOf(heading) === "K");
    const isMirrored =
      strike &&
      panels.every(({ headings }) => headings.includes(strike)) &&
      panels[0].start < strike.position &&
      strike.position < panels[1].start;
    return isMirrored ? (["call", "put"] as const)[panel.run] : undefined;
  }

  /** Tables side by side may differ in length. */
  private linesOf(
    panel: Panel,
    panels: readonly Panel[],
    lines: readonly number[],
  ): readonly number[] {
    const { keys, values } = this.shape;
    const named = (quantities: readonly string[]): Heading[] =>
      panel.headings.filter((heading) => quantities.includes(quantityOf(heading) ?? ""));
    const key = named(keys).find((heading) => quantityOf(heading) !== "delta") ?? named(keys)[0];
    if (panels.every(({ headings }) => headings.includes(key)) && quantityOf(key) !== "contract") {
      return lines;
    }
    const own = named([...keys, ...values]);
    return lines.filter((line) => own.some(({ position }) => this.sheet.at(line, position)));
  }

  private addPanel(
    { headings }: Panel,
    lines: readonly number[],
    statements: readonly Statement[],
    place: { block: number; panel: number },
  ): void {
    const { sheet, table } = this;
    const first = table.entries.length;
    for (const line of lines) table.add({ line, ...place });
    const slots = new Map<string, number>();
    const put = (heading: Heading, isStated: boolean, cells: readonly unknown[]): void => {
      const name = `${heading.meaning.label.text} ${isStated}`;
      slots.set(name, (slots.get(name) ?? -1) + 1);
      const column = table.columnFor(heading, isStated, slots.get(name));
      cells.forEach((cell, index) => (column.cells[first + index] = cell));
    };
    for (const heading of headings) {
      const { position, meaning } = heading;
      const filled = lines.find((line) => sheet.at(line, position));
      const cell = sheet.at(filled ?? lines[0], position);
      if (heading.text === "" && filled === undefined) continue;
      heading.value ??= cell;
      sheet.record(heading);
      if (meaning.quantity === undefined && kindOf(cell) !== "value") {
        passOver(heading, filled === undefined ? "It is empty." : "It holds no numbers.");
      }
      if (heading.meaning.quantity === IGNORE) {
        const mayName =
          !meaning.isPaired &&
          (meaning.quantity === undefined || NAME_WORDS.test(meaning.label.key));
        if (mayName && kindOf(cell) === "text")
          put(
            heading,
            false,
            lines.map((line) => sheet.at(line, position)),
          );
        continue;
      }
      const cells = lines.map((line) => sheet.at(line, position));
      // Labels beside values that stand above a list which runs across hold for all of it.
      const isShared = sheet.view.byColumn && cells.length > 2 && !cells.slice(1).some(Boolean);
      if (isShared && !this.shape.values.includes(meaning.quantity ?? "")) cells.fill(cells[0]);
      put(heading, false, MERGED.includes(meaning.quantity ?? "") ? unmerged(cells) : cells);
    }
    for (const { heading, cell } of statements) put(heading, true, Array(lines.length).fill(cell));
  }
}

/** A list of the given shape as a table, or undefined if the sheet has no such header. */
export function* readList(sheet: Sheet, shape: Shape): Job<Table | undefined> {
  const { start, end } = sheet.view.lines;
  if (sheet.positions.length > WIDEST && !sheet.view.byColumn) return undefined;
  const reader = new ListReader(sheet, shape);
  const { table, titles, scope } = reader;
  const beside = titles.liftBlocksBeside();
  const pauseTimer = new PauseTimer(32);
  let header: Header | undefined;
  let rows: Rows | undefined;
  let lines: number[] = [];
  const endBlock = (): void => {
    if (header) reader.addBlock(header, lines);
    lines = [];
  };
  for (let line = start; line < end; line++) {
    if (pauseTimer.isDue()) yield 0;
    if (!header && line > start + MOST_TITLES) return undefined;
    const summary = rows?.summaryAt(line, lines);
    if (summary !== undefined && !headerAt(sheet, line, shape)) {
      sheet.pass(line, summary, "A summary of other rows.");
      if (rows?.hasKey(line))
        table.notes.push(`Passed over: the summary in ${sheet.view.nameOf(line)}`);
    } else if (rows?.isEntry(line)) lines.push(line);
    else if (sheet.filled(line).length > 0) {
      const next = headerAt(sheet, line, shape);
      if (!next && rows?.startsGrid(line)) throw secondGrid(sheet, sheet.view.nameOf(line));
      const stated =
        next?.line === line ? [] : titles.read(line, !next && !rows?.isEntry(line + 1));
      endBlock();
      scope.add(rows && !next ? stated.map((each) => rows?.asGroup(each) ?? each) : stated);
      if (next) [header, rows, line] = [next, new Rows(sheet, next.headings, shape), next.line];
    }
  }
  if (header === undefined) return undefined;
  titles.refuseRows();
  endBlock();
  if (table.entries.length === 0)
    for (const heading of header.headings) if (heading.text) sheet.record(heading);
  stateForAll(table, [...beside, ...scope.settle()]);
  return table;
}
