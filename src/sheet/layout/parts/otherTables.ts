// Tables that a selection takes in beside the inputs, and whose labels speak of something else: the
// yields of peers, the rate of a margin account, or puts at a ladder of spots.

import { labelOf } from "../../text/label";
import { numberIn } from "../../text/number";
import { isOneOf, mentions } from "../../text/phrases";
import { asideOf } from "../labels/asides";
import { isUsual } from "../values/sizes";
import { indices, type View } from "../view";
import { type Box, type PlacedText, textsIn } from "./parts";
import { ANY_RATE_WORDS, INPUT_TITLE_WORDS, OTHER_SUBJECT_WORDS } from "./titleWords";

export interface OtherTable extends Box {
  /** The words that show what it is about. */
  readonly subject: string;
  /** Whether it lists several numbers under a label, so that none is the one that all sets share. */
  readonly isList: boolean;
  readonly texts: readonly Text[];
}

interface Text extends PlacedText {
  readonly quantity: string | undefined;
}

const namesOtherSubject = mentions(OTHER_SUBJECT_WORDS);
const isAnyRate = isOneOf(ANY_RATE_WORDS);
const titlesInputs = mentions(INPUT_TITLE_WORDS);
/** These have defaults, so that a sheet is complete without them. */
const OPTIONAL = /^[rqK]$/;
const TITLE_LINES = 2;

const isIn = ({ lines, positions }: Box, { line, position }: Text): boolean =>
  line >= lines.start &&
  line < lines.end &&
  position >= positions.start &&
  position < positions.end;

const labelsAmong = (texts: readonly Text[]): Text[] => texts.filter(({ quantity }) => quantity);
const quantitiesOf = (texts: readonly Text[]): Set<string | undefined> =>
  new Set(labelsAmong(texts).map(({ quantity }) => quantity));

/** Whether several numbers follow a text, to its right or below it. */
function leadsList(rows: View, { line, position }: Text): boolean {
  return [0, 1].some((down) =>
    [1, 2].every(
      (step) => rows.kindAt(line + step * down, position + step * (1 - down)) === "value",
    ),
  );
}

/** Whether a number follows a text, perhaps after a unit. */
function hasNumber(rows: View, { line, position }: Text): boolean {
  return [1, 2].some(
    (step) => numberIn(rows.at(line, position + step)) || numberIn(rows.at(line + step, position)),
  );
}

/** A title, with all of its part that lies below it and to its right. */
function underTitle(rows: View, part: Box, texts: readonly Text[]): OtherTable | undefined {
  const labels = labelsAmong(texts);
  // Among the lines of a block or a table, words are a label or a name.
  const titles = texts.filter(
    ({ line, position, quantity }) =>
      (line === part.lines.start || position === part.positions.start) &&
      !quantity &&
      !labels.some((label) => label.line < line && label.position >= position) &&
      rows.kindAt(line, position + 1) !== "value" &&
      !rows.textAt(line, position - 1),
  );
  const title =
    titles.find(({ text }) => namesOtherSubject(text)) ??
    titles.filter(({ line }) => line === part.lines.start).at(-1);
  if (title === undefined) return undefined;
  const box = {
    lines: { start: title.line, end: part.lines.end },
    positions: { start: title.position, end: part.positions.end },
  };
  const own = texts.filter((each) => isIn(box, each));
  // A list of yields may start with a 0.
  const heads = (count: number): boolean =>
    labelsAmong(own).every(
      ({ line, position }) =>
        !rows.textAt(line + 1, position) &&
        [1, 2, 3].filter(
          (step) => line + step < box.lines.end && rows.kindAt(line + step, position) === "value",
        ).length >= count,
    );
  // Words beside a title make it a label, unless they are a header.
  const isLabel = !heads(1) && rows.textAt(title.line, title.position + 1);
  return isLabel ? undefined : { ...box, subject: title.text, isList: heads(2), texts: own };
}

/** A part that lists results, or the past, for several values of an input. */
function ladderIn(rows: View, part: Box, texts: readonly Text[]): OtherTable | undefined {
  const listed = texts.find((each) => {
    const label = labelOf(each.text);
    return (label.key === "date" || asideOf(label) === "A result") && leadsList(rows, each);
  });
  return listed && { ...part, subject: listed.text, isList: true, texts };
}

