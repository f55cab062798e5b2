import { show } from "../../../core/refusal";
import { numberIn } from "../../text/number";
import { MAX_RATE, MAX_VOLATILITY } from "../../text/slips";
import { labelRefusal, restated } from "../labels/advice";
import type { Measure } from "../labels/words";
import { type Column, isRate, numbersIn } from "./column";
import { sizesOf } from "./sizes";

/** The largest fraction, and the largest percentage, that a measure may be. */
const SLIPS: Partial<Record<Measure, readonly [number, number]>> = {
  rate: [MAX_RATE, 20],
  yield: [MAX_RATE, 20],
  volatility: [MAX_VOLATILITY, 300],
};

const SMALLEST_TYPED = 0.06;

/** Whether most of a column of rates is typed in percent, so that its small numbers may be too. */
function isMostlyTyped({ meaning, cells }: Column): boolean {
  if (cells.length < 3 || !isRate(meaning) || meaning.qualifiers.scale) return false;
  // After a usual rate, or among words, large numbers are those of some other table.
  const isUsualFirst = numberIn(cells[0]) > 0 && numberIn(cells[0]) < SMALLEST_TYPED;
  if (isUsualFirst || cells.some((cell) => Number.isNaN(numberIn(cell)))) return false;
  const numbers = numbersIn(cells);
  const [middle, largest] = [numbers[(numbers.length - 1) >> 1], numbers[numbers.length - 1]];
  return middle > sizesOf("rate").possible[1] && largest > MAX_RATE;
}

const MOSTLY_TYPED = new WeakMap<Column, boolean>();

/** Where a whole column is typed in percent, a pair can say so. A lone slip is refused later. */
export function unlessTypedInPercent(column: Column, value: number): number {
  const { meaning, cells } = column;
  if (cells.length > 1 && !MOSTLY_TYPED.has(column))
    MOSTLY_TYPED.set(column, isMostlyTyped(column));
  if (value !== 0 && value <= MAX_RATE && MOSTLY_TYPED.get(column)) {
    const problem = `${meaning.quantity} is ${show(value)} among numbers that are typed in percent.`;
    throw labelRefusal(
      problem,
      "To say how all are meant",
      meaning.label,
      restated(meaning, [], "<% or decimal>"),
    );
  }
  const [fraction = Infinity, percentage = 0] = SLIPS[meaning.measure] ?? [];
  if (!(value > fraction) || value > percentage || meaning.qualifiers.scale) return value;
  if (!(numbersIn(cells)[0] > sizesOf(meaning.measure).possible[1])) return value;
  const problem = `${meaning.quantity} is ${show(value)}, which is ${show(100 * value)}%. Is it a percentage?`;
  const condition = `Then enter ${show(value / 100)} or ${show(value)}%. To leave the cells as they are`;
  throw labelRefusal(problem, condition, meaning.label, restated(meaning, [], "%"));
}
