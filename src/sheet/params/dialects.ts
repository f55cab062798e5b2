// Labels whose meaning depends on the others beside them.

import type { Model } from "../../core/models/model";
import { kindOf } from "../layout/kind";
import { MULTIPLE } from "../layout/labels/alterations";
import { asideOf } from "../layout/labels/asides";
import { isOfAQuantity, type Lexicon } from "../layout/labels/lexicon";
import { type Meaning, settleRates } from "../layout/labels/meaning";
import { hasHestonLetters } from "../layout/labels/modelWords";
import type { Column } from "../layout/values/column";
import { isChangeOfUnit } from "../layout/values/sizes";
import { fold } from "../text/fold";
import { labelOf } from "../text/label";
import { numberIn } from "../text/number";
import { mentions } from "../text/phrases";
import { isAllQualifiers, qualifiersIn } from "../text/qualifiers";
import {
  type Dialect,
  DIALECTS,
  JUNIKE,
  NO_WEEKEND_WORDS,
  YEAR_LENGTH_WORDS,
} from "./dialectWords";
import { withoutGreeks } from "./greeks";

/** What a rule may look at besides the columns. */
export interface Setting {
  readonly model: Model | undefined;
  readonly lexicon: Lexicon;
  /** Whether eta and theta are the paper's Heston letters. */
  readonly junike: boolean;
  /** The range's words that are no labels: titles, names and notes. */
  texts(): readonly string[];
}

/** Gives each column its meaning, in the same order. */
type Rule = (columns: readonly Column[], setting: Setting) => Meaning[];

