import { attempt, Refusal } from "../../core/refusal";
import { LabelRefusal, labelRefusal } from "../layout/labels/advice";
import { type Meaning, qualified } from "../layout/labels/meaning";
import { isSymbol } from "../layout/labels/vocabulary";
import { VALUATION_DATE } from "../layout/labels/words";
import type { Entry, Layout } from "../layout/layout";
import { converterOf, type Surroundings } from "../layout/values/convert";
import { unlessTypedInPercent } from "../layout/values/slips";
import { describe, isVacant, quote } from "../text/cell";
import { fold } from "../text/fold";
import { labelOf } from "../text/label";
import { isTenor, type ValuationDate } from "../text/maturity";
import { numberedLabel } from "../text/pairs";
import { isOneOf } from "../text/phrases";
import { namesUnit, qualifiersIn } from "../text/qualifiers";
import type { Binding, Bound } from "./binding";
import { NONE_WORDS, UNIT_COLUMN_WORDS } from "./company/dialectWords";
import { conventionText } from "./company/notes";
import type { Gaps } from "./gaps";

/** Quantities that are never 0, so that a 0 can only be an empty cell. */
const NEVER_ZERO = new Set([
  "S0",
  "F",
  "K",
  "eps",
  "order",
  "L",
  "discount",
  "ex-date",
  VALUATION_DATE,
]);
/** How far a tenor may be from its expiry date, in years: a week, or 2%. */
const MATURITY_SLACK = 0.02;
const isNone = isOneOf(NONE_WORDS);
const headsUnits = isOneOf(UNIT_COLUMN_WORDS);

/** One set, read by quantity. */
export class Row {
  /** `index` is the set's place among those of its binding. */
  constructor(
    readonly layout: Layout,
    readonly binding: Binding,
    private readonly gaps: Gaps,
    private readonly index: number,
  ) {}

  get entry(): Entry {
    return this.binding.entries[this.index];
  }

  fields(quantity: string): readonly Bound[] {
    return this.binding.of(quantity);
  }

  /** Whether the quantity has a label of its own, even one whose cell is empty. */
  has(quantity: string): boolean {
    return this.fields(quantity).some(({ field }) => !field.isBare);
  }

  /** The cell as it stands, even if it is the gap of a merged one. */
  cell({ cells }: Bound): unknown {
    return cells[cells.length === 1 ? 0 : this.index];
  }

  /** The first of a quantity's cells that is filled. */
  firstCell(quantity: string): unknown {
    const cells = this.fields(quantity).map((bound) => this.gaps.cell(bound, this.index));
    return cells.find((cell) => cell !== 0 && !isVacant(cell));
  }

  /** A field's number under its qualifiers, or undefined where its cell is empty. */
  read(bound: Bound, around?: Surroundings): number | undefined {
    const cell = this.gaps.cell(bound, this.index);
    if (isVacant(cell) || (cell === 0 && NEVER_ZERO.has(bound.meaning.quantity ?? ""))) {
      return undefined;
    }
    if (bound.meaning.quantity === "q" && typeof cell === "string" && isNone(cell)) return 0;
    if (bound.alteration !== undefined && cell !== 0) {
      const { label, quantity } = bound.meaning;
      throw labelRefusal(
        `${quote(label.text)} is marked ${quote(bound.alteration)}, so it may not be plain ${quantity}.`,
        "Convert it, or to say what it is",
        label,
        `<${quantity}, with any unit>`,
      );
    }
    const meaning = this.ownMeaning(bound);
    if (meaning === bound.meaning)
      return unlessTypedInPercent(bound, this.binding.converter(bound).read(cell, around));
    return converterOf({ meaning, cells: [cell] }, this.layout.neighbours).read(cell, around);
  }

  /** The one number that a quantity's filled cells hold, or undefined where there is none. */
  number(
    quantity: string,
    around?: Surroundings,
    fields = this.fields(quantity),
  ): number | undefined {
    let agreed: number | undefined;
    let source = fields[0];
    for (const bound of fields) {
      if (fields.length === 2 && this.cell(bound) === 0 && this.isTitle(bound, fields)) continue;
      const value = this.read(bound, around);
      if (value === undefined) continue;
      if (agreed !== undefined && !agree(agreed, value, source, bound)) {
        throw this.twice(quantity, source, bound);
      }
      if (agreed === undefined) [agreed, source] = [value, bound];
    }
    return agreed;
  }

  /** A date that cannot be read is kept as its refusal, since only an expiry date needs it. */
  valuationDate(): ValuationDate {
    if (this.fields(VALUATION_DATE).length === 0) return undefined;
    const date = attempt(() => this.number(VALUATION_DATE));
    if (date instanceof LabelRefusal) throw date;
    return date;
  }

  /** T in years, negative once expired. Sheets often give it twice, as a date and in years. */
  years(valuationDate: ValuationDate): number | undefined {
    const all = this.fields("T");
    if (all.length < 2) return this.number("T", { valuationDate });
    let best: { years: number; bound: Bound } | undefined;
    let failure: Refusal | undefined;
    for (const bound of all) {
      const years =
        this.cell(bound) === 0 ? undefined : attempt(() => this.read(bound, { valuationDate }));
      if (years instanceof Refusal) failure ??= years;
      if (typeof years !== "number") continue;
      if (best !== undefined) {
        const isSame = best.bound.field.label.text === bound.field.label.text;
        const slack = isSame ? 0 : MATURITY_SLACK * Math.max(1, years);
        if (Math.abs(years - best.years) > slack) throw this.twice("T", best.bound, bound);
      }
      if (best === undefined || this.exactness(bound) > this.exactness(best.bound)) {
        best = { years, bound };
      }
    }
    if (best === undefined && failure !== undefined) throw failure;
    return best?.years ?? (all.some((bound) => this.cell(bound) === 0) ? 0 : undefined);
  }

