// A sheet that lives only while formulas are tried on it.

import type { Area, Layout, Position } from "./layout";
import { fill, freeSheetName, run } from "./workbook";

/** Once the sheet is there, a user who is typing in a cell only delays its use and its removal. */
const AFTER_EDITING: Excel.RunOptions = { delayForCellEdit: true };

export interface ScratchSheet {
  name: string;
  /** As Excel names it, such as "Manual". */
  calculationMode: string;
  write(layout: Layout, corner: Position): Promise<void>;
  read(area: Area): Promise<unknown[][]>;
  remove(): Promise<void>;
}

/** Adds a sheet behind the others, without showing it or moving the selection. */
export async function addScratchSheet(wantedName: string): Promise<ScratchSheet> {
  const { id, name, calculationMode } = await run(async (context) => {
    const application = context.workbook.application.load("calculationMode");
    const name = await freeSheetName(context, wantedName);
    const sheet = context.workbook.worksheets.add(name).load("id");
    await context.sync();
    return { id: sheet.id, name, calculationMode: application.calculationMode };
  });
  // Found by its id, so that a sheet of the user's that takes its name is never touched.
  const use = <Result>(batch: (sheet: Excel.Worksheet) => Promise<Result>): Promise<Result> =>
    run((context) => batch(context.workbook.worksheets.getItem(id)), AFTER_EDITING);
  return {
    name,
    calculationMode,
    write: (layout, corner) => use((sheet) => fill(sheet, layout, corner)),
    read: ({ row, column, rows, columns }) =>
      use(async (sheet) => {
        const range = sheet.getRangeByIndexes(row, column, rows, columns).load("values");
        await sheet.context.sync();
        return range.values;
      }),
    remove: () =>
      use(async (sheet) => {
        sheet.delete();
        await sheet.context.sync();
      }).catch((error: Error) => {
        // The user was quicker.
        if (errorCode(error) !== "ItemNotFound") throw error;
      }),
  };
}

/** Excel's code for a failure of `run`. Unlike its message, it cannot quote the workbook. */
export function errorCode(error: unknown): string {
  return ((error as Error).cause as { code?: string } | undefined)?.code ?? "unknown";
}
