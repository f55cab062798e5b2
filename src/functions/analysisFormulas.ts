// Formulas that say more than a price, and so need not load before the first one.
import { greeksWith } from "../sheet/formulas/shared/greekTable";
import { NO_PATH_VALUES } from "../sheet/formulas/shared/pathCells";

export { density } from "../sheet/formulas/density";
export { explain } from "../sheet/formulas/explain";
export const greeks = greeksWith(NO_PATH_VALUES);
