import { byExpiry } from "../expiries";
import { evenSample, sum } from "../statistics";
import type { Target } from "./target";

/** A sample has about this many quotes, from this many expiries if they have enough each. */
const QUOTES = 150;
const EXPIRIES = 10;
const FEWEST = 5;

/** Cuts a smile by both rank and strike, since its sparse wings hold the largest errors. */
function runsOf(smile: readonly Target[], count: number): Target[][] {
  if (smile.length <= count) return smile.map((target) => [target]);
  const lowest = smile[0].logStrike;
  const width = smile[smile.length - 1].logStrike - lowest || 1;
  const runs: Target[][] = Array.from({ length: count }, () => []);
  smile.forEach((target, rank) => {
    const place = (rank / smile.length + (target.logStrike - lowest) / width) / 2;
    runs[Math.floor(place * count)].push(target);
  });
  return runs.filter((run) => run.length > 0);
}

/** A few quotes that stand for all: each carries the weight of a run of its neighbours. */
export function thinned(targets: readonly Target[]): readonly Target[] {
  if (targets.length <= 1.5 * QUOTES) return targets;
  const expiries = byExpiry(
    targets.map((target) => ({ target, maturity: target.maturity, strike: target.logStrike })),
  ).map((expiry) => expiry.map(({ target }) => target));
  const count = Math.max(EXPIRIES, Math.ceil((QUOTES * expiries.length) / targets.length));
  const chosen = evenSample(expiries, count);
  const share = QUOTES / sum(chosen, (expiry) => expiry.length);
  return chosen.flatMap((expiry) =>
    runsOf(expiry, Math.max(Math.round(share * expiry.length), FEWEST)).map((run) => ({
      ...run[run.length >> 1],
      weight: sum(run, ({ weight }) => weight),
    })),
  );
}
