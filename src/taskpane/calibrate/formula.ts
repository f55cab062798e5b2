import { Layout } from "../workbook/layout";
import type { Fitted } from "./fit";

/** The longest text that a formula may hold. */
const LONGEST_LITERAL = 255;

/** CALIBRATE on the cells that were fitted, with the form's settings and the corrections. */
export function formulaLayout(
  { modelName, params, options, report }: Fitted,
  address: string,
): Layout {
  const layout = new Layout("COS fit", [90, 90]);
  const [market, settings] = [params, options].map((text, row) =>
    text.length > LONGEST_LITERAL ? layout.value(row, 3, text) : text,
  );
  const operands = [modelName, { address }, market, ...(settings ? [settings] : [])];
  layout.formula({ row: 0, column: 0, rows: report.length, columns: 2 }, "CALIBRATE", operands);
  return layout;
}
