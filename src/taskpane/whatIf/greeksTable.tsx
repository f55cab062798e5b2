import type { ReactElement } from "react";
import { DAYS_A_YEAR } from "../../core/book/scenario";
import type { BOOK_GREEKS } from "../../core/book/valuation";
import { Figures, Hint } from "../components/parts";
import { amount, signed } from "../format";
import type { Study } from "./study";

type Greek = (typeof BOOK_GREEKS)[number];
const POINT = 0.01;

/** Each Greek's name, what it means on a desk, and what turns the plain derivative into that. */
const UNITS: Record<Greek, [title: string, meaning: string, factor: (spot: number) => number]> = {
  delta: ["Delta", "in units of the underlying", () => 1],
  gamma: ["Gamma", "delta gained if the spot rises 1%", (spot) => POINT * spot],
  vega: ["Vega", "profit if vol rises a point", () => POINT],
  theta: ["Theta", "profit as a day passes", () => 1 / DAYS_A_YEAR],
  rho: ["Rho", "profit if rates rise 100 bp", () => POINT],
  vanna: ["Vanna", "delta gained if vol rises a point", () => POINT],
  volga: ["Volga", "vega gained if vol rises a point", () => POINT * POINT],
};

export function GreeksTable({ study: { total, book } }: { study: Study }): ReactElement {
  const greeks = Object.keys(UNITS) as Greek[];
  const rows = greeks.map((greek) => {
    const [title, meaning, factor] = UNITS[greek];
    const value = total[greek];
    return [
      <>
        <b>{title}</b> {meaning}
      </>,
      typeof value === "number" ? signed(amount(value * factor(book.underlying.spot))) : "n/a",
    ];
  });
  const reason = greeks.map((greek) => total[greek]).find((value) => typeof value === "string");
  return (
    <>
      <Figures label="The book's Greeks" header={["Greek", "Today"]} rows={rows} />
      {reason && <Hint>{reason}</Hint>}
    </>
  );
}
