import { show } from "../../../core/refusal";
import { labelRefusal } from "../../layout/labels/advice";
import type { Meaning } from "../../layout/labels/meaning";
import type { Surroundings } from "../../layout/values/convert";
import { powerOf } from "../../layout/values/scale";
import { quote } from "../../text/cell";
import { numberIn } from "../../text/number";
import { hasOwnScale, isNumberText } from "../../text/number";
import { MAX_VOLATILITY } from "../../text/slips";
import { isSpread } from "../structure/delta";
import { isMissing } from "../structure/sheet";
import type { Column, Table } from "../structure/table";
import { agreed, type CellReader, converterFor, meaningIn, type Numbers, sorted } from "./numbers";

/** Vols that are all above this are as likely small percentages as huge fractions. */
const LARGE_VOLATILITY = 1.5;
const MARKED = /\d ?[ABs*]$/;
const PERCENT = { value: "percent", words: "%", source: "pair" } as const;

/** The values of quotes, and the entries whose cell holds words in place of one. */
export class Values {
  readonly unreadable = new Set<number>();

  constructor(private readonly table: Table) {}

  /** An error or a vendor's word for none is no value. Settlements may be marked as a bid or an ask. */
  private reader(
    column: Column,
    meaning: Meaning,
    around?: (index: number) => Surroundings,
  ): CellReader {
    const converter = converterFor(this.table, column, meaning);
    return (cell, index) => {
      const bare = typeof cell === "string" && MARKED.test(cell) ? cell.slice(0, -1) : cell;
      if (typeof bare === "number" || (typeof bare === "string" && isNumberText(bare))) {
        return converter.read(bare, meaning.qualifiers.base && around?.(index));
      }
      if (!isMissing(cell)) this.unreadable.add(index);
      return undefined;
    };
  }

  /** Whether a column's vols are typed as 20 for 20%. The bulk decides, so one wild vol cannot. */
  private isInPercent(column: Column, meaning: Meaning): boolean {
    const { table } = this;
    const deltas =
      table.of("delta").length > 0 && table.of("K").length === 0
        ? table.cellsOf("delta")
        : undefined;
    const cells = deltas
      ? column.cells.filter((_, index) => !isSpread(deltas[index]))
      : column.cells;
    const numbers = sorted(
      cells.map((cell) => (hasOwnScale(cell) ? undefined : numberIn(cell) || undefined)),
    );
    const [low, middle] = [numbers[Math.floor(numbers.length / 4)], numbers[numbers.length >> 1]];
    const { scale } = meaning.qualifiers;
    if (scale && (scale.source !== "caption" || scale.value === "percent")) {
      const power = powerOf({ meaning, cells }, []);
      if (
        typeof power === "number" &&
        (power !== 0 || scale.source === "pair" || !(middle > MAX_VOLATILITY))
      )
        return power === -2;
      if (!(low > LARGE_VOLATILITY)) throw power;
      return true;
    }
    if (!(low > LARGE_VOLATILITY)) return false;
    const [heading] = column.headings;
    // Whole numbers under "vol" may be volumes.
    const mayCount = meaning.label.key === "vol" && numbers.every(Number.isInteger);
    if (deltas || (middle > MAX_VOLATILITY && !mayCount)) {
      const note = "The vols were read as percentages";
      if (!table.notes.includes(note)) table.notes.push(note);
      return true;
    }
    if (numbers[numbers.length - 1] <= MAX_VOLATILITY) return false;
    const index = column.cells.findIndex((cell) => numberIn(cell) > MAX_VOLATILITY);
    const value = numberIn(column.cells[index]);
    const where = `${table.sheet.argument}, ${table.sheet.view.nameOf(table.entries[index].line)}`;
    const problem = `${where}: vol is ${show(value)}, which is ${show(100 * value)}%.`;
    if (meaning.label.text === "")
      throw table.sheet.refusal(
        table.entries[index].line,
        `vol is ${show(value)}. If it is a percentage, write (%) in the grid's corner.`,
      );
    throw labelRefusal(
      problem,
      `If ${quote(heading.text)} is in percent`,
      meaning.label,
      `${meaning.quantity} (%)`,
    );
  }

  volatilities(quantity: string): Numbers {
    const { table } = this;
    return agreed(table, table.of(quantity), (column) => {
      const meaning = meaningIn(table, column);
      const { scale, ...others } = meaning.qualifiers;
      const isPercent = this.isInPercent(column, meaning);
      const kept = scale?.value === "percent" ? undefined : scale;
      return this.reader(column, {
        ...meaning,
        qualifiers: { ...others, scale: isPercent ? PERCENT : kept },
      });
    });
  }

  /** Prices, or variances. Of several columns of prices, one that is called the mid counts. */
  numbers(quantity: string, around?: (index: number) => Surroundings): Numbers {
    const { table } = this;
    const columns = table.of(quantity);
    const isMid = ({ headings }: Column): boolean => /mid/.test(headings[0].meaning.label.key);
    for (const column of columns.some(isMid) ? columns : []) {
      for (const heading of column.headings)
        if (!heading.meaning.isPaired) heading.standing = isMid(column) ? "firm" : "fallback";
    }
    return agreed(table, table.of(quantity), (column) =>
      this.reader(column, meaningIn(table, column), around),
    );
  }
}
