import type { StatedMarket } from "../../core/calibration/quote";
import type { Job } from "../../core/job";
import { Refusal } from "../../core/refusal";
import { gridOf } from "../cells/cells";
import { QUOTES } from "../cells/limits";
import { labelRefusal } from "../layout/labels/advice";
import { Lexicon } from "../layout/labels/lexicon";
import { QUOTE_MEASURES, QUOTE_WORDS } from "../layout/labels/quoteWords";
import { CONTRACT_WORDS, MARKET_WORDS } from "../layout/labels/words";
import { type View, viewByRows } from "../layout/view";
import type { Options } from "../options/options";
import { quote } from "../text/cell";
import { keyOf } from "../text/label";
import { slipsBetween } from "../text/nearest";
import { readGrid } from "./structure/grid";
import { QUOTE_LIST, type Shape } from "./structure/header";
import { type Heading, quantityOf } from "./structure/heading";
import { readList } from "./structure/list";
import { Sheet, span } from "./structure/sheet";
import type { Table } from "./structure/table";
import { STRIKES, VALUES } from "./structure/words";

export const QUOTE_LEXICON = new Lexicon(
  [QUOTE_WORDS, MARKET_WORDS, CONTRACT_WORDS],
  QUOTE_MEASURES,
);

/** A header that is not recognised is looked for in this many lines. */
const MOST_TITLES = 20;
const NEEDS = "It needs columns K, T and vol, price, or bid and ask; or a grid of vols.";

/** A range of quotes or of a curve. It keeps the last sheet that it tried, for READ. */
export class Source {
  sheet: Sheet;

  private constructor(
    private readonly view: View,
    private readonly argument: string,
    readonly options: Options,
  ) {
    this.sheet = this.open(QUOTE_LEXICON);
  }

  static *of(cells: unknown, argument: string, options: Options): Job<Source> {
    return new Source(yield* viewByRows(gridOf(cells), argument, QUOTES), argument, options);
  }

  private open(lexicon: Lexicon, view = this.view): Sheet {
    return (this.sheet = new Sheet(view, lexicon.withPairs(this.options.pairs), this.argument));
  }

  /** A list of some shape, whether it runs down or across. */
  *list(lexicon: Lexicon, shape: Shape): Job<Table | undefined> {
    return (
      (yield* readList(this.open(lexicon), shape)) ??
      (yield* readList(this.open(lexicon, this.view.transposed()), shape))
    );
  }

  *grid({ spot, forward }: StatedMarket): Job<Table | undefined> {
    return yield* readGrid(this.open(QUOTE_LEXICON), spot ?? forward);
  }

  *quotes(stated: StatedMarket): Job<Table> {
    const table = (yield* this.list(QUOTE_LEXICON, QUOTE_LIST)) ?? (yield* this.grid(stated));
    if (table) return table;
    const headings = this.likeliestHeader();
    const has = (quantities: readonly string[]): boolean =>
      headings.some((each) => quantities.includes(quantityOf(each) ?? ""));
    if (!has([...STRIKES, ...VALUES, "T"]))
      throw new Refusal(`${this.argument} has no known header. ${NEEDS}`);
    throw has(STRIKES)
      ? lacking(this.sheet, "vol", "vol, price, or bid and ask")
      : lacking(this.sheet, "K");
  }

  /** Records the line with the most known names, so that its others can be corrected. */
  private likeliestHeader(): Heading[] {
    const candidates = [this.view, this.view.transposed()].flatMap((view) => {
      const sheet = this.open(QUOTE_LEXICON, view);
      return span(view.lines.start, Math.min(view.lines.end, view.lines.start + MOST_TITLES)).map(
        (line) => {
          const texts = sheet.positions
            .slice(0, 100)
            .filter((position) => sheet.textAt(line, position));
          const headings = texts.map((position) => ({
            ...sheet.read(sheet.textAt(line, position), { line, position }),
            value: sheet.at(line + 1, position),
          }));
          return {
            sheet,
            headings,
            score: new Set(headings.map(quantityOf)).size + headings.length / 200,
          };
        },
      );
    });
    const [best] = candidates.sort((first, second) => second.score - first.score);
    if (best) this.sheet = best.sheet;
    return best?.headings.map((heading) => best.sheet.record(heading)) ?? [];
  }
}

/** Refuses quotes that lack a column, and names the label that may be it. */
export function lacking(sheet: Sheet, quantity: string, name = quantity): Refusal {
  const wanted = quantity === "vol" ? VALUES : [quantity];
  const spellings = [...sheet.lexicon.spellings()].filter(
    (each) => wanted.includes(each.quantity) && !each.spelling.startsWith("~"),
  );
  const unknown = sheet.headings.filter(
    ({ meaning, source }) =>
      !source &&
      meaning.label.key !== "" &&
      (meaning.quantity === undefined || (quantity === "T" && meaning.quantity === "date")),
  );
  const problem = `${sheet.argument} has no ${name}.`;
  for (const {
    text,
    meaning: { label },
  } of unknown.filter(({ text }) => text.length > 2)) {
    const share = ({ spelling }: { spelling: string }): number =>
      slipsBetween(label.key, keyOf(spelling)) / keyOf(spelling).length;
    const [near] = spellings
      .filter((each) => share(each) <= 1 / 3)
      .sort((a, b) => share(a) - share(b));
    if (near)
      return labelRefusal(
        `${problem} Is ${quote(text)} meant as ${near.spelling}?`,
        "If so",
        label,
        near.target,
      );
  }
  const elsewhere =
    quantity === "T" ? " Add a column, or for one expiry give T in params." : ` ${NEEDS}`;
  const [first] = unknown;
  if (first === undefined) return new Refusal(problem + elsewhere);
  const label =
    unknown.length === 1 ? first.meaning.label : { ...first.meaning.label, text: "<label>" };
  const choices = quantity === "vol" ? "<vol or price>" : quantity;
  return labelRefusal(
    problem + elsewhere,
    "If a column is just that under another name",
    label,
    choices,
  );
}
