import { explain } from "../../src/core/european/explanation";
import type { Method } from "../../src/core/method";
import { callOf, cumulants, halfWidthOf, markov, pricerOf, referenceCase } from "../cases";
import { claim, cutShort, explainedBy, type Finding, rounded } from "../finding";
import { carrMadanCall } from "../methods/carrMadan";
import { mertonCall } from "../methods/mertonSeries";
import type { Table } from "../report";

const HEADINGS = ["quantity", "value"];

export function modelM1(): Table {
  const option = referenceCase("paper-M1");
  const { underlying, strike, maturity } = option;
  const tolerance = 1e-7;
  const bySeries = mertonCall(underlying, strike, maturity);
  const byCumulants = callOf(option, cumulants(4), tolerance);
  return {
    title: "Section 4.3, model M1",
    headings: HEADINGS,
    rows: [
      ["L, four cumulants", rounded(halfWidthOf(option, cumulants(4), tolerance), "0.85")],
      ["L, Markov", cutShort(halfWidthOf(option, markov(8), tolerance), "3.99")],
      ["call by Merton's series", rounded(bySeries, "1.263921")],
      ["call by Carr-Madan", rounded(carrMadanCall(underlying, strike, maturity), "1.263921")],
      ["call, Markov", rounded(callOf(option, markov(8), tolerance), "1.263921")],
      ["call, four cumulants", rounded(byCumulants, "1.263666")],
      ["its error in basis points", rounded(1e4 * (1 - byCumulants / bySeries), "2")],
    ],
  };
}

/** A sum whose terms are as large as the strike cannot be trusted to less than a few of its ulps. */
const CLOSED_FORM_ULPS = 4;

export function modelM2(): Table {
  const option = referenceCase("paper-M2");
  const { underlying, strike, maturity } = option;
  const tolerance = 1e-8;
  const terms = 1_000_000;

  /** The paper prints all that a double holds, which is more than any of the methods knows. */
  const toRounding = (price: number, printed: string, allowance: number, exact?: number): Finding =>
    explainedBy(
      rounded(price, printed, 0),
      exact === undefined
        ? `Rounding: the two are within ${allowance.toExponential(1)} of each other.`
        : `Rounding: both are within ${allowance.toExponential(1)} of the exact ${exact.toFixed(16)}.`,
      [price, Number(printed)].every((value) => Math.abs(value - (exact ?? price)) <= allowance),
    );
  const byFormula = (price: number, printed: string): Finding =>
    toRounding(price, printed, CLOSED_FORM_ULPS * Number.EPSILON * strike, option.call);
  const byCos = (method: Method, printed: string, exact?: number): Finding => {
    const { call, roundingAllowance = 0 } = explain(pricerOf(option, method), strike, tolerance);
    return toRounding(call, printed, roundingAllowance, exact);
  };

  const [, , meanLogJump] = underlying.values;
  const halfWidth = halfWidthOf(option, cumulants(6), tolerance);
  return {
    title: "Section 4.3, model M2",
    headings: HEADINGS,
    rows: [
      ["L, six cumulants", rounded(halfWidth, "5.8")],
      ["mean log jump, outside it", claim(String(meanLogJump), "-7", meanLogJump < -halfWidth)],
      [
        "call by Merton's series",
        byFormula(mertonCall(underlying, strike, maturity), "0.3989455935507185"),
      ],
      [
        "call by Carr-Madan",
        byFormula(carrMadanCall(underlying, strike, maturity), "0.3989455935506932"),
      ],
      ["call, Markov, N = 10^6", byCos(markov(8, terms), "0.3989455935506925", option.call)],
      ["call, six cumulants, N = 10^6", byCos(cumulants(6, terms), "0.3989454898987361")],
    ],
  };
}

export function modelM4(): Table {
  const option = referenceCase("paper-M4");
  const { underlying, strike, maturity } = option;
  const tolerance = 1e-2;
  const call = (method: Method): number => callOf(option, method, tolerance);
  return {
    title: "Section 4.3, model M4",
    headings: HEADINGS,
    rows: [
      ["L, two cumulants", rounded(halfWidthOf(option, cumulants(2), tolerance), "1.33")],
      ["L, Markov", rounded(halfWidthOf(option, markov(8), tolerance), "3.71")],
      ["call by Carr-Madan", cutShort(carrMadanCall(underlying, strike, maturity), "1.738")],
      ["call, Markov, N = 1000", cutShort(call(markov(8, 1000)), "1.738")],
      ["call, Markov, N = 10^5", cutShort(call(markov(8, 100_000)), "1.738")],
      ["call, two cumulants, N = 1000", cutShort(call(cumulants(2, 1000)), "1.709")],
      ["call, two cumulants, N = 10^5", cutShort(call(cumulants(2, 100_000)), "1.709")],
    ],
  };
}
