import { type Calibration, fitModel } from "../calibration/fit";
import type { Objective, Quote as MarketQuote } from "../calibration/quote";
import { type Screening, type ScreenOptions, screenQuotes } from "../calibration/screen";
import { checkPositive } from "../checks";
import { finish } from "../job";
import { CHERNOFF } from "../method";
import { Refusal } from "../refusal";
import { checkKeys, givenValues, marketOf, modelNamed, type Params, pillarsIn } from "./inputs";

/** Strike `K`, years `T`, and `vol`, `price`, or `bid` and `ask`. `r`, `q`, `F` override params. */
export interface Quote extends Pick<MarketQuote, "type" | "weight" | "price" | "bid" | "ask"> {
  readonly K: number;
  readonly T: number;
  readonly vol?: number;
  readonly r?: number;
  readonly q?: number;
  readonly F?: number;
}

export interface CalibrateOptions extends Omit<ScreenOptions, "prefers"> {
  /** Parameters to hold at their values in `params`. */
  readonly fix?: readonly string[];
  readonly objective?: Objective;
}

/** Programs switch over these, so the list never grows. */
const REASONS = [
  "expired",
  "no bid",
  "crossed",
  "outside arbitrage bounds",
  "zero weight",
  "no value",
] as const;

interface LeftOut {
  index: number;
  reason: (typeof REASONS)[number];
  /** Why a quote has no value that can be fitted, such as "in the money" or "absurd vol". */
  detail?: string;
}

function leftOutOf({ index, reason }: Calibration["leftOut"][number]): LeftOut {
  const listed = REASONS.find((known) => known === reason);
  return listed ? { index, reason: listed } : { index, reason: "no value", detail: reason };
}

export interface Fit extends Pick<
  Calibration,
  "rmse" | "maxError" | "iterations" | "status" | "atBound"
> {
  readonly leftOut: LeftOut[];
  /** The market data, with any pillars, and the fitted parameters, ready to price with. */
  readonly params: Params;
  /** How many quotes were used. */
  readonly quotes: number;
  /** Present if there is something to know about the market or the fit. */
  readonly notes?: string[];
}

const QUOTE_KEYS = ["K", "T", "vol", "price", "bid", "ask", "type", "weight", "r", "q", "F"];
const CHOICES = {
  objective: ["vol", "price"],
  select: ["auto", "otm", "all"],
  forward: ["parity"],
  weights: ["equal", "spread"],
  exercise: ["european", "american"],
};

function checkOptions(options: CalibrateOptions): void {
  checkKeys("options", options, ["fix", ...Object.keys(CHOICES)]);
  for (const [name, choices] of Object.entries(CHOICES)) {
    const choice = options[name as keyof typeof CHOICES];
    if (choice === undefined || choices.includes(choice)) continue;
    throw new Refusal(`${name} is "${String(choice)}", but must be ${choices.join(" or ")}.`);
  }
}

function marketQuote(quote: Quote): MarketQuote {
  checkKeys("A quote", quote, QUOTE_KEYS);
  const { K, T, vol, r, q, F, ...rest } = quote;
  // The core takes a forward of 0 for an empty cell.
  if (F !== undefined) checkPositive("F", F);
  const own = (r ?? q ?? F) === undefined ? undefined : { rate: r, dividendYield: q, forward: F };
  return { ...rest, own, strike: K, maturity: T, volatility: vol };
}

/** Where every quote has the same forward, pillars of it let `params` keep its S0. */
function withSpot(
  screening: Screening,
  { S0, q = 0 }: Params,
): Pick<Screening, "flat" | "pillars"> {
  const { flat, pillars, quotes } = screening;
  if (S0 === undefined || !flat.spotIsForward) return screening;
  const forwards = quotes
    .filter(({ reason }) => reason === undefined)
    .map(({ maturity }) => ({ quantity: "F", maturity, value: flat.spot }) as const);
  return {
    flat: { ...flat, spot: S0, dividendYield: q, spotIsForward: false },
    pillars: [...pillars, ...forwards],
  };
}

/** The fit's market as keys of `params`. A rate or yield of 0 is written only if it was given. */
function marketEntries(screening: Screening, params: Params): [string, number][] {
  const { flat, pillars } = withSpot(screening, params);
  const { r, q } = params;
  const entries: [string, number][] = [[flat.spotIsForward ? "F" : "S0", flat.spot]];
  if (r !== undefined || flat.rate !== 0) entries.push(["r", flat.rate]);
  if (!flat.spotIsForward && (q !== undefined || flat.dividendYield !== 0)) {
    entries.push(["q", flat.dividendYield]);
  }
  // Two dividends may share a date, but not a key.
  const byKey = new Map<string, number>();
  for (const { quantity, maturity, value } of pillars) {
    const key = `${quantity}@${maturity}`;
    byKey.set(key, value + (quantity === "dividend" ? (byKey.get(key) ?? 0) : 0));
  }
  return [...entries, ...byKey];
}

/** Fits a model to quotes. `params` holds the market, and any starting values. */
export function calibrate(
  name: string,
  quotes: readonly Quote[],
  params: Params,
  options: CalibrateOptions = {},
): Fit {
  const model = modelNamed(name);
  const names = model.parameters.map((parameter) => parameter.name);
  checkOptions(options);
  const { fix = [], objective = "vol", ...screenOptions } = options;
  checkKeys("fix", Object.fromEntries(fix.map((label) => [label, true])), names);
  const start = givenValues(model, params);
  const fixed = names.map((label) => fix.includes(label));
  const { S0, F, r, q } = params;
  if (F !== undefined) marketOf(params);
  const stated = { spot: S0, forward: F, rate: r, dividendYield: q, pillars: pillarsIn(params) };
  const screening = finish(screenQuotes(quotes.map(marketQuote), stated, { ...screenOptions }));
  const result = finish(fitModel(model, screening, { objective, start, fixed, method: CHERNOFF }));

  const { rmse, maxError, iterations, status, atBound, leftOut, used } = result;
  const notes = [...screening.notes, ...result.notes];
  return {
    params: Object.fromEntries([
      ...marketEntries(screening, params),
      ...names.map((label, index) => [label, result.values[index]]),
    ]),
    ...{ rmse, maxError, quotes: used, iterations, status, atBound },
    leftOut: leftOut.map(leftOutOf),
    ...(notes.length > 0 && { notes }),
  };
}
