import * as Plot from "@observablehq/plot";
import { type ReactElement, useMemo } from "react";
import { Chart, HALO, logScale, PENS } from "../components/chart";
import { Hint, Section } from "../components/parts";
import { brief } from "../format";
import type { ErrorPoint, Study } from "./study";

/** How far below eps the chart goes. */
const DEPTH = 1e-3;

function plotOf({ errors, tolerance }: Study): Plot.PlotOptions {
  const floor = DEPTH * tolerance;
  const all = [...errors.markov, ...errors.cumulant];
  const top = 3 * Math.max(10 * tolerance, ...all.map(({ error }) => error));
  const counts = errors.markov.map(({ terms }) => terms);
  const place = { x: "terms", y: ({ error }: ErrorPoint) => Math.max(error, floor) };

  const key = (name: string, pen: Plot.MarkOptions, dy: number): Plot.Markish => [
    Plot.vector([0], {
      frameAnchor: "top-right",
      dx: -54,
      dy,
      shape: { draw: (path) => (path.moveTo(-21, 0), path.lineTo(0, 0)) },
      anchor: "start",
      strokeLinecap: "butt",
      ...pen,
    }),
    Plot.text([name], {
      frameAnchor: "top-right",
      dx: -50,
      dy,
      textAnchor: "start",
      lineAnchor: "middle",
      ...HALO,
      fill: "currentColor",
    }),
  ];

  return {
    x: { ...logScale(counts[0], counts[counts.length - 1]), label: "Terms summed" },
    y: { ...logScale(floor, top), label: "Error of the put" },
    marks: [
      Plot.ruleY([tolerance], PENS.plain),
      Plot.line(errors.markov, { ...place, ...PENS.markov }),
      Plot.line(errors.cumulant, { ...place, ...PENS.cumulant }),
      Plot.text([`eps = ${brief(tolerance)}`], {
        y: tolerance,
        frameAnchor: "left",
        dx: 4,
        dy: -10,
        ...HALO,
        fill: "currentColor",
      }),
      key("Markov", PENS.markov, -14),
      key("Cumulant", PENS.cumulant, 0),
    ],
  };
}

export function ErrorChart({ study }: { study?: Study }): ReactElement {
  const options = useMemo(() => study && plotOf(study), [study]);
  return (
    <Section title="Error against terms">
      <Chart
        height={242}
        options={options}
        description="The error of each range against the terms summed, with eps as a line"
      />
      <Hint>A curve that levels off above eps has a range that is too short.</Hint>
    </Section>
  );
}
