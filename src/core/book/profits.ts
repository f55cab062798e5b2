import { type Job, within } from "../job";
import { checkUnderlying, type Underlying } from "../models/underlying";
import { attempt, Refusal } from "../refusal";
import { groupsOf } from "./groups";
import { checkInductions, checkPositionCount, checkPriceCount, checkSeriesCount } from "./limits";
import { type Accuracy, afterHit, blame, type Position } from "./position";
import { priceLadder } from "./prices";
import { checkScenarios, DAYS_A_YEAR, type Scenario, shifted, shiftedSpot } from "./scenario";

/** Scenarios that differ only in the spot, with their places in the list. */
interface Family {
  readonly shifts: Scenario;
  readonly places: number[];
  readonly spots: number[];
}

type Profit = number | Refusal;

/** Sorts scenarios into families, and settles those that need no price. */
function familiesOf(
  today: Underlying,
  scenarios: readonly Scenario[],
  profits: Profit[],
): Family[] {
  const families = new Map<string, Family>();
  for (const [place, { spot: shift = 0, ...shifts }] of scenarios.entries()) {
    if (shift === 0 && Object.values(shifts).every((other) => other === 0)) continue;
    const spot = attempt(() => shiftedSpot(today.spot, shift));
    if (spot instanceof Refusal) {
      profits[place] = spot;
      continue;
    }
    const key = String(Object.entries(shifts));
    const family = families.get(key) ?? { shifts, places: [], spots: [] };
    family.places.push(place);
    family.spots.push(spot);
    families.set(key, family);
  }
  return [...families.values()];
}

/** Today's price of each position. Without one of them there is no profit in any scenario. */
function* pricesToday(
  today: Underlying,
  positions: readonly Position[],
  accuracy: Accuracy,
): Job<number[]> {
  const prices = positions.map(() => NaN);
  const ladder = { underlying: today, spots: [today.spot], passed: 0 };
  yield* priceLadder(today, groupsOf(positions), ladder, accuracy, (index, _, price) => {
    if (price instanceof Refusal) throw blame(positions[index].name, price);
    prices[index] = price;
  });
  return prices;
}

/** The book's value in each scenario less its value today. */
export function* profitsOf(
  today: Underlying,
  book: readonly Position[],
  scenarios: readonly Scenario[],
  accuracy: Accuracy,
): Job<Profit[]> {
  checkUnderlying(today);
  checkPositionCount(book.length);
  checkPriceCount(book.length, scenarios.length);
  checkScenarios(today, scenarios);
  const profits: Profit[] = scenarios.map(() => 0);
  const families = familiesOf(today, scenarios, profits);
  const alive = book.map((position) => afterHit(position, today.spot));
  const positions = alive.filter((position) => position !== undefined);
  const groups = groupsOf(positions);
  checkSeriesCount(groups.europeans.length, families.length);
  const spots = families.at(-1)?.spots ?? [today.spot];
  checkInductions(today, groups, { accuracy, spots, repeats: families.length + 1 });

  const share = 1 / (families.length + 1);
  // A barrier that is hit already is priced too, so that one with bad terms is refused.
  const all = yield* within(pricesToday(today, book, accuracy), 0, share);
  const before = all.filter((_, index) => alive[index] !== undefined);
  for (const [index, { shifts, places, spots }] of families.entries()) {
    const underlying = attempt(() => shifted(today, shifts));
    if (underlying instanceof Refusal) {
      for (const place of places) profits[place] = underlying;
      continue;
    }
    const ladder = { underlying, spots, passed: (shifts.days ?? 0) / DAYS_A_YEAR };
    const job = priceLadder(today, groups, ladder, accuracy, (position, rung, price) => {
      const { name, quantity } = positions[position];
      const sum = profits[places[rung]];
      if (typeof sum !== "number") return;
      profits[places[rung]] =
        typeof price === "number"
          ? sum + quantity * (price - before[position])
          : blame(name, price);
    });
    yield* within(job, (index + 1) * share, (index + 2) * share);
  }
  return profits.map((profit) =>
    profit instanceof Refusal || Number.isFinite(profit)
      ? profit
      : new Refusal("The profit overflows a double. Check the quantities and the shifts."),
  );
}
