import type { Quote } from "../../core/calibration/quotes";
import type { Job } from "../../core/job";
import { attempt, Refusal } from "../../core/refusal";
import { isEmptyOrZero } from "../cells/cells";
import { QUOTES, tooMany } from "../cells/limits";
import { Pace } from "../cells/pace";
import { type Field, pairsAlong } from "../layout/fields";
import { type Line, survey, textsAlong } from "../layout/line";
import type { View } from "../layout/view";
import { isMarketLabel, quoteRoleOf } from "../layout/vocabulary";
import { bind, Row, scaled, yearsIn } from "../params/row";
import { isFailure, isVacant, quote } from "../text/cell";
import { type Label, labelOf } from "../text/label";
import { readYears, type ValuationDate } from "../text/maturity";
import { Neighbours } from "../text/neighbours";
import { readNumber } from "../text/number";
import { checkVolatilitySlip } from "../text/slips";
import { located, type Quotes } from "./list";
import { type Backdrop, quoteMarket } from "./market";

/** One edge of a grid: where each of its cells is along the edge, and what it holds. */
type Edge = readonly { readonly index: number; readonly cell: unknown }[];

interface Frame {
  readonly top: Edge;
  readonly side: Edge;
  /** Titles and corner cells, which may name the edges and the units. */
  readonly captions: readonly string[];
  /** Market data above the grid. */
  readonly pairs: readonly Field[];
}

/** An edge could hold strikes if its median and its extremes are within these factors of the spot. */
const MEDIAN_FACTOR = 3;
const EXTREME_FACTOR = 10;

function valuesAlong(view: View, line: number, from: number): Edge {
  const edge = [];
  for (let index = from; index < view.positions.end; index++) {
    if (view.kindAt(line, index) === "value") edge.push({ index, cell: view.at(line, index) });
  }
  return edge;
}

/** The column of the side edge, if this line is the top edge: values with a row of them below. */
function cornerOf(view: View, { index, values, labels, filled }: Line): number | undefined {
  if (values <= labels || (values === 1 && filled > 1)) return undefined;
  let next = index + 1;
  while (next < view.lines.end && survey(view, next).values === 0) next++;
  const corner = valuesAlong(view, next, view.positions.start)[0]?.index;
  return corner !== undefined && valuesAlong(view, index, corner + 1).length > 0
    ? corner
    : undefined;
}

function findFrame(view: View): Frame | undefined {
  const captions: string[][] = [];
  const pairs: Field[][] = [];
  for (let index = view.lines.start; index < view.lines.end; index++) {
    const line = survey(view, index);
    const corner = cornerOf(view, line);
    if (corner !== undefined || !line.holdsPairs) captions.push(textsAlong(view, index));
    if (corner === undefined) {
      pairs.push(pairsAlong(view, line));
      continue;
    }
    // With a value in its corner it may be a list that has lost its header.
    if (view.kindAt(index, corner) === "value") return undefined;
    refuseMarketInside(view, index);
    const top = valuesAlong(view, index, corner + 1);
    const side = valuesAlong(view.transposed(), corner, index + 1);
    return { top, side, captions: captions.flat(), pairs: pairs.flat() };
  }
  return undefined;
}

/** A row or column of rates or forwards would otherwise be passed over. */
function refuseMarketInside(view: View, topLine: number): void {
  for (let line = topLine; line < view.lines.end; line++) {
    const market = textsAlong(view, line).find((text) => isMarketLabel(labelOf(text)));
    if (market === undefined) continue;
    throw new Refusal(
      `quotes is a grid with ${quote(market)} in it. Put the market in params or above the grid; ` +
        "for a rate or forward by maturity, use a list with columns K, T, vol and r or F.",
    );
  }
}

function couldBeStrikes(edge: Edge, spot: number, neighbours: Neighbours): boolean {
  const strikes = edge.map(({ cell }) => attempt(() => readNumber(cell, "K", neighbours)));
  if (!strikes.every((strike): strike is number => typeof strike === "number" && strike > 0))
    return false;
  const factors = strikes
    .map((strike) => Math.max(strike / spot, spot / strike))
    .sort((a, b) => a - b);
  return (
    factors[(factors.length - 1) >> 1] <= MEDIAN_FACTOR &&
    factors[factors.length - 1] <= EXTREME_FACTOR
  );
}

