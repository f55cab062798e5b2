import { finish } from "../job";
import { type Barrier, equalDates, type PathContract, scheduleOf } from "../paths/contract";
import { detailPath, type PathDetails } from "../paths/details";
import { pricePath } from "../paths/price";
import { Refusal } from "../refusal";
import { checkKeys, type Params, underlyingOf } from "./inputs";

export type { PathDetails };

/** A count of equal steps that end at T, or years from today. T is always one of the dates. */
export type Dates = number | readonly number[];

export type BarrierType = `${"out" | "in"} ${"put" | "call"}` | "one-touch" | "no-touch";

/** One level may be absent. A knock-out's rebate is paid when it is hit, and a knock-in's at T. */
export interface BarrierTerms {
  readonly lower?: number;
  readonly upper?: number;
  readonly dates: Dates;
  readonly rebate?: number;
}

export const BARRIER_TYPES = new Map<BarrierType, Pick<Barrier, "type" | "knock">>([
  ["out put", { type: "put", knock: "out" }],
  ["out call", { type: "call", knock: "out" }],
  ["in put", { type: "put", knock: "in" }],
  ["in call", { type: "call", knock: "in" }],
  ["one-touch", { type: "touch", knock: "in" }],
  ["no-touch", { type: "touch", knock: "out" }],
]);

function putOrCall(type: "put" | "call"): "put" | "call" {
  if (type === "put" || type === "call") return type;
  throw new Refusal(`type is "${String(type)}", but must be put or call.`);
}

export function datesOf(dates: Dates, maturity: number): number[] {
  if (typeof dates === "number") return equalDates(dates, maturity);
  if (Array.isArray(dates) && dates.every((date) => typeof date === "number" && date >= 0)) {
    return scheduleOf(dates, maturity);
  }
  throw new Refusal("dates must be a count, or an array of years from today.");
}

/** A function of a type, the usual option, the product's own terms and a tolerance. */
type OfContract<Type, Terms extends unknown[], Result> = (
  type: Type,
  model: string,
  params: Params,
  strike: number,
  maturity: number,
  ...rest: [...Terms, tolerance?: number]
) => Result;

/** Gives the price. Its `details` take the same arguments, and say how the price is known. */
export type PathFunction<Type, Terms extends unknown[]> = OfContract<Type, Terms, number> & {
  readonly details: OfContract<Type, Terms, PathDetails>;
};

function pathFunction<Type, Terms extends unknown[]>(
  termCount: Terms["length"],
  contractOf: (type: Type, strike: number, maturity: number, ...terms: Terms) => PathContract,
): PathFunction<Type, Terms> {
  const of =
    <Result>(
      compute: (...given: Parameters<typeof pricePath>) => Result,
    ): OfContract<Type, Terms, Result> =>
    (type, model, params, strike, maturity, ...rest) => {
      const contract = contractOf(type, strike, maturity, ...(rest.slice(0, termCount) as Terms));
      const tolerance = (rest[termCount] ?? undefined) as number | undefined;
      return compute(underlyingOf(model, params), contract, tolerance);
    };
  const price = of((...given) => finish(pricePath(...given)).price);
  return Object.assign(price, { details: of((...given) => finish(detailPath(...given))) });
}

/** An American put or call, within `tolerance` of the exact price by an estimate of its error. */
export const american = pathFunction<"put" | "call", []>(0, (type, strike, maturity) => ({
  product: "american",
  type: putOrCall(type),
  strike,
  maturity,
}));

/** A put or call that may be exercised on `dates`, within `tolerance` of the exact price. */
export const bermudan = pathFunction<"put" | "call", [dates: Dates]>(
  1,
  (type, strike, maturity, dates) => ({
    product: "bermudan",
    type: putOrCall(type),
    strike,
    maturity,
    dates: datesOf(dates, maturity),
  }),
);

/** A knock-out, knock-in or touch, within `tolerance` of the exact price. A touch ignores K. */
export const barrier = pathFunction<BarrierType, [terms: BarrierTerms]>(
  1,
  (type, strike, maturity, terms) => {
    checkKeys("terms", terms, ["lower", "upper", "dates", "rebate"]);
    const kind = BARRIER_TYPES.get(type);
    if (!kind) {
      const types = [...BARRIER_TYPES.keys()].join(", ");
      throw new Refusal(`type is "${String(type)}", but must be one of ${types}.`);
    }
    const dates = datesOf(terms.dates, maturity);
    return { product: "barrier", ...kind, ...terms, strike, maturity, dates };
  },
);
