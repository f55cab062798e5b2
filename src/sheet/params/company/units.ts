// Units that only the other labels of a sheet explain.

import { MULTIPLE } from "../../layout/labels/alterations";
import type { Column } from "../../layout/values/column";
import { isChangeOfUnit } from "../../layout/values/sizes";
import { mentions } from "../../text/phrases";
import { NO_WEEKEND_WORDS, YEAR_LENGTH_WORDS } from "./dialectWords";
import { firstNumber, type Rule } from "./rule";

/** After a price, k is thousands and m millions. A strike's k is its symbol, unless the spot has one. */
export const multiples: Rule = (columns) => {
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

/** A daily vol or a monthly rate yields to the annual one that it was made from. */
export const restatements: Rule = (columns) =>
  columns.map((column) => {
    const { meaning } = column;
    if (meaning.isPaired || (meaning.qualifiers.per?.value ?? "annual") === "annual")
      return meaning;
    const isAnnual = (other: Column): boolean =>
      other.meaning.quantity === meaning.quantity &&
      isChangeOfUnit(firstNumber(other) / firstNumber(column));
    return columns.some(isAnnual) ? { ...meaning, isFallback: true } : meaning;
  });

const isYearLength = mentions(YEAR_LENGTH_WORDS);
const omitsWeekends = mentions(NO_WEEKEND_WORDS);

const LONGEST_MATURITY = 30;

/** Plain "days" beside a year of 252 of them, or a note that weekends do not count. */
export const tradingYear: Rule = (columns, { texts }) => {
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
