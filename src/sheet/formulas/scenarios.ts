import { checkPriceCount } from "../../core/book/limits";
import { profitsOf } from "../../core/book/profits";
import type { Scenario } from "../../core/book/scenario";
import type { Job } from "../../core/job";
import { Refusal } from "../../core/refusal";
import { type Argument, type Context, errorCell, type Result } from "../cells/cells";
import { checkResultSize } from "../cells/limits";
import { readAxis } from "../positions/shifts";
import { type BookArguments, readBook, requireAll } from "./shared/book";
import { answer } from "./shared/request";

type NameAndShifts = readonly [name: Argument, shifts: Argument];

function* grid(context: Context, call: BookArguments, ...axes: NameAndShifts[]): Job<Result> {
  const request = yield* readBook(context, call);
  const [down, across] = axes.map(([name, shifts], at) => readAxis(name, shifts, at + 1, request));
  const names = [...down.names, ...across.names];
  const twice = names.find((name, at) => names.indexOf(name) < at);
  if (twice) throw new Refusal(`name1 and name2 have ${twice} twice. Shift each input once.`);
  checkResultSize(down.scenarios.length, across.scenarios.length);
  const positions = requireAll(request.entries);
  checkPriceCount(positions.length, down.scenarios.length * across.scenarios.length);

  const scenarios: Scenario[] = [];
  // Each cell is the place of its scenario in that list, or else what it shows.
  const cells = down.scenarios.map((first) =>
    across.scenarios.map((second) => {
      if (first === undefined || second === undefined) return "";
      if (first instanceof Refusal) return errorCell(first);
      if (second instanceof Refusal) return errorCell(second);
      return scenarios.push({ ...first, ...second }) - 1;
    }),
  );
  const profits = yield* profitsOf(request.underlying, positions, scenarios, request.accuracy);
  const results = profits.map((profit) =>
    typeof profit === "number" ? profit : errorCell(profit),
  );
  return cells.map((row) => row.map((cell) => (typeof cell === "number" ? results[cell] : cell)));
}

export function scenarios(
  context: Context,
  model: Argument,
  params: Argument,
  positions: Argument,
  name1: Argument,
  shifts1: Argument,
  name2: Argument,
  shifts2: Argument,
  eps: Argument,
  options: Argument,
): Job<Result> {
  const call = { model, params, positions, eps, options };
  return answer(grid(context, call, [name1, shifts1], [name2, shifts2]), options);
}
