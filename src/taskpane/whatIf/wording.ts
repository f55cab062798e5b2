// Shifts in a trader's units: the spot in percent, vol in points and rates in basis points.

import type { Scenario } from "../../core/book/scenario";
import { showDate } from "../../sheet/text/date";
import { amount, brief, counted, signed, signedPercent } from "../format";
import { EXAMPLE_MARKET, type MarketDraft } from "./draft";
import type { Book } from "./profits";
import type { Study } from "./study";

const isRate = (name: string): boolean => name === "r" || name === "q";

/** A shift by itself: "−10%", "+5 pts", "+25 bp". */
export function shiftText(name: string, shift: number): string {
  if (name === "spot") return signedPercent(shift);
  if (name === "days") return counted(shift, "day");
  if (name === "vol") return `${signed(brief(100 * shift))} pts`;
  return isRate(name) ? `${signed(brief(1e4 * shift))} bp` : signed(brief(shift));
}

/** The shifts besides the spot's, as "vol +5 pts, 7 days on". Empty if there are none. */
export function shiftsText(scenario: Scenario): string {
  const { days } = scenario;
  const others = Object.entries(scenario)
    .filter(([name]) => name !== "spot" && name !== "days")
    .map(([name, shift]) => `${name} ${shiftText(name, shift)}`);
  return [...others, ...(days ? [`${counted(days, "day")} on`] : [])].join(", ");
}

function clauseOf(name: string, shift: number, spot: number): string {
  const verb = shift < 0 ? "falls" : "rises";
  const size = Math.abs(shift);
  if (name === "spot") {
    return `the spot ${verb} ${brief(100 * size)}% to ${brief(spot * (1 + shift), 5)}`;
  }
  if (name === "days") return `${counted(shift, "day")} pass${shift === 1 ? "es" : ""}`;
  if (name === "vol") return `vol ${verb} ${brief(100 * size)} point${size === 0.01 ? "" : "s"}`;
  return `${name} ${verb} ${isRate(name) ? `${brief(1e4 * size)} bp` : `by ${brief(size)}`}`;
}

/** "if the spot falls 10% to 90, vol rises 5 points and 7 days pass" */
export function conditionText(scenario: Scenario, spot: number): string {
  const clauses = Object.entries(scenario).map(([name, shift]) => clauseOf(name, shift, spot));
  const last = clauses.pop() ?? "nothing moves";
  return `if ${clauses.length > 0 ? `${clauses.join(", ")} and ` : ""}${last}`;
}

/** How far the options on many dates may put a profit out, where that could show. */
function roughnessText({ positions, accuracy }: Book): string {
  const notional = positions.reduce(
    (sum, { instrument, quantity }) =>
      instrument.product === "stock" || instrument.product === "european"
        ? sum
        : sum + Math.abs(quantity) * instrument.strike,
    0,
  );
  // A profit is the difference of two prices.
  const error = 2 * notional * (accuracy.pathTolerance ?? 0);
  return error > 0 ? ` Profits are good to ±${amount(Number(error.toPrecision(2)))}.` : "";
}

/** What the profit is measured from: "Worth 327 today. BS, spot 100, vol 20%." */
export function summaryText(
  { book, total, axes, valuationDate }: Study,
  market: MarketDraft,
): string {
  const { modelName, spot, spotIsForward } = book.underlying;
  const isOwn = market.name !== undefined && market.name !== EXAMPLE_MARKET.name;
  const terms = [
    isOwn ? market.name : modelName,
    `${spotIsForward ? "forward" : "spot"} ${brief(spot, 6)}`,
    ...(axes.volatility === undefined ? [] : [`vol ${brief(100 * axes.volatility, 3)}%`]),
  ];
  const when = valuationDate === undefined ? "today" : `on ${showDate(valuationDate)}`;
  return `Worth ${amount(Number(total.value))} ${when}. ${terms.join(", ")}.${roughnessText(book)}`;
}
