import { Refusal } from "../../../core/refusal";
import { numberIn } from "../../layout/asides";
import { IGNORE } from "../../layout/meaning";
import { describe } from "../../text/cell";
import { MAX_YEARS } from "../../text/maturity";
import { hasOwnScale } from "../../text/number";
import { fold } from "../../text/qualifiers";
import { deltaPointOf } from "./delta";
import { edgeCell, type Frame, type Strip } from "./frame";
import { assign, type Heading, passOver, quantityOf } from "./heading";
import { isTimeText, type Sheet } from "./sheet";
import { sideNamed } from "./side";
import { isDay } from "./titles";
import { RELATIVE_STRIKES, STATED, STRIKES } from "./words";

/** A strip with what it holds. */
export interface Axis {
  readonly heading: Heading;
  readonly cells: readonly unknown[];
}

/** An edge could hold strikes if its median and its extremes are within these factors of a level. */
const MEDIAN_FACTOR = 3;
const EXTREME_FACTOR = 10;

function numbersOf({ cells }: Strip): number[] {
  return cells.filter((cell) => cell && !deltaPointOf(cell)).map(numberIn);
}

/** The median factor between a strip's numbers and a level; Infinity if they are not around it. */
function distance(strip: Strip, level: number): number {
  const factors = numbersOf(strip)
    .map((value) => (value > 0 ? Math.max(value / level, level / value) : Infinity))
    .sort((a, b) => a - b);
  const median = factors[(factors.length - 1) >> 1];
  return median <= MEDIAN_FACTOR && factors[factors.length - 1] <= EXTREME_FACTOR
    ? median
    : Infinity;
}

function straddles(strip: Strip, level: number): boolean {
  const numbers = numbersOf(strip);
  return (
    distance(strip, level) < 1.5 && Math.min(...numbers) < level && level < Math.max(...numbers)
  );
}

function areDeltas({ cells }: Strip): boolean {
  const points = cells.map(deltaPointOf);
  return (
    points.every(Boolean) && points.some((point) => point?.kind !== "atm" || cells.length === 1)
  );
}

/** A corner may name both edges, as K\T does. */
function partsOf(sheet: Sheet, label: Heading): Heading[] {
  if (label.meaning.isPaired || (quantityOf(label) && !label.text.includes("\\"))) {
    if (!/^\s*\w+\s*\/\s*\w+\s*$/.test(label.text) || quantityOf(label) !== "K") return [label];
  }
  const parts = label.text.split(/\\|\/(?![^(]*\))| vs\.? | x /);
  return parts.length === 2 ? parts.map((part) => sheet.read(part.trim(), label)) : [label];
}

/** What the captions say that the strikes are, if not amounts. */
function namedStrikes(captions: readonly string[]): string | undefined {
  const text = fold(captions.join(" ; "));
  if (/\bdeltas?\b/.test(text)) return "delta";
  return RELATIVE_STRIKES.find(([pattern]) => pattern.test(text))?.[1];
}

/** Whether the strikes run down the side. The first sign that only one edge shows settles it. */
export function strikesRunDown(
  sheet: Sheet,
  { top, side }: Frame,
  captions: readonly string[],
  spot: number | undefined,
): boolean {
  const named = namedStrikes(captions);
  const isMarket = ({ labels }: Strip): boolean =>
    labels.length > 0 &&
    labels.every((label) => /^(S0|F|r|q|discount)$/.test(quantityOf(label) ?? ""));
  const edges = [side, top].map((strips) => {
    const plain = strips.filter((strip) => !isMarket(strip));
    return plain.length > 0 ? plain : strips;
  });
  const some = (test: (strip: Strip) => boolean) => (strips: readonly Strip[]) => strips.some(test);
  const none = (test: (strip: Strip) => boolean) => (strips: readonly Strip[]) =>
    !strips.some(test);
  const isCentred = (strip: Strip): boolean =>
    straddles(strip, 1) || straddles(strip, 100) || numbersOf(strip).some((value) => value < 0);
  const corner = (strips: readonly Strip[]): boolean =>
    captions.some((caption) => {
      const [first, second] = partsOf(sheet, sheet.read(caption)).map(quantityOf);
      const [mine, other] = strips === edges[0] ? [first, second] : [second, first];
      return STRIKES.includes(mine ?? "") && other === "T";
    });
  const signs = [
    some((strip) => areDeltas(strip) && !strip.cells.every(isTimeText)),
    none(({ cells }) => cells.some((cell) => isTimeText(cell) && !deltaPointOf(cell))),
    some(({ cells }) =>
      cells.some((cell) => hasOwnScale(cell) || deltaPointOf(cell)?.kind === "atm"),
    ),
    none(({ cells }) => cells.some(isTimeText)),
    some((strip) => spot !== undefined && !named && distance(strip, spot) < Infinity),
    none(({ cells }) => cells.every(isDay)),
    corner,
    some((strip) => named === "delta" && numbersOf(strip).every((value) => value % 5 === 0)),
    some((strip) => named !== undefined && isCentred(strip)),
    none((strip) => numbersOf(strip).every((value) => value <= MAX_YEARS)),
    some((strip) => (spot ?? Infinity) > 5 && isCentred(strip)),
    some((strip) => named !== undefined && straddles(strip, 100)),
    some((strip) => named === "delta" && numbersOf(strip).every((value) => Math.abs(value) < 1)),
  ];
  for (const sign of signs) if (sign(edges[0]) !== sign(edges[1])) return sign(edges[0]);
  throw new Refusal(
    `${sheet.argument} is a grid whose edges do not show which holds the strikes. Write K\\T in its corner ` +
      "if strikes run down and maturities across, or T\\K; or give maturities as tenors such as 3M.",
  );
}

