import { checkFinite, checkMaturity, checkPositive, mustNotBeNegative, refuseIf } from "../checks";
import { Refusal, show } from "../refusal";
import type { Curve, Pillar } from "./curve";
import { type Curves, forwardPrice, interestTo, type Market, marketIn } from "./market";

export const PILLAR_QUANTITIES = ["r", "discount", "q", "F", "dividend"] as const;
export type PillarQuantity = (typeof PILLAR_QUANTITIES)[number];

/** The value of a label such as r@6M. */
export interface NamedPillar extends Pillar {
  readonly quantity: PillarQuantity;
}

/** Two statements of one pillar agree if their rates times T differ by no more than this. */
const AGREEMENT = 1e-12;

const labelOf = ({ quantity, maturity }: NamedPillar): string => `${quantity}@${show(maturity, 6)}`;

function checkPillar(pillar: NamedPillar): void {
  const { quantity, maturity, value } = pillar;
  checkFinite(labelOf(pillar), value);
  // A schedule may go back to dividends that are already ex.
  if (quantity === "dividend") {
    checkFinite("A dividend's date", maturity);
    refuseIf(mustNotBeNegative(labelOf(pillar), value));
  } else checkMaturity(maturity);
  if (quantity === "F" || quantity === "discount") checkPositive(labelOf(pillar), value);
}

/** Zero rates in order. A pillar at 0 has no part in rate times maturity. */
function curveOf(
  pillars: readonly NamedPillar[],
  rateOf: (pillar: NamedPillar) => number,
): Curve | undefined {
  const later = pillars.filter(({ maturity }) => maturity > 0);
  const curve: Pillar[] = [];
  for (const [index, pillar] of later.entries()) {
    const { maturity } = pillar;
    const value = rateOf(pillar);
    const last = curve[curve.length - 1];
    if (last?.maturity !== maturity) curve.push({ maturity, value });
    else if (Math.abs(value - last.value) * maturity > AGREEMENT) {
      const other = later[index - 1];
      throw new Refusal(
        `${labelOf(other)} is ${show(other.value)}, but ${labelOf(pillar)} is ${show(pillar.value)}. Keep one.`,
      );
    }
  }
  return curve.length > 0 ? curve : undefined;
}

function refuseClashes(market: Market, has: (quantity: PillarQuantity) => boolean): void {
  const hasForwards = has("F") || market.spotIsForward;
  if (hasForwards && has("dividend")) {
    throw new Refusal(
      "params has forwards F beside cash dividends, which a forward already allows for. Give S0 with one or the other.",
    );
  }
  if (hasForwards && has("q")) {
    throw new Refusal("params has forwards F beside q pillars, which they replace. Keep one kind.");
  }
}

/**
 * A flat market with pillars in place of its flat values. F pillars become yields at this spot, so
 * that a later change of S0 holds q fixed. With no S0, pass any market whose `spotIsForward`: the
 * first F pillar becomes its spot.
 */
export function withPillars(flat: Market, pillars: readonly NamedPillar[]): Market {
  if (pillars.length === 0) return marketIn(flat);
  pillars.forEach(checkPillar);
  const sorted = [...pillars].sort((first, second) => first.maturity - second.maturity);
  const named = (...names: PillarQuantity[]): NamedPillar[] =>
    sorted.filter(({ quantity }) => names.includes(quantity));
  refuseClashes(flat, (quantity) => named(quantity).length > 0);

  const rates = curveOf(named("r", "discount"), ({ quantity, maturity, value }) =>
    quantity === "r" ? value : -Math.log(value) / maturity,
  );
  const rate = rates?.[0].value ?? named("r")[0]?.value ?? flat.rate;
  const forwards = named("F");
  const { spotIsForward } = flat;
  const spot = spotIsForward ? (forwards[0]?.value ?? flat.spot) : flat.spot;
  const growthTo = ({ maturity, value }: Pillar): number => Math.log(value / spot) / maturity;
  const discounting = { ...flat, rate, curves: { rates } };
  const yieldOf = (pillar: NamedPillar): number =>
    pillar.quantity === "q"
      ? pillar.value
      : interestTo(discounting, pillar.maturity) / pillar.maturity - growthTo(pillar);
  const yields = spotIsForward ? undefined : curveOf(named("q", "F"), yieldOf);
  const dividends = named("dividend")
    .filter(({ maturity, value }) => maturity > 0 && value > 0)
    .map(({ maturity, value }) => ({ maturity, value }));
  const curves: Curves = {
    rates,
    yields,
    growth: spotIsForward ? curveOf(forwards, growthTo) : undefined,
    dividends: dividends.length > 0 ? dividends : undefined,
  };
  const dividendYield = yields?.[0].value ?? named("q")[0]?.value ?? flat.dividendYield;
  return { spot, rate, dividendYield, spotIsForward, curves };
}

/** Pillars that give this market back, beside its flat values. */
export function pillarsOf(market: Market): NamedPillar[] {
  const { rates = [], yields = [], growth = [], dividends = [] } = market.curves ?? {};
  const named = (quantity: PillarQuantity, pillars: readonly Pillar[]): NamedPillar[] =>
    pillars.map((pillar) => ({ quantity, ...pillar }));
  const forwards = growth.map(({ maturity }) => ({
    maturity,
    value: forwardPrice(market, maturity),
  }));
  return [
    ...named("r", rates),
    ...named("q", yields),
    ...named("F", forwards),
    ...named("dividend", dividends),
  ];
}
