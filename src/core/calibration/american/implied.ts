import { impliedVolatility } from "../../black/implied";
import { checkFinite, checkMaturity, checkPositive } from "../../checks";
import type { Job } from "../../job";
import { checkMarket, type Market } from "../../market/market";
import { blackScholes } from "../../models/blackScholes";
import type { American } from "../../paths/contract";
import { neverExercisedEarly } from "../../paths/exercise";
import { type PathPrice, pricePath } from "../../paths/price";
import { Refusal, show } from "../../refusal";
import type { Inversion } from "../inversion";
import { datedMarket } from "../markets";

/** The accuracy in vol that is aimed at, and the least that is returned. */
const AIM = 5e-6;
const PINNED_DOWN = 1e-4;
/** Per unit of the strike: the finest eps worth asking of the induction, and the coarsest. */
const EPS = { finest: 1e-7, coarsest: 1e-5 };
/** The lattice's premium is right to within this share. */
const LATTICE_ERROR = 0.1;
const MAX_STEPS = 8;

/** The induction's price, at a coarser eps each time that it cannot settle. */
function* precisePrice(
  market: Market,
  contract: American,
  volatility: number,
  eps: number,
): Job<PathPrice> {
  try {
    return yield* pricePath(
      { ...market, model: blackScholes, values: [volatility] },
      contract,
      eps,
    );
  } catch (error) {
    if (!(error instanceof Refusal) || eps >= EPS.coarsest * contract.strike) throw error;
    return yield* precisePrice(market, contract, volatility, 10 * eps);
  }
}

/** The lattice's root, corrected by secants on the induction. Undefined unless it is pinned down. */
function* polished(market: Market, contract: American, rough: Inversion): Job<number | undefined> {
  let { volatility, vega } = rough;
  const { strike } = contract;
  const eps = Math.min(Math.max(AIM * vega, EPS.finest * strike), EPS.coarsest * strike);
  const latticeError = LATTICE_ERROR * rough.premium;
  if (latticeError < eps) return latticeError <= PINNED_DOWN * vega ? volatility : undefined;
  let latest = yield* precisePrice(market, contract, volatility, eps);
  for (let step = 0; step < MAX_STEPS; step++) {
    const move = (rough.price - latest.price) / vega;
    const uncertainty = latest.errorBound / vega;
    if (Math.abs(move) <= Math.max(10 * AIM, uncertainty)) {
      return uncertainty <= PINNED_DOWN ? volatility + move : undefined;
    }
    if (!(Math.abs(move) < volatility)) return undefined;
    volatility += move;
    const next = yield* precisePrice(market, contract, volatility, eps);
    vega = (next.price - latest.price) / move;
    if (!(vega > 0)) return undefined;
    latest = next;
  }
  return undefined;
}

/** The volatility at which an American option has this price under Black-Scholes. */
export function* americanImpliedVolatility(
  type: "put" | "call",
  price: number,
  market: Market,
  strike: number,
  maturity: number,
): Job<number> {
  checkFinite("price", price);
  checkMarket(market);
  checkPositive("K", strike);
  checkMaturity(maturity);
  if (maturity === 0 || neverExercisedEarly(market, type, maturity)) {
    return impliedVolatility(type, price, market, strike, maturity);
  }
  const { inverter, expiry } = datedMarket(market, maturity, "american");
  const lower = inverter.lowerBound(type, strike);
  const upper = Math.max(type === "put" ? strike : market.spot, expiry.upperBound(type, strike));
  if (price < lower * (1 - 1e-12)) {
    throw new Refusal(
      `price is ${show(price)}, below the American ${type}'s lower bound of ${show(lower)}, its value at no volatility. Use a price above that.`,
    );
  }
  if (price >= upper) {
    throw new Refusal(
      `price is ${show(price)}, not below the American ${type}'s upper bound of ${show(upper)}. Use a price below that.`,
    );
  }
  const rough = inverter.fromPrice(type, strike, price);
  const contract = { product: "american", type, strike, maturity } as const;
  const volatility = rough && (yield* polished(market, contract, rough));
  if (volatility !== undefined) return volatility;
  throw new Refusal(
    `price is ${show(price)}, too near a bound (${show(lower)} to ${show(upper)}) to pin down a volatility: an American that is about to be exercised has the same price at many.`,
    "unavailable",
  );
}
