import { optionOf, type Terms } from "../book/instrument";
import { checkPositionCount, checkPriceCount } from "../book/limits";
import { type Accuracy, blame, type Position as HeldPosition } from "../book/position";
import { profitsOf } from "../book/profits";
import type { Scenario } from "../book/scenario";
import { type Amounts, BOOK_GREEKS, totalOf, valuePositions } from "../book/valuation";
import { checkFinite, checkPositive } from "../checks";
import { finish } from "../job";
import { chooseMethod } from "../method";
import { OPTION_TYPES, type OptionType } from "../option";
import { attempt, Refusal } from "../refusal";
import { checkKeys, type Params, underlyingOf } from "./inputs";
import { BARRIER_TYPES, type BarrierType, type Dates, datesOf } from "./paths";
import type { Options } from "./pricing";

/** A stock needs only `type` and `quantity`, which is negative if short. */
export interface Position extends Pick<Terms, "exercise" | "lower" | "upper" | "rebate"> {
  readonly type: OptionType | "stock" | BarrierType;
  readonly quantity: number;
  readonly K?: number;
  readonly T?: number;
  readonly name?: string;
  readonly side?: "buy" | "sell";
  readonly multiplier?: number;
  readonly dates?: Dates;
}

/** A value with its Greeks. One that does not exist, such as NIG's vega, is absent. */
export type Exposure = { value: number } & { [Greek in (typeof BOOK_GREEKS)[number]]?: number };

export interface Book {
  /** `quantity` is signed and multiplied out, and all but `price` are times it. */
  readonly positions: (Exposure & { name: string; quantity: number; price: number })[];
  readonly total: Exposure;
}

const KEYS = "type quantity K T name side multiplier exercise dates lower upper rebate".split(" ");
const CHOICES = {
  type: [...OPTION_TYPES, "stock", ...BARRIER_TYPES.keys()],
  exercise: ["european", "american", "bermudan", undefined],
  side: ["buy", "sell", undefined],
};

function heldOf(position: Position): Omit<HeldPosition, "name"> {
  checkKeys("A position", position, KEYS);
  for (const [key, choices] of Object.entries<unknown[]>(CHOICES)) {
    const value = position[key as keyof typeof CHOICES];
    if (choices.includes(value)) continue;
    const list = choices.filter(Boolean).join(", ");
    throw new Refusal(`${key} is "${String(value)}", but must be one of ${list}.`);
  }
  const { type, K: strike, T: maturity, side, multiplier = 1, dates, ...terms } = position;
  checkFinite("quantity", position.quantity);
  checkPositive("multiplier", multiplier);
  if (side && position.quantity < 0) {
    throw new Refusal("quantity is below 0 beside a side. Let one of them give the sign.");
  }
  const quantity = (side === "sell" ? -1 : 1) * position.quantity * multiplier;
  if (type === "stock") return { quantity, instrument: { product: "stock" } };
  if (maturity === undefined) throw new Refusal("T is missing, but an option needs a maturity.");
  const kind = BARRIER_TYPES.get(type as BarrierType) ?? { type: type as OptionType };
  const schedule = dates === undefined ? undefined : datesOf(dates, maturity);
  return {
    quantity,
    instrument: optionOf({ ...terms, ...kind, strike, maturity, dates: schedule }),
  };
}

function positionsOf(positions: readonly Position[]): HeldPosition[] {
  if (!Array.isArray(positions)) throw new Refusal("positions must be an array of objects.");
  checkPositionCount(positions.length);
  return Array.from(positions, (position: Position, index) => {
    const name = String(position?.name ?? `positions[${index}]`);
    const held = attempt(() => heldOf(position));
    if (held instanceof Refusal) throw blame(name, held);
    return { name, ...held };
  });
}

function accuracyOf(tolerance: number | undefined, options: Options): Accuracy {
  checkKeys("options", options, ["rule", "order", "terms"]);
  return { tolerance: tolerance ?? undefined, method: chooseMethod(options) };
}

function numbersOf<Of extends Amounts>(amounts: Of): Record<keyof Of, number> {
  const entries = Object.entries(amounts).filter(([, amount]) => typeof amount === "number");
  return Object.fromEntries(entries) as Record<keyof Of, number>;
}

/** Each position's value and Greeks, and their totals. Refuses if any position has no price. */
export function book(
  model: string,
  params: Params,
  positions: readonly Position[],
  tolerance?: number,
  options: Options = {},
): Book {
  const [underlying, held] = [underlyingOf(model, params), positionsOf(positions)];
  const valuations = finish(valuePositions(underlying, held, accuracyOf(tolerance, options)));
  const total = totalOf(
    valuations,
    held.map(({ name }) => name),
  );
  if (total.value instanceof Refusal) throw total.value;
  return {
    positions: held.map(({ name, quantity }, at) => ({
      name,
      quantity,
      ...numbersOf(valuations[at]),
    })),
    total: numbersOf(total),
  };
}

function shiftsOf(name: string, shifts: readonly number[] | undefined, axis: number): Scenario[] {
  if (Array.isArray(shifts)) return Array.from(shifts, (shift) => ({ [name]: shift }));
  throw new Refusal(`shifts${axis} must be an array of numbers.`);
}

/** The book's profit or loss: a row for each of `shifts1`, and a column for each of `shifts2`. */
export function scenarios(
  model: string,
  params: Params,
  positions: readonly Position[],
  name1: string,
  shifts1: readonly number[],
  name2?: string,
  shifts2?: readonly number[],
  tolerance?: number,
  options: Options = {},
): number[][] {
  const [underlying, held] = [underlyingOf(model, params), positionsOf(positions)];
  if (name1 === name2) throw new Refusal(`name1 and name2 are both ${name1}. Shift two inputs.`);
  const down = shiftsOf(name1, shifts1, 1);
  const across = name2 == null && shifts2 == null ? [{}] : shiftsOf(String(name2), shifts2, 2);
  checkPriceCount(held.length, down.length * across.length);
  const all = down.flatMap((first) => across.map((second) => ({ ...first, ...second })));
  const profits = finish(profitsOf(underlying, held, all, accuracyOf(tolerance, options)));
  return down.map((_, row) =>
    profits.slice(row * across.length, (row + 1) * across.length).map((profit) => {
      if (profit instanceof Refusal) throw profit;
      return profit;
    }),
  );
}
