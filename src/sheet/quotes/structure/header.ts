import { settleRates } from "../../layout/labels/meaning";
import { fold } from "../../text/fold";
import { isAllQualifiers, qualifiersIn } from "../../text/qualifiers";
import { contractOf } from "./contract";
import { assign, type Heading, isSideAlone, quantityOf } from "./heading";
import { type Sheet, span } from "./sheet";
import { sideNamed } from "./side";
import { STRIKES, VALUES } from "./words";

/** What makes a line the header of some kind of list: one of `keys`, and one of `values`. */
export interface Shape {
  readonly keys: readonly string[];
  readonly values: readonly string[];
}

export const QUOTE_LIST: Shape = { keys: ["K", "contract", ...STRIKES], values: VALUES };

export interface Header {
  readonly headings: readonly Heading[];
  /** The last of its one or two lines. */
  readonly line: number;
}

/** A column's first cells show what it holds. There may be titles among them. */
const SAMPLE_LINES = 8;

function isTextLine(sheet: Sheet, line: number): boolean {
  return sheet.positions.every((position) => sheet.kindAt(line, position) !== "value");
}

function isUnit(text: string): boolean {
  const folded = fold(text);
  return isAllQualifiers(folded) && Object.keys(qualifiersIn(folded, "unit")).length > 0;
}

/** A heading in two cells: "Implied" over "vol", "Vol" over "%", or "Vol" spanning bid and ask. */
function joined(sheet: Sheet, line: number, position: number, spanning: string): Heading {
  const place = { line, position };
  const [upper, text] = [sheet.textAt(line - 1, position), sheet.textAt(line, position)];
  const lower = sheet.read(text, place);
  if (spanning === "" || lower.meaning.isPaired) return lower;
  const above = sheet.read(spanning, { line: line - 1, position });
  if (isSideAlone(above)) return lower;
  if (text === "") return upper === "" || above.meaning.quantity === undefined ? lower : above;
  if (upper && above.meaning.isPaired) return above;
  if (upper && quantityOf(above) && !quantityOf(lower) && isUnit(text)) {
    return sheet.read(`${upper} (${text.replace(/[()[\]]/g, "")})`, above);
  }
  const both = sheet.read(`${spanning} ${text}`, place);
  const isOfSpan = /^(vol|S0) (bid|ask|price|last)$/.test(
    `${quantityOf(above)} ${quantityOf(lower)}`,
  );
  const isJoined = quantityOf(both) && !both.meaning.qualifiers.unknown && (upper || isOfSpan);
  if (isJoined && (quantityOf(both) !== quantityOf(lower) || isSideAlone(lower))) return both;
  // "Bid" over "Size" is no bid, and "Model" over "Vol" no quote.
  const isAside =
    above.meaning.label.words.length === 1 && /^(model|fitted|theo)/.test(fold(upper));
  return isAside || (upper && !quantityOf(lower) && quantityOf(above)) ? both : lower;
}

/** Symbols and types show themselves under any heading, and a name is no price. */
function bySample(sheet: Sheet, heading: Heading, line: number): Heading {
  const quantity = heading.meaning.quantity;
  const isOpen = [undefined, "style", "ignore", "ticker", "contract", "S0", "type"].includes(
    quantity,
  );
  if (heading.meaning.isPaired || !(isOpen || isSideAlone(heading))) return heading;
  const cells = span(line + 1, line + 1 + SAMPLE_LINES)
    .map((below) => sheet.at(below, heading.position))
    .filter(Boolean);
  const texts = span(line + 1, line + 1 + SAMPLE_LINES).filter((below) =>
    sheet.textAt(below, heading.position),
  );
  const take = (as: string): Heading => assign(sheet.lexicon, heading, as);
  if (cells.some(contractOf)) return take("contract");
  const areTexts = texts.length > 0 && texts.length === cells.length;
  if (quantity === "contract" || (areTexts && quantity === "S0")) {
    return { ...take("ticker"), standing: "fallback" };
  }
  if (quantity === "style" && texts.length === 0 && cells.length > 0)
    return { ...take("K"), standing: "fallback" };
  if (areTexts && isSideAlone(heading)) return take("contract");
  const areTypes = areTexts && cells.length > 1 && cells.every(sideNamed);
  if (
    texts.length === 0 &&
    quantity === "ticker" &&
    /^(stock|asset)$/.test(heading.meaning.label.key)
  )
    return take("S0");
  return areTypes && (quantity === undefined || quantity === "ticker")
    ? { ...take("type"), standing: "fallback" }
    : heading;
}

function headingsAt(sheet: Sheet, line: number): Heading[] {
  const isUnderWords = isTextLine(sheet, line - 1);
  let spanning = "";
  const headings = sheet.positions.map((position) => {
    const upper = sheet.textAt(line - 1, position);
    // A line with values lends only what is merged down from it, as "Strike" beside tenors is.
    const isMerged =
      !sheet.at(line, position) && STRIKES.includes(quantityOf(sheet.read(upper)) ?? "");
    spanning = isUnderWords ? upper || spanning : isMerged ? upper : "";
    return bySample(sheet, joined(sheet, line, position, spanning), line);
  });
  const settled = settleRates(headings.map(({ meaning }) => meaning));
  return headings.map((heading, index) => ({ ...heading, meaning: settled[index] }));
}

function fits(headings: readonly Heading[], { keys, values }: Shape): boolean {
  const has = (quantities: readonly string[]): boolean =>
    headings.some((heading) => quantities.includes(quantityOf(heading) ?? ""));
  return has(keys) && has(values);
}

/** Whether a line under a header's first is its second: units, or bid and ask under a word. */
function continues(sheet: Sheet, line: number): boolean {
  if (!isTextLine(sheet, line)) return false;
  const texts = sheet.filled(line).map((position) => sheet.textAt(line, position));
  const parts = texts.filter(
    (text) => !/\d\d/.test(text) && (isUnit(text) || sheet.read(text).meaning.quantity),
  );
  const areSides = texts.length <= 2 && texts.every((text) => isSideAlone(sheet.read(text)));
  return !areSides && 2 * parts.length > texts.length;
}

/** Whether the line under a header is a grid's edge, as under "Strike" and "Implied vol". */
function hasEdgeBelow(sheet: Sheet, headings: readonly Heading[], line: number): boolean {
  const isValue = ({ position }: Heading): boolean => sheet.kindAt(line + 1, position) === "value";
  const firstKnown = headings.find(quantityOf);
  const isUnheaded = (heading: Heading): boolean => heading.text === "" && isValue(heading);
  return firstKnown !== undefined && !isValue(firstKnown) && headings.filter(isValue).length > 1
    ? sheet.kindAt(line + 1, firstKnown.position) === "blank" &&
        headings.some((heading) => heading.position > firstKnown.position && isUnheaded(heading))
    : false;
}

/** The header on this line, or on this and the next. */
export function headerAt(sheet: Sheet, line: number, shape: Shape): Header | undefined {
  if (sheet.filled(line).length === 0 || !isTextLine(sheet, line)) return undefined;
  const headings = headingsAt(sheet, line);
  // A title under a header is not a second one.
  const isOwn = (heading: Heading): boolean =>
    heading.line === line &&
    quantityOf(heading) !== undefined &&
    quantityOf(heading) !== "contract";
  if (!fits(headings, shape) || !headings.some(isOwn)) return undefined;
  if (continues(sheet, line + 1)) {
    const both = headingsAt(sheet, line + 1);
    if (fits(both, shape)) return { headings: both, line: line + 1 };
  }
  return hasEdgeBelow(sheet, headings, line) ? undefined : { headings, line };
}
