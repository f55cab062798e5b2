import { Refusal, show } from "./refusal";

/** The message for a value that breaks a condition, if it does. */
export function must(
  holds: boolean,
  name: string,
  value: number,
  condition: string,
): string | undefined {
  return holds ? undefined : `${name} is ${show(value)}, but must be ${condition}.`;
}

export function mustBePositive(name: string, value: number): string | undefined {
  return must(value > 0, name, value, "above 0");
}

export function mustNotBeNegative(name: string, value: number): string | undefined {
  return must(value >= 0, name, value, "0 or more");
}

export function refuseIf(violation: string | undefined): void {
  if (violation !== undefined) throw new Refusal(violation);
}

export function checkFinite(name: string, value: number): void {
  refuseIf(must(Number.isFinite(value), name, value, "a finite number"));
}

export function checkPositive(name: string, value: number): void {
  refuseIf(must(Number.isFinite(value) && value > 0, name, value, "a finite number above 0"));
}

export function checkMaturity(maturity: number): void {
  const valid = Number.isFinite(maturity) && maturity >= 0;
  refuseIf(must(valid, "T", maturity, "a finite number of years, 0 or more"));
}
