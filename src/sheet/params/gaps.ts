// Empty cells in a column of sets: merged cells, and the desktop's zeros.

import { isEmpty } from "../cells/cells";
import { labelRefusal, restated } from "../layout/labels/advice";
import type { Layout } from "../layout/layout";
import { doubtfulZeros, runHeads, sendsBlanksAsZero } from "../layout/values/blanks";
import { isVacant, quote } from "../text/cell";
import { numberIn } from "../text/number";
import type { Binding, Bound } from "./binding";

/** What an empty cell after a filled one stands for: that cell, nothing, or it is not clear. */
type Verdict = "holds" | "none" | "unclear";

interface Pattern {
  /** For each cell, the nearest one at or before it that is no gap; -1 if there is none. */
  readonly heads: readonly number[];
  readonly verdict: Verdict;
}

interface ColumnGaps extends Pick<Pattern, "heads"> {
  readonly quantity: string;
  /** The other columns that have the same gaps. */
  readonly twins: readonly Bound[];
  /** Whether it starts filled and never repeats a value in adjacent cells. */
  readonly isMerged: boolean;
}

/** Sets share their rates and their date, but a stock may pay no dividend. */
const SHARED = new Set(["r", "discount", "cost of carry", "valuation date"]);
const PAYOUTS = new Set(["q", "dividend"]);

function headsOf({ cells }: Bound, zeroIsEmpty: boolean): number[] {
  const heads: number[] = [];
  for (const [index, cell] of cells.entries()) {
    const isGap = isEmpty(cell) || (zeroIsEmpty && cell === 0);
    heads.push(isGap ? (heads[index - 1] ?? -1) : index);
  }
  return heads;
}

/** Whether a 0 in a column can only be a gap: among prices, dates, or the names before `other`. */
function isNeverZero({ cells: [first], meaning, field }: Bound, other: Bound): boolean {
  // A comment is often left empty.
  const isName =
    typeof first === "string" && !meaning.quantity && field.position < other.field.position;
  return (
    (isName && !/not[ei]|comment|remark|flag/.test(field.label.key)) ||
    ["price", "date"].includes(meaning.measure)
  );
}

/** Whether a column starts filled, and each filled cell is followed by two gaps or more. */
function hasLongRuns(heads: readonly number[]): boolean {
  return heads.every((head) => head >= 0 && heads[head + 2] === head);
}

/** The cells of a table's sets, with the gaps of merged cells filled. */
export class Gaps {
  private readonly patterns = new Map<Bound, Pattern>();
  private readonly doubts = new Map<Bound, boolean>();
  private zeroMayBeEmpty: boolean | undefined;

  constructor(
    private readonly layout: Layout,
    private readonly binding: Binding,
  ) {}

  cell(bound: Bound, index: number): unknown {
    const { cells, meaning } = bound;
    if (cells.length === 1) return cells[0];
    const cell = cells[index];
    if (cell !== 0 && (typeof cell === "number" || !isEmpty(cell))) return cell;
    const { heads, verdict } = this.pattern(bound);
    const above = cells[heads[index]];
    if (verdict === "none" || heads[index] === index || above === 0 || isVacant(above)) return cell;
    if (this.isGivenOtherwise(bound, index)) return cell;
    if (verdict === "holds") return above;
    throw labelRefusal(
      `${quote(meaning.label.text)} is ${cell === 0 ? "0 or empty" : "empty"} in ` +
        `${this.layout.view.nameOf(this.binding.entries[index].line)}, after a filled cell.`,
      cell === 0
        ? "Desktop Excel sends merged cells so. To say which"
        : "If that means none, type a dash. If the cells are merged",
      meaning.label,
      restated(meaning, [], cell === 0 ? "<merged or empty is 0>" : "merged"),
    );
  }

  /** The set whose cell holds for this one: itself, unless the cell is the gap of a merged one. */
  headOf(bound: Bound, index: number): number {
    return this.cell(bound, index) === bound.cells[index]
      ? index
      : (this.pattern(bound).heads[index] ?? index);
  }

  /** Whether a set's cell is a 0 that may be an empty cell. */
  isDoubtful(bound: Bound, index: number): boolean {
    if (bound.cells[index] !== 0 || bound.meaning.qualifiers.blanks) return false;
    if (!this.doubts.has(bound))
      this.doubts.set(bound, doubtfulZeros(bound.cells) && this.isDesktop);
    return this.doubts.get(bound) === true;
  }

  private get isDesktop(): boolean {
    return (this.zeroMayBeEmpty ??= sendsBlanksAsZero(this.layout.view.grid));
  }

