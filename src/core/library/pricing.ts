import { type Assessment, compareRules } from "../audit/compare";
import { explain as explainPrice, type Explanation } from "../european/explanation";
import { Pricer } from "../european/pricer";
import { finish } from "../job";
import { chooseMethod, type Method } from "../method";
import type { OptionType } from "../option";
import type { Range } from "../ranges/range";
import { checkKeys, checkType, type Params, underlyingOf } from "./inputs";

export type Options = Partial<Method>;

/** A function of one option: model, params, strike K, years T, tolerance eps and options. */
type OfOption<Result> = (
  model: string,
  params: Params,
  strike: number,
  maturity: number,
  tolerance?: number,
  options?: Options,
) => Result;

function ofOption<Result>(
  compute: (pricer: Pricer, strike: number, tolerance: number | undefined) => Result,
): OfOption<Result> {
  return (model, params, strike, maturity, tolerance, options = {}) => {
    checkKeys("options", options, ["rule", "order", "terms"]);
    const pricer = new Pricer(underlyingOf(model, params), maturity, chooseMethod(options));
    return compute(pricer, strike, tolerance ?? undefined);
  };
}

/** A European option of any type, within `tolerance` of the exact price. */
export function price(type: OptionType, ...option: Parameters<OfOption<number>>): number {
  checkType(type);
  return ofOption((pricer, strike, tolerance) => pricer.price(type, strike, tolerance))(...option);
}

/** A European put, within `tolerance` of the exact price. */
export const put: OfOption<number> = (...option) => price("put", ...option);

/** A European call, within `tolerance` of the exact price. */
export const call: OfOption<number> = (...option) => price("call", ...option);

/** The rule's truncation range for the centred log return. */
export const range: OfOption<Range> = ofOption((pricer, strike, tolerance) =>
  pricer.range(strike, tolerance),
);

/** The put and call with their status, error bound, range and terms. */
export const explain: OfOption<Explanation> = ofOption((pricer, strike, tolerance) =>
  explainPrice(pricer, strike, tolerance),
);

/** Each rule's range, terms and error on the put, against an independent reference. */
export const compare: OfOption<Assessment[]> = ofOption(
  ({ underlying, maturity, method }, strike, tolerance) =>
    finish(compareRules(underlying, strike, maturity, tolerance, method)).rows,
);
