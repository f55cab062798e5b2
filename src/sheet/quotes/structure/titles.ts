import { fold } from "../../text/fold";
import { isTenor } from "../../text/maturity";
import { numberIn } from "../../text/number";
import { type Heading, isSideAlone, passOver, quantityOf } from "./heading";
import { isMissing, isTimeText, kindOf, type Place, type Sheet, span } from "./sheet";
import type { Table } from "./table";
import { BARE_DATE, dateIn, type Statement, statement, statementsIn } from "./titleText";
import { LEVEL_WORDS, MARKET, STATED } from "./words";

export type { Statement };

/** Excel's serial numbers of 2000 and 2100. */
const CENTURY = [36_526, 73_051];
const TEXT_QUANTITIES = ["ticker", "type", "style"];
const MOST_CAPTIONS = 20;

/** Whether a cell is a date of this century, as text or as a serial number. */
export function isDay(cell: unknown): boolean {
  if (isTimeText(cell)) return !isTenor(cell);
  return Number.isInteger(cell) && Number(cell) >= CENTURY[0] && Number(cell) < CENTURY[1];
}

export function isStating(heading: Heading): boolean {
  return STATED.includes(quantityOf(heading) ?? "");
}

function paired(heading: Heading, cell: unknown): Statement {
  const standing = quantityOf(heading) === "date" ? "hint" : heading.standing;
  return { heading: { ...heading, standing, value: cell }, cell };
}

/** A date or a tenor with no label. */
function loneTime(sheet: Sheet, place: Place, cell: unknown): Statement {
  const named: [string, string] = isDay(cell) ? [BARE_DATE, "date"] : ["Expiry", "T"];
  return statement(sheet, place, named, cell);
}

/** Reads the lines that are neither a header nor quotes. */
export class Titles {
  private readonly sheet: Sheet;
  /** The last line that was read as the values of the labels above it. */
  private taken = -1;
  /** The lines that start with a number and have more, as the rows of a table do. */
  private readonly numberLines: number[] = [];

  constructor(private readonly table: Table) {
    this.sheet = table.sheet;
  }

  /** What a line states. `mayLookBelow` is false if the next line is the table's. */
  read(line: number, mayLookBelow = true, positions = this.sheet.filled(line)): Statement[] {
    const { sheet } = this;
    if (line === this.taken) return [];
    const stacked = mayLookBelow ? this.labelsAbove(line, positions) : undefined;
    if (stacked) return stacked;
    const numbers = positions.filter(
      (at) => !Number.isNaN(numberIn(sheet.at(line, at))) && !isDay(sheet.at(line, at)),
    );
    if (numbers.length > 1 && !sheet.textAt(line, positions[0])) this.numberLines.push(line);
    const found: Statement[] = [];
    for (let start = 0, end = 1; start < positions.length; start = end++) {
      while (end < positions.length && sheet.kindAt(line, positions[end]) === "value") end++;
      const [first, ...values] = positions.slice(start, end);
      if (sheet.textAt(line, first) === "") found.push(...this.strays(line, [first, ...values]));
      else {
        const next = values.length === 0 ? positions[end] : undefined;
        const worded = next === undefined ? undefined : this.wordPair(line, first, next);
        if (worded) end++;
        found.push(...(worded ?? this.labelled(line, first, values)));
      }
    }
    // The name before a vendor's last price is the underlying's.
    const name = sheet.textAt(line, positions[0]);
    const level = found.find(({ heading }) => LEVEL_WORDS.test(fold(heading.text)));
    if (
      name &&
      level &&
      level.heading.position === positions[1] &&
      !dateIn(name) &&
      !sheet.read(name).meaning.isPaired
    ) {
      const place = { line, position: positions[0] };
      found.push(...this.record([statement(sheet, place, ["Name", "ticker"], name)], name));
    }
    return found;
  }

  /** Refuses what was read as titles but is another table. */
  refuseRows(): void {
    if (this.numberLines.length < 2) return;
    throw this.sheet.refusal(
      this.numberLines[0],
      "these numbers are in no table that has a header. Give them one, or leave them out.",
    );
  }

  private record(statements: readonly Statement[], text?: string): Statement[] {
    statements.forEach(({ heading }, slot) =>
      this.sheet.record(Object.assign(heading, text === undefined ? {} : { source: text }), slot),
    );
    return [...statements];
  }

  /** Values that have no label. Only a date or a tenor says what it is. */
  private strays(line: number, positions: readonly number[]): Statement[] {
    return positions.flatMap((position) => {
      const cell = this.sheet.at(line, position);
      if (isTimeText(cell) || isDay(cell)) {
        return this.record([loneTime(this.sheet, { line, position }, cell)], String(cell));
      }
      this.sheet.pass(line, position, "It has no label.");
      return [];
    });
  }

  /** A label whose value is a word, or a text with a date in it. */
  private wordPair(line: number, position: number, next: number): Statement[] | undefined {
    const { sheet } = this;
    const heading = sheet.read(sheet.textAt(line, position), { line, position });
    const text = sheet.textAt(line, next);
    if (!isStating(heading) || next !== position + 1 || isStating(sheet.read(text)))
      return undefined;
    if (heading.meaning.label.key === "underlying") {
      return this.record([statement(sheet, heading, [heading.text, "ticker"], text)]);
    }
    const isWord = TEXT_QUANTITIES.includes(quantityOf(heading) ?? "");
    const cell = isWord ? text : dateIn(text)?.date;
    // An expiry that cannot be read must not leave the one before it in force.
    const isExpiry = quantityOf(heading) === "T" && /\d/.test(text);
    return cell || isExpiry ? this.record([paired(heading, cell ?? text)]) : undefined;
  }

