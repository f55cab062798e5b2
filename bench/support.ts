import type { Page } from "playwright-core";
import { contourPrice } from "../src/core/contour/price";
import { Pricer } from "../src/core/european/pricer";
import { underlyingOf } from "../src/core/library/inputs";
import { CHERNOFF } from "../src/core/method";

export const EPS = 1e-8;
/** The Heston set of Fang and Oosterlee (2009). */
export const HESTON = {
  S0: 100,
  r: 0,
  q: 0,
  kappa: 1.5768,
  theta: 0.0398,
  xi: 0.5751,
  rho: -0.5711,
  v0: 0.0175,
};

export type Params = Record<string, number>;

/** Calls one of page.js's timers. JSON crosses into the page far faster than Playwright's encoding. */
export async function inPage<Result>(
  page: Page,
  timer: string,
  ...args: unknown[]
): Promise<Result> {
  const call = `__bench.${timer}(...JSON.parse(${JSON.stringify(JSON.stringify(args))}))`;
  return JSON.parse(await page.evaluate(`${call}.then(JSON.stringify)`));
}

/** PUT's arguments as Excel passes them: strikes down, maturities across. */
export function putArguments(
  model: string,
  params: Params,
  strikes: number[],
  maturities: number[],
  rule: string,
  eps = EPS,
): unknown[] {
  const column = strikes.map((strike) => [strike]);
  return [[[model]], Object.entries(params), column, [maturities], [[eps]], [[`rule=${rule}`]]];
}

/** The same puts by contour integral, which shares only the characteristic function with them. */
export function exactPuts(
  model: string,
  params: Params,
  strikes: number[],
  maturities: number[],
): number[] {
  const pricers = maturities.map((T) => new Pricer(underlyingOf(model, params), T, CHERNOFF));
  return strikes.flatMap((strike) =>
    pricers.map(({ law, expiry }) => {
      const put = contourPrice(law, "put", expiry.locate(strike), 1e-12);
      return expiry.price("put", strike, put?.value ?? NaN);
    }),
  );
}

/** The cells of GREEKS for Heston puts, row by row, from differences of those integrals. */
export function exactGreeks(params: Params, strikes: number[], maturity: number): number[] {
  const inputs: Params = { ...params, T: maturity };
  return strikes.flatMap((strike) => {
    const moved = (name: string, by: number): number => {
      const { T, ...rest } = { ...inputs, [name]: inputs[name] + by } as Params;
      return exactPuts("Heston", rest, [strike], [T])[0];
    };
    const slope = (name: string, step = 2e-4): number =>
      (8 * (moved(name, step) - moved(name, -step)) -
        moved(name, 2 * step) +
        moved(name, -2 * step)) /
      (12 * step);
    const price = moved("S0", 0);
    const gamma = (moved("S0", 0.05) - 2 * price + moved("S0", -0.05)) / 0.05 ** 2;
    const own = ["v0", "kappa", "theta", "xi", "rho"].map((name) => slope(name));
    const vega = 2 * Math.sqrt(params.v0) * own[0];
    return [price, slope("S0", 0.05), gamma, vega, -slope("T"), slope("r"), ...own];
  });
}

export function spaced(count: number, from: number, to: number): number[] {
  return Array.from({ length: count }, (_, index) => from + ((to - from) * index) / (count - 1));
}

export function requireAccurate(what: string, error: number | null, allowed: number): void {
  if (typeof error === "number" && error <= allowed) return;
  throw new Error(`${what} is off by ${error}, more than ${allowed}.`);
}

export async function bestTime(
  page: Page,
  what: string,
  workload: object,
  allowed = EPS,
): Promise<number> {
  const result = await inPage<{ microseconds: number; error: number }>(page, "best", workload);
  requireAccurate(what, result.error, allowed);
  return result.microseconds;
}

export function duration(microseconds: number): string {
  if (microseconds >= 1e6) return `${(microseconds / 1e6).toPrecision(3)} s`;
  if (microseconds >= 999.5) return `${(microseconds / 1e3).toPrecision(3)} ms`;
  return `${microseconds.toPrecision(3)} µs`;
}

export function printTable(title: string, header: string[], rows: (string | number)[][]): void {
  const lines = [header, header.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`);
  console.log(`\n## ${title}\n\n${lines.join("\n")}`);
}
