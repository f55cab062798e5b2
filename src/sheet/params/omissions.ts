// Market data that a sheet has but no quantity takes: it would be left out of the price in silence.

import { adviceRefusal, labelRefusal } from "../layout/advice";
import { numberIn } from "../layout/asides";
import { figuresIn } from "../layout/captions";
import { holdsNumber } from "../layout/kind";
import { IGNORE } from "../layout/meaning";
import { describe, quote } from "../text/cell";
import { labelOf } from "../text/label";
import { fold, qualifiersIn } from "../text/qualifiers";
import type { Bound } from "./binding";
import type { Row } from "./row";
import type { Values } from "./values";

const anyWord = (words: string): RegExp => new RegExp(`\\b(${words.split(", ").join("|")})\\b`);

/** What moves the forward even beside r and q, and the pair that allows for it. */
const FORWARD_INPUTS = [
  {
    words: anyWord(
      "borrow, borrowing (cost|fee), lending (fee|rate), htb, short fee, (stock|securities) (loan|lending), convenience, " +
        "lease rate, \\w*leihe\\w*, leihgebuhr, cout d emprunt, pret de titres, prestamo",
    ),
    condition: "If it is paid on top of q",
    quantity: "q (added)",
  },
  {
    words: anyWord(
      "repo, reposatz, rebate rate, storage, lagerkosten, stockage, almacenamiento, quanto, carry, " +
        "(basis|funding|xccy) spread, (xccy|currency) basis, (fwd|forward|swap) (points|pts|pips)",
    ),
    condition: "Allow for it in r or q. To say what it is",
    quantity: "<q (added) or ignore>",
  },
  {
    words: anyWord("divs?, divid\\w*"),
    condition: "If it is a cash dividend",
    quantity: "dividend@<its ex-date>",
  },
];
const ABOUT_DIVIDENDS = anyWord(
  "date, yield, growth, freq\\w*, count, ratio, tax, number, per year, cover, shock, shift, bump, " +
    "rho, risk, sensitivity, days?",
);
/** Beside a yield, these were made from it. */
const FROM_YIELD = anyWord(
  "pv, present value, discount, factor, adjusted, less, net, points, pts, pips",
);
/** From here on a fee is more likely in % or bp than a fraction. */
const LARGE_FEE = 0.2;
const EARLIEST_DATE = 10_000;

function refuseIfForwardInput(row: Row, bound: Bound, values: Values): void {
  const { label } = bound.field;
  const cell = row.cell(bound);
  const value = numberIn(cell);
  if (bound.meaning.quantity === IGNORE || !holdsNumber(cell) || value === 0) return;
  const words = label.words.join(" ");
  if (/compound\w* (periods|freq)/.test(words) && values.get("r")) {
    const problem = `${quote(label.text)} is not read. Mark r instead, as in "r (compounded quarterly)".`;
    throw labelRefusal(problem, "Once r is marked", label, "<ignore>");
  }
  // Another label of r or q has yielded already, unless it names something that is paid on top.
  const kinds = bound.excuse === undefined ? FORWARD_INPUTS : FORWARD_INPUTS.slice(0, 1);
  const kind = kinds.find((each) => each.words.test(words));
  if (
    kind === undefined ||
    value > EARLIEST_DATE ||
    ABOUT_DIVIDENDS.test(words.replace(/convenience yield/, ""))
  )
    return;
  if (values.get("q") && FROM_YIELD.test(words)) return;
  const isLarge = typeof cell === "number" && cell >= LARGE_FEE && label.remarks.length === 0;
  throw labelRefusal(
    `${row.layout.argument} has ${describe(cell)} under ${quote(label.text)}, which moves the forward.`,
    kind.condition,
    label,
    isLarge ? kind.quantity.replace(/^q \(added\)/, "q (added, <% or bp>)") : kind.quantity,
  );
}

export function refuseForwardInputs(row: Row, values: Values): void {
  // A forward allows for them all.
  if (values.has("F")) return;
  for (const bound of row.binding.others) refuseIfForwardInput(row, bound, values);
}

/** How a sentence mentions r or q. A lone "Word: 3%" may be a rate in any language. */
const MENTIONS = {
  r: /\b(rates?|interest|discounted|risk.free|\w*zins\w*|taux|tasa|interes)\b|\br ?=|^\p{L}+ ?[:=] ?\d([.,]\d+)? ?%$/u,
  q: /\bdivid|\bq ?=|\b(stock|share|index|asset) (yields|pays)\b/,
};
const FIGURE =
  /[1-9][\d.,]* ?(%|bps?\b|percent|Prozent)|= ?0?[.,]\d|(rate|interest|satz|yield)( of| is)? 0[.,]0\d/;
