import { attempt, Refusal, show } from "../../core/refusal";
import type { Field } from "../layout/fields";
import { isTime } from "../layout/kind";
import type { Entry, Layout } from "../layout/layout";
import { isSymbol, VALUATION_DATE } from "../layout/vocabulary";
import { describe, isVacant, quote } from "../text/cell";
import { readDate } from "../text/date";
import { keyOf, type Label } from "../text/label";
import { inYears, isTenor, MAX_YEARS, readYears, type ValuationDate } from "../text/maturity";
import type { Neighbours } from "../text/neighbours";
import { hasOwnScale, readNumber } from "../text/number";

/** A range's fields, sorted by what they stand for. */
export interface Binding {
  readonly roles: ReadonlyMap<string, readonly Field[]>;
  readonly others: readonly Field[];
}

export function bind(
  fields: readonly Field[],
  roleOf: (label: Label) => string | undefined,
): Binding {
  const roles = new Map<string, Field[]>();
  const others: Field[] = [];
  for (const field of fields) {
    const role = roleOf(field.label);
    if (role === undefined) others.push(field);
    else if (roles.has(role)) roles.get(role)?.push(field);
    else roles.set(role, [field]);
  }
  for (const [role, all] of roles) {
    // A label with no values yields to one with them: it was a description.
    if (all.some(({ isBare }) => !isBare))
      roles.set(
        role,
        all.filter(({ isBare }) => !isBare),
      );
  }
  return { roles, others };
}

/** Roles that are never 0, so that a 0 can only be an empty cell. */
const NEVER_ZERO = new Set(["S0", "F", "K", "eps", "order", "L", VALUATION_DATE]);
/** From here on a rate is as likely to be a small percentage as a large fraction. */
const LARGE_RATE = 0.1;
const NO_FIELDS: readonly Field[] = [];
/** How far a tenor may be from its expiry date, in years: a week, or 2%. */
const MATURITY_SLACK = 0.02;

/** A number scaled by its label's unit, unless its text brings a scale of its own. */
export function scaled(value: number, cell: unknown, unit: Field["unit"]): number {
  if (unit !== "percent" && unit !== "basis points") return value;
  // Shifting the exponent gives 4.1 (%) the very bits of 0.041, which dividing would not.
  const [digits, exponent] = value.toExponential().split("e");
  const power = Number(exponent) - (unit === "percent" ? 2 : 4);
  return hasOwnScale(cell) ? value : Number(`${digits}e${power}`);
}

/** T in years from a cell whose label may count days, weeks or months. */
export function yearsIn(
  cell: unknown,
  { label, unit }: Pick<Field, "label" | "unit">,
  valuationDate: ValuationDate,
  neighbours: Neighbours,
): number {
  const isSpelledOut = isTime(cell);
  if (isSpelledOut || unit === undefined || unit === "years") {
    return readYears(cell, valuationDate, neighbours);
  }
  if (unit === "days" || unit === "weeks" || unit === "months") {
    const years = inYears(readNumber(cell, "T", neighbours), unit);
    // A date under "Expiry (days)" would be 125 years of days.
    return years > MAX_YEARS ? readYears(cell, valuationDate, neighbours) : years;
  }
  throw new Refusal(
    `T is labelled ${quote(label.text)}. Give it in years, in calendar days, or as a tenor.`,
  );
}

/** One set or quote, read by role. */
export class Row {
  constructor(
    readonly layout: Layout,
    readonly entry: Entry,
    readonly binding: Binding,
  ) {}

  fields(role: string): readonly Field[] {
    return this.binding.roles.get(role) ?? NO_FIELDS;
  }

  /** Whether the role has a label of its own, even one whose cell is empty. */
  has(role: string): boolean {
    return this.fields(role).some(({ isBare }) => !isBare);
  }

  cell(field: Field): unknown {
    return this.layout.view.at(field.line ?? this.entry.line, field.position);
  }

  /** The first of a role's cells that is filled. */
  firstCell(role: string): unknown {
    const cells = this.fields(role).map((field) => this.cell(field));
    return cells.find((cell) => cell !== 0 && !isVacant(cell));
  }

  /** The role's number, or undefined where it is absent or empty. */
  number(role: string, fields = this.fields(role)): number | undefined {
    return this.agreed(role, fields, (cell, field) => this.readField(role, cell, field));
  }

