import {
  type DeltaConvention,
  deltaNeutralStrike,
  strikeFromDelta,
} from "../../../core/calibration/delta";
import type { Quote } from "../../../core/calibration/quote";
import { forwardPrice, type Market } from "../../../core/market/market";
import { Refusal } from "../../../core/refusal";
import { zeroWarning } from "../../layout/values/blanks";
import type { Options } from "../../options/options";
import { describe } from "../../text/cell";
import { numberIn } from "../../text/number";
import { hasOwnScale, readNumber } from "../../text/number";
import { type DeltaPoint, deltaPointOf } from "../structure/delta";
import type { Table } from "../structure/table";
import { sorted } from "./numbers";

function conventionOf(table: Table, delta: Options["delta"]): DeltaConvention {
  if (delta === undefined) {
    throw new Refusal(
      `${table.sheet.argument} is by delta, which needs its convention. Add the option delta=spot or delta=forward, ` +
        'with " premium" after it if the delta is premium-adjusted.',
    );
  }
  return {
    basis: delta.startsWith("spot") ? "spot" : "forward",
    premiumAdjusted: delta.endsWith("premium"),
  };
}

function pointsOf(table: Table, quotes: readonly Quote[]): DeltaPoint[] {
  const cells = table.cellsOf("delta");
  const sizes = sorted(
    cells.map((cell) => (hasOwnScale(cell) ? undefined : Math.abs(numberIn(cell)))),
  );
  const scale = sizes[sizes.length - 1] > 1 ? 100 : 1;
  const [{ side }] = table.of("delta")[0].headings;
  return table.map((index) => {
    const cell = cells[index];
    let point = deltaPointOf(cell);
    if (point === undefined) {
      const delta =
        readNumber(cell, "delta", table.sheet.neighbours) / (hasOwnScale(cell) ? 1 : scale);
      if (!(Math.abs(delta) < 1))
        throw new Refusal(`delta is ${describe(cell)}, but must be below 1, or 100.`);
      point = { kind: "option", delta, isUnsigned: delta > 0 };
    }
    const type = quotes[index].type ?? side;
    return point.isUnsigned && type
      ? { ...point, delta: type === "put" ? -point.delta : point.delta, isUnsigned: false }
      : point;
  });
}

function midOf({ volatility, bidVolatility, askVolatility }: Quote): number | undefined {
  const mid = volatility ?? (Number(bidVolatility) + Number(askVolatility)) / 2;
  return Number.isNaN(mid) ? undefined : mid;
}

/**
 * Turns each risk reversal into its call and each butterfly into its put. With smile strangles
 * those have the vols ATM + BF + RR / 2 and ATM + BF - RR / 2.
 */
function fromSpreads(table: Table, quotes: readonly Quote[], points: DeltaPoint[]): Quote[] {
  const keyOf = (index: number, kind: string, delta = points[index].delta): string =>
    `${quotes[index].maturity} ${kind} ${delta}`;
  const mids = new Map(
    quotes.map((quote, index) => [keyOf(index, points[index].kind), midOf(quote)]),
  );
  const spreads = quotes.filter((_, index) => /risk|butterfly/.test(points[index].kind)).map(midOf);
  const mayBeBlank = table.sheet.zeroMayBeBlank && spreads.some(Boolean);
  return quotes.map((quote, index) => {
    const { kind, delta } = points[index];
    if (kind !== "risk reversal" && kind !== "butterfly") return quote;
    const atTheMoney = mids.get(keyOf(index, "atm", 0));
    const [reversal, butterfly] = ["risk reversal", "butterfly"].map((name) =>
      mids.get(keyOf(index, name)),
    );
    const sign = kind === "butterfly" ? -1 : 1;
    points[index] = { kind: "option", delta: sign * delta, isUnsigned: false };
    const isEmpty = mayBeBlank && reversal === 0 && butterfly === 0;
    if (!atTheMoney || reversal === undefined || butterfly === undefined || isEmpty) {
      return {
        ...quote,
        volatility: undefined,
        rejected: quote.rejected ?? "no ATM, RR or BF to go with it",
      };
    }
    const warning = zeroWarning("A risk reversal or butterfly");
    if (mayBeBlank && reversal * butterfly === 0 && !table.notes.includes(warning))
      table.notes.push(warning);
    const volatility = atTheMoney + butterfly + (sign * reversal) / 2;
    return { ...quote, volatility, bidVolatility: undefined, askVolatility: undefined };
  });
}

/** Quotes by delta, with the strike that each one's vol gives it. */
export function withDeltaStrikes(
  table: Table,
  quotes: readonly Quote[],
  marketOf: (quote: Quote) => Market,
  option: Options["delta"],
): Quote[] {
  const convention = conventionOf(table, option);
  if (!quotes.some(midOf)) {
    throw new Refusal(
      `${table.sheet.argument} is by delta, so it needs vols. Give strikes with prices.`,
    );
  }
  const points = pointsOf(table, quotes);
  const labels = table.cellsOf("delta");
  const options = fromSpreads(table, quotes, points);
  if (points.some(({ isUnsigned }) => isUnsigned))
    table.notes.push("Deltas with no sign were read as those of calls");
  return table.map((index): Quote => {
    const [quote, { kind, delta }] = [options[index], points[index]];
    const { maturity } = quote;
    const volatility = midOf(quote);
    const rejected =
      quote.rejected ??
      (maturity <= 0 ? "expired" : Number(volatility) > 0 ? undefined : "no value");
    if (rejected !== undefined || volatility === undefined) return { ...quote, rejected };
    const market = marketOf(quote);
    if (kind === "option") {
      const strike = strikeFromDelta(delta, volatility, market, maturity, convention);
      return { ...quote, strike, type: undefined };
    }
    const [, basis] = /atm\W?([fs])\b/i.exec(String(labels[index])) ?? [];
    const stated = basis && (/f/i.test(basis) ? forwardPrice(market, maturity) : market.spot);
    return {
      ...quote,
      strike: stated || deltaNeutralStrike(volatility, market, maturity, convention),
    };
  });
}
