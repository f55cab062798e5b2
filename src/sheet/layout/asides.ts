import { attempt } from "../../core/refusal";
import type { Label } from "../text/label";
import { ALONE } from "../text/neighbours";
import { numberInText } from "../text/number";
import { isAllQualifiers } from "../text/qualifiers";

/** Labels that are no input, by what they are. Any one of these words is enough. */
const ASIDES: Readonly<Record<string, string>> = {
  "A statistic of the fit":
    "rms mse sse ssr rss mae mape aae ape arpe err loss objective residual residuals chi2 chisqr " +
    "redchi chi r2 rsquared aic bic loglik likelihood feller converged success iterations " +
    "iteration iter iters niter nfev evaluations elapsed runtime seconds terms allowance " +
    "stderr pvalue fehler erreur",
  "A result":
    "put call premium pv npv payoff intrinsic pnl d1 d2 nd1 nd2 delta gamma vega theta rho vanna " +
    "volga charm moneyness breakeven parity optionspreis pramie prime prima",
  "A term of the trade":
    "notional quantity qty position multiplier lots contracts commission transaction",
};

/** Words of labels that name, count or date something, and so hold no rate. */
const DESCRIPTIVE =
  "name label set scenario shock case id ticker symbol isin index # no nr num number row run seed date " +
  "datetime time timestamp updated created version source currency ccy book desk trader note " +
  "notes comment comments description remark remarks title status calibrated calibration fit " +
  "cost quotes nquotes points observations obs n count left size type weight bound parameter " +
  "parameters param params input inputs volume oi steps paths simulations year basis datum " +
  "szenario nom fecha nombre escenario";

/** A label with one of these may be market data, whatever its other words. */
const MARKET_DATA =
  /^(r|q|rates?|yields?|div\w*|repo|borrow\w*|carry|funding|financing|interest|zins\w*|taux|tasa)$/;

const REASONS = new Map(
  Object.entries(ASIDES).flatMap(([reason, words]) =>
    words.split(" ").map((word) => [word, reason] as const),
  ),
);
const DESCRIPTIVE_WORDS = new Set(DESCRIPTIVE.split(" "));
/** Alone, or with other descriptive words, these may hold any number. */
const ANY_NUMBER =
  /^(cost|fit|weight|bound|time|calibration|size|version|scenario|szenario|escenario|name|case|shock)$/;

/** The number in a cell, for use as evidence; NaN if there is none. */
export function numberIn(cell: unknown): number {
  const value = typeof cell === "string" ? attempt(() => numberInText(cell, "", ALONE)) : cell;
  return typeof value === "number" ? value : NaN;
}

/** Whether a cell could hold a rate, as a fraction or as a percentage. */
function looksLikeRate(cell: unknown): boolean {
  const value = numberIn(cell);
  return !Number.isInteger(value) && Math.abs(value) < 20;
}

/** Whether a label's words describe a set, whatever stands under it. */
export function isDescriptive(label: Label): boolean {
  return asideOf(label, undefined) !== undefined;
}

/** Why a label that is no quantity can be passed over. Undefined if it may be an input. */
export function asideOf({ key, words, remarks }: Label, cell: unknown): string | undefined {
  if (/^(r|adjr|adjustedr)squared$/.test(key)) return "A statistic of the fit";
  if (words.some((word) => MARKET_DATA.test(word))) return undefined;
  // No fit that is worth keeping has so small an R².
  if (key === "r2" && numberIn(cell) > 0 && numberIn(cell) < 0.2) return undefined;
  // A premium in French, but a rate in English.
  if (key === "prime" && numberIn(cell) > 0 && numberIn(cell) < 0.2) return undefined;
  if (/rmse|error/.test(key)) return "A statistic of the fit";
  if (key === "n" && remarks.length > 0) return "A result";
  const reason = REASONS.get(key) ?? words.map((word) => REASONS.get(word)).find(Boolean);
  const rest = words.filter((word) => !REASONS.has(word) && !DESCRIPTIVE_WORDS.has(word));
  const isPlain = (): boolean =>
    isAllQualifiers(rest.join(" ").replace(/\b(price|european|american|mc)\b/g, ""));
  // "Call money" is a rate, although "Call" is a result.
  const mayBeRate =
    reason === "A result" && /put|call|prem|prim/.test(key) && Math.abs(numberIn(cell)) < 0.2;
  if (reason !== undefined && (!mayBeRate || isPlain())) return reason;
  const describes = (word: string): boolean => DESCRIPTIVE_WORDS.has(word);
  if (!words.some(describes)) return undefined;
  const isLarge = Math.abs(numberIn(cell)) > 0.25 && !/ccy|currency/.test(key);
  const takesAny =
    words.every(describes) && (isLarge || words.some((word) => ANY_NUMBER.test(word)));
  return takesAny || !looksLikeRate(cell) ? "A description" : undefined;
}