  private isGivenOtherwise(bound: Bound, index: number): boolean {
    const { quantity = "", pillar } = bound.meaning;
    const names = pillar !== undefined ? [] : quantity === "q" ? ["q", "F"] : [quantity];
    const kin = names.flatMap((name) => this.binding.of(name)).filter((each) => each !== bound);
    return kin.some(({ cells }) => cells.length > 1 && !isVacant(cells[index]));
  }

  private pattern(bound: Bound): Pattern {
    let pattern = this.patterns.get(bound);
    if (pattern === undefined) this.patterns.set(bound, (pattern = this.judge(bound)));
    return pattern;
  }

  private judge(bound: Bound): Pattern {
    const { quantity = "", qualifiers } = bound.meaning;
    const said = qualifiers.blanks?.value;
    const isOptional = SHARED.has(quantity) || PAYOUTS.has(quantity) || quantity === "K";
    const zeroIsEmpty = bound.cells.includes(0) && this.isDesktop;
    // An input that is needed is refused anyway where it is empty.
    if (said === "empty is 0" || !(said || isOptional || zeroIsEmpty))
      return { heads: [], verdict: "none" };
    const heads = headsOf(bound, zeroIsEmpty);
    const [merged] =
      quantity === "q" && zeroIsEmpty ? this.binding.of("r").map((each) => this.pattern(each)) : [];
    // A yield that is 0 wherever the rate is merged is merged too, though some runs may have none.
    if (
      merged?.verdict === "holds" &&
      merged.heads.length === heads.length &&
      merged.heads.every((head, at) => head === at || heads[at] !== at)
    )
      return merged;
    const twins = this.binding.all.filter(
      (other) => other !== bound && headsOf(other, zeroIsEmpty).join() === heads.join(),
    );
    const saidOfTwin = twins.map(({ meaning }) => meaning.qualifiers.blanks?.value).find(Boolean);
    if (said || (saidOfTwin === "merged" && (isOptional || zeroIsEmpty)))
      return { heads, verdict: "holds" };
    if (saidOfTwin && zeroIsEmpty) return { heads, verdict: "none" };
    // Zeros are gaps where the same rows have them in a column in which none can be meant.
    const areGaps = !zeroIsEmpty || (isOptional && twins.some((twin) => isNeverZero(twin, bound)));
    const isMerged = runHeads(bound.cells, zeroIsEmpty) !== undefined;
    const gaps = { quantity, heads, twins, isMerged };
    if (!areGaps && isOptional && heads.at(-1) === 0 && this.standsApart([bound, ...twins]))
      return { heads, verdict: "unclear" };
    return { heads, verdict: areGaps ? this.verdictOnGaps(gaps) : this.verdictOnZeros(gaps) };
  }

  /** Whether no other label adjoins these, so that they may be a block that all sets share. */
  private standsApart(group: readonly Bound[]): boolean {
    const others = this.binding.all.filter(
      (each) => !group.includes(each) && each.cells.some(numberIn),
    );
    const adjoins = ({ field }: Bound): boolean =>
      group.some((each) => Math.abs(each.field.position - field.position) === 1);
    return this.layout.view.byColumn && !others.some(adjoins);
  }

  /** A 0 is 0, unless a rate has a long run of them, or several inputs have several. */
  private verdictOnZeros({ quantity, heads, twins }: ColumnGaps): Verdict {
    const inputs = [quantity, ...twins.flatMap(({ meaning }) => meaning.quantity ?? [])];
    const isOneModel = this.binding.of("model").length === 0;
    const isSuspect =
      isOneModel && (inputs.includes("r") || (inputs.length > 2 && heads.at(-1) !== 0));
    return isSuspect && hasLongRuns(heads) ? "unclear" : "none";
  }

  private verdictOnGaps({ quantity, heads, twins, isMerged }: ColumnGaps): Verdict {
    const followsRate =
      PAYOUTS.has(quantity) && twins.some(({ meaning }) => meaning.quantity === "r");
    if (isMerged && (SHARED.has(quantity) || followsRate)) return "holds";
    if (SHARED.has(quantity)) return quantity === "valuation date" ? "none" : "unclear";
    const mayBeRuns = twins.length > 0 || heads.every((head) => head === 0);
    // An empty strike asks for the forward.
    if (quantity === "K") return isMerged && mayBeRuns ? "unclear" : "none";
    const [spots] = this.binding.of("S0").map(({ cells }) => cells);
    const isOneStock = heads.every((head, index) => head < 0 || spots?.[head] === spots?.[index]);
    return mayBeRuns || isOneStock ? "unclear" : "none";
  }
}