  /** A date that cannot be read is kept as its refusal, since only an expiry date needs it. */
  valuationDate(): ValuationDate {
    let unreadable: Refusal | undefined;
    const date = this.agreed(VALUATION_DATE, this.fields(VALUATION_DATE), (cell) => {
      const read = attempt(() => readDate(cell, "The valuation date", this.layout.neighbours));
      if (typeof read === "number") return read;
      unreadable = read;
      return undefined;
    });
    return unreadable ?? date;
  }

  /** T in years, negative once expired. Sheets often give it twice, as a date and in years. */
  years(valuationDate: ValuationDate): number | undefined {
    const all = this.fields("T");
    const read = (cell: unknown, field: Field): number =>
      yearsIn(cell, field, valuationDate, this.layout.neighbours);
    if (all.length < 2) return this.agreed("T", all, read);
    let best: { years: number; field: Field } | undefined;
    let failure: Refusal | undefined;
    for (const field of all) {
      const cell = this.cell(field);
      if (cell === 0 || isVacant(cell)) continue;
      const years = attempt(() => read(cell, field));
      if (years instanceof Refusal) {
        failure ??= years;
        continue;
      }
      if (best !== undefined) {
        const isSame = best.field.label.key === field.label.key && best.field.unit === field.unit;
        const slack = isSame ? 0 : MATURITY_SLACK * Math.max(1, years);
        if (Math.abs(years - best.years) > slack) throw this.twice("T", best.field, field);
      }
      if (best === undefined || this.exactness(field) > this.exactness(best.field)) {
        best = { years, field };
      }
    }
    if (best === undefined && failure !== undefined) throw failure;
    return best?.years ?? (all.some((field) => this.cell(field) === 0) ? 0 : undefined);
  }

  /** A tenor is nominal; a column called T is what the sheet itself prices with. */
  private exactness(field: Field): number {
    const cell = this.cell(field);
    if (typeof cell === "string" && isTenor(cell)) return 0;
    return field.label.key === "t" ? 2 : 1;
  }

  private readField(role: string, cell: unknown, { label, unit }: Field): number {
    const name = label.key === keyOf(role) ? role : `${role} (${quote(label.text)})`;
    const value = readNumber(cell, name, this.layout.neighbours);
    if (role === "K" && (unit === "percent" || unit === "percent?")) {
      throw new Refusal(`${name} is in percent, but must be in the currency of the price.`);
    }
    const isLargeRate = (role === "r" || role === "q") && Math.abs(value) >= LARGE_RATE;
    if (unit === "percent?" && isLargeRate && !hasOwnScale(cell)) {
      throw new Refusal(
        `${name} is ${show(value)} with % as its unit, so it could mean ${show(value)}% or ` +
          `${show(100 * value)}%. For the first, put (%) in its label; for the second, remove the unit.`,
      );
    }
    return scaled(value, cell, unit);
  }

  /** The one value that a role's filled cells hold. */
  private agreed(
    role: string,
    fields: readonly Field[],
    read: (cell: unknown, field: Field) => number | undefined,
  ): number | undefined {
    let agreed: number | undefined;
    let source = fields[0];
    for (const field of fields) {
      const cell = this.cell(field);
      if (isVacant(cell) || (cell === 0 && NEVER_ZERO.has(role))) continue;
      if (cell === 0 && this.isTitle(field, fields)) continue;
      const value = read(cell, field);
      if (value === undefined) continue;
      if (agreed !== undefined && value !== agreed) throw this.twice(role, source, field);
      [agreed, source] = [value, field];
    }
    return agreed;
  }

  /** "Volatility" just above "sigma" is a title, and the 0 beside it an empty cell. */
  private isTitle({ label, position }: Field, fields: readonly Field[]): boolean {
    if (!this.layout.view.byColumn || isSymbol(label) || fields.length !== 2) return false;
    return fields[1].position === position + 1 && fields[1].label.key !== label.key;
  }

  private twice(role: string, ...fields: [Field, Field]): Refusal {
    const [first, second] = fields.map(
      (field) => `${quote(field.label.text)} is ${describe(this.cell(field))}`,
    );
    return new Refusal(
      `${this.layout.argument} gives ${role} twice: ${first}, and ${second}. Keep one.`,
    );
  }
}
