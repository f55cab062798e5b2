import * as Plot from "@observablehq/plot";
import { densityOf } from "../../src/core/european/density";
import { callOf, cumulants, halfWidthOf, markov, referenceCase } from "../cases";
import { claim, type Finding, rounded } from "../finding";
import { mertonCall, mertonDensity } from "../methods/mertonSeries";
import { type Figure, steps } from "./figure";
import { PENS, powersOfTen } from "./svg";

const TOLERANCE = 1e-7;
const MOST_TERMS = 500;
/** The density's peak is near 13 and its second mode near 2e-4. */
const DENSITY_TOLERANCE = 1e-12;
const LOWEST_DENSITY_POWER = -8;
const PRICE_WINDOW = [1.2634, 1.2644];

/** Model M1: prices as terms are added, and the densities that the two ranges recover. */
export function figure3(): Figure {
  const option = referenceCase("paper-M1");
  const { underlying, strike, maturity } = option;
  const reference = mertonCall(underlying, strike, maturity);
  const [markovPrices, cumulantPrices] = [
    (terms: number) => markov(8, terms),
    (terms: number) => cumulants(4, terms),
  ].map((method) =>
    steps(10, MOST_TERMS, 2).map((terms) => [terms, callOf(option, method(terms), TOLERANCE)]),
  );

  const exact = mertonDensity(underlying, maturity);
  const byMarkov = densityOf(underlying, maturity, markov(8), TOLERANCE);
  const byCumulants = densityOf(underlying, maturity, cumulants(4), TOLERANCE);
  const halfWidth = halfWidthOf(option, cumulants(4), TOLERANCE);
  // A cosine series on [-L, L] converges to the density folded back at both ends.
  const folded = (x: number): number =>
    Math.abs(x) > halfWidth
      ? 0
      : steps(-3, 3, 1)
          .map((turn) => exact(2 * turn * halfWidth + (-1) ** turn * x))
          .reduce((sum, image) => sum + image);
  const grid = [...steps(-1.6, 0.4, 0.01), -halfWidth - 1e-9, -halfWidth].sort((a, b) => a - b);
  const distance = (first: (x: number) => number, second: (x: number) => number): Finding => {
    const largest = Math.max(...grid.map((x) => Math.abs(first(x) - second(x))));
    return claim(largest.toExponential(0), undefined, largest < DENSITY_TOLERANCE);
  };

  const floor = 10 ** LOWEST_DENSITY_POWER;
  const trace = (density: (x: number) => number): number[][] =>
    grid.map((x) => [x, Math.max(density(x), floor / 10)]);
  const last = (prices: number[][]): number => prices[prices.length - 1][1];
  // Far-off early sums would be long paths that the frame hides anyway.
  const near = (prices: number[][]): number[][] =>
    prices.filter(([, price]) => Math.abs(price - reference) < 0.01);
  return {
    tables: [
      {
        title: "Figure 3, model M1",
        headings: ["quantity", "value"],
        rows: [
          [`call, Markov, N = ${MOST_TERMS}`, rounded(last(markovPrices), "1.263921")],
          [`call, four cumulants, N = ${MOST_TERMS}`, rounded(last(cumulantPrices), "1.263666")],
          ["Markov density less Merton's", distance(byMarkov, exact)],
          ["cumulant density less Merton's folded at L", distance(byCumulants, folded)],
        ],
      },
    ],
    drawing: {
      description: "The cumulant range cuts off part of the jump, so its price settles too low.",
      legend: [
        ["Markov, 8th moment", PENS.first],
        ["Four cumulants", PENS.second],
        ["Merton's series", PENS.plain],
      ],
      panels: [
        {
          x: { label: "Terms N", domain: [0, MOST_TERMS], ticks: 5 },
          y: { label: "A. Call price", domain: PRICE_WINDOW, ticks: 5 },
          marks: [
            Plot.line(near(markovPrices), { ...PENS.first, clip: true }),
            Plot.line(near(cumulantPrices), { ...PENS.second, clip: true }),
            Plot.ruleY([reference], PENS.plain),
          ],
        },
        {
          x: { label: "Centred log return", ticks: 5 },
          y: powersOfTen("B. Density", steps(LOWEST_DENSITY_POWER, 2, 2)),
          marks: [
            Plot.line(trace(byMarkov), { ...PENS.first, clip: true }),
            Plot.line(trace(byCumulants), { ...PENS.second, clip: true }),
            Plot.line(trace(exact), { ...PENS.plain, clip: true }),
          ],
        },
      ],
    },
  };
}
