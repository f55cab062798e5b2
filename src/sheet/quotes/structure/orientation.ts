import { Refusal } from "../../../core/refusal";
import { fold } from "../../text/fold";
import { MAX_YEARS } from "../../text/maturity";
import { numberIn } from "../../text/number";
import { hasOwnScale } from "../../text/number";
import { deltaPointOf } from "./delta";
import type { Frame, Strip } from "./edge";
import { type Heading, quantityOf } from "./heading";
import { isTimeText, type Sheet } from "./sheet";
import { isDay } from "./titles";
import { RELATIVE_STRIKES, STRIKES } from "./words";

/** An edge could hold strikes if its median and its extremes are within these factors of a level. */
export const MEDIAN_FACTOR = 3;
const EXTREME_FACTOR = 10;

export function numbersOf({ cells }: Strip): number[] {
  return cells.filter((cell) => cell && !deltaPointOf(cell)).map(numberIn);
}

/** The median factor between a strip's numbers and a level; Infinity if they are not around it. */
export function distance(strip: Strip, level: number): number {
  const factors = numbersOf(strip)
    .map((value) => (value > 0 ? Math.max(value / level, level / value) : Infinity))
    .sort((a, b) => a - b);
  const median = factors[(factors.length - 1) >> 1];
  return median <= MEDIAN_FACTOR && factors[factors.length - 1] <= EXTREME_FACTOR
    ? median
    : Infinity;
}

export function straddles(strip: Strip, level: number): boolean {
  const numbers = numbersOf(strip);
  return (
    distance(strip, level) < 1.5 && Math.min(...numbers) < level && level < Math.max(...numbers)
  );
}

export function areDeltas({ cells }: Strip): boolean {
  const points = cells.map(deltaPointOf);
  return (
    points.every(Boolean) && points.some((point) => point?.kind !== "atm" || cells.length === 1)
  );
}

/** A corner may name both edges, as K\T does. */
export function partsOf(sheet: Sheet, label: Heading): Heading[] {
  const texts = label.text.split(/\\|\/(?![^(]*\))| vs\.? | x /);
  const parts = texts.map((part) => sheet.read(part.trim(), label));
  const namesBoth = parts.some((part) => quantityOf(part) === "T") || label.text.includes("\\");
  return parts.length === 2 && namesBoth && !label.meaning.isPaired ? parts : [label];
}

/** What the captions say that the strikes are, if not amounts. */
export function namedStrikes(captions: readonly string[]): string | undefined {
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
