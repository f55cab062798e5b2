// Empty cells in a column of sets: merged cells, and the desktop's zeros.

import { isEmpty } from "../cells/cells";
import { labelRefusal, restated } from "../layout/advice";
import { doubtfulZeros, runHeads, sendsBlanksAsZero } from "../layout/blanks";
import type { Layout } from "../layout/layout";
import { VALUATION_DATE } from "../layout/words";
import { isVacant, quote } from "../text/cell";
import type { Binding, Bound } from "./binding";

interface Pattern {
  /** For each cell, the nearest one at or before it that is not empty; -1 if there is none. */
  readonly latest: readonly number[];
  /** The same for columns that have their gaps in the same places. */
  readonly shape: string;
  /** Whether the gaps are those of merged cells. */
  readonly isMerged: boolean;
  /** Whether its zeros stand where merged cells would leave gaps, and may be such gaps. */
  readonly hasZeroGaps: boolean;
  readonly hasDoubtfulZeros: boolean;
}

/** Quantities whose empty cell would otherwise be taken for 0. */
const OPTIONAL = new Set(["r", "q", "discount", "dividend", "cost of carry", VALUATION_DATE]);

/** The cells of a table's sets, with the gaps of merged cells filled. */
export class Gaps {
  private readonly patterns = new Map<Bound, Pattern>();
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
    const said = meaning.qualifiers.blanks?.value;
    const isOptional = OPTIONAL.has(meaning.quantity ?? "");
    if (said === "empty is 0" || (said === undefined && !isOptional)) return cell;
    const { latest, isMerged, hasZeroGaps } = this.pattern(bound);
    const above = cells[latest[index]];
    if (latest[index] === index || above === undefined || above === 0 || isVacant(above))
      return cell;
    if (said === "merged" || this.followsRate(bound, "merged")) return above;
    if (cell === 0 ? !hasZeroGaps : this.isGivenOtherwise(bound, index)) return cell;
    if (cell !== 0 && isMerged && this.mayHold(bound)) return above;
    if (meaning.quantity === VALUATION_DATE) return cell;
    throw labelRefusal(
      `${quote(meaning.label.text)} is ${cell === 0 ? "0, as an empty cell can be," : "empty"} in ` +
        `${this.layout.view.nameOf(this.binding.entries[index].line)}, after a filled cell.`,
      "If that means none, type a dash. If the cells are merged",
      meaning.label,
      restated(meaning, [], "merged"),
    );
  }

  /** Whether a set's cell is a 0 that may be an empty cell. */
  isDoubtful(bound: Bound, index: number): boolean {
    if (bound.cells.length === 1 || bound.cells[index] !== 0) return false;
    return bound.meaning.qualifiers.blanks === undefined && this.pattern(bound).hasDoubtfulZeros;
  }

  private isGivenOtherwise(bound: Bound, index: number): boolean {
    const { quantity = "", pillar } = bound.meaning;
    const names = pillar !== undefined ? [] : quantity === "q" ? ["q", "F"] : [quantity];
    const kin = names.flatMap((name) => this.binding.of(name));
    return kin.some(({ cells }) => cells.length > 1 && !isVacant(cells[index]));
  }

  /** Sets share their rate and their date. A stock may pay no dividend, so q holds only with r. */
  private mayHold(bound: Bound): boolean {
    return !["q", "dividend"].includes(bound.meaning.quantity ?? "") || this.followsRate(bound);
  }

  /** Whether a column has its gaps where r has, and r is said to be as `blanks`. */
  private followsRate(bound: Bound, blanks?: "merged"): boolean {
    const rates = this.binding
      .of("r")
      .filter(({ meaning }) => meaning.qualifiers.blanks?.value === blanks);
    return rates.some((rate) => this.pattern(rate).shape === this.pattern(bound).shape);
  }

  private pattern(bound: Bound): Pattern {
    let pattern = this.patterns.get(bound);
    if (pattern !== undefined) return pattern;
    const { cells, meaning } = bound;
    const isDesktop =
      cells.includes(0) && (this.zeroMayBeEmpty ??= sendsBlanksAsZero(this.layout.view.grid));
    const latest: number[] = [];
    for (const [index, cell] of cells.entries()) {
      const isGap = isEmpty(cell) || (isDesktop && cell === 0);
      latest.push(isGap ? (latest[index - 1] ?? -1) : index);
    }
    const isMerged = runHeads(cells, isDesktop) !== undefined;
    // One 0 is a rate of 0. A rate, then nothing but zeros, again and again, is a merged cell.
    const areRunsLong = latest.every((head, index) => head !== index || latest[index + 1] === head);
    const zeros = cells.filter((cell) => cell === 0).length;
    const hasZeroGaps =
      isDesktop && isMerged && areRunsLong && zeros > 1 && meaning.quantity === "r";
    pattern = {
      latest,
      shape: latest.join(),
      isMerged,
      hasZeroGaps,
      hasDoubtfulZeros: isDesktop && doubtfulZeros(cells),
    };
    this.patterns.set(bound, pattern);
    return pattern;
  }
}
