import { normalProbability } from "../../../paper/methods/normal";
import type { Quote, StatedMarket } from "../../../src/core/calibration/quote";
import { type ScreenOptions, screenQuotes } from "../../../src/core/calibration/screen";
import { finish } from "../../../src/core/job";

export const TYPES = ["call", "put"] as const;

export function black(type: string, F: number, r: number, K: number, T: number, vol: number) {
  const [sign, deviation] = [type === "call" ? 1 : -1, vol * Math.sqrt(T)];
  const d1 = Math.log(F / K) / deviation + deviation / 2;
  const [stock, cash] = [d1, d1 - deviation].map((d) => normalProbability(sign * d));
  return Math.exp(-r * T) * sign * (F * stock - K * cash);
}

/** Uniform numbers by Park and Miller's generator. */
export function seeded(seed: number) {
  let state = (seed * 48271 + 12345) % 2147483647;
  return () => (state = (state * 16807) % 2147483647) / 2147483647;
}

/** An equity smile: Gatheral and Jacquier's SSVI, at 20% at the money. */
export function smile(logStrike: number, T: number) {
  const total = 0.04 * T;
  const x = logStrike / total ** 0.4;
  return Math.sqrt(((total / 2) * (1 - 0.6 * x + Math.sqrt((x - 0.6) ** 2 + 0.64))) / T);
}

/** Exact calls and puts on that smile, around a spot of 100. */
export function chain(
  maturities: number[],
  forward: (T: number) => number,
  rate: (T: number) => number,
  strikes = 11,
): (Quote & { price: number })[] {
  return maturities.flatMap((T) =>
    Array.from({ length: strikes }, (_, at) => {
      const strike = 100 * Math.exp(0.7 * Math.sqrt(T) * (at / (strikes - 1) - 0.55));
      const vol = smile(Math.log(strike / forward(T)), T);
      return TYPES.map((type) => {
        const price = black(type, forward(T), rate(T), strike, T, vol);
        return { strike, maturity: T, type, price };
      });
    }).flat(),
  );
}

/** The same as a market would quote them: in cents, off centre, and this share of them stale. */
export function quoted(quotes: ReturnType<typeof chain>, seed: number, stale = 0): Quote[] {
  const random = seeded(seed);
  return quotes.map(({ price, ...quote }) => {
    const half = 0.02 + 0.004 * price;
    const drift = random() < stale ? (random() - 0.5) * Math.min(price, 4) : 0;
    const mid = price + drift + (random() - 0.5) * half;
    const bid = Math.max(Math.floor(100 * (mid - half)) / 100, 0);
    return { ...quote, bid, ask: Math.ceil(100 * (mid + half)) / 100 };
  });
}

export function screen(quotes: Quote[], stated: StatedMarket, options?: ScreenOptions) {
  return finish(screenQuotes(quotes, stated, options));
}
