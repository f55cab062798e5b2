import { Refusal } from "../../../core/refusal";
import { doubtfulZeros, zeroWarning } from "../../layout/values/blanks";
import { describe } from "../../text/cell";
import type { Table } from "../structure/table";
import { agreed, converterFor, isFilled, type Numbers } from "./numbers";

const YES = /^(1|true|y|yes|x|ok|ja|oui|si|✓|✔)$/i;
const NO = /^(0|false|n|no|nein|non|null|)$/i;

/** Whether a column of flags leaves each entry out. */
export function readExclusions(table: Table): boolean[] {
  const columns = table.of("include", "exclude").filter((column) => {
    const [word, ...others] = new Set(column.cells.map((cell) => String(cell).trim()));
    const isLabel = others.length === 0 && !YES.test(word);
    if (isLabel) table.passOver(column, "It is the same in every row.");
    return !isLabel && isFilled(column);
  });
  return table.map((index) =>
    columns.some(({ headings: [heading], cells }) => {
      const text = String(cells[index]).trim();
      if (cells[index] === undefined) return false;
      if (YES.test(text) || NO.test(text))
        return YES.test(text) === (heading.meaning.quantity === "exclude");
      throw new Refusal(
        `${heading.text} is ${describe(cells[index])}, but must be 1 or 0, TRUE or FALSE, or yes or no.`,
      );
    }),
  );
}

export function readWeights(table: Table): Numbers {
  return agreed(table, table.of("weight").filter(isFilled), (column) => {
    const converter = converterFor(table, column);
    const isSettled = column.headings[0].meaning.qualifiers.blanks !== undefined;
    if (doubtfulZeros(column.cells) && table.sheet.zeroMayBeBlank && !isSettled)
      table.notes.push(zeroWarning("A weight"));
    return (cell) => converter.read(cell);
  });
}

/** How many of the options a column or a label marks as American. */
export function americanShare(table: Table): "all" | "some" | "none" {
  const marks = table.cellsOf("style").map((cell) => /^\s*(a|am|amer\w*)\s*$/i.test(String(cell)));
  return marks.every(Boolean) ? "all" : marks.some(Boolean) ? "some" : "none";
}
