import { greeksWith } from "./shared/greekTable";
import { pathValues } from "./shared/pathValues";

export const greeks = greeksWith(pathValues);