/** The strips of an edge, each with the first of its labels that fits the edge, if any does. */
function labelled(
  sheet: Sheet,
  strips: readonly Strip[],
  captions: readonly string[],
  fitting: readonly string[],
): { strip: Strip; heading: Heading; isNamed: boolean }[] {
  const fits = (heading: Heading): boolean => fitting.includes(quantityOf(heading) ?? "");
  const valued = strips.filter(({ cells }) => cells.some((cell) => edgeCell(cell) !== undefined));
  return valued.map((strip) => {
    const titles = valued.length > 1 ? [] : captions.map((text) => sheet.read(text, strip.place));
    const own = strip.labels.flatMap((label) => partsOf(sheet, label));
    const isAxis = (heading: Heading): boolean =>
      quantityOf(heading) === fitting[0] || STRIKES.includes(quantityOf(heading) ?? "");
    const label = [
      ...own.reverse(),
      ...titles.flatMap((title) => partsOf(sheet, title)).filter(isAxis),
    ].find(fits);
    const unknown = own.find((each) => valued.length > 1 && !quantityOf(each));
    const heading = label ??
      unknown ?? {
        ...sheet.read("", strip.place),
        text: describe(strip.cells[0]).replaceAll('"', ""),
      };
    heading.value = strip.cells[0];
    return { strip, heading, isNamed: label !== undefined };
  });
}

function isNumbering({ cells }: Strip): boolean {
  return cells.every((cell, index) => cell === index + Number(cells[0])) && Number(cells[0]) <= 1;
}

export function maturityAxes(
  sheet: Sheet,
  strips: readonly Strip[],
  captions: readonly string[],
): Axis[] {
  const found = labelled(sheet, strips, captions, ["T", ...STATED]);
  return found.map(({ strip, heading, isNamed }) => {
    const isTime = strip.cells.some((cell) => isTimeText(cell) || isDay(cell));
    const hasOther = found.some(
      (other) =>
        other.strip !== strip && !/^(S0|F|r|q|discount)$/.test(quantityOf(other.heading) ?? ""),
    );
    if (
      quantityOf(heading) === "date" &&
      !found.some((other) => quantityOf(other.heading) === "T")
    ) {
      assign(sheet.lexicon, heading, "T");
    } else if (isNamed || heading.meaning.quantity === IGNORE)
      return { heading, cells: strip.cells };
    else if (hasOther && isNumbering(strip)) passOver(heading, "It numbers the rows.");
    else if (isTime || !hasOther || heading.meaning.label.text === "")
      assign(sheet.lexicon, heading, "T");
    return { heading, cells: strip.cells };
  });
}

/** Of several strips of strikes, that in the spot's currency counts. */
export function strikeAxes(
  sheet: Sheet,
  strips: readonly Strip[],
  captions: readonly string[],
  spot: number | undefined,
): Axis[] {
  const found = labelled(sheet, strips, captions, STRIKES);
  const nearness = ({ strip, heading, isNamed }: (typeof found)[0]): number => {
    if (isNamed) return quantityOf(heading) === "K" ? 0 : 2 * MEDIAN_FACTOR;
    if (isNumbering(strip) || strip.cells.some(hasOwnScale)) return 4 * MEDIAN_FACTOR;
    const isRelative = strip.cells.some((cell) => cell === 1 || cell === 100);
    const near = spot === undefined ? 1 : Math.min(distance(strip, spot), 3 * MEDIAN_FACTOR);
    return near + Number(isRelative);
  };
  const [best, ...others] = found.sort((first, second) => nearness(first) - nearness(second));
  if (best === undefined) return [];
  for (const { heading } of others) passOver(heading, "Another line gives the strikes.");
  const { strip, heading, isNamed } = best;
  const isPlain = !heading.meaning.isPaired && (!isNamed || quantityOf(heading) === "K");
  const named = others.length > 0 ? undefined : namedStrikes(captions);
  // A title may speak of moneyness over strikes that are amounts.
  const isAmount =
    spot !== undefined &&
    distance(strip, spot) < 1.5 &&
    !straddles(strip, 1) &&
    !straddles(strip, 100);
  if (isPlain) {
    const quantity = areDeltas(strip)
      ? "delta"
      : named && (named === "delta" ? !isNamed : !isAmount)
        ? named
        : "K";
    if (quantity !== quantityOf(heading))
      heading.meaning = { ...assign(sheet.lexicon, heading, quantity).meaning, qualifiers: {} };
  }
  return found.map((each) => ({ heading: each.heading, cells: each.strip.cells }));
}

/** Strips of words: one of calls and puts gives the type, and any other may name an edge. */
export function typeAxes(sheet: Sheet, strips: readonly Strip[]): Axis[] {
  return strips
    .filter(({ cells }) => cells.every(sideNamed))
    .map(({ cells, place, labels }) => {
      const heading = labels.at(-1) ?? { ...sheet.read("", place), text: String(cells[0]) };
      return { heading: assign(sheet.lexicon, heading, "type"), cells };
    });
}