  private labelled(line: number, position: number, values: readonly number[]): Statement[] {
    const { sheet } = this;
    const text = sheet.textAt(line, position);
    const heading = sheet.read(text, { line, position });
    const cells = values.map((at) => sheet.at(line, at));
    if (isStating(heading) && !/\d[\d.,]+|[:=]\s*\d/.test(text.replace(/\(.*\)/, ""))) {
      const isRate = /^[rq]$/.test(quantityOf(heading) ?? "");
      if (isRate && values.length === 0 && sheet.at(line, position + 1) === 0) {
        return this.record([paired(heading, 0)]);
      }
      // Several values, as of tables side by side, each stand over their own.
      const placed = values.map((at) =>
        values.length > 1 ? { ...heading, position: at } : heading,
      );
      if (values.length > 0) {
        sheet.record(heading).value = cells[0];
        return placed.flatMap((each, index) => this.record([paired(each, cells[index])]));
      }
    }
    const stated = this.record(statementsIn(sheet, heading, text), text);
    if (stated.length === 0) sheet.pass(line, position, "A title.");
    const { captions } = this.table;
    if (captions.length < MOST_CAPTIONS && !captions.includes(text)) captions.push(text);
    const [cell] = cells;
    const isNumber = !Number.isNaN(numberIn(cell)) && !isDay(cell);
    if (!isNumber || stated.length > 0) return [...stated, ...this.strays(line, values)];
    this.strays(line, values.slice(1));
    if (LEVEL_WORDS.test(fold(text).replace(/\W+$/, "")) && !heading.meaning.isPaired) {
      return this.record([statement(sheet, heading, [text, "S0"], cell)]);
    }
    // An unknown label with a number is judged once the quotes are known.
    const [unknown] = this.record([paired(heading, cell)]);
    if (heading.meaning.quantity === undefined) return [unknown];
    passOver(unknown.heading, heading.note || "It stands in a title.");
    return [];
  }

  /** Labels along one line with their values on the next. */
  private labelsAbove(line: number, positions: readonly number[]): Statement[] | undefined {
    const { sheet } = this;
    const isAbove = (position: number): boolean =>
      sheet.textAt(line, position) !== "" && sheet.kindAt(line + 1, position) === "value";
    if (positions.some((position) => sheet.kindAt(line, position) === "value")) return undefined;
    if (!positions.some(isAbove)) return undefined;
    const headings = positions.map((position) =>
      sheet.read(sheet.textAt(line, position), { line, position }),
    );
    const level = headings.find(({ text }) => LEVEL_WORDS.test(fold(text)));
    const isVendors = level !== undefined && headings.length > 2 && !isStating(level);
    if (!isVendors && !headings.some((each) => isStating(each) && isAbove(each.position))) {
      return undefined;
    }
    this.taken = line + 1;
    return headings.flatMap((heading) => {
      const cell = sheet.at(line + 1, heading.position);
      if (heading === level && isVendors) {
        return this.record([statement(sheet, heading, [heading.text, "S0"], cell)]);
      }
      const [found] = this.record([paired(heading, cell)]);
      const isInput = isStating(heading) || heading.meaning.quantity === undefined;
      if (isInput && (!isVendors || heading.meaning.isPaired) && !isMissing(cell)) return found;
      passOver(found.heading, "It describes the underlying.");
      return [];
    });
  }

  /** Takes out of the sheet the blocks of market data that empty columns part from the table. */
  liftBlocksBeside(): Statement[] {
    const { sheet } = this;
    const lines = span(sheet.view.lines.start, sheet.view.lines.end);
    const strips: number[][] = [[]];
    for (const position of sheet.positions) {
      if (lines.some((line) => sheet.at(line, position))) strips[strips.length - 1].push(position);
      else strips.push([]);
    }
    const blocks = strips.filter((strip) => this.isMarketBlock(strip, lines));
    const rest = sheet.positions.filter((position) => !blocks.flat().includes(position));
    if (!strips.flat().some((position) => rest.includes(position))) return [];
    sheet.positions = rest;
    return blocks.flatMap((strip) => {
      const filled = (line: number): number[] => strip.filter((at) => sheet.at(line, at));
      const found = lines.flatMap((line) => this.read(line, true, filled(line)));
      this.taken = -1;
      return found.filter(({ heading }) => quantityOf(heading) !== "type");
    });
  }

  /** Whether a strip has a market label, and no more values than labels can account for. */
  private isMarketBlock(strip: readonly number[], lines: readonly number[]): boolean {
    let [surplus, hasMarket] = [0, false];
    for (const line of lines) {
      for (const position of strip) {
        const cell = this.sheet.at(line, position);
        const kind = kindOf(cell);
        if (kind === "value" && ++surplus > 1) return false;
        if (kind !== "text" || typeof cell !== "string") continue;
        const heading = this.sheet.read(cell);
        const quantity = quantityOf(heading) ?? "";
        if (quantity === "K" || quantity === "contract" || isSideAlone(heading)) return false;
        hasMarket ||= MARKET.includes(quantity) || quantity.endsWith("date") || quantity === "T";
        surplus--;
      }
    }
    return hasMarket;
  }
}
