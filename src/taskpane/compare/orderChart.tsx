import * as Plot from "@observablehq/plot";
import { type ReactElement, useMemo } from "react";
import type { Assessment } from "../../core/audit/compare";
import { MARKOV_ORDERS } from "../../core/method";
import { Chart, HALO, logScale, PENS } from "../components/chart";
import { Hint, Section } from "../components/parts";
import { counted, rangeText } from "../format";
import { cheapest } from "./verdict";

type Measure = (row: Assessment) => number | undefined;

function plotOf(
  orders: Assessment[],
  chosen: number,
  label: string,
  measure: Measure,
): Plot.PlotOptions {
  const rows = orders.filter((row) => (measure(row) ?? 0) > 0);
  const values = rows.length > 0 ? rows.map((row) => measure(row) as number) : [1];
  const place = { x: "order", y: measure };
  const best = rows.filter((row) => row === cheapest(orders));
  const { stroke } = PENS.markov;
  return {
    x: { type: "point", domain: MARKOV_ORDERS, padding: 0.7, label: "Moment order" },
    y: { ...logScale(Math.min(...values) / 2, Math.max(...values) * 2), label },
    marks: [
      Plot.line(rows, { ...place, ...PENS.markov }),
      Plot.dot(rows, { ...place, r: 2.5, fill: stroke }),
      Plot.dot(
        rows.filter((row) => row.order === chosen),
        { ...place, r: 8, stroke: "currentColor" },
      ),
      Plot.dot(best, { ...place, symbol: "star", r: 5, fill: "currentColor" }),
      Plot.text(best, { ...place, text: () => "cheapest", dy: -17, ...HALO, fill: "currentColor" }),
    ],
  };
}

function captionOf(orders: Assessment[]): string {
  const best = cheapest(orders);
  const cost = best.terms === undefined ? "" : ` and ${counted(best.terms, "term")}`;
  return `Order ${best.order} is the cheapest, with the range ${rangeText(best)}${cost}. The ring marks yours.`;
}

/** Two panels rather than two y axes, which would suggest a relation between their scales. */
export function OrderChart({
  orders,
  chosen,
}: {
  orders?: Assessment[];
  chosen: number;
}): ReactElement {
  const [range, terms] = useMemo(() => {
    if (!orders) return [];
    const upper = plotOf(orders, chosen, "Range, ±L", (row) => row.upper);
    return [
      { ...upper, marginBottom: 6, x: { ...upper.x, axis: null, label: null, line: false } },
      plotOf(orders, chosen, "Terms", (row) => row.terms),
    ];
  }, [orders, chosen]);
  return (
    <Section title="Cost of each moment order">
      <Chart height={104} options={range} description="The Markov range against the moment order" />
      <Chart height={132} options={terms} description="The terms needed against the moment order" />
      {orders && <Hint>{captionOf(orders)}</Hint>}
    </Section>
  );
}
