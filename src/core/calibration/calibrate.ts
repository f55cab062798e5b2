import type { Job } from "../job";
import type { Model } from "../models/model";
import { type Calibration, type CalibrationOptions, fitModel } from "./fit";
import type { Quote } from "./quotes";
import { screenQuotes } from "./screen";

export type { Calibration };

/** A fit to quotes that each hold a whole flat market. */
export function* calibrate(
  model: Model,
  quotes: readonly Quote[],
  options: CalibrationOptions,
): Job<Calibration> {
  const own = quotes.map(({ market: { spot, rate, dividendYield, spotIsForward }, ...quote }) => ({
    ...quote,
    own: spotIsForward ? { forward: spot, rate } : { spot, rate, dividendYield },
  }));
  return yield* fitModel(model, yield* screenQuotes(own, {}), options);
}