/** A figure in such company may be a move, a margin or something else than the rate. */
const OTHER_FIGURE =
  /[+$€£]|\b(by|plus|minus|over|vol\w*|tax|growth|inflation|cut|hike|um)\b|^\p{L}+ ?[:=][^a-z]*$/u;
const EXAMPLE = /\be\.?g\b|example|decimal|z\. ?b\b/i;

/** Refuses a title or a note that gives a rate which the set lacks: "Priced at 3% interest". */
export function refuseRateInCaption(row: Row, absent: readonly string[]): void {
  const lacking = (["r", "q"] as const).filter((name) => absent.includes(name));
  if (lacking.length === 0) return;
  const { argument, captions, view } = row.layout;
  const notes = row.binding.others
    .map((bound) => row.cell(bound))
    .filter((cell): cell is string => typeof cell === "string" && cell.includes("="));
  const texts = [...captions.map((caption) => caption.text), ...notes];
  const isOpen = (figure: string): boolean =>
    !view.vocabulary.pairs?.some(({ label }) => label === figure);
  const stating = texts.filter((text) => FIGURE.test(text.slice(0, 300)) && !EXAMPLE.test(text));
  for (const whole of stating) {
    const text = whole.slice(0, 300);
    const name = lacking.find((each) => MENTIONS[each].test(fold(text)));
    const figures = figuresIn(text).filter(isOpen);
    const isSettled = figures.length === 0 && figuresIn(text).length > 0;
    if (name === undefined || isSettled || view.vocabulary.pairedWith(whole)) continue;
    const problem = `${argument} says ${quote(text)}, but has no ${name}. Give ${name} a label and a value, even 0.`;
    if (notes.includes(whole) || figures.length === 0) {
      throw labelRefusal(problem, "If it is no input", labelOf(text), "<ignore>");
    }
    // The pair is spelled out only for a lone figure of which nothing else is said.
    const { per, compounding, sense, direction, side } = qualifiersIn(
      fold(text).replace(/[\d%]/g, ""),
      "label",
    );
    const isQualified =
      sense ||
      direction ||
      side ||
      (per && per.value !== "annual") ||
      (compounding && compounding.value !== "continuous") ||
      OTHER_FIGURE.test(fold(text));
    const isSure =
      stating.length === 1 &&
      figuresIn(text).length === 1 &&
      !isQualified &&
      !(MENTIONS.r.test(fold(text)) && MENTIONS.q.test(fold(text)));
    const pair = isSure ? `${figures[0]}=${name}` : `<its figure>=${name}`;
    throw adviceRefusal(problem, `Or if that is ${name}, add the option ${pair}`);
  }
}

const RISK_PREMIUM = /risk prem|price of (\w+ )?risk/i;

/** Heston's price of vol risk changes kappa and theta, unless they are risk-neutral already. */
export function refuseRiskPremium(row: Row): void {
  if (!row.has("kappa")) return;
  for (const bound of row.binding.others) {
    const { label, quantity } = bound.meaning;
    const isLambda = label.key === "lambda" || /vol|var/.test(label.key);
    if (
      quantity === IGNORE ||
      !isLambda ||
      !RISK_PREMIUM.test(label.text) ||
      !numberIn(row.cell(bound))
    )
      continue;
    const problem = `${quote(label.text)} is not 0, but kappa and theta must be risk-neutral.`;
    throw labelRefusal(problem, "Once they are", label, "<ignore>");
  }
}

const TIME_UNIT = /^(timeunits?|units?oftime|zeiteinheit|unitedetemps|unidaddetiempo)$/;

/** A sheet that keeps its own unit of time has its rates, vols and maturities in that unit. */
export function refuseTimeUnit(row: Row): void {
  for (const bound of row.binding.others) {
    const { label, quantity } = bound.meaning;
    const cell = row.cell(bound);
    if (quantity === IGNORE || !TIME_UNIT.test(label.key) || typeof cell !== "string") continue;
    const { period, per } = qualifiersIn(fold(cell), "label");
    const unit = (period ?? per)?.value;
    if (unit === undefined || unit === "years" || unit === "annual") continue;
    const problem = `${quote(label.text)} is ${quote(cell)}, but rates, vols and T must be per year, or say their unit in their own labels.`;
    throw labelRefusal(problem, "Once they are", label, "<ignore>");
  }
}
