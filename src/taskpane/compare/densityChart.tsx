import * as Plot from "@observablehq/plot";
import { type ReactElement, useMemo } from "react";
import type { Range } from "../../core/ranges/range";
import { Chart, logScale, PENS } from "../components/chart";
import { Hint, Section } from "../components/parts";
import { brief, rangeText } from "../format";
import type { Density } from "./density";
import type { Study } from "./study";

const HEIGHT = 232;
const MARGIN_TOP = 66;

/** How much wider the chart may grow to show where the Markov range ends. */
const MOST_STRETCH = 2.5;

/** The part of the curve beyond `edge`, starting exactly on it. `side` is -1 or 1. */
function tail({ points, floor }: Density, edge: number, side: number): Density["points"] {
  const outward = side < 0 ? [...points].reverse() : points;
  const first = outward.findIndex(({ x }) => side * x > side * edge);
  if (first <= 0) return first < 0 ? [] : outward;
  const [inner, outer] = [outward[first - 1], outward[first]];
  const share = (edge - inner.x) / (outer.x - inner.x);
  const value =
    Math.max(inner.value, floor / 10) ** (1 - share) * Math.max(outer.value, floor / 10) ** share;
  return [{ x: edge, value }, ...outward.slice(first)];
}

/** Room for the visible density and the cumulant range, and for the Markov range if it is near. */
function domainOf({ density, cumulant, markov }: Study): [number, number] {
  const visible = density.points.filter(({ value }) => value > density.floor).map(({ x }) => x);
  const near = {
    lower: Math.min(cumulant.lower, ...visible),
    upper: Math.max(cumulant.upper, ...visible),
  };
  const end = (side: keyof Range): number => {
    const stretch = markov[side] / near[side];
    return near[side] * (stretch <= MOST_STRETCH ? 1.04 * Math.max(1, stretch) : 1.25);
  };
  return [end("lower"), end("upper")];
}

function plotOf(study: Study): Plot.PlotOptions {
  const { density, cumulant, markov } = study;
  const { points, floor } = density;
  const [left, right] = domainOf(study);
  const peak = Math.max(floor, ...points.map(({ value }) => value));
  const curve = {
    x: "x",
    y: ({ value }: { value: number }) => Math.max(value, floor / 10),
    clip: true,
  };

  /** A range as a labelled bar above the chart, with an arrow where it runs on beyond it. */
  function bar(name: string, range: Range, pen: (typeof PENS)["markov"], dy: number): Plot.Markish {
    const [from, to] = [Math.max(range.lower, left), Math.min(range.upper, right)];
    const top = { frameAnchor: "top", dy } as const;
    const anchor = (from + to) / 2 > left + 0.7 * (right - left) ? "end" : "middle";
    return [
      Plot.ruleY([10 * peak], { x1: from, x2: to, dy, ...pen }),
      [range.lower, range.upper].map((edge, index) =>
        edge === [from, to][index]
          ? Plot.ruleX([edge], { insetTop: dy - 4, ...pen, strokeWidth: 1.25 })
          : Plot.dot([[from, to][index]], {
              x: (x) => x,
              ...top,
              symbol: "triangle",
              r: 3.5,
              rotate: index ? 90 : -90,
              fill: pen.stroke,
            }),
      ),
      Plot.text([anchor === "end" ? to : (from + to) / 2], {
        x: (x) => x,
        text: () => `${name} ${rangeText(range)}`,
        ...top,
        dy: dy - 17,
        textAnchor: anchor,
        fill: pen.stroke,
        fontWeight: 600,
      }),
    ];
  }

  return {
    marginTop: MARGIN_TOP,
    x: {
      domain: [left, right],
      label: "Centred log return",
      ticks: 5,
      tickFormat: (x: number) => brief(x),
    },
    y: { ...logScale(floor, 10 * peak), label: null },
    marks: [
      Plot.text(["Density"], { frameAnchor: "top-left", dx: -40, dy: -14 }),
      Plot.areaY(points, {
        ...curve,
        y1: floor,
        y2: curve.y,
        fill: "currentColor",
        fillOpacity: 0.08,
      }),
      [tail(density, cumulant.lower, -1), tail(density, cumulant.upper, 1)].map((part) =>
        Plot.areaY(part, {
          ...curve,
          y1: floor,
          y2: curve.y,
          fill: PENS.cumulant.stroke,
          fillOpacity: 0.6,
        }),
      ),
      Plot.line(points, { ...curve, ...PENS.plain }),
      bar("Markov", markov, PENS.markov, -42),
      bar("Cumulant", cumulant, PENS.cumulant, -14),
    ],
  };
}

function captionOf({ density, cumulant }: Study): string {
  if (density.points.length === 0) return "The density cannot be computed for these parameters.";
  const isCut = density.points.some(
    ({ x, value }) => value > density.floor && (x < cumulant.lower || x > cumulant.upper),
  );
  if (!isCut) return "The cumulant range covers all of the density that is large enough to draw.";
  const effects = {
    misprices: "More terms cannot make up for it.",
    ok: "Here it moves the price by less than eps.",
    undecided: "",
  };
  return `The filled tail lies outside the cumulant range. ${effects[cumulant.verdict]}`;
}

export function DensityChart({ study }: { study?: Study }): ReactElement {
  const options = useMemo(
    () => (study && study.cumulant.upper > 0 ? plotOf(study) : undefined),
    [study],
  );
  const ranges = study
    ? `, with the cumulant range ${rangeText(study.cumulant)} and the Markov range ${rangeText(study.markov)}`
    : "";
  return (
    <Section title="What each range covers">
      <Chart
        height={HEIGHT}
        options={options}
        description={`The density on a log scale${ranges}`}
      />
      <Hint>
        {study
          ? captionOf(study)
          : "The density of the log return on a log scale, with the ends of both ranges marked."}
      </Hint>
    </Section>
  );
}
