// The formulas that need Black's formula, which is too large to load before the first price.
import { NO_PATH_VALUES } from "../sheet/formulas/shared/pathCells";
import { impliedVolWith } from "../sheet/formulas/shared/volatilities";
import { whatIfWith } from "../sheet/formulas/shared/whatIfGrid";

export { smile } from "../sheet/formulas/smile";
export const impliedVol = impliedVolWith();
export const whatIf = whatIfWith(NO_PATH_VALUES);
