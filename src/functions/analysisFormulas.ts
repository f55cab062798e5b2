// Formulas that give no plain price, and so need not load before the first one.
import { greeksWith } from "../sheet/formulas/shared/greekTable";
import { NO_PATH_VALUES } from "../sheet/formulas/shared/pathCells";

export { cumulant } from "../sheet/formulas/cumulant";
export { moment } from "../sheet/formulas/moment";
export { params } from "../sheet/formulas/params";
export { range } from "../sheet/formulas/range";
export { density } from "../sheet/formulas/density";
export { explain } from "../sheet/formulas/explain";
export const greeks = greeksWith(NO_PATH_VALUES);
