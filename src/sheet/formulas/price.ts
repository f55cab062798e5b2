import { pathValues } from "./shared/pathValues";
import { priceWith } from "./shared/prices";

export const price = priceWith(pathValues);