/** Whether a part is a two-way table: even steps along its top, and numbers down its side. */
function isTwoWay(rows: View, { lines, positions: { start } }: Box): boolean {
  const top = indices({ start: lines.start, end: lines.start + TITLE_LINES + 1 }).find(
    (line) => line < lines.end - 2 && rows.kindAt(line, start + 2) === "value",
  );
  if (top === undefined || rows.kindAt(top, start) === "value") return false;
  const [first, second, third] = [1, 2, 3].map((step) => numberIn(rows.at(top, start + step)));
  const isEven = Math.abs((third - second) / (second - first) - 1) < 1e-9;
  return isEven && [1, 2].every((step) => rows.kindAt(top + step, start) === "value");
}

/** Whether a part with more inputs has all of a table's, but for those that it `mayLack`. */
function isRepeated(
  { texts }: OtherTable,
  outside: readonly Text[][],
  mayLack: (label: Text) => boolean = () => false,
): boolean {
  const { size } = quantitiesOf(texts);
  return outside
    .map(quantitiesOf)
    .some(
      (others) =>
        size > 0 &&
        others.size > size &&
        labelsAmong(texts).every((label) => others.has(label.quantity) || mayLack(label)),
    );
}

/** The tables of a view by rows that the inputs can do without. */
export function otherTablesIn(rows: View, parts: readonly Box[]): OtherTable[] {
  const { vocabulary } = rows;
  const quantityOf = (text: string): string | undefined => {
    const { quantity, label, isPaired } = vocabulary.anyMeaning(text);
    return label.key === "yield" && !isPaired ? "q" : quantity;
  };
  const all = parts.map((part) =>
    textsIn(rows, part).map((each) => ({ ...each, quantity: quantityOf(each.text) })),
  );
  const isOptional = ({ quantity = "", text }: Text): boolean =>
    OPTIONAL.test(quantity) && !vocabulary.pairedWith(text);
  const outsideOf = (table: Box): Text[][] =>
    all.map((texts) => texts.filter((each) => !isIn(table, each) && hasNumber(rows, each)));

  /** A bare "Rate", or an r too large for one, that is nowhere else and among numbers that are no inputs. */
  const hasLoneRate = (table: OtherTable): boolean => {
    const valueOf = ({ line, position }: Text): number => numberIn(rows.at(line, position + 1));
    const [label, second] = labelsAmong(table.texts);
    const numbered = table.texts.filter(valueOf);
    if (second || !numbered.includes(label) || !isOptional(label)) return false;
    const isOdd = /^[rq]$/i.test(label.text) && !isUsual("rate", valueOf(label));
    const isDoubtful =
      (isOdd || isAnyRate(label.text)) && numbered.length > 1 && !titlesInputs(table.subject);
    const others = quantitiesOf(outsideOf(table).flat());
    return (
      (isDoubtful || (isOdd && /[RQ]/.test(label.text))) &&
      others.size > 1 &&
      !others.has(label.quantity)
    );
  };
  const isComplete = ({ texts }: OtherTable): boolean =>
    texts.some(({ quantity }) => quantity === "S0" || quantity === "F") &&
    texts.some(({ text }) => vocabulary.isParameter(text));

  return parts.flatMap((part, at) => {
    if (parts.length > 1 && labelsAmong(all[at]).length === 0 && isTwoWay(rows, part))
      return { ...part, subject: "", isList: true, texts: all[at] };
    const titled = underTitle(rows, part, all[at]);
    const isOther = titled && namesOtherSubject(titled.subject);
    if (titled && !isOther && hasLoneRate(titled)) return titled;
    const table = isOther ? titled : parts.length > 1 && ladderIn(rows, part, all[at]);
    if (!table || isComplete(table)) return [];
    const outside = outsideOf(table);
    // Only for the spot does a fallback outrank a ladder's label.
    const firm = outside.map((texts) =>
      texts.filter(({ text, quantity }) => quantity === "S0" || vocabulary.quantityOf(text)),
    );
    return (isOther ? isRepeated(table, outside, isOptional) : isRepeated(table, firm))
      ? table
      : [];
  });
}
