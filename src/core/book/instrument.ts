import type { OptionType } from "../option";
import { Refusal } from "../refusal";
import type { Instrument } from "./position";

/** An option's terms as a blotter states them, each absent if it does not. */
export interface Terms {
  readonly type: OptionType | "touch";
  readonly exercise?: "european" | "american" | "bermudan";
  readonly knock?: "out" | "in";
  readonly strike?: number;
  readonly maturity: number;
  readonly dates?: readonly number[];
  readonly lower?: number;
  readonly upper?: number;
  readonly rebate?: number;
}

/** A touch pays 1 and has no strike, so any will do. */
const NO_STRIKE = 1;

/** The option that the terms describe. A term that it has no use for is refused, not dropped. */
export function optionOf(terms: Terms): Instrument {
  const { type, exercise, knock, maturity, dates, lower, upper, rebate } = terms;
  const strike = type === "touch" ? NO_STRIKE : terms.strike;
  if (strike === undefined) throw new Refusal("K is empty, but an option needs a strike.");
  const isEarly = exercise === "american" || exercise === "bermudan";
  const isDigital = type === "digitalput" || type === "digitalcall";
  if (isDigital && (isEarly || knock)) {
    throw new Refusal(
      "A digital can only be European, with no barrier. See one-touch, which pays 1 at a level.",
    );
  }

  if (knock && !isDigital) {
    // Desks call a touch American, for being watched before T.
    if (isEarly && type !== "touch") {
      throw new Refusal(
        `exercise is ${exercise}, but a barrier option can only be exercised at T.`,
      );
    }
    if (!dates) {
      throw new Refusal(
        "dates is empty, but a barrier needs those on which it is watched: daily, 1W, or a count.",
      );
    }
    return { product: "barrier", type, knock, strike, maturity, dates, lower, upper, rebate };
  }
  if (type === "touch" || (lower ?? upper) !== undefined || rebate) {
    throw new Refusal(
      "There is a barrier level or a rebate, but type says neither in nor out. Write it as knock-out call or knock-in put.",
    );
  }
  if (exercise === "american" && !isDigital) return { product: "american", type, strike, maturity };
  if (exercise === "bermudan" && !isDigital) {
    if (dates) return { product: "bermudan", type, strike, maturity, dates };
    throw new Refusal(
      "dates is empty, but a Bermudan needs those on which it may be exercised: 1M, a count, or a list.",
    );
  }
  if (dates && !exercise) {
    throw new Refusal(
      "There are dates, but neither a barrier nor the exercise Bermudan. Add one, or empty dates.",
    );
  }
  return { product: "european", type, strike, maturity };
}
