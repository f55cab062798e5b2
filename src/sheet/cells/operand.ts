import { Refusal } from "../../core/refusal";
import { showCount } from "./limits";

export interface Shape {
  readonly rows: number;
  readonly columns: number;
}

/** An argument that broadcasts: with one row or column, that one stands for all. */
export interface Operand<Value> extends Shape {
  readonly name: string;
  at(row: number, column: number): Value;
}

export function isSingle({ rows, columns }: Shape): boolean {
  return rows === 1 && columns === 1;
}

function mismatch(first: Operand<unknown>, second: Operand<unknown>, side: keyof Shape): Refusal {
  return new Refusal(
    `${first.name} has ${showCount(first[side])} ${side} and ${second.name} has ` +
      `${showCount(second[side])}. Give them the same number, or make one a single cell, ` +
      "or one a column and the other a row.",
  );
}

/** The shape that the operands broadcast to. Unequal lengths are refused: they cannot line up. */
export function broadcast(operands: readonly Operand<unknown>[]): Shape {
  let [tallest, widest] = [operands[0], operands[0]];
  for (const operand of operands) {
    if (tallest.rows === 1) tallest = operand;
    else if (operand.rows !== 1 && operand.rows !== tallest.rows) {
      throw mismatch(tallest, operand, "rows");
    }
    if (widest.columns === 1) widest = operand;
    else if (operand.columns !== 1 && operand.columns !== widest.columns) {
      throw mismatch(widest, operand, "columns");
    }
  }
  return { rows: tallest.rows, columns: widest.columns };
}

/** Refuses a range where a function describes one option. */
export function requireSingle(operand: Operand<unknown>, hint: string): void {
  if (isSingle(operand)) return;
  const count = showCount(operand.rows * operand.columns);
  const noun = operand.name === "params" ? "sets" : "cells";
  throw new Refusal(`${operand.name} has ${count} ${noun}, but ${hint}. Give just one.`);
}
