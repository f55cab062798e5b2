import { quote } from "../../text/cell";
import { numberIn } from "../../text/number";
import { contractOf } from "./contract";
import { deltaPointOf } from "./delta";
import type { Shape } from "./header";
import { assign, type Heading, quantityOf } from "./heading";
import { isTimeText, kindOf, type Sheet } from "./sheet";
import { isDay, isStating, type Statement } from "./titles";
import { SUMMARY_WORDS } from "./words";

/** A summary's strike is the statistic of those above it to within this share. */
const ROUNDING = 0.01;

/** Tells a list's own rows from the titles and totals among them. */
export class Rows {
  private readonly keys: number[];
  private readonly values: number[];
  private readonly times: number[];

  constructor(
    private readonly sheet: Sheet,
    headings: readonly Heading[],
    private readonly shape: Shape,
  ) {
    const positionsOf = (quantities: readonly string[]): number[] =>
      headings
        .filter((heading) => quantities.includes(quantityOf(heading) ?? ""))
        .map(({ position }) => position);
    const key = shape.keys.find((quantity) => positionsOf([quantity]).length > 0) ?? "";
    this.keys = positionsOf([key]);
    this.values = positionsOf(shape.values);
    this.times = positionsOf(["T"]);
  }

  isEntry(line: number): boolean {
    const { sheet, keys, values } = this;
    const isValue = (position: number): boolean => sheet.kindAt(line, position) === "value";
    const isKey = (position: number): boolean => {
      const cell = sheet.at(line, position);
      return kindOf(cell) === "value" || Boolean(contractOf(cell) ?? deltaPointOf(cell));
    };
    const [hasKey, hasValue] = [keys.some(isKey), values.some(isValue)];
    if (hasKey && hasValue && typeof sheet.at(line, keys[0]) === "number") return true;
    const filled = sheet.filled(line);
    const isLabel = (position: number): boolean => {
      const text = sheet.textAt(line, position);
      if (text === "" || !isValue(position + 1) || contractOf(text)) return false;
      const heading = sheet.read(text);
      return isStating(heading)
        ? heading.text.length > 2 || filled.length === 2
        : !hasKey && !heading.side && !!quantityOf(heading);
    };
    const isKeyLabel = keys.some((position) => sheet.textAt(line, position) && isLabel(position));
    if (isKeyLabel || ((!hasKey || !hasValue) && filled.some(isLabel))) return false;
    // A remark beside a number, such as a fit's error, has neither a strike nor a maturity.
    const isRemark =
      !hasKey &&
      keys.every((at) => !sheet.at(line, at)) &&
      this.times.some((at) => sheet.textAt(line, at));
    if (hasValue) return !isRemark;
    // A date or a tenor alone on its line heads the rows under it.
    const isTime = (cell: unknown): boolean =>
      isTimeText(cell) || (isDay(cell) && this.times.length === 0 && this.isFar(line, cell));
    const isHeading = filled.every((position) => isTime(sheet.at(line, position)));
    return hasKey && !(isHeading && !this.shape.keys.includes("T"));
  }

  /** Whether a line has a row of maturities, with strikes rather than a header under it. */
  startsGrid(line: number): boolean {
    const { sheet } = this;
    const times = sheet.filled(line).filter((position) => isTimeText(sheet.at(line, position)));
    return times.length > this.keys.length && times.length > 1 && this.isEntry(line + 1);
  }

  hasKey(line: number): boolean {
    return this.keys.some((position) => this.sheet.kindAt(line, position) === "value");
  }

  /** A date alone in a column of expiries, or where there is none, is the expiry of a group. */
  asGroup(stated: Statement): Statement {
    const { sheet, times } = this;
    const { heading } = stated;
    const { line, position } = heading;
    const isAlone = sheet.kindAt(line, position) === "value" && this.isEntry(line + 1);
    if (!isAlone || (times.length > 0 && !times.includes(position))) return stated;
    if (!/^(T|date)$/.test(quantityOf(heading) ?? "")) return stated;
    assign(sheet.lexicon, heading, "T", "It heads the rows under it.").standing = "firm";
    return stated;
  }

  /** Whether a number is nothing like the strike below it. */
  private isFar(line: number, cell: unknown): boolean {
    const below = [1, 2, 3].map((step) => numberIn(this.sheet.at(line + step, this.keys[0])));
    const ratio = Number(cell) / (below.find((strike) => strike > 0) ?? NaN);
    return ratio > 3 || ratio < 1 / 3;
  }

  /**
   * The position of the word that shows a line to sum up those before it. The word alone is not
   * enough, since it may be a ticker: the line must have no key, or a statistic of the keys.
   */
  summaryAt(line: number, above: readonly number[]): number | undefined {
    const { sheet, keys } = this;
    const position = sheet.positions.find((at) => {
      const cell = sheet.view.at(line, at);
      return typeof cell === "string" && cell.length < 16 && SUMMARY_WORDS.test(cell);
    });
    if (position === undefined) return undefined;
    const word = sheet.textAt(line, position);
    const key = numberIn(sheet.at(line, keys[0]));
    if (sheet.kindAt(line, keys[0]) !== "value") return position;
    if (above.length === 0 || sheet.textAt(above[above.length - 1], position) !== "") {
      if (!SUMMARY_WORDS.exec(word)?.groups?.mean || above.length < 2) return undefined;
      if (sheet.textAt(above[above.length - 1], position) === word) return undefined;
    }
    const earlier = above.map((at) => numberIn(sheet.at(at, keys[0]))).filter(Number.isFinite);
    const sum = earlier.reduce((total, each) => total + each, 0);
    const { mean, sum: total } = SUMMARY_WORDS.exec(word)?.groups ?? {};
    const expected = mean ? sum / earlier.length : total ? sum : key;
    if (Math.abs(key / expected - 1) <= ROUNDING) return position;
    throw sheet.refusal(
      line,
      `${quote(word)} looks like a summary of the rows above, but its numbers are not one. Leave the row out, or rename it.`,
    );
  }
}
