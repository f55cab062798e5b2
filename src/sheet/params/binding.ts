import type { Model } from "../../core/models/model";
import { isEmptyOrZero } from "../cells/cells";
import { kindOf } from "../layout/kind";
import { alterationOf } from "../layout/labels/alterations";
import type { Lexicon } from "../layout/labels/lexicon";
import { IGNORE, type Meaning } from "../layout/labels/meaning";
import type { Entry, Layout } from "../layout/layout";
import type { Field } from "../layout/sections/fields";
import type { Column } from "../layout/values/column";
import { type Converter, converterOf } from "../layout/values/convert";
import { isOtherForm } from "../layout/values/effects";
import { isVacant, quote } from "../text/cell";
import { labelOf } from "../text/label";
import { numberIn } from "../text/number";
import { numberedLabel } from "../text/pairs";
import { meaningsInCompany } from "./company/company";
import { meaningsInContext } from "./company/context";
import { headsConvention } from "./company/notes";
import type { Setting } from "./company/rule";

/** A field with its meaning and its cells: one for each set of its table, or one for them all. */
export interface Bound extends Column {
  readonly field: Field;
  /** Why it is passed over although its label is known. */
  readonly excuse?: string;
  /** A remark that is not understood, but changes what the number is. */
  readonly alteration?: string;
}

/** The group of all pillars, and that of yields which add to q. */
export const PILLARS = "@";
export const ADDED_YIELDS = "+q";

/** A pair can name one of several fields that have the same label: "Rate #2". */
function numbered(fields: readonly Field[], lexicon: Lexicon): readonly Field[] {
  if (!lexicon.pairs.some(({ label }) => label.includes("#"))) return fields;
  return fields.map((field, at) => {
    const text = numberedLabel(
      fields.map(({ label }) => label.text),
      at,
    );
    return lexicon.pairOf(text)?.label.includes("#") ? { ...field, label: labelOf(text) } : field;
  });
}

function groupOf({ quantity, pillar, qualifiers }: Meaning): string | undefined {
  if (quantity === undefined || quantity === IGNORE) return undefined;
  if (pillar !== undefined) return PILLARS;
  return qualifiers.sense?.value === "added" ? ADDED_YIELDS : quantity;
}

const isFilled = ({ cells }: Column): boolean =>
  cells.some((cell) => !isEmptyOrZero(cell) && !isVacant(cell));

/** Whether a label gives its quantity in another form, as a daily vol or a variance does. */
export function isIndirect(meaning: Meaning): boolean {
  const { per, sense, compounding } = meaning.qualifiers;
  return (
    (per !== undefined && per.value !== "annual" && per.source !== "hint") ||
    (compounding !== undefined && compounding.value !== "continuous") ||
    isOtherForm(meaning) ||
    sense !== undefined
  );
}

/** A fallback yields to a firm label that has a value, and gives no optional parameter. */
function yielding(bound: Bound, firm: readonly Bound[], model: Model | undefined): Bound {
  const { meaning, cells, field } = bound;
  // "Volatility" over Low and High names the sets, if sigma has their numbers.
  const isHeading = (): boolean =>
    cells.length > 1 &&
    cells.every((cell) => kindOf(cell) === "text" && !/\d/.test(`${cell}`)) &&
    firm.some((each) => each.meaning.quantity === meaning.quantity && numberIn(each.cells[0]));
  if (groupOf(meaning) === PILLARS || !(meaning.isFallback || isHeading())) return bound;
  const unknown = { ...bound, meaning: { ...meaning, quantity: undefined } };
  const parameter = model?.parameters.find(({ name }) => name === meaning.quantity);
  const isWords = !cells.some((cell) => kindOf(cell) === "value");
  // A rate of 0, or "SOFR + 50bp", must not be lost as if it were words.
  const mayBeRate =
    /^[rq]$/.test(meaning.quantity ?? "") && cells.some((cell) => /[1-9]/.test(`${cell}`));
  if (isWords && !mayBeRate) return unknown;
  if (parameter?.omitted !== undefined) return unknown;
  const names = parameter?.substitute
    ? [parameter.name, parameter.substitute.name]
    : [meaning.quantity];
  const rival = firm.find(
    (each) =>
      names.includes(groupOf(each.meaning)) &&
      (isFilled(each) || (each.cells.includes(0) && (field.inCaption || meaning.otherwise))),
  );
  if (rival === undefined) return bound;
  if (meaning.otherwise) return yielding({ ...bound, meaning: meaning.otherwise }, firm, model);
  return {
    ...bound,
    excuse: `${rival.meaning.quantity} is given by ${quote(rival.field.label.text)}`,
  };
}

/** The fields of one table under one model, sorted by what they stand for. */
export class Binding {
  readonly all: readonly Bound[];
  /** Those that are not read: unknown, ignored or excused. */
  readonly others: Bound[] = [];
  /** Columns in which each set states a convention of its own, such as its compounding. */
  readonly conventions: readonly Bound[];
  private readonly groups = new Map<string, Bound[]>();
  private readonly converters = new Map<Bound, Converter>();

  /** `entries` are the sets that share these fields. */
  constructor(
    private readonly layout: Layout,
    readonly entries: readonly Entry[],
    setting: Setting,
  ) {
    const { lexicon } = setting;
    const fields = numbered(entries[0].fields, lexicon);
    const columns = fields.map((field) => {
      const lines = field.line === undefined ? entries.map(({ line }) => line) : [field.line];
      const cells = lines.map((line) => field.inCaption ?? layout.view.at(line, field.position));
      return { field, cells };
    });
    const described = meaningsInContext(layout, columns, lexicon).map((meaning, at) => ({
      meaning,
      cells: columns[at].cells,
    }));
    const settled = meaningsInCompany(described, setting).map((meaning, at) => ({
      meaning,
      cells: columns[at].cells,
      field: fields[at],
      alteration: alterationOf(
        meaning,
        fields[at].remarks,
        numberIn(columns[at].cells[0]),
        lexicon,
      ),
    }));
    const valued = settled.filter(({ field }) => !field.isBare);
    const firm = valued.filter(({ meaning }) => !meaning.isFallback);
    const direct = valued.filter(({ meaning }) => !meaning.isFallback || !isIndirect(meaning));
    this.all = settled.map((bound) =>
      yielding(bound, isIndirect(bound.meaning) ? direct : firm, setting.model),
    );
    for (const bound of this.all) {
      const group = bound.excuse === undefined ? groupOf(bound.meaning) : undefined;
      if (group === undefined) this.others.push(bound);
      else this.groups.set(group, [...this.of(group), bound]);
    }
    this.conventions = this.others.filter(
      ({ meaning, cells }) => headsConvention(meaning) && cells.some((cell) => cell !== cells[0]),
    );
    for (const [group, all] of this.groups) {
      // A label with no values yields to one with them: it was a description.
      const own = all.filter(({ field }) => !field.isBare);
      if (own.length > 0) this.groups.set(group, own);
    }
  }

  of(group: string): readonly Bound[] {
    return this.groups.get(group) ?? NONE;
  }

  get used(): Bound[] {
    return [...this.groups.values()].flat();
  }

  converter(bound: Bound): Converter {
    let converter = this.converters.get(bound);
    if (converter === undefined) {
      converter = converterOf(bound, this.layout.neighbours, this.used);
      this.converters.set(bound, converter);
    }
    return converter;
  }
}

const NONE: readonly Bound[] = [];
