import * as Plot from "@observablehq/plot";
import { type ReactElement, useMemo } from "react";
import { Chart, PENS } from "../components/chart";
import { brief } from "../format";
import type { Smile } from "./smiles";

/** So that a flat smile is not magnified into its rounding noise. */
const LEAST_MARGIN = 0.005;
/** With more quotes than this, rings would run together. */
const MOST_RINGS = 30;

const percent = (volatility: number): string => `${brief(100 * volatility)}%`;

function plotOf({ maturity, points, leftOut }: Smile): Plot.PlotOptions {
  const volatilities = points
    .flatMap(({ market, model }) => [market, model])
    .filter(Number.isFinite);
  const [least, most] = [Math.min, Math.max].map((pick) =>
    volatilities.reduce((a, b) => pick(a, b)),
  );
  const margin = Math.max(LEAST_MARGIN, 0.08 * (most - least));
  const [low, high] = [Math.max(0, least - margin), most + margin];
  const inside = (volatility: number): number => Math.min(Math.max(volatility, low), high);
  const [first, last] = [points[0].strike, points[points.length - 1].strike];
  const spreads = points.flatMap(({ strike, bid, ask }) =>
    ask === undefined ? [] : { strike, bid: inside(bid ?? 0), ask: inside(ask) },
  );
  const crosses = leftOut.filter(
    ({ strike, market }) => strike >= first && strike <= last && inside(market) === market,
  );
  const isDense = points.length > MOST_RINGS;
  const quotes = isDense ? { r: 1.2, fill: "currentColor" } : { r: 3, ...PENS.plain };
  return {
    x: { label: "Strike", ticks: 5, inset: 8, tickFormat: (strike: number) => brief(strike, 6) },
    y: { label: "Implied vol", domain: [low, high], ticks: 4, tickFormat: percent },
    marks: [
      Plot.dot(crosses, {
        x: "strike",
        y: "market",
        symbol: "times",
        r: isDense ? 1.5 : 3,
        stroke: PENS.cumulant.stroke,
        strokeWidth: 1,
      }),
      Plot.ruleX(spreads, { x: "strike", y1: "bid", y2: "ask", ...PENS.plain, strokeOpacity: 0.6 }),
      Plot.dot(points, { x: "strike", y: "market", ...quotes }),
      Plot.line(points, { x: "strike", y: "model", curve: "monotone-x", ...PENS.markov }),
      Plot.text([`T = ${brief(maturity, 3)}`], {
        frameAnchor: "top-right",
        dy: -19,
        fontWeight: 600,
      }),
    ],
  };
}

export function SmileChart({ smile, height }: { smile: Smile; height: number }): ReactElement {
  const options = useMemo(() => plotOf(smile), [smile]);
  const description = `Market and model implied volatility against strike at T = ${brief(smile.maturity, 3)}`;
  return <Chart height={height} options={options} description={description} />;
}