const meaningsOf = (columns: readonly Column[]): Meaning[] => columns.map(({ meaning }) => meaning);
const firstNumber = (column?: Column): number => column?.cells.map(numberIn).find(Boolean) ?? NaN;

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
const dialects: Rule = (columns, { model, lexicon, junike }) => {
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
const tickers: Rule = (columns, { lexicon }) =>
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
const letterCase: Rule = (columns, { lexicon }) =>
  columns.map(({ meaning }) => {
    const { text, key } = meaning.label;
    const named = meaning.isPaired && key.length === 1 ? lexicon.pairOf(text)?.label : undefined;
    const isOthers = named !== text && columns.some((each) => each.meaning.label.text === named);
    return isOthers ? lexicon.unpaired(meaning.label) : meaning;
  });

/** Kou and binomial trees write q for 1 - p. */
const complement: Rule = (columns, { model, lexicon }) => {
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

/** A daily vol or a monthly rate yields to the annual one that it was made from. */
const restatements: Rule = (columns) =>
  columns.map((column) => {
    const { meaning } = column;
    if (meaning.isPaired || (meaning.qualifiers.per?.value ?? "annual") === "annual")
      return meaning;
    const isAnnual = (other: Column): boolean =>
      other.meaning.quantity === meaning.quantity &&
      isChangeOfUnit(firstNumber(other) / firstNumber(column));
    return columns.some(isAnnual) ? { ...meaning, isFallback: true } : meaning;
  });

/** A small k is kappa where Heston has no other, and it is no strike near the spot. */
const smallK: Rule = (columns, { model, lexicon }) => {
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

/** Of two rates in different currencies, that of the pair's first currency is the yield. */
const currencies: Rule = (columns, { texts }) => {
  const meanings = settleRates(meaningsOf(columns));
  const currencyOf = ({ quantity, qualifiers, isPaired }: Meaning): string | undefined =>
    quantity === "r" && !isPaired ? qualifiers.payout?.words : undefined;
  const codes = [...new Set(meanings.flatMap((meaning) => currencyOf(meaning) ?? []))];
  if (codes.length !== 2 || meanings.some(({ quantity }) => quantity === "q")) return meanings;
  const all = [...texts(), ...meanings.map(({ label }) => label.text)];
  const names = all.map((text) => fold(text).replace(/[ /.-]/g, "")).join(" ");
  const foreign = codes.filter(
    (code, at) =>
      names.includes(code + codes[1 - at]) || names.includes(`${codes[1 - at]}per${code}`),
  );
  if (foreign.length !== 1) return meanings;
  return meanings.map((meaning) =>
    currencyOf(meaning) === foreign[0] ? { ...meaning, quantity: "q", measure: "yield" } : meaning,
  );
};

/** Rates or forwards that differ only in their tenors are a curve: "Rate 3M", "Rate 1Y". */
const tenors: Rule = (columns) =>
  columns.map(({ meaning }) => {
    if (!/^[rqF]$/.test(meaning.quantity ?? "") || meaning.pillar !== undefined) return meaning;
    const kin = meaningsOf(columns).filter(({ quantity }) => quantity === meaning.quantity);
    const all = new Set(kin.map(({ qualifiers }) => qualifiers.tenor));
    const isCurve = kin.length > 1 && all.size === kin.length && !all.has(undefined);
    return isCurve ? { ...meaning, pillar: meaning.qualifiers.tenor, isFallback: false } : meaning;
  });

const isYearLength = mentions(YEAR_LENGTH_WORDS);
const omitsWeekends = mentions(NO_WEEKEND_WORDS);

const LONGEST_MATURITY = 30;

/** Plain "days" beside a year of 252 of them, or a note that weekends do not count. */
const tradingYear: Rule = (columns, { texts }) => {
  const hasTime = columns.some(({ meaning }) => meaning.measure === "time");
  const year =
    columns.find((column) => {
      const { label, quantity } = column.meaning;
      return !quantity && Math.abs(firstNumber(column) - 252) <= 10 && isYearLength(label.text);
    })?.meaning.label.text ?? (hasTime ? texts().find(omitsWeekends) : undefined);
  return columns.map((column) => {
    const { meaning } = column;
    const { qualifiers, label, isPaired, measure } = meaning;
    const count = year && measure === "time" && !qualifiers.period ? firstNumber(column) : 0;
    const isDays =
      qualifiers.period?.value === "days" || (count > LONGEST_MATURITY && count < 1_000);
    if (!year || isPaired || !isDays || /cal|kal/i.test(label.text)) return meaning;
    const period = {
      value: "trading days",
      words: year,
      source: "label",
    } as const;
    return { ...meaning, qualifiers: { ...qualifiers, period } };
  });
};

const FORWARD = /^(?!not )(\w+ )?(forward|fwd|futures?)( price)?$/;

/** What a qualifier or a place turns into another quantity, or into a fallback. */
const kindred: Rule = (columns) =>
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

/** After a price, k is thousands and m millions. A strike's k is its symbol, unless the spot has one. */
const multiples: Rule = (columns) => {
  const found = columns.map(({ meaning: { label, measure, isPaired } }) =>
    measure === "price" || (measure === "strike" && !isPaired)
      ? label.remarks
          .flatMap((each) => each.split(", "))
          .map((remark) => MULTIPLE.exec(remark))
          .find(Boolean)
      : undefined,
  );
  const hasPrice = columns.some(({ meaning }, at) => found[at] && meaning.measure === "price");
  return columns.map(({ meaning }, at) => {
    const [words, , letter] = found[at] ?? [];
    if (!words || meaning.isPaired || (words === "k" && !hasPrice)) return meaning;
    const value = letter?.startsWith("m") ? "millions" : "thousands";
    return {
      ...meaning,
      qualifiers: { ...meaning.qualifiers, scale: { value, words, source: "label" } },
    };
  });
};

/** A spot and a strike that are both in millions give a price in millions. */
const commonMultiple: Rule = (columns) => {
  const prices = meaningsOf(columns).filter(
    ({ measure }) => measure === "price" || measure === "strike",
  );
  const scales = new Set(prices.map(({ qualifiers }) => qualifiers.scale?.value));
  const isCommon =
    scales.size === 1 &&
    new Set(prices.map(({ measure }) => measure)).size === 2 &&
    prices.every(({ isPaired }) => !isPaired) &&
    /thousands|illions/.test(`${[...scales]}`);
  return columns.map(({ meaning }): Meaning => {
    const { qualifiers } = meaning;
    if (!isCommon || !qualifiers.scale || !prices.includes(meaning)) return meaning;
    return {
      ...meaning,
      qualifiers: { ...qualifiers, scale: { ...qualifiers.scale, value: "decimal" } },
    };
  });
};

const RULES = [
  multiples,
  commonMultiple,
  letterCase,
  dialects,
  tickers,
  complement,
  restatements,
  smallK,
  withoutGreeks,
  currencies,
  tenors,
  tradingYear,
  kindred,
];

export function settleDialects(columns: readonly Column[], setting: Setting): Meaning[] {
  const settled = RULES.reduce(
    (current, rule) =>
      rule(current, setting).map((meaning, at) =>
        meaning === current[at].meaning ? current[at] : { meaning, cells: current[at].cells },
      ),
    columns,
  );
  return meaningsOf(settled);
}
