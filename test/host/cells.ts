// Sets up and reads the simulated workbook of workbook.js, and calculates its formulas.

import type { Cells, Host } from "./host";

const inPage = <Input>(
  host: Host,
  script: (workbook: any, input: Input) => any,
  input?: Input,
): Promise<any> =>
  host.page
    .evaluate(`JSON.stringify((${script})(__workbook, ${JSON.stringify(input)}) ?? null)`)
    .then((text) => JSON.parse(text as string));

/** Enters `grid` from the cell `corner` as if typed, and selects it. */
export function enter(host: Host, corner: string, grid: unknown[][]) {
  const columns = grid.reduce((widest, row) => Math.max(widest, row.length), 0);
  const rows = grid.map((row) => Array.from({ length: columns }, (_, index) => row[index] ?? ""));
  return inPage(
    host,
    (workbook, { corner, rows }) => {
      workbook.selection = workbook
        .range(corner)
        .GetAbsoluteResizedRange(rows.length, rows[0].length);
      workbook.selection.Formulas = rows;
    },
    { corner, rows },
  );
}

/** Null selects something that is no single range. */
export const select = (host: Host, address: string | null) =>
  inPage(host, (workbook, at) => void (workbook.selection = at && workbook.range(at)), address);

export const valuesAt = (host: Host, address: string): Promise<Cells> =>
  inPage(host, (workbook, at) => workbook.range(at).Values, address);

export const sheetNames = (host: Host): Promise<string[]> =>
  inPage(host, (workbook) => workbook.sheets.map((sheet: any) => sheet.Name));

/** Fails the next batch, or with `at` the next use of that member. */
export const failNext = (host: Host, failure: { code: string; message?: string; at?: string }) =>
  inPage(host, (workbook, next) => void (workbook.failure = next), failure);

/** A sheet from A1 to its last filled cell. Formulas are `{ formula }`, to tell them from text. */
export const contents = (host: Host, sheet: string): Promise<Cells> =>
  inPage(
    host,
    (workbook, name) => {
      const used = workbook.range(`${name}!A:XFD`).GetUsedRangeOrNullObject();
      const range = used?.GetBoundingRect(workbook.range(`${name}!A1`));
      return range?.map(({ formula, value }: any) => (formula ? { formula } : value)) ?? [];
    },
    sheet,
  );

/**
 * What a sheet would hold once calculated, and each formula's result. The sheet stays as it is.
 * Throws where Excel would show #SPILL! or #REF!.
 */
export async function calculate(host: Host, sheet: string) {
  const preview = `__calculation.preview(${JSON.stringify(sheet)}).then(JSON.stringify)`;
  const calculated: { cells: Cells; results: { name: string; cells: Cells }[] } = JSON.parse(
    await host.page.evaluate(preview),
  );
  const fault = calculated.cells.flat().find((cell) => /^#(SPILL|REF)!/.test(cell.error));
  if (fault) throw new Error(`${fault.error} in ${sheet}`);
  return calculated;
}
