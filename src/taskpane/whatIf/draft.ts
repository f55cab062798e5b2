import type { Model } from "../../core/models/model";
import { attempt, Refusal } from "../../core/refusal";
import type { Grid } from "../../sheet/cells/cells";
import { parameterPairs } from "../../sheet/params/block";
import { quote } from "../../sheet/text/cell";
import { showDate } from "../../sheet/text/date";
import { readModel } from "../../sheet/text/model";
import { readNumber } from "../../sheet/text/number";
import { type Pair, splitPairs } from "../../sheet/text/pairs";
import type { Selection } from "../workbook/workbook";
import { unpack } from "../worker/portable";
import type { WhatIfOpening } from "./opening";
import { blotterOf, type Leg, legsOf, STRATEGIES } from "./strategies";

export const VALUATION_DATE = "Valuation date";

/** The model and the market as typed. */
export interface MarketDraft {
  /** Where it came from, until it is edited. */
  name?: string;
  modelName: string;
  /** By the labels of `params`. */
  texts: Record<string, string>;
  /** Pairs such as `r@6M=4%`, one a line. */
  pillars: string;
}

/** A blotter that was selected or pasted, with the corrections to its labels. */
export interface TableDraft extends Selection {
  pairs: Pair[];
}

/** A strategy is struck about the spot, and follows it until a leg is edited. */
export type BookDraft = { strategy: string } | { legs: Leg[] } | TableDraft;

const EXAMPLE_SPOT = 100;

export const EXAMPLE_BOOK: BookDraft = { strategy: STRATEGIES[0] };
export const EXAMPLE_MARKET: MarketDraft = {
  name: "Example market",
  modelName: "BS",
  texts: { S0: String(EXAMPLE_SPOT), r: "3%", q: "0", sigma: "20%" },
  pillars: "",
};

/** A date as people read it, unless that would lose its time of day. */
export function dateText(serial: number): string {
  return Number.isInteger(serial) ? showDate(serial) : String(serial);
}

/** The form for an opening. It keeps the `current` valuation date unless the opening has one. */
export function marketDraftOf(
  { name, underlying, valuationDate }: WhatIfOpening,
  current: MarketDraft,
): MarketDraft {
  const texts: MarketDraft["texts"] = { [VALUATION_DATE]: current.texts[VALUATION_DATE] ?? "" };
  const pillars: string[] = [];
  for (const [label, value] of parameterPairs(unpack(underlying))) {
    if (label.includes("@")) pillars.push(`${label}=${value}`);
    else texts[label] = String(value);
  }
  if (valuationDate !== undefined) texts[VALUATION_DATE] = dateText(valuationDate);
  return { name, modelName: underlying.modelName, texts, pillars: pillars.join("\n") };
}

/** The same market under another model, at its example values. */
export function withModel(draft: MarketDraft, model: Model): MarketDraft {
  const examples = model.parameters.map(({ name, example }) => [name, String(example)]);
  const texts = { ...draft.texts, ...Object.fromEntries(examples) };
  return { ...draft, name: undefined, modelName: model.name, texts };
}

/** A blotter's expiries may be dates, which count from today unless the form says otherwise. */
export function withDate(draft: MarketDraft, now: Date): MarketDraft {
  if (draft.texts[VALUATION_DATE]?.trim()) return draft;
  const today = new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()));
  const texts = { ...draft.texts, [VALUATION_DATE]: today.toISOString().slice(0, 10) };
  return { ...draft, texts };
}

export function marketLabels({ texts }: MarketDraft): string[] {
  return "F" in texts ? ["F", "r"] : ["S0", "r", "q"];
}

/** The form as the labels and values of `params`. */
export function paramsOf(draft: MarketDraft): string[][] {
  const parameters = readModel(draft.modelName).parameters.map(({ name }) => name);
  const filled = [...marketLabels(draft), ...parameters, VALUATION_DATE].filter((label) =>
    draft.texts[label]?.trim(),
  );
  const pillars = splitPairs(draft.pillars, "Curves and dividends");
  const loose = pillars.find(([label, value]) => !label.includes("@") || !value);
  if (loose) {
    throw new Refusal(
      `Curves and dividends has ${quote(loose.join("="))}, but takes pairs such as r@6M=4% or dividend@2M=0.8.`,
    );
  }
  return [...filled.map((label) => [label, draft.texts[label]]), ...pillars];
}

/** The spot to strike new legs about. */
export function spotOf(draft: MarketDraft): number {
  const [label] = marketLabels(draft);
  const spot = attempt(() => readNumber(draft.texts[label], label));
  return spot instanceof Refusal || !(spot > 1e-6 && spot < 1e15) ? EXAMPLE_SPOT : spot;
}

/** The legs to edit; none for a book that came from a table. */
export function legsIn(book: BookDraft, market: MarketDraft): Leg[] | undefined {
  if ("strategy" in book) return legsOf(book.strategy, spotOf(market));
  return "legs" in book ? book.legs : undefined;
}

export function gridIn(book: BookDraft, market: MarketDraft): Grid {
  return "grid" in book ? book.grid : blotterOf(legsIn(book, market) ?? []);
}
