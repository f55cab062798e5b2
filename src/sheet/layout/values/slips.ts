import { show } from "../../../core/refusal";
import { MAX_RATE, MAX_VOLATILITY } from "../../text/slips";
import { labelRefusal, restated } from "../labels/advice";
import type { Measure } from "../labels/words";
import { type Column, numbersIn } from "./column";
import { sizesOf } from "./sizes";

/** The largest fraction, and the largest percentage, that a measure may be. */
const SLIPS: Partial<Record<Measure, readonly [number, number]>> = {
  rate: [MAX_RATE, 20],
  yield: [MAX_RATE, 20],
  volatility: [MAX_VOLATILITY, 300],
};

/** Where a whole column is typed in percent, a pair can say so. A lone slip is refused later. */
export function unlessTypedInPercent({ meaning, cells }: Column, value: number): number {
  const [fraction = Infinity, percentage = 0] = SLIPS[meaning.measure] ?? [];
  if (!(value > fraction) || value > percentage || meaning.qualifiers.scale) return value;
  if (!(numbersIn(cells)[0] > sizesOf(meaning.measure).possible[1])) return value;
  const problem = `${meaning.quantity} is ${show(value)}, which is ${show(100 * value)}%. Is it a percentage?`;
  const condition = `Then enter ${show(value / 100)} or ${show(value)}%. To leave the cells as they are`;
  throw labelRefusal(problem, condition, meaning.label, restated(meaning, [], "%"));
}
