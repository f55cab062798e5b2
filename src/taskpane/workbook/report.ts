import { isCellError, type Result } from "../../sheet/cells/cells";
import { Layout } from "./layout";

/** What a formula would spill, as constants. A constant cannot carry an error, so it gets the reason. */
export function reportLayout(name: string, report: Result, columnWidths: number[]): Layout {
  const layout = new Layout(name, columnWidths);
  layout.values(
    0,
    0,
    report.map((row) => row.map((cell) => (isCellError(cell) ? cell.message : cell))),
  );
  return layout;
}
