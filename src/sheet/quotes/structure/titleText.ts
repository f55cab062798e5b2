import { IGNORE } from "../../layout/labels/meaning";
import { isDateText } from "../../text/date";
import { fold } from "../../text/fold";
import { isTenor } from "../../text/maturity";
import { isNumberText } from "../../text/number";
import { contractOf } from "./contract";
import { assign, type Heading, quantityOf } from "./heading";
import type { Place, Sheet } from "./sheet";
import { EXPIRY_WORDS, LEVEL_WORDS, MARKET, QUOTE_DAY_WORDS } from "./words";

/** A value that holds for the rows under it. Its heading's quantity may be unknown. */
export interface Statement {
  readonly heading: Heading;
  readonly cell: unknown;
}

/** The label of a date in a title that does not say what it is. */
export const BARE_DATE = "Title date";

const LONGEST_TITLE = 300;
const MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\.?";
const YEAR = String.raw`'?(?:\d{4}|\d\d)(?![\d:.]\d)`;
const DATE = new RegExp(
  String.raw`\b(\d{4}-\d\d-\d\d|\d\d?[-/.]\d\d?[-/.](?:\d{4}|\d\d)|\d\d?[- ]?${MONTH},?[- ]?${YEAR}|` +
    String.raw`${MONTH}[- ]\d\d?(?:st|nd|rd|th)?,?[- ]${YEAR})` +
    String.raw`(?:(?:t|,? (?:at |@ )?)(\d\d?:\d\d(?::\d\d)?(?: ?[ap]m)?))?`,
  "i",
);
const DAYS_LEFT = /\((\d+) ?(?:d|days?|dte)?\)|\b(\d+) ?(?:dte|days to exp\w*)\b/i;
const TENOR = /\b\d+(?:[.,]\d+)? ?(?:[dwmy]|days?|weeks?|months?|years?)\b/i;
const LABELLED_NUMBER =
  /(\p{L}[\p{L}\d &()%-]*?)(\s*[:=]\s*|\s+)[$€£]?(-?\d[\d,.]*\d%?|\d%?)(?![\w/*])/gu;

export function statement(
  sheet: Sheet,
  place: Place,
  [label, quantity]: [label: string, quantity: string],
  cell: unknown,
  note = "From a title.",
): Statement {
  const heading = assign(sheet.lexicon, sheet.read(label, place), quantity, note);
  return { heading: { ...heading, standing: "hint", value: cell }, cell };
}

/** The first date in a text, with any time of day, and what stands before and after it. */
export function dateIn(text: string): { date: string; before: string; after: string } | undefined {
  const found = DATE.exec(text);
  const date = found && [found[1].replace("'", ""), found[2] ?? []].flat().join(" ");
  if (!found || !date || !isDateText(date)) return undefined;
  const after = text.slice(found.index + found[0].length);
  return { date, before: text.slice(0, found.index), after };
}

/** What the last words before a number name: "Underlying spot: 100" and "IFwd 501.2". */
function labelledNumbers(sheet: Sheet, place: Place, text: string): Statement[] {
  return [...text.matchAll(LABELLED_NUMBER)].flatMap(([, phrase, mark, cell]) => {
    if (!isNumberText(cell)) return [];
    const isMarked = mark.trim() !== "";
    const words = phrase.trim().split(" ");
    for (const label of words.map((_, start) => words.slice(start).join(" ")).slice(-4)) {
      const heading = sheet.read(label, place);
      const {
        quantity = "",
        isPaired,
        label: { key },
      } = heading.meaning;
      if (quantity === IGNORE) return isPaired ? { heading, cell } : [];
      // "Spot 100" is plain enough, but "S 500" and "dividend 2025" may be names.
      const isPlain = isMarked || /^(S0|F)$/.test(quantity) ? isMarked || key.length > 1 : false;
      const isRate = /^[rq]$/.test(quantity) && cell.endsWith("%");
      if (isPaired || ((MARKET.includes(quantity) || quantity === "T") && (isPlain || isRate))) {
        return { heading: { ...heading, standing: isPaired ? "firm" : "hint", value: cell }, cell };
      }
      // Beside a forward, as in "R 4.3; IFwd 501.2", a bare rate is in percent.
      if (quantity === "r" && /fwd|forward/i.test(text)) {
        return statement(sheet, place, [label, "r"], `${cell}%`);
      }
      if (isMarked && label === phrase.trim() && LEVEL_WORDS.test(fold(label))) {
        return statement(sheet, place, [label, "S0"], cell);
      }
    }
    return /^underlying/i.test(phrase) ? statement(sheet, place, [phrase, "S0"], cell) : [];
  });
}

/** The dates, tenors, side and market that a title's text states. */
export function statementsIn(sheet: Sheet, place: Place, text: string): Statement[] {
  const whole = sheet.read(text, place);
  const isIgnored = whole.meaning.isPaired && !quantityOf(whole);
  if (text.length > LONGEST_TITLE || isIgnored || contractOf(text)) return [];
  const found: Statement[] = [];
  const state = (label: string, quantity: string, cell: unknown): void => {
    const heading = sheet.read(label, place);
    const isPaired = heading.meaning.isPaired && text.includes(label);
    found.push(isPaired ? { heading, cell } : statement(sheet, place, [label, quantity], cell));
  };
  const [call, put] = [/\bcalls?\b/i.test(text), /\bputs?\b/i.test(text)];
  if (call !== put) state("type", "type", call ? "call" : "put");
  const days = DAYS_LEFT.exec(text);
  let [rest, others] = [text, ""];
  for (let dated = dateIn(rest); dated; dated = dateIn(rest)) {
    const before = fold(dated.before);
    const isExpiry = EXPIRY_WORDS.test(before) || (!QUOTE_DAY_WORDS.test(before) && days);
    if (isExpiry || /^\W*exp/i.test(dated.after.replace(/.*\d.*/, "")))
      state("Expiry", "T", dated.date);
    else state(QUOTE_DAY_WORDS.test(before) ? "Date" : BARE_DATE, "date", dated.date);
    [rest, others] = [dated.after, `${others}${dated.before};`];
  }
  const tenor = TENOR.exec(text);
  const isExpiryTitle = others !== "" || new RegExp(`^\\W*${MONTH}`, "i").test(text);
  if (days && (isExpiryTitle || days[2])) state("Days", "T (days)", Number(days[1] ?? days[2]));
  else if (others === "" && tenor && isTenor(tenor[0])) {
    const around = fold(text.replace(tenor[0], "")).replace(EXPIRY_WORDS, "");
    const isAlone = /^\W*(t|calls?|puts?|options?|smile|vols?)?\W*$/.test(around);
    if (isAlone) state("Expiry", "T", tenor[0]);
  }
  const numbers = labelledNumbers(sheet, place, (others + rest).replace(TENOR, ";"));
  return [...found, ...numbers];
}
