import { Refusal } from "../../../core/refusal";
import { IGNORE } from "../../layout/labels/meaning";
import { deltaPointOf } from "./delta";
import { edgeCell, type Frame, secondGrid, type Strip, unreadable } from "./edge";
import { type Heading, isSideAlone, quantityOf } from "./heading";
import { isTimeText, kindOf, type Sheet, span } from "./sheet";
import { isDay, isStating } from "./titles";
import { STRIKES, SUMMARY_WORDS, VALUES } from "./words";

const MOST_TITLES = 200;
/** How far above its body a grid's top edge may be. */
const REACH = 6;

class FrameFinder {
  constructor(private readonly sheet: Sheet) {}

  private edges(line: number): number[] {
    const { sheet } = this;
    const found = sheet.positions.filter((at) => edgeCell(sheet.at(line, at)) !== undefined);
    return this.hasValueInCorner(line, found) ? found.slice(1) : found;
  }

  /** The date of the quotes or the spot may stand in the corner, unlike the rest of its line and column. */
  private hasValueInCorner(line: number, [corner, next, third]: readonly number[]): boolean {
    const { sheet } = this;
    if (third === undefined || sheet.kindAt(line - 1, next) === "value") return false;
    const [cell, beside, below] = [
      sheet.at(line, corner),
      sheet.at(line, next),
      sheet.at(line + 1, corner),
    ];
    if (kindOf(below) !== "value" || isTimeText(below) || isDay(below)) return false;
    return isDay(cell)
      ? !isDay(beside)
      : !isTimeText(cell) && isTimeText(beside) && isTimeText(sheet.at(line, third));
  }

  private labels(line: number, positions: readonly number[]): Heading[] {
    const { sheet } = this;
    return positions
      .filter((at) => sheet.textAt(line, at) && edgeCell(sheet.at(line, at)) === undefined)
      .map((position) => sheet.read(sheet.textAt(line, position), { line, position }));
  }

  /** Whether a line has market labels each with one value, rather than one label with a row. */
  private holdsPairs(line: number): boolean {
    const labels = this.labels(line, this.sheet.positions).filter(isStating);
    const isMarket = labels.some((label) => quantityOf(label) !== "T");
    return isMarket && this.edges(line).length <= labels.length && !this.hasValuesBelow(labels);
  }

  private hasValuesBelow(labels: readonly Heading[]): boolean {
    return (
      labels.length > 1 &&
      labels.every(({ line, position }) => this.sheet.kindAt(line + 1, position) === "value")
    );
  }

  private nextFilled(line: number): number {
    let next = line + 1;
    while (next < this.sheet.view.lines.end && this.sheet.filled(next).length === 0) next++;
    return next;
  }

  /** The first line of the body, whose values start further left than those of the edge above. */
  private findBody(from: number): { first: number; edge: number } | undefined {
    const { sheet } = this;
    const above: { line: number; edges: number[] }[] = [];
    for (const line of span(from, Math.min(from + MOST_TITLES, sheet.view.lines.end))) {
      const edges = this.edges(line);
      if (edges.length === 0 || this.holdsPairs(line)) continue;
      const [next] = this.edges(this.nextFilled(line));
      const fitting = above.filter(
        (each) =>
          line - each.line <= REACH &&
          each.edges[0] > edges[0] &&
          each.edges.some(
            (position) => sheet.kindAt(line, position) === "value" || edges.length === 1,
          ),
      );
      const widest = fitting.sort((a, b) => b.edges.length - a.edges.length || b.line - a.line)[0];
      if (widest && !(next < edges[0])) return { first: line, edge: widest.line };
      above.push({ line, edges });
    }
    return undefined;
  }

  private strip(line: number, positions: readonly number[], isSpanned: boolean): Strip {
    const { sheet } = this;
    let last: unknown = null;
    const cells = positions.map((position) => {
      const cell = edgeCell(sheet.at(line, position)) ?? sheet.at(line, position);
      return (last = isSpanned ? cell || last : cell);
    });
    const before = sheet.positions.filter((position) => position < positions[0]);
    return { cells, place: { line, position: positions[0] }, labels: this.labels(line, before) };
  }

  private kindsIn(line: number, from: number): Heading[] | undefined {
    const after = this.sheet.filled(line).filter((position) => position >= from);
    const kinds = this.labels(line, after).filter(
      (label) => isSideAlone(label) || VALUES.includes(quantityOf(label) ?? ""),
    );
    return kinds.length > 1 && kinds.length === after.length ? kinds : undefined;
  }

  /** Whether a line with no key is the top edge of another grid. */
  private startsGrid(line: number, corner: readonly Heading[], followsBody: boolean): boolean {
    const { sheet } = this;
    const edges = this.edges(line);
    if (edges.length === 0 || !(this.edges(this.nextFilled(line))[0] < edges[0])) return false;
    const [label] = this.labels(line, sheet.positions);
    const cell = sheet.at(line, edges[0]);
    if (isTimeText(cell) || deltaPointOf(cell)) return true;
    if (label && corner.some(({ text }) => text === label.text)) return true;
    return (
      !followsBody && (!label || [undefined, "T", ...STRIKES].includes(label.meaning.quantity))
    );
  }

