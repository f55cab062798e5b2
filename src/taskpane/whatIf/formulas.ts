import type { Scenario } from "../../core/book/scenario";
import { BOOK_HEADER } from "../../sheet/formulas/shared/book";
import { plain } from "../../sheet/text/cell";
import { pairsText } from "../../sheet/text/pairs";
import { writeInputs } from "../insert/block";
import { type Area, Layout, type Operand, type Value } from "../workbook/layout";
import { type BookDraft, dateText, gridIn, type MarketDraft, VALUATION_DATE } from "./draft";
import { heatSpots, without } from "./lines";
import type { Study } from "./study";

const COLUMN_WIDTHS = [110, ...Array<number>(BOOK_HEADER.length - 1).fill(72)];

/** A typed number is written as one; anything else stays text, for the reader to judge. */
function valueOf(cell: unknown): Value {
  const value = plain(cell) ?? "";
  if (typeof value === "number") return value;
  return String(Number(value)) === value && !/\.\d{3}$/.test(value) ? Number(value) : String(value);
}

/** Writes names above their shifts, with the spot and vol as percentages. */
function writeShifts(layout: Layout, row: number, scenarios: Scenario[]): [Area, Area] {
  const names = Object.keys(scenarios[0]);
  const shifts = layout.values(row + 1, 0, scenarios.map(Object.values));
  names.forEach((name, column) => {
    if (name === "spot" || name === "vol") layout.style({ ...shifts, column, columns: 1 }, "shift");
  });
  return [layout.values(row, 0, [names], "heading"), shifts];
}

/** The sliders' scenario, the heat map and BOOK, live on the market and on the book's cells. */
export function whatIfLayout(
  study: Study,
  draft: BookDraft,
  market: MarketDraft,
  shifts: Scenario,
): Layout {
  const { book, axes, valuationDate } = study;
  const layout = new Layout("COS what-if", COLUMN_WIDTHS);
  const spots = heatSpots(study);
  const [scenarioRow, gridRow] = [2, 6];

  const inputs = writeInputs(layout, gridRow + spots.length + 2, book.underlying);
  let params = inputs.params;
  if (valuationDate !== undefined) {
    inputs.add(VALUATION_DATE, valueOf(dateText(valuationDate)));
    params = { ...params, rows: params.rows + 1 };
  }
  const pairs = "pairs" in draft ? pairsText(draft.pairs) : "";
  const options = pairs ? [undefined, inputs.add("options", pairs, "What the labels mean")] : [];
  let bookRow = inputs.end + 1;
  let positions: Operand;
  if ("source" in draft && draft.source.includes("!")) positions = { address: draft.source };
  else {
    const cells = gridIn(draft, market).map((row) => row.map(valueOf));
    positions = layout.values(bookRow, 0, cells);
    bookRow += cells.length + 1;
  }
  const common = [inputs.model, params, positions];

  layout.value(0, 0, "Profit or loss against today's value", "title");
  const chosen = { spot: 0, ...(axes.vol && { vol: 0 }), days: 0, ...shifts };
  const [names, values] = writeShifts(layout, scenarioRow, [chosen]);
  layout.value(scenarioRow, names.columns, "profit or loss", "heading");
  const unused = pairs ? [undefined, undefined] : [];
  layout.formula(
    { row: values.row, column: names.columns },
    "SCENARIOS",
    [...common, names, values, ...unused, ...options],
    "amount",
  );

  const { name, shifts: columns } = axes.across;
  const held = without(shifts, "spot", name);
  const rows = spots.map((spot) => ({ spot, ...held }));
  const down = writeShifts(layout, gridRow, rows);
  const column = down[0].columns;
  const across = [
    layout.value(gridRow - 1, column, name, "heading"),
    layout.values(gridRow, column, [columns], name === "vol" ? "shift" : undefined),
  ];
  layout.style(across[1], "heading");
  layout.formula(
    { row: gridRow + 1, column, rows: spots.length, columns: columns.length },
    "SCENARIOS",
    [...common, ...down, ...across, ...options],
    "amount",
  );

  const size = { rows: book.positions.length + 2, columns: BOOK_HEADER.length };
  const table = layout.formula({ row: bookRow, column: 0, ...size }, "BOOK", [
    ...common,
    ...options,
  ]);
  layout.style({ ...table, rows: 1 }, "heading");
  return layout;
}
