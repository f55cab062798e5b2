import { parse } from "papaparse";
import { Refusal } from "../../core/refusal";
import { MAX_TABLE_CELLS, showCount } from "../cells/limits";

/** In order of trust: a comma may also be a decimal mark, or part of a title. */
const DELIMITERS = ["\t", ";", "|", ","];
const SAMPLE_ROWS = 50;

function chooseDelimiter(text: string): string | undefined {
  const splitRows = DELIMITERS.map((delimiter) => {
    const { data } = parse<string[]>(text, { delimiter, preview: SAMPLE_ROWS });
    return data.filter((row) => row.length > 1).length;
  });
  const most = Math.max(...splitRows);
  return most === 0 ? undefined : DELIMITERS[splitRows.findIndex((count) => 2 * count > most)];
}

/** The cells of a table pasted from a spreadsheet or a CSV file, as a rectangle of texts. */
export function gridOfText(text: string): string[][] {
  let body = text
    .replace(/^\ufeff/, "")
    .replace(/\r\n?/g, "\n")
    .replace(/\n$/, "");
  // Excel's own way for a file to declare its delimiter.
  const declared = /^"?sep=(.)"?\n/i.exec(body);
  body = body.slice(declared?.[0].length);
  const delimiter = declared?.[1] ?? chooseDelimiter(body);
  // With no delimiter, columns are aligned with spaces.
  if (delimiter === undefined) body = body.replace(/ {2,}/g, "\t");
  const { data, errors } = parse<string[]>(body, { delimiter: delimiter ?? "\t", newline: "\n" });
  const unclosed = errors.find(({ code }) => code === "MissingQuotes");
  if (unclosed !== undefined) {
    throw new Refusal(
      `Line ${(unclosed.row ?? 0) + 1} of the text opens a quotation mark that never closes. ` +
        "Close or remove it.",
    );
  }
  const width = data.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (width * data.length > MAX_TABLE_CELLS) {
    throw new Refusal(`The text has over ${showCount(MAX_TABLE_CELLS)} cells. Paste fewer.`);
  }
  return data.map((row) => row.concat(Array<string>(width - row.length).fill("")));
}
