import { Pricer } from "../european/pricer";
import { type Job, within } from "../job";
import { discountFactor } from "../market/market";
import { CHERNOFF, chooseMethod } from "../method";
import { isCertain } from "../models/law";
import { lawOf, type Underlying } from "../models/underlying";
import { cumulantRange } from "../ranges/cumulant";
import { isUsable } from "../ranges/range";
import { attempt, Refusal, show } from "../refusal";
import { isHit } from "./barrier";
import { americanBracket } from "./bracket";
import { type American, notionalOf, type PathContract } from "./contract";
import { economicalApproximation, settleLeg } from "./estimate";
import { frontierOf } from "./frontier";
import { pathGreeks } from "./greeks";
import { groupsOf } from "./groups";
import { partsOf } from "./legs";
import { DEFAULT_TOLERANCE, type PathPrice, placeLegs, pricePath } from "./price";

/** A price and how it is known. What cannot be had is absent, and the notes say why. */
export interface PathDetails extends PathPrice {
  /** The same payoff at T alone, with no barrier. */
  readonly european?: number;
  readonly delta?: number;
  readonly gamma?: number;
  /** An American's proved bracket. */
  readonly lowerBound?: number;
  readonly upperBound?: number;
  /** The spot from which an American is exercised today, and under negative rates the last. */
  readonly boundary?: number;
  readonly farBoundary?: number;
  /** Whether the spot is already at or beyond a barrier. */
  readonly hit?: boolean;
  /** The price on the usual cumulant range, with terms enough, and that less the price. */
  readonly cumulantPrice?: number;
  readonly cumulantError?: number;
  /** The eps in force. */
  readonly tolerance: number;
  readonly notes: string[];
}

/** A boundary less certain than this is withheld. */
const LOOSEST_BOUNDARY = 0.01;

function europeanOf(pricer: Pricer, { type, strike, maturity }: PathContract): number | undefined {
  if (type === "touch") return discountFactor(pricer.underlying, maturity);
  const price = attempt(() => pricer.price(type, strike));
  return price instanceof Refusal ? undefined : price;
}

/** What the same induction gives on the range of Fang and Oosterlee's rule of thumb. */
function* onCumulantRange(
  underlying: Underlying,
  contract: PathContract,
  tolerance: number,
  order: number | undefined,
): Job<number | undefined> {
  const { strike, maturity } = contract;
  const method = chooseMethod({ rule: "cumulant", order });
  const parts = partsOf(underlying, contract);
  const european = europeanOf(new Pricer(underlying, maturity, method), contract);
  let price = parts.cash + (parts.hasEuropean ? (european ?? NaN) : 0);
  const law = lawOf(underlying, maturity);
  const [group] = groupsOf(
    underlying,
    contract,
    [{ spot: underlying.spot, strike }],
    tolerance,
    [],
  );
  for (const placed of placeLegs(group, parts, "estimated", tolerance)) {
    const { lower, upper } = cumulantRange(law, method.order);
    if (isCertain(law) || !isUsable({ lower, upper })) return undefined;
    const range =
      placed.leg.numeraire === "cash" ? { lower, upper } : { lower: -upper, upper: -lower };
    const approximation = yield* economicalApproximation(underlying, maturity, placed, range);
    const [estimate] = (yield* settleLeg(approximation, maturity, placed)) ?? [];
    if (!(estimate?.error[0] <= placed.tolerance)) return undefined;
    price += placed.leg.sign * estimate.jet[0];
  }
  return Number.isFinite(price) ? price : undefined;
}

function* americanDetails(
  underlying: Underlying,
  contract: American,
  { price, status, errorBound }: PathPrice,
  notes: string[],
): Job<Partial<PathDetails>> {
  const bracket =
    status === "proved"
      ? { lower: Math.max(price - errorBound, 0), upper: price + errorBound }
      : yield* americanBracket(underlying, contract);
  if (!bracket) notes.push("No proved bracket is within reach for these params");
  const bounds = { lowerBound: bracket?.lower, upperBound: bracket?.upper };
  const [leg] = partsOf(underlying, contract).legs;
  const today = leg?.today?.(underlying, contract.maturity);
  const { near, far, error } = today
    ? yield* frontierOf(underlying, contract, leg, today)
    : { near: undefined, far: undefined, error: 0 };
  if (error > LOOSEST_BOUNDARY) {
    notes.push("Today's exercise boundary has not settled");
    return bounds;
  }
  if (near !== undefined) {
    notes.push(`The boundary is estimated to ${show(100 * Math.max(error, 1e-4), 1)}%`);
  } else if (contract.maturity > 0) notes.push("No spot was found at which exercise pays today");
  return { ...bounds, boundary: near, farBoundary: far };
}

/** `order` is the cumulant rule's. */
export function* detailPath(
  underlying: Underlying,
  contract: PathContract,
  givenTolerance?: number,
  order?: number,
): Job<PathDetails> {
  const priced = yield* within(pricePath(underlying, contract, givenTolerance), 0, 0.2);
  const tolerance =
    givenTolerance || DEFAULT_TOLERANCE[priced.status] * notionalOf(contract, contract.strike);
  const notes = underlying.model.warnings?.(underlying.values) ?? [];
  const hit = contract.product === "barrier" ? isHit(contract, underlying.spot) : undefined;
  if (hit) notes.push("The spot is already at or beyond a level, which counts as hit");
  const greeks = yield* within(pathGreeks(underlying, contract, ["delta", "gamma"]), 0.2, 0.5);
  const [delta, gamma] = greeks.map((greek) => {
    if (!(greek instanceof Refusal)) return greek;
    notes.push(greek.message);
    return undefined;
  });
  const own =
    contract.product === "american"
      ? yield* within(americanDetails(underlying, contract, priced, notes), 0.5, 0.8)
      : { hit };
  const cumulantPrice = yield* within(
    onCumulantRange(underlying, contract, tolerance, order),
    0.8,
    1,
  );
  if (cumulantPrice === undefined) notes.push("The price on the cumulant range has not settled");
  return {
    ...priced,
    european: europeanOf(new Pricer(underlying, contract.maturity, CHERNOFF), contract),
    delta,
    gamma,
    ...own,
    cumulantPrice,
    cumulantError: cumulantPrice === undefined ? undefined : cumulantPrice - priced.price,
    tolerance,
    notes,
  };
}
