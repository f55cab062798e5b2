import { IGNORE } from "../../layout/labels/meaning";
import { describe } from "../../text/cell";
import { fold } from "../../text/fold";
import { hasOwnScale } from "../../text/number";
import { edgeCell, type Strip, unreadable } from "./edge";
import { assign, type Heading, passOver, quantityOf } from "./heading";
import {
  areDeltas,
  distance,
  MEDIAN_FACTOR,
  namedStrikes,
  numbersOf,
  partsOf,
  straddles,
} from "./orientation";
import { isTimeText, type Sheet } from "./sheet";
import { sideNamed } from "./side";
import { isDay } from "./titles";
import { INVERSE, MARKET, STRIKES } from "./words";

/** A strip with what it holds. */
export interface Axis {
  readonly heading: Heading;
  readonly cells: readonly unknown[];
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
  const found = labelled(sheet, strips, captions, ["T", ...MARKET, "date"]);
  return found.map(({ strip, heading, isNamed }) => {
    const isTime = strip.cells.some((cell) => isTimeText(cell) || isDay(cell));
    const hasOther = found.some(
      (other) =>
        other.strip !== strip && !/^(S0|F|r|q|discount)$/.test(quantityOf(other.heading) ?? ""),
    );
    // The corner's label may be no more than a caption.
    const isOnly = found.length === 1 || (quantityOf(heading) === "date" && !hasOther);
    if (isOnly && quantityOf(heading) !== "T") {
      assign(sheet.lexicon, heading, "T");
    } else if (isNamed || heading.meaning.quantity === IGNORE)
      return { heading, cells: strip.cells };
    else if (hasOther && isNumbering(strip)) passOver(heading, "It numbers the rows.");
    else if (isTime || !hasOther || heading.meaning.label.text === "")
      assign(sheet.lexicon, heading, "T");
    else throw unreadable(sheet, heading);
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
    if (heading.meaning.quantity === IGNORE) return Infinity;
    if (isNamed) return quantityOf(heading) === "K" ? 0 : 2 * MEDIAN_FACTOR;
    if (isNumbering(strip) || strip.cells.some(hasOwnScale)) return 4 * MEDIAN_FACTOR;
    const isRelative = strip.cells.some((cell) => cell === 1 || cell === 100);
    const near = spot === undefined ? 1 : Math.min(distance(strip, spot), 3 * MEDIAN_FACTOR);
    return near + Number(isRelative);
  };
  const [best, ...others] = found.sort((first, second) => nearness(first) - nearness(second));
  if (best === undefined) return [];
  for (const { heading, strip, isNamed } of others) {
    const ratios = numbersOf(strip).map((value, index) => value / numbersOf(best.strip)[index]);
    const isSame = ratios.every((ratio) => Math.abs(ratio / ratios[0] - 1) < 0.01);
    if (heading.meaning.quantity === IGNORE) continue;
    if (!isNamed && !isSame && !isNumbering(strip)) throw unreadable(sheet, heading);
    passOver(heading, "Another line gives the strikes.");
  }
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
    if (quantity === named) heading.source = captions.find((text) => INVERSE.test(fold(text)));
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
