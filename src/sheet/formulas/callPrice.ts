import { prices } from "./shared/prices";
import { formulaOf } from "./shared/request";

export const callPrice = formulaOf((context, given) => prices(context, "call", given));
