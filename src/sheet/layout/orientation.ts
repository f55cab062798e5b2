import type { Job } from "../../core/job";
import { PauseTimer } from "../cells/pauseTimer";
import type { Label } from "../text/label";
import type { Pair } from "../text/pairs";
import { IGNORE } from "./labels/meaning";
import { Vocabulary, vocabularyOf } from "./labels/vocabulary";
import type { View } from "./view";

/** Labels are looked for in this many rows and columns from the first filled cell. */
const CORNER = 200;
const ENOUGH_LABELS = 200;

function leadsToValue(view: View, line: number, position: number): boolean {
  const end = Math.min(view.lines.end, line + CORNER);
  for (let next = line + 1; next < end; next++) {
    const kind = view.kindAt(next, position);
    if (kind === "value" || kind === "label") return kind === "value";
  }
  return false;
}

/** A label, and where it is in some view. */
interface Placed {
  readonly label: Label;
  readonly isFallback: boolean;
  readonly line: number;
  readonly position: number;
}

function* labelsInCorner(view: View, vocabulary: Vocabulary): Job<Placed[]> {
  const { lines, positions } = view;
  const pauseTimer = new PauseTimer(16);
  const found: Placed[] = [];
  for (let line = lines.start; line < Math.min(lines.end, lines.start + CORNER); line++) {
    if (pauseTimer.isDue()) yield 0;
    const end = Math.min(positions.end, positions.start + CORNER);
    for (let position = positions.start; position < end; position++) {
      const cell = view.at(line, position);
      if (typeof cell !== "string") continue;
      const { label, quantity, isFallback } = vocabulary.anyMeaning(cell);
      if (quantity === undefined || quantity === IGNORE) continue;
      if (found.push({ line, position, label, isFallback }) === ENOUGH_LABELS) return found;
    }
  }
  return found;
}

/**
 * How strongly the labels say that their values lie on later lines of this view. Parameters count
 * most, since the market may stand above a table the other way round. A lone letter may be a name.
 */
function support(view: View, labels: readonly Placed[]): number {
  const leading = labels.filter(({ line, position }) => leadsToValue(view, line, position));
  let [score, letters] = [0, 0];
  for (const label of new Map(leading.map(({ label }) => [label.key, label])).values()) {
    const isParameter = view.vocabulary.isParameter(label.text);
    if (label.key.length === 1 && isParameter) letters++;
    if (label.key.length === 1) score += 1;
    else score += isParameter ? 1000 : 8;
  }
  // Three such letters are CGMY's. Where no label has a value, the fullest line of them decides.
  const perLine = new Map<number, number>();
  for (const { line } of labels) perLine.set(line, (perLine.get(line) ?? 0) + 1);
  const fullest = Math.max(0, ...perLine.values());
  return score + (letters >= 3 ? 100 * letters : 0) + fullest / (CORNER + 1);
}

/**
 * The view, by rows or by columns, in which the labels lead to their values. Labels that are only
 * fallbacks may be descriptions or names, so they count only where the others are too few.
 */
export function* orient(rows: View, pairs: readonly Pair[] | undefined): Job<View> {
  const strict = vocabularyOf(pairs);
  const all = yield* labelsInCorner(rows, strict);
  const firm = all.filter(({ isFallback }) => !isFallback);
  const isFirmEnough = 2 * firm.length > all.length;
  const labels = isFirmEnough ? firm : all;
  const byRows = rows.readWith(isFirmEnough ? strict : new Vocabulary(pairs, true));
  const byColumns = byRows.transposed();
  const turned = labels.map((each) => ({ ...each, line: each.position, position: each.line }));
  return support(byRows, labels) > support(byColumns, turned) ? byRows : byColumns;
}
