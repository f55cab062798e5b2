import { checkFinite, must, refuseIf } from "../checks";
import { volParameter } from "../european/greeks";
import { afterYears, withRateShift, withYieldShift } from "../market/shifts";
import type { Model } from "../models/model";
import { checkUnderlying, type Underlying } from "../models/underlying";
import { attempt, Refusal, show } from "../refusal";

/**
 * Shifts by name. `spot` is relative and `days` are calendar days passing; `vol`, `r`, `q` and the
 * model's parameters are added to.
 */
export type Scenario = Readonly<Record<string, number>>;

export const DAYS_A_YEAR = 365;

export function scenarioNames(model: Model): string[] {
  return ["spot", "vol", "days", "r", "q", ...model.parameters.map(({ name }) => name)];
}

/** Refuses a name that no shift could be applied to. */
export function checkScenarioName(underlying: Underlying, name: string): void {
  const { model } = underlying;
  const names = scenarioNames(model);
  if (!names.includes(name)) {
    throw new Refusal(`A scenario shifts "${name}", which is not one of ${names.join(", ")}.`);
  }
  if (name === "q") withYieldShift(underlying, 0);
  if (name === "vol" && attempt(() => volParameter(model, name)) instanceof Refusal) {
    const own = model.parameters.map((parameter) => parameter.name).join(", ");
    throw new Refusal(
      `vol shifts sigma or the root of v0, and ${model.name} has neither. Shift ${own}.`,
      "unavailable",
    );
  }
}

export function checkScenarios(underlying: Underlying, scenarios: readonly Scenario[]): void {
  const names = new Set<string>();
  for (const scenario of scenarios) {
    for (const name in scenario) {
      if (!names.has(name)) checkScenarioName(underlying, name);
      names.add(name);
      if (!Number.isFinite(scenario[name])) checkFinite(`The shift of ${name}`, scenario[name]);
    }
  }
}

/** What `vol` is added to. */
export function volatilityOf({ model, values }: Underlying): number {
  const { index, isVariance } = volParameter(model, "vol");
  return isVariance ? Math.sqrt(values[index]) : values[index];
}

function withVolatilityShift(underlying: Underlying, shift: number): Underlying {
  const { index, isVariance } = volParameter(underlying.model, "vol");
  const before = volatilityOf(underlying);
  const after = before + shift;
  if (after < 0) {
    throw new Refusal(`vol is shifted by ${show(shift)}, from ${show(before, 6)} to below 0.`);
  }
  const values = [...underlying.values];
  values[index] = isVariance ? after * after : after;
  return { ...underlying, values };
}

export function shiftedSpot(spot: number, shift = 0): number {
  refuseIf(must(shift > -1, "The shift of spot", shift, "above -1: -0.1 is a fall of 10%"));
  return spot * (1 + shift);
}

/** The model and market under every shift but the spot's. A parameter's comes before `vol`. */
export function shifted(underlying: Underlying, scenario: Scenario): Underlying {
  const { vol = 0, days = 0, r = 0, q = 0 } = scenario;
  refuseIf(must(days >= 0, "days", days, "0 or more"));
  const values = underlying.model.parameters.map(
    ({ name }, index) => underlying.values[index] + (scenario[name] ?? 0),
  );
  let moved = afterYears<Underlying>({ ...underlying, values }, days / DAYS_A_YEAR);
  if (r !== 0) moved = withRateShift(moved, r);
  if (q !== 0) moved = withYieldShift(moved, q);
  checkUnderlying(moved);
  if (vol !== 0) checkUnderlying((moved = withVolatilityShift(moved, vol)));
  return moved;
}