  find(from: number): Frame | undefined {
    const { sheet } = this;
    const body = this.findBody(from);
    if (body === undefined) return undefined;
    const edges = this.edges(body.edge);
    const heading = span(from, body.first).filter((line) => sheet.filled(line).length > 0);
    const kindsLine = heading.find((line) => line >= body.edge - 1 && this.kindsIn(line, edges[0]));
    const kinds = kindsLine === undefined ? undefined : this.kindsIn(kindsLine, edges[0]);
    const isSpanned =
      kinds !== undefined && Number(kindsLine) > body.edge && kinds.length > edges.length;
    const positions = isSpanned
      ? kinds.map(({ position }) => position)
      : this.withZero(body, edges);
    const stubs = sheet.positions.filter((position) => position < positions[0]);
    const isStrip = (line: number): boolean => {
      const count = this.edges(line).filter((position) => positions.includes(position)).length;
      return count >= Math.min(2, edges.length) && !this.holdsPairs(line);
    };
    const topLines = heading.filter(isStrip);
    for (const at of stubs.filter((stub) => sheet.kindAt(body.edge, stub) === "value")) {
      sheet.pass(body.edge, at, "It stands in the corner.");
    }
    const corner = topLines.flatMap((line) => this.labels(line, stubs));

    const [lines, footers]: number[][] = [[], []];
    const keys = new Set<string>();
    let [line, hasGap] = [body.first, false];
    for (; line < sheet.view.lines.end; line++) {
      const key = stubs
        .map((at) => edgeCell(sheet.at(line, at)) ?? "")
        .join(" ")
        .trim();
      const followsBody = lines[lines.length - 1] === line - 1;
      const hasValues = positions.some((at) => sheet.kindAt(line, at) === "value");
      const [label] = key === "" ? this.labels(line, stubs) : [];
      if (key === "" && this.startsGrid(line, corner, followsBody)) break;
      if (key === "" && (!hasValues || this.holdsPairs(line))) {
        if (sheet.filled(line).length > 0) footers.push(line);
      } else if (label === undefined) {
        hasGap ||= !followsBody && lines.length > 0;
        if (hasGap && keys.has(key)) throw secondGrid(sheet, sheet.view.nameOf(line));
        keys.add(key);
        lines.push(line);
      } else if (this.isInput(label)) topLines.push(line);
    }
    const last = lines[lines.length - 1];
    const isFollowed = line < sheet.view.lines.end;
    return {
      lines,
      positions,
      top: topLines.map((at) => this.strip(at, positions, isSpanned)),
      side: this.sideStrips(lines, positions, [
        ...topLines.filter((at) => at < body.first),
        kindsLine ?? body.edge,
      ]),
      kinds: kinds && spanned(kinds, positions),
      titles: heading.filter((at) => !topLines.includes(at) && at !== kindsLine),
      footers: footers.filter((at) => !isFollowed || at < last),
      end: isFollowed ? Math.max(last, ...topLines) + 1 : line,
    };
  }

  /** An edge that runs from below 0 to above it has a 0 of its own. */
  private withZero(body: { first: number; edge: number }, edges: readonly number[]): number[] {
    const at = (position: number): unknown => this.sheet.at(body.edge, position);
    const isCentre = (position: number): boolean =>
      at(position) === 0 && Number(at(position - 1)) * Number(at(position + 1)) < 0;
    return this.sheet.positions.filter(
      (position) => edges.includes(position) || isCentre(position),
    );
  }

  /** Whether the row or column under a label is to be read. One that is not known is refused. */
  private isInput(label: Heading): boolean {
    const { sheet } = this;
    if (label.meaning.quantity === IGNORE || SUMMARY_WORDS.test(label.text)) {
      sheet.pass(label.line, label.position, "It is no quote.");
      return false;
    }
    if (isStating(label) || STRIKES.includes(quantityOf(label) ?? "")) return true;
    throw unreadable(sheet, label);
  }

  private sideStrips(lines: number[], positions: number[], topLines: number[]): Strip[] {
    const { sheet } = this;
    const inBody = new Set(positions);
    return sheet.positions.flatMap((position): Strip[] => {
      if (inBody.has(position)) return [];
      const cells = lines.map(
        (line) => edgeCell(sheet.at(line, position)) ?? sheet.at(line, position),
      );
      const labels = [...new Set(topLines)].flatMap((line) => this.labels(line, [position]));
      const strip = { cells, place: { line: lines[0], position }, labels };
      if (!cells.some(Boolean)) return [];
      if (position < positions[0] || !cells.some((cell) => kindOf(cell) === "value"))
        return [strip];
      const label = labels.at(-1);
      const isEdge =
        !label || ["T", ...STRIKES].includes(quantityOf(label) ?? "") || /\\/.test(label.text);
      const where = sheet.view.transposed().nameOf(position);
      if (isEdge && position < positions[positions.length - 1]) throw secondGrid(sheet, where);
      if (label) return this.isInput(label) ? [strip] : [];
      throw new Refusal(
        `${sheet.argument} is a grid whose ${where} has numbers but no heading. Give it one, or leave it out.`,
      );
    });
  }
}

/** A word for each position: the nearest at or before it. */
function spanned(kinds: readonly Heading[], positions: readonly number[]): Heading[] {
  return positions.map((at) => kinds.filter(({ position }) => position <= at).pop() ?? kinds[0]);
}

/** The first grid from a line on. */
export function findFrame(sheet: Sheet, from: number): Frame | undefined {
  return new FrameFinder(sheet).find(from);
}
