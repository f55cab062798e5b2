import type { Job } from "../../core/job";
import { MODELS } from "../../core/models/registry";
import { Refusal } from "../../core/refusal";
import type { Grid } from "../cells/cells";
import { type Fate, inOrder } from "../layout/fate";
import { LabelRefusal } from "../layout/labels/advice";
import type { Options } from "../options/options";
import { readPartial } from "../params/partial";
import { describe } from "../text/cell";
import { keyOf } from "../text/label";
import { pairLabel } from "../text/pairs";
import { findCurve, readCurve } from "./curve";
import { readQuotes } from "./quotes";
import { QUOTE_LEXICON, Source } from "./source";
import { QUOTE_LIST } from "./structure/header";
import { type Heading, quantityOf } from "./structure/heading";
import type { Sheet } from "./structure/sheet";

/** Labels that only a sheet of parameter sets has. Vendors list the others as Greeks. */
const OF_SETS = new Set(
  [
    ...MODELS.flatMap(({ parameters }) => parameters.map(({ name }) => name)),
    "model",
    "eps",
    "name",
  ]
    .filter((name) => name.length > 1 && !["delta", "theta", "rho", "lambda"].includes(name))
    .map(keyOf),
);

function fateOf(sheet: Sheet, heading: Heading, refusal: Refusal | undefined): Fate {
  const { text, source, side, value, meaning } = heading;
  const quantity = quantityOf(heading);
  const isRefused =
    refusal instanceof LabelRefusal &&
    text !== "" &&
    refusal.message.includes(` ${pairLabel(meaning.label.text)}=`);
  const note = isRefused
    ? refusal.message
    : heading.note || (meaning.quantity === undefined ? "Not a known label." : "");
  const isMadeUp = source !== undefined && !source.includes(text);
  return {
    ...sheet.view.place(heading.line, heading.position),
    text: isMadeUp ? source : text,
    readAs: quantity === undefined ? "" : [side, quantity].filter(Boolean).join(" "),
    value:
      typeof value === "number" || typeof value === "string"
        ? value
        : value == null
          ? ""
          : describe(value),
    note,
  };
}

/** What became of each heading of a range, as far as it was read. */
export function fatesIn({ sheet }: Source, refusal?: Refusal): Fate[] {
  return inOrder(sheet.headings.map((heading) => fateOf(sheet, heading, refusal)));
}

/** READ's rows for quotes, a curve or a schedule of dividends. Undefined for any other range. */
export function* quoteFates(grid: Grid, options: Options): Job<Fate[] | undefined> {
  let source: Source | undefined;
  let refusal: Refusal | undefined;
  try {
    source = yield* Source.of(grid, "range", options);
    const params = yield* readPartial(undefined, null, options);
    const quotes = (yield* source.list(QUOTE_LEXICON, QUOTE_LIST)) ?? (yield* source.grid({}));
    const table = quotes ?? (yield* findCurve(source));
    const labels = source.sheet.headings
      .filter(({ source }) => !source)
      .map(({ meaning }) => meaning.label.key);
    const hasSymbols = table?.of("contract").length;
    if (
      table === undefined ||
      table.entries.length < 2 ||
      (!hasSymbols && labels.some((key) => OF_SETS.has(key)))
    )
      return undefined;
    if (quotes) yield* readQuotes(source, quotes, params, options.objective === "price");
    else if (table.of("vol").length > 0) return undefined;
    else readCurve(source, table, params);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    refusal = error;
  }
  return source && fatesIn(source, refusal);
}
