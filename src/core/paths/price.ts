import { explain } from "../european/explanation";
import { Pricer } from "../european/pricer";
import { type Job, within } from "../job";
import { Expiry } from "../market/expiry";
import { CHERNOFF } from "../method";
import type { Underlying } from "../models/underlying";
import { attempt, Refusal, show } from "../refusal";
import { toleranceFloor, toleranceFor } from "../tolerance";
import type { PathContract } from "./contract";
import { economicalApproximation, place, type Placed, settleLeg } from "./estimate";
import { type Group, groupsOf, type Member } from "./groups";
import { type Parts, partsOf, type Point } from "./legs";
import { processOf } from "./process";
import { planProof, type ProofPlan, prove } from "./prove";

export interface PathPrice {
  readonly price: number;
  readonly status: "proved" | "estimated";
  /** A bound if the price is proved, and else an estimate. */
  readonly errorBound: number;
  readonly terms: number;
}

/** The default eps, per unit of the strike. */
export const DEFAULT_TOLERANCE = { proved: 1e-8, estimated: 1e-5 } as const;
/** The share of eps that a European part may take. */
const EUROPEAN_SHARE = 0.02;

type Status = PathPrice["status"];

/** A group's legs, each with its share of every member's eps. */
export function placeLegs(group: Group, parts: Parts, status: Status, eps?: number): Placed[] {
  const share = (1 - EUROPEAN_SHARE) / parts.legs.length;
  const tolerances = group.members.map(
    ({ strike }) => share * (eps || DEFAULT_TOLERANCE[status] * strike),
  );
  return parts.legs.map((leg) => place(group, leg, tolerances));
}

/** What proves each leg, if every one is within reach. */
export function planProofs(
  { underlying }: Group,
  legs: readonly Placed[],
): { plan: ProofPlan; run: (inputError: number) => ReturnType<typeof prove> }[] | undefined {
  const proofs = [];
  for (const { leg, starts, tolerance } of legs) {
    if (leg.today) return undefined;
    const process = processOf(underlying, leg.numeraire);
    const claim = leg.claim(underlying, leg.datesAt(0));
    const plan = planProof(process, claim, starts, tolerance);
    if (!plan) return undefined;
    proofs.push({ plan, run: (error: number) => prove(process, claim, plan, tolerance, error) });
  }
  return proofs;
}

/** For each leg, its part of each member's price. */
type LegPrices = PathPrice[][];

function* provedLegs(group: Group, legs: readonly Placed[]): Job<LegPrices | undefined> {
  const proofs = planProofs(group, legs);
  if (!proofs) return undefined;
  const inputError = new Expiry(group.underlying, group.contract.maturity).relativeError;
  const prices: LegPrices = [];
  for (const [index, { leg, places }] of legs.entries()) {
    const proved = yield* proofs[index].run(inputError);
    if (!proved) return undefined;
    const { series, bound } = proved;
    prices.push(
      places.map(({ x, weight }) => ({
        price: leg.sign * weight * series.at(x)[0],
        status: "proved",
        errorBound: weight * bound,
        terms: series.terms,
      })),
    );
  }
  return prices;
}

export function pastTheLimit(): Refusal {
  return new Refusal(
    "This price needs more work than the limit allows. Use fewer dates, steps of fewer different lengths, or a shorter T.",
  );
}

function* estimatedLegs({ underlying, contract }: Group, legs: readonly Placed[]): Job<LegPrices> {
  const prices: LegPrices = [];
  for (const placed of legs) {
    const approximation = yield* economicalApproximation(underlying, contract.maturity, placed);
    const settled = yield* settleLeg(approximation, contract.maturity, placed);
    if (!settled) throw pastTheLimit();
    prices.push(
      settled.map(({ jet, error, resolution }, index) => ({
        price: placed.leg.sign * placed.places[index].weight * jet[0],
        status: "estimated",
        errorBound: placed.places[index].weight * error[0],
        terms: 2 ** resolution.terms,
      })),
    );
  }
  return prices;
}

function europeanPart(pricer: Pricer, type: "put" | "call", strike: number, eps = 0): PathPrice {
  const usual = toleranceFor("put", strike, pricer.underlying.spot, undefined);
  const floor = toleranceFloor("put", strike, pricer.underlying.spot);
  const found = explain(pricer, strike, Math.max(Math.min(eps || usual, usual), floor));
  const parity = type === "call" ? pricer.expiry.parityError : 0;
  const status = found.status === "proved" ? "proved" : "estimated";
  return {
    price: found[type],
    status,
    errorBound: found.errorBound + parity,
    terms: found.terms ?? 0,
  };
}

