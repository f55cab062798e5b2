import { readSheet } from "read-excel-file/node";
import { gridOfText } from "../../src/sheet/text/pasted";
import { filled } from "./support";

/** Excel's serial number of 1 January 1970. */
const UNIX_EPOCH = 25_569;

function decode(file: Buffer) {
  if (file[0] === 0xff && file[1] === 0xfe) return new TextDecoder("utf-16le").decode(file);
  if (file[0] === 0xfe && file[1] === 0xff) return new TextDecoder("utf-16be").decode(file);
  const text = new TextDecoder().decode(file);
  return text.includes("\ufffd") ? new TextDecoder("windows-1252").decode(file) : text;
}

/** Plain numbers open as numbers. Other spellings, 4.200 among them, are left to the reader. */
function opened(text: string) {
  if (text === "") return null;
  const isPlain = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(text) && !/^[1-9]\d*\.\d{3}$/.test(text);
  return isPlain ? Number(text) : text;
}

/** The cells that Excel would pass for a saved workbook or CSV file, with `blank` for empty ones. */
export async function cellsOf(file: Buffer, blank: unknown) {
  const isWorkbook = file.toString("latin1", 0, 2) === "PK";
  if (!isWorkbook)
    return filled(
      gridOfText(decode(file)).map((row) => row.map(opened)),
      blank,
    );
  const rows: unknown[][] = await readSheet(file, { trim: false });
  const serial = (cell: unknown) =>
    cell instanceof Date ? cell.getTime() / 86_400_000 + UNIX_EPOCH : cell;
  return filled(
    rows.map((row) => row.map(serial)),
    blank,
  );
}
