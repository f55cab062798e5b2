import { centralMoment } from "../../src/core/models/moments";
import printedRows from "../../test/reference/paper-table.json";
import { type Case, cumulants, halfWidthOf, markov, referenceCase } from "../cases";
import { Convergence, settlingTerms } from "../convergence";
import { claim, type Finding, reported, rounded } from "../finding";
import type { Row, Table } from "../report";

export type PrintedRow = (typeof printedRows)[number];

/** t_c and t_M in microseconds, row by row, measured in R on an Intel i7-10750H. */
// prettier-ignore
const PRINTED_TIMES: readonly (readonly [number | null, number])[] = [
  [216, 387], [171, 318], [187, 319], [154, 269], [242, 326], [89, 167], [80, 103], [68, 88],
  [113, 153], [87, 136], [89, 100], [75, 108], [81, 102], [71, 108],
  [null, 164], [128, 164], [null, 1444], [null, 658], [null, 211],
];

/** The rows that repeat Fang and Oosterlee (2009) come first; M1 to M4 follow. */
const FANG_OOSTERLEE_ROWS = 14;

interface Measurement {
  /** L */
  readonly halfWidth: number;
  /** N */
  readonly terms: number | undefined;
  readonly series: Convergence;
}

export interface RecomputedRow {
  readonly source: PrintedRow;
  readonly option: Case;
  readonly cumulant: Measurement;
  readonly markov: Measurement;
}

export function recomputeTable1(rows: readonly PrintedRow[] = printedRows): RecomputedRow[] {
  return rows.map((source) => {
    const option = referenceCase(source.case);
    const [byCumulants, byMarkov] = [
      cumulants(source.cumulantOrder),
      markov(source.markovOrder),
    ].map((method): Measurement => {
      const halfWidth = halfWidthOf(option, method, source.eps);
      const series = new Convergence(option, halfWidth);
      return { halfWidth, terms: series.fewestTerms(source.eps), series };
    });
    return { source, option, cumulant: byCumulants, markov: byMarkov };
  });
}

function labelOf({ case: id, eps, cumulantOrder, markovOrder }: PrintedRow): string {
  return `${id.replace("paper-", "")}, ${eps.toExponential()}, ${cumulantOrder}, ${markovOrder}`;
}

function sameTerms({ terms }: Measurement, printed: number | null): Finding {
  return claim(String(terms ?? "-"), String(printed ?? "-"), (terms ?? null) === printed);
}

export function table1(rows: readonly RecomputedRow[]): Table {
  return {
    title: "Table 1, ranges and terms",
    headings: ["case, eps, n_c, n_M", "L_c", "L_M", "N_c", "N_M", "N_M to stay within eps"],
    rows: rows.map(({ source, option, ...ours }) => [
      labelOf(source),
      rounded(ours.cumulant.halfWidth, source.printed.Lc.toFixed(1)),
      rounded(ours.markov.halfWidth, source.printed.LM.toFixed(1)),
      sameTerms(ours.cumulant, source.printed.Nc),
      sameTerms(ours.markov, source.printed.NM),
      String(settlingTerms(option, markov(source.markovOrder), source.eps) ?? "-"),
    ]),
  };
}

export function table1Times(rows: readonly RecomputedRow[]): Table {
  const time = ({ terms, series }: Measurement, printed: number | null): Finding =>
    reported(terms === undefined ? "-" : series.time(terms).toFixed(1), String(printed ?? "-"));
  return {
    title: "Table 1, microseconds a price (not checked; the paper's are R's on another machine)",
    headings: ["case, eps, n_c, n_M", "t_c", "t_M"],
    rows: rows.map((row, index) => [
      labelOf(row.source),
      time(row.cumulant, PRINTED_TIMES[index][0]),
      time(row.markov, PRINTED_TIMES[index][1]),
    ]),
  };
}

/** Whether the corollary's L is simply its M = (2 K mu_n / eps)^(1 / n). */
function reducesToMarkovBound({ source, option, markov }: RecomputedRow): boolean {
  const moment = centralMoment(option.underlying, option.maturity, source.markovOrder);
  const bound = ((2 * option.strike * moment) / source.eps) ** (1 / source.markovOrder);
  return Math.abs(markov.halfWidth / bound - 1) < 1e-12;
}

/** What the text reads from the table. Its factors are taken as means of the rows' ratios. */
export function table1Factors(rows: readonly RecomputedRow[]): Table {
  const factor = (order: number, quantity: "halfWidth" | "terms", printed: string): Row => {
    const ratios = rows
      .slice(0, FANG_OOSTERLEE_ROWS)
      .filter(({ source }) => source.markovOrder === order)
      .map((row) => (row.markov[quantity] ?? NaN) / (row.cumulant[quantity] ?? NaN));
    const mean = ratios.reduce((sum, ratio) => sum + ratio) / ratios.length;
    const name = quantity === "terms" ? "N_M / N_c" : "L_M / L_c";
    return [`mean of ${name} for n = ${order}`, rounded(mean, printed)];
  };
  const reduced = rows.filter(reducesToMarkovBound).length;
  return {
    title: "Section 4.2, what the Markov range costs",
    headings: ["quantity", "value"],
    rows: [
      factor(8, "halfWidth", "2.5"),
      factor(8, "terms", "2.2"),
      factor(4, "halfWidth", "4"),
      factor(4, "terms", "4"),
      ["rows where L = M", claim(`${reduced} of ${rows.length}`, "all", reduced === rows.length)],
    ],
  };
}
