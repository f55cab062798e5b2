// Names that stand for a quantity only in some company.

import { kindOf } from "../../layout/kind";
import { asideOf } from "../../layout/labels/asides";
import { isOfAQuantity } from "../../layout/labels/lexicon";
import type { Meaning } from "../../layout/labels/meaning";
import { hasHestonLetters } from "../../layout/labels/modelWords";
import type { Column } from "../../layout/values/column";
import { fold } from "../../text/fold";
import { labelOf } from "../../text/label";
import { isAllQualifiers, qualifiersIn } from "../../text/qualifiers";
import { type Dialect, DIALECTS, JUNIKE } from "./dialectWords";
import { firstNumber, meaningsOf, type Rule } from "./rule";

const isName = (cell: unknown): boolean => kindOf(cell) === "text";

function isWithin({ within, mayBeZero }: Dialect, column: Column): boolean {
  if (within === undefined) return true;
  const value = firstNumber(column);
  if (Number.isNaN(value)) return mayBeZero === true && column.cells.includes(0);
  const { scale } = qualifiersIn(column.meaning.label.remarks.join(" "), "label");
  const unit = scale === undefined ? 1 : scale.value === "percent" ? 100 : Infinity;
  return value >= Math.min(within[0], unit * within[0]) && value <= unit * within[1];
}

function speaks(dialect: Dialect, column: Column, all: readonly Column[]): boolean {
  const { labels, beside = [], without = [] } = dialect;
  const { label, isPaired } = column.meaning;
  if (isPaired || !labels.includes(label.key)) return false;
  const isThere = (name: string): boolean =>
    all.some(
      ({ meaning, cells }) =>
        (meaning.label.key === name || meaning.quantity === name) &&
        !(meaning.isFallback && isName(cells[0])),
    );
  return isWithin(dialect, column) && beside.every(isThere) && !without.some(isThere);
}

/** The names of tools and authors, where the model has what they stand for. */
export const dialects: Rule = (columns, { model, lexicon, junike }) => {
  const known = junike && model && hasHestonLetters(model) ? [...JUNIKE, ...DIALECTS] : DIALECTS;
  return columns.map((column) => {
    const dialect = known.find(
      (each) => speaks(each, column, columns) && lexicon.meaningOf(each.meaning).quantity,
    );
    return dialect ? lexicon.assign(column.meaning.label, dialect.meaning) : column.meaning;
  });
};

const TICKER_FIRST = /^([A-Z][A-Z\d]{1,5}) (\p{L}\p{Ll}.*)$/u;

/** The price or the vol of a named underlying, where there is no other: "BTC spot". */
export const tickers: Rule = (columns, { lexicon }) =>
  columns.map(({ meaning }) => {
    const [, ticker, rest] = (!meaning.quantity && TICKER_FIRST.exec(meaning.label.text)) || [];
    if (!rest || isOfAQuantity(ticker) || isAllQualifiers(fold(ticker)) || asideOf(labelOf(ticker)))
      return meaning;
    const named = lexicon.meaningOf(rest);
    const rivals = named.measure === "price" ? ["S0", "F"] : ["sigma"];
    const isOnly =
      rivals.includes(named.quantity ?? "") &&
      !columns.some((each) => rivals.includes(each.meaning.quantity ?? ""));
    return isOnly ? { ...named, label: meaning.label } : meaning;
  });

/** A pair for "k" leaves "K" alone where the sheet has both. */
export const letterCase: Rule = (columns, { lexicon }) =>
  columns.map(({ meaning }) => {
    const { text, key } = meaning.label;
    const named = meaning.isPaired && key.length === 1 ? lexicon.pairOf(text)?.label : undefined;
    const isOthers = named !== text && columns.some((each) => each.meaning.label.text === named);
    return isOthers ? lexicon.unpaired(meaning.label) : meaning;
  });

/** Kou and binomial trees write q for 1 - p. */
export const complement: Rule = (columns, { model, lexicon }) => {
  const p = columns.find(({ meaning }) => meaning.quantity === "p" || meaning.label.key === "p");
  return columns.map((column) => {
    const { meaning } = column;
    const isRest =
      meaning.label.key === "q" && Math.abs(firstNumber(column) + firstNumber(p) - 1) < 1e-9;
    if (!isRest || meaning.isPaired) return meaning;
    return model?.name === "Kou"
      ? lexicon.assign(meaning.label, "p (down)")
      : { ...meaning, quantity: undefined };
  });
};

/** A small k is kappa where Heston has no other, and it is no strike near the spot. */
export const smallK: Rule = (columns, { model, lexicon }) => {
  const find = (name: string): Column | undefined =>
    columns.find(({ meaning }) => meaning.quantity === name && !meaning.isFallback);
  if (!model || !hasHestonLetters(model) || find("kappa")) return meaningsOf(columns);
  const hasCapital = columns.some(
    ({ meaning }) => meaning.quantity === "K" && meaning.label.text !== "k",
  );
  return columns.map((column) => {
    const { meaning } = column;
    if (meaning.label.text.trim() !== "k" || meaning.isPaired) return meaning;
    const ratio = firstNumber(column) / (firstNumber(find("S0") ?? find("F")) || 100);
    const isStrike = !hasCapital && ratio > 0.5 && ratio < 2;
    return isStrike ? meaning : lexicon.assign(meaning.label, "kappa");
  });
};

const FORWARD = /^(?!not )(\w+ )?(forward|fwd|futures?)( price)?$/;

/** What a qualifier or a place turns into another quantity, or into a fallback. */
export const kindred: Rule = (columns) =>
  columns.map(({ meaning }): Meaning => {
    const { quantity, qualifiers, label, pillar, isPaired } = meaning;
    const { size: said } = qualifiers;
    // A description may call the mean of the log jump relative, loosely.
    if (quantity === "muJ" && said?.source === "hint" && said.value === "relative" && !isPaired) {
      const sense = { value: "unclear", words: said.words, source: "unit" } as const;
      return { ...meaning, qualifiers: { ...qualifiers, sense } };
    }
    const size = /caption|hint/.test(said?.source ?? "") ? undefined : said?.value;
    if (quantity === "muJ" && size === "relative") return { ...meaning, quantity: "meanJump" };
    if (quantity === "meanJump" && size === "log") return { ...meaning, quantity: "muJ" };
    if (quantity === "S0" && !isPaired && label.remarks.some((remark) => FORWARD.test(remark))) {
      return { ...meaning, quantity: "F" };
    }
    // A bare mu is as often the drift.
    if (quantity === "muJ" && label.key === "mu" && !isPaired)
      return { ...meaning, isFallback: true };
    const isCurve = /^(r|q|F|discount|dividend|ignore)$/.test(quantity ?? "");
    if (pillar === undefined || quantity === undefined || isCurve) return meaning;
    return { ...meaning, pillar: undefined, isFallback: true };
  });
