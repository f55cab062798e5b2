import { makeStyles, tokens } from "@fluentui/react-components";
import * as Plot from "@observablehq/plot";
import { type ReactElement, useLayoutEffect, useRef, useState } from "react";

/** How a series is drawn, in every chart: by dashes as well as by colour. */
export const PENS = {
  markov: { stroke: "var(--markov)", strokeWidth: 2 },
  cumulant: { stroke: "var(--cumulant)", strokeWidth: 2, strokeDasharray: "5 3" },
  plain: { stroke: "currentColor", strokeWidth: 1.25 },
};

/** Keeps a label readable where it crosses a line. */
export const HALO = { stroke: "var(--plot-background)", strokeWidth: 4 };

/** The pens' colours, for the styles of whatever draws with them. */
export const INKS = {
  "--markov": tokens.colorBrandForeground1,
  "--cumulant": tokens.colorPaletteDarkOrangeForeground1,
  "@media (forced-colors: active)": { "--markov": "Highlight", "--cumulant": "LinkText" },
};

const useStyles = makeStyles({
  chart: {
    ...INKS,
    color: tokens.colorNeutralForeground2,
    borderRadius: tokens.borderRadiusMedium,
    ":empty": { backgroundColor: tokens.colorNeutralBackground2, outline: "1px solid transparent" },
    "& > svg": {
      "--plot-background": tokens.colorNeutralBackground1,
      fontFamily: "inherit",
      "@media (forced-colors: active)": { "--plot-background": "Canvas" },
    },
  },
});

/** A logarithmic axis over `low` to `high` with about four labelled ticks. */
export function logScale(low: number, high: number): Plot.ScaleOptions {
  const [first, last] = [Math.floor(Math.log10(low)), Math.ceil(Math.log10(high))];
  const step = Math.max(1, Math.round(Math.log10(high / low) / 4));
  const multiples = high / low > 40 ? [1] : high / low > 4 ? [1, 2, 5] : [1, 1.5, 2, 3, 5, 7];
  const ticks: number[] = [];
  for (let power = step * Math.floor(first / step); power <= last; power += step) {
    ticks.push(...multiples.map((multiple) => Number(`${multiple}e${power}`)));
  }
  return {
    type: "log",
    domain: [low, high],
    ticks: ticks.filter((tick) => tick >= low && tick <= high),
    tickFormat: (tick: number) =>
      tick < 0.01 || tick >= 1e4 ? tick.toExponential().replace("+", "") : String(tick),
  };
}

interface ChartProps {
  /** What the chart shows, for those who cannot see it. */
  description: string;
  height: number;
  /** Nothing leaves the space empty, so that what lies below does not move. */
  options?: Plot.PlotOptions;
}

/** An Observable Plot that fills the available width. */
export function Chart({ description, height, options }: ChartProps): ReactElement {
  const container = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(Math.floor(entry.contentRect.width)));
    observer.observe(container.current as Element);
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    if (!options || width === 0) return;
    const plot = Plot.plot({
      width,
      height,
      marginTop: 22,
      marginRight: 10,
      marginBottom: 34,
      marginLeft: 42,
      style: { fontSize: "11px" },
      ...options,
      x: { labelAnchor: "center", labelArrow: "none", tickSize: 4, line: true, ...options.x },
      y: { labelArrow: "none", tickSize: 0, grid: true, ...options.y },
    });
    // Plot labels groups that have no role, which ARIA forbids; the description stands in.
    for (const group of plot.querySelectorAll("[aria-label]")) group.removeAttribute("aria-label");
    plot.setAttribute("aria-hidden", "true");
    container.current?.append(plot);
    return () => plot.remove();
  }, [options, width, height]);

  return (
    <div
      ref={container}
      role="img"
      aria-label={description}
      className={useStyles().chart}
      style={{ height }}
    />
  );
}
