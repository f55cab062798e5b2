// Rates and dividends beside the other labels of the market.

import { type Meaning, settleRates } from "../../layout/labels/meaning";
import { isCash } from "../../layout/values/effects";
import { fold } from "../../text/fold";
import { numberIn } from "../../text/number";
import { firstNumber, meaningsOf, type Rule } from "./rule";

/** Of two rates in different currencies, that of the pair's first currency is the yield. */
export const currencies: Rule = (columns, { texts }) => {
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
export const tenors: Rule = (columns) =>
  columns.map(({ meaning }) => {
    if (!/^[rqF]$/.test(meaning.quantity ?? "") || meaning.pillar !== undefined) return meaning;
    const kin = meaningsOf(columns).filter(({ quantity }) => quantity === meaning.quantity);
    const all = new Set(kin.map(({ qualifiers }) => qualifiers.tenor));
    const isCurve = kin.length > 1 && all.size === kin.length && !all.has(undefined);
    return isCurve ? { ...meaning, pillar: meaning.qualifiers.tenor, isFallback: false } : meaning;
  });

/** With a forward and no spot, cash dividends are in the forward already. */
export const dividendsInForward: Rule = (columns) => {
  const has = (name: string): boolean => columns.some(({ meaning }) => meaning.quantity === name);
  const hasForward = columns.some(
    ({ meaning, cells }) => meaning.quantity === "F" && !meaning.pillar && cells.every(numberIn),
  );
  if (!hasForward || has("S0")) return meaningsOf(columns);
  return columns.map((column) => {
    const { meaning, cells } = column;
    const isAmount =
      meaning.quantity === "q" &&
      !meaning.isPaired &&
      isCash(firstNumber(column), meaning, cells[0]);
    return isAmount && !has("ex-date") ? { ...meaning, quantity: undefined } : meaning;
  });
};
