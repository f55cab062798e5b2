import { Refusal } from "../../../core/refusal";
import { labelRefusal } from "../../layout/labels/advice";
import { quote } from "../../text/cell";
import { isTenor } from "../../text/maturity";
import { isNumberText } from "../../text/number";
import { deltaPointOf } from "./delta";
import type { Heading } from "./heading";
import { kindOf, type Place, type Sheet } from "./sheet";
import { dateIn } from "./titleText";

/** A row or a column along one edge of a grid. */
export interface Strip {
  /** One for each column or row of the body. */
  readonly cells: readonly unknown[];
  /** Of its first cell. */
  readonly place: Place;
  /** The texts that may name it. One in the corner may name the other edge instead. */
  readonly labels: readonly Heading[];
}

/** The parts of a grid, before it is known which edge is which. */
export interface Frame {
  readonly lines: readonly number[];
  readonly positions: readonly number[];
  readonly top: readonly Strip[];
  readonly side: readonly Strip[];
  /** A row of words such as Bid and Ask under the top edge. */
  readonly kinds?: readonly Heading[];
  /** The lines before the body and after its start that are none of these. */
  readonly titles: readonly number[];
  readonly footers: readonly number[];
  /** Where the next grid may start. */
  readonly end: number;
}

const WORDS_AROUND =
  /^\s*(k|t|strike|expiry|iv|vol|implied vol)\b[\s_=:]*|[\s_]+(iv|vol|atm)\s*$/gi;
const MONTH_AND_YEAR = /^[a-z]{3,9}[-' ]{0,2}(20)?\d\d$/i;

/** A cell as a strike or a maturity, without the words around it. Undefined if it can be neither. */
export function edgeCell(cell: unknown): unknown {
  const kind = kindOf(cell);
  if (kind !== "text" || typeof cell !== "string") return kind === "value" ? cell : undefined;
  if (deltaPointOf(cell)) return cell;
  if (!/\d/.test(cell) || cell.length > 30) return undefined;
  const bare = cell.replaceAll("_", " ").replace(WORDS_AROUND, "").trim();
  const dated = dateIn(bare);
  if (dated && !/\p{L}{3}/u.test(dated.before + dated.after)) return dated.date;
  const isMonth = MONTH_AND_YEAR.test(bare) && dateIn(`1 ${bare.replace(/[-']/g, " ")}`);
  return isNumberText(bare) || isTenor(bare) || isMonth ? bare : undefined;
}

export function secondGrid(sheet: Sheet, where: string): Refusal {
  return new Refusal(
    `${sheet.argument} has a second grid from ${where}, and nothing says how the two belong together. Select one grid.`,
  );
}

export function unreadable(sheet: Sheet, label: Heading): Refusal {
  if (label.meaning.label.text === "") {
    const { row, column } = sheet.view.place(label.line, label.position);
    return new Refusal(
      `${sheet.argument} is a grid whose numbers from row ${row}, column ${column} have no heading. Give them one, or leave them out.`,
    );
  }
  return labelRefusal(
    `${sheet.argument} is a grid with numbers under ${quote(sheet.record(label).text)}, which is no strike, maturity, rate or forward.`,
    "Rewrite it. If they are not needed",
    label.meaning.label,
    "ignore",
  );
}
