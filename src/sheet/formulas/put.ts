import { prices } from "./shared/prices";
import { formulaOf } from "./shared/request";

export const put = formulaOf((context, given) => prices(context, "put", given));
