import * as Plot from "@observablehq/plot";
import { MARKOV_ORDERS } from "../../src/core/method";
import { centralMoment } from "../../src/core/models/moments";
import { factorial } from "../../src/core/numerics/powerSeries";
import { referenceCase } from "../cases";
import { claim, explainedBy, type Finding } from "../finding";
import { normalTailQuantile } from "../methods/normal";
import type { Figure } from "./figure";
import { type Pen, PENS, powersOfTen } from "./svg";

const TOLERANCE = 1e-5;
const DEVIATION = 0.2;
const LAPLACE_SCALE = DEVIATION / Math.SQRT2;

interface Curve {
  readonly name: string;
  readonly pen: Pen;
  /** The least M that leaves eps / 2 outside [-M, M]. */
  readonly quantile: number;
  /** M by order, from the core's moments. */
  readonly bounds: readonly number[];
  /** The same from the textbook formula for mu_n. */
  readonly closedForms: readonly number[];
}

function curve(
  name: string,
  id: string,
  pen: Pen,
  quantile: number,
  closedMoment: (order: number) => number,
): Curve {
  const { underlying, maturity } = referenceCase(id);
  const boundsBy = (moment: (order: number) => number): number[] =>
    MARKOV_ORDERS.map((order) => ((2 * moment(order)) / TOLERANCE) ** (1 / order));
  const bounds = boundsBy((order) => centralMoment(underlying, maturity, order));
  return { name, pen, quantile, bounds, closedForms: boundsBy(closedMoment) };
}

function bestOrder(bounds: readonly number[]): number {
  const turn = bounds.findIndex((bound, index) => !(bounds[index + 1] < bound));
  return MARKOV_ORDERS[turn];
}

function sharpening({ bounds, closedForms }: Curve): Finding {
  const best = bestOrder(bounds);
  return explainedBy(
    claim(`to n = ${best}`, "with every n", best === MARKOV_ORDERS.at(-1)),
    "At a fixed eps, the growth of mu_n wins in the end. The closed form turns at the same n.",
    best > 8 && best === bestOrder(closedForms),
  );
}

/** M against the moment's order, for K = 1. */
export function figure1(): Figure {
  const curves = [
    curve(
      "Normal",
      "paper-bs",
      PENS.first,
      DEVIATION * normalTailQuantile(TOLERANCE / 2),
      (order) =>
        (DEVIATION ** order * factorial(order)) / (2 ** (order / 2) * factorial(order / 2)),
    ),
    curve(
      "Laplace",
      "paper-laplace",
      PENS.second,
      LAPLACE_SCALE * Math.log(2 / TOLERANCE),
      (order) => LAPLACE_SCALE ** order * factorial(order),
    ),
  ];
  const bound = ({ bounds, closedForms, quantile }: Curve, index: number): Finding => {
    const right = Math.abs(bounds[index] / closedForms[index] - 1) < 1e-12;
    return claim(bounds[index].toFixed(3), undefined, right && bounds[index] > quantile);
  };
  return {
    tables: [
      {
        title: "Figure 1, M: each equals its closed form and is above the quantile",
        headings: ["n", ...curves.map(({ name }) => name)],
        rows: [
          ...MARKOV_ORDERS.map(
            (order, index) => [String(order), ...curves.map((each) => bound(each, index))] as const,
          ),
          ["quantile", ...curves.map(({ quantile }) => quantile.toFixed(3))],
          ["M falls", ...curves.map(sharpening)],
        ],
      },
    ],
    drawing: {
      description: "M falls steeply up to the eighth moment, then levels off above the quantile.",
      legend: [...curves.map(({ name, pen }) => [name, pen] as const), ["Quantile", PENS.plain]],
      panels: [
        {
          x: { label: "Order of the moment, n", ticks: MARKOV_ORDERS, inset: 8 },
          y: { ...powersOfTen("Half-width M", [0, 1, 2]), domain: [0.6, 100] },
          marks: curves.flatMap(({ bounds, quantile, pen }) => {
            const points = bounds.map((value, index) => [MARKOV_ORDERS[index], value]);
            return [
              Plot.ruleY([quantile], { ...PENS.plain, stroke: pen.stroke }),
              Plot.line(points, pen),
              Plot.dot(points, { fill: pen.stroke }),
            ];
          }),
        },
      ],
    },
  };
}
