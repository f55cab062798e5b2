import * as Plot from "@observablehq/plot";
import { type ReactElement, useMemo } from "react";
import { Chart, PENS } from "../components/chart";
import { brief } from "../format";
import type { Smile } from "./fit";

/** So that a flat smile is not magnified into its rounding noise. */
const LEAST_MARGIN = 0.005;

function plotOf({ maturity, points }: Smile): Plot.PlotOptions {
  const volatilities = points
    .flatMap(({ market, model }) => [market, model])
    .filter(Number.isFinite);
  const [low, high] = [Math.min(...volatilities), Math.max(...volatilities)];
  const margin = Math.max(LEAST_MARGIN, 0.08 * (high - low));
  return {
    x: { label: "Strike", ticks: 5, inset: 8, tickFormat: (strike: number) => brief(strike, 6) },
    y: {
      label: "Implied vol",
      domain: [low - margin, high + margin],
      ticks: 4,
      tickFormat: (volatility: number) => `${brief(100 * volatility)}%`,
    },
    marks: [
      Plot.line(points, { x: "strike", y: "model", curve: "monotone-x", ...PENS.markov }),
      Plot.dot(points, { x: "strike", y: "market", r: 3, ...PENS.plain }),
      Plot.text([`T = ${brief(maturity, 3)}`], {
        frameAnchor: "top-right",
        dy: -19,
        fontWeight: 600,
      }),
    ],
  };
}

export function SmileChart({ smile }: { smile: Smile }): ReactElement {
  const options = useMemo(() => plotOf(smile), [smile]);
  const description = `Market and model implied volatility against strike at T = ${brief(smile.maturity, 3)}`;
  return <Chart height={160} options={options} description={description} />;
}