/** The nearest price that no arbitrage rules out, which can only be nearer the exact one. */
function bounded(contract: PathContract, member: Member, price: number, european: number): number {
  if (contract.product === "barrier") {
    const isCapped = !contract.rebate && contract.type !== "touch";
    return Math.max(isCapped ? Math.min(price, european) : price, 0);
  }
  const intrinsic = (member.strike - member.spot) * (contract.type === "put" ? 1 : -1);
  return Math.max(price, european, contract.product === "american" ? intrinsic : 0);
}

function unsettled({ errorBound }: PathPrice, eps: number): Refusal {
  const reached = Number.isFinite(errorBound)
    ? `has settled only to ${show(errorBound, 2)} within the limit of work. Give an eps of ${show(1.2 * errorBound, 2)} or more`
    : "does not settle for these params. Check their scale";
  return new Refusal(`eps is ${show(eps, 3)}, but the price ${reached}.`);
}

export function* priceGroup(group: Group, eps: number | undefined): Job<(PathPrice | Refusal)[]> {
  const { underlying, contract, members } = group;
  const parts = partsOf(underlying, contract);
  const legs =
    (yield* provedLegs(group, placeLegs(group, parts, "proved", eps))) ??
    (yield* estimatedLegs(group, placeLegs(group, parts, "estimated", eps)));
  let pricer: Pricer | undefined;
  const sumAt = (member: Member, index: number): PathPrice => {
    const { spot, strike } = member;
    if (pricer?.underlying.spot !== spot) {
      pricer = new Pricer({ ...underlying, spot }, contract.maturity, CHERNOFF);
    }
    const european =
      contract.type === "touch"
        ? undefined
        : europeanPart(pricer, contract.type, strike, eps && EUROPEAN_SHARE * eps);
    const summands = legs.map((prices) => prices[index]);
    if (european && parts.hasEuropean) summands.push(european);
    const price = summands.reduce((sum, part) => sum + part.price, parts.cash);
    const errorBound = summands.reduce((sum, part) => sum + part.errorBound, 0);
    const result: PathPrice = {
      price: bounded(contract, member, price, european?.price ?? 0),
      status: summands.every(({ status }) => status === "proved") ? "proved" : "estimated",
      errorBound: Math.max(errorBound, legs.length > 0 ? (european?.errorBound ?? 0) : 0),
      terms: summands.reduce((most, { terms }) => Math.max(most, terms), 0),
    };
    const allowed = eps || DEFAULT_TOLERANCE[result.status] * strike;
    if (result.errorBound <= allowed && Number.isFinite(price)) return result;
    throw unsettled(result, allowed);
  };
  const results: (PathPrice | Refusal)[] = [];
  for (const [index, member] of members.entries()) {
    results.push(attempt(() => sumAt(member, index)));
    if (index % 16 === 15) yield 1;
  }
  return results;
}

/** Runs work for each group of points. A refusal is that of its group's points alone. */
export function* forGroups<Value>(
  underlying: Underlying,
  contract: PathContract,
  points: readonly Point[],
  tolerance: number | undefined,
  work: (group: Group) => Job<(Value | Refusal)[]>,
): Job<(Value | Refusal)[]> {
  const results = new Array<Value | Refusal>(points.length);
  const groups = groupsOf(underlying, contract, points, tolerance, results);
  for (const [done, group] of groups.entries()) {
    let values: (Value | Refusal)[];
    try {
      values = yield* within(work(group), done / groups.length, (done + 1) / groups.length);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      values = group.members.map(() => error);
    }
    group.members.forEach(({ index }, at) => (results[index] = values[at]));
    yield (done + 1) / groups.length;
  }
  return results;
}

/**
 * A contract's prices at other spots and strikes. Spots share their inductions, and so do the
 * strikes of an American or Bermudan without cash dividends.
 */
export function pricePoints(
  underlying: Underlying,
  contract: PathContract,
  points: readonly Point[],
  tolerance?: number,
): Job<(PathPrice | Refusal)[]> {
  return forGroups(underlying, contract, points, tolerance, (group) =>
    priceGroup(group, tolerance),
  );
}

/** The value of a job for a contract's own point, or its refusal thrown. */
export function* atOwnPoint<Value>(
  { spot }: Underlying,
  { strike }: PathContract,
  job: (points: readonly Point[]) => Job<(Value | Refusal)[]>,
): Job<Value> {
  const [result] = yield* job([{ spot, strike }]);
  if (result instanceof Refusal) throw result;
  return result;
}

/** Within the tolerance, by proof where one is within reach and else by estimate. */
export function pricePath(
  underlying: Underlying,
  contract: PathContract,
  tolerance?: number,
): Job<PathPrice> {
  return atOwnPoint(underlying, contract, (points) =>
    pricePoints(underlying, contract, points, tolerance),
  );
}
