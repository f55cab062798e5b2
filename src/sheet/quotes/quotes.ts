import type { Quote } from "../../core/calibration/quotes";
import type { Job } from "../../core/job";
import { Refusal, show } from "../../core/refusal";
import { gridOf } from "../cells/cells";
import { QUOTES } from "../cells/limits";
import type { Field } from "../layout/fields";
import { findLayout, type Layout } from "../layout/layout";
import { viewByRows } from "../layout/view";
import { CONTRACT_LABELS, isMarketLabel, quoteRoleOf } from "../layout/vocabulary";
import { quote } from "../text/cell";
import { keyOf } from "../text/label";
import { slipsBetween } from "../text/nearest";
import { readQuoteGrid } from "./grid";
import { listedRows, type Quotes, readQuoteList } from "./list";
import type { Backdrop } from "./market";

const VALUE_NAMES = ["vol", "volatility", "implied vol", "price", "bid", "ask"];

/** Strikes that are all beyond this factor of the spot are in other units. */
const FAR_FACTOR = 5;

function headerOf(layout: Layout | undefined): readonly Field[] {
  return layout?.entries.find((entry) => entry)?.fields ?? [];
}

function hasListHeader(layout: Layout | undefined): boolean {
  const known = headerOf(layout).filter(
    ({ label, line }) => line === undefined && quoteRoleOf(label) && !isMarketLabel(label),
  );
  return known.length > 1;
}

function checkStrikeSlip(quotes: readonly Quote[]): void {
  const isFar = ({ strike, market }: Quote): boolean =>
    Math.max(strike / market.spot, market.spot / strike) > FAR_FACTOR;
  if (quotes.length === 0 || !quotes.every(isFar)) return;
  throw new Refusal(
    `quotes has strikes such as ${show(quotes[0].strike)}, all far from the spot ` +
      `${show(quotes[0].market.spot)}. Are they moneyness? Give strikes in the spot's currency.`,
  );
}

function notQuotes(layout: Layout | undefined): Refusal {
  const labels = headerOf(layout).map(({ label }) => label);
  const roles = labels.map(quoteRoleOf);
  const lacking = ["K", "T"].find((role) => !roles.includes(role));
  if (layout?.count === 0 && lacking === undefined) {
    return new Refusal("quotes has a header but no numbers. Select its rows too.");
  }
  const names = CONTRACT_LABELS.find(([role]) => role === lacking)?.[1] ?? VALUE_NAMES;
  const guesses = labels
    .filter((label, index) => roles[index] === undefined && label.key.length > 2)
    .flatMap(({ key, text }) => {
      const name = names.find((each) => slipsBetween(key, keyOf(each)) <= each.length / 3);
      return name === undefined ? [] : ` Is ${quote(text)} meant as ${name}?`;
    });
  const seen = layout ? `has no ${lacking ?? "vol, price, or bid and ask"}` : "has no known header";
  return new Refusal(
    `quotes ${seen}.${guesses[0] ?? ""} It needs columns K, T and vol, price, or bid and ask; ` +
      "or a grid of vols with strikes and maturities on its edges.",
  );
}

/** The `quotes` of CALIBRATE, as a list or as a grid. */
export function* readQuotes(
  cells: unknown,
  backdrop: Backdrop,
  prefersPrices: boolean,
): Job<Quotes> {
  const view = yield* viewByRows(gridOf(cells), "quotes", QUOTES);
  const layout = yield* findLayout(view, "quotes", QUOTES);
  const rows = layout ? listedRows(layout) : [];
  const found =
    (yield* readQuoteList(rows, backdrop, prefersPrices)) ??
    (hasListHeader(layout) ? undefined : yield* readQuoteGrid(view, backdrop));
  if (found === undefined) throw notQuotes(layout);
  checkStrikeSlip(found.quotes);
  return found;
}
