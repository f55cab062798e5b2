import { prices } from "./shared/prices";
import { typedFormulaOf } from "./shared/request";

export const price = typedFormulaOf((context, range, given) => prices(context, { range }, given));
