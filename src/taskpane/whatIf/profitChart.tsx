import { makeStyles, tokens } from "@fluentui/react-components";
import * as Plot from "@observablehq/plot";
import { type ReactElement, useMemo } from "react";
import { Chart, INKS, PENS } from "../components/chart";
import { brief, compactAmount } from "../format";
import type { Point } from "./lines";

const useStyles = makeStyles({
  legend: {
    ...INKS,
    display: "flex",
    flexWrap: "wrap",
    // Room for a line of the sliders' own, so that they do not move as it appears.
    height: "32px",
    alignContent: "start",
    gap: "0 12px",
    margin: 0,
    padding: 0,
    listStyleType: "none",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    color: tokens.colorNeutralForeground2,
    "& li": { minWidth: 0, overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
    "& svg": { marginRight: "4px", verticalAlign: "middle" },
  },
});

export interface Line {
  label: string;
  pen: keyof typeof PENS;
  points: readonly Point[];
}

interface ProfitChartProps {
  spot: number;
  /** The last is drawn on top. */
  lines: readonly Line[];
  /** The scenario of the sliders. */
  mark?: Point;
}

function plotOf({ spot, lines, mark }: ProfitChartProps): Plot.PlotOptions {
  const place = {
    x: ({ shift }: Point) => spot * (1 + shift),
    y: ({ profit }: Point) => (typeof profit === "number" ? profit : NaN),
  };
  const profits = lines.flatMap(({ points }) => points.map(place.y)).filter(Number.isFinite);
  const [low, high] = [Math.min(0, ...profits), Math.max(0, ...profits)];
  const scale = Math.max(-low, high);
  const marks = mark && typeof mark.profit === "number" ? [mark] : [];
  return {
    marginLeft: 46,
    x: { label: "Spot", ticks: 5, tickFormat: (level: number) => brief(level, 6) },
    y: {
      label: "Profit or loss",
      // Rounding noise is not magnified into a curve.
      domain: scale > 1e-6 ? [low, high] : [-1, 1],
      nice: true,
      ticks: 5,
      tickFormat: (profit: number) =>
        Math.abs(profit) < 1000 ? brief(profit) : compactAmount(profit, scale),
    },
    marks: [
      Plot.ruleY([0], { strokeOpacity: 0.6 }),
      Plot.ruleX([spot], { strokeOpacity: 0.35 }),
      ...lines.map(({ points, pen }) => Plot.line(points, { ...place, ...PENS[pen] })),
      Plot.dot(marks, { ...place, r: 4.5, fill: PENS.markov.stroke, stroke: "currentColor" }),
    ],
  };
}

export function ProfitChart(props: ProfitChartProps): ReactElement {
  const styles = useStyles();
  const { spot, lines, mark } = props;
  const options = useMemo(
    () => (lines.length > 0 ? plotOf(props) : undefined),
    [spot, lines, mark],
  );
  const labels = lines.map(({ label }) => label).join("; ");
  return (
    <div>
      <Chart
        height={200}
        options={options}
        description={`Profit or loss against the spot: ${labels}`}
      />
      <ul className={styles.legend} aria-hidden>
        {lines.map(({ label, pen }) => (
          <li key={pen}>
            <svg width={16} height={4}>
              <line x2={16} y1={2} y2={2} {...PENS[pen]} />
            </svg>
            {label}
          </li>
        ))}
      </ul>
    </div>
  );
}
