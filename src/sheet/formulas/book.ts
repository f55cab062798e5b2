import { AMOUNTS, refusedValuation, totalOf, valuePositions } from "../../core/book/valuation";
import type { Job } from "../../core/job";
import { Refusal } from "../../core/refusal";
import {
  type Argument,
  type Context,
  errorCell,
  type Result,
  type ResultCell,
} from "../cells/cells";
import { BOOK_HEADER, type BookArguments, readBook } from "./shared/book";
import { answer } from "./shared/request";

const cellOf = (amount: number | Refusal): ResultCell =>
  typeof amount === "number" ? amount : errorCell(amount);

function* table(context: Context, call: BookArguments): Job<Result> {
  const { underlying, entries, accuracy } = yield* readBook(context, call);
  const positions = entries.flatMap(({ position }) =>
    position instanceof Refusal ? [] : position,
  );
  const priced = (yield* valuePositions(underlying, positions, accuracy)).values();
  const valuations = entries.map(({ position }) =>
    position instanceof Refusal ? refusedValuation(position) : priced.next().value!,
  );
  const total = totalOf(
    valuations,
    entries.map(({ place }) => place),
  );
  const rows = entries.map(({ name, position }, index) => {
    const valuation = valuations[index];
    const quantity = position instanceof Refusal ? position : position.quantity;
    return [
      name,
      ...[quantity, valuation.price, ...AMOUNTS.map((amount) => valuation[amount])].map(cellOf),
    ];
  });
  return [
    BOOK_HEADER,
    ...rows,
    ["Total", "", "", ...AMOUNTS.map((amount) => cellOf(total[amount]))],
  ];
}

export function book(
  context: Context,
  model: Argument,
  params: Argument,
  positions: Argument,
  eps: Argument,
  options: Argument,
): Job<Result> {
  return answer(table(context, { model, params, positions, eps, options }), options);
}
