// Market data that a sheet has but no quantity takes: it would be left out of the price in silence.

import { LabelRefusal, labelRefusal } from "../layout/advice";
import { numberIn } from "../layout/asides";
import { holdsNumber } from "../layout/kind";
import { IGNORE } from "../layout/meaning";
import { describe, quote } from "../text/cell";
import { fold } from "../text/qualifiers";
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
  r: /\b(rates?|interest|risk.free|\w*zins\w*|taux|tasa|interes)\b|\br ?=|^\p{L}+ ?[:=] ?\d([.,]\d+)? ?%$/u,
  q: /\bdivid|\bq ?=/,
};
const FIGURE = /[1-9][\d.,]* ?%|= ?0?[.,]\d/;
const EXAMPLE = /\be\.?g\b|example|decimal|z\. ?b\b/i;

/** Refuses a title or a note that gives a rate which the set lacks: "Priced at 3% interest". */
export function refuseRateInCaption(row: Row, absent: readonly string[]): void {
  const lacking = (["r", "q"] as const).filter((name) => absent.includes(name));
  if (lacking.length === 0) return;
  const { argument, captions, view } = row.layout;
  const notes = row.binding.others
    .map((bound) => row.cell(bound))
    .filter((cell): cell is string => typeof cell === "string" && cell.includes("="));
  for (const whole of [...captions.map((caption) => caption.text), ...notes]) {
    const text = whole.slice(0, 300);
    if (!FIGURE.test(text) || EXAMPLE.test(text) || view.vocabulary.pairedWith(whole)) continue;
    const name = lacking.find((each) => MENTIONS[each].test(fold(text)));
    if (name === undefined) continue;
    throw new LabelRefusal(
      `${argument} says ${quote(text)}, but has no ${name}. Give ${name} a label and a value, even 0.`,
    );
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
