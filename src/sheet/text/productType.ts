// The `type` of AMERICAN, BERMUDAN and BARRIER.

import { Refusal } from "../../core/refusal";
import { describe } from "./cell";
import { type ContractType, contractTypeNamed, elsewhere } from "./pathType";

/** The type of AMERICAN or BERMUDAN, which may repeat the function's name. */
export function readExerciseType(cell: unknown, exercise: "american" | "bermudan"): "put" | "call" {
  const named = contractTypeNamed(cell);
  if (named && (named.knock || (named.exercise ?? exercise) !== exercise)) {
    throw elsewhere(cell, named);
  }
  if (named?.type === "put" || named?.type === "call") return named.type;
  throw new Refusal(`type is ${describe(cell)}, but must be put or call.`);
}

export interface BarrierType extends Pick<ContractType, "direction"> {
  readonly type: "put" | "call" | "touch";
  readonly knock: "out" | "in";
}

export function readBarrierType(cell: unknown): BarrierType {
  const { type, knock, direction } = contractTypeNamed(cell) ?? {};
  if (knock && (type === "put" || type === "call" || type === "touch")) {
    return { type, knock, direction };
  }
  throw new Refusal(
    `type is ${describe(cell)}, but must be out or in with put or call, as in "knock-out call" or "down-and-in put", or else one-touch or no-touch.`,
  );
}

/** Refuses a direction that disagrees with the levels. */
export function checkDirection(
  direction: ContractType["direction"],
  lower: number | undefined,
  upper: number | undefined,
): void {
  if (direction === undefined) return;
  const [wantsLower, wantsUpper] = [direction !== "up", direction !== "down"];
  if (wantsLower === (lower !== undefined) && wantsUpper === (upper !== undefined)) return;
  const needs = {
    down: "a lower level and an empty upper",
    up: "an upper level and an empty lower",
    double: "both a lower and an upper level",
  }[direction];
  throw new Refusal(`type says ${direction}, which needs ${needs}. Check type, lower and upper.`);
}
