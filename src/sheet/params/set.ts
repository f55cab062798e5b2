import type { Market } from "../../core/market/market";
import { checkMarket, forwardPrice } from "../../core/market/market";
import { type NamedPillar, withPillars } from "../../core/market/pillars";
import type { Model } from "../../core/models/model";
import type { Underlying } from "../../core/models/underlying";
import { checkUnderlying } from "../../core/models/underlying";
import { Refusal, show } from "../../core/refusal";
import type { Cells } from "../text/argument";
import { readMaturity, type ValuationDate } from "../text/maturity";
import { listOf } from "../text/nearest";
import { isPercentText } from "../text/number";
import { checkParameterSlips, checkRateSlips } from "../text/slips";
import type { Values } from "./values";

/** A market, and what its sheet says about turning an expiry into T. */
export interface MarketSet<Kind extends Market = Market> {
  readonly market: Kind;
  readonly valuationDate: ValuationDate;
  /** A forward that was given beside S0. It must agree with S0 at every maturity priced. */
  readonly statedForward: number | undefined;
}

export type ParameterSet = MarketSet<Underlying>;

/** Two statements of one quantity agree if they differ by no more than this, relatively. */
const AGREEMENT = 1e-12;

export function marketOf(
  stated: Values,
  argument: string,
  pillars: readonly NamedPillar[] = [],
): Market {
  const forward = pillars.find(({ quantity }) => quantity === "F")?.value;
  const spot = stated.get("S0") ?? stated.get("F") ?? forward;
  if (spot === undefined) {
    throw new Refusal(
      `${argument} has no S0, or it is 0. Give the spot S0 above 0, or a forward F.`,
    );
  }
  const spotIsForward = !stated.has("S0");
  const dividendYield = spotIsForward ? 0 : (stated.get("q") ?? 0);
  const market = { spot, rate: stated.get("r") ?? 0, dividendYield, spotIsForward };
  checkMarket(market);
  checkRateSlips(market);
  return pillars.length === 0 ? market : withPillars(market, pillars);
}

/** The model's parameters in order, undefined where not given; a conversion takes those as 0. */
export function valuesOf(model: Model, stated: Values): (number | undefined)[] {
  const values = model.parameters.map(({ name }) => stated.get(name));
  model.parameters.forEach(({ name, substitute }, index) => {
    const other = substitute && stated.get(substitute.name);
    if (substitute === undefined || other === undefined) return;
    const converted = substitute.convert(
      other,
      values.map((value) => value ?? 0),
    );
    if (!Number.isFinite(converted)) {
      throw new Refusal(
        `${substitute.name} is ${show(other)}, which gives no finite ${name}. ` +
          "A relative change must be above -1.",
      );
    }
    const direct = values[index];
    if (direct !== undefined && Math.abs(direct - converted) > AGREEMENT) {
      throw new Refusal(
        `${name} is ${show(direct)}, but ${substitute.name} is ${show(other)}, which makes it ` +
          `${show(converted)}. Keep one.`,
      );
    }
    values[index] ??= converted;
  });
  checkParameterSlips(model, values);
  return values;
}

function underlyingOf(
  model: Model,
  stated: Values,
  argument: string,
  pillars: readonly NamedPillar[],
): Underlying {
  const missing = model.parameters.filter(
    ({ name, omitted, substitute }) =>
      !stated.has(name) && omitted === undefined && !(substitute && stated.has(substitute.name)),
  );
  if (missing.length > 0) {
    const names = model.parameters.map(({ name }) => name).join(", ");
    const lacking = listOf(
      missing.map(({ name }) => name),
      "or",
    );
    throw new Refusal(`${argument} has no value for ${lacking}. ${model.name} takes ${names}.`);
  }
  const market = marketOf(stated, argument, pillars);
  const values = valuesOf(model, stated).map(
    (value, index) => value ?? model.parameters[index].omitted ?? NaN,
  );
  const underlying = { model, values, ...market };
  checkUnderlying(underlying);
  return underlying;
}

/** What a set is made from. */
interface Stated {
  readonly values: Values;
  readonly pillars: readonly NamedPillar[];
  readonly valuationDate: ValuationDate;
}

export function setOf<Kind extends Market>(
  market: Kind,
  { values, valuationDate }: Stated,
): MarketSet<Kind> {
  return { market, valuationDate, statedForward: values.has("S0") ? values.get("F") : undefined };
}

/** A complete, valid set, or the refusal that says what it lacks. */
export function parameterSetOf(model: Model, stated: Stated, argument: string): ParameterSet {
  return setOf(underlyingOf(model, stated.values, argument, stated.pillars), stated);
}

export function checkStatedForward({ market, statedForward }: MarketSet, maturity: number): void {
  if (statedForward === undefined) return;
  const forward = forwardPrice(market, maturity);
  if (Math.abs(statedForward / forward - 1) <= AGREEMENT) return;
  throw new Refusal(
    `F is ${show(statedForward)}, but S0, r and q make the forward ${show(forward)} at ` +
      `T = ${show(maturity)}. Give either F, or S0 and q.`,
  );
}

export function maturityOf(set: MarketSet, cell: unknown, maturities: Cells): number {
  const maturity = readMaturity(cell, set.valuationDate, maturities.neighbours);
  checkStatedForward(set, maturity);
  return maturity;
}

/** A strike typed as the text "90%" is a percentage of the spot. */
export function strikeOf({ market }: MarketSet, cell: unknown, strikes: Cells): number {
  return strikes.number(cell) * (isPercentText(cell) ? market.spot : 1);
}
