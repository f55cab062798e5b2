import { Pricer } from "../european/pricer";
import { modelVolatility } from "../european/smile";
import type { Job } from "../job";
import type { Market } from "../market/market";
import { CHERNOFF } from "../method";
import type { Model } from "../models/model";
import { attempt, Refusal } from "../refusal";
import { type DatedMarket, datedMarket } from "./markets";
import type { Objective, ScreenedQuote } from "./quote";
import type { Screening } from "./screen";

/** A model at one quote. */
export interface ModelQuote {
  /** Of an American quote: the model's European price plus the quote's premium. */
  readonly price: number;
  /** Absent where the price is too near a bound to have one. */
  readonly volatility?: number;
  /** Model less market, in the objective's units. */
  readonly error?: number;
}

interface Source {
  readonly pricer: Pricer;
  readonly dated: DatedMarket;
}

function modelQuote(
  quote: ScreenedQuote,
  { pricer, dated }: Source,
  objective: Objective,
): ModelQuote | undefined {
  const { type, strike } = quote;
  const implied = attempt(() => modelVolatility(pricer, strike));
  const european = attempt(() => pricer.price(type, strike));
  if (european instanceof Refusal) return undefined;
  const volatility = implied instanceof Refusal ? undefined : implied;
  const premium =
    quote.premium ??
    (volatility ? dated.inverter.fromVolatility(type, strike, volatility).premium : 0);
  const price = Math.max(european + premium, dated.inverter.lowerBound(type, strike));
  const [ours, theirs] =
    objective === "vol" ? [volatility, quote.volatility] : [price, quote.price];
  const error = ours === undefined || theirs === undefined ? undefined : ours - theirs;
  return { price, volatility, error };
}

/** A model at every quote that has a market, used or not, each in its own market. */
export function* modelQuotes(
  model: Model,
  values: readonly number[],
  { quotes, exercise }: Screening,
  objective: Objective,
): Job<(ModelQuote | undefined)[]> {
  const sources = new Map<Market, Map<number, Source>>();
  const results: (ModelQuote | undefined)[] = [];
  for (const [index, quote] of quotes.entries()) {
    const { market, maturity } = quote;
    if (!market) {
      results.push(undefined);
      continue;
    }
    const byMaturity = sources.get(market) ?? new Map<number, Source>();
    const source = byMaturity.get(maturity) ?? {
      pricer: new Pricer({ ...market, model, values }, maturity, CHERNOFF),
      dated: datedMarket(market, maturity, exercise),
    };
    sources.set(market, byMaturity.set(maturity, source));
    results.push(modelQuote(quote, source, objective));
    yield index / quotes.length;
  }
  return results;
}
