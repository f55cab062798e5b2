import type { Job } from "../../job";
import { interestTo } from "../../market/market";
import type { NamedPillar } from "../../market/pillars";
import { datedMarket, type Exercise, hasPillars, marketOfQuote } from "../markets";
import type { StatedMarket } from "../quote";
import { evenSample, sum } from "../statistics";
import { type ExpiryPairs, withPremiums } from "./chain";
import { ParityLine } from "./line";
import { parityRates } from "./rates";

/** What parity makes of a chain. */
export interface ParityMarket {
  readonly forwards: NamedPillar[];
  /** Absent if a rate was given, and empty if parity cannot tell one. */
  readonly rates?: NamedPillar[];
}

interface Chain {
  readonly expiries: readonly ExpiryPairs[];
  readonly spot: number | undefined;
  readonly tick: number;
}

/** A forward whose standard error is worth more than this in vol is taken from its neighbours. */
const VAGUE = 0.05;
/** Premiums depend on the forwards and these on the premiums. Each pass gains about a digit. */
const PASSES = 4;
/** The flat rates that American quotes are first tried at, on this many expiries. */
const AMERICAN_RATES = [0, 0.01, 0.02, 0.035, 0.05, 0.07, 0.1, 0.15, 0.25];
const AMERICAN_EXPIRIES = 4;
const HALVINGS = 6;

function pillarsOf(
  quantity: "F" | "r",
  expiries: readonly ExpiryPairs[],
  values: readonly number[],
): NamedPillar[] {
  return expiries.map(({ maturity }, at) => ({ quantity, maturity, value: values[at] }));
}

/** Each expiry's forward at these rates, with the premiums taken out of American pairs. */
function* forwardsAt(
  { expiries, spot, tick }: Chain,
  rates: readonly number[],
  exercise: Exercise,
): Job<ReturnType<ParityLine["forward"]>[]> {
  const discounts = expiries.map(({ maturity }, at) => Math.exp(-rates[at] * maturity));
  let forwards = expiries.map(({ pairs }, at) =>
    new ParityLine(pairs, tick).forward(discounts[at]),
  );
  for (let pass = 0; exercise === "american" && pass < PASSES; pass++) {
    const values = forwards.map(({ value }) => value);
    const pillars = [
      ...pillarsOf("r", expiries, rates),
      ...pillarsOf("F", expiries, values).filter(({ value }) => value > 0),
    ];
    if (pillars.length === rates.length) break;
    const market = marketOfQuote(undefined, { spot, pillars });
    forwards = [];
    for (const [at, { maturity, pairs }] of expiries.entries()) {
      const european = withPremiums(pairs, datedMarket(market, maturity, exercise));
      forwards.push(new ParityLine(european, tick).forward(discounts[at]));
      yield 0;
    }
  }
  return forwards;
}

/**
 * Early exercise tilts parity's line by more than discounting does, so its slope is no discount.
 * This is the flat rate whose premiums leave the pairs nearest to a line with its discount.
 */
function* americanRate(whole: Chain): Job<number | undefined> {
  const usable = whole.expiries.filter(({ pairs }) => pairs.length >= 3);
  const longer = usable.slice(
    Math.min(usable.length >> 1, Math.max(usable.length - AMERICAN_EXPIRIES, 0)),
  );
  const chain = { ...whole, expiries: evenSample(longer, AMERICAN_EXPIRIES) };
  if (chain.expiries.length === 0) return undefined;
  let best = { rate: 0, misfit: Infinity };
  function* attempt(rate: number): Job<void> {
    const forwards = yield* forwardsAt(
      chain,
      chain.expiries.map(() => rate),
      "american",
    );
    const misfit = sum(forwards, (forward) => forward.misfit ** 2);
    if (misfit < best.misfit) best = { rate, misfit };
  }
  for (const rate of AMERICAN_RATES) yield* attempt(rate);
  for (let halving = 1; halving <= HALVINGS; halving++) {
    const { rate } = best;
    const step = Math.max(rate / 2, 0.01) / 2 ** halving;
    yield* attempt(rate - step);
    if (best.rate === rate) yield* attempt(rate + step);
  }
  return best.rate;
}

function* impliedRates(chain: Chain, exercise: Exercise): Job<number[] | undefined> {
  const { expiries, tick } = chain;
  if (exercise === "american") {
    const rate = yield* americanRate(chain);
    return rate === undefined ? undefined : expiries.map(() => rate);
  }
  return parityRates(
    expiries.map(({ maturity, pairs }) => ({ maturity, line: new ParityLine(pairs, tick) })),
  );
}

/** A forward for each expiry that has pairs, and a rate too unless one is given. */
export function* parityMarket(
  expiries: readonly ExpiryPairs[],
  stated: StatedMarket,
  tick: number,
  exercise: Exercise,
): Job<ParityMarket> {
  const chain = { expiries, spot: stated.spot ?? expiries[0].own?.spot, tick };
  const hasRate =
    stated.rate !== undefined ||
    hasPillars(stated, "r", "discount") ||
    expiries.some(({ own }) => own?.rate !== undefined);
  const implied = hasRate ? undefined : yield* impliedRates(chain, exercise);
  const rates =
    implied ??
    expiries.map(({ own, maturity }) => {
      const market = marketOfQuote({ forward: 1, rate: own?.rate }, stated);
      return interestTo(market, maturity) / maturity;
    });

  const estimates = yield* forwardsAt(chain, rates, exercise);
  const all = pillarsOf(
    "F",
    expiries,
    estimates.map(({ value }) => value),
  );
  const firm = all.filter(
    ({ maturity, value }, at) =>
      estimates[at].error < VAGUE * value * Math.sqrt(maturity / (2 * Math.PI)),
  );
  const forwards = firm.length > 0 ? firm : all.filter(({ value }) => value > 0);
  return hasRate
    ? { forwards }
    : { forwards, rates: implied ? pillarsOf("r", expiries, rates) : [] };
}