/** Whether strikes run down the side: as a corner such as K\T says, or as only one edge allows. */
function strikesRunDown(
  { top, side, captions }: Frame,
  spot: number,
  valuationDate: ValuationDate,
  neighbours: Neighbours,
): boolean {
  const areMaturities = (edge: Edge): boolean =>
    edge.every(
      ({ cell }) => typeof attempt(() => readYears(cell, valuationDate, neighbours)) === "number",
    );
  const [down, across] = [side, top].map((edge) => couldBeStrikes(edge, spot, neighbours));
  if (down !== across) return down;
  if (areMaturities(top) !== areMaturities(side)) return areMaturities(top);
  for (const caption of captions) {
    const roles = caption
      .split(/[\\/]/)
      .map((part) => quoteRoleOf(labelOf(part)))
      .join();
    if (roles === "K,T" || roles === "T,K") return roles === "K,T";
  }
  throw new Refusal(
    "quotes is a grid whose edges do not show which holds the strikes. Write K\\T in its corner " +
      "if strikes run down and maturities across, or T\\K; or give maturities as tenors such as 3M.",
  );
}

/** The unit that the captions give to the maturities, or to the vols. */
function unitsOf(captions: readonly string[]): { time: Label; vol: Field["unit"] } {
  const labels = captions.flatMap((caption) => caption.split(/[\\/]/)).map(labelOf);
  const time = labels.find((label) => quoteRoleOf(label) === "T" && label.unit) ?? labelOf("T");
  const inPercent = labels.filter(({ unit }) => unit === "percent");
  if (
    labels.some(({ key }) => /moneyness|delta|^(call|put|option)?prices$/.test(key)) ||
    inPercent.some((label) => quoteRoleOf(label) === "K")
  ) {
    throw new Refusal(
      "quotes is a grid of prices, or by moneyness or delta. A grid must hold vols, with strikes in currency on one edge.",
    );
  }
  return { time, vol: inPercent.length > 0 ? "percent" : undefined };
}

/** Quotes from a grid of vols with strikes on one edge and maturities on the other. */
export function* readQuoteGrid(view: View, backdrop: Backdrop): Job<Quotes | undefined> {
  const frame = findFrame(view);
  if (frame === undefined) return undefined;
  const neighbours = new Neighbours(view.grid);
  const layout = { argument: "quotes", view, neighbours, entries: [], count: 1 };
  const above = new Row(layout, { fields: frame.pairs, line: 0 }, bind(frame.pairs, quoteRoleOf));
  const market = quoteMarket((role) => above.number(role), backdrop.given);
  const valuationDate = above.valuationDate() ?? backdrop.valuationDate;
  const units = unitsOf(frame.captions);
  const isDown = strikesRunDown(frame, market.spot, valuationDate, neighbours);
  const pace = new Pace(16);
  const quotes: Quote[] = [];
  for (const row of frame.side) {
    for (const column of frame.top) {
      if (pace.isDue()) yield 0;
      const cell = view.at(row.index, column.index);
      if (isEmptyOrZero(cell) || isVacant(cell)) continue;
      if (quotes.length === QUOTES.most) throw tooMany("quotes", QUOTES);
      try {
        const strike = readNumber((isDown ? row : column).cell, "K", neighbours);
        const maturity = yearsIn(
          (isDown ? column : row).cell,
          { label: units.time, unit: units.time.unit },
          valuationDate,
          neighbours,
        );
        const volatility = isFailure(cell)
          ? undefined
          : scaled(readNumber(cell, "vol", neighbours), cell, units.vol);
        checkVolatilitySlip("vol", volatility ?? 0);
        quotes.push({ market, strike, maturity, volatility });
      } catch (error) {
        throw located(error, `row ${row.index + 1}, column ${column.index + 1}`);
      }
    }
  }
  return { quotes, valuationDate, notes: [] };
}