  /** Whether a field's cell is a 0 that may be an empty cell. */
  hasDoubtfulZero(bound: Bound): boolean {
    return this.gaps.isDoubtful(bound, this.index);
  }

  /** A tenor is nominal; a column called T is what the sheet itself prices with. */
  private exactness(bound: Bound): number {
    const cell = this.cell(bound);
    if (typeof cell === "string" && isTenor(cell)) return 0;
    return bound.field.label.key === "t" ? 2 : 1;
  }

  /** A field's meaning under the unit and the conventions that this set states. */
  private ownMeaning(bound: Bound): Meaning {
    const unit = this.ownUnit(bound);
    let meaning = unit === undefined ? bound.meaning : underUnit(bound.meaning, unit);
    // The % above another column of values does not hold under "Decimal".
    if (meaning.qualifiers.scale?.source === "caption" && this.isHeadedDecimal)
      meaning = { ...meaning, qualifiers: { ...meaning.qualifiers, scale: undefined } };
    for (const convention of this.binding.conventions) {
      const cell = this.cell(convention);
      if (typeof cell !== "string" || headsUnits(convention.field.label.key)) continue;
      meaning = qualified(meaning, conventionText(convention.field, cell), "caption");
    }
    return meaning;
  }

  private get isHeadedDecimal(): boolean {
    const { view } = this.layout;
    return /^de[cz]imal$/i.test(view.textAt(this.entry.line, view.positions.start) ?? "");
  }

  /** The unit that this set gives in the next column, as in "Tenor, Unit" over "3, M". */
  private ownUnit(bound: Bound): string | undefined {
    const { field } = bound;
    if (field.line !== undefined) return undefined;
    const head = this.binding.entries[this.gaps.headOf(bound, this.index)];
    const next = this.layout.view.at(head.line, field.position + 1);
    if (typeof next !== "string") return undefined;
    const heads = ({ position, line, label }: Bound["field"]): boolean =>
      position === field.position + 1 &&
      line === undefined &&
      (label.key === "" || headsUnits(label.key));
    return this.entry.fields.some(heads) && namesUnit(next) ? next : undefined;
  }

  /** "Volatility" just above "sigma" is a title, "r = rate" a note, and a 0 beside either is empty. */
  private isTitle({ field }: Bound, [, second]: readonly Bound[]): boolean {
    if (!this.layout.view.byColumn || isSymbol(field.label)) return false;
    if (field.label.text.includes("=")) return true;
    return (
      second.field.position === field.position + 1 && second.field.label.key !== field.label.key
    );
  }

  private twice(quantity: string, first: Bound, second: Bound): Refusal {
    const [one, other] = [first, second].map(
      (bound) => `${quote(bound.field.label.text)} is ${describe(this.cell(bound))}`,
    );
    const problem = `${this.layout.argument} gives ${quantity} twice: ${one}, and ${other}.`;
    if (first.field.label.text === second.field.label.text) {
      const texts = this.entry.fields.map(({ label }) => label.text);
      const label = labelOf(numberedLabel(texts, this.binding.all.indexOf(second)));
      return labelRefusal(
        problem,
        "Keep one, or to say what the later one is",
        label,
        "<quantity or ignore>",
      );
    }
    const sigma = [first, second].find(({ meaning }) => meaning.label.key === "sigma");
    if (quantity === "xi" && sigma && !this.has("v0")) {
      const pair = Number(this.cell(sigma)) < 0.1 ? "v0" : "v0 (<vol or variance>)";
      return labelRefusal(
        problem,
        "If sigma is where the variance starts",
        sigma.field.label,
        pair,
      );
    }
    const isFirmer = ({ meaning }: Bound): number =>
      2 * +meaning.isPaired +
      +isSymbol(meaning.label) -
      +meaning.isFallback -
      meaning.label.remarks.length / 10;
    const { label } = (isFirmer(second) > isFirmer(first) ? first : second).field;
    return labelRefusal(
      problem,
      "Keep one, or to say what this one is",
      label,
      "<quantity or ignore>",
    );
  }
}

/** A pair that settles a column's percentages leaves its sets in bp as they are. */
function underUnit(meaning: Meaning, unit: string): Meaning {
  const { scale } = qualifiersIn(fold(unit), "unit");
  const isOther = meaning.isPaired && scale !== undefined && scale.value !== "percent";
  return isOther
    ? { ...meaning, qualifiers: { ...meaning.qualifiers, scale } }
    : qualified(meaning, unit, "unit");
}

/** A value that was converted, as a vol to a variance, may have been rounded first. */
function agree(first: number, second: number, ...fields: Bound[]): boolean {
  if (first === second) return true;
  const isConverted = fields.some(
    ({ meaning }) =>
      meaning.qualifiers.form ?? meaning.qualifiers.compounding ?? meaning.qualifiers.direction,
  );
  return isConverted && Math.abs(first - second) <= 1e-12 * Math.abs(first);
}
