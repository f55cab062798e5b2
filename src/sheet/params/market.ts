import { attempt, Refusal, show } from "../../core/refusal";
import { labelRefusal } from "../layout/labels/advice";
import { isCash } from "../layout/values/effects";
import { quote } from "../text/cell";
import type { ValuationDate } from "../text/maturity";
import { numberIn, readNumber } from "../text/number";
import { mentions } from "../text/phrases";
import { SIMPLE_WORDS } from "../text/qualifierWords";
import { ADDED_YIELDS, type Bound } from "./binding";
import { readPillars, type StatedPillar } from "./pillars";
import type { Row } from "./row";
import type { Values } from "./values";

/** What a set says of its market. */
export interface StatedMarket {
  readonly values: Values;
  readonly pillars: StatedPillar[];
}

/** A figure that the sheet derives from its inputs may be rounded by this much. */
const ROUNDING = 5e-4;
const saysSimple = mentions(SIMPLE_WORDS);

function ownMaturity(row: Row, valuationDate: ValuationDate): number | undefined {
  const years = attempt(() => row.years(valuationDate));
  return years instanceof Refusal ? undefined : years || undefined;
}

/** Simple interest that names no term of its own runs to the sheet's maturity. A day count alone may be overnight. */
function isSimpleToMaturity({ meaning: { qualifiers, label } }: Bound): boolean {
  const { compounding, tenor, unknown } = qualifiers;
  return compounding?.value === "simple" && !tenor && !unknown && saysSimple(label.text);
}

function isCashDividend(row: Row, bound: Bound): boolean {
  const cell = row.cell(bound);
  return (
    bound.meaning.quantity === "q" &&
    !!numberIn(cell) &&
    isCash(numberIn(cell), bound.meaning, cell)
  );
}

/** A "Dividend" beside an "Ex-date" is a pillar. */
function datedDividend(row: Row, valuationDate: ValuationDate): [Bound, StatedPillar] | undefined {
  const [bound] = [
    ...row.fields("dividend"),
    ...row.fields("q").filter((each) => isCashDividend(row, each)),
  ];
  const exDate = bound && row.number("ex-date");
  if (exDate === undefined || typeof valuationDate !== "number") return undefined;
  const value = readNumber(row.cell(bound), "dividend", row.layout.neighbours);
  const maturity = (exDate - valuationDate) / 365;
  return [bound, { quantity: "dividend", maturity, value, label: bound.field.label.text }];
}

/** An amount beside a yield can be passed over only if the yield was made from it. */
function checkCashBesideYield(row: Row, values: Values): void {
  for (const bound of row.binding.others) {
    if (bound.excuse === undefined || !isCashDividend(row, bound)) continue;
    const share = numberIn(row.cell(bound)) / (values.get("S0") ?? NaN) / (values.get("q") ?? NaN);
    const isSource = [1, 2, 4, 12].some((times) => Math.abs(times * share - 1) < 0.1);
    if (!isSource) row.read(bound);
  }
}

/** A discount factor gives r at the sheet's own maturity, and a cost of carry gives q. */
function deriveRates(row: Row, values: Values, maturity: () => number | undefined): void {
  const discount = values.has("r") ? undefined : row.number("discount");
  if (discount !== undefined) {
    const { label } = row.fields("discount")[0].field;
    const years = maturity();
    if (years === undefined || discount <= 0) {
      const problem = `${quote(label.text)} is ${show(discount)}, a discount factor with no maturity.`;
      throw labelRefusal(problem, "To give it one", label, "discount@<its maturity>");
    }
    values.set("r", -Math.log(discount) / years);
  }
  const carry = row.number("cost of carry");
  if (carry === undefined || values.has("F")) return;
  const implied = (values.get("r") ?? 0) - carry;
  if (!values.has("q")) values.set("q", implied);
  else if (Math.abs(implied - (values.get("q") ?? 0)) > ROUNDING) {
    const { label } = row.fields("cost of carry")[0].field;
    const problem = `${quote(label.text)} is ${show(carry)}, which is not r - q.`;
    throw labelRefusal(problem, "If it is paid on top of q", label, "q (added)");
  }
}

/** A loosely named forward beside S0, r and q is a result, if they give it at the sheet's maturity. */
function isDerivedForward(row: Row, values: Values, maturity: () => number | undefined): boolean {
  const [spot, forward] = [values.get("S0"), values.get("F")];
  if (!spot || !forward || !row.fields("F").every(({ meaning }) => meaning.isFallback))
    return false;
  const carry = (values.get("r") ?? 0) - (values.get("q") ?? 0);
  const growth = Math.log(forward / spot);
  const { tenor } = row.fields("F")[0].meaning.qualifiers;
  const years = tenor === undefined ? maturity() : undefined;
  if (years !== undefined) return Math.abs(growth - carry * years) <= ROUNDING;
  // With no maturity to go by, it must be the forward at a whole number of months.
  const months = Math.round((12 * growth) / carry);
  return months > 0 && months <= 120 && Math.abs(growth - (carry * months) / 12) <= ROUNDING / 10;
}

/** Two labels of r, with no q, may be the rates of two currencies, even if they are equal. */
function checkSecondRate(row: Row): void {
  const [first, second] = row.fields("r").map(({ meaning }) => meaning);
  if (second === undefined || row.has("q") || row.has("F") || first.isPaired || second.isPaired)
    return;
  const foreign = [second, first].find(
    ({ label }) => label.key === "rf" || label.text.includes("*"),
  );
  const isSpelledOut = [first, second].some(({ label }) => /riskfree/.test(label.key));
  const [one, other] = [first, second].map(({ qualifiers }) => qualifiers.payout?.words);
  const problem = `${row.layout.argument} has ${quote(first.label.text)} and ${quote(second.label.text)}, but no q.`;
  if (foreign && !isSpelledOut) {
    throw labelRefusal(problem, "If this is the foreign rate", foreign.label, "q");
  }
  if (one === other) return;
  const condition = "q is the rate of the currency that the spot prices. To say which";
  throw labelRefusal(problem, condition, second.label, "<r or q>");
}

export function readMarket(row: Row, valuationDate: ValuationDate): StatedMarket {
  const values: Values = new Map();
  const pillars = readPillars(row, valuationDate);
  checkSecondRate(row);
  const [cash, dividend] = datedDividend(row, valuationDate) ?? [];
  if (dividend !== undefined) pillars.push(dividend);
  const maturity = (): number | undefined => ownMaturity(row, valuationDate);
  for (const name of ["S0", "F", "r", "q"]) {
    const fields = cash && row.fields(name).filter((bound) => bound !== cash);
    const term = row.fields(name).some(isSimpleToMaturity) ? maturity() : undefined;
    const value = row.number(name, { spot: values.get("S0"), maturity: term }, fields);
    if (value !== undefined) values.set(name, value);
  }
  for (const bound of row.fields("dividend")) {
    if (bound === cash || !row.read(bound)) continue;
    const { label } = bound.field;
    const problem = `${quote(label.text)} is a cash dividend with no date.`;
    throw labelRefusal(problem, "To give it one", label, "dividend@<its ex-date>");
  }
  checkCashBesideYield(row, values);
  deriveRates(row, values, maturity);
  for (const bound of row.fields(ADDED_YIELDS)) {
    const added = row.read(bound) ?? 0;
    values.set("q", (values.get("q") ?? 0) + added);
    pillars.forEach((pillar, at) => {
      if (pillar.quantity === "q") pillars[at] = { ...pillar, value: pillar.value + added };
    });
  }
  if (isDerivedForward(row, values, maturity)) values.delete("F");
  return { values, pillars };
}
